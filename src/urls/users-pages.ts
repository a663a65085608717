// The URLs of a user's own pages and files. A user's page keeps its URL, whatever else wants it.
import { SETTING_KINDS } from './ids.ts';
import { FILES, PAGES, pagePath } from './routes.ts';

/** A folder of this name would leave the site without its home page, or its page for a wrong URL. */
export const UNUSABLE_PATHS: string[] = ['index.html', '404.html'].map(pagePath);

/** Astro would write a page of this name as a file, or keep it for its redirects. */
const ASTROS_OWN = /^\/(404|500|3xx)\/$/;

const SITES_OWN = new Set([
  ...Object.values(PAGES).filter((path) => path !== PAGES.linking),
  ...Object.values(SETTING_KINDS).map(({ collection }) => pagePath(collection)),
  ...Object.values(FILES).map((path) => `${path}/`),
]);

/** Whether the site makes a page or a file of its own where a page at `path` would be. */
export function isSitesOwn(path: string): boolean {
  return SITES_OWN.has(path.toLowerCase()) || /^\/sitemap-\d+\.xml\/$/i.test(path);
}

/** Where Astro builds a user's page. One that would clash is built next door, and then moved. */
export function detourOf(path: string): string {
  return isSitesOwn(path) || ASTROS_OWN.test(path) ? `${path.slice(0, -1)}!/` : path;
}

export function keepsItsUrl(usersFile: string, path: string, ownFile: string): string {
  return `${usersFile}: keeps ${path}, in place of the reference’s ${ownFile}`;
}

/** An image or a download that a page links to. */
export function attachmentPath(hash: string, name: string): string {
  return `/attachments/${hash.slice(0, 10)}/${encodeURIComponent(name)}`;
}
