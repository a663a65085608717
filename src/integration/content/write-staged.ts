// Writes what the integration prepares for Astro, and only what differs: under `astro dev`, each
// write reloads the site.
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function writeStaged(path: string, content: string | Buffer): void {
  if (!existsSync(path)) mkdirSync(dirname(path), { recursive: true });
  else if (readFileSync(path).equals(Buffer.from(content))) return;
  writeFileSync(path, content);
}

/** Makes the files that match `pattern` in `folder` those of `files`. One with no content stays as it is. */
export function replaceStaged(
  folder: string,
  pattern: string,
  files: Map<string, string | Buffer | undefined>,
): void {
  for (const old of globSync(pattern, { cwd: folder })) if (!files.has(old)) rmSync(join(folder, old));
  for (const [name, content] of files) if (content !== undefined) writeStaged(join(folder, name), content);
}
