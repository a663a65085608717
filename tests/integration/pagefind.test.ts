// Two runs of Pagefind at once, as a save during indexing starts under `astro dev`.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { checked, writePagefind } from '../../src/search/write/pagefind-bundle.ts';

it('finishes a slow run though others end, or fail, meanwhile', async () => {
  const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const run = (name: string, pages: number) =>
    writePagefind(join(root, name), {}, async (index) => {
      for (let page = 0; page < pages; page++) {
        checked(await index.addCustomRecord({ url: `/${page}/`, content: 'tea', language: 'en' }));
        await setTimeout(50);
      }
    });
  const failing = writePagefind(root, {}, () => Promise.reject(new Error('Broken')));
  await Promise.all([expect(failing).rejects.toThrow('Broken'), run('quick', 1), run('slow', 10)]);
  const entry = JSON.parse(readFileSync(join(root, 'slow/pagefind-entry.json'), 'utf8'));
  expect(entry.languages.en.page_count).toBe(10);
});
