// The weights by which a question is ranked. docs/search.md says how to change one.
import type { Intent } from './intent.ts';
import { FIELDS } from './records.ts';

/** What a word counts for in each field. */
export const FIELD_WEIGHTS: Record<string, number> = {
  [FIELDS.title]: 1.5,
  [FIELDS.summary]: 1,
  [FIELDS.keyword]: 1.3,
  [FIELDS.heading]: 1,
  [FIELDS.symptom]: 1,
  [FIELDS.fault]: 1,
  [FIELDS.prose]: 0.7,
  [FIELDS.code]: 0.3,
};

/** What a word counts for by its passage's heading. A task wants the way to do it, not a fault. */
export const SUITED: Record<Intent, Record<string, number>> = {
  task: { [FIELDS.fault]: 0.4, [FIELDS.symptom]: 0.6 },
  topic: { [FIELDS.fault]: 0.85 },
  symptom: {},
};

/** How readily a page about an error answers. */
export const ERROR_PAGE: Record<Intent, number> = { task: 0.75, topic: 0.88, symptom: 1 };

/** How readily a repository's key answers, beside the feature that it overrides. */
export const REPOSITORY_KEY = { forOne: 1.05, otherwise: 0.95 };

export const WEIGHTS = {
  /** The power of a word's rarity. It is below 1, since the rarest word is often only an example. */
  rarity: 0.7,
  /** A word that stands in for the one typed: a related one, or what a slip or a start may mean. */
  standIn: 0.5,
  /** A word that questions are full of, whatever they are about. */
  common: 0.6,
  /** For a passage, a word in its page's title, summary or keywords. */
  context: 0.35,
  /** Towards how widespread a word is, a page that has it only in its text. */
  inPassing: 0.2,
  /** The weight at which a word has half its worth. Each further use adds less, as in BM25. */
  saturation: 0.8,
  /** A field that says all of the query and nothing else. */
  phrase: 0.9,
  /** The page's words taken together, beside those of its best passage. */
  wholePage: 0.7,
  /** The length at which a page needs one more use of a word than a short one. */
  longPage: 450,
  /** The query has the page's title in it, as one about nginx has. */
  named: 0.12,
};

/** For telling whether the best page is a sure answer. */
export const SURE = {
  /** The least score, for the query's length. A report has more words that no page needs. */
  from: { task: 1.55, topic: 1.55, symptom: 1.46 } satisfies Record<Intent, number>,
  /** How many times that it must be, for a query set in other software that the page names. */
  elsewhere: 1.35,
  /** The same, for a query that names Git and nothing of gitweb's. */
  namesGit: 1.45,
  /** The same, for a query whose words could be about anything. */
  anySubject: 1.18,
  /** What those two lose for the share of the query that the page has only in passing, if at all. */
  lacking: 0.5,
  /** A page whose title or keyword fits this well answers, whatever the query seems to be about. */
  ownFit: 0.8,
};

/** For the choice of a place on the page. */
export const PLACE = {
  /** A word that the page's title has too. */
  titleWord: 0.5,
  /** The title and the summary, against a passage. */
  top: 0.85,
  /** A passage that is worth less is no better to show than the summary. */
  least: 0.26,
  /** The least share of the query that a passage must add to the title's words. */
  adds: 0.15,
  /** A heading whose words are together less rare, such as "Configure gitweb", names no subject. */
  leastMass: 2.2,
  /** A heading that has no word but the query's. */
  heading: 1.2,
  /** A heading that has a task's verb, where the title and the summary lack it. */
  verb: 0.3,
  /** What a passage must be worth, as a share of the page's head, if its heading lacks the query. */
  inPassing: 0.5,
  /** For a symptom, a passage whose heading tells of none. */
  plain: 0.8,
  /** As `inPassing`, for a passage under "What goes wrong". */
  fault: { task: Infinity, topic: 1.2, symptom: 0.5 } satisfies Record<Intent, number>,
};
