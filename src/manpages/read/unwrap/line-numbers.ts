// Removes line numbers: before each line, in a block of their own, or all on one line.
import { joinFragments, restoreLines } from '../repair/mend-source.ts';
import { insidePage, isBlank, marksPage, type Peeled } from './landmarks.ts';

const FEWEST_LINES = 4;
/** Longest first. The empty one is for numbers that are glued on. */
const SEPARATORS = [' | ', ' │ ', '. ', '.\t', ': ', '| ', '  ', ':', '|', '\t', ' ', '\u00a0', ''];

function afterNumber(line: string, digits: string): string {
  return line.slice(line.indexOf(digits) + digits.length);
}

function hasSeparator(rest: string, separator: string): boolean {
  return rest === '' || rest.startsWith(separator) || rest === separator.trimEnd();
}

function findCandidates(lines: string[]): Candidate[] {
  const candidates: Candidate[] = [];
  lines.forEach((line, at) => {
    const digits = /^\s{0,12}(\d{1,15})/.exec(line)?.[1];
    if (digits) candidates.push({ at, digits });
  });
  return candidates;
}

/** Judged on the lines whose numbers follow one another, since those are certainly numbered. */
function findSeparator(lines: string[], candidates: Candidate[]): string {
  const valueAt = (index: number): number => Number(candidates[index]?.digits);
  const stepTo = (index: number): number => valueAt(index) - valueAt(index - 1);
  const certain = candidates.filter((_, index) => {
    // A header or a footer may be the only line that starts at the margin.
    const steps = [stepTo(index), stepTo(index + 1)].filter((step) => !Number.isNaN(step));
    return Math.min(...steps) === 1;
  });
  const rests = (certain.length > 1 ? certain : candidates).map(({ at, digits }) =>
    afterNumber(lines[at] ?? '', digits),
  );
  if (rests.every(isBlank)) return ' ';
  return SEPARATORS.find((separator) => rests.every((rest) => hasSeparator(rest, separator))) ?? '';
}

export function removeLineNumbers(coloured: string[]): Peeled | undefined {
  // A pager may colour the numbers.
  // eslint-disable-next-line no-control-regex
  const lines = coloured.map((line) => line.replace(/\x1b\[[\d;]*[mK]/g, ''));
  const candidates = findCandidates(lines);
  if (candidates.length < FEWEST_LINES) return undefined;
  const separator = findSeparator(lines, candidates);
  const numbering = findNumbering(
    candidates.filter(({ at, digits }) =>
      hasSeparator(afterNumber(lines[at] ?? '', digits), separator),
    ),
    separator === '',
  );
  const first = numbering[0]?.at ?? 0;
  const last = numbering.at(-1)?.at ?? 0;
  if (numbering.length < FEWEST_LINES || insidePage(lines, first)) return undefined;
  const filled = lines.slice(first, last + 1).filter((line) => !isBlank(line)).length;
  if (numbering.length < filled / 5) return undefined;

  // A line without a number continues the one before it, or follows a number that stands alone.
  const continued = filled > numbering.length * 1.1;
  const blank = lines.findIndex((line, index) => index > last && isBlank(line));
  const end = continued ? (blank < 0 ? lines.length : blank) : last + 1;
  let fragmented = false;
  const own = ({ at, digits }: Candidate): string =>
    afterNumber(lines[at] ?? '', digits).slice(separator.length);
  const standAlone = numbering.filter((line) => isBlank(own(line))).length > numbering.length * 0.9;
  const numbered = numbering.flatMap((line, index) => {
    const [number, text, next] = [valueOf(line), own(line), numbering[index + 1]];
    const further = lines.slice(line.at + 1, next?.at ?? end);
    const more = further.filter((piece) => !isBlank(piece));
    // A site may set each heading apart, without its number.
    if (!standAlone && isBlank(further[0]) && more.length === valueOf(next) - number - 1)
      return [text, ...more].map((piece, place) => ({ number: number + place, text: piece }));
    const pieces = isBlank(text) ? more : [text, ...more];
    fragmented ||= pieces.length > 1;
    return { number, text: pieces.length > 0 ? joinFragments(pieces) : text };
  });

  // A numbered list in a site's menus is not the page.
  const outweighed = last - first < lines.length / 2;
  const holdsPage = numbered.some(({ text }) => marksPage(text));
  if (!holdsPage && (outweighed || lines.slice(first).some(marksPage))) return undefined;

  const restored = restoreLines(numbered);
  if (fragmented) {
    restored.gaps.push(
      'The viewer broke lines into pieces, so a space may be missing or added where they were joined.',
    );
  }
  return restored;
}

const FEWEST_NUMBERS = 8;

/** Counts 1, 2, 3… from a line onwards, whether the numbers share lines or not. */
function measure(lines: string[], start: number): { count: number; end: number; rest: string } {
  let count = 0;
  for (let index = start; index < lines.length; index++) {
    const line = lines[index] ?? '';
    for (const word of line.matchAll(/\S+/g)) {
      if (word[0] !== String(count + 1)) return { count, end: index, rest: line.slice(word.index) };
      count++;
    }
  }
  return { count, end: lines.length, rest: '' };
}

export function removeGutter(lines: string[]): Peeled | undefined {
  for (let start = 0; start < lines.length; start++) {
    if (!/^\s*1(?: 2 |\s*$)/.test(lines[start] ?? '')) continue;
    const { count, end, rest } = measure(lines, start);
    if (count < FEWEST_NUMBERS) continue;
    if (insidePage(lines, start)) return undefined;

    // The numbers and the text may be two cells of a table, each closed by a bar.
    const inCells = rest.startsWith('|');
    const after = [inCells ? rest.slice(1).trimStart() : rest, ...lines.slice(end + 1)];
    const first = after.findIndex((line) => !isBlank(line));
    if (first < 0) return undefined;
    const text = after.slice(first, first + count);
    const closing = inCells ? text.findLastIndex((line) => line.endsWith('|')) : -1;
    if (closing < 0 || closing < text.length / 2) return { lines: text };
    return { lines: [...text.slice(0, closing), (text[closing] ?? '').slice(0, -1).trimEnd()] };
  }
  return undefined;
}

const FEWEST_RUN_TOGETHER = 6;
/** The mean length of a line, above which the numbers are only numbers in prose. */
const LONGEST_MEAN = 400;

function findCandidatesInLine(line: string): Candidate[] {
  return Array.from(line.matchAll(/(?<!\S)\d{1,15}/g), ({ 0: digits, index: at }) => {
    const next = line.slice(at + digits.length, at + digits.length + 2);
    return { at, digits, likely: at === 0 || /^(?![.,;:)] |[-.,/]\d)\S/.test(next) };
  });
}

export function splitAtLineNumbers(lines: string[]): Peeled | undefined {
  const line = lines.reduce((longest, next) => (next.length > longest.length ? next : longest), '');
  const total = lines.reduce((sum, { length }) => sum + length, 0);
  if (line.length < total / 4 || insidePage(lines, lines.indexOf(line))) return undefined;

  const candidates = findCandidatesInLine(line);
  const ifGlued = findNumbering(candidates, true);
  const ifSpaced = findNumbering(
    candidates.filter(({ at, digits }) =>
      /^\.?(?: |$)/.test(line.slice(at + digits.length, at + digits.length + 2)),
    ),
    false,
  );
  const glued = ifGlued.length > ifSpaced.length;
  const numbering = glued ? ifGlued : ifSpaced;
  if (numbering.length < Math.max(FEWEST_RUN_TOGETHER, line.length / LONGEST_MEAN))
    return undefined;

  const dotted = numbering.every(({ at, digits }) => line[at + digits.length] === '.');
  const separator = glued ? 0 : dotted ? 2 : 1;
  const numbered = numbering.map(({ at, digits }, index) => ({
    number: Number(digits),
    text: line.slice(at + digits.length + separator, numbering[index + 1]?.at).trimEnd(),
  }));
  const whole = line.length > total * 0.9 && numbering.length > candidates.length / 2;
  return whole || numbered.some(({ text }) => marksPage(text)) ? restoreLines(numbered) : undefined;
}

/** Digits that might be a line number. */
export interface Candidate {
  /** Where they stand: the index of a line, or an offset in one. */
  at: number;
  digits: string;
  /** Followed by something that seldom follows a number in prose. */
  likely?: boolean;
}

/** A longer leap at either end is a year or a size in the menus. */
const LONGEST_LEAP = 60;

const valueOf = (candidate: Candidate | undefined): number => Number(candidate?.digits);

/** The indexes of the longest strictly rising subsequence, by patience sorting. */
function longestRise(candidates: Candidate[]): number[] {
  const values = candidates.map(valueOf);
  const tails: number[] = [];
  const before = new Int32Array(candidates.length);
  const tailValue = (length: number): number => values[tails[length] ?? -1] ?? Infinity;
  values.forEach((value, index) => {
    if (value === 0) return;
    let high = tails.length;
    let low = tailValue(high - 1) < value ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tailValue(middle) < value) low = middle + 1;
      else high = middle;
    }
    const rival = tailValue(low) === value ? candidates[tails[low] ?? -1] : undefined;
    if (rival?.likely && !candidates[index]?.likely) return;
    before[index] = tails[low - 1] ?? -1;
    tails[low] = index;
  });
  const rise: number[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = before[index] ?? -1) rise.push(index);
  return rise.reverse();
}

/**
 * The candidates that are line numbers. Where numbers are `glued` to their lines, `1672007` between
 * 166 and 168 is cut back to 167.
 */
function findNumbering(candidates: Candidate[], glued: boolean): Candidate[] {
  const rise = longestRise(candidates);
  const valueAt = (place: number): number => valueOf(candidates[rise.at(place) ?? -1]);
  while (rise.length > 1 && valueAt(-1) - valueAt(-2) > LONGEST_LEAP) rise.pop();

  const numbering: Candidate[] = [];
  let place = 0;
  candidates.forEach((candidate, index) => {
    const wanted = valueOf(numbering.at(-1)) + 1;
    if (index === rise[place]) {
      numbering.push(candidate);
      place++;
    } else if (glued && wanted !== valueAt(place) && candidate.digits.startsWith(String(wanted))) {
      const adjoins = candidate.at === (numbering.at(-1)?.at ?? 0) + 1;
      if (place < rise.length || adjoins) numbering.push({ ...candidate, digits: String(wanted) });
    }
  });
  return numbering;
}
