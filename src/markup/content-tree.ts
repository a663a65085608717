// Turns rendered MDX into a tree, with its fenced code highlighted and captioned.
import type { Element, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { parseFenceMeta } from '../reference/code-blocks.ts';
import { elementsIn } from './elements-in.ts';
import { highlight } from './highlighter.ts';
import { isTag } from './nodes.ts';

/** Scripts are left out: the tree is text, for pages, twins, roff and search alike. */
export async function toContentTree(html: string): Promise<Root> {
  const tree = fromHtml(html, { fragment: true });
  for (const parent of [tree, ...elementsIn(tree)]) {
    parent.children = parent.children.filter((node) => !isTag(node, 'script'));
    if (isTag(parent, 'th') || isTag(parent, 'td')) alignWithoutStyle(parent);
    if (isTag(parent, 'pre')) Object.assign(parent, await toFigure(parent));
  }
  return tree;
}

/** Markdown aligns a column with a `style` attribute, which the Content Security Policy forbids. */
function alignWithoutStyle({ properties }: Element): void {
  const [, align] = /^text-align: ?(\w+);?$/.exec(String(properties.style)) ?? [];
  if (align) Object.assign(properties, { align, style: undefined });
}

async function toFigure(pre: Element): Promise<Element> {
  const { className, dataMeta } = pre.children.find((node) => 'tagName' in node)?.properties ?? {};
  const language = /language-([^,]+)/.exec(String(className))?.[1] ?? 'text';
  const { title, wrong } = parseFenceMeta(String(dataMeta ?? ''));
  const caption = [wrong && 'Wrong', title].filter(Boolean).join(': ');
  const tokens = await highlight(toString(pre).replace(/\n$/, ''), language);
  return h(
    wrong ? 'figure.code.wrong' : 'figure.code',
    caption ? h('figcaption', caption) : [],
    h('pre', h('code', { className: `language-${language}` }, tokens)),
  );
}
