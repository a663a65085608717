// Decides which files of a content folder are pages, whose they are, and under which ids.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { decodeText } from '../../input/decode.ts';
import { fileError, type InputError } from '../../input/input-error.ts';
import { checkFields, splitFrontMatter } from '../../reference/front-matter.ts';
import { checkMdx } from '../../reference/mdx-faults.ts';
import { SCHEMAS, type CollectionName } from '../../reference/schemas/collections.ts';
import { contentPath, manpagePath } from '../../urls/routes.ts';
import type { ContentFile } from './folders.ts';
import { readMarkdown, type PageText } from './read-markdown.ts';

export const PAGE_ENDING = /\.(mdx|md|markdown)$/i;
/** The page that stands for its folder. */
export const FOLDER_PAGE = /\/(?:readme|_?index)\.(?:md|markdown)$/i;

/** Astro takes a file's name for a URL, in which `#`, `?`, `%` and `:` mean something. */
const UNSAFE = /[^\p{L}\p{M}\p{N}_.+@[\],=~-]/gu;

/** The reference has no subfolders, names its files like this, and has only these in pages/. */
const REFERENCE_FILE =
  /^(?:(?:guides|errors)\/[a-z\d-]+|pages\/linking|(?!guides|errors|pages)\w+\/[^/]+)\.mdx$/;

export interface Page extends ContentFile {
  /** Its collection and slug: `variables/logo`. */
  id: string;
  /** Of the page that shows it. */
  urlPath: string;
  isUsers: boolean;
  isMarkdown: boolean;
  content: PageText | InputError;
}

export const safeName = (name: string): string => name.normalize().replace(UNSAFE, '_');

/** Every subfolder may have a README, so that takes the subfolder's name. */
function nameOf({ inside }: ContentFile): string {
  const [, ...below] = inside.split('/');
  const subfolder = FOLDER_PAGE.test(inside) ? below.at(-2) : undefined;
  return subfolder ?? basename(inside).replace(PAGE_ENDING, '');
}

export function collectionOf({ inside }: ContentFile): CollectionName | undefined {
  const [folder = '', name] = inside.split('/');
  return name && Object.hasOwn(SCHEMAS, folder) ? (folder as CollectionName) : undefined;
}

/** Gives the page, or why the file is none. `isOwn` is for a file in the package's own folder. */
export function toPage(file: ContentFile, isOwn: boolean, warn: (line: string) => void): Page | string {
  const collection = collectionOf(file);
  if (!PAGE_ENDING.test(file.inside)) return 'it is no .md or .mdx page, and no page links to it';
  if (!collection) return 'it is not in a folder such as pages/ or guides/';
  const id = `${collection}/${safeName(nameOf(file))}`;
  const isMarkdown = !/\.mdx$/i.test(file.inside);
  const isUsers = !isOwn || !REFERENCE_FILE.test(file.inside);
  const page = { ...file, id, urlPath: contentPath(id), isUsers, isMarkdown };
  try {
    const text = decodeText(readFileSync(file.path));
    const content = isMarkdown
      ? readMarkdown(collection, file.file, text, warn)
      : { ...splitFrontMatter(file.file, text), text };
    if (typeof content === 'string') return content;
    const data = checkFields(collection, file.file, text, content.fields);
    if (!isMarkdown) checkMdx(file.file, text);
    if ('section' in data) page.urlPath = manpagePath(data.name, data.section);
    return { ...page, content };
  } catch (error) {
    return { ...page, content: fileError(file.file, error) };
  }
}
