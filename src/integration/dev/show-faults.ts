// Under `astro dev`, the page of a file that cannot be staged shows why. The others go on working.
import { unescape } from 'node:querystring';
import { escapeUTF8 } from 'entities';
import { folderOf } from '../../urls/routes.ts';
import type { Fault } from '../content/stage-content.ts';
import type { DevServer } from './watch-sources.ts';

/** Vite's client reloads the page once the file is fixed. */
const HEAD =
  '<!doctype html><title>Broken page</title><script type="module" src="/@vite/client"></script>';

export function showFaults(server: DevServer, current: () => Fault[]): void {
  server.middlewares.use((request, response, next) => {
    const here = unescape(request.url ?? '').replace(/^\/|\/?(\?.*)?$/g, '');
    const lines = current()
      .filter(({ urlPath }) => urlPath && folderOf(urlPath) === here)
      .map(({ error }) => `<p><code>${escapeUTF8(error.message)}</code></p>`);
    if (lines.length === 0) return next();
    response.writeHead(500, { 'Content-Type': 'text/html; charset=utf-8' });
    response.end(`${HEAD}<h1>Broken page</h1>${lines.join('')}`);
  });
}
