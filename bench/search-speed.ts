// How soon /search/?q=… shows its first hit on a slow link, beside an empty page that asks Pagefind.
// Usage: npm run bench -- search-speed [--import TREE | --built SITE] [--runs N]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Page } from '@playwright/test';
import { PAGES, SEARCH_FILES } from '../src/urls/routes.ts';
import { browse } from './browse.ts';
import { SITE_OPTIONS, siteFor } from './search/site.ts';

const { values } = parseArgs({
  options: { ...SITE_OPTIONS, runs: { type: 'string', default: '5' } },
});

const LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
};
/** A question's first hit comes with its page's summary, and gets its passage a round trip later. */
const FIRST_HIT = 'ol[aria-label="Search results"] a';
const WHOLE_ANSWER = 'ol[aria-label="Search results"][aria-busy="false"] a';
const CASES = [
  { query: 'projectroot', target: 0.4 },
  { query: 'export_auth_hook', target: 0.4 },
  { query: 'long lines are not wrapped', target: 0.45 },
  { query: 'commits on other branches are missing from the feed', target: 0.45 },
];

const EMPTY_PAGE = '/ask-pagefind.html';
// Without its worker Pagefind is quicker to start, and all its requests are the page's to throttle.
const ASK_PAGEFIND = `<!doctype html><title>Pagefind</title><script type="module">
import { createInstance } from '${SEARCH_FILES.pagefind}pagefind.js';
const pagefind = createInstance({ basePath: '${SEARCH_FILES.pagefind}', noWorker: true });
const { results } = await pagefind.search(new URLSearchParams(location.search).get('q'));
const { url } = await results[0].data();
document.body.append(Object.assign(document.createElement('a'), { href: url }));
</script>`;

/**
 * For each selector, the milliseconds from the request for the page until it matches, with nothing
 * cached or connected.
 */
async function timesToShow(first: Page, address: string, selectors: string[]): Promise<number[]> {
  const browser = first.context().browser();
  if (!browser) throw new Error('The browser has closed.');
  const page = await browser.newPage({ bypassCSP: true });
  await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', LINK);
  await page.addInitScript((selectors) => {
    new MutationObserver(() => {
      for (const shown of selectors) if (document.querySelector(shown)) performance.mark(shown);
    }).observe(document, { childList: true, subtree: true });
  }, selectors);
  await page.goto(new URL(address, first.url()).href, { waitUntil: 'commit' });
  for (const shown of selectors) await page.waitForSelector(shown, { state: 'attached' });
  const times = await page.evaluate(
    (selectors) => selectors.map((name) => performance.getEntriesByName(name)[0]?.startTime ?? NaN),
    selectors,
  );
  await page.close();
  return times;
}

const middle = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN;

const site = await siteFor(values);
writeFileSync(join(site, EMPTY_PAGE), ASK_PAGEFIND);
await browse(site, async (page) => {
  await page.goto(PAGES.search);
  const table: Record<string, Record<string, number>> = {};
  for (const { query, target } of CASES) {
    const asked = `?q=${encodeURIComponent(query)}`;
    const runs: number[][] = [];
    while (runs.length < Number(values.runs)) {
      runs.push([
        ...(await timesToShow(page, PAGES.search + asked, [FIRST_HIT, WHOLE_ANSWER])),
        ...(await timesToShow(page, EMPTY_PAGE + asked, ['a'])),
      ]);
    }
    const median = (column: number): number => middle(runs.map((run) => run[column] ?? NaN));
    const [first, whole, theirs] = [median(0), median(1), median(2)];
    table[query] = {
      'first hit, ms': Math.round(first),
      'whole answer, ms': Math.round(whole),
      'Pagefind, ms': Math.round(theirs),
      ratio: Number((first / theirs).toFixed(2)),
      'ratio, whole': Number((whole / theirs).toFixed(2)),
      target,
    };
  }
  console.table(table);
});
