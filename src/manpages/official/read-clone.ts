// Finds each distinct text of the manual's pages among the releases in a clone of Git.
import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { InputError } from '../../input/input-error.ts';
import { GitClone, SHALLOW } from '../../reference/history/git-clone.ts';
import { MAX_INCLUDE_DEPTH } from '../read/limits.ts';
import { OFFICIAL_PAGES, type OfficialPage } from './pages.ts';

interface PageAtRelease {
  page: OfficialPage;
  version: string;
  sourceFile: string;
  /** The page first, then all that it includes, by their paths in the repository. */
  files: Map<string, string>;
}

export interface DistinctText extends PageAtRelease {
  /** Those that have it, oldest first. `version` is the last of them. */
  releases: string[];
}

const INCLUDE = /^include::([^[\n]+)\[/gm;

/** Throws an `InputError`. */
export function readClone(path: string): DistinctText[] {
  const clone = new GitClone(path);
  const releases = clone.releases();
  if (releases.length === 0) {
    throw new InputError(
      path,
      clone.isShallow()
        ? SHALLOW
        : 'this clone has no release tag such as v2.32.0; run git fetch --tags',
    );
  }
  // The sources were renamed in Git 2.49.
  const wanted = releases.flatMap(({ version }) =>
    OFFICIAL_PAGES.flatMap((page) =>
      ['adoc', 'txt'].map((ending) => ({
        page,
        version,
        file: `Documentation/${page.name}.${ending}`,
      })),
    ),
  );
  const found = clone.read(wanted).flatMap((text, index): PageAtRelease[] => {
    const { page, version, file } = wanted[index] as (typeof wanted)[number];
    return text === undefined
      ? []
      : [{ page, version, sourceFile: file, files: new Map([[file, text]]) }];
  });
  // A release that has both forms is read in the newer.
  const pages = found.filter(
    ({ page, version }, index) =>
      page !== found[index - 1]?.page || version !== found[index - 1]?.version,
  );
  if (pages.length === 0) {
    throw new InputError(
      path,
      'no release in this clone has Git’s manual, such as Documentation/gitweb.conf.adoc',
    );
  }
  addIncludes(clone, pages);
  return [...Map.groupBy(pages, textKey).values()].map((same) => ({
    ...(same.at(-1) as PageAtRelease),
    releases: same.map(({ version }) => version),
  }));
}

/** One level at a time, for all pages at once. */
function addIncludes(clone: GitClone, pages: PageAtRelease[]): void {
  let added = pages.map(({ version, files, sourceFile }) => ({ version, files, file: sourceFile }));
  for (let depth = 0; depth <= MAX_INCLUDE_DEPTH; depth++) {
    const wanted = added.flatMap(({ version, files, file }) =>
      includedBy(file, files.get(file) ?? '')
        .filter((path) => !files.has(path))
        .map((path) => ({ version, files, file: path })),
    );
    if (wanted.length === 0) return;
    const texts = clone.read(wanted);
    added = wanted.filter(({ files, file }, index) => {
      const text = texts[index];
      return text !== undefined && !files.has(file) && files.set(file, text);
    });
  }
}

/** Only paths inside the repository. The reader reports any other as missing. */
function includedBy(file: string, text: string): string[] {
  return [...text.matchAll(INCLUDE)]
    .flatMap(([, target = '']) =>
      posix.isAbsolute(target) ? [] : posix.join(posix.dirname(file), target),
    )
    .filter((path) => !/^\.\.?(\/|$)|[\\\p{Cc}]/u.test(path));
}

/** Renaming a page, or what it includes, from .txt to .adoc makes no new text. */
function textKey({ page, files }: PageAtRelease): string {
  const texts = [...files.values()].map((text) =>
    text.replace(INCLUDE, (line) => line.replace(/\.adoc\[$/, '.txt[')),
  );
  return hash('sha1', [page.name, ...texts].join('\0'));
}
