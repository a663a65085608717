// Each finding links to a page, and an anchor on it, that exists.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { GENERAL_ITEMS, ITEMS } from '../../src/checker/items.ts';
import { CONTENT_ROOT } from '../../src/reference/package-root.ts';
import { splitPitfalls } from '../../src/reference/pitfalls.ts';
import { sectionAnchor } from '../../src/urls/anchors.ts';
import { withoutSigil } from '../../src/urls/ids.ts';
import { checked } from '../support/checker.ts';
import { MISTAKES } from './mistakes.ts';

const urlsOf = (text: string, git?: string) => {
  const { problems, notes } = checked(text, git);
  return [...problems, ...notes].map(({ url }) => url);
};

const IGNORED = 'nothing-changes-and-nothing-is-logged';
const LINKS = [
  [`$sitename = 'x';`, '/variables/site_name/'],
  [`my $GIT = 'git';`, '/variables/GIT/'],
  [`$logo = "{{ logo }}";`, '/variables/logo/'],
  [`$feature{blaem}{default} = [1];`, `/variables/feature/#${IGNORED}`],
  [`$feature{markdown}{default} = [1];`, `/variables/feature/#${IGNORED}`],
  [
    `$feature{snapshot}{default} = [\n'rar'];`,
    '/features/snapshot/#403-snapshots-not-allowed-although-the-list-is',
  ],
  [`}`, '/errors/configuration-syntax/'],
  [`$feature{blame} = 1;`, '/variables/feature/#not-a-hash-reference'],
  [`require 'a.pl';`, '/errors/configuration-not-loaded/'],
  [`$colour = 1;`, '/guides/troubleshooting/#a-setting-has-no-effect'],
];

it.each(LINKS)('%s links to %s', (text, url) => expect(urlsOf(text)).toEqual([url]));

/** Those of headings, the ones that reworded headings keep, and those of items. */
function anchorsOf(page: string) {
  const text = readFileSync(join(CONTENT_ROOT, `${page}.mdx`), 'utf8');
  return [
    ...[...text.matchAll(/^#+ ([^<\n]*)/gm)].map(([, title]) => sectionAnchor(title!)),
    ...[...text.matchAll(/ id="(.*?)"/g)].map(([, id]) => id),
    ...splitPitfalls(text.split(/^---$/m)[2]!).pitfalls.map(({ anchor }) => anchor),
  ];
}

it('every link has its page and anchor', () => {
  const texts = Object.values(MISTAKES).flatMap((cases) => cases.map(([line]) => line));
  const found = texts.flatMap((text) => urlsOf(text)).map((url) => url!.slice(1));
  const listed = Object.entries(ITEMS).flatMap(([id, items]) => {
    const page = id.startsWith('feature:')
      ? `features/${id.slice(8)}`
      : `variables/${withoutSigil(id)}`;
    return Object.values(items).map((item) => (item.includes('/') ? item : `${page}#${item}`));
  });
  const missing = [...new Set([...found, ...listed, ...Object.values(GENERAL_ITEMS)])].filter(
    (link) => {
      const [page, anchor] = decodeURI(link).split('#');
      const anchors = anchorsOf(page!.replace(/\/$/, ''));
      return anchor && !anchors.includes(anchor);
    },
  );
  expect(missing).toEqual([]);
});
