// Reads from Vitest's JSON report which tests each entry and item has, and how they ended.
import { itemTokens } from '../../tests/support/pitfalls.ts';

interface TestResult {
  ancestorTitles: string[];
  title: string;
  status: string;
  location?: { line: number };
}

export interface Report {
  testResults: { name: string; status: string; assertionResults: TestResult[] }[];
}

export interface Test {
  file: string;
  line: number;
  outcome: 'passed' | 'failed' | 'skipped';
}

const LEADING_ID = /^(?:[$@%]\w+|[a-z]+:[\w./-]*\w)/;

/** The items that a test names. One that names none is for the entry whose id starts a title. */
function subjectsOf({ ancestorTitles, title }: TestResult): string[] {
  const titles = [...ancestorTitles, title];
  const items = titles.flatMap(itemTokens);
  if (items.length > 0) return items;
  return titles.flatMap((text) => {
    // A cause on an error's page is named `SLUG#anchor`.
    const slug = /^[a-z\d-]+(?=#)/.exec(text)?.[0];
    return slug ? `error:${slug}` : (LEADING_ID.exec(text)?.[0] ?? []);
  });
}

export function testsBySubject({ testResults }: Report): Map<string, Test[]> {
  const tests = new Map<string, Test[]>();
  for (const file of testResults) {
    for (const result of file.assertionResults) {
      // A failed hook leaves its tests skipped.
      const notPassed = file.status === 'failed' ? 'failed' : 'skipped';
      const outcome = result.status === 'passed' ? 'passed' : notPassed;
      const test: Test = { file: file.name, line: result.location?.line ?? 0, outcome };
      for (const subject of subjectsOf(result)) {
        tests.set(subject, [...(tests.get(subject) ?? []), test]);
      }
    }
  }
  return tests;
}

/** At least one passed, and none failed. */
export function havePassed(tests: Test[]): boolean {
  const outcomes = tests.map(({ outcome }) => outcome);
  return outcomes.includes('passed') && !outcomes.includes('failed');
}
