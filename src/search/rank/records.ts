// What the build writes for search, and what search gives back.
import type { EntryKind } from '../../site/model.ts';

export type HitKind = EntryKind | 'term';

export type LoadJson = <Data>(path: string) => Promise<Data>;

export interface Hit {
  kind: HitKind;
  title: string;
  /** From the site's root, with an anchor where the answer is part of a page. */
  path: string;
  summary: string;
  default?: string;
  /** The page that a term is on. */
  within?: string;
  /** The part of the page that matched, which `path` leads to. */
  quote?: Omit<Passage, 'anchor'>;
}

/** One page of the reference. */
export interface ReferenceRecord extends Hit {
  /** Other names that mean this page: `owner`, or a misspelling in Git's manpage. */
  aliases: string[];
  /** How readily the page answers a question that is not a name. A variable's is 1. */
  weight: number;
  /** The pages that a setting's entry lists as related, each by its place among the records. */
  related: number[];
}

/** All that a name needs. */
export interface ReferenceIndex {
  records: ReferenceRecord[];
  hasImports: boolean;
}

/** A field is one run of words. A passage has one of `OPENINGS`, prose, code and any keywords. */
export const FIELDS = {
  title: 't',
  summary: 's',
  keyword: 'k',
  heading: 'h',
  /** A heading that says what is wrong. */
  symptom: 'y',
  /** The heading of a passage under "What goes wrong", or on an error's page. */
  fault: 'f',
  prose: 'p',
  code: 'c',
} as const;

export const OPENINGS: string[] = [FIELDS.heading, FIELDS.symptom, FIELDS.fault];

/** What a question needs. It holds no text to show. */
export interface WordIndex {
  /** For each page's path, a letter of `FIELDS` for each of its fields. */
  pages: [path: string, fields: string][];
  /** Stemmed words, sorted, with spaces between. */
  vocabulary: string;
  /** For each word, the fields that have it, packed, with spaces between. */
  postings: string;
  /** As they are printed, with … for a part that varies. */
  messages: [path: string, passage: number, text: string][];
}

/** A page's passages are in a file of their own, fetched when one of them is shown. */
export interface Passage {
  /** Empty at the top of a page. */
  anchor: string;
  heading: string;
  text: string;
}

/** A page of the reference, and one of its passages by number. */
export interface Place {
  path: string;
  passage?: number;
}

/** A page's name, an alias or a term. Rows are sorted by key, and cut into shards. */
export type ImportedRow = [key: string, name: string, page: string, path: string, summary: string];

/** The first key of each shard. `backward` shards hold keys alone, spelt from the end. */
export interface ImportedManifest {
  forward: string[];
  backward: string[];
  /** How many Pagefind indexes the pages are spread over. */
  fullTextParts: number;
}
