// Turns any reader's draft into the one form that the site renders.
import type { Element, ElementContent } from 'hast';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { Refusal } from '../limits.ts';
import {
  LOST_HEADING,
  type Draft,
  type Manpage,
  type ManpageFormat,
  type Section,
} from '../model.ts';
import { damageIn } from '../repair/damaged-words.ts';
import { HEADINGS, lineOf, NOT_TEXT, plainText } from '../tree.ts';
import { isTag } from '../../../markup/nodes.ts';
import { sectionAnchor } from '../../../urls/anchors.ts';
import { anchorMark, AnchorSet, anchorTerms } from './anchor-terms.ts';
import { tidyBlocks } from './blocks.ts';
import { identify, inferSection, UNKNOWN_SECTION } from './identify.ts';
import { addToList, gatherOptions, isOptionHeading, looseTerm } from './loose-options.ts';

/** A site's list of the other pages that mention this one. */
const BACKLINKS = /^referenced by$/i;
const NO_SECTION = 'The manual section is unknown: neither the page nor its file name gives it.';

export function normalize(draft: Draft, format: ManpageFormat, fileName: string): Manpage {
  const nodes = draft.body.children.filter(
    (node) => node.type === 'element' || node.type === 'text',
  );
  const anchors = new AnchorSet();
  const isFromSite = format === 'html' || format === 'text';
  const sections = splitSections(sanitizeBlocks(tidyBlocks(nodes)), anchors).filter(
    ({ title }) => !(isFromSite && BACKLINKS.test(title)),
  );
  if (sections.every(({ body }) => body.length === 0)) throw new Refusal('the page has no text');
  linkSections(sections);
  for (const section of sections)
    section.body = gatherOptions(section.body, section.title, draft.hasLooseLists);
  const damage = isFromSite ? damageIn(plainText(sections.flatMap(({ body }) => body))) : [];
  const identity = identify(draft, sections, fileName);
  const unknown = identity.section === UNKNOWN_SECTION;
  const inferred = unknown ? inferSection(identity, sections, fileName) : undefined;
  const terms = anchorTerms(identity.name, sections, anchors);
  // Links may use the anchor of a heading's whole text.
  for (const { title, level, body } of draft.hadTopLinks ? sections : [])
    if (level === 1) body.unshift(anchorMark(anchors.claim(sectionAnchor(`${title} top`))));
  return {
    ...identity,
    section: inferred?.section ?? identity.section,
    format,
    source: draft.source?.includes('[FIXME') ? undefined : draft.source,
    sections,
    terms,
    notices: [...new Set(draft.notices)],
    gaps: [
      ...new Set([...draft.gaps, ...damage, ...(unknown ? [inferred?.gap ?? NO_SECTION] : [])]),
    ],
  };
}

function splitSections(blocks: Element[], anchors: AnchorSet): Section[] {
  const sections: Section[] = [];
  let parent = '';
  let body: ElementContent[] = [];
  for (const block of blocks) {
    if (HEADINGS.has(block.tagName)) {
      const title = lineOf(block).replace(LOST_HEADING, '');
      const level = block.tagName <= 'h2' || !parent ? 1 : 2;
      const wanted = sectionAnchor(title);
      const anchor = anchors.claim(wanted, level === 2 ? () => parent : undefined);
      const above = sections.at(-1);
      const isEmpty = body.length === 0;
      body = [];
      if (above && isOptionHeading(title)) {
        const list = above.body.at(-1);
        // Options with no text between them share a definition.
        if (isEmpty && isTag(list, 'dl')) list.children.pop();
        addToList(above.body, 'dl', looseTerm([anchorMark(anchor), ...block.children], body));
        continue;
      }
      if (level === 1) parent = wanted;
      sections.push({ title, level, anchor, body });
      continue;
    }
    if (sections.length === 0)
      sections.push({ title: '', level: 1, anchor: anchors.claim('preamble'), body });
    body.push(block);
  }
  return sections;
}

/** A link within the page stays only if it leads to a section, which now has another anchor. */
function linkSections(sections: Section[]): void {
  const key = (words: string): string => words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const anchors = new Map(sections.toReversed().map(({ title, anchor }) => [key(title), anchor]));
  anchors.delete('');
  const relink = (nodes: ElementContent[]): void => {
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index];
      if (node?.type !== 'element') continue;
      relink(node.children);
      const { href } = node.properties;
      if (typeof href !== 'string' || !href.startsWith('#')) continue;
      const anchor = anchors.get(key(href)) ?? anchors.get(key(lineOf(node)));
      if (anchor) node.properties.href = `#${anchor}`;
      else nodes.splice(index, 1, ...node.children);
    }
  };
  for (const { body } of sections) relink(body);
}

/** The one gate that imported markup passes: nothing that runs, styles or loads gets through. */
const SCHEMA: Schema = {
  tagNames:
    'b i p code dt dd dl br pre li td tr a h1 h2 h3 h4 h5 h6 ul ol blockquote table tbody th sub sup'.split(
      ' ',
    ),
  attributes: {
    a: ['href'],
    ol: ['start'],
    p: [['className', 'hangs']],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan'],
  },
  protocols: { href: ['http', 'https', 'ftp', 'mailto'] },
  ancestors: {},
  required: {},
  strip: [...NOT_TEXT],
};

function sanitizeBlocks(blocks: Element[]): Element[] {
  const clean = sanitize({ type: 'root', children: blocks }, SCHEMA);
  return clean.type === 'root' ? clean.children.filter((node) => node.type === 'element') : [];
}
