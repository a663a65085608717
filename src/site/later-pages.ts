// The site's own pages give way to a user's page at the same URL, whichever of the two came first.
import { detourOf, isSitesOwn } from '../urls/users-pages.ts';
import type { Entry, Site } from './model.ts';

/**
 * The reference's files that are newer than the last release. In a checkout, a user's own file of
 * the same name may stand in the place of one, and lack the anchors that other pages link to.
 */
export const LATER_FILES = [
  'content/errors/configuration-stops.mdx',
  'content/errors/not-found-on-the-server.mdx',
  'content/guides/inherited-server.mdx',
  'content/guides/password-and-https.mdx',
  'content/guides/what-is-gitweb.mdx',
];

export function mayBeUsers({ isUsers, file }: Entry): boolean {
  return isUsers || LATER_FILES.includes(file);
}

/** Whether a user's page has the URL of one of the site's own pages or files. */
export function isDisplaced({ entries }: Site, path: string): boolean {
  const folder = path.replace(/\/?$/, '/').toLowerCase();
  return (
    isSitesOwn(folder) &&
    entries.some((entry) => entry.isUsers && entry.path.toLowerCase() === folder)
  );
}

export function undisplaced<Page extends { path: string }>(site: Site, pages: Page[]): Page[] {
  return pages.filter(({ path }) => !isDisplaced(site, path));
}

/** Where Astro is to build the page at `path`, and its Markdown. */
export function builtAt({ entries }: Site, path: string): string {
  return entries.some((entry) => entry.isUsers && entry.path === path) ? detourOf(path) : path;
}
