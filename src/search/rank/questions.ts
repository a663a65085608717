// Reads a query as a question or a pasted error: which pages answer it, and how surely.
import { sum } from './coverage.ts';
import { intentOf, type Intent } from './intent.ts';
import { findMessages } from './messages.ts';
import { withoutNoise } from './pasted.ts';
import type { HitKind, Place, ReferenceRecord, WordIndex } from './records.ts';
import { isForOneRepository, subjectOf, type Subject } from './subject.ts';
import { termsOf, type Term } from './terms.ts';
import { matchTopics, type TopicMatch } from './topics.ts';
import { ERROR_PAGE, REPOSITORY_KEY, SURE } from './weights.ts';
import { WordTable } from './word-table.ts';
import { compounds, stems, symbols } from './words.ts';

type Placed = ReferenceRecord & Place;

export interface Understanding {
  messages: Placed[];
  topics: Placed[];
  /** In the best topic. From 1 it is a sure answer. */
  confidence: number;
  /** Words that the reference uses, which are a question even if near a name. */
  isQuestion: boolean;
  /** Word for word a title or a keyword of the reference. */
  isOwnPhrase: boolean;
  /** It has no word that tells one page from another, as "what is gitweb" has none. */
  isBare: boolean;
  /** It reads as a question about Git itself. */
  isAboutGit: boolean;
  /** The stems that counted. */
  words: Set<string>;
}

/** What can be told of a query without the index of words. */
interface Wording {
  query: string;
  /** Without the noise of a pasted line. */
  text: string;
  words: string[];
  intent: Intent;
  subject: Subject;
}

export function wordingOf(query: string): Wording {
  const intent = intentOf(query);
  const words = [...stems(query), ...compounds(query), ...symbols(query)];
  return { query, text: withoutNoise(query), words, intent, subject: subjectOf(query, intent) };
}

/** A topic that scores less than this share of the best is noise. */
const WEAKEST_SHARE = 0.35;
const TRUE_OF_EVERY_PAGE = new Set(stems('git web site software program tool mean'));

export class Questions {
  readonly #records: Map<string, ReferenceRecord>;
  readonly #table: WordTable;
  readonly #messages: WordIndex['messages'];

  constructor(records: ReferenceRecord[], index: WordIndex) {
    this.#records = new Map(records.map((record) => [record.path, record]));
    this.#table = new WordTable(index);
    this.#messages = index.messages;
  }

  understand({ query, text, words, intent, subject }: Wording, kind?: HitKind): Understanding {
    const terms = termsOf(text, this.#table);
    const suited = {
      error: ERROR_PAGE[intent],
      repository: REPOSITORY_KEY[isForOneRepository(query) ? 'forOne' : 'otherwise'],
    };
    const topics = this.#topics(terms, intent, suited, kind);

    const isQuestion = words.length > 0 && words.every((word) => this.#table.has(word));
    // The words of an identifier such as SSL_ERROR_SYSCALL say little apart.
    const isUnknownName = !isQuestion && /^\S*\w[_.:=]\w\S*$/.test(query);
    return {
      messages: this.#placed(findMessages(this.#messages, query)),
      topics: this.#placed(topics.map(({ path, place }) => ({ path, passage: place() }))),
      confidence: isUnknownName ? 0 : confidenceIn(topics[0], terms, intent, subject),
      isQuestion,
      isOwnPhrase: /^[A-Za-z][a-z ]*$/.test(query) && topics.some(({ ownFit }) => ownFit > 0.99),
      isBare:
        /[a-z]/i.test(query) &&
        words.every((word) => word === 'gitweb' || TRUE_OF_EVERY_PAGE.has(word)),
      isAboutGit: subject.isGit || subject.namesGit,
      words: new Set(terms.flatMap(({ word, standIns }) => [word, ...standIns])),
    };
  }

  /** The best first. `suited` says how readily a kind of page answers this query. */
  #topics(
    terms: Term[],
    intent: Intent,
    suited: Partial<Record<HitKind, number>>,
    kind: HitKind | undefined,
  ): TopicMatch[] {
    const ranked = matchTopics(terms, this.#table, intent)
      .flatMap((match) => {
        const record = this.#records.get(match.path);
        if (!record || (kind && record.kind !== kind)) return [];
        return [{ ...match, score: match.score * record.weight * (suited[record.kind] ?? 1) }];
      })
      .sort((a, b) => b.score - a.score);
    const best = ranked[0]?.score ?? 0;
    return ranked.filter(({ score }) => score >= WEAKEST_SHARE * best);
  }

  #placed(places: Place[]): Placed[] {
    return places.flatMap(({ path, passage }) => {
      const record = this.#records.get(path);
      return record ? [{ ...record, passage }] : [];
    });
  }
}

function confidenceIn(
  best: TopicMatch | undefined,
  terms: Term[],
  intent: Intent,
  { isGit, namesGit, namesOurs, software }: Subject,
): number {
  if (!best) return 0;
  // A score is a share of the query, and half of a long question is more than half of a short one.
  const length = Math.cbrt(sum(terms.map(({ worth }) => worth)));
  const confidence = (best.score * length) / SURE.from[intent];
  if (best.ownFit >= SURE.ownFit) return confidence;
  if (isGit) return 0;
  if (software) {
    const places = stems(software).map((word) => terms.findIndex((term) => term.word === word));
    return places.every(best.names) ? confidence / SURE.elsewhere : 0;
  }
  if (namesOurs && !namesGit) return confidence;
  return (
    (confidence * (1 - SURE.lacking * best.lacks())) / (namesGit ? SURE.namesGit : SURE.anySubject)
  );
}
