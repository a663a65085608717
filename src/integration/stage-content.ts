// Gives Astro each file of content checked, as UTF-8 with plain line ends, under a name it can read.
import { existsSync, globSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../input/decode.ts';
import { fileError, InputError } from '../input/input-error.ts';
import { checkMdx } from '../reference/mdx-faults.ts';
import { parseContentFile } from '../reference/read-collection.ts';
import { SCHEMAS, type CollectionName } from '../reference/schemas/collections.ts';
import { STAGE, type Source } from '../reference/stage.ts';
import { FILES } from '../urls/routes.ts';

/** Astro takes a file's name for a URL, in which `#`, `?`, `%` and `:` mean something. */
const UNSAFE = /[^\p{L}\p{M}\p{N}_.+@[\],=~-]/gu;

/** Files at the top of the site. Astro also writes a page at /404/ or /500/ as one. */
const TAKEN = ['/404', '/500', '/404.html', '/index.html', ...Object.values(FILES)].map(
  (path) => `pages${path}`,
);

const OWN_PAGES = ['content/pages/linking.mdx', 'content/pages/what-is-gitweb.mdx'];

export interface Fault {
  /** Of the copy that the file would have had, unless another file has it. */
  id?: string;
  error: InputError;
}

/** Gives the first fault of every file. A file that has one keeps its last good copy. */
export function stageContent(root: string): Fault[] {
  const sources: Record<string, Source> = {};
  const faults: Fault[] = [];
  for (const { file, path, collection } of contentFiles(root)) {
    const slug = basename(file).normalize().replace(UNSAFE, '_').slice(0, -'.mdx'.length);
    const id = `${collection}/${slug}`;
    const rival = TAKEN.includes(id) ? 'the site itself' : sources[id]?.file;
    if (rival) {
      faults.push({ error: new InputError(file, `its address is already taken by ${rival}`) });
      continue;
    }
    sources[id] = { file, isUsers: collection === 'pages' && !OWN_PAGES.includes(file) };
    try {
      const text = decodeText(readFileSync(path));
      const copy = join(root, STAGE.content, `${id}.mdx`);
      if (holds(copy, text)) continue;
      parseContentFile(collection, file, text);
      checkMdx(file, text);
      writeStaged(copy, text);
    } catch (error) {
      sources[id].isBroken = true;
      faults.push({ id, error: fileError(file, error) });
    }
  }
  for (const copy of globSync('*/*.mdx', { cwd: join(root, STAGE.content) })) {
    if (!sources[copy.slice(0, -'.mdx'.length)]) rmSync(join(root, STAGE.content, copy));
  }
  writeStaged(join(root, STAGE.sources), JSON.stringify(sources));
  return faults;
}

function holds(path: string, text: string): boolean {
  return existsSync(path) && readFileSync(path, 'utf8') === text;
}

/** Writes only what differs: under `astro dev`, each write reloads the site. */
export function writeStaged(path: string, text: string): void {
  if (holds(path, text)) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

interface ContentPath {
  file: string;
  /** Bytes, because a name need not be UTF-8. */
  path: Buffer;
  collection: CollectionName;
}

function* contentFiles(root: string): Generator<ContentPath> {
  for (const { file, path } of filesUnder('content', Buffer.from(join(root, 'content')))) {
    const [, folder = ''] = file.split('/');
    const isInCollection = Object.hasOwn(SCHEMAS, folder);
    if (/\.mdx$/i.test(file)) {
      if (isInCollection) yield { file, path, collection: folder as CollectionName };
      else console.error(`${file}: skipped, as it is not in a folder such as content/pages/`);
    } else if (isInCollection && /\.md$/i.test(file)) {
      console.error(`${file}: skipped, as its name does not end in .mdx`);
    }
  }
}

/** Leaves out hidden files and the imported manpages. */
function* filesUnder(name: string, folder: Buffer): Generator<Omit<ContentPath, 'collection'>> {
  for (const bytes of readdirSync(folder, 'buffer').sort((a, b) => a.compare(b))) {
    const file = `${name}/${decodeText(bytes)}`;
    const path = Buffer.concat([folder, Buffer.from('/'), bytes]);
    if (basename(file).startsWith('.') || file === 'content/import') continue;
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) yield* filesUnder(file, path);
    else yield { file, path };
  }
}
