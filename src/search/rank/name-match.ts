// Scores how well a typed name fits a real one. The same scale serves reference and imports.
import { editDistance, editsAllowed } from '../../input/edit-distance.ts';
import type { Candidate } from './query.ts';
import { nameKey } from './words.ts';

export type Fit = 'literal' | 'same' | 'prefix' | 'end' | 'typo';

export interface NameMatch {
  fit: Fit;
  /** From 0 to 1. Decides between matches of the same fit. */
  closeness: number;
}

export const isExact = ({ fit }: NameMatch): boolean => fit === 'literal' || fit === 'same';

/** One edit in a word this long is a slip, and no other word or start of a name. */
export const isOneSlip = ({
  fit,
  closeness,
  candidate,
}: NameMatch & { candidate: Candidate }): boolean =>
  fit === 'typo' && closeness >= 0.5 && candidate.key.length > 6;

const SHORTEST_PREFIX = 2;
const bare = (name: string): string => name.replace(/^[$@%]/, '');

export function matchName(typed: Candidate, name: string, key: string): NameMatch | undefined {
  if (typed.key === key) {
    if (bare(typed.text) === bare(name))
      return { fit: 'literal', closeness: typed.text === name ? 1 : 0.5 };
    return { fit: 'same', closeness: likeness(typed.text, name) };
  }
  if (!typed.isPart && typed.key.length >= SHORTEST_PREFIX && key.startsWith(typed.key)) {
    const isLiteral = bare(name).startsWith(bare(typed.text));
    return { fit: 'prefix', closeness: (Number(isLiteral) + typed.key.length / key.length) / 2 };
  }
  if (!typed.isPart && key.endsWith(typed.key) && endsOf(name).includes(typed.key)) {
    return { fit: 'end', closeness: typed.key.length / key.length };
  }
  const edits = editDistance(typed.key, key, editsAllowed(typed.key, key));
  if (edits === Infinity) return undefined;
  return { fit: 'typo', closeness: (2 - edits + likeness(typed.text, name)) / 2 };
}

/** The keys of a name's last words: `export_auth_hook` has `authhook` and `hook`. */
function endsOf(name: string): string[] {
  const words = name.split(/[_.-]/);
  return words.slice(1).map((_, cut) => nameKey(words.slice(cut + 1).join('')));
}

/** With punctuation, and a little with case, which keys leave out. */
function likeness(typed: string, name: string): number {
  const [a, b] = [bare(typed).replace(/ /g, '_'), bare(name)];
  const edits = editDistance(a.toLowerCase(), b.toLowerCase(), 8);
  const sameCase = (a === a.toLowerCase()) === (b === b.toLowerCase());
  return 0.8 / (1 + edits) + (sameCase ? 0.1 : 0);
}
