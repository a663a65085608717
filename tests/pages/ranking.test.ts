// Ranking on the built site's own index. bench/search.ts gives the figures, with imports too.
import { expect, test } from 'vitest';
import { nameQueries, seededRandom, slipQueries, type Query } from '../../bench/search/queries.ts';
import { readQuestions, readQuestionsByPlace } from '../../bench/search/questions.ts';
import { readCollection } from '../../src/reference/read-collection.ts';
import { readSettings } from '../../src/reference/read-settings.ts';
import { SearchEngine } from '../../src/search/rank/engine.ts';
import { itemAnchor } from '../../src/urls/anchors.ts';
import { errorPath, SEARCH_FILES, settingPath, withAnchor } from '../../src/urls/routes.ts';
import { plainSite } from '../support/built-site.ts';

const site = await plainSite();
const files = new Map();
const read = (path: string) =>
  files.get(path) ?? files.set(path, JSON.parse(site.text(decodeURIComponent(path)))).get(path);
const index = read(SEARCH_FILES.reference);
const engine = new SearchEngine(index, {
  loadJson: async (path) => read(path),
  loadPagefind: () => Promise.reject(),
});
const firstHit = async (query: string) => (await engine.search(query)).hits[0]?.path ?? '';

async function missed(queries: Query[]) {
  const misses = [];
  for (const { text, isAnswer } of queries) {
    const first = await firstHit(text);
    if (!isAnswer(first)) misses.push(`${text} → ${first}`);
  }
  expect(queries.length).toBeGreaterThan(0);
  return { misses, share: misses.length / queries.length };
}

test('every name is the first hit, however it is typed', async () => {
  expect((await missed(nameQueries(index.records))).misses).toEqual([]);
});

test('a misspelt name or a unique prefix is the first hit', async () => {
  const { misses, share } = await missed(slipQueries(index.records, seededRandom(7)));
  expect(share, misses.join('\n')).toBeLessThan(0.05);
});

// A floor against regressions. Search was tuned on these, so they say nothing of new questions.
test('most reports find their answer first, or are told that none is sure', async () => {
  const reports = readQuestions('bench/search/tuning.tsv').filter(({ group }) =>
    /report/.test(group),
  );
  const outcomes = await Promise.all(
    reports.map(async (query) => ({ ...query, ...(await engine.search(query.text)) })),
  );
  const share = (hasNoAnswer: boolean, holds: (outcome: (typeof outcomes)[0]) => boolean) => {
    const group = outcomes.filter((outcome) => outcome.hasNoAnswer === hasNoAnswer);
    return group.filter(holds).length / group.length;
  };
  expect(share(false, ({ hits, isAnswer }) => isAnswer(hits[0]?.path ?? ''))).toBeGreaterThan(0.8);
  expect(share(false, ({ isSure }) => isSure)).toBeGreaterThan(0.9);
  expect(share(true, ({ isSure }) => !isSure)).toBeGreaterThan(0.6);
});

test('most everyday questions land on their place, and most others are marked', async () => {
  const { misses, share } = await missed(
    readQuestionsByPlace('bench/questions/everyday-tuning.tsv'),
  );
  expect(share, misses.join('\n')).toBeLessThan(0.2);
  const others = readQuestions('bench/questions/off-topic-tuning.tsv');
  const answers = await Promise.all(others.map(({ text }) => engine.search(text)));
  expect(answers.filter(({ isSure }) => isSure).length / others.length).toBeLessThan(0.15);
});

test.each([
  ['how do I disable search', /^\/features\/search\/(#example)?$/],
  ['How do I hide a repository from the project list?', /hiding-repositories\/(#hide-one.*)?$/],
  ['git log in gitweb', /^\/guides\/commits\//],
  ['auth_hook', /^\/variables\/export_auth_hook\/$/],
  ['gitweb', /^\/guides\/what-is-gitweb\/$/],
])('%j leads to %s', async (query, place) => {
  expect(await firstHit(query)).toMatch(place);
});

test('a wrong spelling from the manpage leads to the right entry', async () => {
  const settings = readSettings();
  const queries = readCollection('differences').flatMap(({ data }) => {
    const meant = settings.find(({ id }) => id === data.settings[0]);
    const isAnswer = (path: string) => path === settingPath(meant!);
    return meant ? data.misspellings.map((text) => ({ group: '', text, isAnswer })) : [];
  });
  expect((await missed(queries)).misses).toEqual([]);
});

test('a slip beats a longer name, and the name of the script is no slip', async () => {
  expect(await firstHit('project_list')).toBe('/variables/projects_list/');
  expect(await firstHit('gitweb.cgi')).not.toMatch(/^\/build\//);
});

test('a command of Git’s is found without "git"', async () => {
  expect(await firstHit('instaweb')).toBe('/man/git-instaweb.1/');
});

test('each message leads to itself, bare or in a line of a log that names a setting', async () => {
  const queries = readCollection('errors').flatMap(({ slug, data }) =>
    data.messages.flatMap(({ text }) => {
      const printed = text.replaceAll('…', '/srv/x');
      const logged = `[Tue Mar 04 10:11:12.131415 2025] [cgi:error] [pid 7] [client 192.0.2.1:5] AH01215: gitweb.cgi: ${printed} near $projectroot, referer: http://example.org/`;
      const isAnswer = (path: string) => path === withAnchor(errorPath(slug), itemAnchor(text));
      return [printed, logged].map((text) => ({ group: '', text, isAnswer }));
    }),
  );
  expect((await missed(queries)).misses).toEqual([]);
});

test('every passage has a place on its page', () => {
  const links = index.records
    .filter(({ path }) => site.paths.has(SEARCH_FILES.passages(path)))
    .flatMap(({ path }) =>
      read(SEARCH_FILES.passages(path)).map(({ anchor }) => withAnchor(path, anchor)),
    );
  expect(links.length).toBeGreaterThan(1000);
  expect(links.filter((link) => !site.follow(link))).toEqual([]);
});

test('a script names all that it needs, so that the engine comes in one round trip', () => {
  const importsOf = (path: string) =>
    [...site.text(path).matchAll(/(?:from|import) ?["']\.\/(.+?\.js)["']/g)].map(
      ([, name]) => `/assets/${name}`,
    );
  const scripts = [...site.paths].filter((path) => /^\/assets\/.*\.js$/.test(path));
  const indirect = scripts.flatMap((path) =>
    importsOf(path)
      .flatMap(importsOf)
      .map((needed) => ({ path, needed })),
  );
  expect(indirect.length).toBeGreaterThan(0);
  expect(indirect.filter(({ path, needed }) => !importsOf(path).includes(needed))).toEqual([]);
});
