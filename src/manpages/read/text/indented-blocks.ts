// Reads the paragraphs, lists and examples of one section from its indentation.
import type { Element } from 'hast';
import { h } from 'hastscript';
import {
  endsSentence,
  looksLikeCode,
  looksLikeName,
  looksLikeProse,
  verbatim,
  wraps,
  type JoinLines,
  type Line,
} from './lines.ts';
import { findTag, type Surroundings, type Tag } from './tags.ts';

export interface Layout {
  width: number;
  join: JoinLines;
  /** Lines are missing, so indented text may belong to a term that is no longer there. */
  damaged: boolean;
}

/** Anything deeper is kept as it stands, which also bounds the work for each line. */
const DEEPEST = 8;

function endOf(lines: Line[], from: number, belongs: (line: Line) => boolean): number {
  let end = from;
  for (let line = lines[end]; line && belongs(line); line = lines[end]) end++;
  return end;
}

/** Lines that keep their layout, except that a word which the formatter hyphenated is made whole. */
export function readListing(lines: Line[], { width, join }: Layout): Element {
  const whole: Line[] = [];
  lines.forEach((line, index) => {
    const above = whole.at(-1);
    const [word = ''] = line.text.split(' ', 1);
    const isBroken = above && /\p{L}[-‐]$/u.test(above.text) && /^\p{L}/u.test(word);
    const isFull = above?.text.endsWith('‐') || wraps(lines[index - 1] ?? line, line, width);
    if (!isBroken || !isFull) return void whole.push(line);
    const isSoft = !join([above, line]).includes(above.text.slice(-2) + word);
    whole.splice(-1, 1, { ...above, text: above.text.slice(0, isSoft ? -1 : undefined) + word });
    const rest = line.text.slice(word.length).trimStart();
    if (rest) whole.push({ ...line, text: rest });
  });
  return h('pre', verbatim(whole));
}

function isProse(lines: Line[], layout: Layout): boolean {
  const filled = lines.filter(({ text }) => text !== '');
  const code = filled.filter(({ text }) => looksLikeCode(text)).length;
  if (code > filled.length / 4) return false;
  return filled.some(
    (line, index) =>
      looksLikeProse(line.text) &&
      (endsSentence(line.text) || wraps(line, filled[index + 1], layout.width)),
  );
}

/** Where the program or ruled table that starts here ends, with the lines indented under it. */
function endOfListing(lines: Line[], start: number, layout: Layout): number | undefined {
  const indent = lines[start]?.indent ?? 0;
  const head = lines.slice(start, start + 4);
  const opening = head.slice(
    0,
    endOf(head, 0, (line) => line.text !== '' && line.indent === indent),
  );
  const isTable = opening.some(({ text }) => /^[│┌├└]|^─{3}|^\+-{3}/.test(text));
  const isProgram =
    opening.some(({ text }) => looksLikeCode(text)) &&
    !looksLikeName(opening[0]?.text ?? '') &&
    !/^[-*•·] {2,}\w/.test(opening[0]?.text ?? '') &&
    !isProse(opening, layout) &&
    !opening.some(({ text }) => text.endsWith('='));
  if (!isTable && !isProgram) return undefined;
  let end = start;
  do {
    end = endOf(lines, end + 1, ({ text }) => text !== '');
  } while (
    (lines[end + 1]?.indent ?? 0) > indent &&
    !isProse(lines.slice(end + 1, end + 3), layout)
  );
  return end;
}

/** A list may follow a sentence with no blank line between. */
function endOfParagraph(lines: Line[], start: number, around: Surroundings): number {
  for (let end = start + 1; ; end++) {
    const above = lines[end - 1];
    const next = lines[end];
    if (!above || !next?.text || next.indent !== above.indent) return end;
    const mayEnd = endsSentence(above.text) && !wraps(above, next, around.width);
    if (mayEnd && findTag(lines, end, around)) return end;
  }
}

function readParagraph(lines: Line[], layout: Layout): Element {
  const breaks = lines.filter(
    (line, index) => index < lines.length - 1 && !wraps(line, lines[index + 1], layout.width),
  );
  const isListing =
    breaks.length > 0 && breaks.length >= (lines.length - 1) / 2 && !isProse(lines, layout);
  return isListing ? readListing(lines, layout) : h('p', layout.join(lines));
}

function addItem(blocks: Element[], tag: Tag, content: Element[], layout: Layout): void {
  const name = tag.kind === 'term' ? 'dl' : 'ul';
  const labels = tag.labels.map(layout.join);
  if (blocks.at(-1)?.tagName !== name) blocks.push(h(name));
  const items =
    name === 'dl'
      ? [...labels.map((label) => h('dt', label)), h('dd', content)]
      : [h('li', content)];
  blocks.at(-1)?.children.push(...items);
}

/** `margin` is where this text's own paragraphs start. */
export function readBlocks(lines: Line[], margin: number, layout: Layout, depth = 0): Element[] {
  if (depth > DEEPEST) return [h('pre', verbatim(lines))];
  const blocks: Element[] = [];
  const indents = new Set(lines.map(({ indent }) => indent));
  let column: number | undefined;
  for (let index = 0; index < lines.length;) {
    const line = lines[index];
    if (!line?.text) {
      index++;
      continue;
    }
    if (line.indent > margin) {
      const end = endOf(lines, index, ({ text, indent }) => !text || indent > margin);
      const inset = lines.slice(index, end);
      const inner = inset.reduce(
        (least, { text, indent }) => (text ? Math.min(least, indent) : least),
        Infinity,
      );
      const isText = isProse(inset, layout) || /^[•·]/.test(line.text);
      const content = isText
        ? readBlocks(inset, inner, layout, depth + 1)
        : [readListing(inset, layout)];
      // An indent after a list would be taken for more of its last item.
      const afterList = ['dl', 'ul'].includes(blocks.at(-1)?.tagName ?? '');
      for (const block of isText && !afterList ? [h('blockquote', content)] : content)
        blocks.push(block);
      index = end;
      continue;
    }
    const listingEnd = endOfListing(lines, index, layout);
    if (listingEnd !== undefined) {
      blocks.push(readListing(lines.slice(index, listingEnd), layout));
      index = listingEnd;
      continue;
    }
    const tag = findTag(lines, index, { ...layout, column, indents });
    if (tag) {
      const end = endOf(lines, tag.next, ({ text, indent }) =>
        text ? indent > line.indent : !layout.damaged,
      );
      const content = [...(tag.rest ? [tag.rest] : []), ...lines.slice(tag.next, end)];
      column = content[0]?.indent ?? margin;
      addItem(blocks, tag, readBlocks(content, column, layout, depth + 1), layout);
      index = end;
      continue;
    }
    const end = endOfParagraph(lines, index, { ...layout, column, indents });
    blocks.push(readParagraph(lines.slice(index, end), layout));
    index = end;
  }
  return blocks;
}
