// `astro dev`, with one server for the whole file.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { astro, writeFiles } from '../support/package-copy.ts';
import { createProject, page } from './project.ts';

const { root, ours, env } = createProject();
writeFiles(root, { 'content/pages/broken at first.mdx': page('Give <name> here.') });

let server: ReturnType<typeof astro>;
let home: string;
beforeAll(async () => {
  server = astro(root, ['dev', '--port', '0', '--host', '127.0.0.1', '--base', '/docs/'], env);
  home = await server.prints('stdout', /http:\/\/127\.0\.0\.1:\d+\/docs\//);
});
afterAll(async () => {
  server.child.kill();
  await server.ended;
});

const get = (path: string) => fetch(home + path, { redirect: 'manual' });
const shown = (path: string) =>
  expect.poll(async () => (await get(path)).text(), { timeout: 60_000, interval: 100 });

it('has imports, redirects and the full text', async () => {
  await shown('man/teapot.1/').toContain('Let it stand');
  expect((await get('go/projectroot/')).headers.get('location')).toBe(
    '/docs/variables/projectroot/',
  );
  await shown('search/forward/0.json').toContain('--strong');
  for (const folder of ['pagefind', 'pagefind-imported/0']) {
    const { languages } = await (await get(`${folder}/pagefind-entry.json`)).json();
    expect(languages.en.page_count).toBeGreaterThan(0);
  }
});

it('shows a saved edit, a new file and a new manpage, and drops a deleted file', async () => {
  writeFiles(root, { 'content/guides/ours/Deep.One.mdx': page('Saved again.') });
  await shown('guides/Deep.One/').toContain('Saved again.');
  writeFiles(root, { 'content/pages/new.mdx': Buffer.from(page('Thé vert.'), 'latin1') });
  await shown('new/').toContain('Thé vert.');
  writeFiles(root, { 'content/import/whisk.adoc': '= whisk(1)\n\n== NAME\n\nwhisk - froth it\n' });
  await shown('man/whisk.1/').toContain('froth it');
  rmSync(join(root, 'content/pages/new.mdx'));
  await shown('new/').toContain('Page not found');
});

it('shows the user’s own folder, at a URL of the site’s too, and follows a save there', async () => {
  await shown('check/').toContain('Our checks · Example Git');
  await shown('check/index.md').toContain('The rack');
  const [, image] = /src="\/docs\/(attachments[^"]+)"/.exec(await (await get('check/')).text())!;
  expect((await get(image!)).headers.get('content-type')).toBe('image/svg+xml');
  writeFiles(ours, { 'pages/check.md': '# Our checks\n\nSaved {again}.\n' });
  await shown('check/').toContain('Saved {again}.');
});

it('names a file that was broken at the start', async () => {
  await shown('broken_at_first/').toContain('content/pages/broken at first.mdx:6: Expected');
});

it.for([
  ['---\ntitle: [\n---\n', ':2: front matter'],
  [page('Use {x} here.'), ':6: x is not defined'],
  [page("import Box from './nothing.astro';"), ':6: cannot import'],
])('keeps the fault of %j to its own page, until it is mended', async ([text, reason]) => {
  writeFiles(root, { 'content/pages/draft.mdx': text! });
  await shown('draft/').toContain(`content/pages/draft.mdx${reason}`);
  for (const path of ['', 'variables/projectroot/']) expect((await get(path)).status).toBe(200);
  writeFiles(root, { 'content/pages/draft.mdx': page('Mended.') });
  await shown('draft/').toContain('Mended.');
});
