// What a worker thread does: converts a batch of files, or finds them in the cache.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileError } from '../../input/input-error.ts';
import { Refusal, SetupRefusal } from '../read/limits.ts';
import type { Manpage, ManpageFormat, Term } from '../read/model.ts';
import { readUnpacked } from '../read/read-manpage.ts';
import { plainText } from '../read/tree.ts';
import type { PageSummary } from './import-index.ts';
import { loadSource, type PageSource } from './load-source.ts';
import { cacheFileFor, readIncludeList, readSummary, writeCache } from './page-cache.ts';
import { toStoredPage } from './stored-page.ts';
import { readableName } from './system-path.ts';
import type { Tree } from './discover.ts';

export interface Batch {
  /** Real paths. */
  files: string[];
  trees: Tree[];
  /** Without one, pages are inspected and not stored. */
  cacheFolder?: string;
}

export interface Inspection {
  name: string;
  section: string;
  format: ManpageFormat;
  sections: { title: string; level: number; anchor: string; text: string }[];
  terms: Term[];
}

export type Outcome =
  | {
      kind: 'page';
      summary: PageSummary;
      cacheFile: string;
      wasCached: boolean;
      included: string[];
    }
  | { kind: 'inspected'; inspection: Inspection; gaps: string[] }
  | { kind: 'redirect'; target: string }
  | { kind: 'refused'; reason: string; isFatal: boolean };

/** Text in hand above this is finished before more is loaded, which bounds memory. */
const MAX_PENDING_CHARACTERS = 2_000_000;

// Asciidoctor's readers of nested blocks pass over its logger. A worker speaks by its outcomes alone.
console.warn = (): void => undefined;

export default async function convertBatch({
  files,
  trees,
  cacheFolder,
}: Batch): Promise<Outcome[]> {
  // Pages that are started together share one run of mandoc.
  const outcomes: Outcome[] = [];
  let pending = 0;
  let loaded: (() => Promise<Outcome>)[] = [];
  for (const [index, file] of files.entries()) {
    try {
      const source = await loadSource(file, trees);
      if ('redirect' in source) {
        loaded.push(() => Promise.resolve({ kind: 'redirect', target: source.redirect }));
      } else {
        loaded.push(() => (cacheFolder ? store(source, file, cacheFolder) : inspect(source, file)));
        pending += source.text.length;
      }
    } catch (error) {
      loaded.push(() => Promise.resolve(refused(error)));
    }
    if (pending > MAX_PENDING_CHARACTERS || index === files.length - 1) {
      outcomes.push(...(await Promise.all(loaded.map((convert) => convert().catch(refused)))));
      [loaded, pending] = [[], 0];
    }
  }
  return outcomes;
}

async function store(source: PageSource, file: string, cacheFolder: string): Promise<Outcome> {
  const { text, gaps, included } = source;
  // The file name counts, as it may name the page.
  const fileName = readableName(basename(file));
  const parts = new Map<string, string | undefined>();
  const currentFile = (): string => cacheFileFor(cacheFolder, [fileName, text, gaps, ...parts]);
  const readInclude = async (path: string): Promise<string | undefined> =>
    parts.set(path, await source.readInclude(path)).get(path);

  // Only a conversion shows which files an AsciiDoc page includes, so the last one left a list.
  const list = text.includes('include::') && cacheFileFor(cacheFolder, [file, text]);
  for (const path of list ? readIncludeList(list) : []) await readInclude(path);
  const known = currentFile();
  const cached = readSummary(known);
  if (cached) return { kind: 'page', summary: cached, cacheFile: known, wasCached: true, included };

  parts.clear();
  const manpage = await readUnpacked(source, { fileName, readInclude });
  const cacheFile = list ? currentFile() : known;
  const summary = summarize(manpage);
  const stored = await toStoredPage(manpage);
  try {
    writeCache(cacheFile, stored, summary);
    if (list) writeFileSync(list, JSON.stringify([...parts.keys()]));
  } catch (error) {
    throw new SetupRefusal(`cannot be cached in ${fileError(cacheFolder, error).message}`);
  }
  return { kind: 'page', summary, cacheFile, wasCached: false, included };
}

async function inspect(source: PageSource, file: string): Promise<Outcome> {
  const fileName = readableName(basename(file));
  const page = await readUnpacked(source, { fileName, readInclude: source.readInclude });
  const { name, section, format, sections, terms, gaps } = page;
  const plain = sections.map(({ body, ...heading }) => ({ ...heading, text: plainText(body) }));
  return { kind: 'inspected', inspection: { name, section, format, sections: plain, terms }, gaps };
}

function summarize(manpage: Manpage): PageSummary {
  const { name, section, description, names, source, format, gaps, sections } = manpage;
  return {
    name,
    section,
    description,
    names,
    source,
    format,
    gaps,
    terms: manpage.terms.map((term) => ({ name: term.name, anchor: term.anchor })),
    sectionCount: sections.filter(({ title }) => title).length,
    textLength: sections.reduce((sum, { body }) => sum + plainText(body).length, 0),
  };
}

/** Even a fault of ours in reading one page must not stop the others. */
function refused(error: unknown): Outcome {
  const [message = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  const reason = error instanceof Refusal ? message : `unexpected failure: ${message}`;
  return { kind: 'refused', reason, isFatal: error instanceof SetupRefusal };
}
