// The benchmark's guard on its test set, and its totals, on made-up files.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readQuestions, readQuestionsByPlace } from '../../bench/search/questions.ts';
import { readTestSet, setAside, withoutKeywords } from '../../bench/search/test-set.ts';
import { misses, totals } from '../../bench/search/totals.ts';
import { readCollection } from '../../src/reference/read-collection.ts';

const folder = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(...rows: string[]) {
  const file = join(folder, 'made-up.tsv');
  writeFileSync(file, ['# question\tanswers\tcause\tsource', ...rows, ''].join('\r\n'));
  return file;
}
const tuning = readQuestions(fileOf('task\tthe old kettle whistles loudly\t/guides/*kettle*'));

it('reads either order of columns', () => {
  const [question] = readQuestions(fileOf('/etc/tea is ignored\t/a/#x /b.1/\t-\tlist'));
  expect(question!.text).toBe('/etc/tea is ignored');
  expect(['/a/#y', '/b.1/', '/bx1/'].map(question!.isAnswer)).toEqual([true, true, false]);
  expect(tuning[0]!.isAnswer('/guides/old-kettles/')).toBe(true);
});

it('takes only the labelled place, where the top of an entry includes its example', () => {
  const [{ isAnswer }] = readQuestionsByPlace(fileOf('warm the pot\t/a/ /b/#x /c/#*'));
  expect(['/a/', '/a/#example', '/b/#x', '/c/', '/c/#y'].every(isAnswer)).toBe(true);
  expect(['/a/#y', '/b/', '/b/#xy'].some(isAnswer)).toBe(false);
});

it('leaves out a question that equals a keyword', () => {
  const keyword = readCollection('guides')[0]!.data.keywords[0]!;
  const questions = readQuestions(fileOf(`How do I ${keyword}?\t-`, 'the teapot leaks\t-'));
  expect(withoutKeywords(questions).map(({ text }) => text)).toEqual(['the teapot leaks']);
});

it('leaves out a question that equals a section’s keyword, or a feature’s switch', () => {
  const { data } = readCollection('guides').find(({ data }) => data.sectionKeywords)!;
  const [keyword] = Object.values(data.sectionKeywords!).flat();
  expect(withoutKeywords(readQuestions(fileOf(`${keyword}\t-`, 'turn off forks\t-')))).toEqual([]);
});

it('leaves out of a test half a question that was tuned on', () => {
  const half = readQuestions(fileOf('my old kettle loudly whistles\t-', 'the teapot leaks\t-'));
  expect(setAside(half, tuning).map(({ text }) => text)).toEqual(['the teapot leaks']);
});

it.each([
  ['Why does my old kettle loudly whistle?', 'a tuning question'],
  ['kettle whistles', 'a tuning question'],
  [readCollection('guides')[0]!.data.keywords[0]!.toUpperCase(), 'a keyword'],
])('refuses the test question %j, without quoting it', (text, what) => {
  const file = fileOf('the teapot leaks\t-', `${text}\t-`);
  expect(() => readTestSet(file, tuning)).toThrow(
    new Error(`The test question on line 3 matches ${what}.`),
  );
});

it('refuses a question with no label, without quoting it', () => {
  const file = fileOf('the teapot leaks\t\tunknown\tlist');
  expect(() => readTestSet(file, [])).toThrow(new Error(`${file}:2: no column of pages, or of -`));
});

it('gives totals for the test set, and never its misses', () => {
  const file = fileOf('teapot one\t/a/', 'teapot two\t/b/', 'teapot three\t-', 'teapot four\t-');
  const outcomesOf = (queries) =>
    queries.map((query, at) => ({
      query,
      ours: ['/a/#x', '/b/'],
      stock: ['/c/', '/a/'],
      isSure: at < 3,
    }));
  const outcomes = outcomesOf(readTestSet(file, tuning));
  expect(Object.values(totals(outcomes))).toEqual([
    ...['1/4 25.0%', '2/4 50.0%', '1/2 50.0%', '2/2 100.0%'],
    ...['0/2 0.0%', '1/2 50.0%', '0/2 0.0%', '1/2 50.0%'],
  ]);
  expect(misses(outcomes)).toEqual([]);
  expect(misses(outcomesOf(readQuestions(file)))).toEqual([
    'teapot two → /a/#x /b/',
    'teapot three → /a/#x /b/',
  ]);
});
