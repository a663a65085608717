import { execFileSync } from 'node:child_process';
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { siteOptions } from '../../../src/cli/site-options.ts';
import { InputError, UsageError } from '../../../src/input/input-error.ts';
import { readStoredPage } from '../../../src/manpages/import/page-cache.ts';
import { importOfficial } from '../../../src/manpages/official/import-official.ts';
import { readClone } from '../../../src/manpages/official/read-clone.ts';
import { writeHistory } from '../../../src/reference/history/write-history.ts';
import { asciidoc, manualClone } from '../../support/manual-clone.ts';
import { findProgram, lacking } from '../../support/programs.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
const settings = { cacheFolder: join(root, 'cache') };
const clone = join(root, 'git.git');
beforeAll(() => manualClone(clone));
afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(root, { recursive: true }));

const releasesIn = (path: string) =>
  readClone(path).flatMap(({ page, releases }) => (page.name === 'gitweb.conf' ? [releases] : []));

describe('a clone', () => {
  test('has a text for each change of a page or of its includes, and none for a new file name', () => {
    expect(releasesIn(clone)).toEqual([
      ['1.7.8', '1.7.9'],
      ['1.10.0'],
      ['2.32.0', '2.49.0'],
      ['2.50.0'],
    ]);
  });

  test('with a work tree is read from its tags, and the work tree stays as it is', () => {
    const folder = join(root, 'checkout');
    execFileSync('git', ['clone', '--quiet', '--branch', 'main', clone, folder]);
    const page = join(folder, 'Documentation/gitweb.conf.adoc');
    writeFileSync(page, 'Work in progress');
    expect(readClone(folder)).toEqual(readClone(clone));
    expect(readFileSync(page, 'utf8')).toBe('Work in progress');
  });

  test('gives the same texts with other line ends and in another encoding', () => {
    const text = asciidoc('gitweb.conf(5)', 'Café');
    const other = Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
    const releases = { 'v1.0': { 'gitweb.conf.txt': text }, 'v1.1': { 'gitweb.conf.txt': other } };
    expect(releasesIn(manualClone(join(root, 'encodings'), releases))).toEqual([['1.0', '1.1']]);
  });

  test('is converted once, with its includes', async () => {
    const first = await importOfficial(clone, settings);
    const newest = first.pages.findLast(({ name }) => name === 'gitweb.conf')!;
    expect(newest).toMatchObject({
      source: 'Git 2.50.0',
      fileName: 'gitweb.conf.adoc',
      aliases: [],
      official: { releases: ['2.50.0'], sourceFile: 'Documentation/gitweb.conf.adoc' },
    });
    expect(readStoredPage(newest).text).toContain('Weighs the ferry.');
    expect(first.report).toEqual([
      `--official ${clone}: found no git-instaweb(1)`,
      `--official ${clone}: found no git-http-backend(1)`,
      'Read 7 copies of Git’s manual pages (0 from the cache).',
    ]);
    expect((await importOfficial(clone, settings)).report.at(-1)).toContain('(7 from the cache)');
  });

  test('is read whole though the cache’s copies of its files were emptied', async () => {
    const { pages } = await importOfficial(clone, settings);
    const files = globSync(join(settings.cacheFolder, 'official/**/*.{adoc,txt}'));
    expect(files.length).toBeGreaterThan(pages.length);
    for (const file of files) writeFileSync(file, '');
    expect((await importOfficial(clone, settings)).pages).toEqual(pages);
  });

  test('includes no file from outside, and loses only the release that cannot be read', async () => {
    const secret = join(root, 'secret.txt');
    writeFileSync(secret, 'Hidden treasure');
    const includes = `include::${secret}[]\n\ninclude::../../../../secret.txt[]`;
    const path = manualClone(join(root, 'damaged'), {
      'v1.0': { 'gitweb.txt': 'No manpage at all' },
      'v1.1': { 'gitweb.txt': asciidoc('gitweb(1)', includes) },
    });
    const { pages, report } = await importOfficial(path, settings);
    expect(pages.map(({ source }) => source)).toEqual(['Git 1.1']);
    expect(readStoredPage(pages[0]!).text).not.toContain('treasure');
    expect(report[0]).toContain(`${path}: v1.0:Documentation/gitweb.txt: skipped: not a manpage`);
    expect(report[1]).toContain('secret.txt is missing');
    await expect(importOfficial(path, { ...settings, strict: true })).rejects.toThrow(
      /v1\.0:.*not a manpage/,
    );
  });

  test.each([
    ['is not there', () => join(root, 'absent'), 'no such file or folder'],
    ['is no repository', () => root, 'not a Git clone'],
    [
      'has no release tags',
      () => manualClone(join(root, 'untagged'), { start: { 'gitweb.txt': 'x' } }),
      'no release tag',
    ],
    [
      'has other pages',
      () => manualClone(join(root, 'other'), { 'v1.0': { 'tea.txt': 'x' } }),
      'no release in this clone has Git’s manual',
    ],
    [
      'has no git to read it',
      () => vi.stubEnv('PATH', root) && clone,
      'needs git, which is not installed',
    ],
  ])('that %s is refused', async (_, make, reason) => {
    const file = make();
    const error = await importOfficial(file, settings).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ file, reason: expect.stringContaining(reason) });
  });
});

describe('a clone that Git would read wrongly in silence', () => {
  const git = (folder: string, ...args: string[]) =>
    execFileSync('git', ['-C', folder, ...args], { encoding: 'utf8' }).trim();
  // So few objects are stored loose, each in a file of its own.
  const fresh = () => manualClone(mkdtempSync(join(root, 'clone-')));

  test('is read with a warning if shallow, and refused under --strict and for the history', async () => {
    const shallow = join(root, 'shallow');
    git(root, 'clone', '--quiet', '--depth', '2', '--branch', 'main', `file://${clone}`, shallow);
    const { pages, report } = await importOfficial(shallow, settings);
    expect(pages.map(({ source }) => source)).toContain('Git 2.50.0');
    expect(report[0]).toMatch(/is shallow.*git fetch --unshallow --tags/);
    await expect(importOfficial(shallow, { ...settings, strict: true })).rejects.toThrow('shallow');
    expect(() => writeHistory(shallow, root)).toThrow('is shallow');

    git(shallow, 'fetch', '--quiet', '--unshallow', '--tags');
    expect(releasesIn(shallow)).toEqual(releasesIn(clone));
    expect((await importOfficial(shallow, settings)).report.join()).not.toContain('is shallow');
  });

  test.each([
    ['v1.10.0:Documentation/gitweb.conf.txt', 'v1.10.0:Documentation/gitweb.conf.txt'],
    ['v2.50.0:Documentation/parts/load.adoc', 'v2.50.0:Documentation/parts/load.adoc'],
    ['v2.50.0:Documentation/parts', 'v2.50.0:Documentation/parts'],
    ['v2.32.0:Documentation', 'v2.32.0:Documentation'],
    ['v2.32.0^{tree}', 'the files of v2.32.0'],
  ])('is refused if it has lost %s', (object, named) => {
    const path = fresh();
    const id = git(path, 'rev-parse', object);
    rmSync(join(path, 'objects', id.slice(0, 2), id.slice(2)));
    expect(() => readClone(path)).toThrow(`${path}: this clone has lost ${named}; check it`);
  });

  test('is refused if a release’s tag is unreadable', () => {
    const path = fresh();
    writeFileSync(join(path, 'refs/tags/v2.32.0'), '');
    expect(() => readClone(path)).toThrow('has lost the tag v2.32.0');
  });

  test.each(['', ':Documentation/gitweb.conf.txt'])(
    'ignores a replace ref for v1.10.0%s',
    (file) => {
      const path = fresh();
      git(path, 'config', 'core.useReplaceRefs', 'true');
      git(
        path,
        'replace',
        ...['v1.10.0', 'v1.7.8'].map((tag) => git(path, 'rev-parse', tag + file)),
      );
      expect(git(path, 'show', 'v1.10.0:Documentation/gitweb.conf.txt')).toContain('"orchard"');
      expect(readClone(path)).toEqual(readClone(clone));
    },
  );

  test('that another user owns is refused with Git’s advice', () => {
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(root, 'no-config'));
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    expect(() => readClone(clone)).toThrow(/dubious ownership.*--add safe\.directory \S+git\.git$/);
  });
});

describe.skipIf(lacking('mandoc', findProgram('mandoc')))('the installed manual', () => {
  test('is found through MANPATH, and knows its release', async () => {
    mkdirSync(join(root, 'man/man5'), { recursive: true });
    const page =
      '.TH GITWEB.CONF 5 2026-01-01 "Git 2.40.1" Manual\n.SH NAME\ngitweb.conf \\- a stand-in\n';
    writeFileSync(join(root, 'man/man5/gitweb.conf.5'), page);
    vi.stubEnv('MANPATH', join(root, 'man'));
    const { pages, report } = await importOfficial('installed', settings);
    expect(pages).toMatchObject([{ name: 'gitweb.conf', official: { releases: ['2.40.1'] } }]);
    expect(report).toContain('--official installed: found no git-daemon(1)');
  });

  test('is refused where there is none', async () => {
    vi.stubEnv('MANPATH', root);
    await expect(importOfficial('installed', settings)).rejects.toThrow(/not installed.*git-man/);
  });
});

test('the program takes the manual from its flag alone', () => {
  vi.stubEnv('GITWEB_DOCS_OFFICIAL', 'installed');
  expect(siteOptions({}).official).toBe('');
  expect(() => siteOptions({ official: '' })).toThrow(UsageError);
});
