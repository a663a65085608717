// Mends the source that a viewer showed: its lost lines, lost indentation and broken lines.
import { LOST_HEADING } from '../model.ts';
import {
  isBlank,
  isRoffTitle,
  nameInSummary,
  nameInWrappedSummary,
  opensHtml,
  type Peeled,
} from '../unwrap/landmarks.ts';
import { indentExamples } from './lost-examples.ts';
import { escapeLiteralTags, mendHtml } from './mend-html.ts';

export interface NumberedLine {
  number: number;
  text: string;
}

/** Every whole page has lines shorter than this: `NAME`, `.SH NAME`, `<head>`. */
const SHORT_LINE = 10;
/** More missing lines in a row than this were not all blank. */
const MOST_BLANKS = 4;

function mend(lines: string[]): string[] {
  if (lines.some(isRoffTitle) || lines.some((line) => /^[.']\\"|^\.S[Hh] /.test(line))) {
    return mendRoff(lines);
  }
  const isHtml = lines.slice(0, 20).some((line) => opensHtml(line) || line.startsWith('<meta '));
  return isHtml ? mendHtml(lines) : indentExamples(mendAsciidoc(lines));
}

/** Each missing line comes back blank, which is exact where only blank lines were dropped. */
export function restoreLines(numbered: NumberedLine[]): { lines: string[]; gaps: string[] } {
  const lines: string[] = [];
  let previous = 0;
  let longestHole = 0;
  let shortest = Infinity;
  for (const { number, text } of numbered) {
    const hole = number - previous - 1;
    if (previous > 0)
      lines.push(...Array<string>(Math.max(0, Math.min(hole, MOST_BLANKS + 1))).fill(''));
    lines.push(text);
    longestHole = Math.max(longestHole, hole);
    shortest = Math.min(shortest, text.trim().length);
    previous = number;
  }
  const missing = previous - numbered.length;
  const count = `The line numbers show that ${missing} of ${previous} lines ${missing === 1 ? 'is' : 'are'} missing`;
  if (missing > 0 && shortest >= SHORT_LINE) {
    return {
      lines: mend(lines),
      gaps: [
        `${count}: short lines were dropped when this copy was saved, and with them most headings and terms and some ends of sentences.`,
        'Text whose heading or term is lost stands under the last heading that is left.',
      ],
    };
  }
  const keptBlanks = shortest === 0;
  const lostText = missing > 0 && (keptBlanks || longestHole > MOST_BLANKS);
  return {
    lines,
    gaps: lostText
      ? [`${count} from this copy${keptBlanks ? '' : ', though they may all have been blank'}.`]
      : [],
  };
}

/** Definitions and conditions whose short closing line is gone would swallow the rest of the page. */
const OPENS_BLOCK = /^[.']\s*(?:de|de1|am|ig|if|ie|el)\b/;

function mendRoff(lines: string[]): string[] {
  const title = lines.findIndex(isRoffTitle);
  const mended = lines.filter((line, index) =>
    index < title ? /^[.']\\"/.test(line) : !OPENS_BLOCK.test(line),
  );
  if (mended.some((line) => /^\.S[Hh] "?NAME/.test(line))) return mended;
  const description = mended.findIndex((line) => line.startsWith('.Nd '));
  if (description >= 0) return restoreMdocName(mended, description).map(withoutBlocks);
  const summary = mended.findIndex((line) => line !== '' && !/^[.']/.test(line));
  if (!nameInWrappedSummary(mended, summary)) return mended;
  const end = mended.findIndex((line, index) => index > summary && !/^[^.']/.test(line));
  return (end < 0 ? mended : mended.toSpliced(end, 0, `.SH ${LOST_HEADING}`)).toSpliced(
    summary,
    0,
    '.SH NAME',
  );
}

/** mdoc allows `.Nd` only under NAME, after the names. */
function restoreMdocName(lines: string[], description: number): string[] {
  const name = lines.slice(0, description).findIndex((line) => line.startsWith('.Nm '));
  return lines
    .toSpliced(description + 1, 0, `.Sh ${LOST_HEADING}`)
    .toSpliced(name < 0 ? description : name, 0, '.Sh NAME');
}

/** With their short closing lines gone, mdoc's blocks would nest, and can crash mandoc. */
function withoutBlocks(line: string): string {
  if (/^\.B[dfkl] /.test(line)) return '.Pp';
  return line.startsWith('.') ? line.replace(/ Xo$/, '').replace(/^\.It /, '.Pp\n.No ') : line;
}

/** With the term before it lost, a term would be read as the next line of a paragraph. */
function separateTerms(lines: string[]): string[] {
  const isTerm = (line = ''): boolean => /\S::$/.test(line);
  return lines.flatMap((line, index) =>
    isTerm(line) && !isTerm(lines[index - 1]) ? ['', line] : line,
  );
}

/** The summary is the first thing on every page, so the heading above it can only be NAME. */
function mendAsciidoc(lines: string[]): string[] {
  const summary = lines.slice(0, 12).findIndex((line) => nameInSummary(line));
  const name = nameInSummary(lines[summary] ?? '');
  if (!name) return separateTerms(lines);
  const title = lines.slice(0, summary).find((line) => /^(?:= )?\S+\(\d\w*\)$/.test(line));
  const blank = lines.findIndex((line, index) => index > summary && isBlank(line));
  const end = blank < 0 ? lines.length : blank;
  return [
    `= ${title?.replace(/^= /, '') ?? name}`,
    '',
    '== NAME',
    ...lines.slice(summary, end),
    '',
    `== ${LOST_HEADING}`,
    ...separateTerms(lines.slice(end)),
  ];
}

export function repairSource(lines: string[]): Peeled | undefined {
  if (opensHtml(lines[0] ?? '')) return { lines: escapeLiteralTags(lines.join('\n')).split('\n') };
  const isAsciidoc = lines[0]?.startsWith('= ') || lines[1]?.startsWith('===');
  if (!isAsciidoc || lines.some((line) => /^[ \t]+\S/.test(line))) return undefined;
  return { lines: indentExamples(lines) };
}

/** The break swallowed any space, so one is put back except where none is ever written. */
function needsSpace(before: string, after: string): boolean {
  if (/^(?:<\/|[’”),.;:\]])/.test(after)) return false;
  if (/(?:[([/#‘“]|\S-)$/.test(before)) return false;
  if (/^\d/.test(after)) return !/\d[.:]$/.test(before);
  if (after.startsWith('>')) return after.startsWith('>>') && !before.endsWith('>');
  if (before.endsWith('=')) return before.endsWith(' =');
  if (before.endsWith('xml:')) return false;
  // After an opening tag, but not after a closing one.
  const tag = before.endsWith('>') ? before.lastIndexOf('<') : -1;
  return tag < 0 || before[tag + 1] === '/';
}

export function joinFragments(pieces: string[]): string {
  return pieces
    .map((piece, index) => {
      const before = pieces[index - 1]?.slice(-40);
      return before !== undefined && needsSpace(before, piece) ? ` ${piece}` : piece;
    })
    .join('');
}
