// Finds the fields that have some of a query, and measures how much of it they have.
import type { Intent } from './intent.ts';
import { FIELDS } from './records.ts';
import type { Term } from './terms.ts';
import { FIELD_WEIGHTS, SUITED, WEIGHTS } from './weights.ts';
import type { Field, WordTable } from './word-table.ts';

/** A field that has some of the query. */
export interface Found extends Field {
  /** For each term, from 0 to 1. */
  has: number[];
  /** The share of the field that was asked for. */
  precision: number;
  /** What a word counts for here. */
  weight: number;
}

/** The fields of one page that have some of the query. */
export interface FoundPage {
  all: Found[];
  /** The title, the summary and the keywords. */
  head: Found[];
  title: Found | undefined;
  passages: Map<number | undefined, Found[]>;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const saturate = (weight: number, dilution = 0): number =>
  weight / (weight + WEIGHTS.saturation + dilution);

export const uses = (group: Found[], term: number): number =>
  group.reduce((total, { has, weight }) => total + (has[term] ?? 0) * weight, 0);

/** By each page's path. */
export function findPages(terms: Term[], table: WordTable, intent: Intent): Map<string, FoundPage> {
  const pages = new Map<string, FoundPage>();
  for (const field of findFields(terms, table, intent)) {
    const { path, passage, kind } = field;
    const page: FoundPage = pages.get(path) ?? {
      all: [],
      head: [],
      title: undefined,
      passages: new Map(),
    };
    pages.set(path, page);
    page.all.push(field);
    if (kind === FIELDS.title) page.title = field;
    if (passage === undefined) page.head.push(field);
    else if (!page.passages.get(passage)?.push(field)) page.passages.set(passage, [field]);
  }
  return pages;
}

function findFields(terms: Term[], table: WordTable, intent: Intent): Found[] {
  const found = new Map<Field, Found>();
  terms.forEach(({ word, standIns }, term) => {
    for (const form of [word, ...standIns]) {
      const { fields, spread } = table.placesOf(form);
      const share = form === word ? 1 : WEIGHTS.standIn;
      const mass = share * table.rarity(spread);
      for (const field of fields) {
        const one = found.get(field) ?? {
          kind: field.kind,
          path: field.path,
          passage: field.passage,
          opening: field.opening,
          mass: field.mass,
          has: terms.map(() => 0),
          precision: 0,
          weight: (FIELD_WEIGHTS[field.kind] ?? 0) * (SUITED[intent][field.opening] ?? 1),
        };
        if (one.has[term]) continue;
        one.has[term] = share;
        one.precision = Math.min(1, one.precision + mass / field.mass);
        found.set(field, one);
      }
    }
  });
  return [...found.values()];
}

export class Coverage {
  readonly #terms: Term[];
  readonly #total: number;

  constructor(terms: Term[]) {
    this.#terms = terms;
    this.#total = sum(terms.map(({ worth }) => worth));
  }

  /** The mean of a value over the terms, in which a rare one counts for more. */
  share(valueOf: (term: number) => number): number {
    const add = (total: number, { worth }: Term, term: number): number =>
      total + worth * valueOf(term);
    return this.#terms.reduce(add, 0) / this.#total;
  }

  /** 1 where one field says all of the query and nothing else. */
  fit(group: Found[]): number {
    // Squared, so that a keyword settles a short question but not a long one that has it in passing.
    const fitOf = ({ weight, has, precision }: Found): number =>
      Math.min(1, weight) * this.share((term) => has[term] ?? 0) ** 2 * precision ** 0.75;
    return Math.max(0, ...group.map(fitOf));
  }
}
