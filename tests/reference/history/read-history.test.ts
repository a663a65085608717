// The committed history agrees with the entries, and a broken file is refused by name.
import { afterAll, describe, expect, test } from 'vitest';
import { compareVersions } from '../../../src/reference/git-version.ts';
import { readHistory } from '../../../src/reference/history/read-history.ts';
import { readSettings } from '../../../src/reference/read-settings.ts';
import { Sandbox } from '../../support/gitweb.ts';

describe('the committed history', () => {
  const { releases, settings, changes, securityFixes, distributions } = readHistory();
  const entries = readSettings();
  const since = new Map(entries.map((entry) => [entry.id, entry.since]));

  test("each entry's first release is the one that the tags show", () => {
    const traced = new Set(settings.map(({ id }) => id));
    const stated = entries.filter(
      ({ id, kind }) => kind === 'variable' || kind === 'feature' || traced.has(id),
    );
    const byId = (list: { id: string; since: string }[]) =>
      Object.fromEntries(list.map((setting) => [setting.id, setting.since]));
    expect(byId(stated)).toEqual(byId(settings));
  });

  test('each change names settings that have an entry and existed by then', () => {
    const wrong = changes.flatMap(({ version, settings: ids }) =>
      ids
        .filter((id) => compareVersions(since.get(id) ?? '999.0', version) > 0)
        .map((id) => `${id} in ${version}`),
    );
    expect(wrong).toEqual([]);
  });

  test('each change of default is explained, and each explanation has one', () => {
    const traced = settings.flatMap(({ id, defaults }) =>
      defaults.slice(1).map(({ from }) => `${id} in ${from}`),
    );
    const explained = changes
      .filter(({ kind }) => kind === 'default')
      .map(({ version, settings: ids }) => ids.map((id) => `${id} in ${version}`));
    expect(traced.filter((change) => !explained.flat().includes(change))).toEqual([]);
    expect(explained.filter((list) => !list.some((item) => traced.includes(item)))).toEqual([]);
  });

  test('every version named is a release', () => {
    const known = new Set(releases.map(({ version }) => version));
    const named = [
      ...since.values(),
      ...changes.flatMap(({ version, until }) => [version, until ?? version]),
      ...securityFixes.flatMap(({ version, backports }) => [version, ...backports]),
      ...distributions.map(({ git }) => git),
    ];
    expect(named.filter((version) => !known.has(version))).toEqual([]);
  });
});

describe('a broken history', () => {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.remove());

  test.each([
    [
      'settings.json',
      '{"through": 2.55}',
      'settings.json: field "through": expected a Git version',
    ],
    ['changes.yaml', "- version: '1.7.2'", 'changes.yaml: item 1, field "settings"'],
    ['distributions.yaml', '- name: A\n  name: B\n', 'distributions.yaml:2: duplicated'],
    ['runs.json', '{"proof": {"all": []}}', 'runs.json: field "proof", field "all"'],
  ])('%s is named in the error', (name, text, message) => {
    sandbox.write(
      '/history/settings.json',
      '{"through": "2.55.0", "releases": [], "settings": []}',
    );
    sandbox.write('/history/changes.yaml', '[]');
    sandbox.write('/history/distributions.yaml', '[]');
    sandbox.write('/history/runs.json', '{}');
    sandbox.write(`/history/${name}`, text);
    expect(() => readHistory(sandbox.root)).toThrow(`content/history/${message}`);
  });

  test('a missing file is named in the error', () => {
    expect(() => readHistory(sandbox.path('/missing'))).toThrow(
      'content/history/settings.json: no such file or folder',
    );
  });
});
