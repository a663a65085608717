// Imports the user's manpages for the `imported` collection, and tells them how it goes.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { printable, reportLines, type ImportedPage } from '../manpages/import/import-index.ts';
import { importManpages } from '../manpages/import/import-manpages.ts';
import { importOfficial } from '../manpages/official/import-official.ts';
import { INSTALLED } from '../manpages/official/pages.ts';
import { STAGE } from '../reference/stage.ts';
import { cacheFolder } from './cache-folder.ts';
import { writeStaged } from './content/write-staged.ts';

export interface ImportOptions {
  /** Manpages, folders and man trees, besides content/import/. By default, GITWEB_DOCS_IMPORT's. */
  imports?: string[];
  /** Fail when a file in an imported folder is skipped. */
  strict?: boolean;
  /** Git's own manual: `installed`, or the path of a clone. By default, GITWEB_DOCS_OFFICIAL's. */
  official?: string;
  /** Without `official`: add the installed manual, or go on without it if it cannot be read. */
  tryOfficial?: boolean;
}

const PROGRESS_INTERVAL_MS = process.stderr.isTTY ? 100 : 2000;

/** All that is to be imported. `folders` are laid out like content/. */
export function importPaths({ imports }: ImportOptions, folders: string[]): string[] {
  return [
    ...(imports ?? process.env.GITWEB_DOCS_IMPORT?.split(delimiter).filter(Boolean) ?? []),
    ...folders.map((folder) => join(folder, 'import')).filter(existsSync),
  ];
}

/** Gives the number of pages. */
export async function importPages(
  root: string,
  paths: string[],
  { strict, official, tryOfficial }: ImportOptions,
): Promise<number> {
  let manual: ImportedPage[] = [];
  if (official) manual = await convertOfficial(root, official, strict);
  else if (tryOfficial) manual = await convertOfficial(root, INSTALLED).catch(goOnWithout);
  const others = paths.length > 0 ? await convert(root, paths, strict) : [];
  // An imported man tree may hold the installed manual.
  const taken = new Set(manual.map(({ cacheFile }) => cacheFile));
  const pages = [...manual, ...others.filter(({ cacheFile }) => !taken.has(cacheFile))];
  // One entry for all, since Astro warns of a collection that has none.
  writeStaged(join(root, STAGE.imported), JSON.stringify({ all: { pages } }));
  return pages.length;
}

function goOnWithout({ message }: Error): ImportedPage[] {
  console.error(printable(`${message}; going on without Git’s own manual`));
  return [];
}

const cacheOf = (root: string): string => cacheFolder() ?? join(root, STAGE.cache);

async function convertOfficial(
  root: string,
  source: string,
  strict?: boolean,
): Promise<ImportedPage[]> {
  const { pages, report } = await importOfficial(source, { strict, cacheFolder: cacheOf(root) });
  for (const line of report) console.error(line);
  return pages;
}

async function convert(root: string, paths: string[], strict?: boolean): Promise<ImportedPage[]> {
  let shownAt = -Infinity;
  const index = await importManpages({
    paths,
    strict,
    cacheFolder: cacheOf(root),
    onProgress({ done, total }): void {
      if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
      shownAt = performance.now();
      process.stderr.write(
        `Reading manpages: ${done} of ${total}${process.stderr.isTTY ? '\r' : '\n'}`,
      );
    },
  });
  if (process.stderr.isTTY) process.stderr.clearLine(0);
  for (const line of reportLines(index)) console.error(line);
  return index.pages;
}
