// A copy's text, read back from the cache: as a tree, and as lines to compare.
import { escapeAttribute } from 'entities';
import type { Element, ElementContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { readStoredPage } from '../../manpages/import/page-cache.ts';
import type { Line } from '../../markup/compare/diff-words.ts';
import type { ComparedCopy } from '../../markup/compare/show-changes.ts';
import { resolveMarks } from '../../markup/deferred-links.ts';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingDepth } from '../../markup/headings.ts';
import { isTag } from '../../markup/nodes.ts';
import type { ToUrl } from '../../urls/routes.ts';
import type { Copy } from '../library.ts';
import type { Registry } from '../registry.ts';

type OpeningTag = (key: string) => string | undefined;

const BLOCK = /^(?:p|pre|d[ltd]|li|[ou]l|tr|table|div|figure|blockquote|h[1-6])$/;

/** For `resolveMarks`: links each name that the site knows, except the page's own. */
export function openingTags(
  registry: Registry,
  ownName: string,
  toUrl: ToUrl = (path) => path,
): OpeningTag {
  return (key) => {
    const { address, entry } = registry.resolve(key) ?? {};
    if (!address || key === ownName) return undefined;
    const url = escapeAttribute(address.startsWith('/') ? toUrl(address) : address);
    return `<a href="${url}"${entry?.setting ? ' class="ref"' : ''}>`;
  };
}

export function treeOf({ page }: Copy, openingTag: OpeningTag = () => undefined): ElementContent[] {
  const html = readStoredPage(page).sections.map((section) => section.html);
  return fromHtml(resolveMarks(html.join(''), openingTag), { fragment: true })
    .children as ElementContent[];
}

/** What stands under each term, by the term's anchor. */
export function definitionsIn(
  nodes: ElementContent[],
  found = new Map<string, ElementContent[]>(),
): Map<string, ElementContent[]> {
  const anchors: string[] = [];
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'element') continue;
    definitionsIn(node.children, found);
    if (node.tagName === 'dt')
      anchors.push(...elementsIn(node).flatMap(({ properties }) => properties.id ?? []));
    if (node.tagName === 'dd')
      for (const anchor of anchors.splice(0)) found.set(anchor, node.children);
    // An example that its author forgot to attach to its term cuts the list in two.
    const [last, next] = [node.children.at(-1), nodes[index + 1]];
    if (isTag(last, 'dd') && isTag(next, 'figure') && isTag(nodes[index + 2], 'dl'))
      last.children.push(next);
  }
  return found;
}

/** One for each paragraph, heading, term, item and block of code. */
export function linesOf(nodes: ElementContent[]): Line[] {
  const lines: Line[] = [];
  let text = '';
  let code: [start: number, end: number][] = [];
  function add(value: string, isCode: boolean): void {
    const start = text.length;
    const spaced = value.replace(/\s+/g, ' ');
    text += text === '' || text.endsWith(' ') ? spaced.trimStart() : spaced;
    const last = code.at(-1);
    // A highlighter cuts code into many pieces.
    if (isCode && last?.[1] === start) last[1] = text.length;
    else if (isCode) code.push([start, text.length]);
  }
  function endLine(block?: Element): void {
    const line: Line = { text: text.trimEnd(), ...(code.length > 0 && { code }) };
    if (block?.tagName === 'dt') line.kind = 'term';
    if (block && headingDepth(block))
      Object.assign(line, { kind: 'heading', anchor: block.properties.id });
    if (line.text) lines.push(line);
    [text, code] = ['', []];
  }
  function visit(node: ElementContent, isCode: boolean): void {
    if (node.type === 'text') add(node.value, isCode);
    if (node.type !== 'element') return;
    const isBlock = BLOCK.test(node.tagName);
    if (isBlock) endLine();
    else if (/^(?:br|t[dh])$/.test(node.tagName)) add(' ', false);
    for (const child of node.children) visit(child, isCode || /^(?:pre|code)$/.test(node.tagName));
    if (isBlock) endLine(node);
  }
  for (const node of nodes) visit(node, false);
  endLine();
  return lines;
}

export function compared(copy: Copy): ComparedCopy {
  return { title: copy.title, path: copy.path, lines: linesOf(treeOf(copy)) };
}
