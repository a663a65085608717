// Reads text as man prints it, where indentation shows the structure, less its running heads.
import type { Element } from 'hast';
import { h } from 'hastscript';
import { LOST_HEADING, type Draft } from '../model.ts';
import {
  crowdedHeader,
  hasColumns,
  headingText,
  isNameHeading,
  nameInWrappedSummary,
  runningHeader,
  type Title,
} from '../unwrap/landmarks.ts';
import { readBlocks, readListing, type Layout } from './indented-blocks.ts';
import {
  BLANK,
  endsSentence,
  findWidth,
  isUpperCase,
  lineJoiner,
  looksLikeCode,
  measure,
  wraps,
  type Line,
} from './lines.ts';

const LINES_LOST =
  'This copy lost its section headings when it was saved, and probably its other short lines, most terms among them. Its text stands in the original order, under the headings that are left.';

interface Part {
  heading?: Element;
  title: string;
  lines: Line[];
}

interface Margins {
  heading: number;
  body: number;
}

function findMargins(lines: Line[]): Margins & { damaged: boolean } {
  const filled = lines.filter(({ text }) => text !== '');
  const [first, second] = filled;
  if (
    first &&
    nameInWrappedSummary(
      filled.slice(0, 60).map(({ text }) => text),
      0,
    )
  ) {
    // The first line of a saved copy has often been trimmed.
    return { heading: 0, body: first.indent || (second?.indent ?? 0), damaged: true };
  }
  const at = Math.max(
    0,
    filled.findIndex(({ text }) => isNameHeading(text)),
  );
  const body = filled[at + 1]?.indent ?? 0;
  const later = filled.find(
    (line, index) => index > at && line.indent < body && isUpperCase(line.text),
  );
  return { heading: Math.max(filled[at]?.indent ?? 0, later?.indent ?? 0), body, damaged: false };
}

function headingLevel(
  lines: Line[],
  index: number,
  margins: Margins,
  layout: Layout,
): 'h2' | 'h3' | undefined {
  const line = lines[index];
  const above = lines[index - 1];
  const next = lines[index + 1];
  if (!line?.text || line.indent > margins.body || looksLikeCode(line.text)) return undefined;
  const apart = !above?.text || above.indent < line.indent;
  if (line.indent === margins.body) {
    // Some sites pull the text in to the margin of the subheadings.
    const broken =
      next?.indent === line.indent &&
      /^[A-Z]/.test(next.text) &&
      !wraps(line, next, layout.width - 10);
    const titled = /^[A-Z][^.:;,]{0,60}$/.test(line.text) && !endsSentence(line.text);
    return margins.body - margins.heading <= 3 && apart && broken && titled ? 'h3' : undefined;
  }
  const introduces = !next?.text || next.indent > line.indent;
  if (line.indent > margins.heading)
    return apart && !line.text.endsWith('):') && (introduces || wraps(line, next, layout.width))
      ? 'h3'
      : undefined;
  const title = headingText(line.text);
  return (isUpperCase(title) && (apart || introduces)) || (apart && introduces) ? 'h2' : undefined;
}

function splitAtHeadings(lines: Line[], margins: Margins, layout: Layout): Part[] {
  const parts: Part[] = [{ title: '', lines: [] }];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line) continue;
    const level = headingLevel(lines, index, margins, layout);
    if (!level) {
      parts.at(-1)?.lines.push(line);
      continue;
    }
    const title = headingText(line.text).replace(/ {2,}/g, ' ');
    parts.push({ heading: h(level, title), title, lines: [] });
  }
  return parts;
}

function readPart({ title, lines }: Part, margin: number, layout: Layout): Element[] {
  const filled = lines.filter(({ text }) => text !== '');
  if (filled.length === 0) return [];
  if (title === 'NAME') return [h('p', layout.join(filled))];
  if (title === 'SYNOPSIS') return [readListing(lines, layout)];
  return readBlocks(lines, margin, layout);
}

export function readIndented(page: string[]): Draft {
  const { lines, title, source } = removeRunningHeads(page.map(measure));
  const { damaged, ...margins } = findMargins(lines);
  const layout = { width: findWidth(lines), join: lineJoiner(lines), damaged };
  const parts: Part[] = [];
  let rest = lines;
  if (damaged) {
    const first = lines.findIndex(({ text }) => text !== '');
    const blank = lines.findIndex(({ text }, index) => index > first && text === '');
    const end = blank < 0 ? lines.length : blank;
    parts.push({ heading: h('h2', 'NAME'), title: 'NAME', lines: lines.slice(first, end) });
    parts.push({ heading: h('h2', LOST_HEADING), title: '', lines: [] });
    rest = lines.slice(end);
  }
  const children = [...parts, ...splitAtHeadings(rest, margins, layout)].flatMap((part) => [
    ...(part.heading ? [part.heading] : []),
    ...readPart(part, margins.body, layout),
  ]);
  return {
    ...title,
    source,
    body: { type: 'root', children },
    notices: [],
    gaps: damaged ? [LINES_LOST] : [],
  };
}

interface Unpaged {
  lines: Line[];
  title?: Partial<Title>;
  source?: string;
}

const PAGE_FURNITURE = /^(?:Page \d+|\d+|- \d+ -|\(?printed .*|Last change.*|\S+\(\d\w*\))$/;
const DATE = /^\(?(?:\d{1,4}[-/]\d\d?[-/]\d{1,4}|(?:\d\d? )?[A-Z][a-z]+\.? (?:\d\d?, )?\d{4})\)?$/;

function sourceIn(footer: Line | undefined): string | undefined {
  return footer?.text.split(/ {2,}/).find((cell) => !PAGE_FURNITURE.test(cell) && !DATE.test(cell));
}

function dropBlanks(lines: Line[]): void {
  while (lines.at(-1)?.text === '') lines.pop();
}

/** A footer stands alone, set in columns, no further in than the header. */
function takeFooter(lines: Line[], margin: number): Line | undefined {
  dropBlanks(lines);
  // A long title pushes part of it onto further lines.
  const tail = lines.slice(-4);
  const footer = tail.slice(tail.findLastIndex(({ text }) => text === '') + 1);
  const [first] = footer;
  if (!first || footer.length === tail.length) return undefined;
  // With no footer, a page may end in a short section.
  if (footer.length > 1 && /^[A-Z]{2,}(?: [A-Z]+)*$/.test(first.text)) return undefined;
  const text = footer.map((line) => line.text).join('   ');
  const spread =
    first.indent <= margin &&
    hasColumns(text) &&
    (footer.length === 1 || (footer.at(-1)?.indent ?? 0) > margin + 12 || text.endsWith(')'));
  const centred =
    first.indent > margin + 12 &&
    (/^(?:- \d+ -|\S+\(\d\w*\))$/.test(text) ||
      DATE.test(text) ||
      (hasColumns(text) && text.endsWith(')')));
  if (!spread && !centred) return undefined;
  lines.length -= footer.length;
  dropBlanks(lines);
  return { indent: first.indent, text };
}

/** Whether a paragraph or a term goes on after the page break. */
function continues(before: Line | undefined, after: Line): boolean {
  if (!before || after.indent < before.indent) return false;
  if (!/[.:!?]$/.test(before.text)) return true;
  return after.indent === before.indent && /^[a-z]/.test(after.text) && after.text.includes(' ');
}

function removeRunningHeads(page: Line[]): Unpaged {
  const first = page.findIndex(({ text }) => text !== '');
  const header = page[first] ?? BLANK;
  const name = page.slice(first, first + 7).findIndex(({ text }) => isNameHeading(text));
  const title = runningHeader(header.text) ?? (name > 0 ? crowdedHeader(header.text) : undefined);
  // A header may run on over further lines, as far as the blank one under it.
  const under = page.findIndex(
    ({ text }, index) => index > first && (!text || isNameHeading(text)),
  );
  const start = title ? (name > 0 ? under : first + 1) : first;

  // The first line of a saved copy has often been trimmed.
  const margin = Math.max(header.indent, page[first + name]?.indent ?? 0);
  const lines: Line[] = [];
  let footer: Line | undefined;
  let broken = false;
  for (const line of page.slice(start)) {
    if (title?.name && line.indent <= margin && runningHeader(line.text)?.name === title.name) {
      footer = takeFooter(lines, margin) ?? footer;
      broken = true;
    } else if (line.text !== '' || !broken) {
      if (broken && !continues(lines.at(-1), line)) lines.push(BLANK);
      lines.push(line);
      broken = false;
    }
  }
  if (title) footer = takeFooter(lines, margin) ?? footer;
  return { lines, title, source: sourceIn(footer) };
}
