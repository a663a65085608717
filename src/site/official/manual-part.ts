// The part of an entry that says where Git's own manual has the setting, and quotes it if it can.
import type { Element, ElementContent } from 'hast';
import { h, type Child } from 'hastscript';
import { diffWords, isChanged, type Line } from '../../markup/compare/diff-words.ts';
import { changedParagraphs } from '../../markup/compare/show-changes.ts';
import { elementsIn } from '../../markup/elements-in.ts';
import { nested } from '../../markup/headings.ts';
import { hasClass } from '../../markup/nodes.ts';
import type { OfficialPlace } from '../../reference/official-terms.ts';
import { gitScmSectionUrl, gitScmTermUrl } from '../../urls/git-manual.ts';
import { MANUAL, PAGES, withAnchor } from '../../urls/routes.ts';
import { onceEach } from '../articles/once-each.ts';
import { definitionsIn, linesOf, openingTags, treeOf } from '../copies/text.ts';
import type { Copy, CopyGroup, PageName } from '../library.ts';
import type { SettingEntry, Site } from '../model.ts';
import { sourceAndLicence } from './credit.ts';
import { newestOfficial, runsOf } from './releases.ts';

interface Definition {
  href: string;
  body: ElementContent[];
}

const UNSEARCHED = { dataPagefindIgnore: '' };

const nameOf = ({ name, section }: PageName): string => `${name}(${section})`;
/** Search leaves out what has this class. */
const remark = (...content: Child[]): Element => h('p.backlinks', ...content);

export function officialPart(site: Site, { id }: SettingEntry): Element[] {
  if (site.officialTerms.size === 0) return [];
  const place = site.officialTerms.get(id);
  if (!place) return [remark('Git’s gitweb.conf(5) and gitweb(1) omit it.')];
  const page = place.page === MANUAL.name ? MANUAL : { name: place.page, section: '1' };
  if ('section' in place) {
    const link = h(
      'a',
      { href: gitScmSectionUrl(page.name, page.section, place.section) },
      `“${place.section}” on git-scm.com`,
    );
    return [remark(`Git’s ${nameOf(page)} has no term for it. See `, link, '.')];
  }
  const term = 'term' in place ? place.term : place.under;
  const link = h(
    'a',
    { href: gitScmTermUrl(page.name, page.section, term) },
    h('code', term),
    ' on git-scm.com',
  );
  const lead = 'term' in place ? 'has it as ' : 'has no term for it, but mentions it under ';
  const group = site.library.group(page);
  return [
    remark(`Git’s ${nameOf(page)} ${lead}`, link, '.'),
    ...(group ? quotation(site, group, place, term) : []),
  ];
}

function quotation(site: Site, group: CopyGroup, place: OfficialPlace, term: string): Element[] {
  const copy = newestOfficial(group);
  if (!copy) return [];
  const release = copy.page.official?.releases.at(-1);
  const where = release ? `Git ${release}` : 'the installed manual';
  const definition = definitionOf(site, copy, term);
  if (!definition) return [remark(`That term is not in ${where}.`), ...history(site, group, term)];
  return [
    h(
      'div.official',
      errata(site, place.page, term),
      h(
        'details',
        h('summary', UNSEARCHED, `Its text in ${where}`),
        // Search finds a paragraph in the entry whose term it is, and not in each that it mentions.
        h('blockquote', 'term' in place ? {} : UNSEARCHED, quoted(definition.body)),
        h(
          'p.backlinks.note',
          'From ',
          h('a', { href: definition.href }, `${nameOf(group)} in ${where}`),
          '. ',
          sourceAndLicence(copy.page),
        ),
      ),
    ),
    ...history(site, group, term),
  ];
}

/** Without the ids and the links within the page, which mean nothing on another. */
function quoted(body: ElementContent[]): ElementContent[] {
  const nodes = nested(body, 1);
  for (const node of elementsIn({ type: 'root', children: nodes })) {
    node.children = node.children.flatMap((child) => {
      if (child.type !== 'element' || !String(child.properties.href).startsWith('#'))
        return [child];
      return hasClass(child, 'anchor') ? [] : child.children;
    });
  }
  return nodes;
}

/** Those that concern a setting whose own term this is. */
function errata({ officialTerms, differences }: Site, page: string, term: string): Element[] {
  const isInTerm = (id: string, slug: string): boolean => {
    const place = officialTerms.get(id);
    return (
      place?.page === page &&
      'term' in place &&
      place.term === term &&
      !place.errataElsewhere?.includes(slug)
    );
  };
  return differences
    .filter(({ settings, slug }) => settings.some((id) => isInTerm(id, slug)))
    .map(({ slug, title }) =>
      h(
        'p.callout.backlinks',
        h('strong', 'Known error:'),
        ' ',
        h('a', { href: withAnchor(PAGES.differences, slug) }, title),
      ),
    );
}

function history(site: Site, group: CopyGroup, term: string): Element[] {
  if (!newestOfficial(group)?.page.official?.sourceFile) return [];
  const events: { link: Element; content: Child }[] = [];
  let before: Line[] | undefined;
  for (const [index, { copy, from }] of runsOf(group).entries()) {
    const definition = definitionOf(site, copy, term);
    const lines = definition && linesOf(definition.body);
    const changes = before && lines ? diffWords(before, lines) : [];
    const link = h('a', { href: definition?.href ?? copy.path }, `Git ${from}`);
    const add = (content: Child): number => events.unshift({ link, content });
    if (changes.some(isChanged)) add(changedParagraphs(changes));
    else if (lines && !before) add(h('p', index === 0 ? 'The oldest text.' : 'Added.'));
    else if (before && !lines) add(h('p', 'Removed.'));
    before = lines;
  }
  const [latest] = events;
  if (!latest) return [];
  if (events.length === 1)
    return [remark('No release has changed its words since ', latest.link, '.')];
  const items = events.flatMap(({ link, content }) => [h('dt', link), h('dd', content)]);
  const summary = h('summary', 'Releases that changed its words');
  return [h('details', UNSEARCHED, summary, h('dl.changes', items))];
}

const once = onceEach<Copy, Map<string, ElementContent[]>>();

function definitionOf({ registry }: Site, copy: Copy, term: string): Definition | undefined {
  // "description (or gitweb.description)" names the term "description".
  const anchor = copy.page.terms.find(({ name }) => name === term.replace(/ \(.*/, ''))?.anchor;
  if (anchor === undefined) return undefined;
  const body = once(copy, () => definitionsIn(treeOf(copy, openingTags(registry, '')))).get(anchor);
  return body && { href: withAnchor(copy.path, anchor), body };
}
