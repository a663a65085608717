// The cache of converted pages, when it is damaged and when it shares a folder with other files.
import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { importManpages } from '../../../src/manpages/import/import-manpages.ts';
import { openCache, readStoredPage } from '../../../src/manpages/import/page-cache.ts';
import { filesIn, writeFiles } from '../../support/package-copy.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(root, { recursive: true }));

writeFiles(root, {
  'whisk.adoc': '= whisk(1)\n\n== NAME\n\nwhisk - froth it\n\n== USE\n\ninclude::use.adoc[]\n',
  'use.adoc': 'Beat the milk.\n',
});

test('a page is converted again, whichever of its files is damaged', async () => {
  const cacheFolder = join(root, 'cache');
  const run = () => importManpages({ paths: [join(root, 'whisk.adoc')], cacheFolder });
  const { pages } = await run();
  const files = filesIn(cacheFolder);
  expect(files).toHaveLength(3);
  for (const file of files) {
    for (const damage of ['', '{}']) {
      writeFileSync(join(cacheFolder, file), damage);
      expect(await run()).toMatchObject({ pages, counts: { converted: 1 } });
      expect(readStoredPage(pages[0]!).text).toContain('Beat the milk.');
    }
  }
  expect((await run()).counts.cached).toBe(1);
});

test('of an old converter’s cache, only what it wrote is removed', () => {
  const folder = join(root, 'projects');
  const [ours, mixed] = ['a', 'b'].map((digit) => `pages-${digit.repeat(16)}`);
  const page = `${'c'.repeat(32)}.json`;
  const mine = ['code/main.c', `${mixed}/notes.txt`];
  const files = [...mine, `${ours}/${page}`, `${mixed}/${page}`];
  writeFiles(folder, Object.fromEntries(files.map((file) => [file, ''])));
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 0, 0);
  openCache(folder, 'd'.repeat(16));
  expect(filesIn(folder)).toEqual(mine);
  expect(readdirSync(folder)).not.toContain(ours);
});
