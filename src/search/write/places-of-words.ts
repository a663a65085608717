// Finds the fields that have each word. A first hit waits for these, so idle ones are left out.
import type { FIELDS } from '../rank/records.ts';
import { compounds, stems, symbols } from '../rank/words.ts';

export type Field = [kind: keyof typeof FIELDS, text: string];

interface ReadField {
  kind: Field[0];
  words: string[];
}

/** Anything longer is a hash or a path. */
const LONGEST_WORD = 24;
/** In running text, a word that a larger share of the pages has tells none of them apart. */
const WIDEST_SHARE = 0.45;

/** The fields are numbered through all the pages. */
export function placesOfWords(fieldsByPage: Field[][]): Map<string, number[]> {
  const pages = fieldsByPage.map((fields) => withoutRepeatsInCode(fields.map(read)));
  const everywhere = widespreadWords(pages);
  const places = new Map<string, number[]>();
  pages.flat().forEach(({ kind, words }, place) => {
    for (const word of words) {
      if ((kind === 'prose' || kind === 'code') && everywhere.has(word)) continue;
      if (!places.get(word)?.push(place)) places.set(word, [place]);
    }
  });
  return places;
}

function read([kind, text]: Field): ReadField {
  const words = [...stems(text), ...symbols(text), ...(kind === 'code' ? [] : compounds(text))];
  return { kind, words: [...new Set(words)].filter((word) => word.length <= LONGEST_WORD) };
}

function withoutRepeatsInCode(page: ReadField[]): ReadField[] {
  const said = new Set(page.flatMap(({ kind, words }) => (kind === 'code' ? [] : words)));
  return page.map(({ kind, words }) => ({
    kind,
    words: kind === 'code' ? words.filter((word) => !said.has(word)) : words,
  }));
}

function widespreadWords(pages: ReadField[][]): Set<string> {
  const counts = new Map<string, number>();
  for (const page of pages) {
    for (const word of new Set(page.flatMap(({ words }) => words)))
      counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const most = WIDEST_SHARE * pages.length;
  return new Set([...counts].flatMap(([word, count]) => (count > most ? [word] : [])));
}
