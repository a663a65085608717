// The integration: all that happens around Astro, for `astro dev`, `astro build` and the program.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { INSTALLED } from '../manpages/official/pages.ts';
import { phaseEnds } from '../site/phase.ts';
import { astroSettings } from './astro-settings.ts';
import { cacheFolder } from './cache-folder.ts';
import { serveIndexes } from './dev/serve-indexes.ts';
import { showFaults } from './dev/show-faults.ts';
import { watchSources } from './dev/watch-sources.ts';
import { endDetour } from './end-detour.ts';
import { importPages, importPaths, type ImportOptions } from './import-pages.ts';
import { markAsBuilt } from './marker.ts';
import { protectInputs } from './protect-inputs.ts';
import { startIndexingImports, writeIndexes } from './search-indexes.ts';
import { stageContent, type Fault } from './stage-content.ts';

export interface Options extends ImportOptions {
  /** The address of the repository that holds the site, for "Edit this page". */
  repository?: string;
  /** Where the site ends up, if not in Astro's own output folder. */
  out?: string;
}

export default function gitwebDocs(given: Options = {}): AstroIntegration {
  const options = { official: process.env.GITWEB_DOCS_OFFICIAL, ...given };
  let root: string;
  let base: string;
  let isDev: boolean;
  let faults: Fault[];
  let importsIndexed = (): Promise<void> => Promise.resolve();

  function stage(): void {
    faults = stageContent(root);
    const errors = faults.map(({ error }) => error);
    const report = errors.map(({ message }) => message).join('\n');
    if (report && isDev) console.error(report);
    else if (report) throw new AggregateError(errors, report);
  }

  // In the program's workspace, content/ is a link.
  const imports = (): string[] => importPaths(options, [realpathSync(join(root, 'content'))]);

  async function importAndIndex(): Promise<void> {
    await importsIndexed();
    importsIndexed = startIndexingImports(root, await importPages(root, imports(), options));
  }

  return {
    name: 'gitweb-docs',
    hooks: {
      'astro:config:setup': async ({ command, config, updateConfig, addMiddleware }) => {
        [root, base, isDev] = [fileURLToPath(config.root), config.base, command === 'dev'];
        updateConfig(astroSettings(root, command, options.repository));
        if (command === 'preview') return;
        if (/[&"]/.test(base)) {
          addMiddleware({ entrypoint: join(root, 'src/integration/escape-base.ts'), order: 'pre' });
        }
        if (command === 'build') {
          const clone = options.official === INSTALLED ? undefined : options.official;
          const paths = [clone || [], cacheFolder() ?? []].flat();
          protectInputs(options.out ?? fileURLToPath(config.outDir), { paths, imports: imports() });
        }
        phaseEnds('start');
        stage();
        phaseEnds('stage');
        await (command === 'sync' ? importPages(root, imports(), options) : importAndIndex());
        phaseEnds('import');
      },
      'astro:server:setup': ({ server }) => {
        // Astro also starts a server of its own, to read the collections.
        if (server.config.server.middlewareMode) return;
        watchSources(server, root, stage, importAndIndex);
        showFaults(server, () => faults);
        serveIndexes(server, root, base, () => importsIndexed());
      },
      'astro:build:start': () => {
        phaseEnds('collections');
        console.error('Building the site');
      },
      'astro:build:done': async ({ dir }) => {
        endDetour(fileURLToPath(dir));
        phaseEnds('pages');
        await writeIndexes(root, fileURLToPath(dir), importsIndexed);
        phaseEnds('indexes');
        markAsBuilt(fileURLToPath(dir));
      },
    },
  };
}
