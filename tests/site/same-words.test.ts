import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { firstPair, nameByRelease } from '../../src/site/copies/same-words.ts';
import { Library } from '../../src/site/library.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(root, { recursive: true }));

function page(fileName: string, html: string, rest = {}) {
  const cacheFile = join(root, fileName);
  writeFileSync(cacheFile, JSON.stringify({ sections: [{ html }] }));
  const lists = { names: [], aliases: [], gaps: [], terms: [] };
  const sizes = { sectionCount: 1, textLength: html.length };
  return { name: 'tea', section: '1', fileName, cacheFile, ...lists, ...sizes, ...rest };
}
const release = (version: string, html: string) =>
  page(version, html, { source: `Git ${version}`, official: { releases: [version] } });
const releases = [
  release('1.0', '<p>Green tea</p>'),
  release('2.0', '<p>Black "tea"</p>'),
  release('3.0', '<p>Black <code>tea</code></p>'),
];
const groupOf = (pages) => new Library(pages, []).groups[0]!;

test.each([
  ['skips a release that changed only markup', releases, 'Git 1.0'],
  ['takes the next where all are alike', releases.slice(1), 'Git 2.0'],
])('the first comparison %s', (_, pages, title) => {
  const { before, after } = firstPair(groupOf(pages));
  expect([before.title, after.title]).toEqual([title, 'Git 3.0']);
});

test.each([
  ['<p>Black</p><p>tea</p>', {}, 'saved.txt (same words as Git 2.0)'],
  ["<pre>'Black' tea</pre>", {}, 'saved.txt'],
  ['<p>Black coffee</p>', {}, 'saved.txt'],
  ['<p>Black tea</p>', { source: 'Kettle 9' }, 'Kettle 9'],
])('a saved copy of %s with %o is called %s', (html, rest, title) => {
  const saved = page('saved.txt', html, rest);
  const group = groupOf([...releases, saved]);
  nameByRelease(group);
  expect(group.copies.find((copy) => copy.page === saved)!.title).toBe(title);
});
