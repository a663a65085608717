// Unpacks the index of words: the fields that have each word, and how rare it is.
import { unpack } from './postings.ts';
import { FIELDS, OPENINGS, type WordIndex } from './records.ts';
import { WEIGHTS } from './weights.ts';

export interface Field {
  kind: string;
  path: string;
  /** None for the title, the summary and the page's own keywords. */
  passage: number | undefined;
  /** The kind of its passage's first field. */
  opening: string;
  /** The rarity of all its words together. */
  mass: number;
}

export interface WordPlaces {
  fields: Field[];
  /** On how many pages it is. */
  spread: number;
}

/** Added to every spread, since a word on one page says little more than a word on three. */
const SMOOTHING = 4;

/** The fields are in the order of their pages. */
function spreadOf(fields: Field[]): number {
  let [spread, onPage] = [0, 0];
  fields.forEach(({ path, passage, kind }, at) => {
    const isSubject = passage === undefined || kind === FIELDS.keyword;
    onPage = Math.max(onPage, isSubject ? 1 : WEIGHTS.inPassing);
    if (path === fields[at + 1]?.path) return;
    spread += onPage;
    onPage = 0;
  });
  return spread;
}

export class WordTable {
  readonly #words = new Map<string, WordPlaces>();
  readonly #pageCount: number;
  readonly #lengths = new Map<string, number>();

  constructor({ pages, vocabulary, postings }: WordIndex) {
    this.#pageCount = pages.length;
    const all = pages.flatMap(([path, kinds]) => {
      let passage: number | undefined;
      let opening = '';
      return [...kinds].map((kind): Field => {
        if (OPENINGS.includes(kind)) [passage, opening] = [(passage ?? -1) + 1, kind];
        return { kind, path, passage, opening, mass: 0 };
      });
    });
    const lists = postings.split(' ');
    vocabulary.split(' ').forEach((word, number) => {
      const fields = unpack(lists[number] ?? '').map((place) => all[place] as Field);
      const spread = spreadOf(fields);
      const rarity = this.rarity(spread);
      for (const field of fields) {
        field.mass += rarity;
        this.#lengths.set(field.path, this.lengthOf(field.path) + 1);
      }
      this.#words.set(word, { fields, spread });
    });
  }

  has(word: string): boolean {
    return this.#words.has(word);
  }

  all(): string[] {
    return [...this.#words.keys()];
  }

  placesOf(word: string): WordPlaces {
    return this.#words.get(word) ?? { fields: [], spread: 0 };
  }

  /** How many words a page has, each counted once in a field. */
  lengthOf(path: string): number {
    return this.#lengths.get(path) ?? 0;
  }

  rarity(spread: number): number {
    return Math.log(1 + this.#pageCount / (SMOOTHING + spread));
  }
}
