// What the routes under src/pages/ give to getStaticPaths().
import { folderOf, paramsOf } from '../urls/routes.ts';
import { builtAt, isDisplaced } from './later-pages.ts';
import type { Copy } from './library.ts';
import { loadSite } from './load-site.ts';
import type { Entry, EntryKind } from './model.ts';
import { redirectsOf } from './redirects.ts';

export interface Route<Props> {
  params: Record<string, string | undefined>;
  props: Props;
}

export async function entryRoutes(
  kind: EntryKind,
  param: string,
): Promise<Route<{ entry: Entry }>[]> {
  const site = await loadSite();
  return site.entries
    .filter((entry) => entry.kind === kind)
    .map((entry) => ({ params: paramsOf(builtAt(site, entry.path), param), props: { entry } }));
}

/** The index of a folder, unless a user's own page has that address. */
export async function laterPageRoutes(path: string): Promise<Route<Record<string, never>>[]> {
  return isDisplaced(await loadSite(), path) ? [] : [{ params: { index: undefined }, props: {} }];
}

/** The redirects in one folder, such as `/go/`. */
export async function redirectRoutes(folder: string): Promise<Route<{ to: string }>[]> {
  const site = await loadSite();
  const aliases = site.library.aliases.map(({ path, to }) => [path, to] as const);
  return [...new Map([...aliases, ...redirectsOf(site)])]
    .filter(([from]) => from.startsWith(folder))
    .map(([from, to]) => ({ params: paramsOf(from, 'name'), props: { to } }));
}

/** The imported copies whose address has these parts after `/man/`. */
export async function copyRoutes(...params: string[]): Promise<Route<{ copy: Copy }>[]> {
  const { copies, secondAddresses } = (await loadSite()).library;
  return [...copies.map((copy) => ({ path: copy.path, copy })), ...secondAddresses]
    .filter(({ path }) => folderOf(path).split('/').length === 1 + params.length)
    .map(({ path, copy }) => ({ params: paramsOf(path, ...params), props: { copy } }));
}
