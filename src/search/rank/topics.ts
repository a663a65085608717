// Scores the reference's pages for a task or a symptom in plain words, each by its best passage.
import { Coverage, findPages, saturate, uses, type Found, type FoundPage } from './coverage.ts';
import type { Intent } from './intent.ts';
import { placeOn } from './place.ts';
import { FIELDS } from './records.ts';
import type { Term } from './terms.ts';
import { WEIGHTS } from './weights.ts';
import type { WordTable } from './word-table.ts';

export interface TopicMatch {
  path: string;
  score: number;
  /** 1 where the query is the page's title or one of its keywords, word for word. */
  ownFit: number;
  /** Whether the page's title, summary, keywords or headings have the term of that number. */
  names: (term: number) => boolean;
  /** The share of the query that the page's title, summary, keywords and headings do not have. */
  lacks: () => number;
  /** The number of the passage to lead to, or none for the top. */
  place: () => number | undefined;
}

const isOwn = ({ kind }: Found): boolean => kind === FIELDS.title || kind === FIELDS.keyword;
const isName = ({ kind }: Found): boolean => kind !== FIELDS.prose && kind !== FIELDS.code;

export function matchTopics(terms: Term[], table: WordTable, intent: Intent): TopicMatch[] {
  const query = new Coverage(terms);
  return [...findPages(terms, table, intent)].map(([path, page]) => {
    const names = (term: number): boolean => uses(page.all.filter(isName), term) > 0;
    return {
      path,
      score: scoreOf(page, table.lengthOf(path), query),
      place: () => placeOn(page, query, intent),
      ownFit: query.fit(page.all.filter(isOwn)),
      names,
      lacks: () => query.share((term) => Number(!names(term))),
    };
  });
}

function scoreOf(page: FoundPage, length: number, query: Coverage): number {
  const { all, head, title, passages } = page;
  const within = (group: Found[]): number =>
    query.share((term) => saturate(uses(group, term) + WEIGHTS.context * uses(head, term)));
  const bestPart = Math.max(
    query.share((term) => saturate(uses(head, term))),
    ...[...passages.values()].map(within),
  );
  const whole = Math.max(
    query.share((term) => saturate(uses(all, term), length / WEIGHTS.longPage)),
    // A section with keywords has a subject of its own, which the rest of a long guide must not dilute.
    ...[...passages.values()]
      .filter((group) => group.some(isOwn))
      .map((group) => query.share((term) => saturate(uses(group, term)))),
  );
  return (
    bestPart +
    WEIGHTS.wholePage * whole +
    WEIGHTS.phrase * query.fit(all) +
    WEIGHTS.named * (title?.precision ?? 0)
  );
}
