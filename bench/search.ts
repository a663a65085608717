// How often search puts an answer first, in a real browser, beside stock Pagefind on the same pages.
// Usage: npm run bench -- search [--import TREE | --built SITE] [--queries FILE]... [--misses]
//        [--test] [--only-questions]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Page } from '@playwright/test';
import type { Pagefind } from '../src/search/rank/full-text.ts';
import type { ImportedRow, ReferenceIndex } from '../src/search/rank/records.ts';
import { writePagefind } from '../src/search/write/pagefind-bundle.ts';
import { PAGES, SEARCH_FILES } from '../src/urls/routes.ts';
import { browse } from './browse.ts';
import * as made from './search/queries.ts';
import { readQuestions, readQuestionsByPlace } from './search/questions.ts';
import { SITE_OPTIONS, siteFor } from './search/site.ts';
import { readTestSet, setAside, withoutKeywords } from './search/test-set.ts';
import { misses, totals, type Outcome } from './search/totals.ts';

const { values } = parseArgs({
  options: {
    ...SITE_OPTIONS,
    queries: { type: 'string', multiple: true, default: [] },
    misses: { type: 'boolean' },
    test: { type: 'boolean' },
    'only-questions': { type: 'boolean' },
  },
});

const inBench = (path: string): string => join(import.meta.dirname, path);
const own = readQuestions(inBench('search/tuning.tsv'));
const tuning = [
  ...readQuestions(inBench('questions/tuning.tsv')),
  ...own,
  ...readQuestionsByPlace(inBench('questions/everyday-tuning.tsv')),
  ...readQuestionsByPlace(inBench('questions/everyday-more.tsv')),
  ...readQuestions(inBench('questions/off-topic-tuning.tsv')),
  ...readQuestions(inBench('questions/off-topic-more.tsv')),
];
const testSets = values.test
  ? [
      ...readTestSet(inBench('questions/test.tsv'), tuning),
      ...setAside(readQuestionsByPlace(inBench('questions/everyday-test.tsv')), tuning),
      ...setAside(readQuestions(inBench('questions/off-topic-test.tsv')), tuning),
    ]
  : [];
const questions = withoutKeywords([...tuning, ...testSets]);
const leftOut = tuning.length + testSets.length - questions.length;
console.log(`${leftOut} questions equal a keyword, and are left out.`);

const site = await siteFor(values);
await writePagefind(join(site, 'stock'), { rootSelector: 'article' }, async (index) => {
  await index.addDirectory({ path: site });
});

const readJson = <Data>(path: string): Data =>
  JSON.parse(readFileSync(join(site, path), 'utf8')) as Data;
const { records } = readJson<ReferenceIndex>(SEARCH_FILES.reference);
const shards = join(site, SEARCH_FILES.shard('forward', 0), '..');
const rows = (existsSync(shards) ? readdirSync(shards) : []).flatMap((_, number) =>
  readJson<ImportedRow[]>(SEARCH_FILES.shard('forward', number)),
);
const random = made.seededRandom(1);
const others = [
  ...made.nameQueries(records),
  ...made.slipQueries(records, random),
  ...made.importedQueries(rows, records, random),
  ...withoutKeywords(own)
    .filter(({ hasNoAnswer }, index) => !hasNoAnswer && index % 4 === 0)
    .map((query) => ({
      ...query,
      group: 'Our questions, with a word that no page has',
      text: `${query.text} zorblax`,
    })),
];
const queries = [
  ...(values['only-questions'] ? [] : others),
  ...questions,
  ...values.queries.flatMap(readQuestions),
];

function askOurs(page: Page, text: string): Promise<Pick<Outcome, 'ours' | 'isSure'>> {
  return page.evaluate(async (text) => {
    const input = document.querySelector('input[type=search]') as HTMLInputElement;
    const list = document.querySelector('ol[aria-label="Search results"]') as HTMLElement;
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    while (list.getAttribute('aria-busy') === 'true')
      await new Promise((resume) => setTimeout(resume));
    return {
      ours: [...list.querySelectorAll('a')].slice(0, 3).map((link) => link.pathname + link.hash),
      isSure: list.dataset.sure !== 'false',
    };
  }, text);
}

function askStock(page: Page, text: string): Promise<string[]> {
  return page.evaluate(
    async ([text, module]) => {
      const { results } = await ((await import(module)) as Pagefind).search(text);
      return Promise.all(results.slice(0, 3).map(async ({ data }) => (await data()).raw_url));
    },
    [text, '/stock/pagefind.js'] as const,
  );
}

await browse(site, async (page) => {
  await page.goto(PAGES.search, { waitUntil: 'networkidle' });
  for (const [group, members] of Map.groupBy(queries, ({ group }) => group)) {
    const outcomes: Outcome[] = [];
    for (const query of members) {
      const { text } = query;
      outcomes.push({ query, ...(await askOurs(page, text)), stock: await askStock(page, text) });
    }
    console.log(`\n${group}`);
    console.table(totals(outcomes));
    if (values.misses) for (const miss of misses(outcomes)) console.error(miss);
  }
});
