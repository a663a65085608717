// What %feature and the two hashes of snapshot formats do.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf, exampleOf } from '../../support/entries.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';

describe.skipIf(noGitweb)('the hashes of features and snapshot formats', () => {
  let sandbox: Sandbox;
  const tree = (config: string, project = 'editor.git') =>
    sandbox.request({ config, query: `p=${project};a=tree` });
  const blameStatus = (config: string, project = 'editor.git') =>
    sandbox.request({ config, query: `p=${project};a=blame;f=README;hb=HEAD` }).status;
  const snapshot = (config: string, format: string) =>
    sandbox.request({ config, query: `p=editor.git;a=snapshot;h=HEAD;sf=${format}` });
  const formats = (config: string, project?: string) =>
    [...tree(config, project).body.matchAll(/;sf=(\w+)"/g)].map((match) => match[1]);
  const offer = (list: string) => `$feature{'snapshot'}{'default'} = [qw(${list})];`;

  beforeAll(() => {
    sandbox = new Sandbox();
    sandbox.repository('editor.git');
    sandbox.repository('own.git');
    sandbox.git('own.git', ['config', 'gitweb.blame', 'false']);
    sandbox.git('own.git', ['config', 'gitweb.snapshot', 'tar.bz2, zip']);
  });
  afterAll(() => sandbox.remove());

  test('%feature turns features on and off, and lets a repository opt out', () => {
    const example = exampleOf('variables/feature');
    expect(blameStatus('')).toBe(403);
    expect(blameStatus(example)).toBe(200);
    expect(blameStatus(example, 'own.git')).toBe(403);
    const query = 'p=editor.git;a=search;st=pickaxe;s=Hello';
    expect(sandbox.request({ query }).status).toBe(200);
    expect(sandbox.request({ config: example, query }).status).toBe(403);
  });

  test('%feature#cant-use-string-1-as-an-array-ref', () => {
    expect(tree(`$feature{'blame'}{'default'} = 1;`).stderr).toContain(
      `Can't use string ("1") as an ARRAY ref`,
    );
    expect(tree(`$feature{'blame'}{'default'} = [1];`).stderr).toBe('');
  });

  test('%feature#not-a-hash-reference', () => {
    expect(tree(`$feature{'blame'} = [1];`).stderr).toContain('Not a HASH reference');
  });

  test('%feature#the-log-says-feature-blame-is-not-overridable', () => {
    expect(tree(`$feature{'blame'} = { default => [1], override => 1 };`).stderr).toContain(
      'feature blame is not overridable',
    );
    expect(tree(`$feature{'search'}{'override'} = 1;`).stderr).toContain(
      'feature search is not overridable',
    );
  });

  test('%feature#a-repositorys-key-is-ignored', () => {
    const on = `$feature{'blame'}{'default'} = [1];`;
    expect(blameStatus(on, 'own.git')).toBe(200);
    expect(blameStatus(`${on} $feature{'blame'}{'override'} = 1;`, 'own.git')).toBe(403);
  });

  test('%feature ignores an unknown name in silence: %feature#nothing-changes-and-nothing-is-logged', () => {
    const { body, stderr } = tree(`$feature{'show_sizes'}{'default'} = [0];`);
    expect({ body, stderr }).toEqual({ body: tree('').body, stderr: '' });
    expect(tree(`$feature{'show-sizes'}{'default'} = [0];`).body).not.toBe(body);
  });

  test('%feature takes [0] as true for override: %feature#a-repositorys-key-applies-although-you-wrote-0', () => {
    const on = `$feature{'blame'}{'default'} = [1];`;
    expect(blameStatus(on, 'own.git')).toBe(200);
    expect(blameStatus(`${on} $feature{'blame'}{'override'} = [0];`, 'own.git')).toBe(403);
  });

  test('%feature loses search and snapshots when assigned whole: %feature#search-and-snapshots-have-disappeared', () => {
    expect(tree('').body).toMatch(/class="search"[^]*a=snapshot/);
    const { status, body } = tree('%feature = (blame => { default => [1] });');
    expect(status).toBe(200);
    expect(body).not.toMatch(/class="search"|a=snapshot/);
  });

  test('%known_snapshot_formats allows xz', () => {
    const example = exampleOf('variables/known_snapshot_formats');
    expect(formats(offer('tgz txz'))).toEqual(['tgz']);
    expect(formats(example)).toEqual(['tgz', 'txz']);
    expect(snapshot(example, 'txz').headers['content-type']).toContain('application/x-xz');
  });

  test('%known_snapshot_formats takes a new format', () => {
    const { code } = blocksOf('variables/known_snapshot_formats')[1]!;
    expect(formats(code)).toEqual(['tgz', 'tzst']);
    const { headers } = snapshot(code, 'tzst');
    expect(headers['content-type']).toContain('application/zstd');
    expect(headers['content-disposition']).toContain('.tar.zst"');
  });

  test('%known_snapshot_formats pipes the archive through the compressor', () => {
    const { bytes } = snapshot(`$known_snapshot_formats{'tgz'}{'compressor'} = ['cat'];`, 'tgz');
    expect(bytes.toString('latin1', 257, 262)).toBe('ustar');
    expect(snapshot('', 'tgz').bytes.toString('hex', 0, 2)).toBe('1f8b');
  });

  test('%known_snapshot_formats refuses a disabled format, even to a repository: %known_snapshot_formats#a-format-has-no-link-and-its-url', () => {
    expect(snapshot(offer('tgz txz'), 'txz').body).toContain('403 - Snapshot format not allowed');
    expect(snapshot(offer('txz'), 'txz').body).toContain('403 - Snapshots not allowed');
    const override = `$feature{'snapshot'}{'override'} = 1;`;
    const ban = `$known_snapshot_formats{'zip'}{'disabled'} = 1;`;
    expect(formats(override, 'own.git')).toEqual(['zip']);
    expect(formats(override + ban, 'own.git')).toEqual([]);
  });

  test('%known_snapshot_formats sends an empty file when the compressor cannot run: %known_snapshot_formats#the-download-is-empty-with-status-200', () => {
    const config = `$known_snapshot_formats{'tgz'}{'compressor'} = ['gzip -9'];`;
    const { status, bytes, stderr } = snapshot(config, 'tgz');
    expect([status, bytes.length]).toEqual([200, 0]);
    expect(stderr).toContain('not found');
    expect(
      snapshot(config.replace("'gzip -9'", "'gzip', '-9'"), 'tgz').bytes.toString('hex', 0, 2),
    ).toBe('1f8b');
  });

  test('%known_snapshot_formats cannot have a dot in a name: %known_snapshot_formats#400-invalid-snapshot-format-parameter', () => {
    const config = `$known_snapshot_formats{'tar.zst'} = $known_snapshot_formats{'tgz'};`;
    expect(snapshot(config + offer('tar.zst'), 'tar.zst').body).toContain(
      '400 - Invalid snapshot format parameter',
    );
    expect(snapshot(config.replace('tar.zst', 'tzst') + offer('tzst'), 'tzst').status).toBe(200);
  });

  test('%known_snapshot_format_aliases lets a repository use another name', () => {
    expect(formats(`$feature{'snapshot'}{'override'} = 1;`, 'own.git')).toEqual(['zip']);
    const example = exampleOf('variables/known_snapshot_format_aliases');
    expect(formats(example, 'own.git')).toEqual(['tbz2', 'zip']);
  });

  test('%known_snapshot_format_aliases drops old names, and translates only once: %known_snapshot_format_aliases#gz-or-bz2-gives-no-link', () => {
    expect(formats(offer('x-gzip gz gzip'))).toEqual(['tgz']);
    expect(formats(offer('gz bz2 xz'))).toEqual([]);
    expect(formats(`$known_snapshot_format_aliases{'z'} = 'gzip'; ${offer('z')}`)).toEqual([]);
    expect(formats(offer('tgz tbz2'))).toEqual(['tgz', 'tbz2']);
  });

  test('%known_snapshot_format_aliases does not apply to addresses: %known_snapshot_format_aliases#sf-gzip-in-a-url-gives-400-unknown', () => {
    expect(snapshot('', 'gzip').body).toContain('400 - Unknown snapshot format');
  });

  test('%known_snapshot_format_aliases#xz-gives-no-link', () => {
    expect(formats(offer('xz'))).toEqual([]);
    expect(formats(`$known_snapshot_formats{'txz'}{'disabled'} = 0; ${offer('xz')}`)).toEqual([
      'txz',
    ]);
  });

  test('%known_snapshot_formats shows display as the text only when there are several formats', () => {
    expect(tree(offer('tgz zip')).body).toContain('sf=tgz">tar.gz</a>');
    expect(tree(offer('tgz')).body).toContain('title="in format: tar.gz">snapshot</a>');
  });
});
