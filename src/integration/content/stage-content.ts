// Gives Astro each page checked, as UTF-8 with plain line ends, under a name that it can read.
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileError, InputError } from '../../input/input-error.ts';
import { STAGE, type Source } from '../../reference/stage.ts';
import { attachmentPath, keepsItsUrl, UNUSABLE_PATHS } from '../../urls/users-pages.ts';
import { folderOf } from '../../urls/routes.ts';
import { collectionOf, FOLDER_PAGE, PAGE_ENDING, safeName, toPage, type Page } from './choose-pages.ts';
import { filesIn, ownFolder, type ContentFile, type ContentFolder } from './folders.ts';
import { linkFiles, type FindFile } from './link-files.ts';
import type { PageText } from './read-markdown.ts';
import { replaceStaged, writeStaged } from './write-staged.ts';

export interface Fault {
  /** Of the page that the file would have had, unless another file has it. */
  urlPath?: string;
  error: InputError;
}

export interface Staged {
  pages: Page[];
  /** The first fault of every file. A file that has one keeps its last good copy. */
  faults: Fault[];
  warnings: string[];
}

/** What one folder holds. */
interface Shelf {
  pages: Page[];
  /** The files that are no pages, each with the reason. */
  skipped: Map<ContentFile, string>;
  find: FindFile;
}

type Copies = Map<string, string | Buffer | undefined>;

export function stageContent(root: string, users: ContentFolder[]): Staged {
  const staged: Staged = { pages: [], faults: [], warnings: [] };
  const copies: Copies = new Map();
  const attachments: Copies = new Map();
  const shelves = [ownFolder(root), ...users].map((folder, index) =>
    readShelf(folder, index === 0, attachments, staged.warnings),
  );
  const sources: Record<string, Source> = {};
  const claims = new Map<string, Page>();
  const all = shelves.flatMap(({ pages, find }) => pages.map((page) => ({ page, find })));
  for (const { page, find } of all.sort((a, b) => rank(a.page) - rank(b.page))) {
    if (!claim(page, claims, staged)) continue;
    const { id, file, path, urlPath, isUsers, isMarkdown, content } = page;
    const source: Source = (sources[id] = { file, path: path.toString('latin1'), isUsers });
    const copy = `${id}.${isMarkdown ? 'md' : 'mdx'}`;
    staged.pages.push(page);
    try {
      if (content instanceof InputError) throw content;
      source.isSummaryInBody = content.isSummaryInBody;
      copies.set(copy, frontMatterOf(content) + linkFiles(page, content, find));
    } catch (error) {
      source.isBroken = true;
      copies.set(copy, undefined);
      staged.faults.push({ urlPath, error: fileError(file, error) });
    }
  }
  staged.warnings.push(...shelves.flatMap(skippedLines));
  replaceStaged(join(root, STAGE.attachments), '*/*/*', attachments);
  replaceStaged(join(root, STAGE.content), '*/*', copies);
  writeStaged(join(root, STAGE.sources), JSON.stringify(sources));
  return staged;
}

function readShelf(folder: ContentFolder, isOwn: boolean, attachments: Copies, warnings: string[]): Shelf {
  const pages: Page[] = [];
  const skipped: Shelf['skipped'] = new Map();
  const urls = new Map<string, () => string>();
  const attach = (file: ContentFile): string => {
    try {
      const bytes = readFileSync(file.path);
      const path = attachmentPath(hash('sha1', bytes), safeName(basename(file.inside)));
      attachments.set(folderOf(path), bytes);
      skipped.delete(file);
      return path;
    } catch (error) {
      throw fileError(file.file, error);
    }
  };
  for (const file of filesIn(folder, 'import')) {
    const page = toPage(file, isOwn, (line) => warnings.push(line));
    const looksLikePage = PAGE_ENDING.test(file.inside);
    if (typeof page !== 'string') {
      pages.push(page);
      for (const name of [file.inside, file.inside.replace(FOLDER_PAGE, '')]) {
        urls.set(name.normalize(), () => page.urlPath);
      }
      continue;
    }
    if (!looksLikePage) urls.set(file.inside.normalize(), () => attach(file));
    // The package keeps its data beside the collections.
    if (!isOwn || looksLikePage || collectionOf(file)) skipped.set(file, page);
  }
  return { pages, skipped, find: (inside) => urls.get(inside)?.() };
}

/** A user's page comes before the reference's, and MDX before Markdown. */
const rank = ({ isUsers, isMarkdown }: Page): number => (isUsers ? Number(isMarkdown) : 2);

/** Whether the page gets its URL. */
function claim(page: Page, claims: Map<string, Page>, { faults, warnings }: Staged): boolean {
  const { id, file, urlPath } = page;
  // A manpage's URL comes from its front matter, and not from its file's name.
  const keys = id.startsWith('manpages/') ? [id, urlPath] : [id];
  const rival = keys.flatMap((key) => claims.get(key) ?? [])[0];
  if (!rival && !UNUSABLE_PATHS.includes(urlPath)) {
    for (const key of keys) claims.set(key, page);
    return true;
  }
  if (rival?.isUsers && !page.isUsers) warnings.push(keepsItsUrl(rival.file, urlPath, file));
  else if (rival && rank(rival) < rank(page)) {
    warnings.push(`${file}: skipped, as ${rival.file} has its URL`);
  } else {
    const owner = rival?.file ?? 'the site itself';
    faults.push({ error: new InputError(file, `its URL is already taken by ${owner}; rename it`) });
  }
  return false;
}

/** As JSON, which Astro's YAML parser cannot read otherwise than ours did. The body keeps its lines. */
function frontMatterOf({ text, fields, body }: PageText): string {
  const lines = text.split('\n').length - body.split('\n').length;
  return `---\n${JSON.stringify(fields)}${'\n'.repeat(Math.max(1, lines - 2))}---\n`;
}

function skippedLines({ pages, skipped }: Shelf): string[] {
  const imports = pages.flatMap(({ isMarkdown, content }) =>
    isMarkdown || content instanceof InputError ? [] : (content.body.match(/^import .*/gm) ?? []),
  );
  return [...skipped]
    .filter(([{ inside }]) => !imports.some((line) => line.includes(`/${basename(inside)}`)))
    .map(([{ file }, reason]) => `${file}: skipped, as ${reason}`);
}
