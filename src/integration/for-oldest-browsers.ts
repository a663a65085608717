// Has Vite write scripts and styles in syntax that the oldest browsers can parse.
import type { ViteUserConfig } from 'astro';
import { OLDEST_BROWSERS } from '../browser/oldest-browsers.ts';

const target = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version);

/** A plugin, because Astro puts `esnext` over any target in its settings. */
export function forOldestBrowsers(): NonNullable<ViteUserConfig['plugins']>[number] {
  return {
    name: 'gitweb-docs:for-oldest-browsers',
    // Styles are bundled with the pages, outside the client's environment.
    configEnvironment: (name) => ({
      build: { cssTarget: target, ...(name === 'client' && { target }) },
    }),
  };
}
