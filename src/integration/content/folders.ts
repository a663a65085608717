// The folders of content, which are the package's own and the user's, and the files in them.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { delimiter, join, posix, resolve } from 'node:path';
import { decodeText } from '../../input/decode.ts';
import { fileError, InputError } from '../../input/input-error.ts';
import { MARKER } from '../marker.ts';

export interface ContentFolder {
  /** As messages name it. */
  name: string;
  path: string;
}

export interface ContentFile {
  /** As messages name it: `content/pages/ours.md`. */
  file: string;
  /** From the top of its folder: `pages/ours.md`. */
  inside: string;
  /** Bytes, because a name need not be UTF-8. */
  path: Buffer;
}

export const ownFolder = (root: string): ContentFolder => ({
  name: 'content',
  path: join(root, 'content'),
});

/** Those that `--content` names, or else GITWEB_DOCS_CONTENT: each once, and not the package's own. */
export function usersFolders(root: string, names?: string[]): ContentFolder[] {
  const seen = new Set([realpathSync(ownFolder(root).path)]);
  const wanted = names ?? process.env.GITWEB_DOCS_CONTENT?.split(delimiter).filter(Boolean) ?? [];
  return wanted.flatMap((name) => {
    try {
      const real = realpathSync(name);
      if (!statSync(real).isDirectory()) throw new InputError(name, 'is a file, not a folder');
      if (seen.has(real)) return [];
      seen.add(real);
      return [{ name, path: resolve(name) }];
    } catch (error) {
      throw fileError(name, error);
    }
  });
}

/** Leaves out hidden files, npm's packages, built sites and the folder named `leftOut`. */
export function filesIn(folder: ContentFolder, leftOut?: string): ContentFile[] {
  function* walk(parent: string, directory: Buffer, above: string[]): Generator<ContentFile> {
    const real = realpathSync.native(directory, 'latin1');
    // A link may lead back up.
    if (above.includes(real)) return;
    const entries = readdirSync(directory, { encoding: 'buffer', withFileTypes: true });
    if (parent && entries.some(({ name }) => name.toString() === MARKER)) return;
    for (const entry of entries.sort((a, b) => a.name.compare(b.name))) {
      const name = decodeText(entry.name);
      const inside = posix.join(parent, name);
      if (name.startsWith('.') || name === 'node_modules' || inside === leftOut) continue;
      const file = join(folder.name, inside);
      const path = Buffer.concat([directory, Buffer.from('/'), entry.name]);
      try {
        const kind = entry.isSymbolicLink() && existsSync(path) ? statSync(path) : entry;
        if (kind.isDirectory()) yield* walk(inside, path, [...above, real]);
        else yield { file, inside, path };
      } catch (error) {
        throw fileError(file, error);
      }
    }
  }
  try {
    return [...walk('', Buffer.from(folder.path), [])];
  } catch (error) {
    throw fileError(folder.name, error);
  }
}
