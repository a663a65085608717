// The stamps of what a page claims: one for each item under "What goes wrong", and one for the rest.
import type { Nodes } from 'mdast';
import { splitPitfalls, textOf } from '../pitfalls.ts';
import { stampOf } from './stamp.ts';

/** The front matter that says something of gitweb. Keywords, links and order do not. */
const FACTS = [
  'name',
  'summary',
  'type',
  'choices',
  'default',
  'defaultNote',
  'since',
  'location',
  'buildVariable',
  'repositoryKey',
  'overridable',
  'messages',
];

/** The words alone, without emphasis or the targets of links. In code, white space counts. */
function claimsOf(node: Nodes): string[] {
  if (node.type === 'code') return [encodeURIComponent(`${node.lang} ${node.meta}\n${node.value}`)];
  const isRunningText = ['paragraph', 'heading', 'tableCell'].includes(node.type);
  return isRunningText || !('children' in node) ? [textOf(node)] : node.children.flatMap(claimsOf);
}

/** By subject: the page's id, or `ID#anchor` for an item. */
export function textStamps(id: string, frontMatter: object, body: string): Map<string, string> {
  const { pitfalls, rest } = splitPitfalls(body);
  const facts = FACTS.map((field) => (frontMatter as Record<string, unknown>)[field]);
  const stamps = new Map([[id, stampOf(JSON.stringify(facts), ...rest.flatMap(claimsOf))]]);
  for (const { anchor, item } of pitfalls) {
    if (anchor) stamps.set(`${id}#${anchor}`, stampOf(...claimsOf(item)));
  }
  return stamps;
}
