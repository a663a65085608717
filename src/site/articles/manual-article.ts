// gitweb.conf(5) as one tree, assembled from its sections and the entries that they list.
import type { Element, ElementContent, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingDepth, nested } from '../../markup/headings.ts';
import type { ManualSection, SettingEntry, Site } from '../model.ts';
import { foreignSectionAnchors, foreignTermAnchors } from '../../urls/foreign-anchors.ts';
import { manualAnchor } from '../../urls/routes.ts';
import { differenceNotes, summaryParagraph } from './entry-article.ts';
import { entryLinks } from './entry-link.ts';
import { BEHAVIOUR_TITLE, splitAtExample } from './example-first.ts';
import { factsBox } from './facts.ts';
import { onceEach } from './once-each.ts';

export const MANUAL_SUMMARY =
  'The configuration file of gitweb, Git’s web interface, with every variable and feature on one page.';

const KIND_BY_LIST: Record<string, string> = {
  features: 'feature',
  environment: 'environment',
  files: 'file',
};

export function entriesListedBy({ settings }: Site, { lists }: ManualSection): SettingEntry[] {
  if (!lists) return [];
  return settings.filter(
    ({ kind, setting }) => setting.group === lists || kind === KIND_BY_LIST[lists],
  );
}

const once = onceEach<Site, Root>();

export function manualArticle(site: Site): Root {
  return once(site, () => assemble(site));
}

function assemble(site: Site): Root {
  const foreign = new Map<Element, string[]>();
  const heading = (depth: number, id: string, label: Element | string, old: string[]): Element => {
    const node = h(`h${depth}`, { id }, label);
    foreign.set(node, old);
    return node;
  };

  const tree = h(
    null,
    site.sections.flatMap((section) => {
      const { level, slug, title } = section;
      const text = (section.body.children as ElementContent[]).map((node) => {
        if (node.type !== 'element' || !headingDepth(node)) return node;
        // The manpage has terms, such as "override", where we have headings.
        const copy = { ...node };
        foreign.set(copy, foreignTermAnchors(toString(node)));
        return copy;
      });
      const entries = entriesListedBy(site, section).map((entry) => {
        const label = h('a', { href: entry.path }, h('code', entry.title));
        const terms = [entry.title, ...(entry.setting.location?.match(/\/[\w./-]*\w/g) ?? [])];
        const id = manualAnchor(entry.setting) ?? entry.slug;
        const top = heading(level + 1, id, label, terms.flatMap(foreignTermAnchors));
        return h('section.entry', top, entryText(site, entry, level));
      });
      const top = heading(level, slug, title, foreignSectionAnchors(title, level > 2));
      return [top, ...text, ...entries];
    }),
  );
  addForeignAnchors(tree, foreign);
  return tree;
}

function entryText(site: Site, entry: SettingEntry, levels: number): ElementContent[] {
  const related = entry.related.flatMap((id) => site.registry.entry(id) ?? []);
  const { example, opening, rest } = splitAtExample(entry.body.children as ElementContent[]);
  const heading = opening.length > 0 ? [h('h2', BEHAVIOUR_TITLE)] : [];
  return [
    summaryParagraph(site, entry),
    factsBox(site, entry),
    ...nested([...example, ...heading, ...opening, ...rest], levels),
    ...differenceNotes(site, entry),
    ...(related.length
      ? [h('p.backlinks', h('strong', 'Related:'), ' ', entryLinks(related))]
      : []),
  ];
}

/** Where one clashes with an anchor of ours, ours wins. */
function addForeignAnchors(tree: Root, foreign: Map<Element, string[]>): void {
  const taken = new Set(elementsIn(tree).map(({ properties }) => properties.id));
  for (const [heading, anchors] of foreign) {
    const free = anchors.filter((anchor) => !taken.has(anchor) && taken.add(anchor));
    heading.children = [...free.map((id) => h('span', { id })), ...heading.children];
  }
}
