// Today's stamps of the content and the tests, and the subjects whose record is behind them.
import { readFileSync } from 'node:fs';
import { isCurrent, passesIn, type Pass, type Stamps } from '../../src/reference/history/runs.ts';
import { currentTestStamps, stampTests } from '../../src/reference/history/test-stamps.ts';
import { textStamps } from '../../src/reference/history/text-stamps.ts';
import { readCollection } from '../../src/reference/read-collection.ts';
import { SCHEMAS, type CollectionName } from '../../src/reference/schemas/collections.ts';
import type { Runs } from '../../src/reference/schemas/history.ts';
import { entryId } from '../../tests/support/pitfalls.ts';
import type { Test } from './subjects.ts';

export function currentStamps(): Stamps {
  const texts = (Object.keys(SCHEMAS) as CollectionName[]).flatMap((collection) =>
    readCollection(collection).flatMap((page) => [
      ...textStamps(entryId(collection, page), page.data, page.body),
    ]),
  );
  return { texts: new Map(texts), tests: new Set(currentTestStamps()) };
}

const stampedFiles = new Map<string, ReturnType<typeof stampTests>>();

function stampOfTest({ file, line }: Test): string[] {
  const tests = stampedFiles.get(file) ?? stampTests(readFileSync(file, 'utf8'));
  stampedFiles.set(file, tests);
  const test = tests.find(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
  return test ? [test.stamp] : [];
}

/** What the record would say of each subject if its tests passed now. */
export function toPasses(tests: Iterable<[string, Test[]]>, { texts }: Stamps): Pass[] {
  return [...tests].flatMap(([subject, own]) => {
    const text = texts.get(subject);
    return text ? { subject, text, tests: [...new Set(own.flatMap(stampOfTest))].sort() } : [];
  });
}

/** Those of `wanted` that the record lacks for a release: new, changed, or with a further test. */
export function unrecorded(
  wanted: Pass[],
  suite: Runs[string],
  minor: string,
  now: Stamps,
): Pass[] {
  const recorded = passesIn(suite).filter(
    (pass) => pass.minors.includes(minor) && isCurrent(pass, now),
  );
  return wanted.filter(
    ({ subject, tests }) =>
      !recorded.some(
        (pass) => pass.subject === subject && tests.every((test) => pass.tests.includes(test)),
      ),
  );
}
