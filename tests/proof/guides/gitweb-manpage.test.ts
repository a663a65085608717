// What gitweb(1) here says of refused repositories, and the guard that it links to.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { FeatureSite, PROJECT } from '../../support/feature-site.ts';
import { noGitweb } from '../../support/gitweb.ts';

describe.skipIf(noGitweb)('man:gitweb.1', () => {
  const site = new FeatureSite();
  const guard = guideBlock('security', 'Refuse values that start with a dash', 'perl');

  beforeAll(() => site.populate());
  afterAll(() => site.remove());

  it('a hook must refuse the paths below a repository too', () => {
    site.git(PROJECT, ['worktree', 'add', '--detach', site.path('/wt'), 'main']);
    const query = `p=${PROJECT}/worktrees/wt;a=blob_plain;f=main.c`;
    const refusing = (pattern: string) =>
      site.request({ config: `$export_auth_hook = sub { $_[0] !~ m{${pattern}} };`, query });
    expect(refusing('/project\\.git$').body).toBe('int second;\n');
    expect(refusing('/project\\.git(/|$)').status).toBe(404);
  });

  it('a revision that starts with a dash can overwrite a file, until it is refused', () => {
    const file = site.write('/kept.txt', 'Kept\n');
    const action = `commitdiff_plain;h=main;hp=--output=${file}`;
    expect(site.page(action, guard).status).toBe(400);
    expect(readFileSync(file, 'utf8')).toBe('Kept\n');
    site.page(action);
    expect(readFileSync(file, 'utf8')).toContain('diff --git');
  });

  it.each([
    { query: `p=${PROJECT};a=commit;h=-c` },
    { query: `p=${PROJECT};a=tree;hb=%2Dc` },
    { query: `p=${PROJECT};a=blobdiff;f=main.c;hb=main;hpb=-c` },
    { pathInfo: `/${PROJECT}/tree/-c` },
    { pathInfo: `/${PROJECT}/commitdiff/-p..main` },
    { pathInfo: `/${PROJECT}/snapshot/-c.tar.gz` },
  ])('the guard refuses %j before Git sees it', (request) => {
    const { status, stderr } = site.request({ ...request, config: guard });
    expect([status, stderr]).toEqual([400, '']);
  });

  it("the guard keeps gitweb's own checks when it is read twice, and covers the grep search", () => {
    const status = (action: string) => site.page(action, guard + guard).status;
    const actions = ['commit;h=main', 'commit;h=main~1', 'search;st=grep;s=-c'];
    expect(actions.map(status)).toEqual([200, 400, 400]);
  });
});
