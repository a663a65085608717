// Reads a question as terms: for each word, how much it says and the indexed words that count for it.
import { editDistance } from '../../input/edit-distance.ts';
import { COMMON_WORDS, RELATED_WORDS } from './vocabulary.ts';
import { WEIGHTS } from './weights.ts';
import type { WordTable } from './word-table.ts';
import { compounds, plainWords, stem, stems, symbols } from './words.ts';

export interface Term {
  word: string;
  standIns: string[];
  worth: number;
}

const MOST_TERMS = 40;
const COMMON = new Set(stems(COMMON_WORDS));
const RELATED = RELATED_WORDS.map((line) => line.split(' ').map(stem));

export function termsOf(query: string, table: WordTable): Term[] {
  // A number is a version, a port or a count, unless the reference uses it, as it does a status.
  const words = stems(withKnownParts(query, table)).filter(
    (word) => table.has(word) || !/^v?\d+$/.test(word),
  );
  const whole = [...compounds(query), ...symbols(query)].filter((word) => table.has(word));
  const pairs = neighbours(query).filter(({ joined }) => table.has(joined));
  return [...new Set([...words, ...whole])].slice(0, MOST_TERMS).map((word) => {
    const standIns = [
      ...standInsFor(word, table, word === words.at(-1)),
      ...pairs.filter(({ parts }) => parts.includes(word)).map(({ joined }) => joined),
    ].filter((other) => !words.includes(other));
    // A word that is rare only because the reference prefers another says no more than that one.
    const widest = Math.max(0, ...standIns.map((other) => table.placesOf(other).spread));
    const rarity = table.rarity(table.placesOf(word).spread + WEIGHTS.standIn * widest);
    const worth = rarity ** WEIGHTS.rarity * (COMMON.has(word) ? WEIGHTS.common : 1);
    return { word, standIns, worth };
  });
}

/** Each two neighbours as one word, since the reference may write "style sheet" so. */
function neighbours(query: string): { parts: string[]; joined: string }[] {
  const words = plainWords(query);
  return words.slice(1).map((_, first) => {
    const pair = words.slice(first, first + 2);
    return { parts: pair.map(stem), joined: stem(pair.join('')) };
  });
}

/** Cuts a word that the reference lacks, such as "webserver", into two that it has. */
function withKnownParts(query: string, table: WordTable): string {
  const isKnown = (word: string): boolean => stems(word).every((one) => table.has(one));
  return query.replace(/\b[a-z]{7,24}\b/gi, (word) => {
    if (isKnown(word) || standInsFor(stem(word.toLowerCase()), table, true).length > 0) return word;
    for (let cut = 3; cut <= word.length - 4; cut++) {
      const parts = [word.slice(0, cut), word.slice(cut)];
      if (parts.every((part) => table.has(stem(part.toLowerCase())))) return parts.join(' ');
    }
    return word;
  });
}

/** The last word may be only the start of one. */
function standInsFor(word: string, table: WordTable, isLast: boolean): string[] {
  const related = new Set(RELATED.filter((group) => group.includes(word)).flat());
  if (related.delete(word) || table.has(word)) return [...related];
  return table
    .all()
    .filter(
      (known) =>
        (isLast && word.length > 2 && known.startsWith(word)) ||
        (word.length > 4 && known[0] === word[0] && editDistance(word, known, 1) <= 1),
    );
}
