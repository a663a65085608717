// Hooks replace each other unless they chain, and hiding one repository hides all of it.
import { symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';

const block = (heading: string) => guideBlock('hiding-repositories', heading, 'perl');
const [ONE, ATTIC] = [block('Hide one repository'), block('Combine several hooks')];
const GUARD = guideBlock('security', 'Refuse values that start with a dash', 'perl');

describe.skipIf(noGitweb)('guide:hiding-repositories', () => {
  const sandbox = new Sandbox();
  const listed = (config: string) =>
    sandbox.request({ config, query: 'a=project_index' }).body.match(/^\S+/gm)?.sort();
  const status = (config: string, query: string) => sandbox.request({ config, query }).status;

  beforeAll(() => {
    for (const name of ['hello.git', 'secret.git', 'secret.github.git', 'attic/old.git'])
      sandbox.repository(name);
    sandbox.git('secret.git', ['worktree', 'add', '--detach', sandbox.path('/wt'), 'main']);
    symlinkSync('secret.git', sandbox.path('/srv/git/alias.git'));
  });
  afterAll(() => sandbox.remove());

  it('hides one repository by any name, and no other', () => {
    expect(listed(ONE)).toEqual(['attic/old.git', 'hello.git', 'secret.github.git']);
    for (const name of ['secret.git', 'alias.git', 'secret.git/worktrees/wt']) {
      expect([status('', `p=${name};a=tree`), status(ONE, `p=${name};a=tree`)], name).toEqual([
        200, 404,
      ]);
    }
  });

  it.each([
    [ONE, ATTIC, GUARD],
    [GUARD, ATTIC, ONE],
  ])('keeps two hooks and the guard in either order (%#)', (...blocks) => {
    expect(listed(blocks.join(''))).toEqual(['hello.git', 'secret.github.git']);
    expect(status(blocks.join(''), 'p=hello.git;a=log;h=-1')).toBe(400);
  });

  it('guide:hiding-repositories#a-repository-shows-again-after-you-add-a', () => {
    const plain = '$export_auth_hook = sub { $_[0] !~ m{/attic/} };';
    const { status: replaced, stderr } = sandbox.request({
      config: ONE + plain,
      query: 'p=secret.git',
    });
    expect([replaced, stderr]).toEqual([200, '']);
    expect(status(plain + ONE, 'p=secret.git')).toBe(404);
  });

  it('keeps a deleted rule when the file is read again, unless it starts with undef', () => {
    expect(listed(ATTIC + ONE)).not.toContain('attic/old.git');
    expect(listed(`${ATTIC}undef $export_auth_hook;${ONE}`)).toContain('attic/old.git');
  });
});
