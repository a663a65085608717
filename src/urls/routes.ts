// Every address of the site, as a path from its root. site-url.ts adds the base.
import { SETTING_KINDS, withoutSigil, type SettingKind } from './ids.ts';

export const PAGES = {
  home: '/',
  settings: '/settings/',
  map: '/map/',
  manual: '/man/gitweb.conf.5/',
  manpages: '/man/',
  guides: '/guides/',
  variables: '/variables/',
  features: '/features/',
  repository: '/repository/',
  environment: '/environment/',
  build: '/build/',
  files: '/files/',
  errors: '/errors/',
  versions: '/versions/',
  differences: '/differences/',
  check: '/check/',
  configure: '/configure/',
  search: '/search/',
  linking: '/linking/',
} as const;

export const FILES = {
  settings: '/api/settings.json',
  settingsSchema: '/api/settings.schema.json',
  inventory: '/objects.inv',
  llms: '/llms.txt',
  sitemap: '/sitemap-index.xml',
  openSearch: '/opensearch.xml',
  roff: '/gitweb.conf.5',
  icon: '/favicon.svg',
  links: '/links.md',
  doctor: '/gitweb-doctor.pl',
} as const;

/** What search fetches. These are no part of the public contract. */
export const SEARCH_FILES = {
  reference: '/search/reference.json',
  words: '/search/words.json',
  passages: (page: string): string => `/search/passages${page.slice(0, -1)}.json`,
  manifest: '/search/imported.json',
  shard: (direction: string, number: number): string => `/search/${direction}/${number}.json`,
  pagefind: '/pagefind/',
  importedPagefind: (part: number): string => `/pagefind-imported/${part}/`,
} as const;

export const MAP_STYLES = '/map/regions.css';

export const REDIRECT_SCRIPT = '/assets/follow-redirect.js';

export const MANUAL = { name: 'gitweb.conf', section: '5' } as const;

/** Turns a path from the site's root into an address, as site-url.ts does. */
export type ToUrl = (path: string) => string;

interface Named {
  kind: SettingKind;
  slug: string;
  name: string;
}

export function settingPath({ kind, slug }: Pick<Named, 'kind' | 'slug'>): string {
  return folderPath(SETTING_KINDS[kind].collection, slug);
}

/** The index of one kind of setting. */
export function kindPath(kind: SettingKind): string {
  return PAGES[SETTING_KINDS[kind].collection];
}

/** The table of settings, filtered to one kind. */
export function settingsOfKindPath(kind: SettingKind): string {
  return `${PAGES.settings}?kind=${kind}`;
}

export function guidePath(slug: string): string {
  return folderPath('guides', slug);
}

export function errorPath(slug: string): string {
  return folderPath('errors', slug);
}

export function pagePath(slug: string): string {
  return folderPath(slug);
}

/** The page that shows `variables/logo`, for a file whose front matter cannot be read. */
export function contentPath(id: string): string {
  const [collection = '', slug = ''] = id.split('/');
  if (collection === 'sections') return PAGES.manual;
  if (collection === 'differences') return PAGES.differences;
  if (collection === 'pages') return pagePath(slug);
  return folderPath(collection === 'manpages' ? 'man' : collection, slug);
}

export function shortPath(name: string): string {
  return folderPath('go', name);
}

/** A further copy of a manpage has a `label`. */
export function manpagePath(name: string, section: string, label?: string): string {
  return folderPath('man', `${name}.${section}`, ...(label === undefined ? [] : [label]));
}

/** What the comparison of copies fetches. This is no part of the public contract. */
export function copyTextPath(comparisonPath: string, label: string): string {
  return `${comparisonPath}${label}.json`;
}

/** Addresses that people guess for a manpage, or keep from git-scm.com. */
export function guessedManpagePaths(name: string): string[] {
  return [folderPath('man', name), folderPath('docs', name)];
}

/** One part of the list of a section's manpages, counted from 1. */
export function manpageListPath(section: string, part = 1): string {
  return folderPath('man', `section-${section}`, ...(part > 1 ? [String(part)] : []));
}

/** `/settings/` under the base `/docs/` is `/docs/settings/`. */
export function underBase(base: string, path: string): string {
  return base.replace(/\/$/, '') + path;
}

export function picturePath(file: string): string {
  return `/pictures/${encodeURIComponent(file)}`;
}

export function markdownPath(path: string): string {
  return `${path}index.md`;
}

export function sitemapPath(number: number): string {
  return `/sitemap-${number}.xml`;
}

export function withAnchor(path: string, anchor: string): string {
  return `${path}#${encodeURIComponent(anchor)}`;
}

export function withoutAnchor(path: string): string {
  return path.replace(/#.*/, '');
}

export function releaseAnchor(version: string): string {
  return `v${version}`;
}

/** Where a setting is in gitweb.conf(5). Repository keys and build variables are not there. */
export function manualAnchor({ kind, name, slug }: Named): string | undefined {
  if (kind === 'variable') return withoutSigil(name);
  if (kind === 'feature') return `feature-${name}`;
  if (kind === 'environment') return `env-${name}`;
  return kind === 'file' ? `file-${slug}` : undefined;
}

/** The folder that holds a page's index.html. */
export function folderOf(path: string): string {
  return decodeURIComponent(path).replace(/^\/|\/$/g, '');
}

/** The parameters of Astro's route for a path, which are its last parts. */
export function paramsOf(path: string, ...names: string[]): Record<string, string | undefined> {
  const parts = folderOf(path).split('/').slice(-names.length);
  return Object.fromEntries(names.map((name, index) => [name, parts[index]]));
}

/** Keeps what file systems and static servers can hold, such as `[`, `c++` and `Git::I18N`. */
function folderPath(...names: string[]): string {
  const segments = names.map((name) =>
    encodeURIComponent(
      name
        .normalize('NFC')
        .replace(/[^\p{L}\p{M}\p{N}_.+:@[\],=~-]|^\.(?=\.|$)/gu, '_')
        .slice(0, 120),
    ).replace(/%(2B|3A|40|2C|3D)/g, decodeURIComponent),
  );
  return `/${segments.join('/')}/`;
}
