// Gives every term an anchor, and lists the terms.
import { hash } from 'node:crypto';
import type { Element, ElementContent } from 'hast';
import { element, isTag } from '../../../markup/nodes.ts';
import { termAnchor } from '../../../urls/anchors.ts';
import { MAX_PAGE_BYTES, Refusal, TOO_LARGE } from '../limits.ts';
import type { Section, Term } from '../model.ts';
import { endsSentence, looksLikeProse } from '../text/lines.ts';
import { plainText } from '../tree.ts';
import { isLoose, originOf } from './loose-options.ts';
import { namesInLabel } from './term-names.ts';

/** Keeps the anchors of one page unique. */
export class AnchorSet {
  /** How often each anchor has been asked for. */
  readonly #claims = new Map<string, number>();

  has(anchor: string): boolean {
    return this.#claims.has(anchor);
  }

  copy(): AnchorSet {
    const copy = new AnchorSet();
    for (const [anchor, count] of this.#claims) copy.#claims.set(anchor, count);
    return copy;
  }

  /** The wanted anchor if it is free, else that with the qualifier, else that with a number. */
  claim(wanted: string, qualifier?: () => string): string {
    const count = (this.#claims.get(wanted) ?? 0) + 1;
    this.#claims.set(wanted, count);
    return count === 1 ? wanted : this.claim(`${wanted}-${qualifier ? qualifier() : count}`);
  }
}

interface Found {
  term: Term;
  label: Element;
  list: Element;
  section: Section;
  isNested: boolean;
  /** It is set as a term but defines nothing. It keeps an anchor, and is not listed. */
  isFalse: boolean;
  /** The anchor of its name, and that of its name with the arguments that follow. */
  plain: string;
  full: string;
}

/** A list item whose bullet has an anchor, and what stands for it in the page: itself, or a term. */
interface Bullet {
  item: Element;
  node: Element;
  section: Section;
}

const HOLDERS = new Set(['blockquote', 'dd', 'li', 'ol', 'table', 'tbody', 'td', 'tr', 'ul']);
/** Terms that share a definition, or hold one another, each repeat its text. */
const MAX_TERM_TEXT = 8 * MAX_PAGE_BYTES;
const SUMMARY_TITLE = /summary|synopsis|overview|quick reference/i;
const LONGEST_SUMMARY_LINE = 80;
const NUMERAL = /^x{0,3}(?:i[xv]|v?i{0,3})$/i;

export function anchorTerms(pageName: string, sections: Section[], anchors: AnchorSet): Term[] {
  const { found, bullets } = findTerms(pageName, sections);
  const qualifier =
    ({ section, label, term }: Found) =>
    (): string =>
      digest(section, plainText(label.children), term.text);
  // Links may use the anchor that a term's whole line and its place would give it, so it has that too.
  const inOrder = anchors.copy();
  const placed = found.map((each) => ({
    ...each,
    spare: isLoose(each.label) ? each.plain : inOrder.claim(each.full, qualifier(each)),
  }));
  const rank = rankOf(found);
  for (const each of placed.toSorted((a, b) => rank(a) - rank(b))) {
    const wanted = anchors.has(each.plain) ? each.spare : each.plain;
    each.term.anchor = anchors.claim(wanted, qualifier(each));
  }
  const ids = new Map<Element, string[]>();
  for (const { label, term, spare } of placed) {
    const spares = anchors.has(spare) ? [] : [anchors.claim(spare)];
    ids.set(label, [...(ids.get(label) ?? []), term.anchor, ...spares]);
  }
  for (const [label, [id, ...others]] of ids) {
    label.properties.id = id;
    label.children = [...others.map(anchorMark), ...label.children];
  }
  // Links may also use the anchor that such a bullet would have as a term.
  for (const { node, item, section } of bullets) {
    const mark = item.data?.bullet ?? '';
    const id = anchors.claim(termAnchor(mark), () =>
      digest(section, mark, plainText(item.children)),
    );
    if (node.properties.id) node.children.unshift(anchorMark(id));
    else node.properties.id = id;
  }
  return found.filter(({ isFalse }) => !isFalse).map(({ term }) => term);
}

/** A repeated name is told apart by what it says, not by its place, so new terms do not move it. */
function digest({ title }: Section, label: string, text: string): string {
  return hash('sha1', `${title}\n${label}\n${text.slice(0, 200)}`).slice(0, 6);
}

export function anchorMark(id: string): Element {
  return { ...element('span'), properties: { id } };
}

/** Where terms want one anchor, the lowest rank takes it, and of those the first. */
function rankOf(found: Found[]): (each: Found) => number {
  const longest = new Map<string, number>();
  for (const { plain, term } of found)
    longest.set(plain, Math.max(longest.get(plain) ?? 0, term.text.length));
  // A summary is a list of brief lines on names that are nearly all explained elsewhere.
  const summaries = new Set<Element>();
  for (const [list, items] of Map.groupBy(found, (each) => each.list)) {
    const brief = items.filter(
      ({ plain, term: { text } }) =>
        text.length <= LONGEST_SUMMARY_LINE && (longest.get(plain) ?? 0) > 2 * text.length,
    );
    if (items.length > 3 && brief.length >= 0.8 * items.length) summaries.add(list);
  }
  const isListed = ({ title }: Section): boolean => /options/i.test(title);
  const listed = new Set(
    found.filter((each) => !each.isNested && isListed(each.section)).map(({ plain }) => plain),
  );
  return ({ term, label, list, section, isNested, isFalse, plain, full }) => {
    if (isFalse) return 4;
    const isOption = /^--?\w/.test(term.name);
    if (SUMMARY_TITLE.test(section.title) && isOption) return 3;
    const isAside = isNested || (term.text.length <= LONGEST_SUMMARY_LINE && !isListed(section));
    if (isOption && ((isAside && listed.has(plain)) || summaries.has(list))) return 2;
    return isLoose(label) || plain !== full ? 1 : 0;
  };
}

function findTerms(pageName: string, sections: Section[]): { found: Found[]; bullets: Bullet[] } {
  const found: Found[] = [];
  const bullets: Bullet[] = [];
  let textLength = 0;

  function visit(nodes: ElementContent[], section: Section, isNested: boolean): void {
    for (const node of nodes) {
      if (node.type !== 'element') continue;
      if (node.data?.bullet) bullets.push({ item: node, node, section });
      if (node.tagName === 'dl') visitList(node, section, isNested);
      else if (HOLDERS.has(node.tagName)) visit(node.children, section, isNested);
    }
  }

  function visitList(list: Element, section: Section, isNested: boolean): void {
    // A list must end with a definition to be valid HTML.
    if (isTag(list.children.at(-1), 'dt')) list.children.push(element('dd'));
    const prefix = isNested ? '' : prefixIn(pageName, section);
    const lines = list.children.flatMap((item) => (isTag(item, 'dt') ? plainText([item]) : []));
    const isNumbered = lines.some((line) => /^ii$/i.test(line));
    let labels: Element[] = [];
    for (const item of list.children) {
      if (item.type !== 'element') continue;
      if (item.tagName === 'dt') {
        labels.push(item);
        const origin = originOf(item);
        if (origin?.data?.bullet) bullets.push({ item: origin, node: item, section });
        continue;
      }
      const text = plainText(item.children);
      for (const label of labels) {
        const line = plainText([label]);
        const isFalse = (isNumbered && NUMERAL.test(line)) || isUsage(line, text);
        for (const { name, phrase } of namesInLabel(label.children)) {
          const [plain, full] = [prefix + termAnchor(name), prefix + termAnchor(phrase)];
          const term = { name, anchor: '', text };
          found.push({ term, label, list, section, isNested, isFalse, plain, full });
          textLength += text.length;
        }
      }
      if (textLength > MAX_TERM_TEXT)
        throw new Refusal(`${TOO_LARGE}, once each term has its text`);
      labels = [];
      visit(item.children, section, true);
    }
  }

  for (const section of sections) visit(section.body, section, false);
  return { found, bullets };
}

/** help2man sets the further lines of a usage message as a term and its definition. */
function isUsage(line: string, text: string): boolean {
  const isArguments =
    /^[[{]/.test(text) && !looksLikeProse(text) && !endsSentence(text.replace(/\.{3}$/, ''));
  return /^\[-|^usage: /i.test(line) && isArguments;
}

/** A copy of gitweb.conf(5) has the same anchors as the reference. */
function prefixIn(pageName: string, { title }: Section): string {
  if (pageName !== 'gitweb.conf') return '';
  if (/^features in\b/i.test(title)) return 'feature-';
  return /^environment$/i.test(title) ? 'env-' : '';
}
