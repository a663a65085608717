// Builds the site again whenever a file in the user's content folders changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { filesIn, type ContentFolder } from '../../integration/content/folders.ts';

const MAIN = fileURLToPath(new URL(`../main${extname(import.meta.url)}`, import.meta.url));
const POLL_MS = 300;

/** Differs once a file is saved, added or removed. Unlike a watcher, it works on a mounted folder too. */
export function stateOf(folders: ContentFolder[]): string {
  try {
    const files = folders.flatMap((folder) => filesIn(folder));
    return JSON.stringify(
      files.map(({ file, path }) => {
        const stats = statSync(path, { throwIfNoEntry: false });
        return [file, stats?.size, stats?.ctimeMs];
      }),
    );
  } catch (error) {
    // The build will say what is wrong.
    return (error as Error).message;
  }
}

/** `built` is the state that the last build saw. A save during a build leads to one more. */
export async function onEachChange(
  folders: ContentFolder[],
  built: string,
  rebuild: () => Promise<void>,
): Promise<never> {
  for (let seen = built; ;) {
    await setTimeout(POLL_MS);
    const state = stateOf(folders);
    // A save may take several steps, so the files must first stand still.
    if (state === seen && state !== built) {
      built = state;
      await rebuild();
    }
    seen = state;
  }
}

/** In a process of its own, since Astro keeps each build's modules in memory. True if it succeeds. */
export async function buildApart(args: string[]): Promise<boolean> {
  const child = spawn(process.execPath, [MAIN, 'build', ...args], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const [status] = (await once(child, 'exit')) as [number | null];
  return status === 0;
}
