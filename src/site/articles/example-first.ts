// Puts an entry's example before the rest of its text, wherever its author wrote it.
import type { Element, ElementContent } from 'hast';
import { isTag } from '../../markup/nodes.ts';

export const BEHAVIOUR_TITLE = 'How it works';

interface Parts {
  /** With its heading. Empty if the entry has none. */
  example: ElementContent[];
  /** What stands before the first heading. */
  opening: ElementContent[];
  rest: ElementContent[];
}

const startsPart = (node: ElementContent): node is Element =>
  isTag(node, 'h2') || (isTag(node, 'section') && 'dataFootnotes' in node.properties);

export function splitAtExample(nodes: ElementContent[]): Parts {
  const endOfPart = (start: number): number => {
    const next = nodes.findIndex((node, index) => index > start && startsPart(node));
    return next < 0 ? nodes.length : next;
  };
  const start = nodes.findIndex(
    (node) => isTag(node, 'h2') && /^examples?$/.test(node.properties.id ?? ''),
  );
  if (start < 0) return { example: [], opening: [], rest: nodes };
  const [firstHeading, end] = [endOfPart(-1), endOfPart(start)];
  const opening = nodes.slice(0, firstHeading);
  return {
    example: nodes.slice(start, end),
    opening: opening.some((node) => node.type !== 'text' || node.value.trim()) ? opening : [],
    rest: [...nodes.slice(firstHeading, start), ...nodes.slice(end)],
  };
}
