// An include takes the same tagged lines as when Asciidoctor reads the file itself.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convert, NullLogger } from '@asciidoctor/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readManpage } from '../../../src/manpages/read/read-manpage.ts';
import { asciidocPage, htmlOf } from './pages.ts';

const PART = 'w1 <tea w2 <milk w3 <ice w4 >ice >milk w5 >tea w6 <milk w7 >milk <jam w8 >jam w9'
  .replace(/<(\w+)/g, 'tag::$1[]')
  .replace(/>(\w+)/g, 'end::$1[]')
  .replaceAll(' ', '\n');
const including = (tags: string) => asciidocPage(`Words:\ninclude::part.adoc[tags=${tags}]`);
const wordsIn = (html: string) => html.match(/\bw\d\b/g)?.join(' ') ?? '';

async function taken(tags: string) {
  const options = { fileName: 'cup.adoc', readInclude: () => PART };
  return wordsIn(htmlOf(await readManpage(Buffer.from(including(tags)), options)));
}

test.each([
  ['tea;!*', 'w2 w5'],
  ['**;!tea;milk', 'w1 w3 w4 w6 w7 w8 w9'],
])('tags=%s takes %s', async (tags, words) => expect(await taken(tags)).toBe(words));

test('any filter takes what Asciidoctor would', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'part.adoc'), PART);
  const filter = fc.constantFrom(...['tea', 'milk', 'ice', '*', '**'].flatMap((n) => [n, `!${n}`]));
  await fc.assert(
    fc.asyncProperty(fc.array(filter, { minLength: 1, maxLength: 4 }), async (filters) => {
      const tags = filters.join(';');
      const options = { safe: 'safe', base_dir: folder, logger: new NullLogger() };
      expect(await taken(tags)).toBe(wordsIn(String(await convert(including(tags), options))));
    }),
    { seed: 1, numRuns: 200 },
  );
});
