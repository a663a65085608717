// Runs one suite of tests on one release, and writes what passed in the record.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { minorOf } from '../../src/reference/git-version.ts';
import { readHistory } from '../../src/reference/history/read-history.ts';
import { withRun } from '../../src/reference/history/runs.ts';
import { CONTENT_ROOT } from '../../src/reference/package-root.ts';
import { currentStamps, toPasses, unrecorded } from './stamps.ts';
import { havePassed, testsBySubject, type Report, type Test } from './subjects.ts';

export interface SuiteRun {
  suite: string;
  release: string;
  env?: Record<string, string>;
  /** Leaves out the files whose tests all have a current record on this release. */
  onlyStale: boolean;
}

interface Outcome {
  isOk: boolean;
  tests: Map<string, Test[]>;
}

function vitest({ suite, env }: SuiteRun, args: string[]): Outcome {
  const folder = mkdtempSync(join(tmpdir(), 'gitweb-releases-'));
  const file = join(folder, 'report.json');
  const reporting = ['--includeTaskLocation', '--reporter=json', `--outputFile=${file}`];
  const { status } = spawnSync('vitest', ['run', `--project=${suite}`, ...reporting, ...args], {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  const report = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Report) : undefined;
  rmSync(folder, { recursive: true });
  return { isOk: status === 0, tests: testsBySubject(report ?? { testResults: [] }) };
}

/** False if a test failed. */
export function runSuite(run: SuiteRun): boolean {
  const { suite, release, onlyStale } = run;
  console.error(`\n${suite} on ${release}`);
  const [minor, now, { runs }] = [minorOf(release), currentStamps(), readHistory()];

  function record({ isOk, tests }: Outcome, subjects: Set<string>): boolean {
    const passed = [...tests].filter(([subject, own]) => subjects.has(subject) && havePassed(own));
    const after = withRun(runs, { suite, minor, subjects, passes: toPasses(passed, now) }, now);
    const file = join(CONTENT_ROOT, 'history/runs.json');
    if (!process.env.CI) writeFileSync(file, `${JSON.stringify(after, null, 2)}\n`);
    return isOk;
  }

  if (!onlyStale) {
    const outcome = vitest(run, ['--reporter=dot']);
    return record(outcome, new Set(outcome.tests.keys()));
  }

  // Titles are made as the files load, so only Vitest can list them. No title matches this pattern.
  const listed = vitest(run, ['--testNamePattern=(?!)']);
  if (!listed.isOk)
    console.error(`A test file of ${suite} does not load, so its tests are left out`);
  const stale = unrecorded(toPasses(listed.tests, now), runs[suite] ?? {}, minor, now);
  const subjects = new Set(stale.map(({ subject }) => subject));
  // Whole files, since a test may build on those before it.
  const files = new Set(
    [...subjects].flatMap((subject) => listed.tests.get(subject) ?? []).map(({ file }) => file),
  );
  console.error(`${subjects.size} of ${listed.tests.size} entries and items are new or changed`);
  if (files.size === 0) return listed.isOk;
  return record(vitest(run, ['--reporter=dot', ...files]), subjects) && listed.isOk;
}
