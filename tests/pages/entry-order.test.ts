// Every setting's page shows its example straight after its facts.
import { DomUtils } from 'htmlparser2';
import { expect, test } from 'vitest';
import { readSettings } from '../../src/reference/read-settings.ts';
import { settingPath } from '../../src/urls/routes.ts';
import { plainSite } from '../support/built-site.ts';
import { elementsOf } from '../support/site-folder.ts';

const site = await plainSite();
const paths = readSettings().map(settingPath);

/** What a reader meets in the page's `main`, up to the first block of code. */
function beforeExample(path: string) {
  const main = elementsOf(site.text(path)).find(({ name }) => name === 'main')!;
  const nodes = DomUtils.filter(() => true, main);
  const example = nodes.findIndex((node) => 'name' in node && node.name === 'pre');
  const before = nodes.slice(0, example < 0 ? undefined : example);
  const text = before.flatMap((node) => ('data' in node ? node.data : []));
  return {
    words: text.join(' ').match(/\S*[\p{L}\d]\S*/gu)!.length,
    headings: before.flatMap((node) =>
      'attribs' in node && node.name === 'h2' ? node.attribs.id : [],
    ),
  };
}

test('the example is the first part of each entry, and starts within 150 words', () => {
  expect(paths.length).toBeGreaterThan(120);
  const pages = paths.map((path) => ({ path, ...beforeExample(path) }));
  expect(pages.filter(({ headings }) => String(headings) !== 'example')).toEqual([]);
  expect(pages.filter(({ words }) => words >= 150)).toEqual([]);
});

test('the twin, the one-page manpage and its roff have the same order', () => {
  for (const path of [
    '/variables/projectroot/index.md',
    '/man/gitweb.conf.5/index.md',
    '/gitweb.conf.5',
  ]) {
    const text = site.text(path);
    const entry = text.slice(text.indexOf('The directory that holds your repositories'));
    const parts = entry.match(/Example|How it works|What goes wrong/g)!;
    expect(parts.slice(0, 3), path).toEqual(['Example', 'How it works', 'What goes wrong']);
  }
});
