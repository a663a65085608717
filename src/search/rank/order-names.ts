// Decides between the names that a query may mean, ours and imported.
import type { NamedImport } from './imported-names.ts';
import { isExact, isOneSlip } from './name-match.ts';
import { isSentence } from './query.ts';
import type { Hit } from './records.ts';
import type { NamedRecord } from './reference-names.ts';

export interface Reading {
  query: string;
  /** Words that the reference uses, which are a question even if near a name. */
  isQuestion: boolean;
  /** Word for word a title or a keyword of the reference. */
  isOwnPhrase: boolean;
  /** The reference has a name or a topic for it. */
  isAnswered: boolean;
}

const MOST_NEAR_NAMES = 6;

/** Pages that are not about gitweb weigh less than this. */
export const isOnTopic = ({ record }: NamedRecord): boolean => record.weight > 0.5;

/** `sure` hits go before the topics, and `unsure` ones after them. */
export function orderNames(
  ours: NamedRecord[],
  theirs: NamedImport[],
  { query, isQuestion, isOwnPhrase, isAnswered }: Reading,
): { sure: Hit[]; unsure: Hit[] } {
  // A name in a sentence counts among its other words, in the topics.
  const meant = ours.filter(({ candidate }) => !candidate.isPart || !isSentence(query));
  const exact = meant.filter(isExact);
  // The end of a name may be a plain word, such as "list", for which the topics are better.
  const isWrittenAsName = /^\S*[$@%_-]\S*$/.test(query);
  const isLikely = (match: NamedRecord): boolean =>
    match.fit === 'end'
      ? isWrittenAsName || !isAnswered
      : match.fit !== 'typo' || !isQuestion || isOneSlip(match);
  const likely = meant.filter((match) => !isExact(match) && isLikely(match));
  const guesses = isOwnPhrase && likely.length > 1 ? [] : likely.slice(0, MOST_NEAR_NAMES);
  const literal = theirs.filter(({ fit }) => fit === 'literal');
  const same = theirs.filter(({ fit }) => fit === 'same');
  const theirNear = theirs.filter((match) => !isExact(match));
  const isOneName = !/[\s=]/.test(query);
  // A topic may well have the other words of a misspelt name, such as `git-brancgh`.
  const isMisspelt = ({ fit, closeness }: NamedImport): boolean =>
    isWrittenAsName && !isQuestion && fit === 'typo' && closeness >= 0.5;

  const sure = [
    // `--version` is an option, though $version has the same letters.
    query.startsWith('-') ? literal : [],
    exact.filter(({ candidate }) => !candidate.isPart),
    isOwnPhrase ? [] : literal,
    isOneName ? [] : exact,
    guesses.filter(
      (match) =>
        isOnTopic(match) &&
        (match.fit === 'prefix' || (isOneSlip(match) && !match.candidate.isPart)),
    ),
    isOwnPhrase ? [] : same,
    guesses.filter((match) => isOnTopic(match) && !match.candidate.isPart),
    exact,
    guesses.filter((match) => !match.candidate.isPart || isOnTopic(match)),
    isOneName ? theirNear.filter((match) => !isAnswered || isMisspelt(match)) : [],
  ];
  const unsure = [
    ours.filter((match) => match.fit === 'end' || isLikely(match)),
    literal,
    same,
    theirNear.slice(0, MOST_NEAR_NAMES),
  ];
  return { sure: hitsOf(sure), unsure: hitsOf(unsure) };
}

function hitsOf(groups: (NamedRecord | NamedImport)[][]): Hit[] {
  return groups.flat().map((match) => ('hit' in match ? match.hit : match.record));
}
