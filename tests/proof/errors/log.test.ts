// The pages on lines in the web server's log.
import { describe, expect } from 'vitest';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { gitwebScript } from '../../support/gitweb-script.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { isAtLeast } from '../../support/release.ts';
import { it, REPOSITORY, type FaultySite } from './faulty-site.ts';
import { shows, works } from './messages.ts';

const P = 'p=hello.git;';

/** The doctor's flags for an Apache that is not started, with those lines in its file. */
function underApache(site: FaultySite, lines: string) {
  const script = site.write(
    '/srv/www/gitweb.cgi',
    gitwebScript().replace(/.*/, '#!/usr/bin/perl'),
    0o755,
  );
  site.write('/srv/www/static/gitweb.css', '');
  const text = `Alias /static /srv/www/static\nScriptAlias /gitweb ${script}\n${lines}\n`;
  return ['--script', script, '--server-config', site.write('/apache.conf', site.localize(text))];
}

describe.skipIf(noGitweb)("Perl's warnings", () => {
  /** What the request logs. The page's command must count `name` in it. */
  function logged(site: FaultySite, name: string, query = '', env = {}) {
    const GITWEB_CONFIG = site.path('/etc/gitweb.conf');
    const { stderr } = site.request({ query, env: { GITWEB_CONFIG, ...env } });
    site.write('/var/log/apache2/error.log', stderr);
    expect(site.diagnose()).toContain(name);
    return stderr;
  }
  function fixSilences(site: FaultySite, query = '') {
    site.isNamed();
    site.fix();
    expect(site.get(query)).toMatchObject({ status: 200, stderr: '' });
  }

  it('perl-warnings#head-has-no-commit', ({ site }) => {
    site.write(`${REPOSITORY}/HEAD`, 'ref: refs/heads/master\n');
    shows(logged(site, '$commit_id', `${P}a=log`), 'Use of uninitialized value $commit_id');
    fixSilences(site, `${P}a=log`);
  });

  it('perl-warnings#the-project-list-has-a-blank-line', ({ site }) => {
    site.write('/etc/gitweb/projects.list', 'hello.git\n\n');
    site.configure('our $projects_list = "/etc/gitweb/projects.list";');
    shows(logged(site, '$pr'), 'Use of uninitialized value $pr');
    fixSilences(site);
  });

  it('perl-warnings#the-avatar-list-is-empty', ({ site }) => {
    site.configure("$feature{'avatar'}{'default'} = [];");
    shows(logged(site, '$git_avatar'), 'Use of uninitialized value $git_avatar');
    fixSilences(site);
  });

  it('perl-warnings#the-configuration-failed', ({ site }) => {
    site.configure('if (');
    const log = logged(site, '$git_version');
    shows(log, 'Use of uninitialized value $git_version');
    site.isNamed();
    expect(log).toMatch(/git_version[^]*syntax error/);
  });

  it('perl-warnings#gitweb-itself-slips', ({ site }) => {
    site.git('hello.git', ['remote', 'add', 'origin', 'https://example.org/hello.git']);
    for (const query of [`${P}a=atom`, `${P}a=history;f=README`, P])
      expect(site.get(query).stderr).toBe('');
    shows(logged(site, '$ftype', `${P}a=history`), 'Use of uninitialized value $ftype');
    site.configure("$feature{$_}{'default'} = [1] for 'pathinfo', 'remote_heads';");
    shows(logged(site, '$params', `${P}a=atom`), 'Use of uninitialized value $params');
    shows(logged(site, 'Odd number', P), 'Odd number of elements');
    works(site.get(P), 'https://example.org/hello.git');
  });

  it('perl-warnings#the-feature-has-no-repository-key', ({ site }) => {
    site.configure("$feature{'search'}{'override'} = 1;");
    shows(logged(site, 'not overridable', P), 'feature … is not overridable');
    fixSilences(site, P);
  });

  it('perl-warnings#the-locale-is-not-installed', ({ site }) => {
    const run = (LANG: string) =>
      site.shell('GITWEB_CONFIG=/etc/gitweb.conf perl /usr/share/gitweb/gitweb.cgi', { LANG });
    const output = run('xx_XX.UTF-8');
    shows(output, 'perl: warning: Setting locale failed.');
    site.write('/var/log/apache2/error.log', output);
    expect(site.diagnose()).toContain('Setting locale failed');
    site.isNamedBy(() => site.doctor(underApache(site, 'SetEnv LANG xx_XX.UTF-8')));
    expect(run('C')).toMatch(/^Status: 200/);
  });
});

describe.skipIf(noGitweb)("git's complaints", () => {
  it('unknown-switch#a-revision-starts-with-a-hyphen', ({ site }) => {
    const { stderr } = site.get(`${P}a=tree;hb=-c`);
    shows(stderr, 'error: unknown switch');
    shows(stderr, 'usage: git');
    shows(site.get('', '/hello.git/tree/-c').stderr, 'error: unknown switch');
    site.write('/var/log/apache2/access.log', `GET /?${P}hb=-c\nGET /?${P}hb=a-c\n`);
    expect(site.diagnose()).toBe(`GET /?${P}hb=-c\n`);

    site.configure(guideBlock('security', 'Refuse values that start with a dash', 'perl'));
    const queries = ['hb=-c', 'h=%2Dc', 'hp=-c', 'hpb=-c', 'st=grep;s=-c'];
    const paths = ['tree/-c', 'log/-c', 'log/-c..main', 'blobdiff/-c..main:/README'];
    for (const page of [
      ...queries.map((query) => site.get(`${P}a=tree;${query}`)),
      ...paths.map((path) => site.get('', `/hello.git/${path}`)),
    ]) {
      expect(page).toMatchObject({ status: 400, stderr: '' });
    }
    works(site.get(), 'hello.git');
    works(site.get('', '/hello.git/tree/main'), 'README');
  });

  it('unknown-switch#a-search-starts-with-a-hyphen', ({ site }) => {
    const search = (text: string, more = '') =>
      site.get(`${P}a=search;st=grep;s=${encodeURIComponent(text)}${more}`);
    expect(search('->').body).toContain('No matches found');
    shows(search('->').stderr, 'error: unknown switch');
    shows(search('--force').stderr, 'error: unknown option');
    works(search('[-]>', ';sr=1'), 'README');
  });

  // Git's own switch stands in for a second user. The check came with 2.35.2.
  it('dubious-ownership#another-user-owns-the-repository', ({ site }) => {
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
    const BOTH_WORK = /^(\w+ Add files\n){2}$/;
    works(site.request({ query: P, env }), 'Add files');
    const printed = site.diagnose(env);
    if (!/ownership/.test(printed) && !isAtLeast('2.38')) {
      site.isOutOfSight();
      return expect(printed).toMatch(/Add files/);
    }
    expect(printed).toMatch(/^\w+ Add files\n/);
    shows(printed, 'fatal: detected dubious ownership');
    const backend = `ScriptAlias /git/ /usr/lib/git-core/git-http-backend/
      SetEnv GIT_TEST_ASSUME_DIFFERENT_OWNER 1
      SetEnv GIT_CONFIG_SYSTEM ${site.path('/etc/gitconfig')}`;
    site.isNamedBy(() => site.doctor(underApache(site, backend)));
    site.fix();
    expect(site.diagnose(env)).toMatch(BOTH_WORK);

    site.write('/etc/gitconfig', site.localize('[safe]\ndirectory = /srv/git/*\n'));
    expect(BOTH_WORK.test(site.diagnose(env))).toBe(isAtLeast('2.46'));
  });
});
