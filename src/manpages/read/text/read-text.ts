// Reads a manpage that has been rendered to text, by man or by a web site.
import { visit } from 'unist-util-visit';
import type { Draft } from '../model.ts';
import { restoreEscapes } from '../repair/leftover-markup.ts';
import {
  crowdedHeader,
  headingText,
  isBlank,
  isNameHeading,
  man2htmlHeader,
  nameInWrappedSummary,
  runningHeader,
} from '../unwrap/landmarks.ts';
import { isUpperCase, looksLikeCode, measure } from './lines.ts';
import { readFlat } from './read-flat.ts';
import { readIndented } from './read-indented.ts';

/** Enough of a page to tell what it is. */
const OPENING_LENGTH = 100_000;

function filledLines(lines: string[]): string[] {
  return lines.filter((line) => !isBlank(line));
}

function isIndented(filled: string[]): boolean {
  if (filled.slice(0, 3).some((line) => man2htmlHeader(line))) return false;
  const opening = filled.slice(0, 12);
  return opening.filter((line) => /^(?: |\xa0[ \xa0]{2})/.test(line)).length >= opening.length / 4;
}

/** All that is left of a page without its header and headings: a summary, then indented prose. */
function isHeadlessPage(filled: string[], text: string): boolean {
  const indented = filled.filter((line) => measure(line).indent > 1).length;
  const refersToPages = /[\w.-]{2}\([1-9][a-z]{0,4}\)(?:[,.\s]|$)/.test(text);
  const hasSynopsis = filled.slice(1, 8).some((line) => /^ +(?:#include <|\S+ \[)/.test(line));
  return (
    filled.length >= 5 && indented >= (filled.length - 1) * 0.9 && (refersToPages || hasSynopsis)
  );
}

export function looksLikeManpageText(text: string): boolean {
  const filled = filledLines(plainLines(text.slice(0, OPENING_LENGTH)));
  const [first = ''] = filled;
  if (filled.slice(0, 2).some((line) => man2htmlHeader(line))) return filled.length > 3;
  if (runningHeader(first)) return filled.length > 2;
  const name = filled.slice(0, 5).findIndex(isNameHeading);
  if (name < 0)
    return nameInWrappedSummary(filled, 0) !== undefined && isHeadlessPage(filled, text);
  if (name > 0 && crowdedHeader(first) && filled[name + 1]?.startsWith(' ')) return true;
  if (filled.slice(0, name).some(looksLikeCode)) return false;
  const hasSections = filled.slice(name + 2).some((line) => isUpperCase(headingText(line)));
  return hasSections && nameInWrappedSummary(filled, name + 1) !== undefined;
}

export function readText(text: string): Draft {
  const lines = plainLines(text);
  const draft = isIndented(filledLines(lines))
    ? // A web page or a mail may have made its spaces unbreakable.
      readIndented(lines.map((line) => line.replaceAll('\xa0', ' ')))
    : readFlat(lines);
  // After the layout is read, since a repair changes the length of its line.
  visit(draft.body, 'text', (node) => {
    node.value = restoreEscapes(node.value);
  });
  return draft;
}

const TAB_WIDTH = 8;
/** Colours and hyperlinks. Node's own stripper takes quadratic time over unfinished ones. */
// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /\u001b(?:\[[\d;?]*[A-Za-z]|\][^\u001b\u0007]*(?:\u0007|\u001b\\)|\(B)?/g;

function withoutOverstrikes(line: string): string {
  if (!line.includes('\b')) return line;
  const cells: string[] = [];
  let struck: string | undefined;
  for (const character of line) {
    if (character === '\b') {
      struck = cells.pop();
      continue;
    }
    // Underlining may come before its letter or after it.
    cells.push(character === '_' && struck ? struck : character);
    struck = undefined;
  }
  return cells.join('');
}

function withoutTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line
    .split('\t')
    .reduce((done, part) => done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + part);
}

function plainLines(text: string): string[] {
  return text.split('\n').map((line) => {
    const bare = line.replace(TERMINAL_CODE, '');
    return withoutTabs(withoutOverstrikes(bare.replaceAll('\f', '')));
  });
}
