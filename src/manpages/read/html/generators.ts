// Recovers the structure that mandoc's HTML shows by classes, and groff's only by margins.
import type { Element, ElementContent } from 'hast';
import { element, find, hasClass, isTag } from '../../../markup/nodes.ts';
import type { Draft } from '../model.ts';
import { looksLikeTerm } from '../normalize/term-names.ts';
import { parseTitle, type Title } from '../metadata.ts';
import { lineOf } from '../tree.ts';

export function findMandocBody(tree: Element): Element | undefined {
  return find(tree, (node) => hasClass(node, 'manual-text'));
}

export function readMandocTree(tree: Element): Omit<Draft, 'notices' | 'gaps'> {
  const body = findMandocBody(tree) ?? tree;
  const children = body.children;
  renumberHeadings(body);
  // Emptied so that the search for the footer does not walk through it.
  body.children = [];
  const cell = (name: string): string => lineOf(find(tree, (node) => hasClass(node, name)));
  const title = cell('head-ltitle');
  // Without a title line mandoc makes one up.
  const named = title.startsWith('UNTITLED') ? {} : parseTitle(title);
  // The second is its name since 2025.
  const source = cell('foot-os') || cell('foot-left') || undefined;
  return { ...named, source, body: { type: 'root', children } };
}

/** Which heading level stands for a section depends on mandoc's version; the class does not. */
function renumberHeadings(parent: Element): void {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    if (isTag(child, 'section')) renumberHeadings(child);
    else if (hasClass(child, 'Sh')) child.tagName = 'h2';
    else if (hasClass(child, 'Ss')) child.tagName = 'h3';
  }
}

/** A paragraph or a table, with its margin in hundredths of the page's width. */
interface Block {
  node: Element;
  margin: number;
  /** No blank line comes before it. */
  isTight: boolean;
}

export function isFromGroff(comments: string[]): boolean {
  return comments.some((comment) => /^\s*Creator\s*: groff\b/.test(comment));
}

/** Returns the title, which only mdoc pages keep. */
export function restoreGroffStructure(tree: Element): Title {
  const body = find(tree, (node) => node.tagName === 'body') ?? tree;
  const blocks = body.children.filter((node) => node.type === 'element').flatMap(blocksOf);
  const isMdoc = !blocks.some(({ node }) => node.tagName === 'h2');
  const title = isMdoc ? parseTitle(lineOf(blocks.find(({ node }) => isTag(node, 'p'))?.node)) : {};
  if (isMdoc) {
    for (const { node, margin } of blocks) {
      if (margin === 0 && isBold(node) && /^[A-Z][A-Z\d -]+$/.test(lineOf(node)))
        node.tagName = 'h2';
    }
  }
  body.children = nestDefinitions(blocks);
  return title;
}

function elementsIn(node: Element): Element[] {
  return node.children.filter((child) => child.type === 'element');
}

function isBold(node: Element): boolean {
  const filled = node.children.filter((child) => lineOf(child) !== '');
  return isTag(node, 'p') && filled.length > 0 && filled.every((child) => isTag(child, 'b'));
}

function blocksOf(node: Element): Block[] {
  const style = String(node.properties.style);
  const margin = Number(/margin-left:(\d+)%/.exec(style)?.[1] ?? 0);
  if (node.tagName === 'table') return blocksOfTable(node);
  return [{ node, margin, isTight: !style.includes('margin-top') }];
}

/** A short term shares a row with its definition, and empty cells make the margins. */
function blocksOfTable(table: Element): Block[] {
  const rows = elementsIn(table).map((row) => {
    let end = 0;
    return elementsIn(row).flatMap((cell) => {
      const margin = end;
      end += parseInt(String(cell.properties.width)) || 0;
      return lineOf(cell) === '' ? [] : [{ cell, margin }];
    });
  });
  if (rows.some((cells) => cells.length > 2)) return [{ node: table, margin: 0, isTight: false }];
  return rows.flatMap((cells) =>
    cells.map(({ cell, margin }, column) => ({
      node: element('p', cell.children),
      margin,
      isTight: column > 0,
    })),
  );
}

/** A term is a paragraph that a deeper one follows directly. */
function nestDefinitions(blocks: Block[]): ElementContent[] {
  const top: ElementContent[] = [];
  const open: { margin: number; definition: Element }[] = [];
  blocks.forEach(({ node, margin }, index) => {
    // Widths are rounded, so one margin may be given as two neighbouring numbers.
    while (margin <= (open.at(-1)?.margin ?? -Infinity) + 1) open.pop();
    const into = open.at(-1)?.definition.children ?? top;
    const next = blocks[index + 1];
    const isDefined = next?.isTight && next.margin > margin + 1 && margin > 0;
    if (isDefined && looksLikeTerm(lineOf(node))) {
      const definition = element('dd');
      into.push(element('dl', [element('dt', node.children), definition]));
      open.push({ margin, definition });
    } else {
      into.push(element(node.tagName, node.children));
    }
  });
  return top;
}
