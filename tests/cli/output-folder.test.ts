// How a finished site takes the place of the last one.
import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, lstatSync, mkdirSync, mkdtempSync } from 'node:fs';
import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { explainFailure } from '../../src/cli/build/explain-failure.ts';
import { checkOutputFolder, publish } from '../../src/cli/build/output-folder.ts';
import { clearAbandoned, PREFIX, temporaryFolder } from '../../src/cli/build/temporary-folder.ts';
import { markAsBuilt } from '../../src/integration/marker.ts';
import { protectInputs } from '../../src/integration/protect-inputs.ts';
import { filesIn, writeFiles } from '../support/package-copy.ts';
import { succeed } from '../support/run.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(root, { recursive: true }));

function siteWith(file: string) {
  const site = mkdtempSync(join(root, 'site-'));
  writeFiles(site, { [file]: '' });
  markAsBuilt(site);
  return site;
}

it('keeps a repository that was made in the folder', () => {
  const out = join(root, 'new/pages');
  publish(siteWith('old.html'), out);
  mkdirSync(join(out, '.git'));
  publish(siteWith('new.html'), out);
  expect(readdirSync(out)).toEqual(['.git', '.gitweb-docs', 'new.html']);
});

it('replaces what a link leads to, and not the link', () => {
  const [real, link] = [join(root, 'real'), join(root, 'link')];
  publish(siteWith('old.html'), real);
  symlinkSync(real, link);
  publish(siteWith('new.html'), link);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readdirSync(real)).toEqual(['.gitweb-docs', 'new.html']);
});

const newOut = () => join(mkdtempSync(join(root, 'parent-')), 'out');

it.for([['CNAME'], ['.git/HEAD'], ['.git', 'CNAME']])('accepts and keeps %s', (kept) => {
  const out = newOut();
  writeFiles(out, Object.fromEntries(kept.map((name) => [name, 'mine'])));
  publish(siteWith('old.html'), out);
  publish(siteWith('new.html'), out);
  expect(filesIn(out)).toEqual([...kept, '.gitweb-docs', 'new.html'].sort());
  expect(readFileSync(join(out, kept[0]!), 'utf8')).toBe('mine');
});

it('refuses a folder that holds anything else', () => {
  const out = newOut();
  writeFiles(out, { CNAME: '', '.gitweb-docs-notes': '' });
  expect(() => checkOutputFolder(out)).toThrow('did not write');
});

it.for([0o2750, 0o750, 0o755])('keeps the group and the mode %i', (mode) => {
  const out = newOut();
  const gid = process.getuid!() === 0 ? 33 : process.getgroups!().at(-1)!;
  mkdirSync(out);
  chownSync(out, -1, gid);
  chmodSync(out, mode);
  for (const file of ['old.html', 'deep/er/new.html']) {
    const site = siteWith(file);
    chmodSync(site, 0o755);
    publish(site, out);
  }
  expect([statSync(out).gid, statSync(out).mode & 0o7777]).toEqual([gid, mode]);
  if (mode & 0o2000) expect(statSync(join(out, 'deep/er/new.html')).gid).toBe(gid);
});

/** Node's arguments to publish in a process of its own, which is killed before that rename. */
const publishing = (site: string, out: string, killedAt = 0) => [
  '--input-type=module',
  '--eval',
  `import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const { renameSync } = fs;
  let renames = 0;
  fs.renameSync = (from, to) => {
    if (++renames === ${killedAt}) process.kill(process.pid, 'SIGKILL');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    renameSync(from, to);
  };
  syncBuiltinESMExports();
  const { publish } = await import('./src/cli/build/output-folder.ts');
  publish(...${JSON.stringify([site, out])});`,
];

describe.for([[[]], [['.git']]] as string[][][])('with %j in the folder', ([kept = []]) => {
  function expectOnly(out: string, file: unknown) {
    expect(readdirSync(out)).toEqual([...kept, '.gitweb-docs', file]);
    expect(readdirSync(join(out, '..'))).toEqual(['out']);
  }
  function usedOut() {
    const out = newOut();
    publish(siteWith('pages/old.html'), out);
    for (const name of kept) mkdirSync(join(out, name));
    return out;
  }

  it('recovers from a kill at every step, and clears what that left', () => {
    let step = 1;
    for (; ; step++) {
      const out = usedOut();
      const { signal } = spawnSync(process.execPath, publishing(siteWith('pages/a'), out, step));
      if (!signal) break;
      publish(siteWith('new.html'), out);
      expectOnly(out, 'new.html');
    }
    expect(step).toBeGreaterThan(2);
  });

  it('lets builds that end at once take turns', async () => {
    const out = usedOut();
    const sites = ['a', 'b', 'c', 'd'].map((name) => siteWith(`${name}.html`));
    await Promise.all(sites.map((site) => succeed([process.execPath, ...publishing(site, out)])));
    expectOnly(out, expect.stringMatching(/^[a-d]\.html$/));
  });
});

it('clears the workspace of a killed build, and no other folder', () => {
  const parent = mkdtempSync(join(root, 'tmp-'));
  const script = `(await import('./src/cli/build/temporary-folder.ts')).temporaryFolder();
    process.kill(process.pid, 'SIGKILL');`;
  spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    env: { TMPDIR: parent },
  });
  const [killed] = readdirSync(parent);
  const running = temporaryFolder(PREFIX, parent);
  const others = ['gitweb-docs-mine', 'gitweb-docs-00000000-4194305-abcdef'];
  for (const name of others) mkdirSync(join(parent, name));
  clearAbandoned(PREFIX, parent);
  expect(readdirSync(parent)).not.toContain(killed!);
  expect(readdirSync(parent)).toHaveLength(3);
  expect(existsSync(running)).toBe(true);
});

describe('an input', () => {
  const at = (path: string) => join(root, 'inputs', path);
  writeFiles(at(''), { 'www/out/a.1': '', 'www/out2/b.1': '', 'elsewhere.1': '' });
  symlinkSync(at('www/out/a.1'), at('link.1'));
  symlinkSync(at('www/out'), at('linked'));
  symlinkSync(at('elsewhere.1'), at('www/out/away.1'));
  writeFileSync(at('www/out/.gitweb-docs'), '');

  it.for(['www/out/a.1', 'www/out', 'link.1', 'linked/a.1', 'www/out/away.1', 'www'])(
    'at %s is refused, by either name of the output folder',
    (path) => {
      for (const out of ['www/out', 'linked']) {
        expect(() => protectInputs(at(out), { paths: [], imports: [at(path)] })).toThrow(
          `is inside ${at(out)}, which the build replaces`,
        );
      }
    },
  );

  it('beside the folder is accepted, and a cache that would be made in it is not', () => {
    const imports = [at('www/out2'), at('elsewhere.1')];
    expect(() => protectInputs(at('www/out'), { paths: [], imports })).not.toThrow();
    expect(() => protectInputs(at('new'), { paths: [at('new/cache')], imports })).toThrow('inside');
  });
});

it.for([
  Object.assign(new Error('write failed'), { code: 'ENOSPC' }),
  new AggregateError([new Error('Could not write a chunk: No space left on device (os error 28)')]),
])('names the temporary folder when %s', (error) => {
  expect(explainFailure(error, join(root, 'workspace'))).toMatchObject({
    file: root,
    reason: expect.stringContaining('the disk is full'),
  });
});
