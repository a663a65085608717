// The messages that gitweb gives when it cannot start a program.
import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { GIT } from '../../support/gitweb-script.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { it, type FaultySite } from './faulty-site.ts';
import { MESSAGES, shows, works } from './messages.ts';

/** For each message, a page and the git command on it that is to fail. */
const PAGES: Record<string, [query: string, command: string]> = {
  'Open git-rev-list failed': ['a=commit', 'rev-list'],
  'Open git-ls-tree failed': ['a=tree', 'ls-tree'],
  'Open git-diff-tree failed': ['a=commit', 'diff-tree'],
  'Open git-cat-file failed': ['a=blame_incremental;f=README', 'cat-file blob'],
  "Open git-cat-file blob '…' failed": ['a=blob_plain;f=README', 'cat-file blob'],
  "Couldn't cat …, …": ['a=blob;f=README', 'cat-file blob'],
  'Open git-log failed': ['a=search;st=pickaxe;s=one', ' log '],
  'Open git-grep failed': ['a=search;st=grep;s=one', ' grep '],
  'Open git-format-patch failed': ['a=patch', 'format-patch'],
  'Open git-blame --porcelain failed': ['a=blame;f=README', ' blame '],
  'Open git-blame --incremental failed': ['a=blame_data;f=README', ' blame '],
  'Execute git-archive failed': ['a=snapshot;h=main', ' archive '],
  "Couldn't open file or run syntax highlighter": ['a=blob;f=README', 'cat-file blob'],
  'Unable to get remote information': ['a=remotes', 'remote -v'],
};

/** A git that notes each call, and at call number `last` leaves gitweb no room for another pipe. */
function gitUntil(site: FaultySite, last: number, highlight: boolean) {
  const calls = site.write('/calls', '');
  const git = site.program(
    'counted-git',
    `echo "$*" >> ${calls}
    [ "$(wc -l < ${calls})" = ${last} ] && prlimit --pid "$GITWEB_PID" --nofile=3
    exec ${GIT} "$@"`,
  );
  site.configure(`our $GIT = "${git}"; $ENV{GITWEB_PID} = $$;
    require HTML::Entities; # CGI.pm would open it for the error page.
    our $highlight_bin = "${site.program('highlight', 'exec cat')}";
    $feature{highlight}{default} = [${Number(highlight)}];
    $feature{$_}{default} = [1] for qw(blame remote_heads);
    $! = 0;`);
  return () => readFileSync(calls, 'utf8').split('\n');
}

describe.skipIf(noGitweb)('git cannot be started', () => {
  it('cannot-run-git#the-path-of-git-is-wrong', ({ site }) => {
    site.configure('our $GIT = "/srv/absent/git";');
    shows(site.get('p=hello.git'), 'Open git-rev-list failed');
    site.isNamed();
    const printed = site.get().stderr;
    shows(printed, "Can't exec");
    expect(printed).toContain('No such file or directory');
    site.fix();
    works(site.get('p=hello.git'));
  });

  it('cannot-run-git#git-may-not-be-run', ({ site }) => {
    site.write('/srv/tools/git', '');
    site.configure('our $GIT = "/srv/tools/git";');
    shows(site.get('p=hello.git'), 'Open git-rev-list failed');
    expect(site.get().stderr).toMatch(/Can't exec .*Permission denied/);
    site.isNamed();
    site.fix();
    works(site.get('p=hello.git'));
  });

  it.skipIf(lacking('prlimit', findProgram('prlimit')))(
    'cannot-run-git#the-server-is-at-a-limit gives each message',
    ({ site }) => {
      site.git('hello.git', ['remote', 'add', 'upstream', 'https://example.org/hello.git']);
      expect(site.doctor().problems).toEqual([]);
      const own = MESSAGES.filter(({ slug, status }) => slug === 'cannot-run-git' && status);
      for (const { text } of own) {
        const [query, command] = PAGES[text]!;
        const highlight = text.includes('highlighter');
        const calls = gitUntil(site, 0, highlight);
        works(site.get(`p=hello.git;${query}`));
        const isIt = (call: string) => call.includes(command);
        gitUntil(
          site,
          highlight ? calls().findLastIndex(isIt) : calls().findIndex(isIt),
          highlight,
        );
        const page = site.get(`p=hello.git;${query}`);
        const hasBegun = query.includes('snapshot');
        if (hasBegun) expect(page.status).toBe(200);
        shows(hasBegun ? page.body : page, text);
      }
    },
  );

  it('cannot-run-git#the-highlighter-is-missing', ({ site }) => {
    site.configure('$feature{highlight}{default} = [1]; our $highlight_bin = "/srv/absent";');
    site.commit('hello.git', { files: { 'main.c': 'int marker;\n' } });
    const page = site.get('p=hello.git;a=blob;f=main.c');
    works(page);
    expect(page.body).not.toContain('marker');
    site.isNamed();
  });

  it('cannot-run-git#the-compressor-is-missing', ({ site }) => {
    site.configure('$known_snapshot_formats{tgz}{compressor} = ["absent-gzip"];');
    expect(site.get('p=hello.git;a=snapshot;h=main')).toMatchObject({ status: 200, body: '' });
    expect(site.isNamed()).toContain('absent-gzip');
    site.fix();
    works(site.get('p=hello.git;a=snapshot;h=main'), 'README');
  });
});
