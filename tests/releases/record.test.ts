// The record holds what passed, and a run changes only its own release in it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isCurrent, passesIn, toRanges, withRun } from '../../src/reference/history/runs.ts';
import { runsSchema } from '../../src/reference/schemas/history.ts';
import { Sandbox } from '../support/gitweb.ts';
import { unrecorded } from '../../scripts/releases/stamps.ts';
import { havePassed, testsBySubject } from '../../scripts/releases/subjects.ts';

describe('the record', () => {
  it('names no release that was left out', () => {
    expect(toRanges(['2.24', '2.9', '2.10', '2.11', '3.0'])).toBe('2.9–2.11, 2.24, 3.0');
  });

  const SUBJECTS = ['$a', '$a#b', 'guide:c'];
  const now = {
    texts: new Map(SUBJECTS.map((subject) => [subject, 'text'])),
    tests: new Set(['test', 'other']),
  };
  const pass = (subject: string, tests = ['test']) => ({ subject, text: 'text', tests });
  const run = (minor: string, passed: string[], subjects = SUBJECTS) => ({
    suite: 'proof',
    minor,
    subjects: new Set(subjects),
    passes: passed.map((subject) => pass(subject)),
  });

  it('holds the last run on each release', () => {
    const anyRun = fc.tuple(fc.integer({ min: 8, max: 13 }), fc.subarray(SUBJECTS));
    const property = fc.property(fc.array(anyRun, { minLength: 1 }), (history) => {
      const runs = history.reduce(
        (before, [minor, passed]) => withRun(before, run(`2.${minor}`, passed), now),
        runsSchema.parse({ servers: { '2.10': ['$a'] } }),
      );
      const held = passesIn(runsSchema.parse(runs).proof).flatMap(({ subject, minors }) =>
        minors.map((minor) => `${subject} ${minor}`),
      );
      const last = [...new Map(history)].flatMap(([minor, passed]) =>
        passed.map((subject) => `${subject} 2.${minor}`),
      );
      expect(held.sort()).toEqual(last.sort());
      expect(runs.servers).toEqual({ '2.10': ['$a'] });
    });
    fc.assert(property, { seed: 1 });
  });

  it('is current only while the text and every test are unchanged', () => {
    const lines = ['$a text test', '$a old test', '$a text test old', '$gone text test', '$a'];
    const current = (stamps: Parameters<typeof isCurrent>[1]) =>
      lines.filter((line) => isCurrent(passesIn({ '2.18': [line] })[0]!, stamps));
    expect(current(now)).toEqual(['$a text test']);
    expect(current({ ...now, tests: undefined })).toEqual(['$a text test', '$a text test old']);
  });

  it('gives a changed subject only the releases that were run since', () => {
    const proof = { '2.18–2.20': ['$a old test', '$a#b text test', '$gone text test'] };
    expect(withRun({ proof }, run('2.19', ['$a'], ['$a']), now).proof).toEqual({
      '2.19': ['$a text test'],
      '2.18–2.20': ['$a#b text test'],
    });
  });

  it('asks for a run of what is changed, new, has a further test, or lacks the release', () => {
    const proof = { '2.18': ['$a text test', '$a#b old test'] };
    const stale = (minor: string, ...wanted: ReturnType<typeof pass>[]) =>
      unrecorded(wanted, proof, minor, now).map(({ subject }) => subject);
    expect(stale('2.18', ...SUBJECTS.map((subject) => pass(subject)))).toEqual(['$a#b', 'guide:c']);
    expect(stale('2.18', pass('$a', ['other', 'test']))).toEqual(['$a']);
    expect(stale('2.19', pass('$a'))).toEqual(['$a']);
  });
});

describe('a report', () => {
  const file = (status: string, tests: Record<string, string>, ancestorTitles: string[] = []) => ({
    name: 'a.test.ts',
    status,
    assertionResults: Object.entries(tests).map(([title, status]) => ({
      ancestorTitles,
      title,
      status,
    })),
  });
  const subjects = (...testResults: ReturnType<typeof file>[]) =>
    [...testsBySubject({ testResults })]
      .flatMap(([id, tests]) => (havePassed(tests) ? id : []))
      .sort();

  it('counts a test for the items that it names, or else for the entries that start its titles', () => {
    const tests = {
      'repo:gitweb.url: unlike $logo, shows': 'passed',
      '$logo#gone guide:nginx#502': 'passed',
      '@b': 'skipped',
    };
    expect(subjects(file('passed', tests, ['feature:email-privacy']))).toEqual([
      '$logo#gone',
      'feature:email-privacy',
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
