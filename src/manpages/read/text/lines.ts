// Lines of rendered text: their indentation and width, what they look like, and how they join.

export interface Line {
  indent: number;
  /** Without the indentation. Empty for a blank line. */
  text: string;
}

export const BLANK: Line = { indent: 0, text: '' };

export function measure(line: string): Line {
  const text = line.trim();
  return text === '' ? BLANK : { indent: line.length - line.trimStart().length, text };
}

/** The column at which the formatter broke lines. Examples and tables may run past it. */
export function findWidth(lines: Line[]): number {
  const ends = lines
    .filter(({ text }) => text !== '')
    .map(({ indent, text }) => indent + text.length)
    .sort((a, b) => a - b);
  return Math.max(58, ends[Math.floor(ends.length * 0.93)] ?? 0);
}

/** Whether the line ended only because the next word did not fit. */
export function wraps(line: Line, next: Line | undefined, width: number): boolean {
  if (!next?.text) return false;
  const space = next.text.indexOf(' ');
  const word = space < 0 ? next.text.length : space;
  return line.indent + line.text.length + 2 + word > width;
}

/** The lines as they stand, less the indentation that they share. */
export function verbatim(lines: Line[]): string {
  const margin = lines.reduce(
    (least, line) => (line.text ? Math.min(least, line.indent) : least),
    Infinity,
  );
  return lines
    .map(({ indent, text }) => (text ? ' '.repeat(indent - margin) + text : ''))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

const ENDS = 120;

export function looksLikeCode(text: string): boolean {
  const start = text.slice(0, ENDS);
  const end = text.slice(-ENDS);
  // A sign that is being explained.
  if (/^\S{1,6} {3,}[A-Z][a-z]* +[a-z]/.test(start)) return false;
  if (/^(?:[$#%] |#[a-z!]|\/[/*]|[{}])|^[│┌├└+][─-]|^│/.test(start)) return true;
  if (/^-\S/.test(start) && text.endsWith('}')) return false;
  return (
    /(?:[{}\\]|\*\/|[)\]"'\d];|=>?)$/.test(end) ||
    (end.endsWith(';') && /[=*_(]/.test(end) && !looksLikeProse(text))
  );
}

/** Several plain words in a row. */
export function looksLikeProse(text: string): boolean {
  return /(?:^| )[A-Za-z][a-z]*,? +[a-z]+,? +[a-z]+,? +[a-z]+[ ,.:]/.test(`${text.slice(0, 400)} `);
}

export function endsSentence(text: string): boolean {
  return /[.:!?][)"'’”]?$/.test(text.slice(-2));
}

const LEADS_ON =
  /^(?:and|or|but|which|where|then|will|would|is|are|becomes?|gives?)(?: [a-z]+)+$|^(?:and|or)$|[a-z],? (?:as|to|than|with|like|by|of|from|into|is|are|be|the|an|and|or|use|run|type|try|the form|following|follows|for example)$/;

/** Part of a sentence that goes on in the example below it: "which does the same as". */
export function leadsOn(text: string): boolean {
  return /^[A-Za-z][a-z]*(?:,? [a-z]|$)/.test(text) && LEADS_ON.test(text);
}

/** An option, a variable, a constant, a path or a number: hardly the first word of a sentence. */
export function looksLikeName(text: string): boolean {
  return /^(?:[-+]{1,2}[\w?#@[]|--?$|["“]\S{1,40}["”](?:,| |$)|\w+\(\)|[$@%][A-Za-z_{]|%% |[~.]?\/\w|[A-Z][A-Z\d_]+(?![a-z])|[<>=]{0,2}\s?-?\d+$)/.test(
    text,
  );
}

export function isUpperCase(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}

export type JoinLines = (lines: Line[]) => string;

const HYPHEN = '‐';
const LONGEST_WORD = 40;

const lastLetters = (text: string): string =>
  /\p{L}*$/u.exec(text.slice(-LONGEST_WORD))?.[0].toLowerCase() ?? '';
const firstLetters = (text: string): string => /^\p{L}*/u.exec(text)?.[0].toLowerCase() ?? '';
const endsInHyphen = (text: string): boolean => /[\p{L}\d][-‐]$/u.test(text.slice(-3));

/** The page's own words decide whether a hyphen at the end of a line belongs to the word. */
export function lineJoiner(page: Line[]): JoinLines {
  const words = new Set<string>();
  let hyphenWithinLines = false;
  let hyphenAtEnds = false;
  let justified = 0;
  page.forEach(({ text }, index) => {
    hyphenAtEnds ||= text.endsWith(HYPHEN);
    hyphenWithinLines ||= text.slice(0, -1).includes(HYPHEN);
    if (/[a-z] {2}[a-z]/.test(text)) justified++;
    const found = text.toLowerCase().match(/\p{L}+(?:[-‐]\p{L}+)?/gu) ?? [];
    const whole = found.slice(
      endsInHyphen(page[index - 1]?.text ?? '') ? 1 : 0,
      endsInHyphen(text) ? -1 : undefined,
    );
    for (const word of whole) words.add(word.replace(HYPHEN, '-'));
  });

  const isSoft = (before: string, after: string): boolean => {
    // groff's UTF-8 output has a hyphen of its own for the breaks that it makes.
    if (hyphenAtEnds && !hyphenWithinLines) return before.endsWith(HYPHEN);
    const head = lastLetters(before.slice(0, -1));
    const tail = firstLetters(after);
    if (head === '' || tail === '' || words.has(`${head}-${tail}`)) return false;
    if (words.has(head + tail)) return true;
    return justified > page.length / 50 && !(words.has(head) && words.has(tail));
  };

  return (lines) =>
    lines
      .map(({ text }, index) => {
        const next = lines[index + 1]?.text;
        if (next === undefined) return text;
        if (!endsInHyphen(text) || (text.endsWith('-') && /^(?:and|or) /.test(next)))
          return `${text} `;
        return isSoft(text, next) ? text.slice(0, -1) : text;
      })
      .join('')
      .replace(/ {2,}/g, ' ');
}
