// A private project for one run of Astro, which writes beside its sources.
import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CONTENT_ROOT, PACKAGE_ROOT } from '../../reference/package-root.ts';
import { InputError } from '../../input/input-error.ts';
import { copyFolder } from './copy-folder.ts';
import { clearAbandoned, PREFIX, temporaryFolder } from './temporary-folder.ts';

/** With one for each build, the package may be read-only and builds cannot disturb each other. */
export function createWorkspace(): string {
  clearAbandoned(PREFIX, tmpdir());
  const root = temporaryFolder();
  // Vite takes paths for URLs.
  if (/[#?%]/.test(root)) {
    throw new InputError(dirname(root), 'cannot build under a path with #, ? or %; set TMPDIR');
  }
  return root;
}

export function fillWorkspace(root: string): void {
  // Vite would follow a link, and Astro finds its pages only under the root.
  copyFolder(join(PACKAGE_ROOT, 'src'), join(root, 'src'));
  symlinkSync(CONTENT_ROOT, join(root, 'content'));
  // Astro copies these to the site with their modes, so those must be a new file's.
  const assets = join(PACKAGE_ROOT, 'public');
  const isPlain = statSync(assets).mode === statSync(join(root, 'src')).mode;
  (isPlain ? symlinkSync : copyFolder)(assets, join(root, 'public'));
  // Vite compiles by it, and without one would obey whichever it finds further up.
  writeFileSync(join(root, 'tsconfig.json'), '{ "extends": "astro/tsconfigs/strict" }');
  linkDependencies(root);
}

/** One link for each, since a package manager may have put them anywhere. */
function linkDependencies(root: string): void {
  const manifest = join(PACKAGE_ROOT, 'package.json');
  const { dependencies } = JSON.parse(readFileSync(manifest, 'utf8')) as { dependencies: object };
  writeFileSync(join(root, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  const folders = createRequire(manifest).resolve.paths('astro') ?? [];
  for (const name of Object.keys(dependencies)) {
    const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
    if (!found) continue;
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(found), link);
  }
}
