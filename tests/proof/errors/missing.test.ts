// The pages on what gitweb cannot find.
import { renameSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { noGitweb } from '../../support/gitweb.ts';
import { it, REPOSITORY } from './faulty-site.ts';
import { shows, works } from './messages.ts';

const P = 'p=hello.git;';

describe.skipIf(noGitweb)('No projects found', () => {
  it('no-projects-found#the-root-is-wrong', ({ site }) => {
    site.configure('our $projectroot = "/srv/absent";');
    shows(site.get(), 'No projects found');
    expect(site.isNamed()).toContain('/srv/absent');
    site.fix();
    works(site.get(), 'hello.git');
  });

  it('no-projects-found#a-directory-is-closed', ({ site }) => {
    site.chmod('/srv/git', 0);
    shows(site.getAsServer(), 'No projects found');
    expect(site.isNamed()).toContain('/srv/git has mode 0000');
    site.fix();
    works(site.getAsServer(), 'hello.git');
  });

  it('no-projects-found#no-repository-is-exported', ({ site }) => {
    site.configure('our $export_auth_hook = sub { 0 };');
    shows(site.get(), 'No projects found');
    expect(site.isNamed()).toContain('$export_auth_hook');
    site.configure('our $export_ok = "git-daemon-export-ok";');
    shows(site.get(), 'No projects found');
    expect(site.isNamed()).toContain('$export_ok');
    site.fix();
    works(site.get(), 'hello.git');
  });

  it('no-projects-found#the-list-names-no-repository', ({ site }) => {
    site.configure('our $projects_list = "/etc/gitweb/projects.list";');
    shows(site.get(), 'No projects found');
    site.write('/etc/gitweb/projects.list', `${site.path(REPOSITORY)}\n`);
    shows(site.get(), 'No projects found');
    site.isNamed();
    site.fix();
    works(site.get(), 'hello.git');
  });

  it('no-projects-found#the-repositories-lie-too-deep', ({ site }) => {
    site.write('/srv/git/team/tools/notes', '');
    renameSync(site.path(REPOSITORY), site.path('/srv/git/team/tools/hello.git'));
    site.configure('our $project_maxdepth = 2;');
    shows(site.get(), 'No projects found');
    site.isNamed();
    site.fix();
    works(site.get(), 'team/tools/hello.git');
  });

  it('no-projects-found#the-root-is-itself-a-repository', ({ site }) => {
    site.configure(`our $projectroot = "${REPOSITORY}";`);
    shows(site.get(), 'No projects found');
    site.isNamed();
    site.fix();
    works(site.get(), 'hello.git');
  });
});

describe.skipIf(noGitweb)('No such project', () => {
  it('no-such-project#the-name-is-not-the-path', ({ site }) => {
    for (const name of ['hello', '/hello.git', 'hello.git/'])
      shows(site.get(`p=${name}`), 'No such project');
    site.shell(`git clone --quiet ${REPOSITORY} /srv/git/hello`);
    expect(site.isNamed('hello')).toContain('hello');
    shows(site.get('p=hello'), 'No such project');
    works(site.get('p=hello/.git'));
  });

  it('no-such-project#the-repository-is-closed', ({ site }) => {
    site.chmod(REPOSITORY, 0);
    shows(site.getAsServer(P), 'No such project');
    site.repository('other.git');
    const byPath =
      site.shell(`runuser -u www-data -- env GATEWAY_INTERFACE=CGI/1.1 REQUEST_METHOD=GET \\
      GITWEB_CONFIG=/etc/gitweb.conf PATH_INFO=/hello.git perl /usr/share/gitweb/gitweb.cgi`);
    expect(byPath).toMatch(/^Status: 200[^]*class="project_list"/m);
    shows(byPath, "Can't cd to");
    site.isNamed();
    site.fix();
    works(site.getAsServer(P));
  });

  it('no-such-project#the-repository-is-hidden', ({ site }) => {
    site.repository('other.git');
    site.write('/srv/other.list', 'other.git\n');
    for (const [name, value] of [
      ['export_auth_hook', 'sub { 0 }'],
      ['strict_export', '1; our $projects_list = "/srv/other.list"'],
      ['export_ok', '"git-daemon-export-ok"'],
    ]) {
      site.configure(`our $${name} = ${value};`);
      shows(site.get(P), 'No such project');
      expect(site.isNamed('hello.git')).toContain(name);
    }
    site.fix();
    works(site.get(P));
  });

  it('no-such-project#the-name-has-a-plus-sign', ({ site }) => {
    site.repository('c++.git');
    shows(site.get('p=c++.git'), 'No such project');
    site.isNamed('--query', 'p=c++.git');
    works(site.get('p=c%2B%2B.git'));
    works(site.get(), 'p=c%2B%2B.git;');

    site.configure('our $projects_list = "/etc/gitweb/projects.list";');
    site.write('/etc/gitweb/projects.list', 'hello.git\nc++.git\n');
    expect(site.get().body).not.toContain('c++.git');
    site.isNamed();
    site.write('/etc/gitweb/projects.list', 'c%2B%2B.git\n');
    works(site.get(), 'c++.git');
  });

  it('no-such-project#the-address-was-escaped', ({ site }) => {
    shows(site.get('p=hello.git%3Ba=summary'), 'No such project');
    site.isNamed('--query', 'p=hello.git%3Ba=summary');
    works(site.get('p=hello.git&a=summary'));
  });
});

describe.skipIf(noGitweb)('No such projects found', () => {
  it('no-such-projects-found#the-files-are-unreadable', ({ site }) => {
    site.chmod(`${REPOSITORY}/HEAD`, 0);
    shows(site.getAsServer(), 'No such projects found');
    expect(site.isNamed()).toContain('hello.git/HEAD');
    site.fix();
    works(site.getAsServer(), 'hello.git');
  });

  it('no-such-projects-found#the-path-of-git-is-wrong', ({ site }) => {
    site.configure('our $GIT = "/srv/absent/git";');
    shows(site.get(), 'No such projects found');
    site.isNamed();
    site.fix();
    works(site.get(), 'hello.git');
  });

  it('no-such-projects-found#the-root-is-a-git-directory', ({ site }) => {
    site.write(`${REPOSITORY}/logs/HEAD`, '');
    site.configure(`our $projectroot = "${REPOSITORY}";`);
    shows(site.get(), 'No such projects found');
    site.isNamed();
    site.fix();
    works(site.get(), 'hello.git');
  });

  it('no-such-projects-found#the-repository-is-damaged', ({ site }) => {
    site.shell(`git --git-dir=${REPOSITORY} pack-refs --all; rm -r ${REPOSITORY}/refs`);
    shows(site.get(), 'No such projects found');
    expect(site.isNamed()).toMatch(/not a git repository/i);
    site.fix();
    works(site.get(P), 'Add files');
  });

  it('is also the answer to a search that matches nothing', ({ site }) => {
    const page = site.get('s=absent');
    shows(page, 'No such projects found');
    expect(page.status).toBe(200);
  });
});

describe.skipIf(noGitweb)('Reading tree failed', () => {
  it('reading-tree-failed#head-names-a-missing-branch', ({ site }) => {
    site.configure("$feature{'blame'}{'default'} = [1];");
    site.write(`${REPOSITORY}/HEAD`, 'ref: refs/heads/master\n');
    const tree = site.get(`${P}a=tree`);
    shows(tree, 'Reading tree failed');
    shows(tree.stderr, 'fatal: Not a valid object name HEAD');
    shows(site.get(`${P}a=blame;f=README`), "Couldn't find base commit");
    shows(site.get(P).stderr, "fatal: bad revision 'HEAD'");
    site.isNamed();
    expect(site.diagnose()).toMatch(/does not have any commits yet\n +main\n$/);
    site.fix();
    works(site.get(`${P}a=tree`), 'README');
    works(site.get(`${P}a=blame;f=README`), 'Hello');
  });

  it('reading-tree-failed#the-repository-is-empty', ({ site }) => {
    site.git('hello.git', ['update-ref', '-d', 'refs/heads/main']);
    shows(site.get(`${P}a=tree`), 'Reading tree failed');
    expect(site.doctor().problems).toEqual([]);
    site.isNamed('hello.git');
    expect(site.diagnose()).toMatch(/does not have any commits yet\n$/);
    site.commit('hello.git', { files: {} });
    works(site.get(`${P}a=tree`), 'README');
  });

  it('reading-tree-failed#the-objects-are-unreadable', ({ site }) => {
    const head = site.git('hello.git', ['rev-parse', 'HEAD']);
    site.chmod(`${REPOSITORY}/objects/${head.slice(0, 2)}/${head.slice(2)}`, 0);
    shows(site.getAsServer(`${P}a=tree`), 'Reading tree failed');
    site.isNamed();
    expect(site.diagnose()).toMatch(/bad object HEAD|is corrupt|Permission denied/);
    site.fix();
    works(site.getAsServer(`${P}a=tree`), 'README');
    const later = `umask 077; cd ${REPOSITORY}; echo new | git hash-object -w --stdin >/dev/null`;
    expect(site.shell(`${later}; find objects ! -perm -o=r`)).toBe('');
  });
});

describe.skipIf(noGitweb)('a missing object, file or diff', () => {
  it('unknown-commit-object#the-repository-lacks-the-object', ({ site }) => {
    site.configure("$feature{'blame'}{'default'} = [1];");
    site.shell(`git init --quiet; git pull --quiet ${REPOSITORY} main; git tag v2.0`);
    const commit = site.get(`${P}a=commit;h=v2.0`);
    shows(commit, 'Unknown commit object');
    shows(commit.stderr, "fatal: bad revision '…'");
    shows(site.get(`${P}a=blame;f=README;hb=v2.0`), 'Commit not found');
    shows(site.get(`${P}h=v2.0`), 'Object does not exist');
    shows(site.get(`${P}a=object;f=README;hb=v2.0`), 'Base object does not exist');
    site.isNamed('--query', `${P}a=commit;h=v2.0`);
    expect(site.diagnose()).toContain('fatal:');
    site.fix();
    for (const query of ['a=commit;h=v2.0', 'a=blame;f=README;hb=v2.0', 'h=v2.0'])
      works(site.get(P + query));
    expect(site.get(`${P}a=object;f=README;hb=v2.0`).status).toBe(302);
  });

  it('unknown-commit-object#the-tag-is-lightweight', ({ site }) => {
    site.git('hello.git', ['tag', 'v2.0']);
    shows(site.get(`${P}a=tag;h=v2.0`), 'Unknown tag object');
    site.isNamed('--query', `${P}a=tag;h=v2.0`);
    expect(site.diagnose()).toBe('commit\n');
    works(site.get(`${P}h=v2.0`), 'Add files');
  });

  it('cannot-find-file#the-path-is-not-in-that-commit', ({ site }) => {
    site.configure("$feature{'blame'}{'default'} = [1];");
    site.shell('rm -r checkouts/hello.git/README checkouts/hello.git/docs');
    site.commit('hello.git', { files: { readme: 'Moved\n' } });
    const get = (query: string, base = 'HEAD') => site.get(`${P}${query};hb=${base}`);
    shows(get('a=blob;f=README'), 'Cannot find file');
    shows(get('a=tree;f=docs'), 'No such tree');
    shows(get('a=blame;f=README'), 'Error looking up file');
    shows(get('f=README'), 'File or directory does not exist');
    shows(get('a=object;f=README'), 'File or directory for given base');
    shows(get('a=history;f=Readme'), 'Unknown type of object');
    site.isNamed('--query', `${P}a=blob;f=README;hb=HEAD`);
    expect(site.diagnose()).toBe('');
    for (const query of ['a=blob;f=README', 'a=tree;f=docs', 'a=blame;f=README', 'f=README'])
      works(get(query, 'v1.0'));
    expect(get('a=object;f=README', 'v1.0').status).toBe(302);
    works(get('a=history;f=README'));
  });

  it('cannot-find-file#the-action-does-not-suit-the-path', ({ site }) => {
    shows(site.get(`${P}a=blob;f=docs`), 'Cannot find file');
    shows(site.get(`${P}a=tree;f=README`), 'No such tree');
    site.isNamed('--query', `${P}a=blob;f=docs`);
    expect(site.diagnose()).toContain(' tree ');
    works(site.get(`${P}f=docs;hb=HEAD`), 'a.txt');
  });

  it('diff-failed#an-option-is-wrong', ({ site }) => {
    site.configure('our @diff_opts = ("-M -C");');
    shows(site.get(`${P}a=commit`), 'Reading git-diff-tree failed');
    site.isNamed();
    site.fix();
    works(site.get(`${P}a=commit`), 'docs/a.txt');
  });

  it('diff-failed#the-file-did-not-change', ({ site }) => {
    shows(site.get(`${P}a=blobdiff;hpb=v1.0;hb=main;f=README`), 'Blob diff not found');
    site.isNamed('--query', `${P}a=blobdiff;hpb=v1.0;hb=main;f=README`);
    works(site.get(`${P}a=history;f=README`));
  });

  it('diff-failed#several-files-match', ({ site }) => {
    shows(site.get(`${P}a=blobdiff;hpb=v1.0;hb=main;f=docs`), 'Ambiguous blob diff');
    site.isNamed('--query', `${P}a=blobdiff;hpb=v1.0;hb=main;f=docs`);
    works(site.get(`${P}a=commitdiff;hp=v1.0;h=main`), 'docs/b.txt');

    const text = 'A line that both files keep.\n'.repeat(9);
    site.configure('our @diff_opts = ("-C");');
    site.commit('hello.git', { files: { original: text } });
    site.commit('hello.git', { files: { original: `${text}1\n`, copy: `${text}2\n` } });
    const link = /href="[^"?]*\?([^"]*a=blobdiff;f=copy[^"]*)"/.exec(site.get(`${P}a=commit`).body);
    shows(site.get(link![1]), 'Ambiguous blob diff');
  });

  it('no-forks-or-remotes#the-forks-are-elsewhere', ({ site }) => {
    site.configure("$feature{'forks'}{'default'} = [1];");
    site.shell(`git clone --bare ${REPOSITORY} /srv/git/alice.git`);
    shows(site.get(`${P}a=forks`), 'No forks found');
    site.isNamed('--query', `${P}a=forks`);
    expect(site.diagnose()).not.toContain('alice');
    site.fix();
    works(site.get(`${P}a=forks`), 'hello/alice.git');
    expect(site.diagnose()).toContain('hello/alice.git');
  });

  it('no-forks-or-remotes#the-remote-is-not-configured', ({ site }) => {
    site.configure("$feature{'remote_heads'}{'default'} = [1];");
    site.git('hello.git', ['update-ref', 'refs/remotes/upstream/main', 'main']);
    shows(site.get(`${P}a=remotes`), 'No remotes found');
    shows(site.get(`${P}a=remotes;h=upstream`), 'Remote … not found');
    site.isNamed('--query', `${P}a=remotes`);
    expect(site.diagnose()).not.toContain('upstream');
    site.fix();
    works(site.get(`${P}a=remotes`), 'upstream');
    works(site.get(`${P}a=remotes;h=upstream`));
    expect(site.diagnose()).toContain('upstream');
  });
});
