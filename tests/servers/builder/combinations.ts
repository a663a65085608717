// Every combination of the builder's choices, and a seeded few that hold every pair of them.
import fc from 'fast-check';
import { ACCESS, EXTRAS } from '../../../src/builder/choices.ts';

const DIMENSIONS: Record<string, string[]> = {
  server: ['apache', 'nginx', 'lighttpd', 'caddy'],
  scheme: ['http', 'https'],
  base: ['/', '/code/git.d/'],
  access: Object.keys(ACCESS),
  ...Object.fromEntries(Object.keys(EXTRAS).map((extra) => [extra, ['', extra]])),
};

export type Combination = Record<string, string>;

export const ALL = Object.entries(DIMENSIONS).reduce<Combination[]>(
  (some, [name, values]) =>
    some.flatMap((one) => values.map((value) => ({ ...one, [name]: value }))),
  [{}],
);

export const extrasOf = (combination: Combination) =>
  Object.keys(EXTRAS).filter((extra) => combination[extra]);

export function pairsOf(combination: Combination) {
  const chosen = Object.entries(combination).map((entry) => entry.join('='));
  return chosen.flatMap((first, index) =>
    chosen.slice(index + 1).map((second) => `${first} ${second}`),
  );
}

/** Who may clone is decided by each server in its own way, so those triples count as pairs. */
const demandsOf = (one: Combination) => [
  ...pairsOf(one),
  ...(one.clone ? [`clone ${one.server} ${one.access}`] : []),
];

export function everyPair(seed: number) {
  const shuffled = fc.sample(fc.shuffledSubarray(ALL, { minLength: ALL.length }), {
    seed,
    numRuns: 1,
  })[0]!;
  const candidates = shuffled.map((one) => ({ one, demands: demandsOf(one) }));
  const open = new Set(candidates.flatMap(({ demands }) => demands));
  const chosen: Combination[] = [];
  while (open.size > 0) {
    const gains = candidates.map(
      ({ demands }) => demands.filter((demand) => open.has(demand)).length,
    );
    const { one, demands } = candidates[gains.indexOf(Math.max(...gains))]!;
    chosen.push(one);
    for (const demand of demands) open.delete(demand);
  }
  return chosen;
}
