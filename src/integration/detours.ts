// A user's page at a URL of the site's own: Astro builds it next door, and it takes the URL afterwards.
import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import type { IntegrationResolvedRoute } from 'astro';
import { folderOf } from '../urls/routes.ts';
import { detourOf, isSitesOwn, keepsItsUrl } from '../urls/users-pages.ts';
import type { Page } from './content/choose-pages.ts';
import type { DevServer } from './dev/watch-sources.ts';

/** A file in differences/ has a URL of the site's too, but only adds to that page. */
const detoured = (pages: Page[]): Page[] =>
  pages.filter(
    ({ id, isUsers, urlPath }) =>
      isUsers && id.startsWith('pages/') && detourOf(urlPath) !== urlPath,
  );

export function detourWarnings(pages: Page[], routes: IntegrationResolvedRoute[]): string[] {
  return detoured(pages).flatMap(({ file, urlPath }) => {
    if (!isSitesOwn(urlPath)) return [];
    const path = urlPath.toLowerCase().slice(0, -1);
    const route = routes.find(
      ({ pattern, patternRegex }) => pattern !== '/[slug]' && patternRegex.test(path),
    );
    return [keepsItsUrl(file, urlPath, route?.entrypoint ?? `public${path}`)];
  });
}

export function endDetours(site: string, pages: Page[]): void {
  for (const { urlPath } of detoured(pages)) {
    const [built, place] = [join(site, folderOf(detourOf(urlPath))), join(site, folderOf(urlPath))];
    // A folder stays, since other pages may be in it.
    if (existsSync(place) && statSync(place).isFile()) rmSync(place);
    cpSync(built, place, { recursive: true });
    rmSync(built, { recursive: true });
  }
}

/** The same under `astro dev`, for the page and its Markdown. */
export function serveDetours(server: DevServer, current: () => Page[]): void {
  server.middlewares.use((request, _response, next) => {
    const [, path = '', rest = ''] =
      /^(.*?)(?:\/(index\.md)?)?(?:\?.*)?$/.exec(request.url ?? '') ?? [];
    const page = detoured(current()).find(({ urlPath }) => urlPath === `${unescape(path)}/`);
    if (page) request.url = detourOf(page.urlPath) + rest;
    next();
  });
}
