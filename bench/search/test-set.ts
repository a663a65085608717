// Keeps out of the figures the questions that search has been given the words of.
import { readCollection } from '../../src/reference/read-collection.ts';
import { SCHEMAS, type CollectionName } from '../../src/reference/schemas/collections.ts';
import { stems } from '../../src/search/rank/words.ts';
import { switchKeywords } from '../../src/search/write/switch-keywords.ts';
import { TOOL_PAGES } from '../../src/site/tool-pages.ts';
import type { Query } from './queries.ts';
import { readQuestions, type Question } from './questions.ts';

const bagOf = (text: string): string => [...new Set(stems(text))].sort().join(' ');

/** Refuses the file unless it is apart from all that search was tuned on. */
export function readTestSet(file: string, tuning: Query[]): Query[] {
  const questions = readQuestions(file);
  const found = leaks(questions, {
    'a keyword': keywords(),
    'a tuning question': tuning.map(({ text }) => text),
  });
  if (found.length > 0) throw new Error(found.join('\n'));
  return setAside(questions, tuning);
}

/** Leaves out those that have just the words of a tuning question, as short ones may by chance. */
export function setAside(questions: Query[], tuning: Query[]): Query[] {
  const known = new Set(tuning.map(({ text }) => bagOf(text)));
  return questions
    .filter(({ text }) => !known.has(bagOf(text)))
    .map((question) => ({ ...question, isSetAside: true }));
}

/** Leaves out the queries that have just the words of a keyword, in any order or form. */
export function withoutKeywords(queries: Query[]): Query[] {
  const known = new Set(keywords().map(bagOf));
  return queries.filter(({ text }) => !known.has(bagOf(text)));
}

function keywords(): string[] {
  const content = (Object.keys(SCHEMAS) as CollectionName[]).flatMap((name) =>
    readCollection(name).map(({ data }) => data),
  );
  return [
    ...[...content, ...TOOL_PAGES].flatMap((page) => ('keywords' in page ? page.keywords : [])),
    ...readCollection('guides').flatMap(({ data }) =>
      Object.values(data.sectionKeywords ?? {}).flat(),
    ),
    ...readCollection('features').flatMap(({ slug }) => switchKeywords(slug)),
  ];
}

/**
 * Tells by line which test questions match one of the `known` texts: by having the same words, in any
 * order or form, or by standing whole inside it.
 */
function leaks(test: Question[], known: Record<string, string[]>): string[] {
  const forms = (text: string): { run: string; bag: string } => ({
    run: ` ${stems(text).join(' ')} `,
    bag: bagOf(text),
  });
  return Object.entries(known).flatMap(([what, texts]) => {
    const theirs = texts.map(forms);
    return test
      .filter(({ text }) => {
        const { run, bag } = forms(text);
        return theirs.some((other) => other.bag === bag || other.run.includes(run));
      })
      .map(({ line }) => `The test question on line ${line} matches ${what}.`);
  });
}
