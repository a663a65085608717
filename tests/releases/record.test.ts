// The record holds what passed, and a run changes only its own release in it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { releasesBySubject, toRanges, withRun } from '../../src/reference/history/runs.ts';
import { runsSchema } from '../../src/reference/schemas/history.ts';
import { Sandbox } from '../support/gitweb.ts';
import { passedSubjects } from '../../scripts/releases/passed-subjects.ts';

describe('the record', () => {
  it('names no release that was left out', () => {
    expect(toRanges(['2.24', '2.9', '2.10', '2.11', '3.0'])).toBe('2.9–2.11, 2.24, 3.0');
  });

  it('holds the last run on each release', () => {
    const run = fc.tuple(fc.integer({ min: 8, max: 13 }), fc.subarray(['$a', '$a#b', 'guide:c']));
    const property = fc.property(fc.array(run, { minLength: 1 }), (history) => {
      const runs = history.reduce(
        (before, [minor, passed]) => withRun(before, 'proof', `2.${minor}`, passed),
        runsSchema.parse({ servers: { '2.10': ['$a'] } }),
      );
      const held = [...releasesBySubject(runsSchema.parse(runs).proof)].flatMap(
        ([subject, minors]) => minors.map((minor) => `${subject} ${minor}`),
      );
      const last = [...new Map(history)].flatMap(([minor, passed]) =>
        passed.map((subject) => `${subject} 2.${minor}`),
      );
      expect(held.sort()).toEqual(last.sort());
      expect(runs.servers).toEqual({ '2.10': ['$a'] });
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a report', () => {
  const file = (status: string, tests: Record<string, string>, ancestorTitles: string[] = []) => ({
    status,
    assertionResults: Object.entries(tests).map(([title, status]) => ({
      ancestorTitles,
      title,
      status,
    })),
  });
  const subjects = (...testResults: ReturnType<typeof file>[]) =>
    passedSubjects({ testResults }).sort();

  it('counts a title for its first word, its items and their entries', () => {
    const tests = {
      'repo:gitweb.url: unlike $logo, shows guide:nginx#502': 'passed',
      '@b': 'skipped',
    };
    expect(subjects(file('passed', tests, ['feature:email-privacy']))).toEqual([
      'feature:email-privacy',
      'guide:nginx',
      'guide:nginx#502',
      'repo:gitweb.url',
    ]);
  });

  it("counts a cause for its error's page", () => {
    expect(subjects(file('passed', { 'no-such-project#hidden': 'passed' }))).toEqual([
      'error:no-such-project',
    ]);
  });

  it('counts nothing that also failed, or that a failed hook kept from running', () => {
    const passed = file('passed', { '$a#one': 'passed', '$b works': 'passed' });
    expect(subjects(passed, file('failed', { '$a#two': 'failed', $b: 'skipped' }))).toEqual([
      '$a#one',
    ]);
  });
});

describe('the command', () => {
  function run(...args: string[]) {
    const sandbox = new Sandbox();
    const env = { PATH: sandbox.root, GITWEB_DOCS_CACHE: sandbox.root };
    const script = join(import.meta.dirname, '../../scripts/releases/run.ts');
    const result = spawnSync(process.execPath, [script, ...args], { env, encoding: 'utf8' });
    sandbox.remove();
    return result;
  }

  it('says where to get micromamba', () => {
    expect(run()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^micromamba: .*https:.*\n$/),
    });
  });

  it('refuses a release that has no package of gitweb', () => {
    expect(run('2.17')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from 2.18 on'),
    });
  });
});
