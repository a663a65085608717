// The changes to the build on /versions/. With DEBIAN_SUITE=bullseye this shows the side before 2.38.
import { existsSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { hasChange } from '../../support/release.ts';
import { SOURCE_RELEASE, SourceTree } from '../../support/source-tree.ts';

const tree = new SourceTree();
beforeAll(() => tree.populate());
afterAll(() => tree.remove());

const stops = (args: string) => tree.run(`make prefix=/usr ${args}`).status !== 0;

it('a plain assignment in config.mak is ignored', () => {
  onTestFinished(() => rmSync(tree.path('/git/config.mak')));
  const isIgnored = hasChange('build:GITWEB_PROJECTROOT', '2.38.0', SOURCE_RELEASE);
  tree.write(
    '/git/config.mak',
    'GITWEB_PROJECTROOT = /plain\nGITWEB_LIST = /plain.list\noverride GITWEB_LOGO = /forced.png\n',
  );
  const script = tree.make('gitweb');
  expect(script).toContain(`our $projectroot = "${isIgnored ? '/pub/git' : '/plain'}"`);
  expect(script.includes('/plain.list')).toBe(!isIgnored);
  expect(script).toContain('/forced.png');
});

it('make no longer runs in the directory gitweb', () => {
  const isRefused = hasChange('build:gitwebdir', '2.38.0', SOURCE_RELEASE);
  const has = (folder: string) => existsSync(tree.path(`/installed${folder}/gitweb.cgi`));
  expect(/stand-alone/.test(tree.run('make -C gitweb install').stderr)).toBe(isRefused);
  expect(has('/var/www/cgi-bin')).toBe(!isRefused);
  tree.make('install-gitweb');
  expect(has('/usr/share/gitweb')).toBe(true);
});

it('a URL is taken for the name of a file', () => {
  const isTaken = hasChange('build:GITWEB_CSS', '2.38.0', SOURCE_RELEASE);
  expect(stops('GITWEB_CSS=/assets/gitweb.css install-gitweb')).toBe(isTaken);
  expect(stops('GITWEB_JS=/assets/gitweb.js install-gitweb')).toBe(isTaken);
  expect(stops('GITWEB_JS=/assets/gitweb.js gitweb')).toBe(isTaken);
});

it.each([
  'CSSMIN=cleancss gitweb',
  'CSSMIN=cleancss install-gitweb',
  'JSMIN=terser gitweb',
  'JSMIN=terser install-gitweb',
])('a minifier stops the build: %s', (args) => {
  const { status, stderr } = tree.run(`make prefix=/usr ${args}`);
  const isBroken = hasChange('build:CSSMIN', '2.38.0', SOURCE_RELEASE);
  expect([status !== 0, stderr.includes('No rule to make target')]).toEqual([isBroken, isBroken]);
});

it('a shell reads the values', () => {
  const isRead = hasChange('build:GITWEB_SITENAME', '2.48.0', SOURCE_RELEASE);
  expect(stops("GITWEB_SITENAME='Example Git' gitweb")).toBe(isRead);
  expect(stops("GITWEB_SITE_HTML_HEAD_STRING='<meta/>' gitweb")).toBe(isRead);
  expect(stops(`GITWEB_SITENAME='"Example Git"' gitweb`)).toBe(false);
});
