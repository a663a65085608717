// The items under "What goes wrong", read from an entry's MDX.
import type { ListItem, Nodes, RootContent } from 'mdast';
import { mdxToMdast } from 'satteri';
import { itemAnchor } from '../urls/anchors.ts';

export const PITFALLS_HEADING = 'What goes wrong';

interface Pitfall {
  /** From its bold lead. An item without one has none. */
  anchor: string | undefined;
  item: ListItem;
}

export function textOf(node: Nodes): string {
  if ('value' in node) return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The items, and the blocks of the body without them. */
export function splitPitfalls(body: string): { pitfalls: Pitfall[]; rest: RootContent[] } {
  const tree = mdxToMdast(body);
  const [pitfalls, rest]: [Pitfall[], RootContent[]] = [[], []];
  let inSection = false;
  for (const node of tree.type === 'root' ? tree.children : []) {
    if (node.type === 'heading' && node.depth <= 2) inSection = textOf(node) === PITFALLS_HEADING;
    if (inSection && node.type === 'list') pitfalls.push(...node.children.map(toPitfall));
    else rest.push(node);
  }
  return { pitfalls, rest };
}

function toPitfall(item: ListItem): Pitfall {
  const [first] = item.children;
  const lead = first?.type === 'paragraph' ? first.children[0] : undefined;
  return { anchor: lead?.type === 'strong' ? itemAnchor(textOf(lead)) : undefined, item };
}
