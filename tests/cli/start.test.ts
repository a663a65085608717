// What `npm start` adds to `serve`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { copySmallPackage, writeFiles } from '../support/package-copy.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { start as startProgram } from '../support/run.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(root, { recursive: true }));

const envWith = (MANPATH: string) => ({
  ...process.env,
  MANPATH,
  GITWEB_DOCS_CACHE: join(root, 'cache'),
});
const start = (MANPATH: string, port: string) =>
  spawnSync(process.execPath, ['src/cli/setup/start.ts', '--port', port], {
    encoding: 'utf8',
    env: envWith(MANPATH),
  });

test('without Git’s manpages, it says in one line how to get them', () => {
  expect(start(root, 'none').stderr.split('\n').slice(0, 2)).toEqual([
    expect.stringContaining('apt-get install git-man mandoc'),
    expect.stringContaining('--port needs a number'),
  ]);
});

test.skipIf(lacking('mandoc', findProgram('mandoc')))(
  'it serves the site though they cannot be read, and says why they are left out',
  async () => {
    writeFiles(root, { 'man/man1/gitweb.1': 'No manpage at all' });
    const cwd = copySmallPackage(join(root, 'package'));
    const server = startProgram([process.execPath, 'src/cli/setup/start.ts', '--port', '0'], {
      cwd,
      env: envWith(join(root, 'man')),
    });
    onTestFinished(() => void server.child.kill());
    expect((await fetch(await server.prints('stdout', /http:\S+/))).status).toBe(200);
    server.child.kill();
    expect((await server.ended).stderr).toMatch(/gitweb\.1: not a manpage.*going on without/);
  },
);
