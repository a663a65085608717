// Reads from Vitest's JSON report which entries and items were proven.
import { itemTokens } from '../../tests/support/pitfalls.ts';

export interface Report {
  testResults: {
    status: string;
    assertionResults: { ancestorTitles: string[]; title: string; status: string }[];
  }[];
}

const LEADING_ID = /^(?:[$@%]\w+|[a-z]+:[\w.-]*\w)/;

/** The entry whose id starts the title, each item that it names, and those items' entries. */
function subjectsOf(title: string) {
  const items = itemTokens(title);
  // A cause on an error's page is named `SLUG#anchor`.
  const errors = /^[a-z\d-]+(?=#)/.exec(title)?.map((slug) => `error:${slug}`) ?? [];
  return [...items, ...errors, ...[title, ...items].flatMap((text) => LEADING_ID.exec(text) ?? [])];
}

/** Those with a test that passed and none that failed. */
export function passedSubjects({ testResults }: Report) {
  const [passed, failed] = [new Set<string>(), new Set<string>()];
  for (const file of testResults) {
    for (const { ancestorTitles, title, status } of file.assertionResults) {
      // A failed hook leaves its tests skipped.
      const outcome = status === 'passed' ? passed : file.status === 'failed' && failed;
      for (const subject of [...ancestorTitles, title].flatMap(subjectsOf)) {
        if (outcome) outcome.add(subject);
      }
    }
  }
  return [...passed.difference(failed)];
}
