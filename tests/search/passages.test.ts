// Cutting a page into passages, and choosing what to show of one.
import { fromHtml } from 'hast-util-from-html';
import { expect, it } from 'vitest';
import { excerpt, marked } from '../../src/search/rank/excerpt.ts';
import { stems } from '../../src/search/rank/words.ts';
import { passagesOf } from '../../src/search/write/passages.ts';

const cut = (html: string) => passagesOf(fromHtml(html, { fragment: true }).children);
const wordsOf = (query: string) => new Set(stems(query));

it('gives each section, and each item with a lead, its own passage and anchor', () => {
  const html = `<p>Top.</p><h2 id="a">A</h2><p>One.</p><pre>run it</pre>
    <ul><li id="b"><p><strong>Lead.</strong> Two.</p></li><li>Three.</li></ul><h2 id="c">Empty</h2>`;
  expect(cut(html)).toEqual([
    { anchor: '', heading: '', text: 'Top.', code: '' },
    { anchor: 'a', heading: 'A', text: 'One.', code: 'run it' },
    { anchor: 'b', heading: 'Lead.', text: 'Two.', code: '' },
    { anchor: 'a', heading: 'A', text: 'Three.', code: '' },
  ]);
});

it('marks what stands under "What goes wrong", up to the next section', () => {
  const html = `<h2 id="what-goes-wrong">W</h2><ul><li id="a"><strong>A.</strong> One.</li></ul>
    <h3 id="b">B</h3><p>Two.</p><h2 id="c">C</h2><p>Three.</p>`;
  expect(cut(html).map(({ isFault }) => isFault)).toEqual([true, true, undefined]);
});

it('cuts a long section between its blocks, and keeps a table’s cells apart', () => {
  const table = '<table><thead><tr><th>H</th></tr></thead><tr><td>x</td><td>y</td></tr></table>';
  const long = 'word '.repeat(120).trim();
  expect(cut(`<p>${long}</p>${table}`).map(({ text }) => text)).toEqual([long, 'x · y']);
});

it('gives each row of a table its own passage', () => {
  const html = '<p>Sizes.</p><table><tr><td>cup</td></tr><tr><td>mug</td></tr></table><p>End.</p>';
  expect(cut(html).map(({ text }) => text)).toEqual(['Sizes.', 'cup', 'mug', 'End.']);
});

it('marks each form of a word, and keeps the text whole', () => {
  expect(marked('The <Repos> of $repo_list', wordsOf('the repository'))).toEqual([
    'The <',
    'Repos',
    '> of $',
    'repo',
    '_list',
  ]);
});

it('shows the sentence that has the words', () => {
  const text = `${'Nothing to see. '.repeat(30)}The old kettle whistles. ${'More of it. '.repeat(30)}`;
  const shown = excerpt(text, wordsOf('whistling kettles'));
  expect(shown).toMatch(/^The old kettle whistles\. More.*…$/);
  expect(shown.length).toBeLessThanOrEqual(202);
});

it('shows a short passage whole, and cuts one that has no spaces', () => {
  expect(excerpt('First this. Then a kettle.', wordsOf('kettle'))).toBe(
    'First this. Then a kettle.',
  );
  expect(excerpt('x'.repeat(900), wordsOf('kettle'))).toBe(`${'x'.repeat(200)}…`);
});
