// Recognizes the start of a list item in indented text: a term or a bullet, with text hanging from it.
import {
  endsSentence,
  leadsOn,
  looksLikeCode,
  looksLikeName,
  looksLikeProse,
  wraps,
  type Line,
} from './lines.ts';

export interface Tag {
  kind: 'term' | 'bullet';
  /** Each label is one line, or several where it wraps. */
  labels: Line[][];
  /** The start of the item's text, where that shares the label's line. */
  rest?: Line;
  /** The index of the first line after the labels. */
  next: number;
}

export interface Surroundings {
  width: number;
  /** Where the text of the item before this one starts. */
  column: number | undefined;
  /** Every column at which a line of this text starts. */
  indents: Set<number>;
  /** Lines are missing, so a blank one may stand for another term. */
  damaged: boolean;
}

/** Plain words before a colon, such as "For example:", introduce what follows. */
const LEAD_IN = /^(?:[A-Z][a-z]+|e\.g\.|or|and)(?:,? +[a-z.]+)*:$/;
/** After a name, these show that it is the subject of a sentence. */
const GOES_ON = /^(?:is|are|was|has|can|may|must|will|does|and|or) |^[-=<[|]/;
const MOST_LABELS = 12;
/** How far the man macros indent a tagged paragraph unless told otherwise. */
const USUAL_HANG = 7;

function split(line: Line, at: number, index: number, kind: Tag['kind']): Tag {
  return {
    kind,
    labels: [[{ indent: line.indent, text: line.text.slice(0, at).trimEnd() }]],
    rest: { indent: line.indent + at, text: line.text.slice(at) },
    next: index + 1,
  };
}

function findBullet(line: Line, next: Line | undefined, index: number): Tag | undefined {
  const [mark, number] =
    /^(?:[•·∙o*+-]|\+o|(\d{1,3}\.|\(?\d{1,3}\)|\([a-z]\)|\[\d{1,2}\])) +(?=\S)/.exec(line.text) ??
    [];
  if (!mark) return undefined;
  const hangs = next?.text && next.indent === line.indent + mark.length;
  const certain = hangs || mark.endsWith('  ') || /^[•·∙]/.test(mark) || (number && !next?.text);
  return certain ? split(line, mark.length, index, number ? 'term' : 'bullet') : undefined;
}

/** `EINTR  The call was interrupted.` */
function findTermInLine(lines: Line[], index: number, around: Surroundings): Tag | undefined {
  const line = lines[index];
  const next = lines[index + 1];
  if (!line) return undefined;
  const { text, indent } = line;
  const startsWord = (at: number): boolean => text[at - 1] === ' ' && /\S/.test(text[at] ?? '');
  const wide = (at: number): boolean => text[at - 2] === ' ';
  const wrapped = wraps(line, next, around.width);

  if (next?.text && next.indent > indent) {
    const at = next.indent - indent;
    if (!startsWord(at)) {
      // mdoc may wrap a table's cell to a column further in.
      const cell = (around.column ?? 0) - indent;
      const isRow = wrapped && cell < at && startsWord(cell) && wide(cell) && wide(cell - 1);
      const row = { indent, text: `${text} ${next.text}` };
      return isRow ? split(row, cell, index + 1, 'term') : undefined;
    }
    // A long label on its own line may have a word at that column by chance.
    const reads =
      wrapped && (looksLikeProse(text.slice(at)) || !/^[-[<(|]|^\S+[,(]/.test(text.slice(at)));
    if (!wide(at) && /^[A-Z][a-z]+(?: [a-z]+)* [a-z]$/.test(text.slice(0, at + 1)))
      return undefined;
    const isSentence = endsSentence(text) && indent + at === around.column && !text.endsWith('...');
    return wide(at) || reads || isSentence ? split(line, at, index, 'term') : undefined;
  }

  // With no second line to show the column, the gap or the neighbouring items must.
  const column = around.column === undefined ? undefined : around.column - indent;
  const alone = !next?.text || next.indent < indent;
  const gap = /^\S+(?: \S+){0,2} {2,}(?=\S)/.exec(text.slice(0, 40))?.[0];
  if (gap && !/\w[.:!?][)"'’”]? +$/.test(gap) && !text.slice(gap.length).includes('   ')) {
    // Justified prose has such gaps too, but its next line goes on at the margin.
    const isWide = gap.endsWith('   ');
    const goesOn = wrapped && !alone && /^[A-Za-z][a-z]+(?: {2,3}[a-z]|, )/.test(text);
    const aligned = gap.length === column && !goesOn;
    const isBrief = looksLikeName(text) || !gap.trimEnd().includes(' ');
    if (aligned || (alone && (isWide || (gap.length >= USUAL_HANG && isBrief)))) {
      return split(line, gap.length, index, 'term');
    }
    const repeated =
      next?.indent === indent &&
      next.text[gap.length - 1] === ' ' &&
      next.text[gap.length - 2] === ' ';
    const isKey = isWide && next?.text[gap.length] !== ' ' && !goesOn;
    if (repeated && (isKey || (!wrapped && looksLikeName(text))))
      return split(line, gap.length, index, 'term');
  }
  if (/^[A-Z]+ [A-Z]+ [A-Z]+ /.test(text)) return undefined;
  // A label that fills its column leaves one space. The item before may be of another list.
  const at = [column, text.indexOf(' ') + 1, USUAL_HANG].find((at = 0) => {
    const isKnown = at === column || (at > 4 && around.indents.has(indent + at));
    if (!startsWord(at) || !(alone || (at === column && !wrapped))) return false;
    const isWord = isKnown && text.indexOf(' ') === at - 1;
    const opensText = /^[A-Z]/.test(text.slice(at));
    if (looksLikeName(text))
      return opensText ? isKnown || at === USUAL_HANG : isWord && !GOES_ON.test(text.slice(at));
    const isNext = at === column && !endsSentence(text) && !GOES_ON.test(text.slice(at));
    return isWord && at > 4 && /^[a-z]\w+ /.test(text) && (opensText || isNext);
  });
  return at ? split(line, at, index, 'term') : undefined;
}

/** mdoc wraps a command's long list of arguments to the column of its text. */
function continuesSynopsis(above: Line, line: Line, width: number): boolean {
  const isOpen = above.text.lastIndexOf('[') > above.text.lastIndexOf(']');
  const hasMore = above.text.endsWith(']') && /^\[|^\S+(?: \[.*)?$/.test(line.text);
  return (isOpen || hasMore) && wraps(above, line, width) && !endsSentence(line.text);
}

/** One label or several, each on its own line, directly above indented text. */
function findTermAbove(lines: Line[], index: number, around: Surroundings): Tag | undefined {
  const indent = lines[index]?.indent ?? 0;
  const labels: Line[][] = [];
  for (let at = index; at < index + MOST_LABELS; at++) {
    const line = lines[at];
    const above = lines[at - 1];
    if (!line) return undefined;
    if (!line.text) {
      // An option may stand a blank line above its text.
      const below = lines[at + 1];
      const isOption = labels.length === 1 && /^--?\w.*(?<![.:])$|^-\w$/.test(above?.text ?? '');
      const isDefined = below && below.indent > indent && !looksLikeCode(below.text);
      return isOption && isDefined && !around.damaged
        ? { kind: 'term', labels, next: at + 1 }
        : undefined;
    }
    if (line.indent < indent) return undefined;
    if (line.indent > indent && above && continuesSynopsis(above, line, around.width)) {
      labels.at(-1)?.push(line);
      continue;
    }
    if (line.indent > indent) {
      const last = above?.text ?? '';
      const isSentence = /^[A-Z][a-z]+ .*[a-z]\.$/.test(last) && looksLikeProse(last);
      const introduces =
        /[:{]$/.test(last) &&
        (looksLikeProse(last) || looksLikeCode(line.text) || LEAD_IN.test(last));
      return introduces || isSentence || leadsOn(last)
        ? undefined
        : { kind: 'term', labels, next: at };
    }
    if (at === index || !above) {
      labels.push([line]);
      continue;
    }
    const shared = findTermInLine(lines, at, around);
    if (wraps(above, line, around.width)) {
      if (looksLikeProse(above.text)) return undefined;
      labels.at(-1)?.push(line);
    } else if (endsSentence(above.text) && above.text.includes(' ')) {
      return undefined;
    } else if (shared) {
      return { ...shared, labels: [...labels, ...shared.labels] };
    } else {
      labels.push([line]);
    }
  }
  return undefined;
}

/** A sentence with an indented first line ends at the margin, where it may look like a label. */
function endsProse(above: Line | undefined, line: Line, width: number): boolean {
  if (!above?.text || endsSentence(above.text) || !wraps(above, line, width)) return false;
  return /[\w)]\.$|^[^(]+\w\)$/.test(line.text);
}

export function findTag(lines: Line[], index: number, around: Surroundings): Tag | undefined {
  const line = lines[index];
  if (!line) return undefined;
  const bullet = findBullet(line, lines[index + 1], index);
  if (bullet) return bullet;
  const next = lines[index + 1];
  const isSynopsis =
    next && next.indent > line.indent && continuesSynopsis(line, next, around.width);
  const inLine = isSynopsis ? undefined : findTermInLine(lines, index, around);
  const tag = inLine ?? findTermAbove(lines, index, around);
  const isCode = ({ text }: Line): boolean =>
    /^(?:[$#] \w|#include|\/\*|[│┌├└])|[;{]$/.test(text) && text.length > 2;
  if (tag?.labels.flat().some(isCode)) return undefined;
  return !inLine && endsProse(lines[index - 1], line, around.width) ? undefined : tag;
}
