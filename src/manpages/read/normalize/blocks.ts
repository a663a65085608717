// Reduces any HTML to a flat run of headings, paragraphs, examples, lists and tables.
import type { Element, ElementContent, ElementData } from 'hast';
import { append, element, find, hasClass, isTag, text } from '../../../markup/nodes.ts';
import { endsSentence, looksLikeProse } from '../text/lines.ts';
import { BLOCKS, HEADINGS, NOT_TEXT, plainText } from '../tree.ts';
import { alignTabs, readColumns } from './columns.ts';
import { tidyInline, tidyPreformatted } from './inline.ts';
import { looksLikeTerm } from './term-names.ts';

export function tidyBlocks(nodes: ElementContent[], into: Element[] = []): Element[] {
  let run: ElementContent[] = [];
  /** Whether a paragraph has just ended, with no blank line after it. */
  let afterParagraph = false;
  let afterExample = false;

  function endRun(): void {
    if (run.length > 0 && addParagraph(run, into)) afterParagraph = afterExample = false;
    run = [];
  }

  for (const node of nodes) {
    if (node.type !== 'element' || !isBlock(node)) {
      if (run.length > 0 || node.type !== 'text' || /\S/.test(node.value)) run.push(node);
      continue;
    }
    endRun();
    const length = into.length;
    addBlock(node, into, afterParagraph);
    const isAdded = into.length > length;
    const added = into[length];
    if (isTag(added, 'p') && hasClass(node, 'HP')) added.properties.className = ['hangs'];
    afterParagraph = isAdded && node.tagName === 'p';
    if (isAdded && afterExample && node.tagName === 'pre') joinExamples(into);
    if (isAdded) afterExample = node.tagName === 'pre';
  }
  endRun();
  return into;
}

/** mandoc cuts an example in two at each paragraph break. */
function joinExamples(blocks: Element[]): void {
  const rest = blocks.pop()?.children ?? [];
  append(blocks.at(-1)?.children ?? [], [text('\n\n'), ...rest]);
}

function isBlock(node: Element): boolean {
  if (NOT_TEXT.has(node.tagName)) return false;
  return (
    BLOCKS.has(node.tagName) ||
    node.children.some((child) => child.type === 'element' && isBlock(child))
  );
}

function addParagraph(nodes: ElementContent[], into: Element[]): boolean {
  const drawn = readColumns(nodes);
  if (drawn) {
    append(into, drawn);
    return true;
  }
  const content = tidyInline(nodes);
  if (content.length > 0) into.push(element('p', content));
  return content.length > 0;
}

function addBlock(node: Element, into: Element[], afterParagraph: boolean): void {
  const { tagName, children } = node;
  if (HEADINGS.has(tagName) || tagName === 'pre') {
    const content =
      tagName === 'pre' ? tidyPreformatted(alignTabs(children)) : tidyInline(children);
    if (content.length > 0) into.push(element(tagName, content));
  } else if (tagName === 'dl') {
    addDefinitions(node, into, afterParagraph);
  } else if (tagName === 'ul' || tagName === 'ol') {
    const items = children.map((child) => nested(isTag(child, 'li') ? child.children : [child]));
    addList(tagName, items, Number(node.properties.start ?? 1), into);
  } else if (hasClass(node, 'admonitionblock')) {
    // AsciiDoc lays a note out as a table of one row.
    const cells = find(node, (inner) => inner.tagName === 'tr')?.children ?? children;
    addIndented(nested(cells), into, false);
  } else if (tagName === 'table') {
    addTable(node, into);
  } else if (tagName === 'blockquote' || isIndent(node)) {
    // mdoc's displays are indented too, but never define the paragraph before them.
    addIndented(
      nested(children),
      into,
      afterParagraph && tagName === 'div' && !hasClass(node, 'Bd'),
    );
  } else {
    tidyBlocks(children, into);
  }
}

/** mandoc's form of `.RS`: a class now, a style in old releases. */
function isIndent(node: Element): boolean {
  return hasClass(node, 'Bd-indent') || String(node.properties.style).startsWith('margin-left');
}

/** The blocks inside another, where a heading cannot start a section. */
function nested(nodes: ElementContent[]): Element[] {
  return tidyBlocks(nodes).map((block) =>
    HEADINGS.has(block.tagName) ? element('p', [element('b', block.children)]) : block,
  );
}

function addDefinitions(list: Element, into: Element[], afterParagraph: boolean): void {
  let label: ElementContent[] = [];
  let mayDefine = afterParagraph;
  const items = list.children.flatMap((child) => (isTag(child, 'div') ? child.children : [child]));
  for (const [index, item] of items.entries()) {
    if (item.type === 'text' && !/\S/.test(item.value)) continue;
    if (isTag(item, 'dt')) {
      if (label.length > 0) addDefinition(label, [], into);
      const next = items.slice(index + 1, index + 3).find((node) => node.type === 'element');
      const end = endOfLabel(item.children, isTag(next, 'dd'));
      label = tidyInline(item.children.slice(0, end));
      const inside = nested(item.children.slice(end));
      if (inside.length === 0) continue;
      addDefinition(label, inside, into);
      [label, mayDefine] = [[], false];
      continue;
    }
    const blocks = nested(isTag(item, 'dd') ? item.children : [item]);
    if (label.length > 0) addDefinition(label, blocks, into);
    else addIndented(blocks, into, mayDefine);
    label = [];
    mayDefine = false;
  }
  if (label.length > 0) addDefinition(label, [], into);
}

/** linux.die.net sets the definition of a short term inside it, where it would pass for more names. */
function endOfLabel(nodes: ElementContent[], isDefined: boolean): number {
  const first = nodes.findIndex((node) => plainText([node]) !== '');
  const end = nodes.findIndex(
    (node, at) => at > first && node.type === 'element' && (isBlock(node) || node.tagName === 'br'),
  );
  if (end < 0) return nodes.length;
  if (isTag(nodes[end], 'p')) return end;
  const rest = plainText(nodes.slice(end));
  if (!isDefined && looksLikeProse(rest) && endsSentence(rest)) return end;
  const paragraph = nodes.findIndex((node, at) => at > end && isTag(node, 'p'));
  return paragraph < 0 ? nodes.length : paragraph;
}

function addTable(table: Element, into: Element[]): void {
  const rows: Element[] = [];
  const visit = (parent: Element, row?: Element): void => {
    for (const child of parent.children) {
      if (child.type !== 'element') {
        addParagraph([child], into);
      } else if (child.tagName === 'tr') {
        const tidy = element('tr');
        visit(child, tidy);
        if (tidy.children.some((cell) => 'children' in cell && cell.children.length > 0))
          rows.push(tidy);
      } else if (row && (child.tagName === 'td' || child.tagName === 'th')) {
        row.children.push(tidyCell(child));
      } else if (find(child, (node) => node.tagName === 'tr') && child.tagName !== 'table') {
        visit(child);
      } else {
        append(into, nested([child]));
      }
    }
  };
  visit(table);
  if (rows.length > 0) into.push(element('table', [element('tbody', rows)]));
}

function tidyCell(cell: Element): Element {
  const blocks = nested(cell.children);
  const [only] = blocks;
  const tidy = element(
    cell.tagName,
    blocks.length === 1 && isTag(only, 'p') ? only.children : blocks,
  );
  for (const span of ['colSpan', 'rowSpan']) {
    if (Number(cell.properties[span]) > 1) tidy.properties[span] = cell.properties[span];
  }
  return tidy;
}

const BULLET = /^[•·∙◦○●▪■□‣*+o–—-]$/;
const LARGE_BULLET = /^[○●▪■□‣]$/;
const NUMBER = /^(\d{1,3})\.$/;
/** DocBook's items are an indent whose text opens with the marker. */
const LEADING_MARKER = /^(?:[•·]|(\d{1,3})\.(?!\d))\s*/;

/** Adds items to the list that `into` ends with, if they continue it, or else as a new list. */
function addList(tagName: 'ul' | 'ol', items: Element[][], start: number, into: Element[]): void {
  const children = items
    .filter((blocks) => blocks.length > 0)
    .map((blocks) => element('li', blocks));
  if (children.length === 0) return;
  const last = into.at(-1);
  const next = Number(last?.properties.start ?? 1) + (last?.children.length ?? 0);
  if (isTag(last, tagName) && (tagName === 'ul' || start === next)) {
    append(last.children, children);
    return;
  }
  const list = element(tagName, children);
  if (tagName === 'ol' && start !== 1) list.properties.start = start;
  into.push(list);
}

/** A label with no blocks shares the next label's definition. */
function addDefinition(label: ElementContent[], blocks: Element[], into: Element[]): void {
  const marker = plainText(label);
  const last = into.at(-1);
  const number = NUMBER.exec(marker)?.[1];
  // Among other terms, `*`, `+`, `-` and `o` are terms too.
  const isBullet =
    BULLET.test(marker) && !(marker <= 'z' && isTag(last, 'dl') && endsWithBriefTerm(last));
  // hast-util-from-html's types demand a position of all data.
  const data = { bullet: marker } as ElementData;
  // An empty bullet names nothing.
  if (blocks.length === 0 && isBullet && marker > 'z') return;
  if (blocks.length === 0 && isBullet && isTag(last, 'ul')) {
    last.children.push({ ...element('li'), data });
    return;
  }
  if (blocks.length > 0 && (isBullet || number)) {
    addList(number ? 'ol' : 'ul', [blocks], Number(number), into);
    const items = into.at(-1)?.children.filter((child) => isTag(child, 'li')) ?? [];
    const [item, above] = [items.at(-1), items.at(-2)];
    if (item && (LARGE_BULLET.test(marker) || above?.data?.bullet === marker)) item.data = data;
    return;
  }
  const list = isTag(last, 'dl') ? last : element('dl');
  if (list !== last) into.push(list);
  list.children.push(element('dt', label));
  if (blocks.length > 0) list.children.push(element('dd', blocks));
}

/** `mayDefine` says that a paragraph comes directly before, with no blank line. */
function addIndented(blocks: Element[], into: Element[], mayDefine: boolean): void {
  const [first] = blocks;
  if (!first) return;
  const last = into.at(-1);
  const lead = first.tagName === 'p' ? first.children[0] : undefined;
  const marker = lead?.type === 'text' ? LEADING_MARKER.exec(lead.value) : null;

  if (marker && lead?.type === 'text') {
    lead.value = lead.value.slice(marker[0].length);
    addList(marker[1] ? 'ol' : 'ul', [blocks], Number(marker[1]), into);
  } else if (mayDefine && isTag(last, 'p') && looksLikeTerm(plainText(last.children))) {
    // DocBook writes a term as a paragraph, and its definition as an indent.
    into.pop();
    addDefinition(last.children, blocks, into);
  } else if (isTag(last, 'dl') || isTag(last, 'ul') || isTag(last, 'ol')) {
    continueItem(last, blocks);
  } else if (blocks.every(({ tagName }) => tagName !== 'p')) {
    // Examples, lists and tables stand out without an indent.
    append(into, blocks);
  } else {
    into.push(element('blockquote', blocks));
  }
}

function continueItem(list: Element, blocks: Element[]): void {
  const item = list.children.at(-1);
  if (item?.type === 'element' && item.tagName !== 'dt') append(item.children, blocks);
  else list.children.push(element('dd', blocks));
}

function endsWithBriefTerm(list: Element): boolean {
  const term = list.children.findLast((child) => isTag(child, 'dt'));
  return term !== undefined && plainText([term]).length <= 2;
}
