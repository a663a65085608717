// A Vite plugin by which a staged copy's imports start from the file that its author wrote.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ViteUserConfig } from 'astro';
import { InputError } from '../input/input-error.ts';
import { lineToBlame } from '../reference/mdx-faults.ts';
import { pathOf, STAGE, type Source } from '../reference/stage.ts';

export function importFromSources(root: string): NonNullable<ViteUserConfig['plugins']>[number] {
  const folder = join(root, STAGE.content, '/');
  return {
    name: 'gitweb-docs:import-from-sources',
    enforce: 'pre',
    resolveId: {
      // Every copy imports Astro's own modules, which any folder can reach.
      filter: { id: /^(?!astro[:/]|\/|\0)/ },
      async handler(wanted, copy, options) {
        if (!copy?.startsWith(folder) || !copy.endsWith('.mdx')) return undefined;
        const sources = readFileSync(join(root, STAGE.sources), 'utf8');
        const id = copy.slice(folder.length, -'.mdx'.length);
        const source = (JSON.parse(sources) as Record<string, Source>)[id];
        if (!source) return undefined;
        const { file } = source;
        // Only the folder counts, and the file's own name may not suit Vite.
        const found = await this.resolve(
          wanted,
          join(pathOf(source).toString(), '../page.mdx'),
          options,
        );
        if (found) return found;
        const reason = `cannot import "${wanted}": not found`;
        throw new InputError(file, reason, lineToBlame(readFileSync(copy, 'utf8'), reason));
      },
    },
  };
}
