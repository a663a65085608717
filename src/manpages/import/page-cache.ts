// Keeps converted pages on disk under the hash of their text, one folder for each converter.
import { createHash, hash, randomUUID } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { rmdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, extname, join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { fileError, InputError } from '../../input/input-error.ts';
import type { PageSummary, ImportedPage } from './import-index.ts';
import type { StoredPage } from './stored-page.ts';

const OWN_FOLDER = /^pages-[\da-f]{16}$/;
const OWN_FILE = /^[\da-f]{32}(\.summary)?\.json(\.[\da-f-]{36})?$/;
/** Long enough that a running build of another release keeps its folder. */
const UNUSED_MILLISECONDS = 24 * 60 * 60 * 1000;

/** Makes this converter's folder, and removes those of converters no longer in use. */
export function openCache(cacheFolder: string, fingerprint: string): string {
  const folder = resolve(cacheFolder, `pages-${fingerprint}`);
  try {
    mkdirSync(folder, { recursive: true });
    utimesSync(folder, new Date(), new Date());
    for (const name of readdirSync(cacheFolder).filter((name) => OWN_FOLDER.test(name))) {
      removeIfUnused(join(cacheFolder, name));
    }
  } catch (error) {
    throw fileError(cacheFolder, error);
  }
  return folder;
}

/** The cache may be any folder of the user's, so only what a build names as it does is removed. */
function removeIfUnused(folder: string): void {
  try {
    const stats = lstatSync(folder);
    if (!stats.isDirectory() || Date.now() - stats.mtimeMs < UNUSED_MILLISECONDS) return;
    for (const name of readdirSync(folder)) if (OWN_FILE.test(name)) rmSync(join(folder, name));
    rmdirSync(folder);
  } catch {
    // It holds something else, is another user's, or another build is removing it.
  }
}

/** `inputs` is all that the conversion reads. */
export function cacheFileFor(folder: string, inputs: unknown[]): string {
  return join(folder, `${hash('sha256', JSON.stringify(inputs)).slice(0, 32)}.json`);
}

/** Nothing unless both files are as they were written. The page is then converted again. */
export function readSummary(cacheFile: string): PageSummary | undefined {
  try {
    const note = readFileSync(summaryFile(cacheFile), 'utf8');
    const { summary, sum } = JSON.parse(note) as { summary: PageSummary; sum: number };
    return sum === checksum(readFileSync(cacheFile), summary) ? summary : undefined;
  } catch {
    return undefined;
  }
}

/** The paths that a page included when it was last converted, as far as that is known. */
export function readIncludeList(file: string): string[] {
  try {
    return (JSON.parse(readFileSync(file, 'utf8')) as unknown[]).map(String);
  } catch {
    return [];
  }
}

export function writeCache(cacheFile: string, page: unknown, summary: PageSummary): void {
  const text = JSON.stringify(page);
  // Another build may be reading the page, so it appears whole or not at all.
  const partial = `${cacheFile}.${randomUUID()}`;
  try {
    writeFileSync(partial, text);
    renameSync(partial, cacheFile);
  } finally {
    rmSync(partial, { force: true });
  }
  writeFileSync(summaryFile(cacheFile), JSON.stringify({ summary, sum: checksum(text, summary) }));
}

function checksum(page: string | Buffer, summary: PageSummary): number {
  return crc32(page, crc32(JSON.stringify(summary)));
}

function summaryFile(cacheFile: string): string {
  return cacheFile.replace(/\.json$/, '.summary.json');
}

const IMPORT = /\b(?:from |import\(|import )['"]([^'"\s]+)['"]/g;

/** Follows the imports from a module: our files count by their text, packages by their version. */
export function fingerprint(entryFile: string, salt: string): string {
  const hash = createHash('sha256').update(salt).update(mandocStamp());
  const files = new Set([entryFile]);
  const packages = new Set<string>();
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    hash.update(code);
    for (const [, specifier = ''] of code.matchAll(IMPORT)) {
      const path = join(dirname(file), specifier);
      if (!specifier.startsWith('.')) packages.add(packageOf(specifier));
      else if (extname(path) && existsSync(path)) files.add(path);
    }
  }
  const folders = createRequire(entryFile).resolve.paths('any') ?? [];
  for (const name of packages) {
    const manifest = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync);
    if (manifest) hash.update(readFileSync(manifest));
  }
  return hash.digest('hex').slice(0, 16);
}

function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** mandoc has no option that prints its version. */
function mandocStamp(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const program = folders.map((folder) => join(folder, 'mandoc')).find(existsSync);
  if (!program) return '';
  const { size, mtimeMs } = statSync(program);
  return `${size} ${mtimeMs}`;
}

export function readStoredPage({ cacheFile }: ImportedPage): StoredPage {
  try {
    return JSON.parse(readFileSync(cacheFile, 'utf8')) as StoredPage;
  } catch {
    throw new InputError(cacheFile, 'this cached page is damaged or gone; build again');
  }
}
