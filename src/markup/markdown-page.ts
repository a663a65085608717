// Fits the tree of a plain Markdown file into a page, which has a title of its own.
import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { elementsIn } from './elements-in.ts';
import { headingDepth } from './headings.ts';
import { isTag } from './nodes.ts';

export function fitMarkdown(tree: Root, title: unknown, opensWithSummary: boolean): void {
  for (const parent of [tree, ...elementsIn(tree)]) {
    parent.children = parent.children.filter(({ type }) => type !== 'comment');
  }
  const blocks = tree.children.filter((node): node is Element => node.type === 'element');
  const first = blocks.find(headingDepth);
  const repeatsTitle =
    first &&
    (first === blocks[0] || first.tagName === 'h1') &&
    toString(first).replace(/\s+/g, ' ').trim() === title;
  const rest = blocks.filter((block) => !(repeatsTitle && block === first));
  const [lead] = rest;
  if (opensWithSummary && isTag(lead, 'p')) lead.properties.className = ['lead'];
  tree.children = rest;
  if (repeatsTitle) {
    // Links to the title's anchor go on working.
    const anchor = h('span', { id: first.properties.id });
    (isTag(lead, 'p') ? lead : tree).children.unshift(anchor);
  }

  const elements = elementsIn(tree);
  // Browsers take it for the top of the page, unless something has that id.
  if (!elements.some(({ properties }) => properties.id === 'top')) {
    for (const { properties } of elements) if (properties.href === '#top') properties.href = '#';
  }

  const headings = elements.filter(headingDepth);
  if (!headings.some(({ tagName }) => tagName === 'h1')) return;
  for (const heading of headings)
    heading.tagName = `h${Math.min(6, (headingDepth(heading) ?? 1) + 1)}`;
}
