// Imports Git's own manual, as it is installed or at every release in a clone.
import { hash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, InputError } from '../../input/input-error.ts';
import { GitClone, SHALLOW } from '../../reference/history/git-clone.ts';
import { printable, type ImportedPage } from '../import/import-index.ts';
import { importManpages, type ImportOptions } from '../import/import-manpages.ts';
import { INSTALLED, installedPages, OFFICIAL_PAGES } from './pages.ts';
import { readClone, type DistinctText } from './read-clone.ts';

type Settings = Pick<ImportOptions, 'cacheFolder' | 'strict'>;

export interface OfficialImport {
  pages: ImportedPage[];
  /** What to tell the user. */
  report: string[];
}

/** `source` is `installed` or a clone's path. Throws an `InputError`. */
export async function importOfficial(source: string, settings: Settings): Promise<OfficialImport> {
  const { pages, report, cached } = await (source === INSTALLED
    ? fromMachine(settings)
    : fromClone(source, settings));
  const lacking = OFFICIAL_PAGES.filter(({ name }) => !pages.some((page) => page.name === name));
  const lines = [
    ...report,
    ...lacking.map(({ name, section }) => `--official ${source}: found no ${name}(${section})`),
    `Read ${pages.length} ${pages.length === 1 ? 'copy' : 'copies'} of Git’s manual pages (${cached} from the cache).`,
  ];
  return { pages, report: lines.map(printable) };
}

async function fromMachine(settings: Settings): Promise<OfficialImport & { cached: number }> {
  const paths = [...installedPages().values()];
  if (paths.length === 0) {
    throw new InputError(
      `--official ${INSTALLED}`,
      'Git’s manpages are not installed; on Debian or Ubuntu they are in the package git-man',
    );
  }
  const { pages, counts } = await importManpages({ ...settings, paths });
  for (const page of pages) {
    page.official = { releases: /\b\d+(?:\.\d+){1,3}/.exec(page.source ?? '')?.slice(0, 1) ?? [] };
  }
  return { pages, report: [], cached: counts.cached };
}

async function fromClone(
  clone: string,
  { cacheFolder, strict }: Settings,
): Promise<OfficialImport & { cached: number }> {
  const isShallow = new GitClone(clone).isShallow();
  if (isShallow && strict) throw new InputError(clone, SHALLOW);
  const texts = new Map(readClone(clone).map((text) => [fileNameOf(text), text]));
  const paths = [...texts.values()].map((text) => checkOut(text, join(cacheFolder, 'official')));
  // The folders also hold includes. Only what becomes of the pages matters.
  const index = await importManpages({ paths, cacheFolder }).catch((error: unknown) => {
    throw error instanceof InputError && texts.has(basename(error.file))
      ? new InputError(clone, error.reason)
      : error;
  });
  const placeOf = ({ version, sourceFile }: DistinctText): string =>
    `${clone}: v${version}:${sourceFile}`;
  const refusals = index.skipped.flatMap(({ file, reason }) => {
    const text = texts.get(basename(file));
    return text ? [new InputError(placeOf(text), reason)] : [];
  });
  const report = refusals.map(({ file, reason }) => `${file}: skipped: ${reason}`);
  if (isShallow) report.unshift(`${clone}: ${SHALLOW}`);
  const pages = index.pages.flatMap((page): ImportedPage[] => {
    const text = texts.get(page.fileName);
    if (!text) return [];
    const { releases, sourceFile } = text;
    report.push(...page.gaps.map((gap) => `${placeOf(text)}: ${gap}`));
    const [source, fileName] = [`Git ${releases[0]}`, basename(sourceFile)];
    return [
      { ...page, ...text.page, source, fileName, aliases: [], official: { releases, sourceFile } },
    ];
  });
  if (refusals[0] && (strict || pages.length === 0)) throw refusals[0];
  return { pages, report, cached: Math.min(index.counts.cached, pages.length) };
}

/** The import knows a page by its file's name, so each text has its own. */
const fileNameOf = ({ page, releases }: DistinctText): string =>
  `${page.name}@${releases[0]}.${page.section}.adoc`;

/** Into a folder that is named by its content, so that the import finds it in its cache next time. */
function checkOut(text: DistinctText, parent: string): string {
  const folder = join(parent, hash('sha1', JSON.stringify([fileNameOf(text), ...text.files])));
  try {
    for (const [file, content] of text.files) {
      const path = join(
        folder,
        file === text.sourceFile ? join(dirname(file), fileNameOf(text)) : file,
      );
      if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
      mkdirSync(dirname(path), { recursive: true });
      // Another build may be reading the folder, so a file appears whole or not at all.
      const partial = join(parent, randomUUID());
      writeFileSync(partial, content);
      renameSync(partial, path);
    }
  } catch (error) {
    throw fileError(parent, error);
  }
  return folder;
}
