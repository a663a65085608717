// The package as others get it: installed elsewhere, read-only, and run from any folder.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { copyPackage, hashesOf, TEAPOT_MANPAGE, writeFiles } from '../support/package-copy.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { start, succeed } from '../support/run.ts';

const NOBODY = 65534;
const root = mkdtempSync(join(tmpdir(), 'gitweb-docs tést '));
const [checkout, desk, temporary] = ['checkout', 'desk ü', 'tmp'].map((name) => join(root, name));
const folders = process.env.PATH!.split(delimiter).filter((path) => !/node_modules/.test(path));

/** Under npm's scripts the package's own Node comes first, so the system's is further on. */
const oldNode = folders
  .map((folder) => join(folder, 'node'))
  .find((node) => existsSync(node) && /^v2[0-3]\./.test(String(execFileSync(node, ['-v']))));
if (!oldNode) console.warn('NOT RUN: the hand-over from an old Node, as there is none on PATH');

const pathWith = (node: string) => [dirname(node), ...folders].join(delimiter);
/** Without what the npm that runs these tests hands down. */
const shellEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|GITWEB_DOCS_)/.test(name)),
);

type Source = 'tarball' | 'git';
const projectOf = (source: Source) => join(root, `from ${source}`);

function npm(cwd: string, ...args: string[]) {
  const env = { ...shellEnv, PATH: pathWith(oldNode ?? process.execPath) };
  return succeed(['npm', '--prefer-offline', '--no-audit', ...args], { cwd, env });
}

async function install(source: Source, ...args: string[]) {
  const project = projectOf(source);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  // The checkout's versions, since a newer Astro may rightly write other bytes.
  cpSync(join(checkout, 'package-lock.json'), join(project, 'package-lock.json'));
  await npm(project, 'install', ...args);
  await succeed(['chmod', '-R', 'a+rX,a-w', project]);
}

/** Root ignores modes, so it runs the program as a user who has no home. */
function gitwebDocs(source: Source, node: 'old' | 'new', args: string[]) {
  const bin = join(projectOf(source), 'node_modules/.bin');
  const PATH = pathWith((node === 'old' && oldNode) || join(bin, 'node'));
  return start([join(bin, 'gitweb-docs'), ...args], {
    cwd: desk,
    env: { PATH, TMPDIR: temporary, HOME: projectOf(source) },
    ...(process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }),
  });
}

beforeAll(async () => {
  copyPackage(checkout, [
    '.gitignore',
    '.npmrc',
    'LICENSE',
    'package-lock.json',
    'tsconfig.program.json',
  ]);
  for (const folder of [root, desk, temporary]) {
    mkdirSync(folder, { recursive: true });
    chmodSync(folder, folder === root ? 0o755 : 0o777);
  }
  writeFileSync(join(desk, 'tea pöt.1'), TEAPOT_MANPAGE);

  const git = (...args: string[]) => succeed(['git', '-C', checkout, ...args]);
  await git('init');
  await git('add', '.');
  const author = ['-c', 'user.name=Example Author', '-c', 'user.email=author@example.org'];
  await git(...author, 'commit', '--no-gpg-sign', '-m', 'Start');

  mkdirSync(join(checkout, 'content/import'));
  writeFileSync(join(checkout, 'content/import/private.1'), TEAPOT_MANPAGE);
  const tarball = (await npm(checkout, 'pack', '--silent')).trim();
  rmSync(join(checkout, 'content/import'), { recursive: true });

  await Promise.all([
    install('tarball', '--ignore-scripts', join(checkout, tarball)),
    install('git', `git+${pathToFileURL(checkout).href}`),
  ]);
});

afterAll(async () => {
  await succeed(['chmod', '-R', 'u+w', root]);
  rmSync(root, { recursive: true });
});

describe.for(['tarball', 'git'] as const)('installed from %s', (source) => {
  it('holds the program and the content, but no imported page', () => {
    const installed = join(projectOf(source), 'node_modules/gitweb-docs');
    expect(readdirSync(installed).filter((name) => name !== 'node_modules')).toEqual([
      'LICENSE',
      'astro.config.mjs',
      'content',
      'package.json',
      'program',
      'public',
      'src',
    ]);
    expect(existsSync(join(installed, 'content/import'))).toBe(false);
  });

  describe.for(oldNode ? (['old', 'new'] as const) : (['new'] as const))(
    'on the %s Node',
    (node) => {
      const run = (...args: string[]) => gitwebDocs(source, node, args).ended;

      it('has --help and --version, and gives 2 for wrong usage', async () => {
        const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
        expect(await run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
        expect((await run('--help')).stdout).toMatch(/^Usage: gitweb-docs/);
        expect((await run('biuld')).status).toBe(2);
      });

      it('checks standard input', async () => {
        const { child, ended } = gitwebDocs(source, node, ['check', '--json', '-']);
        child.stdin.end('our $project_root = "/srv/git";\n');
        const { status, stdout } = await ended;
        expect(JSON.parse(stdout).problems).toMatchObject([{ kind: 'unknown-setting' }]);
        expect(status).toBe(1);
      });

      it.skipIf(lacking('mandoc', findProgram('mandoc')))('inspects a manpage', async () => {
        const { stdout } = await run('inspect', 'tea pöt.1');
        expect(JSON.parse(stdout)).toMatchObject({ section: '1', terms: [{ name: '--strong' }] });
      });
    },
  );
});

it('gives the same bytes as the checkout from two builds at once, while a third serves', async () => {
  const flags = ['--base', '/docs/', '--site', 'https://example.org'];
  if (findProgram('mandoc')) flags.push('--import', 'tea pöt.1');
  const server = gitwebDocs('git', 'old', ['serve', '--port', '0', ...flags]);
  onTestFinished(() => void server.child.kill());
  const main = join(checkout, 'src/cli/main.ts');
  const [old, current, , url] = await Promise.all([
    gitwebDocs('tarball', 'old', ['build', ...flags]).ended,
    gitwebDocs('tarball', 'new', ['build', '--out', 'site é', ...flags]).ended,
    succeed([process.execPath, main, 'build', '--out', 'expected', ...flags], {
      cwd: desk,
      env: {
        ...shellEnv,
        GITWEB_DOCS_CACHE: join(root, 'cache'),
        TZ: 'Asia/Tokyo',
        LC_ALL: 'tr_TR.UTF-8',
      },
    }),
    server.prints('stdout', /http:\S+/),
  ]);
  expect(old.status, old.stderr).toBe(0);
  expect(current.status, current.stderr).toBe(0);
  const expected = hashesOf(join(desk, 'expected'));
  expect(hashesOf(join(desk, 'dist'))).toEqual(expected);
  expect(hashesOf(join(desk, 'site é'))).toEqual(expected);

  const home = readFileSync(join(desk, 'expected/index.html'), 'utf8');
  expect(await (await fetch(url)).text()).toBe(home);
  server.child.kill();
  expect((await server.ended).status).toBe(0);
  await expect(fetch(url)).rejects.toThrow();
  // Node keeps that cache for `check` on purpose.
  expect(readdirSync(temporary).filter((name) => name !== 'node-compile-cache')).toEqual([]);
});

it('serves a user’s own pages under their title, follows their saves, and ends when killed', async () => {
  const ours = join(desk, 'our docs');
  const save = (text: string) => writeFiles(ours, { 'pages/ours.md': `# Our server\n\n${text}\n` });
  save('We keep `$projectroot` on <disk>. See [the backups](../guides/backup.markdown).');
  writeFiles(ours, {
    'guides/backup.markdown': '# Backups\n\n![The rack](rack.png)\n',
    'guides/rack.png': 'A picture',
    'guides/nginx.md': '# Our nginx\n',
    'notes.txt': '',
  });
  const flags = ['--port', '0', '--content', 'our docs', '--title', 'Example Git'];
  const server = gitwebDocs('tarball', 'old', ['serve', ...flags]);
  onTestFinished(() => void server.child.kill());
  const url = await server.prints('stdout', /http:\S+/);
  const get = async (path: string) => (await fetch(new URL(path, url))).text();

  const page = await get('ours/');
  expect(page).toContain('<title>Our server · Example Git</title>');
  expect(page).toMatch(/<a href="\/variables\/projectroot\/" class="ref">.*the backups/);
  expect(await get('search/reference.json')).toContain('Our server');
  const [image] = /\/attachments\/[^"]+/.exec(await get('guides/backup/'))!;
  expect(await get(image)).toBe('A picture');
  expect(await get('guides/nginx/')).toContain('<h1>Our nginx</h1>');
  await server.prints(
    'stderr',
    /our docs\/guides\/nginx\.md: keeps .* content\/guides\/nginx\.mdx/,
  );
  await server.prints('stderr', /our docs\/notes\.txt: skipped/);

  save('See [this](nothing.md).');
  await server.prints('stderr', /our docs\/pages\/ours\.md:3: .*\nStill serving/);
  expect(await get('ours/')).toBe(page);
  save('Fixed again.');
  await server.prints('stderr', /Rebuilt/);
  expect(await get('ours/')).toMatch(/Example Git.*Fixed again\./s);

  // On an old Node, this is only the launcher.
  server.child.kill('SIGKILL');
  // The output stays open for as long as the launcher's child lives.
  await server.ended;
  await expect(fetch(url)).rejects.toThrow();
});
