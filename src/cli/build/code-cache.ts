// Keeps V8's compiled form of the modules that a build loads, as Astro's own program does.
import { enableCompileCache, getCompileCacheDir } from 'node:module';
import { join } from 'node:path';
import { cacheFolder } from '../../integration/cache-folder.ts';

/** To be called before the rest of the build is imported. */
export function enableCodeCache(): void {
  const parent = cacheFolder();
  if (!parent || getCompileCacheDir()) return;
  const folder = join(parent, 'code');
  enableCompileCache(folder);
}
