// Visits a syntax tree.
import type { Node } from './tree.ts';

/** The node and all below it, without recursion, as a chain of operators can be very long. */
export function nodesIn(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending: object[] = [root];
  for (let next; (next = pending.pop());) {
    if ('type' in next) nodes.push(next as Node);
    for (const member of Object.values(next) as unknown[]) {
      if (typeof member === 'object' && member !== null) pending.push(member);
    }
  }
  return nodes;
}

/** `$dir` for that variable, and undefined for any other node. */
export const nameOf = (node: Node | undefined): string | undefined =>
  node?.type === 'variable' ? node.sigil + node.name : undefined;

/** Takes off round brackets that hold one item. */
export function unwrapped(node: Node): Node {
  const [only, more] = node.type === 'list' ? node.items : [];
  return only && !more ? unwrapped(only) : node;
}
