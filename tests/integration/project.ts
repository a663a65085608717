// A small project with all that an author may add: a component, a subfolder, an import.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { copySmallPackage, writeFiles } from '../support/package-copy.ts';

/** `body` starts on line 6. */
export const page = (body: string) => `---\ntitle: Mine\nsummary: My own page.\n---\n\n${body}\n`;

const KETTLE = `---
const { state } = Astro.props;
---
<p class="kettle">The zebrawood kettle is {state}.</p>
<style>.kettle { color: rgb(1 2 3); }</style>
<script>document.title = 'Whistling';</script>
`;
const USES_KETTLE = `import Kettle from '../../src/components/Kettle.astro';\n\n<Kettle state="hot" />`;

export function createProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gitweb-docs-test-')));
  afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const root = copySmallPackage(join(folder, 'project'));
  writeFiles(root, {
    'src/components/Kettle.astro': KETTLE,
    'content/pages/kettle #1.mdx': Buffer.from(`\ufeff${page(USES_KETTLE)}`, 'utf16le'),
    'content/sections/tea.mdx': `---\ntitle: Tea\norder: 1\n---\n\n${USES_KETTLE}\n`,
    'content/guides/ours/Deep.One.mdx': page('From a subfolder.'),
    'content/guide/astray.mdx': page('In no collection.'),
    'content/import/teapot.adoc':
      '= teapot(1)\n\n== NAME\n\nteapot - brew tea\n\n== OPTIONS\n\n--strong::\n  Let it stand.\n',
  });
  // Outside the project, where no npm package is in reach.
  const ours = join(folder, 'ours');
  writeFiles(ours, {
    'pages/check.md': '# Our checks\n\n![The rack](rack.svg)\n',
    'pages/rack.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  const env = {
    GITWEB_DOCS_CACHE: join(folder, 'cache'),
    GITWEB_DOCS_CONTENT: ours,
    GITWEB_DOCS_TITLE: 'Example Git',
  };
  return { root, ours, env };
}
