// Real saved copies belong to their authors, so they are read from a folder outside the project.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { read } from './saved-copies/pages.ts';

const folder = process.env.GITWEB_DOCS_SAMPLES;
if (!folder) console.warn('NOT RUN: real saved copies, as GITWEB_DOCS_SAMPLES is not set');

/** By the number that a file's name starts with: the page, its terms, and whether it has gaps. */
const KNOWN: Record<string, [id: string, terms: number, hasGaps: boolean]> = {
  '000': ['write(1p)', 9, false],
  '001': ['glib-genmarshal(1)', 38, false],
  '002': ['getunwind(2)', 0, false],
  '003': ['antlr(1)', 12, true],
  '005': ['pipe(3p)', 2, false],
  '006': ['ffi_call(3)', 0, true],
  '007': ['SSL_read(3)', 3, false],
  '008': ['qsig(1p)', 8, false],
  '009': ['mq_receive(3)', 6, false],
  '010': ['fgets(3p)', 0, true],
  '012': ['gitweb.conf(5)', 65, false],
  '013': ['gitweb.conf(5)', 65, false],
  '014': ['gitweb.conf(5)', 65, false],
  '016': ['gitweb.conf(5)', 63, false],
  '018': ['gitweb.conf(5)', 60, false],
  '019': ['gitweb.conf(5)', 60, false],
  '020': ['gitweb.conf(5)', 65, false],
  '021': ['gitweb.conf(5)', 12, true],
  '022': ['gitweb.conf(5)', 4, true],
  '023': ['gitweb.conf(5)', 66, false],
  '024': ['gitweb.conf(5)', 4, true],
  '025': ['gitweb.conf(5)', 12, true],
  '027': ['gitweb.conf(5)', 10, true],
  '029': ['gitweb.conf(5)', 65, false],
  '030': ['gitweb.conf(5)', 65, true],
  '031': ['gitweb.conf(5)', 66, false],
};

const MENUS =
  /You are here|Main Contents|Powered by|newsfeed|site navigation|home \| help|25 topics|Diffstat|Opportunity|Compiled tree|\(printed /;
const LEFTOVERS = / \|$|^\|$|^\d{2,4}\.? ?[A-Za-z$]|[a-z]cq[st]\b|m\[blue\]|linkgit:|\bFa \w/m;

describe.skipIf(!folder)('saved copies in GITWEB_DOCS_SAMPLES', () => {
  test.each(folder ? readdirSync(folder) : [])('%s', async (file) => {
    const page = await read(readFileSync(join(folder!, file), 'utf8'), file);
    expect(page.section).not.toBe('unknown');
    expect(page.description).not.toBe('');
    expect(page.text).not.toMatch(MENUS);
    expect(page.text).not.toMatch(LEFTOVERS);
    // Code that was read as prose has lost its quotes.
    expect(page.text).not.toMatch(/\}\{\w+\} = /);
    const known = KNOWN[file.slice(0, 3)];
    if (known) expect([page.id, page.terms.length, page.gaps.length > 0]).toEqual(known);
  });
});
