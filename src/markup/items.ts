// List items that open with a bold lead, such as those under "What goes wrong".
import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { itemAnchor } from '../urls/anchors.ts';
import { elementsIn } from './elements-in.ts';
import { isTag } from './nodes.ts';

export const PITFALLS = 'what-goes-wrong';

/** The bold words that an item starts with, in a tight list or a loose one. */
export function leadOf(item: Element): Element | undefined {
  const first = item.children.find((child) => toString(child).trim());
  if (isTag(first, 'p')) return leadOf(first);
  return isTag(first, 'strong') ? first : undefined;
}

/** Gives each such item in `body` an id that nothing else on its `page` has. */
export function anchorItems(body: Root, page: Root): void {
  const taken = new Set(elementsIn(page).map(({ properties }) => properties.id));
  const pitfalls: Element[] = [];
  const others: Element[] = [];
  let section: string | undefined;
  for (const node of elementsIn(body)) {
    if (node.tagName === 'h2') section = node.properties.id;
    if (node.tagName === 'li') (section === PITFALLS ? pitfalls : others).push(node);
  }
  // Tests name the pitfalls by their anchors, so those choose first.
  for (const item of [...pitfalls, ...others]) {
    const lead = leadOf(item);
    if (!lead || item.properties.id) continue;
    const anchor = itemAnchor(toString(lead));
    let id = anchor;
    for (let count = 2; taken.has(id); count++) id = `${anchor}-${count}`;
    taken.add(id);
    item.properties.id = id;
  }
}
