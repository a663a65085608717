// The whole content folder of each released format still builds, as a user who kept theirs needs.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import { LATER_FILES } from '../../src/site/later-pages.ts';
import { copyPackage, filesIn } from '../support/package-copy.ts';
import { succeed } from '../support/run.ts';

const FORMATS = { 1: '622683e', 2: 'ffce6b9' };

const git = (...args: string[]) =>
  spawnSync('git', ['-c', 'safe.directory=*', ...args], { cwd: PACKAGE_ROOT, maxBuffer: Infinity });

const added = git(
  'diff',
  '--name-only',
  '--no-renames',
  '--diff-filter=A',
  FORMATS[2],
  '--',
  'content',
);
it.skipIf(added.status !== 0)('knows each newer page that a stored file may stand in for', () => {
  expect(LATER_FILES).toEqual(
    String(added.stdout).match(/^content\/(guides|errors)\/[^/]+\.mdx$/gm),
  );
});

for (const [format, commit] of Object.entries(FORMATS)) {
  const archive = git('archive', commit, 'content');
  if (archive.status !== 0) console.warn(`NOT RUN: format ${format}, as the clone lacks ${commit}`);

  it.skipIf(archive.status !== 0)(`content of format ${format} builds whole`, async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    copyPackage(cwd, [], /^content$/);
    execFileSync('tar', ['x'], { cwd, input: archive.stdout });
    const site = join(cwd, 'site');
    await succeed([process.execPath, 'src/cli/main.ts', 'build', '--out', site], { cwd });

    // A page's file is named as its URL is, but for the folders of pages and manpages.
    const pages = filesIn(join(cwd, 'content'))
      .filter((file) => file.endsWith('.mdx') && !/^(sections|differences)\//.test(file))
      .map((file) => file.replace(/^pages\//, '').replace(/^manpages/, 'man'))
      .map((file) => file.replace(/\.mdx$/, '/index.html'));
    expect(pages.length).toBeGreaterThan(90);
    expect(filesIn(site)).toEqual(expect.arrayContaining(pages));

    const PARTS = { sections: 'man/gitweb.conf.5', differences: 'differences' };
    for (const [folder, page] of Object.entries(PARTS)) {
      const html = readFileSync(join(site, page, 'index.html'), 'utf8');
      const anchors = filesIn(join(cwd, 'content', folder)).map((file) => parse(file).name);
      expect(anchors.filter((anchor) => !html.includes(` id="${anchor}"`))).toEqual([]);
    }
  });
}
