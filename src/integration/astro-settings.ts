// The settings that the integration gives Astro.
import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import type { AstroUserConfig, HookParameters } from 'astro';
import { envField } from 'astro/config';
import { keepFenceMeta } from '../markup/fence-meta.ts';
import { currentTestStamps } from '../reference/history/test-stamps.ts';
import { CONTENT_SECURITY_POLICY } from '../urls/content-security-policy.ts';
import { forOldestBrowsers } from './for-oldest-browsers.ts';
import { hoistImports } from './hoist-imports.ts';
import { importFromSources } from './import-from-sources.ts';

type Setup = HookParameters<'astro:config:setup'>;

export function astroSettings(
  root: string,
  command: Setup['command'],
  repository: string | undefined,
): Parameters<Setup['updateConfig']>[0] {
  return {
    integrations: [mdx({ optimize: true })],
    markdown: {
      // src/markup/ runs Shiki itself, so that names in code can become links.
      syntaxHighlight: false,
      // "Smart" punctuation would spoil options and error messages that people search for.
      processor: satteri({ hastPlugins: [keepFenceMeta], features: { smartPunctuation: false } }),
    },
    devToolbar: { enabled: false },
    experimental: { redirectPage: true },
    env: {
      schema: {
        // The tests are not in the workspace where the pages are made.
        GITWEB_DOCS_TEST_STAMPS: envField.string({
          context: 'server',
          access: 'public',
          optional: true,
          default: currentTestStamps()?.join(' '),
        }),
        GITWEB_DOCS_REPOSITORY: envField.string({
          context: 'server',
          access: 'public',
          url: true,
          optional: true,
          default: repository,
        }),
      },
    },
    // Live reload needs inline styles.
    server: {
      headers: command === 'preview' ? { 'Content-Security-Policy': CONTENT_SECURITY_POLICY } : {},
    },
    build: {
      // Nothing inline, so that a strict Content Security Policy can hold.
      inlineStylesheets: 'never',
      assets: 'assets',
      // One page is written while the next is rendered.
      concurrency: 8,
    },
    vite: {
      plugins: [importFromSources(root), hoistImports(), forOldestBrowsers()],
      build: { assetsInlineLimit: 0, modulePreload: false },
      // A save empties the file first, and the watcher drops a second change within 50 ms.
      server: { watch: { awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 } } },
    },
  } satisfies AstroUserConfig;
}
