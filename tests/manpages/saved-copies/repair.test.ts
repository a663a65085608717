import { describe, expect, test } from 'vitest';
import {
  renderMdocMacros,
  restoreEscapes,
} from '../../../src/manpages/read/repair/leftover-markup.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { ASCIIDOC, HTML, read, ROFF, withoutShortLines, WRAPPINGS } from './pages.ts';

describe('source without its short lines', () => {
  test('in AsciiDoc keeps its text, and gives no term the text of a lost one', async () => {
    const page = await read(withoutShortLines(ASCIIDOC));
    expect(page.id).toBe('kettle(1)');
    expect(page.titles).toEqual(['NAME', '']);
    expect(page.definitions).toEqual({
      '--temperature-in-celsius': 'Stop heating at this temperature.',
    });
    expect(page.text).toContain('Pour the given number of cups.');
    expect(page.gaps[0]).toMatch(/lines are missing: short lines were dropped/);
  });

  test('in HTML does the same, though its style sheet is never closed', async () => {
    const page = await read(withoutShortLines(HTML.replace('html>', 'html PUBLIC "x">')));
    expect(page.id).toBe('kettle(1)');
    expect(page.description).toBe('boil water for a pot of tea');
    expect(page.definitions).toEqual({
      '--temperature-in-celsius': 'Stop heating at <degrees> or below.',
    });
    expect(page.text).toContain('Do not whistle');
    expect(page.text).not.toContain('serif');
  });

  test.skipIf(lacking('mandoc', findProgram('mandoc')))(
    'in roff survives a macro that lost its end',
    async () => {
      const page = await read(withoutShortLines(`.de Sp \\" leave some space\n.sp\n..\n${ROFF}`));
      expect(page.id).toBe('kettle(1)');
      expect(page.titles).toEqual(['NAME', '']);
      expect(page.text).toContain('Do not whistle');
    },
  );
});

describe('a lost manual section', () => {
  const copy = (summary: string, synopsis: string) =>
    `${summary}\n\n   ${synopsis}\n\n   It is made of steel.\n\n   It is shiny.\n\n   See teapot(1).`;

  test.each([
    ['kettle.conf - settings', '/etc/kettle.conf here', 'x.txt', '5', 'assumed'],
    ['boil - heat water', '#include <k.h> int boil(void);', 'x.txt', '3', 'assumed'],
    ['kettle - heat water', 'kettle [-q]', 'x.txt', '1', 'assumed'],
    ['kettle - heat water', 'kettle [-q]', 'saved-kettle-8.txt', '8', "file's name"],
    ['tea - an overview', 'See also tea(1).', 'x.txt', 'unknown', 'unknown'],
  ])('of "%s" (%s) in %s is %s', async (summary, synopsis, fileName, section, why) => {
    const page = await read(copy(summary, synopsis), fileName);
    expect(page.section).toBe(section);
    expect(page.gaps.at(-1)).toContain(why);
  });
});

test('a placeholder that a viewer unescaped stays text', async () => {
  const page = await read(
    WRAPPINGS['bars after lines'](HTML.replace('&lt;degrees&gt;', '<title>')),
  );
  expect(page.definitions['--temperature-in-celsius']).toBe('Stop heating at <title> or below.');
});

test('a comment that lost its indentation does not become a heading', async () => {
  const source = `${ASCIIDOC.replaceAll('\t', '')}\n\n# for two\nkettle -n 2`;
  const page = await read(WRAPPINGS['bars between lines'](source));
  expect(page.titles).toEqual(['NAME', 'SYNOPSIS', 'DESCRIPTION', 'OPTIONS']);
  expect(page.text).toContain('# for two\nkettle -n 2');
});

describe('an example that lost its indentation', () => {
  const flat = (source: string) =>
    read(WRAPPINGS['numbers and spaces'](`${ASCIIDOC.replaceAll('\t', '')}\n\n${source}`));
  const lastBlock = async (source: string) =>
    (await flat(`NOTES\n-----\n${source}`)).sections.at(-1)!.body.at(-1);

  test.each([
    ['It is hot.', "$cup{'tea'} = ['green', 'mint'];\n$cup{'milk'} = 0;"],
    ['It is hot.', "our $cup = 'big'; # for the whole of the day\nour $pot = 'small';"],
    ['It is hot.', "$ kettle -n 'two'\nboiled"],
    ['It is hot.', "[kettle]\nheat = 'high'"],
    ['To start it, run:', "kettle boil now please\nkettle pour 'all'"],
  ])('after "%s" stays code: %j', async (before, code) => {
    expect(await lastBlock(`${before}\n\n${code}`)).toMatchObject({
      tagName: 'pre',
      children: [{ value: code }],
    });
  });

  test.each([
    'Note this:\n\nthe lid must be on',
    'Run this:\n\n----\nkettle\n----\n\nonce',
    'It is hot.\n\nSet it with `heat(3);`',
  ])('is not made of the prose in %j', async (source) => {
    expect(await lastBlock(source)).toMatchObject({ tagName: 'p' });
  });

  test('stays code where its fences were among the short lines', async () => {
    const code = "$cup{'tea'} = ['green', 'mint'];";
    const page = await read(withoutShortLines(`${ASCIIDOC}\n\n----\n${code}\n----`));
    expect(page.text).toContain(code);
  });
});

test.each([
  ['It stops at en-o-file.', 'dropped the letter before a hyphen, as in "en-o-file"'],
  ['A kettle is rea-only, and kettl-shaped.', 'as in "rea-only"'],
  ['It doesnâ€™t boil.', 'garbled characters, as in "doesnâ€™t"'],
  ['By Zo\ufffd.', 'garbled characters'],
  ['Write to [email\xa0protected].', 'email addresses'],
  ['An en-dash, a no-op, a re-read and end-of-file.', undefined],
])('damage by the site in "%s" is reported as: %s', async (words, gap) => {
  const page = await read(HTML.replace('Do not whistle', words));
  expect(page.gaps).toEqual(gap ? [expect.stringContaining(gap)] : []);
});

test('a title keeps the dashes that an attribute stands for', async () => {
  expect((await read('= tea{litdd}pot(1)\n\n== NAME\ntea{litdd}pot - brew')).id).toBe(
    'tea--pot(1)',
  );
});

test.each([
  ['it doesncqt boil', 'it doesn’t boil'],
  ['prints (dqhotdq) once', 'prints ("hot") once'],
  ['cups 1en4', 'cups 1–4'],
  ['at m[blue]https://example.orgm[].', 'at https://example.org.'],
  ['dqblk, dq_flags and acquire a token en route', 'dqblk, dq_flags and acquire a token en route'],
])('decayed escapes in "%s"', (text, restored) => {
  expect(restoreEscapes(text)).toBe(restored);
});

test.each([
  [
    'In tea.h Ft int Fo boil Fa int cups Fa char *pot Fc',
    '#include <tea.h> int boil(int cups, char *pot);',
  ],
  ['Nm takes Fl q and Fa cups , as Xr tea 1 does', 'kettle takes -q and cups, as tea(1) does'],
  ['In winter , No tea is cold', 'In winter , No tea is cold'],
])('mdoc macros in "%s"', (text, rendered) => {
  expect(renderMdocMacros(text, 'kettle')).toBe(rendered);
});
