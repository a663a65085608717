import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { built } from '../support/builder.ts';
import { runCli } from '../support/cli.ts';
import { Sandbox } from '../support/gitweb.ts';

const CHOICES = {
  server: 'caddy',
  url: 'https://example.org/git/',
  root: '/srv/gitolite/repositories',
  name: 'R&D',
  access: 'gitolite',
  with: 'clone,theme',
  etc: '/opt/gitweb',
};

let sandbox: Sandbox;
let out: string;
beforeEach(() => {
  sandbox = new Sandbox();
  out = sandbox.path('/out');
});
afterEach(() => sandbox.remove());

const configure = (changes = {}) =>
  runCli([
    'configure',
    ...Object.entries({ ...CHOICES, out, ...changes }).map(([name, value]) => `--${name}=${value}`),
  ]);

test('writes the files that the page shows, and may be run again', () => {
  const { files } = built(CHOICES);
  expect(configure()).toMatchObject({
    status: 0,
    stdout: files.map(({ name }) => `${out}/${name}\n`).join(''),
  });
  for (const { name, text } of files) expect(readFileSync(`${out}/${name}`, 'utf8')).toBe(text);
  expect(statSync(`${out}/clone.cgi`).mode & 0o100).not.toBe(0);
  expect(configure().status).toBe(0);
});

test('overwrites nothing, and then writes nothing', () => {
  sandbox.write('/out/robots.txt', 'mine');
  expect(configure()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^\S+robots.txt: is there already.*\n$/),
  });
  expect(readdirSync(out)).toEqual(['robots.txt']);
  expect(readFileSync(`${out}/robots.txt`, 'utf8')).toBe('mine');
});

test('does not write through a link', () => {
  mkdirSync(out);
  symlinkSync(sandbox.path('/elsewhere'), `${out}/gitweb.conf`);
  expect(configure().status).toBe(1);
  expect(readdirSync(sandbox.root)).toEqual(['out']);
});

test.each([
  [{ url: 'https://a;b/' }, 1, /^--url: .*`;`/],
  [{ server: 'iis' }, 2, /--server takes apache, /],
  [{ with: 'clone,x' }, 2, /--with takes .* not "x"/],
  [{ root: '' }, 2, /needs --root/],
])('refuses %j', (changes, status, message) => {
  expect(configure(changes)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(sandbox.root)).toEqual([]);
});
