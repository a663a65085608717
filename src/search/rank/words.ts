// Cuts text into the words and keys that the index holds. The build and the browser share it.
import { stemmer } from 'stemmer';
import { FILLER, PHRASES, SAME_WORDS } from './vocabulary.ts';

const SPELLINGS = new Map(
  SAME_WORDS.flatMap((line) => line.split(' ').map((word, _, all) => [word, all[0]] as const)),
);

export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A name with all that people type differently taken out: sigil, case, spaces and punctuation. */
export function nameKey(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}]/gu, '') || name.trim();
}

/** The words as they were typed, in lower case and without filler. */
export function plainWords(text: string): string[] {
  return (fold(text).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLER.has(word));
}

export function stem(word: string): string {
  return stemmer(SPELLINGS.get(word) ?? word);
}

export function stems(text: string): string[] {
  const rephrased = PHRASES.reduce((sofar, [from, to]) => sofar.replace(from, to), fold(text));
  return plainWords(rephrased).map(stem);
}

/** `mod_perl` and `safe.directory` say more whole than their parts do. */
export function compounds(text: string): string[] {
  return (fold(text).match(/[a-z][a-z\d]*(?:[._-][a-z\d]+)+/g) ?? []).map(nameKey);
}

/** Perl's punctuation variables and operators, such as `$!` and `=~`, which have no word in them. */
export const SYMBOL = /[$@%][!@_/&?|](?!\w)|[=!]~|=>|[/|]{2}=|#!/g;

export function symbols(text: string): string[] {
  return text.match(SYMBOL) ?? [];
}

/** A pattern for any word of a list. */
export function anyOf(words: string): string {
  return words.split(/\s+/).join('|');
}

export function wordOf(words: string): RegExp {
  return new RegExp(`\\b(?:${anyOf(words)})\\b`);
}

/** A name without its argument or section: `--output=<file>` and `fopen(3)` are typed without. */
export function shortForm(name: string): string {
  return name.slice(0, name.search(/[^-\s][=([<\s]/) + 1) || name;
}

export function backwards(key: string): string {
  return [...key].reverse().join('');
}
