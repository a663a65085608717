// The whole reference with a user's pages: from --content, and stored in a checkout's content/.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { LATER_FILES } from '../../src/site/later-pages.ts';
import { FILES, PAGES } from '../../src/urls/routes.ts';
import { copyPackage, filesIn, writeFiles } from '../support/package-copy.ts';
import { start } from '../support/run.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(root, { recursive: true }));
const copy = copyPackage(join(root, 'package'));
const dist = join(root, 'dist');
const read = (path: string) => readFileSync(join(dist, path), 'utf8');
const cli = (...args: string[]) =>
  start([process.execPath, join(copy, 'src/cli/main.ts'), ...args], { cwd: root }).ended;

const page = (body: string) => `---\ntitle: 2026-01-01\nsummary: My own.\n---\n\n${body}\n`;
const STORED_ERROR = page('Stored.').replace(
  'summary:',
  'group: missing\nmessages: [{ text: Our disk is away, from: perl }]\nsummary:',
);
/** Every name at the top of the site, so a page or a file that it gains is tried too. */
const TAKEN = [...Object.values(PAGES), ...Object.values(FILES)].flatMap(
  (path) => /^\/([^/]+)\/?$/.exec(path)?.[1] ?? [],
);
const STORED = [...TAKEN.filter((name) => name !== 'linking'), 'sitemap-0.xml'];

let stderr: string;
beforeAll(async () => {
  writeFiles(join(copy, 'content'), {
    ...Object.fromEntries(
      [...STORED, '404', '500'].map((name) => [`pages/${name}.mdx`, page('Stored.')]),
    ),
  });
  for (const file of LATER_FILES) {
    writeFiles(copy, { [file]: file.includes('/errors/') ? STORED_ERROR : page('Stored.') });
  }
  writeFiles(join(root, 'ours'), {
    'pages/linking.md': 'Mine.',
    'guides/security.md': 'Mine.',
    'pages/server.md': `<!-- Not for readers -->
# Our server

We keep \`$projectroot\` on the *zebrawood* disk, with {braces} and <tags>.

# Backups

[Back to the top](#top)

| When |
| ---: |
| [Daily](../guides/backup.markdown#backups) ![The rack](../img/rack.png) |
`,
    'guides/backup.markdown': '# Backups\n\nSee [the server](../pages/server.md#our-server).\n',
    'img/rack.png': 'Pixels',
    'differences/patched.md': '---\ntitle: Our patch\nsettings: [$logo]\n---\n\nWe patched it.\n',
    'sections/house-rules.md': '---\ntitle: House rules\norder: 1\n---\n\nAsk us first.\n',
    'pages/status.mdx': page("import Status from '../parts/Status.astro';\n\n<Status />"),
    'parts/Status.astro': '<p>All is well.</p><style>p { color: green; }</style>',
    'import/teapot.adoc': '= teapot(1)\n\n== NAME\n\nteapot - brew tea\n',
  });
  const built = await cli('build', '--content', 'ours', '--title', 'R&D <Git>', '--base', '/docs/');
  ({ stderr } = built);
  expect(built.status, stderr).toBe(0);
});

it.for(STORED)('leaves /%s to a stored page, and names both files', (name) => {
  expect(read(`${name}/index.html`)).toMatch(/<h1>2026-01-01<\/h1>.*Stored\./s);
  expect(read(`${name}/index.md`)).toContain('Stored.');
  const line = stderr
    .split('\n')
    .find((line) => line.startsWith(`content/pages/${name}.mdx: keeps`));
  const own = line!.split(' ').at(-1)!;
  expect(existsSync(join(copy, own)), own).toBe(true);
  expect(own).toContain(name.replace('0', '[number]'));
});

it('keeps what is below such a page, and leaves nothing stray', () => {
  expect(read('variables/projectroot/index.html')).toContain('$projectroot');
  expect(read('404.html')).toContain('Page not found');
  expect(read('404/index.html')).toContain('Stored.');
  expect(filesIn(dist).filter((file) => file.includes('!'))).toEqual([]);
});

it('leaves a guide’s URL to the user, though the reference links to its headings', () => {
  for (const file of LATER_FILES) {
    expect(read(file.replace(/^content\/(.*)\.mdx$/, '$1/index.html'))).toContain('Stored.');
  }
  for (const path of ['guides/security', 'linking'])
    expect(read(`${path}/index.html`)).toContain('Mine.');
  expect(stderr).toMatch(/^ours\/guides\/security\.md: keeps .* content\/guides\/security\.mdx$/m);
});

it('shows Markdown as text, with its title and its first paragraph once', () => {
  const [article] = /<article.*<\/article>/s.exec(read('server/index.html'))!;
  expect(article.match(/<h1.*?<\/h1>/g)).toEqual(['<h1>Our server</h1>']);
  expect(article.match(/zebrawood/g)).toHaveLength(1);
  expect(article).toMatch(/{braces} and &(lt|#x3C);tags/);
  expect(article).toContain('<h2 id="backups">');
  expect(article).not.toMatch(/Not for readers| style=/);
});

it('links names, pages and images under the base', () => {
  const html = read('server/index.html');
  expect(html).toContain('<a href="/docs/variables/projectroot/" class="ref">');
  expect(html).toContain('href="/docs/guides/backup/#backups"');
  expect(html).toContain('<a href="/docs/server/">Back to the top');
  expect(read(/<img src="\/docs\/(attachments[^"]+)"/.exec(html)![1]!)).toBe('Pixels');
});

it('gives the pages to search, and takes components and manpages from the folder', () => {
  expect(read('search/reference.json')).toContain('zebrawood');
  expect(read('status/index.html')).toContain('All is well.');
  expect(read('man/teapot.1/index.html')).toContain('brew tea');
});

it('adds a user’s difference and section to the reference’s pages', () => {
  expect(read('variables/logo/index.html')).toContain('We patched it.');
  expect(read('man/gitweb.conf.5/index.html')).toContain('Ask us first.');
  expect(stderr).not.toMatch(/patched\.md|house-rules\.md/);
});

it('has the title as text, and no local path', () => {
  expect(read('index.html')).toMatch(/<title>[^<]*R&amp;D &lt;Git&gt;[^<]*<\/title>/);
  expect(filesIn(dist).filter((file) => read(file).includes(root))).toEqual([]);
});

it('points out a ./content that it was not given', async () => {
  writeFiles(root, { 'content/pages/ours.md': 'Text.' });
  // The import ends the run before the site is built.
  const { stderr } = await cli('build', '--import', 'nothing.1');
  expect(stderr).toContain('./content: skipped; to publish its pages, add --content content');
});
