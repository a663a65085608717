// The integration: all that happens around Astro, for `astro dev`, `astro build` and the program.
import { cpSync, existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration, IntegrationResolvedRoute } from 'astro';
import { printable } from '../manpages/import/import-index.ts';
import { INSTALLED } from '../manpages/official/pages.ts';
import { STAGE } from '../reference/stage.ts';
import { phaseEnds } from '../site/phase.ts';
import { astroSettings } from './astro-settings.ts';
import { cacheFolder } from './cache-folder.ts';
import { filesIn, ownFolder, usersFolders, type ContentFolder } from './content/folders.ts';
import { stageContent, type Staged } from './content/stage-content.ts';
import { detourWarnings, endDetours, serveDetours } from './detours.ts';
import { serveIndexes } from './dev/serve-indexes.ts';
import { showFaults } from './dev/show-faults.ts';
import { watchSources } from './dev/watch-sources.ts';
import { importPages, importPaths, type ImportOptions } from './import-pages.ts';
import { linkDoctor } from './link-doctor.ts';
import { markAsBuilt } from './marker.ts';
import { protectInputs } from './protect-inputs.ts';
import { startIndexingImports, writeIndexes } from './search-indexes.ts';

export interface Options extends ImportOptions {
  /** The address of the repository that holds the site, for "Edit this page". */
  repository?: string;
  /** Folders of the user's pages, laid out like content/. By default, GITWEB_DOCS_CONTENT's. */
  content?: string[];
  /** The site's name. By default, GITWEB_DOCS_TITLE. */
  title?: string;
  /** Where the site ends up, if not in Astro's own output folder. */
  out?: string;
}

export default function gitwebDocs(given: Options = {}): AstroIntegration {
  const options = { official: process.env.GITWEB_DOCS_OFFICIAL, ...given };
  let root: string;
  let base: string;
  let siteUrl: string | undefined;
  let isDev: boolean;
  let users: ContentFolder[];
  let staged: Staged = { pages: [], faults: [], warnings: [] };
  let routes: IntegrationResolvedRoute[] | undefined;
  const warned = new Set<string>();
  let importsIndexed = (): Promise<void> => Promise.resolve();

  /** Each line once, though `astro dev` stages after every save. */
  function warn(): void {
    for (const line of [
      ...staged.warnings,
      ...(routes ? detourWarnings(staged.pages, routes) : []),
    ]) {
      if (!warned.has(line)) console.error(printable(line));
      warned.add(line);
    }
  }

  function stage(): void {
    staged = stageContent(root, users);
    warn();
    const errors = staged.faults.map(({ error }) => error);
    const report = errors.map(({ message }) => message).join('\n');
    if (report && isDev) console.error(report);
    else if (report) throw new AggregateError(errors, report);
  }

  // In the program's workspace, content/ is a link.
  const imports = (): string[] =>
    importPaths(options, [realpathSync(ownFolder(root).path), ...users.map(({ name }) => name)]);

  function protect(out: string): void {
    const clone = options.official === INSTALLED ? undefined : options.official;
    const pages = users.flatMap((folder) => [
      folder.name,
      ...filesIn(folder, 'import').map(({ file }) => file),
    ]);
    protectInputs(out, {
      paths: [pages, clone || [], cacheFolder() ?? []].flat(),
      imports: imports(),
    });
  }

  async function importAndIndex(): Promise<void> {
    await importsIndexed();
    importsIndexed = startIndexingImports(root, await importPages(root, imports(), options));
  }

  return {
    name: 'gitweb-docs',
    hooks: {
      'astro:config:setup': async ({ command, config, updateConfig, addMiddleware }) => {
        [root, base, isDev] = [fileURLToPath(config.root), config.base, command === 'dev'];
        siteUrl = config.site;
        updateConfig(astroSettings(root, command, options.repository));
        if (command === 'preview') return;
        if (/[&"]/.test(base)) {
          addMiddleware({ entrypoint: join(root, 'src/integration/escape-base.ts'), order: 'pre' });
        }
        // The pages are made in this process, and site/site-title.ts reads it there.
        if (options.title) process.env.GITWEB_DOCS_TITLE = options.title;
        users = usersFolders(root, options.content);
        if (command === 'build') protect(options.out ?? fileURLToPath(config.outDir));
        phaseEnds('start');
        stage();
        phaseEnds('stage');
        await (command === 'sync' ? importPages(root, imports(), options) : importAndIndex());
        phaseEnds('import');
      },
      'astro:routes:resolved': (resolved) => {
        routes = resolved.routes;
        warn();
      },
      'astro:server:setup': ({ server }) => {
        // Astro also starts a server of its own, to read the collections.
        if (server.config.server.middlewareMode) return;
        watchSources(
          server,
          [ownFolder(root), ...users].map(({ path }) => path),
          stage,
          importAndIndex,
        );
        showFaults(server, () => staged.faults);
        serveDetours(server, () => staged.pages);
        serveIndexes(server, root, base, () => importsIndexed());
      },
      'astro:build:start': () => {
        phaseEnds('collections');
        console.error('Building the site');
      },
      'astro:build:done': async ({ dir }) => {
        const [site, attachments] = [fileURLToPath(dir), join(root, STAGE.attachments)];
        endDetours(site, staged.pages);
        if (existsSync(attachments)) cpSync(attachments, site, { recursive: true });
        linkDoctor(site, base, siteUrl);
        phaseEnds('pages');
        await writeIndexes(root, site, importsIndexed);
        phaseEnds('indexes');
        markAsBuilt(site);
      },
    },
  };
}
