// Under `astro dev`, stages content and imports manpages again as their files change.
import { join } from 'node:path';
import type { HookParameters } from 'astro';

export type DevServer = HookParameters<'astro:server:setup'>['server'];

export function watchSources(
  { watcher }: DevServer,
  folders: string[],
  stage: () => void,
  importAgain: () => Promise<void>,
): void {
  let importing = Promise.resolve();
  let isQueued = false;
  watcher.add(folders);
  watcher.on('all', (_, path) => {
    const isIn = (part: string): boolean =>
      folders.some((folder) => path.startsWith(join(folder, part)));
    if (isIn('import/')) {
      // Copying a folder of manpages there makes one import more, not one for each file.
      if (isQueued) return;
      isQueued = true;
      importing = importing
        .then(() => {
          isQueued = false;
          return importAgain();
        })
        .catch(({ message }: Error) => console.error(message));
    } else if (isIn('/')) {
      stage();
    }
  });
}
