// `build` on good and bad input, run from a copy of the package whose content the tests change.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import { copySmallPackage, filesIn, hashesOf, TEAPOT_MANPAGE } from '../support/package-copy.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { start } from '../support/run.ts';

const noMandoc = lacking('mandoc', findProgram('mandoc'));
const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
const copy = copySmallPackage(join(root, 'package'));
const [dist, temporary] = [join(root, 'dist'), join(root, 'tmp é')];
const pages = join(copy, 'content/pages/');
mkdirSync(temporary);
afterAll(() => rmSync(root, { recursive: true }));

const cli = (...args: string[]) =>
  start([process.execPath, join(copy, 'src/cli/main.ts'), ...args], {
    cwd: root,
    env: {
      ...process.env,
      PATH: `${join(root, 'bin')}:${process.env.PATH}`,
      TMPDIR: temporary,
      GITWEB_DOCS_CACHE: join(root, 'cache'),
      GITWEB_DOCS_DEBUG: '',
    },
  });

/** `body` starts on line 8. */
const page = (body: string, summary = 'A page of my own.') =>
  `---\ntitle: Café\nsummary: ${summary}\n---\n\nCrème brûlée, with \`{x}\` and \`<Foo>\`.\n\n${body}\n`;

const CLEAN = page('## Größe\n\n```perl\nour $site_name = "Café";\n```');
const SAME_AS_CLEAN = {
  bom: Buffer.from(`\ufeff${CLEAN}`),
  utf16: Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
  latin1: Buffer.from(CLEAN, 'latin1'),
  crlf: Buffer.from(CLEAN.replaceAll('\n', '\r\n')),
};
const ODD_NAMES = {
  'my page.mdx': 'my_page',
  'a#b?c.mdx': 'a_b_c',
  '100%.mdx': '100_',
  'it\'s "mine".mdx': 'it_s__mine_',
  'Git::Web.mdx': 'Git__Web',
  '[x].mdx': '[x]',
  '日本.mdx': '日本',
  '3xx.mdx': '3xx',
  'pictures.mdx': 'pictures',
  'LOUD.MDX': 'LOUD',
};
const BASE = "/man/d%C3%B3cs%20&%20it's/";

let good: Awaited<ReturnType<typeof cli>['ended']>;
let goodHashes: string[];
const read = (...path: string[]) => readFileSync(join(dist, ...path), 'utf8');

beforeAll(async () => {
  const files = [
    ...Object.entries(SAME_AS_CLEAN).map(([name, bytes]) => [`${name}.mdx`, bytes] as const),
    ...['clean.mdx', 'map.mdx', 'errors.mdx', ...Object.keys(ODD_NAMES)].map(
      (name) => [name, CLEAN] as const,
    ),
  ].map(([name, bytes]) => ({ path: Buffer.from(pages + name), bytes }));
  if (process.platform === 'linux') {
    files.push({
      path: Buffer.concat([Buffer.from(pages), Buffer.from('thé.mdx', 'latin1')]),
      bytes: CLEAN,
    });
  }
  for (const { path, bytes } of files) writeFileSync(path, bytes);
  mkdirSync(join(root, 'man'));
  writeFileSync(join(root, 'man/teapot.1'), TEAPOT_MANPAGE);
  writeFileSync(join(root, 'man/empty.1'), '');
  mkdirSync(dist);
  for (const name of ['.gitweb-docs', 'stale.html']) writeFileSync(join(dist, name), '');

  good = await cli('build', '--base', "man//dócs & it's", ...(noMandoc ? [] : ['--import', 'man']))
    .ended;
  expect(good.status, good.stderr).toBe(0);
  goodHashes = hashesOf(dist);
  for (const { path } of files) rmSync(path);
});

describe('a good build', () => {
  const article = (slug: string) => /<article.*<\/article>/s.exec(read(slug, 'index.html'))![0];

  it('prints only its result on standard output, and replaces the old site', () => {
    expect(good.stdout).toMatch(/^The site is in .*dist\n$/);
    expect(filesIn(dist)).not.toContain('stale.html');
    expect(
      filesIn(dist)
        .filter((file) => file.startsWith('3xx'))
        .sort(),
    ).toEqual(['3xx/index.html', '3xx/index.md']);
  });

  it.for(Object.keys(SAME_AS_CLEAN))('reads a page in %s like a clean one', (slug) => {
    expect(article('clean')).toContain('Crème brûlée');
    expect(article(slug)).toBe(article('clean'));
  });

  it.for(Object.entries(ODD_NAMES))('builds %s like a clean one', ([, slug]) => {
    expect(article(slug)).toBe(article('clean'));
  });

  it.runIf(process.platform === 'linux')('reads a file name in Latin-1', () => {
    expect(article('thé')).toBe(article('clean'));
  });

  it.for(['map', 'errors'])('leaves /%s/ to a page of the user’s own', (slug) => {
    expect(article(slug)).toBe(article('clean'));
    expect(read(slug, 'index.md')).toContain('Crème brûlée');
    const links = read('variables/projectroot/index.html').match(
      new RegExp(`/${slug}/.*?</a>`, 'g'),
    );
    expect(links).toEqual([expect.stringContaining('Café')]);
  });

  it('starts every address with the base', () => {
    const html = read('variables/projectroot/index.html')
      .replace(/&(amp|#38|#x26);/g, '&')
      .replace(/&#(39|x27);/g, "'");
    const paths = [...html.matchAll(/ (?:href|src)="(\/[^"]*)"/g)].map(
      ([, address]) => new URL(address!, 'https://example.org').pathname,
    );
    expect(paths.filter((path) => /\.(css|js)$/.test(path)).length).toBeGreaterThan(1);
    expect(paths.filter((path) => !path.startsWith(BASE))).toEqual([]);
    expect(JSON.parse(read('api/settings.json'))).toContainEqual(
      expect.objectContaining({ url: `${BASE}variables/projectroot/` }),
    );
  });

  it('escapes the base in a script’s URL', () => {
    const scripts = read('variables/projectroot/index.html').match(/<script[^>]*>/g)!;
    expect(scripts.join()).toContain('type="module"');
    expect(scripts.filter((tag) => !/%20&(amp|#38);%20/.test(tag))).toEqual([]);
  });

  it.skipIf(noMandoc)('skips a bad file in an imported folder, and builds the rest', () => {
    expect(good.stderr).toMatch(/empty\.1: .*empty/);
    expect(read('man/teapot.1/index.html')).toContain('Let the leaves stand');
  });

  it('puts no local path in the site', () => {
    const local = [root, join(PACKAGE_ROOT, 'node_modules')];
    const holdsOne = (file: string) => local.some((path) => read(file).includes(path));
    expect(filesIn(dist).filter(holdsOne)).toEqual([]);
  });
});

function expectNoTrace() {
  expect(hashesOf(dist)).toEqual(goodHashes);
  expect(readdirSync(temporary)).toEqual([]);
  expect(readdirSync(root).filter((name) => name.startsWith('.'))).toEqual([]);
}

/** The lines of a build that fails, and leaves the last good site as it was. */
async function refusal(files: Record<string, string>, ...args: string[]) {
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(pages + name, text);
    onTestFinished(() => rmSync(pages + name));
  }
  const { status, stdout, stderr } = await cli('build', ...args).ended;
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).not.toContain(temporary);
  expectNoTrace();
  return stderr.split('\n').filter((line) => line && !/^(Building|Reading)/.test(line));
}

const matching = (...patterns: RegExp[]) => patterns.map((line) => expect.stringMatching(line));

describe('bad content', () => {
  it('names every file whose front matter, syntax or name is wrong', async () => {
    const lines = await refusal({
      '404.html.mdx': page(''),
      'a.mdx': page('', '[1]'),
      'b.mdx': page('', 'Fine.\ncolour: red'),
      'c.mdx': '',
      'd.mdx': page('Give <name> here.'),
      'e.mdx': page("Set $feature{'blame'} now."),
      'f g.mdx': page(''),
      'f_g.mdx': page(''),
    });
    expect(lines).toEqual(
      matching(
        /^content\/pages\/404.html.mdx: its URL is already taken by the site itself; rename it$/,
        /^content\/pages\/a.mdx:3: field "summary": /,
        /^content\/pages\/b.mdx:4: field "colour": no such field$/,
        /^content\/pages\/c.mdx:1: no front matter/,
        /^content\/pages\/d.mdx:8: Expected a closing tag for `<name>`/,
        /^content\/pages\/e.mdx:8: put \$feature\{'blame'\} in backticks$/,
        /^content\/pages\/f_g.mdx: its URL is already taken by content\/pages\/f g.mdx; rename it$/,
      ),
    );
  });

  it('gives one line for each page that cannot be rendered', async () => {
    const lines = await refusal({
      'my #1.mdx': page('{1}\n\nUse {x} here.'),
      'my #2.mdx': page('{1}\n\n<Foo />'),
    });
    expect(lines).toEqual(
      matching(
        /^content\/pages\/my #1\.mdx:10: x is not defined/,
        /^content\/pages\/my #2\.mdx:10: .*`Foo`/,
      ),
    );
  });

  it.for([
    ["import Box from './nothing.js';", 'cannot import "./nothing.js": not found'],
    ['See [this](/nothing/).', 'link to /nothing/: no such page'],
  ])('gives one line for %j', async ([body, reason]) => {
    const lines = await refusal({ 'my #1.mdx': page(body!) });
    expect(lines).toEqual([`content/pages/my #1.mdx:8: ${reason}`]);
  });

  it('names a section’s keywords whose anchor is not on the page', async () => {
    const text =
      '---\ntitle: Tea\nsummary: Tea.\nsectionKeywords:\n  lid: [cover]\n---\n\n## Pot\n';
    expect(await refusal({ '../guides/tea.mdx': text })).toEqual(
      matching(/^content\/guides\/tea\.mdx:5: sectionKeywords: this page has no anchor lid$/),
    );
  });
});

describe('bad paths', () => {
  it.for([
    [['--out', 'man'], /man: holds files that gitweb-docs did not write/],
    [['--out', 'man/teapot.1'], /teapot\.1: is a file, not a folder$/],
    [['--out', 'man/teapot.1/site'], /site: a part of the path is not a folder$/],
    [['--import', 'dist/gitweb.conf.5'], /^dist\/gitweb\.conf\.5: is inside .*dist, which/],
    [['--content', 'dist'], /^dist: is inside .*dist, which/],
    [['--content', 'nothing'], /^nothing: no such file or folder$/],
    [['--content', 'man/teapot.1'], /^man\/teapot\.1: is a file, not a folder$/],
    [['--import', 'nothing.1'], /^nothing\.1: no such file or folder$/],
    [['--import', 'man/empty.1'], /^man\/empty\.1: .*empty/],
  ] as const)('refuses %j', async ([args, reason]) => {
    expect(await refusal({}, ...args)).toEqual(matching(reason));
    expect(readdirSync(join(root, 'man'))).toEqual(['empty.1', 'teapot.1']);
  });

  it.skipIf(noMandoc)('fails on a skipped file with --strict', async () => {
    expect((await refusal({}, '--import', 'man', '--strict')).join('\n')).toMatch(/empty\.1: /);
  });
});

it.for([
  [[], 'a command is needed'],
  [['biuld'], 'unknown command "biuld"'],
  [['build', '--output', 'x'], "'--output'"],
  [['build', 'stray'], "'stray'"],
  [['build', '--out'], '--out'],
  [['build', '--site', 'example.org'], '--site needs'],
  [['build', '--base', 'https://example.org/'], '--base needs'],
  [['build', '--base', '/a/%2e%2e/'], '--base needs'],
  [['build', '--base', '/100%/'], '--base needs'],
  [['build', '--repository', 'me/docs'], '--repository needs'],
  [['build', '--title', ' '], '--title needs'],
  [['build', '--content', ''], '--content needs'],
  [['serve', '--port', '65536'], '--port needs'],
] as const)('gives status 2 for %j', async ([args, reason]) => {
  const { status, stdout, stderr } = await cli(...args).ended;
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.split('\n')).toEqual([
    expect.stringContaining(reason),
    'Try gitweb-docs --help.',
    '',
  ]);
});

it('leaves nothing behind after Ctrl-C', async () => {
  const { child, ended } = cli('build');
  const isUnderWay = () => readdirSync(join(temporary, readdirSync(temporary)[0]!));
  await vi.waitFor(() => expect(isUnderWay()).toContain('.astro'), { timeout: 200_000 });
  child.kill('SIGINT');
  expect((await ended).status).toBe(130);
  expectNoTrace();
});

it('leaves nothing behind when it is stopped while mandoc runs', async () => {
  mkdirSync(join(root, 'bin'));
  onTestFinished(() => rmSync(join(root, 'bin'), { recursive: true }));
  writeFileSync(join(root, 'bin/mandoc'), '#!/bin/sh\ntouch "$0.ran"\nsleep 3\n', { mode: 0o755 });
  const { child, ended } = cli('build', '--import', 'man/teapot.1');
  await vi.waitFor(() => readFileSync(join(root, 'bin/mandoc.ran')), { timeout: 200_000 });
  child.kill('SIGTERM');
  expect((await ended).status).toBe(143);
  expectNoTrace();
});
