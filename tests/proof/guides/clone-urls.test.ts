// The mistakes that the guide to clone URLs lists.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';

describe.skipIf(noGitweb)('clone URLs', () => {
  const sandbox = new Sandbox();
  beforeAll(() => void sandbox.repository('hello.git'));
  afterAll(() => sandbox.remove());

  function shown(base: string, project = 'hello.git') {
    const config = `@git_base_url_list = (${base});`;
    const { body } = sandbox.request({ config, query: `p=${project}` });
    return /metadata_url"><td>.*?<td>(.*?)</.exec(body)?.[1];
  }

  test('guide:clone-urls#the-url-loses-its-host', () => {
    expect(shown('"git@example.org"')).toBe('git.org/hello.git');
    expect(shown("'git@example.org'")).toBe('git@example.org/hello.git');
  });

  test('guide:clone-urls#the-short-ssh-form-points-at-the-wrong', () => {
    expect(shown("'git@example.org:'")).toBe('git@example.org:/hello.git');
    expect(shown("'git@example.org:/pub'")).toBe('git@example.org:/pub/hello.git');
  });

  test('an empty cloneurl skips the keys and brings back the list', () => {
    sandbox.repository('keyed.git');
    sandbox.git('keyed.git', ['config', 'gitweb.url', 'from-key']);
    expect(shown("'base'", 'keyed.git')).toBe('from-key');
    sandbox.write('/srv/git/keyed.git/cloneurl', '');
    expect(shown("'base'", 'keyed.git')).toBe('base/keyed.git');
  });
});
