// Under `astro dev`, serves the search indexes and the attachments that a build would write after its pages.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import send from 'send';
import { STAGE } from '../../reference/stage.ts';
import { indexReference } from '../../search/write/index-reference.ts';
import { SEARCH_FILES, underBase } from '../../urls/routes.ts';
import type { DevServer } from './watch-sources.ts';

const INDEX_FILE = /^\/(pagefind(-imported)?\/|search\/(imported\.json|forward\/|backward\/))/;
const ATTACHMENT = /^\/attachments\/\w+\/./;

export function serveIndexes(
  server: DevServer,
  root: string,
  base: string,
  importsIndexed: () => Promise<void>,
): void {
  const folder = join(root, STAGE.indexes);
  const read = async (path: string): Promise<string> => {
    const [address] = [server.resolvedUrls?.local, server.resolvedUrls?.network].flat();
    return (await fetch(new URL(underBase(base, path), address))).text();
  };
  // It takes every page, so it is made only when a search asks for it.
  let fullText = Promise.resolve();
  let isStale = true;
  server.watcher.on('all', (_, path) => {
    if (path.startsWith(join(root, STAGE.content)) || path === join(root, STAGE.sources))
      isStale = true;
  });
  const indexFullText = (): Promise<void> => {
    if (!isStale) return fullText;
    isStale = false;
    // A run from before the last save may still be writing there.
    return (fullText = fullText
      .catch(() => undefined)
      .then(() => {
        rmSync(join(folder, SEARCH_FILES.pagefind), { recursive: true, force: true });
        return indexReference(read, folder);
      }));
  };

  server.middlewares.use((request, response, next) => {
    const [path = ''] = (request.url ?? '').split('?');
    if (ATTACHMENT.test(path)) {
      return void send(request, path, { root: join(root, STAGE.attachments) }).pipe(response);
    }
    if (!INDEX_FILE.test(path)) return next();
    const isFullText = path.startsWith(SEARCH_FILES.pagefind);
    (isFullText ? indexFullText() : importsIndexed()).then(
      () => send(request, path, { root: folder }).pipe(response),
      next,
    );
  });
}
