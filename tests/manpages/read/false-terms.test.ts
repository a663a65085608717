// What only looks like a term or a name, and the terms that hardly do.
import { describe, expect, test } from 'vitest';
import { htmlOf, noMandoc, read, roffPage } from './pages.ts';

const printed = (body: string, title = 'DESCRIPTION') =>
  read(
    `CUP(1)      User Commands      CUP(1)\n\nNAME\n       cup - holds tea\n\n${title}\n${body}`,
  );
const namesIn = async (page: ReturnType<typeof read>) => (await page).terms.map(({ name }) => name);

test.each(['or', 'which is short for', 'is equivalent to', 'Long options take the form'])(
  '"%s" over an example is no term',
  async (words) => {
    expect(await namesIn(printed(`       ${words}\n              cup --milk`))).toEqual([]);
    if (!noMandoc)
      expect(await namesIn(read(roffPage(`.PP\n${words}\n.RS\ncup --milk\n.RE`)))).toEqual([]);
  },
);

test.each([
  [['i', 'ii', 'iii', 'iv'], []],
  [['I.', 'II.'], []],
  [
    ['i', 'v', 'x'],
    ['i', 'v', 'x'],
  ],
])('the labels %j name %j', async (labels, names) => {
  const items = labels.map((label) => `       ${label.padEnd(7)}Stir it well.`);
  expect(await namesIn(printed(items.join('\n\n')))).toEqual(names);
});

describe('a printed term that fills its column', () => {
  const NEXT = '\n\n       --lemon\n              Adds lemon.';

  test.each([
    ['--milk add some milk', '--milk'],
    ['EEMPTY cups is zero.', 'EEMPTY'],
    ['no_ice Leaves out the ice.', 'no_ice'],
    ['*  Sip; or\n\n       *  gulp.\n\n       Then:\n\n       TE_HOT It is hot.', 'TE_HOT'],
  ])('is found in %j', async (line, name) => {
    expect(await namesIn(printed(`       ${line}${NEXT}`))).toEqual([name, '--lemon']);
  });

  test.each(['--milk is ignored in summer.', 'Values Of no kind.', 'kettle exits at once.'])(
    'is not found in %j',
    async (line) => expect(await namesIn(printed(`       ${line}${NEXT}`))).toEqual(['--lemon']),
  );
});

test.each([
  ['tea‐\n       spoon [-q]', 'teaspoon\n[-q]'],
  ['kind-of-\n       milk', 'kind-of-milk'],
])('a word that a printed synopsis breaks as %j is whole', async (broken, whole) => {
  const start = 'cup [--milk drops] [--lemon slices] [--sugar lumps] [-v] ';
  const page = await printed(`       ${start}${broken}`, 'SYNOPSIS');
  expect(htmlOf(page, 'synopsis')).toBe(`<pre>${start}${whole}</pre>`);
});

describe.skipIf(noMandoc)('roff', () => {
  test('a usage message that is set as a term leaves the anchor to the option', async () => {
    const page = await read(
      roffPage('usage: cup\n.TP\n[--milk]\n[--ice ...] {pour,sip}\n.SS Flags\n.TP\n--milk\nadd it'),
    );
    expect(page.terms).toEqual([{ name: '--milk', anchor: '--milk', text: 'add it' }]);
  });

  test.each([
    ['cup', 'Cup', '', 'cup'],
    ['CUP', 'Cup', 'cup -v', 'cup'],
    ['CUP', 'CUP', 'cup -v', 'cup'],
    ['cup', 'Cup', 'Cup -v', 'Cup'],
    ['CUP', 'Cup', '', 'Cup'],
    ['cup_set', 'CUP_SET', 'void CUP_SET(int);', 'CUP_SET'],
  ])('the title %s, summary %s and synopsis "%s" name %s', async (title, summary, usage, name) => {
    const source = `.TH ${title} 1\n.SH NAME\n${summary} \\- holds tea\n.SH SYNOPSIS\n${usage}\n`;
    expect((await read(source)).name).toBe(name);
  });
});
