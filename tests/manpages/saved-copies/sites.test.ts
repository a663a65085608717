// What particular kinds of site do to a page.
import { describe, expect, test } from 'vitest';
import { ASCIIDOC, HTML, read, RENDERED } from './pages.ts';

test.each([1, 2, 3])('%i bars between rows go, though the last row has one', async (count) => {
  const rows = ASCIIDOC.split('\n').map((line) => `${line && `${line}\n`}${'|\n'.repeat(count)}`);
  const copy = `Plaintext\n${rows.join('').replace(/(\|\n)+$/, '|')}`;
  expect(await read(copy)).toEqual(await read(ASCIIDOC));
});

test.each([
  ['YAML', '---\n# generated\ntitle: Kettle\n---\n\n'],
  ['TOML', '+++\ntitle = "Kettle"\n+++\n'],
])('front matter in %s goes, above any format', async (_, matter) => {
  for (const page of [HTML, ASCIIDOC, RENDERED])
    expect(await read(matter + page)).toEqual(await read(page));
});

test('numbers that are glued to the header, and missing from the headings, go', async () => {
  const lines = RENDERED.split('\n').map((line, index) =>
    /^[A-Z]+$/.test(line) ? `\n${line}\n` : `${index + 1}${line}`,
  );
  expect(await read(lines.join('\n'))).toEqual(await read(RENDERED));
});

test('numbers in colour go', async () => {
  const lines = RENDERED.split('\n').map((line, index) => `\x1b[32m${index + 1}\x1b[m ${line}`);
  expect(await read(lines.join('\n'))).toEqual(await read(RENDERED));
});

test.each(['kettle - boil', 'kettle ‐ boil', 'kettle, sam‐\n       ovar - boil'])(
  'a line about the package goes, above the summary %j',
  async (summary) => {
    const page = RENDERED.replace(/^.*/, 'Provided by: kitchen_2_all');
    const { titles } = await read(page.replace('kettle - boil', summary));
    expect(titles.slice(0, 2)).toEqual(['NAME', 'SYNOPSIS']);
  },
);

describe('with lists as on linux.die.net', () => {
  const page = (body: string) =>
    read(`<html><h1>pour(2) - Linux man page</h1><h2>Name</h2><p>pour - fill a cup
      <h2>Description</h2>${body}<h2>Referenced By</h2><b>saucer</b>(5)`);
  const list = (items: string) => `<dl compact="">${items}</dl>`;
  const [HOT, WET] = ['The cup is too hot.', 'The cloth got wet.'];

  test.each([
    ['a definition inside its term', list(`<dt><b>EHOT</b><p>${HOT}<dt><b>EWET</b><dd>${WET}`)],
    ['a definition after a line break', list(`<dt><b>EHOT</b><br>${HOT}<dt><b>EWET</b><dd>${WET}`)],
    ['further terms inside one', list(`<dt><b>EHOT</b><p>${HOT}<p><b>EWET</b><p>${WET}`)],
    ['a term that ends one', list(`<dt><b>EHOT</b><p>${HOT}<p><b>EWET</b></p><dd>${WET}`)],
    ['a term inside a definition', list(`<dt><b>EHOT</b><dd>${HOT}<p><b>EWET</b><br>${WET}`)],
    ['bold lines', `<p><b>EHOT</b><br>${HOT}<p><b>EWET</b><br>${WET}`],
    ['a quotation mark', list(`<dd><p><b>EHOT</b>' ${HOT}<p><b>EWET</b><br>${WET}`)],
    [
      'a term set as an example',
      `<pre><b>   EHOT</b></pre>${list(`<dd>${HOT}<p><b>EWET</b><br>${WET}`)}`,
    ],
  ])('each term has its own text, with %s', async (_, body) => {
    expect((await page(body)).definitions).toEqual({ EHOT: HOT, EWET: WET });
  });

  test('a brief definition belongs to its own term', async () => {
    const { definitions } = await page(list('<dt><b>-a</b><p>pour all<p><b>-n</b><p>pour none'));
    expect(definitions).toEqual({ '-a': 'pour all', '-n': 'pour none' });
  });

  test('the last term of an indent keeps all its paragraphs', async () => {
    const { definitions } = await page(
      list(`<dd><p><b>Heat</b> <i>degrees</i><br>${HOT}<p>${WET}`),
    );
    expect(definitions).toEqual({ Heat: `${HOT}\n${WET}` });
  });

  test.each([
    `<p><b>Note:</b><br>${HOT}`,
    `<p><b>Example 1. Pouring</b><p>${HOT}`,
    `<p><b>pour --all</b><p>${HOT}`,
    `<p><b>cup</b>(1)<p>${HOT}`,
    `<p><b>pour</b> fills it<br>${HOT}`,
    '<p><b>pour -v</b><br>done: 2',
  ])('%s has no term', async (body) => {
    expect((await page(list(`<dd>${body}`))).terms).toEqual([]);
  });

  test("the site's list of pages that refer to it goes", async () => {
    expect((await page(HOT)).titles).toEqual(['Name', 'Description']);
  });
});
