// An entry as one tree, from its facts box to its backlinks. Its page and its twin both show this.
import type { Element, ElementContent, Root } from 'hast';
import { h } from 'hastscript';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingsOf, nested } from '../../markup/headings.ts';
import { anchorItems } from '../../markup/items.ts';
import { linkedText } from '../link-content.ts';
import type { Entry, SettingEntry, Site } from '../model.ts';
import { officialPart } from '../official/manual-part.ts';
import { sectionAnchor } from '../../urls/anchors.ts';
import { manualAnchor, PAGES, withAnchor } from '../../urls/routes.ts';
import { copyLinks, termLinks } from './copies.ts';
import { entryLink, entryLinks } from './entry-link.ts';
import { errorsCausedBy, messageList } from './errors.ts';
import { BEHAVIOUR_TITLE, splitAtExample } from './example-first.ts';
import { factsBox } from './facts.ts';
import { historyList } from './history.ts';
import { onceEach } from './once-each.ts';
import { picturesOf, placesOf } from './pictures.ts';
import { withProofs } from './proofs.ts';

const MOST_LINKS_IN_VIEW = 6;

const isSetting = (entry: Entry): entry is SettingEntry => entry.setting !== undefined;

export function summaryParagraph({ registry }: Site, { summary, path }: Entry): Element {
  return h('p.lead', linkedText(registry, summary, path));
}

const once = onceEach<Entry, Root>();

export function entryArticle(site: Site, entry: Entry): Root {
  return once(entry, () => assemble(site, entry));
}

function assemble(site: Site, entry: Entry): Root {
  const own = new Set(headingsOf(entry.body, 6).map(({ anchor }) => anchor));
  const part = (title: string, ...content: Element[]): Element[] =>
    content.length > 0 ? [partHeading(title, own), ...content] : [];
  const top = [
    ...(entry.isSummaryInBody ? [] : [summaryParagraph(site, entry)]),
    ...(isSetting(entry) ? [factsBox(site, entry)] : placesOf(site, entry)),
    ...messageList(site, entry),
  ];
  const end = [
    ...part('Errors that it can cause', ...entryList(errorsCausedBy(site, entry))),
    ...part('Settings involved', ...relatedList(site, entry.error?.causedBy ?? [])),
    ...(isSetting(entry) ? part('In Git’s manual', ...officialPart(site, entry)) : []),
    ...part('Differences from the manpage', ...differenceNotes(site, entry)),
    ...(isSetting(entry) ? part('History', historyList(site, entry)) : []),
    ...part('Related', ...relatedList(site, entry.related), ...otherPlaces(site, entry)),
  ];
  // After those parts, so that no item takes the id of a heading.
  anchorItems(entry.body, h(null, top, entry.body, end));
  const text = isSetting(entry) ? settingText(site, entry) : entry.body.children;
  return h(null, top, withProofs(site, entry, text as ElementContent[]), end);
}

/** The author's own anchors come first. */
function partHeading(title: string, taken: Set<unknown>): Element {
  const anchor = sectionAnchor(title);
  return h('h2', { id: taken.has(anchor) ? `site-${anchor}` : anchor }, title);
}

/** The example, then the pictures that it made, then the explanation. */
function settingText(site: Site, entry: SettingEntry): ElementContent[] {
  const { example, opening, rest } = splitAtExample(entry.body.children as ElementContent[]);
  const taken = new Set(elementsIn(entry.body).map(({ properties }) => properties.id));
  return [
    ...example,
    ...picturesOf(site, entry),
    ...(opening.length > 0 ? [partHeading(BEHAVIOUR_TITLE, taken), ...opening] : []),
    ...placesOf(site, entry),
    ...rest,
  ];
}

export function differenceNotes({ differences }: Site, { id }: Entry): Element[] {
  return differences
    .filter(({ settings }) => settings.includes(id))
    .map(({ title, slug, body }) =>
      h(
        'div.callout',
        h('p', h('strong', h('a', { href: withAnchor(PAGES.differences, slug) }, title))),
        nested(body.children as ElementContent[], 1),
      ),
    );
}

function relatedList({ registry }: Site, ids: string[]): Element[] {
  return entryList(ids.flatMap((id) => registry.entry(id) ?? []));
}

function entryList(entries: Entry[]): Element[] {
  const items = entries.map((other) =>
    h('li', entryLink(other), ' ', h('span.note', other.summary)),
  );
  return items.length > 0 ? [h('ul.related', items)] : [];
}

/** A long list is folded. */
function line(label: string, links: (Element | string)[]): Element[] {
  const count = links.filter((link) => typeof link !== 'string').length;
  if (count === 0) return [];
  return count > MOST_LINKS_IN_VIEW
    ? [h('details.backlinks', h('summary', `${label} ${count} pages`), h('p', links))]
    : [h('p.backlinks', h('strong', label), ' ', links)];
}

function otherPlaces(site: Site, entry: Entry): Element[] {
  const anchor = entry.setting && manualAnchor(entry.setting);
  const inManual = anchor
    ? [h('a', { href: withAnchor(PAGES.manual, anchor) }, 'gitweb.conf(5)')]
    : [];
  const listed = errorsCausedBy(site, entry);
  const referrers = [...(site.referrers.get(entry.id) ?? [])].filter((by) => !listed.includes(by));
  return [
    ...line('Referred to by:', entryLinks(referrers)),
    ...line('Part of:', inManual),
    ...line('In imported copies of gitweb.conf(5):', termLinks(site, entry)),
    ...line('Imported copies:', entry.manpage ? copyLinks(site, entry.manpage) : []),
  ];
}
