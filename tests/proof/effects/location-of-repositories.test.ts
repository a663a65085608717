// What the variables that locate and hide repositories do to the real gitweb.
import { chmodSync, cpSync, symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exampleOf } from '../../support/entries.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';
import { listedProjects } from '../../support/project-list.ts';
import { dropPrivileges } from '../../support/unprivileged.ts';

const ALL = ['checkout/.git', 'private/plans.git', 'tools/editor.git', 'website.git'];

describe.skipIf(noGitweb)('location of repositories', () => {
  let sandbox: Sandbox;
  const list = (config = '', env = {}) => listedProjects(sandbox.request({ config, env }));
  const open = (project: string, config = '', env = {}) =>
    sandbox.request({ config, query: `p=${project};a=heads`, env }).status;
  const listing = (text: string) => `$projects_list = "${sandbox.write('/own.list', text)}";`;
  const ownerIn = (text: string) =>
    /<i>([^<]*)/.exec(sandbox.request({ config: listing(text) }).body)?.[1];

  beforeAll(() => {
    sandbox = new Sandbox();
    for (const name of ALL) sandbox.repository(name);
    sandbox.write('/srv/git/projects.list', exampleOf('variables/projects_list', 'text'));
    sandbox.write('/srv/git/website.git/git-daemon-export-ok', '');
  });
  afterAll(() => sandbox.remove());

  it('$projectroot decides where projects are found', () => {
    const rawConfig = sandbox.localize(exampleOf('variables/projectroot'));
    expect(listedProjects(sandbox.request({ rawConfig }))).toEqual(ALL);
    expect(sandbox.request({ rawConfig, query: 'p=tools/editor.git' }).status).toBe(200);
    expect(sandbox.request({ rawConfig: '1;', query: 'p=tools/editor.git' }).status).toBe(404);
  });

  it('$projectroot lists nothing when it is relative, though projects open: $projectroot#the-list-is-empty-but-projects-open-by', () => {
    const config = '$projectroot = "srv/git";';
    expect(sandbox.request({ config }).body).toContain('404 - No projects found');
    expect(open('website.git', config)).toBe(200);
  });

  it('$projectroot may hold links to repositories elsewhere', () => {
    sandbox.write('/srv/links/.keep', '');
    symlinkSync(sandbox.path('/srv/git/website.git'), sandbox.path('/srv/links/website.git'));
    expect(list('$projectroot = "/srv/links";')).toEqual(['website.git']);
    expect(list('$projects_list = "/srv/links";')).toEqual(['website.git']);
  });

  it('$projects_list shows only what the file names, and refuses nothing: $projects_list#an-unlisted-repository-still-opens', () => {
    const config = exampleOf('variables/projects_list');
    const page = sandbox.request({ config });
    expect(list()).toEqual(ALL);
    expect(listedProjects(page)).toEqual(['tools/editor.git', 'website.git']);
    expect(page.body).toContain('<i>Example Author</i>');
    expect(open('private/plans.git', `${config} $strict_export = 0;`)).toBe(200);
    expect(open('private/plans.git', config)).toBe(404);
  });

  it('$projectroot#404-no-projects-found', () => {
    sandbox.write('/srv/empty/.keep', '');
    sandbox.write('/srv/home/git/mine.git/HEAD', '');
    const index = (root: string) =>
      sandbox.request({
        config: `$projectroot = "${root}"; ${dropPrivileges(sandbox)}`,
        query: 'a=project_index',
      }).body;
    chmodSync(sandbox.path('/srv/home'), 0o000);
    const pages = ['/srv/absent', '/srv/empty', '/srv/home/git'].map(index);
    chmodSync(sandbox.path('/srv/home'), 0o755);
    for (const page of pages) expect(page).toContain('404 - No projects found');
    expect(index('/srv/home/git')).toMatch(/^mine\.git /);
  });

  it('$projectroot#git-is-not-found', () => {
    expect(list('$projectroot = "~/srv/git";')).toEqual([]);
    expect(open('website.git', '$projectroot = "~/srv/git";')).toBe(404);
    expect(list('$projectroot = "/srv/git";')).toEqual(ALL);
  });

  it('$projects_list#404-no-projects-found', () => {
    const absolute = listing(`${sandbox.path('/srv/git/website.git')}\n`);
    sandbox.write('/srv/locked.list', 'website.git\n', 0o000);
    const locked = `$projects_list = "/srv/locked.list"; ${dropPrivileges(sandbox)}`;
    for (const config of ['$projects_list = "/srv/git/missing.list";', absolute, locked])
      expect(sandbox.request({ config }).body).toContain('404 - No projects found');
  });

  it('$projects_list#naming-a-subdirectory-of-the-root-lists-nothing', () => {
    expect(sandbox.request({ config: '$projects_list = "/srv/git/tools";' }).body).toContain(
      '404 - No projects found',
    );
    expect(list('$projectroot = "/srv/git/tools";')).toEqual(['editor.git']);
    expect(listedProjects(sandbox.request({ query: 'pf=tools' }))).toEqual(['tools/editor.git']);
  });

  it('$projects_list#the-owner-stops-at-the-first-name', () => {
    expect(ownerIn('website.git Example Author\n')).toBe('Example');
    expect(ownerIn('website.git Example+Author\n')).toBe('Example Author');
  });

  it('$projects_list#an-owner-saved-from-the-txt-link-comes', () => {
    const txt = (line: string) =>
      sandbox.request({ config: listing(line), query: 'a=project_index' }).body;
    expect(ownerIn('website.git 山田\n')).toBe('山田');
    const saved = txt('website.git 山田\n');
    expect(saved).toBe('website.git %5C71%7530\n');
    expect(ownerIn(saved)).toBe('\\71u30');
    sandbox.git('tools/editor.git', ['config', 'gitweb.owner', '山田']);
    expect(ownerIn(txt('tools/editor.git\n'))).toBe('山田');
  });

  it('$projects_list#the-log-says-use-of-uninitialized-value-pr', () => {
    const front = (text: string) => sandbox.request({ config: listing(text) });
    const [blank, skipped] = [front('website.git\n\n'), front('website.git\nabsent.git\n')];
    expect(blank.stderr).toContain('Use of uninitialized value $pr in hash element');
    expect(skipped.stderr).toBe('');
    expect(blank.body).toBe(skipped.body);
  });

  it('$project_maxdepth leaves deeper repositories off the list: $project_maxdepth#404-no-projects-found-with-0 $project_maxdepth#a-deeper-repository-still-opens-by-its-url $project_maxdepth#repositories-with-a-working-tree-vanish', () => {
    const config = exampleOf('variables/project_maxdepth');
    expect(list(config)).toEqual(['website.git']);
    expect(open('tools/editor.git', `${config} $strict_export = 0;`)).toBe(200);
    expect(list('$project_maxdepth = 2;')).toEqual(ALL);
    expect(list('$project_maxdepth = 0;')).toEqual([]);
    expect(sandbox.request({ config: '$project_maxdepth = 0;' }).body).toContain(
      '404 - No projects found',
    );
    expect(open('tools/editor.git', config)).toBe(404);
  });

  it('$project_maxdepth does not apply to a list file', () => {
    const config = exampleOf('variables/project_maxdepth') + exampleOf('variables/projects_list');
    expect(list(config)).toContain('tools/editor.git');
  });

  it('$export_ok hides and refuses repositories without the marker: $export_ok#everything-vanishes-with-export_ok-1', () => {
    const config = exampleOf('variables/export_ok');
    expect(list(config)).toEqual(['website.git']);
    expect(open('tools/editor.git')).toBe(200);
    expect(open('tools/editor.git', config)).toBe(404);
    expect(list('$export_ok = 1;')).toEqual([]);
  });

  it('$export_auth_hook shows private repositories only after a login: $export_auth_hook#visitors-get-a-404-where-you-expected-a', () => {
    const config = exampleOf('variables/export_auth_hook');
    const login = { REMOTE_USER: 'example' };
    expect(list(config)).toEqual(ALL.filter((name) => name !== 'private/plans.git'));
    expect(list(config, login)).toEqual(ALL);
    expect(open('private/plans.git')).toBe(200);
    expect(open('private/plans.git', config)).toBe(404);
    expect(open('private/plans.git', config, login)).toBe(200);
  });

  it('$export_auth_hook cannot let in what $export_ok refuses', () => {
    const config = `${exampleOf('variables/export_ok')} $export_auth_hook = sub { 1 };`;
    expect(list(config)).toEqual(['website.git']);
  });

  it('$export_auth_hook must be a subroutine: $export_auth_hook#cant-use-string-as-a-subroutine-ref', () => {
    expect(sandbox.request({ config: '$export_auth_hook = "check";' }).stderr).toContain(
      `Can't use string ("check") as a subroutine ref`,
    );
    expect(list('sub check { 1 } $export_auth_hook = \\&check;')).toEqual(ALL);
  });

  it('$strict_export refuses repositories that are not listed: $strict_export#nothing-is-hidden', () => {
    const config = exampleOf('variables/strict_export');
    expect(open('private/plans.git', `${config} $strict_export = 0;`)).toBe(200);
    expect(open('private/plans.git', config)).toBe(404);
    expect(open('website.git', config)).toBe(200);
    expect(open('private/plans.git', '$strict_export = 1;')).toBe(200);
  });

  it('$strict_export refuses a listed project whose name is not ASCII: $strict_export#a-listed-project-whose-name-is-not-ascii', () => {
    sandbox.repository('../accents/café.git');
    const config = '$projectroot = "/srv/accents";';
    expect(open('caf%C3%A9.git', config)).toBe(200);
    expect(open('caf%C3%A9.git', `${config} $strict_export = 1;`)).toBe(404);
    expect(open('caf%C3%A9.git', `${config} $export_ok = 'HEAD';`)).toBe(200);
  });

  it('$strict_export#false-and-no-turn-it-on', () => {
    const statusWith = (value: string) =>
      open(
        'private/plans.git',
        `${exampleOf('variables/projects_list')} $strict_export = ${value};`,
      );
    expect(['"false"', '"no"', '0'].map(statusWith)).toEqual([404, 404, 200]);
  });

  it('$export_ok#404-no-projects-found-as-soon-as-it $export_ok#committing-the-file-changes-nothing', () => {
    sandbox.repository('../marked/one.git', [{ files: { 'git-daemon-export-ok': '' } }]);
    const config = `$projectroot = "/srv/marked"; ${exampleOf('variables/export_ok')}`;
    expect(sandbox.request({ config }).body).toContain('404 - No projects found');
    sandbox.write('/srv/marked/one.git/git-daemon-export-ok', '');
    expect(list(config)).toEqual(['one.git']);
    cpSync(sandbox.path('/srv/marked/one.git'), sandbox.path('/srv/marked/two.git'), {
      recursive: true,
    });
    expect(list(config)).toEqual(['one.git', 'two.git']);
  });

  it('$export_ok checks nothing when the name is 0', () => {
    expect(list('$export_ok = "0";')).toEqual(ALL);
  });

  it('$export_auth_hook#a-comparison-with-the-projects-name-never-matches', () => {
    expect(list('$export_auth_hook = sub { $_[0] eq "website.git" };')).toEqual([]);
    expect(list('$export_auth_hook = sub { $_[0] eq "/srv/git/website.git" };')).toEqual([
      'website.git',
    ]);
  });
});
