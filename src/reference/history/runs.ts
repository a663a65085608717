// The record of which proofs passed on which minor releases, in content/history/runs.json.
import { compareVersions } from '../git-version.ts';
import type { Runs } from '../schemas/history.ts';

const isNextMinor = (before: string, minor: string): boolean =>
  minor === before.replace(/\d+$/, (last) => String(Number(last) + 1));

/** `['2.18', '2.19', '2.24']` gives `2.18–2.19, 2.24`. */
export function toRanges(minors: string[]): string {
  const ranges: [string, string][] = [];
  for (const minor of [...new Set(minors)].sort(compareVersions)) {
    const last = ranges.at(-1);
    if (last && isNextMinor(last[1], minor)) last[1] = minor;
    else ranges.push([minor, minor]);
  }
  return ranges.map((range) => [...new Set(range)].join('–')).join(', ');
}

function fromRanges(ranges: string): string[] {
  return [...ranges.matchAll(/(\d+)\.(\d+)(?:–\d+\.(\d+))?/g)].flatMap(([, major, from, to]) =>
    Array.from(
      { length: Number(to ?? from) - Number(from) + 1 },
      (_, step) => `${major}.${Number(from) + step}`,
    ),
  );
}

/** That the tests of one subject passed, and what the subject and those tests were at the time. */
export interface Pass {
  /** An entry's id, or `ID#anchor` for an item. */
  subject: string;
  text: string;
  tests: string[];
}

export interface RecordedPass extends Pass {
  minors: string[];
}

/** The stamps of today's content and tests. */
export interface Stamps {
  texts: Map<string, string>;
  /** Undefined where the tests are not known. Then only the text is compared. */
  tests: Set<string> | undefined;
}

const toLine = ({ subject, text, tests }: Pass): string => [subject, text, ...tests].join(' ');

export function passesIn(...suites: Runs[string][]): RecordedPass[] {
  return suites
    .flatMap((suite) => Object.entries(suite))
    .flatMap(([ranges, lines]) => {
      const minors = fromRanges(ranges);
      return lines.map((line) => {
        const [subject = '', text = '', ...tests] = line.split(' ');
        return { subject, text, tests, minors };
      });
    });
}

/** Whether the text and each test are still what they were when the tests passed. */
export function isCurrent({ subject, text, tests }: Pass, now: Stamps): boolean {
  return now.texts.get(subject) === text && tests.every((test) => now.tests?.has(test) ?? true);
}

export interface Run {
  suite: string;
  minor: string;
  /** The subjects whose tests were run, whether or not they passed. */
  subjects: Set<string>;
  passes: Pass[];
}

/**
 * Replaces what the record says of the run's subjects on its release. On other releases they keep
 * only the passes that are current. Subjects that no longer exist are dropped.
 */
export function withRun(runs: Runs, { suite, minor, subjects, passes }: Run, now: Stamps): Runs {
  const minorsByLine = new Map<string, string[]>();
  const add = (pass: Pass, minors: string[]): void =>
    void minorsByLine.set(toLine(pass), minors.concat(minorsByLine.get(toLine(pass)) ?? []));
  for (const pass of passesIn(runs[suite] ?? {})) {
    const others = pass.minors.filter((other) => other !== minor);
    if (subjects.has(pass.subject)) add(pass, isCurrent(pass, now) ? others : []);
    else if (now.texts.has(pass.subject)) add(pass, pass.minors);
  }
  for (const pass of passes) add(pass, [minor]);

  const groups: Runs[string] = {};
  for (const line of [...minorsByLine.keys()].sort()) {
    const ranges = toRanges(minorsByLine.get(line) ?? []);
    if (ranges) (groups[ranges] ??= []).push(line);
  }
  return { ...runs, [suite]: groups };
}
