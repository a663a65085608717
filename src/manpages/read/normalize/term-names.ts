// Finds the names in a term's line: `-o <file>, --output=<file>` names `-o` and `--output`.
import type { ElementContent } from 'hast';
import { element, isTag, text } from '../../../markup/nodes.ts';
import { leadsOn } from '../text/lines.ts';
import { plainText } from '../tree.ts';

const MAX_LINE = 2000;
/** "(1)", "[a]", "2.", "iv)" and bullets number a list; they name nothing. */
const LIST_MARKER =
  /^(?:[([](?:\d[\d.]*[a-z]?|[a-z]|[ivx]+)[)\]]|(?:\d+|[A-Za-z]|[ivx]+|[IVX]+)[.)]|[•·∙◦–—])$/;
const OPTION = /^(?:--?|\+)(?:\[no-?\])?(?:[\p{L}\p{N}][\p{L}\p{N}_.+-]*|[^\s[<(=-](?=$|[\s[<]))/u;
const NEGATABLE = /^(--?)\[(no-?)\](.+)$/;
const FUNCTION = /^(?:\w+[ *]+)*([A-Za-z_][\w:]*)\((?!\d\w*\)|\)).+[),];?$/;
/** Has a sigil, an underscore or a dot inside, is a path, or is in capitals. */
const IDENTIFIER = /^(?:[$@%/]\S+|\S*\w[_.]\S*[\w>*]|_\w+|[A-Z][A-Z\d_]{2,})$/;
const ARGUMENT = /\||^\S?[<[{]/;
const C_TYPE = /^(?:const|unsigned|struct|union|enum|void|char|short|int|long|float|double)$/;
const SMALL_WORD = /^(?:an?|the|if|for|in|see)\b(?!-)/;
const OPENING = '([{<';
const CLOSING = ')]}>';

/** Whether a paragraph that comes before an indent is its term, and not a sentence leading in. */
export function looksLikeTerm(line: string): boolean {
  if (line.length > MAX_LINE || leadsOn(line)) return false;
  const words = line.match(/(?<=^|\s)\p{L}+(?=[.:]?(?:\s|$))/gu)?.length ?? 0;
  if (/[\p{L})"”][.:]$|[,;]$/u.test(line)) return words === 0 && !line.endsWith('):');
  return words <= 8 || /^[-<[]|\?$/.test(line);
}

/** Each name, and the phrase that it was cut from: `keep-warm` from `keep-warm on|off`. */
export function namesInLabel(label: ElementContent[]): { name: string; phrase: string }[] {
  const phrases = termNames(withPlaceholders(label));
  const leads = phrases.some((phrase) => phrase.includes(' ')) ? commandsIn(label) : [];
  const isPlain = label.every(({ type }) => type === 'text');
  return phrases.map((phrase) => ({ name: withoutArguments(phrase, leads, isPlain), phrase }));
}

/** Italics after one bold word are its argument: **-I***dir* is read as `-I<dir>`. */
function withPlaceholders(nodes: ElementContent[]): string {
  const marked = nodes.map((node, index) => {
    if (!isTag(node, 'i')) return node;
    const lead = nodes.slice(Math.max(0, index - 2), index);
    const bold = lead.findLastIndex((part) => isTag(part, 'b'));
    const before = bold < 0 ? '' : plainText([...lead.slice(bold), text('<')]);
    return /^(?:-[\w-]+ ?|[\w.-]+ )<$/.test(before)
      ? element('i', [text('<'), node, text('>')])
      : node;
  });
  return plainText(marked);
}

/** What opens each row, where it is a command in bold or has italics after it. Marks stand for fonts. */
function commandsIn(label: ElementContent[]): string[] {
  const fonts = label.map((node) => {
    if (isTag(node, 'b') || isTag(node, 'code')) return `\v${plainText([node])}\f`;
    if (isTag(node, 'br')) return '\n';
    return node.type === 'text' ? node.value : `\t${plainText([node])}`;
  });
  const rows = fonts.join('').replace(/\f[ \xa0]?\v/g, ' ');
  const bold = Array.from(rows.matchAll(/^\v([^\f]+)\f[ \xa0]?(\t?)/gm)).flatMap(
    ([, lead = '', italic]) => (italic || /^[a-z]/.test(lead) ? lead : []),
  );
  const plain = rows.match(/^[a-z][\w-]*(?= \t)/gm) ?? [];
  return [...bold, ...plain.filter((word) => !SMALL_WORD.test(word))];
}

function withoutArguments(phrase: string, leads: string[], isPlain: boolean): string {
  // Empty brackets mark an array: `alias[] name`.
  const [first = '', ...rest] = phrase.split(' ');
  if (/^[\w-]+\[\]$/.test(first) && rest.length > 0) return first.slice(0, -2);
  if (!/^[\p{L}_.:@$\\][\p{L}\d_.:+-]*$/u.test(first) || C_TYPE.test(first)) return phrase;
  const lead = leads.find((words) => phrase.startsWith(`${words} `));
  const words = (lead ?? phrase).split(' ');
  const choice = words.findIndex((word, at) => at > 0 && ARGUMENT.test(word));
  if (choice > 0 && (lead || !/^\p{Lu}\p{Ll}*$/u.test(first)))
    return words.slice(0, words[choice] === '|' ? Math.max(1, choice - 1) : choice).join(' ');
  // Without fonts, `rename-window new-name` is told from a phrase only by its hyphens.
  const isCommand =
    /^[a-z]+[-_]/.test(first) &&
    ((isPlain && rest.length === 1) ||
      rest.every((word) => /^[a-z]+-[a-z]|^[A-Z_]{2,}$/.test(word)));
  // Capitals are placeholders too: `stop UNIT...`.
  const hasPlaceholders =
    isPlain &&
    /^[a-z][a-z-]+$/.test(first) &&
    !SMALL_WORD.test(first) &&
    [rest[0], rest.at(-1)].every((word = '') => /^[A-Z_]{3,}(?:\.{3})?,?$/.test(word));
  return lead ?? (isCommand || hasPlaceholders ? first : phrase);
}

export function termNames(line: string): string[] {
  if (LIST_MARKER.test(line)) return [];
  const names = line
    .slice(0, MAX_LINE)
    .replace(/^\(\d+\)\s+/, '')
    .split('\n')
    .flatMap((row) =>
      alternatives(row.replace(/\s+/g, ' ').replace(/[‐‑−]/g, '-').replaceAll('…', '...').trim()),
    )
    .flatMap(namesOf);
  return [...new Set(names)].filter(Boolean);
}

/** Splits a row that lists names, and leaves a phrase whole. */
function alternatives(row: string): string[] {
  const parts = splitOutsideBrackets(row.replace(/,? e\.g\. .*/, ''));
  if (FUNCTION.test(row) && parts.length === 1) return [row];
  if (OPTION.test(row)) return parts.filter((part) => /^[-+]/.test(part));
  return parts.every((part) => !namesOf(part)[0]?.includes(' ')) ? parts : [row];
}

function splitOutsideBrackets(row: string): string[] {
  const separator = /,? (?:or|and|\||\/) |, |[,|](?=-)|(?<=^-[\w-]+)\/(?=-)|(?<=^-\w) (?=--\w)|,$/y;
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (let index = 1; index < row.length; index++) {
    const previous = row.charAt(index - 1);
    if (OPENING.includes(previous)) depth++;
    else if (CLOSING.includes(previous) && depth > 0) depth--;
    separator.lastIndex = index;
    if (depth > 0 || index <= start || !separator.test(row)) continue;
    parts.push(row.slice(start, index));
    start = separator.lastIndex;
  }
  return [...parts, row.slice(start)].filter(Boolean);
}

function namesOf(part: string): string[] {
  // POSIX puts error codes in brackets, and pod2man puts code in quotes.
  const bare = part
    .replace(/^\[([A-Z\d_]+|-[\w-]+)\]$/, '$1')
    .replace(/^["“'‘]([^"“”'‘’]+)["”'’](?=[ /]|$)(?:\/.*)?/, '$1');
  const option = OPTION.exec(bare)?.[0].replace(/(?<=\w)\.+$/, '');
  if (option) {
    const [, dashes, negation, rest] = NEGATABLE.exec(option) ?? [];
    const ending = /^\[(-[a-z-]+)\]/.exec(bare.slice(option.length))?.[1];
    if (ending) return [option, option + ending];
    return rest ? [`${dashes}${rest}`, `${dashes}${negation}${rest}`] : [option];
  }
  const called = FUNCTION.exec(bare)?.[1];
  if (called) return [called];
  const head = bare.replace(
    /(?<=\S)(?: [([<].*| --?\w.*| %[a-z]+\b.*|(?<=\w)(?:\[?=| = ).*|(?<=\w):(?: .*)?$)/,
    '',
  );
  const [word = ''] = head.split(' ');
  const rest = head.slice(word.length + 1);
  // "FOO_BAR value" names FOO_BAR, but "TLS versions" is a phrase.
  const isNamed =
    IDENTIFIER.test(word) && (/[^A-Z\d]/.test(word) || !/^[a-z]+\b|^[A-Z]+$/.test(rest));
  return [isNamed ? word : head];
}
