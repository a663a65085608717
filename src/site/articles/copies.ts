// Links from the reference to imported copies of a page, and between those copies.
import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Copy, CopyGroup, PageName } from '../library.ts';
import type { Entry, Site } from '../model.ts';
import { newestOfficial, releasesText, runsOf } from '../official/releases.ts';
import { MANUAL, withAnchor } from '../../urls/routes.ts';

/** The comparison lists them all. */
const MAX_LINKED_COPIES = 30;
/** On a copy's own page they stand above its text. */
const MAX_LINKED_FROM_COPY = 4;
const FORMS = { roff: 'roff', asciidoc: 'AsciiDoc', html: 'HTML', text: 'rendered text' };

const withCommas = (links: Element[]): (Element | string)[] =>
  links.flatMap((link, index) => (index > 0 ? [', ', link] : [link]));

/** Older releases of Git's manual are left to the comparison and the version picker. */
export function copyLinks({ library }: Site, name: PageName, except?: Copy): (Element | string)[] {
  const group = library.group(name);
  if (!group) return [];
  const newest = newestOfficial(group);
  const links = group.copies
    .filter((copy) => copy !== except && (!copy.page.official || copy === newest))
    .slice(0, except ? MAX_LINKED_FROM_COPY : MAX_LINKED_COPIES)
    .map((copy) => h('a', { href: copy.path }, releasesText(copy)));
  if (group.copies.length < 2) return links;
  const comparison = h('a', { href: group.comparisonPath }, 'compare their terms and text');
  return [
    ...withCommas(links),
    `${links.length > 0 ? '; ' : ''}${group.copies.length} in all (`,
    comparison,
    ')',
  ];
}

/** One link to all that the site has of a page besides the one at its plain address. */
export function allCopies(
  group: CopyGroup | undefined,
): { text: string; path: string } | undefined {
  const [first, second] = group?.copies ?? [];
  if (!group || !first) return undefined;
  if (second) return { text: `${group.copies.length} copies`, path: group.comparisonPath };
  return group.hasReferencePage ? { text: '1 copy', path: first.path } : undefined;
}

/** The term for a setting in each imported gitweb.conf(5) that has one. */
export function termLinks({ library }: Site, { setting }: Entry): (Element | string)[] {
  const isIt = ({ name }: { name: string }): boolean =>
    name === setting?.name || (setting?.kind === 'file' && name.endsWith(`/${setting.name}`));
  const copies = setting && setting.kind !== 'build' ? (library.group(MANUAL)?.copies ?? []) : [];
  return withCommas(
    copies
      // Git's own manual has a part of the entry to itself.
      .filter(({ page }) => !page.official)
      .slice(0, MAX_LINKED_COPIES)
      .flatMap(({ page, path, title }) => {
        const term = page.terms.find(isIt);
        return term ? [h('a', { href: withAnchor(path, term.anchor) }, title)] : [];
      }),
  );
}

/** Each copy, with what it has lost and the terms that only others have. */
export function copiesList(group: CopyGroup): Element {
  const runs = runsOf(group);
  const places = new Map(
    group.copies
      .toReversed()
      .flatMap(({ page, path }) =>
        page.terms.map(({ name, anchor }) => [name, withAnchor(path, anchor)] as const),
      ),
  );
  const items = group.copies.map((copy) => {
    const { fileName, format, terms, gaps } = copy.page;
    const file = copy.title.includes(fileName) ? '' : ` in ${fileName}`;
    const own = new Set(terms.map(({ name }) => name));
    const lacking = [...places].filter(([name]) => !own.has(name));
    const links = withCommas(lacking.map(([name, href]) => h('a', { href }, h('code', name))));
    return h(
      'li',
      h('a', { href: copy.path }, releasesText(copy, runs)),
      h('span.note', `${count(own.size, 'term')}, from ${FORMS[format]}${file}. ${gaps.join(' ')}`),
      lacking.length > 0
        ? h(
            'details',
            h('summary', `Lacks ${count(lacking.length, 'term')} that others have`),
            links,
          )
        : [],
    );
  });
  return h('ul.related.copies', items);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
