// What gitweb gives away, each leak of a hidden repository, and the guide's way to close them.
import { execFileSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { blocksOf } from '../../support/entries.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';
import { isAtLeast, RELEASE } from '../../support/release.ts';

const OWN_ROOT = 'Publish from a root of its own';
const closed = guideBlock('security', OWN_ROOT, 'perl');
const [linkOne, dissociate] = blocksOf('guides/security').filter(
  ({ heading, language }) => heading === OWN_ROOT && language === 'sh',
);

const hiding = (heading: string) => guideBlock('hiding-repositories', heading, 'perl');
const [MARKED, LISTED, RULED] = [
  'Mark the public ones',
  'List the public ones',
  'Decide with a rule',
].map(hiding) as [string, string, string];
const EXACT_HOOK = '$export_auth_hook = sub { $_[0] ne "$projectroot/secret.git" };';
const LISTS = ['', 'a=project_index', 'a=opml'];

describe.skipIf(noGitweb)('guide:security', () => {
  const sandbox = new Sandbox();
  let secretCommit: string;
  const get = (config: string, query = '') => sandbox.request({ config, query });
  const byPath = (config: string, pathInfo: string) => sandbox.request({ config, pathInfo });
  const key = (config: string, project: string, more = '') =>
    get(config, `p=${project};a=blob_plain;f=key${more}`).body;
  const shell = (commands: string, env = {}) =>
    execFileSync('sh', ['-ec', sandbox.localize(commands)], {
      cwd: sandbox.root,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { PATH: process.env.PATH, HOME: sandbox.root, GIT_CONFIG_NOSYSTEM: '1', ...env },
    });

  beforeAll(() => {
    sandbox.repository('hello.git');
    sandbox.repository('secret.git', []);
    secretCommit = sandbox.commit('secret.git', {
      files: { key: 'Hush' },
      message: 'Confidential',
    });
    sandbox.write('/srv/git/secret.git/description', 'Takeover plans\n');
    sandbox.write('/etc/gitweb/projects.list', 'hello.git\nfork.git\nsite/.git\n');
    sandbox.repository('fork.git');
    sandbox.write(
      '/srv/git/fork.git/objects/info/alternates',
      sandbox.path('/srv/git/secret.git/objects'),
    );
    shell(`cd /srv/git
      git -C secret.git worktree add --detach /srv/wt
      git clone hello.git site
      git -C site -c protocol.file.allow=always submodule add /srv/git/secret.git theme
      touch hello.git/git-daemon-export-ok fork.git/git-daemon-export-ok
      ${linkOne!.code}
      ln -s /srv/git/fork.git /srv/git/site/.git /srv/public/
      mv /srv/public/.git /srv/public/site.git`);
  });
  afterAll(() => sandbox.remove());

  describe('with only a root', () => {
    it('serves every repository, with searches, snapshots and addresses', () => {
      expect(key('', 'secret.git')).toBe('Hush');
      for (const type of ['grep', 'pickaxe'])
        expect(get('', `p=secret.git;a=search;st=${type};s=Hush`).body).toContain('>key<');
      expect(get('', 'p=secret.git;a=snapshot;h=HEAD').bytes.toString('hex', 0, 2)).toBe('1f8b');
      expect(get('', 'p=secret.git;a=commit').body).toContain('author@example.org');
    });

    it("names the directory's owner, and both versions", () => {
      const realName = shell(`perl -e 'print +(getpwuid ${userInfo().uid})[6] =~ s/[,;].*//r'`);
      const { body } = get('');
      expect(body).toContain(`<i>${realName.slice(0, 15)}`);
      expect(body).toMatch(new RegExp(`gitweb/${RELEASE}\\S* git/\\d`));
    });

    it('shows the path of a faulty configuration file', () => {
      expect(get('die;').body).toContain(sandbox.path('/request.conf'));
    });
  });

  describe('in a published repository', () => {
    let plan: string;
    const subject = (project: string, revision: string) =>
      get('', `p=${project};a=commit;h=${revision}`).body;
    beforeAll(() => {
      sandbox.repository('work.git');
      plan = sandbox.commit('work.git', { files: { plan: 'x' }, message: 'The plan' });
      shell(`cd /srv/git/work.git
        git update-ref refs/private/plan main; git update-ref refs/heads/main main~
        git config transfer.hideRefs refs/private`);
    });

    it('a hidden ref opens by its name', () => {
      expect(get('', 'p=work.git').body).not.toContain('The plan');
      expect(subject('work.git', 'refs/private/plan')).toContain('The plan');
    });

    it("a local clone of one branch holds the other's commits, and the guide's clone does not", () => {
      const command = guideBlock('security', 'A published repository has no private parts', 'sh');
      shell(command + command.replace('--no-local', '').replace('release', 'local'));
      expect(subject('local.git', plan)).toContain('The plan');
      expect(subject('release.git', plan)).toContain('404 - Unknown commit object');
      expect(subject('release.git', 'main')).toContain('Add files');
    });

    it('a commit that no ref holds opens by four digits, until it is pruned', () => {
      sandbox.repository('pushed.git');
      const removed = sandbox.commit('pushed.git', { files: { key: 'x' }, message: 'Oops' });
      sandbox.git('pushed.git', ['update-ref', 'refs/heads/main', 'main~']);
      expect(subject('pushed.git', removed.slice(0, 4))).toContain('Oops');
      shell(
        'cd /srv/git/pushed.git; rm index; git reflog expire --expire=now --all; git gc --prune=now',
      );
      expect(subject('pushed.git', removed)).not.toContain('Oops');
    });
  });

  describe('a hidden repository', () => {
    it('opens by name when only unlisted: guide:hiding-repositories#a-hidden-repository-opens-by-its-url', () => {
      for (const config of [LISTED.replace(/.*strict_export.*/, ''), '$project_maxdepth = 0;']) {
        expect(get(config).body).not.toContain('secret.git');
        expect(key(config, 'secret.git')).toBe('Hush');
        expect(get(config, 'p=secret.git;a=rss').body).toContain('Confidential');
      }
      for (const config of [LISTED, closed])
        expect(get(config, 'p=secret.git;a=rss').status).toBe(404);
    });

    it('is confirmed by its path: $export_ok#visitors-can-tell-that-a-hidden-repository-exists guide:hiding-repositories#visitors-can-tell-that-a-hidden-repository-exists', () => {
      const statuses = (config: string, folder = '') =>
        ['secret', 'missing'].map((name) => byPath(config, `${folder}/${name}.git`).status);
      for (const config of [MARKED, LISTED, EXACT_HOOK])
        expect(statuses(config)).toEqual([404, 200]);
      expect(byPath(RULED, '/secret.git').body).toContain('404 - No such project');
      expect(byPath(RULED, '/missing.git').body).toContain('404 - No projects found');
      for (const folder of ['', '/../git', '/hello.git/..'])
        expect(statuses(closed, folder)).toEqual([200, 200]);
    });

    it('is served through its worktree: $export_auth_hook#a-refused-repository-is-served-as-secret-git', () => {
      const worktree = 'secret.git/worktrees/wt';
      expect(key(EXACT_HOOK, 'secret.git')).toContain('404 - No such project');
      expect(key(EXACT_HOOK, worktree)).toBe('Hush');
      for (const query of LISTS) expect(get(EXACT_HOOK, query).body).toContain(worktree);
      const mended =
        '$export_auth_hook = sub { my ($path) = @_; index("$path/", "$projectroot/secret.git/") != 0 };';
      for (const config of [mended, closed]) {
        expect(key(config, worktree)).toContain('404 - No such project');
        for (const query of LISTS)
          expect(get(config, query).body).toMatch(/^(?![^]*secret)[^]*hello\.git/);
      }
    });

    it('opens under the name of a link', () => {
      shell('ln -s secret.git /srv/git/old.git');
      const answers = [EXACT_HOOK, closed].map((config) => key(config, 'old.git'));
      shell('rm /srv/git/old.git');
      expect(answers).toEqual(['Hush', expect.stringContaining('404 - No such project')]);
    });

    it('opens as a submodule of a listed checkout', () => {
      const theme = 'site/.git/modules/theme';
      expect(get('').body).not.toContain(theme);
      expect(key('', theme)).toBe('Hush');
      expect(key('$strict_export = 1;', theme)).toContain('404 - No such project');
      expect(get('$strict_export = 1;', 'pf=site/.git').body).toContain(theme);
      expect(get(LISTED, 'pf=site/.git').body).not.toContain(theme);
      expect(get(closed, 'p=site.git').status).toBe(200);
      expect(key(closed, 'site.git/modules/theme')).toContain('404 - No such project');
      for (const query of LISTS)
        expect(get(closed, `pf=site.git;${query}`).body).toContain('404 - No projects found');
    });

    it('is served by a fork: guide:hiding-repositories#a-private-commit-opens-through-a-public-project', () => {
      for (const config of [MARKED, LISTED]) {
        expect(key(config, 'fork.git', `;hb=${secretCommit}`)).toBe('Hush');
        const { body } = get(config, 'p=fork.git;a=rss;h=--alternate-refs');
        expect(body.includes('Confidential')).toBe(isAtLeast('2.23'));
      }
      expect(key(closed, 'fork.git', `;hb=${secretCommit}`)).toContain('404 - No such project');
    });

    it('is named by the next error page of a lasting process', () => {
      const errorPage = (more: string) => {
        const config = `
          $export_auth_hook = sub { $ENV{REMOTE_USER} };
          $is_last_request = sub { 0 };
          $pre_dispatch_hook = sub { delete $ENV{REMOTE_USER}; $cgi = CGI->new('a=wrong') };
          ${more}`;
        const { body } = sandbox.request({
          config,
          query: 'p=secret.git;a=heads',
          env: { REMOTE_USER: 'example' },
        });
        return body.split('</html>')[1];
      };
      expect(errorPage('')).toMatch(
        /secret\.git[^]*400 - Invalid action parameter[^]*Takeover plans/,
      );
      for (const fix of ['undef $project;', '$per_request_config = sub { undef $project };'])
        expect(errorPage(fix)).toMatch(
          /^(?![^]*(secret|Takeover))[^]*400 - Invalid action parameter/,
        );
    });

    it('guide:hiding-repositories#a-hidden-repository-can-still-be-cloned', () => {
      const advertised = (env: Record<string, string>) =>
        shell('git http-backend', {
          GIT_PROJECT_ROOT: sandbox.path('/srv/git'),
          REQUEST_METHOD: 'GET',
          PATH_INFO: '/secret.git/info/refs',
          QUERY_STRING: 'service=git-upload-pack',
          ...env,
        });
      expect(get(MARKED, 'p=secret.git').status).toBe(404);
      expect(advertised({ GIT_HTTP_EXPORT_ALL: '1' })).toContain(secretCommit);
      expect(advertised({})).toContain('404');
    });
  });

  describe('in a root of its own', () => {
    it('serves a public repository in both forms of address, and its fork list shows nothing else', () => {
      expect(get(closed, 'p=hello.git;a=search;st=grep;s=Hello').body).toContain('README');
      expect(byPath(closed, '/hello.git/blob_plain/main:/README').body).toBe('Hello\n');
      sandbox.repository('hello/private.git');
      const forks = "$feature{'forks'}{'default'} = [1];";
      expect(get(forks, 'p=hello.git;a=forks').body).toContain('private.git');
      expect(get(closed + forks, 'p=hello.git;a=forks').body).toContain('404 - No forks found');
    });

    it('refuses a revision or a search text that starts with a hyphen', () => {
      expect(get('', 'p=hello.git;a=shortlog;h=--all').status).toBe(200);
      for (const name of ['h', 'hb', 'hp', 'hpb', 'st=grep;s'])
        expect(get(closed, `p=hello.git;a=shortlog;${name}=--all`).status).toBe(400);
      expect(byPath(closed, '/hello.git/shortlog/--all').status).toBe(400);
    });

    it('guide:security#a-linked-repository-answers-404-no-such-project', () => {
      shell(
        'cd /srv/git; mkdir team; git clone --bare hello.git team/tool.git; ln -s /srv/git/team /srv/public/',
      );
      expect(get(closed, 'p=team/tool.git').status).toBe(404);
      shell('ln -s /srv/git/team/tool.git /srv/public/');
      expect(get(closed, 'p=tool.git').status).toBe(200);

      shell(
        `cd /srv/git; git clone --bare --shared work.git borrower.git; ln -s /srv/git/borrower.git /srv/public/`,
      );
      expect(get(closed, 'p=borrower.git').status).toBe(404);
      shell(dissociate!.code.replaceAll('fork.git', 'borrower.git'));
      expect(get(closed, 'p=borrower.git;a=blob_plain;f=README').body).toBe('Hello\n');
      const lendersOwn = sandbox.git('work.git', ['rev-parse', 'refs/private/plan']);
      expect(get(closed, `p=borrower.git;a=commit;h=${lendersOwn}`).status).toBe(404);
    });
  });

  it("escapes the request's own address from 2.25", () => {
    const env = { REQUEST_URI: '/gitweb.cgi/hello.git/log/+"<b>' };
    const { body } = sandbox.request({
      pathInfo: '/hello.git/log/+"<b>',
      query: 'p=hello.git',
      env,
    });
    expect(body.includes('"<b>')).toBe(!isAtLeast('2.25'));
  });
});
