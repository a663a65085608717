// Compares two texts word by word. Line breaks and markup do not count, but each sign in code does.
import { diffArrays } from 'diff';

/** A paragraph, or some other block, as plain text. */
export interface Line {
  text: string;
  kind?: 'heading' | 'term';
  anchor?: string;
  /** Where the text is code. */
  code?: [start: number, end: number][];
}

export interface Word {
  text: string;
  change?: 'del' | 'ins';
}

export interface Paragraph {
  /** The newer text's, unless only the older has any of these words. */
  line: Line;
  words: Word[];
}

interface Token extends Word {
  key: string;
  /** As it would be typed, and the parts of that which are code. */
  typed: string;
  code: string[];
  line: Line;
  isFirst: boolean;
  isLast: boolean;
}

/** Time grows with the square of this. Texts that differ by more are shown as replaced whole. */
const MOST_EDITS = 3000;
/** What a formatter prints for the signs on a keyboard. */
const TYPOGRAPHY: [RegExp, string][] = [
  [/\p{Cf}/gu, ''],
  [/[‘’´]/g, "'"],
  [/[“”]/g, '"'],
  [/[—–]/g, '--'],
  [/[‐‑−]/g, '-'],
  [/→/g, '->'],
  [/⇒/g, '=>'],
];
/** Each format writes these in its own way, and an author may put markup in place of quotes. */
const MARKUP: [RegExp, string][] = [
  [/['"`]/g, ''],
  [/^-+$/, '-'],
  // Markup that was printed as it stands: +name+, and git-log[1] for git-log(1).
  [/^([+*])(.+)\1(?=\W*$)/, '$2'],
  [/([a-z]{3})\[(\d)\](?=\W*$)/, '$1($2)'],
];

const respelled = (word: string, rules: [RegExp, string][]): string =>
  rules.reduce((done, [from, to]) => done.replace(from, to), word);
const typedAs = (word: string): string => respelled(word, TYPOGRAPHY).normalize('NFKC');

/** What either has as code, the other has sign for sign, though its format may not mark code. */
const isSame = (a: Token, b: Token): boolean =>
  a.key === b.key &&
  a.code.every((part) => b.typed.includes(part)) &&
  b.code.every((part) => a.typed.includes(part));

const areSame = (a: Token[], b: Token[]): boolean =>
  a.length === b.length && a.every((token, index) => isSame(token, b[index] as Token));

export const isChanged = ({ words }: Paragraph): boolean => words.some(({ change }) => change);

/** Equal for two texts in which `diffWords` finds no change, and for those that differ only in code's signs. */
export function wordsOf(lines: Line[]): string {
  return lines.flatMap((line) => tokensOf(line).map(({ key }) => key)).join(' ');
}

/** Whether `diffWords` would find no change. */
export function haveSameWords(before: Line[], after: Line[]): boolean {
  return areSame(before.flatMap(tokensOf), after.flatMap(tokensOf));
}

export function diffWords(before: Line[], after: Line[]): Paragraph[] {
  const [older, newer] = [before, after].map((lines) => lines.map(tokensOf)) as [
    Token[][],
    Token[][],
  ];
  // Whole lines first, which leaves few words to compare.
  const runs: Token[][] = [];
  let [removed, added]: [Token[], Token[]] = [[], []];
  const endRun = (): void => {
    runs.push(diffTokens(removed, added));
    [removed, added] = [[], []];
  };
  for (const part of diffArrays([...older], [...newer], { comparator: areSame })) {
    const was = part.added ? [] : older.splice(0, part.count).flat();
    const is = part.removed ? [] : newer.splice(0, part.count).flat();
    if (part.removed) removed = removed.concat(was);
    else if (part.added) added = added.concat(is);
    else {
      endRun();
      runs.push(is);
    }
  }
  endRun();
  return paragraphsOf(runs.flat());
}

function tokensOf(line: Line): Token[] {
  // A dash has spaces around it in some formats only.
  const words = Array.from(line.text.matchAll(/—|[^\s—]+/g));
  return (
    words
      .map(({ 0: text, index: at }) => {
        // Terms that share a definition have a line each, or commas between them.
        const bare = line.kind === 'term' ? text.replace(/,$/, '') : text;
        const typed = typedAs(bare);
        const code = (line.code ?? [])
          .filter(([start, end]) => start < at + bare.length && end > at)
          .map(([start, end]) => typedAs(bare.slice(Math.max(0, start - at), end - at)));
        return { text, line, typed, code, key: respelled(typed, MARKUP) };
      })
      // A lone quotation mark is markup, but two are an empty string.
      .filter(({ key, typed }) => key || /^(['"])\1$/.test(typed))
      .map((token, index, all) => ({
        ...token,
        isFirst: index === 0,
        isLast: index === all.length - 1,
      }))
  );
}

function diffTokens(removed: Token[], added: Token[]): Token[] {
  const mark = (tokens: Token[], change: Word['change']): Token[] =>
    tokens.map((token) => ({ ...token, change }));
  const parts = diffArrays(removed, added, {
    comparator: isSame,
    maxEditLength: MOST_EDITS,
  });
  if (!parts) return [...mark(removed, 'del'), ...mark(added, 'ins')];
  // Of two equal words, the library gives the newer.
  return parts.flatMap((part) =>
    mark(part.value, part.added ? 'ins' : part.removed ? 'del' : undefined),
  );
}

function paragraphsOf(tokens: Token[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let isAllRemoved = false;
  for (const [index, { text, change, line, isFirst }] of tokens.entries()) {
    let paragraph = paragraphs.at(-1);
    // Where a line's first words were replaced, the old ones have already opened its paragraph.
    const isOpened = isAllRemoved && change !== 'del' && !tokens[index - 1]?.isLast;
    if (!paragraph || (isFirst && !isOpened)) {
      paragraphs.push((paragraph = { line, words: [] }));
      isAllRemoved = true;
    }
    if (isAllRemoved && change !== 'del') [paragraph.line, isAllRemoved] = [line, false];
    paragraph.words.push({ text, change });
  }
  return paragraphs;
}
