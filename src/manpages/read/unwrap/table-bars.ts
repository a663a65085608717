// Removes the bars that stand for a code viewer's table cells once its page is saved as text.
import { insidePage, isBlank, marksPage, VIEWER_CREDIT, type Peeled } from './landmarks.ts';

const FEWEST_ROWS = 4;

const endsInBar = (line: string): boolean => line.trimEnd().endsWith('|');
const isLoneBar = (line: string | undefined): boolean => line?.trim() === '|';

function holdsForMost(rows: string[], test: (row: string, index: number) => boolean): boolean {
  return rows.filter(test).length >= rows.length * 0.8;
}

function withoutLastBar(row: string): string {
  const trimmed = row.trimEnd();
  if (!trimmed.endsWith('|')) return row;
  return trimmed.slice(0, trimmed.endsWith(' |') ? -2 : -1);
}

/** Some viewers put a line with one bar after every row, even after an empty one. */
function withoutDividers(rows: string[]): string[] {
  const divided = holdsForMost(rows, (row, index) => isLoneBar(row) || isLoneBar(rows[index + 1]));
  if (!divided) return rows;
  const kept: string[] = [];
  for (let index = 0; index < rows.length; index += isLoneBar(rows[index + 1]) ? 2 : 1) {
    kept.push(rows[index] ?? '');
  }
  return kept;
}

/** Others leave each row bare, with the same number of lone bars after it, even after an empty one. */
function removeBarsBetween(all: string[]): Peeled | undefined {
  const lines = all.filter((line) => !isBlank(line));
  const start = lines.findIndex(isLoneBar) - 1;
  if (start < 0 || insidePage(lines, start)) return undefined;
  const rows: { text: string; bars: number }[] = [];
  for (const text of lines.slice(start, lines.findLastIndex(isLoneBar) + 2)) {
    const above = rows.at(-1);
    if (above && isLoneBar(text)) above.bars++;
    else rows.push({ text, bars: 0 });
  }
  const texts = rows.map(({ text }) => text);
  const isBare = (row: string, index: number): boolean =>
    !endsInBar(row) && rows[index]?.bars !== 0;
  if (rows.length < FEWEST_ROWS || !holdsForMost(texts, isBare)) return undefined;
  // The last row may be cut short, and so may a stray one. An empty row only adds to the count.
  const counts = rows.flatMap(({ bars }) => bars || []).slice(0, -1);
  const each = counts.sort((a, b) => a - b)[Math.floor(counts.length / 20)] ?? 1;
  // What follows an empty last row is the site's.
  const [above, last] = rows.slice(-2);
  if (last?.bars === 0 && (above?.bars !== each || VIEWER_CREDIT.test(last.text))) rows.pop();
  return {
    lines: rows.flatMap(({ text, bars }) => [
      text,
      ...Array<string>(Math.max(0, Math.round(bars / each) - 1)).fill(''),
    ]),
  };
}

export function removeTableBars(lines: string[]): Peeled | undefined {
  const between = removeBarsBetween(lines);
  if (between) return between;
  const first = lines.findIndex(endsInBar);
  if (first < 0 || insidePage(lines, first)) return undefined;
  let last = lines.findLastIndex(endsInBar);
  // Where bars stand between the rows, the last row has none.
  if (!isBlank(lines[last + 1]) && lines.slice(last + 2).every(isBlank)) {
    const closed = lines[first]?.endsWith('| |') && !lines[last]?.endsWith('| |');
    if (!closed && !isLoneBar(lines[last])) last++;
  }
  let rows = lines.slice(first, last + 1).filter((line) => !isBlank(line));
  if (rows.length < FEWEST_ROWS || !holdsForMost(rows, endsInBar)) return undefined;

  rows = withoutDividers(rows.filter((row) => !/^\|?-{3}\|[-|]*$/.test(row))).map(withoutLastBar);
  if (holdsForMost(rows, endsInBar)) rows = rows.map(withoutLastBar);
  if (rows.every((row) => row === '' || row.startsWith('|'))) {
    rows = rows.map((row) => row.replace(/^\| ?/, ''));
  }
  // A table in a page that is wrapped in some other way is a small part of it, with no title.
  const isPage =
    last - first >= lines.length / 2 || rows.some((row) => marksPage(row.replace(/^[\d |]+/, '')));
  return isPage ? { lines: rows } : undefined;
}
