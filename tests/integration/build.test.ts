// Plain `astro build` and `astro preview`, beside the program.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { astro, filesIn, hashesOf, writeFiles } from '../support/package-copy.ts';
import { succeed } from '../support/run.ts';
import { createProject, page } from './project.ts';

const REPOSITORY = 'https://example.org/us/docs';
const { root, env } = createProject();
const dist = join(root, 'dist');
const read = (path: string) => readFileSync(join(dist, path), 'utf8');

let built: Awaited<ReturnType<typeof astro>['ended']>;
beforeAll(async () => {
  built = await astro(root, ['build'], { ...env, GITWEB_DOCS_REPOSITORY: REPOSITORY }).ended;
  expect(built.status, built.stderr).toBe(0);
});

it('writes the search indexes and the redirects, and nothing stray', () => {
  const files = filesIn(dist);
  expect(files).toEqual(
    expect.arrayContaining([
      'pagefind/pagefind.js',
      'pagefind-imported/0/pagefind.js',
      'go/projectroot/index.html',
      'man/teapot.1/index.html',
    ]),
  );
  expect(files.filter((file) => /^(redirects\.json|3xx)/.test(file))).toEqual([]);
});

it('publishes a file in a subfolder under its exact name, and names one in no collection', () => {
  expect(read('guides/Deep.One/index.html')).toContain('From a subfolder.');
  expect(built.stderr).toContain('content/guide/astray.mdx: skipped');
});

it('takes the user’s pages and the site’s name from the environment', () => {
  expect(read('check/index.html')).toContain('<title>Our checks · Example Git</title>');
  expect(read('check/index.html')).not.toContain('Edit this page');
  expect(built.stderr).toMatch(/check\.md: keeps \/check\/, .* src\/pages\/check\.astro/);
});

it('leaves off the map the parts whose entries are not there', () => {
  const targets = read('map/index.html').match(/(?<=class="region" href=")[^"]+/g);
  expect(new Set(targets)).toEqual(new Set(['/variables/projectroot/']));
});

describe('a component in MDX', () => {
  const TEXT = 'The zebrawood kettle is hot.';
  const loadedBy = (html: string) =>
    [...html.matchAll(/"\/(assets\/[^"]+)"/g)].map(([, path]) => read(path!)).join('\n');

  it.for(['kettle__1', 'man/gitweb.conf.5'])('has its script and styles as files in %s', (path) => {
    const html = read(`${path}/index.html`);
    const [, scope] = /<p class="kettle" (data-astro-cid-\w+)/.exec(html)!;
    expect(html.split(TEXT)).toHaveLength(2);
    expect(html).not.toMatch(/<style|<script(?![^>]* src=)/);
    expect(loadedBy(html)).toContain(`.kettle[${scope}]`);
    expect(loadedBy(html)).toContain('Whistling');
  });

  it('adds nothing to other pages', () => {
    expect(loadedBy(read('variables/projectroot/index.html'))).not.toMatch(/kettle|Whistling/);
  });

  it('gives its text to the twin, the roff and search', () => {
    const fragments = globSync(join(dist, 'pagefind/fragment/*'));
    const fullText = fragments.map((file) => gunzipSync(readFileSync(file))).join('');
    for (const text of [read('kettle__1/index.md'), read('gitweb.conf.5'), fullText]) {
      expect(text).toContain(TEXT);
      expect(text).not.toContain('Whistling');
    }
  });
});

it.for([
  ['kettle__1', 'content/pages/kettle%20%231.mdx'],
  ['guides/Deep.One', 'content/guides/ours/Deep.One.mdx'],
  ['settings', 'src/pages/settings.astro'],
  ['map', 'src/pages/map/%5B...index%5D.astro'],
  ['.', 'src/pages/index.astro'],
])('links /%s/ to the editor of %s', ([path, file]) => {
  expect(read(`${path}/index.html`)).toContain(`"${REPOSITORY}/edit/main/${file}">Edit this page`);
});

it('is served by astro preview', async () => {
  const server = astro(root, ['preview', '--port', '0', '--host', '127.0.0.1']);
  onTestFinished(() => void server.child.kill());
  const origin = await server.prints('stdout', /http:\/\/127\.0\.0\.1:\d+/);
  const response = await fetch(`${origin}/man/teapot.1/`);
  expect(await response.text()).toBe(read('man/teapot.1/index.html'));
  expect(response.headers.get('content-security-policy')).toContain("default-src 'self'");
  expect((await fetch(`${origin}/pagefind/pagefind.js`)).status).toBe(200);
});

it('writes the same bytes as the program, which may replace its folder', async () => {
  const expected = hashesOf(dist);
  const main = join(root, 'src/cli/main.ts');
  await succeed([process.execPath, main, 'build', '--repository', REPOSITORY], { cwd: root, env });
  expect(hashesOf(dist)).toEqual(expected);
});

it('fails on bad front matter with the file and the line, before it touches the site', async () => {
  const before = hashesOf(dist);
  writeFiles(root, { 'content/pages/old/bad.mdx': page('').replace('title', 'titel') });
  const { status, stderr } = await astro(root, ['build'], env).ended;
  expect(status).toBe(1);
  expect(stderr).toMatch(/content\/pages\/old\/bad\.mdx:\d: field "title"/);
  expect(hashesOf(dist)).toEqual(before);
});
