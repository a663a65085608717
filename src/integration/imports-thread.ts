// Indexes the imported pages on another core, while Astro renders.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import type { ImportedPage } from '../manpages/import/import-index.ts';
import { readCollection } from '../reference/read-collection.ts';
import { STAGE } from '../reference/stage.ts';
import { indexImports } from '../search/write/index-imports.ts';
import { Library } from '../site/library.ts';
import { MANUAL } from '../urls/routes.ts';

const root = workerData as string;
const written = readCollection('manpages', join(root, STAGE.content), ['.md', '.mdx']).map(
  ({ data }) => data,
);
const { all } = JSON.parse(readFileSync(join(root, STAGE.imported), 'utf8')) as {
  all: { pages: ImportedPage[] };
};
await indexImports(new Library(all.pages, [MANUAL, ...written]), join(root, STAGE.indexes));
