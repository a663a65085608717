// Small pages that fail as real ones did, from a folder outside the project. See docs/importing.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toHtml } from 'hast-util-to-html';
import { describe, expect, test } from 'vitest';
import { discover } from '../../src/manpages/import/discover.ts';
import { loadSource } from '../../src/manpages/import/load-source.ts';
import { readUnpacked } from '../../src/manpages/read/read-manpage.ts';
import { plainText } from '../../src/manpages/read/tree.ts';

const folder = process.env.GITWEB_DOCS_FAULTS && join(process.env.GITWEB_DOCS_FAULTS, 'manpages');
if (!folder) console.warn('NOT RUN: further faulty manpages, as GITWEB_DOCS_FAULTS is not set');
const cases = folder
  ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
      existsSync(join(folder, `${file}.json`)),
    )
  : [];

async function readAlone(file: string) {
  const { found, trees } = discover([file]);
  const source = await loadSource(found[0]!.real, trees);
  if ('redirect' in source) throw new Error('only points to another page');
  return readUnpacked(source, { fileName: file, readInclude: source.readInclude });
}

describe.skipIf(!folder)('pages in GITWEB_DOCS_FAULTS', () => {
  test.each(cases)('%s', async (file) => {
    const right = JSON.parse(readFileSync(join(folder!, `${file}.json`), 'utf8'));
    const reading = readAlone(join(folder!, file));
    if (right.refused) return expect(reading).rejects.toThrow(new RegExp(right.refused, 'i'));

    const { name, section, sections, terms } = await reading;
    const text = sections.map(({ title, body }) => `${title}\n${plainText(body)}`).join('\n');
    const html = sections.map(({ body }) => toHtml(body)).join('');
    const defined = Object.fromEntries(terms.map((term) => [term.anchor, term.text]));
    expect([name, section]).toEqual([right.name ?? name, right.section ?? section]);
    if (right.sections) expect(sections.map(({ title }) => title)).toEqual(right.sections);
    for (const anchor of right.anchors ?? []) expect(Object.keys(defined)).toContain(anchor);
    for (const anchor in right.defines) expect(defined[anchor]).toContain(right.defines[anchor]);
    for (const not of right.notTerms ?? []) expect(terms.map((t) => t.name)).not.toContain(not);
    for (const words of right.text ?? []) expect(text).toContain(words);
    for (const words of right.notText ?? []) expect(text).not.toContain(words);
    for (const ending of right.links ?? []) expect(html).toContain(`${ending}"`);
  });
});
