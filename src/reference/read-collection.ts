// Reads a collection's files without Astro, for the command line and the tests.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileError } from '../input/input-error.ts';
import { decodeText } from '../input/decode.ts';
import { checkFields, splitFrontMatter } from './front-matter.ts';
import type { CollectionName, FrontMatter } from './schemas/collections.ts';
import { CONTENT_ROOT } from './package-root.ts';

export interface ContentFile<Name extends CollectionName = CollectionName> {
  /** As messages name it: `content/variables/logo.mdx`. */
  file: string;
  slug: string;
  data: FrontMatter<Name>;
  /** The MDX after the front matter. */
  body: string;
}

export function readCollection<Name extends CollectionName>(
  name: Name,
  root: string = CONTENT_ROOT,
  endings: string[] = ['.mdx'],
): ContentFile<Name>[] {
  const folder = join(root, name);
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((file) => endings.includes(parse(file).ext) && !file.startsWith('.'))
    .sort()
    .map((file) =>
      parseContentFile(name, `content/${name}/${file}`, readContentText(root, name, file)),
    );
}

function readContentText(root: string, collection: CollectionName, file: string): string {
  try {
    return decodeText(readFileSync(join(root, collection, file)));
  } catch (error) {
    throw fileError(`content/${collection}/${file}`, error);
  }
}

export function parseContentFile<Name extends CollectionName>(
  collection: Name,
  file: string,
  text: string,
): ContentFile<Name> {
  const { fields, body } = splitFrontMatter(file, text);
  return { file, slug: parse(file).name, data: checkFields(collection, file, text, fields), body };
}
