// The flags that `build` and `serve` share.
import { unescape } from 'node:querystring';
import type { BuildOptions } from './build/build-site.ts';
import { UsageError } from '../input/input-error.ts';

export const SITE_FLAGS = {
  base: { type: 'string' },
  site: { type: 'string' },
  title: { type: 'string' },
  content: { type: 'string', multiple: true },
  import: { type: 'string', multiple: true },
  official: { type: 'string' },
  'try-official': { type: 'boolean' },
  strict: { type: 'boolean' },
  repository: { type: 'string' },
} as const;

const NO_FOLDER_NAME = /^\.\.?$|[/\\?#%"<>`\p{Cc}\ufffd]/u;

interface SiteFlags {
  base?: string;
  site?: string;
  title?: string;
  content?: string[];
  import?: string[];
  official?: string;
  'try-official'?: boolean;
  strict?: boolean;
  repository?: string;
}

export function siteOptions(flags: SiteFlags): Omit<BuildOptions, 'out'> {
  const site = flags.site === undefined ? undefined : parseAddress('--site', flags.site);
  if (flags.import?.includes('')) throw new UsageError('--import needs a path');
  if (flags.official === '') throw new UsageError('--official needs "installed" or a clone of Git');
  if (flags.content?.includes('')) throw new UsageError('--content needs a folder');
  if (flags.title?.trim() === '') throw new UsageError('--title needs a name');
  return {
    title: flags.title,
    content: flags.content,
    site: site?.origin,
    base: parseBase(flags.base ?? site?.pathname ?? '/'),
    imports: flags.import ?? [],
    // Without the flag, not even the environment adds the manual.
    official: flags.official ?? '',
    tryOfficial: flags['try-official'] ?? false,
    strict: flags.strict ?? false,
    repository:
      flags.repository === undefined
        ? undefined
        : parseAddress('--repository', flags.repository).href,
  };
}

function parseAddress(flag: string, text: string): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError(`${flag} needs a URL such as https://example.org, not "${text}"`);
  }
  return url;
}

function parseBase(text: string): string {
  // What cannot be decoded keeps its %, and is refused for it.
  const parts = text
    .split('/')
    .filter(Boolean)
    .map((part) => unescape(part));
  if (text.includes('://') || parts.some((part) => NO_FOLDER_NAME.test(part))) {
    throw new UsageError(`--base needs a path such as /docs/, not "${text}"`);
  }
  return encodeURI(['', ...parts, ''].join('/'));
}
