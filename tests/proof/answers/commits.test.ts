// What the guide to logs, diffs and merges says, and the items on searching them.
import { beforeAll, describe, expect, it } from 'vitest';
import { noGitweb } from '../../support/gitweb.ts';
import { BLAME, GuideSite, HELLO, linksTo, steps, subjects, textOf } from './guide-site.ts';

describe.skipIf(noGitweb)('guide:commits', () => {
  const site = new GuideSite('commits');
  const id = (revision: string) => site.git(HELLO, ['rev-parse', revision]);

  beforeAll(() => {
    site.shell(`git init -q work; cd work; git symbolic-ref HEAD refs/heads/main
      save() { git add -A; git commit -qm "$1"; }
      on() { export GIT_AUTHOR_DATE=2020-01-$1T12:00:00Z GIT_COMMITTER_DATE=2024-01-$1T23:00:00-0500; }
      on 01; echo Hello > README; seq 20 > old.txt; save Start
      git checkout -qb topic
      on 02; echo Topic > README; save 'Topic work'
      on 03; echo Copy > copied; save Copied
      git checkout -q main
      on 04; git cherry-pick topic
      on 05; git mv old.txt new.txt; save Rename
      on 06; echo x > x; save 'Fix 42'
      on 07; git tag -m First v1.0; git tag v2.0 main~3
      on 08; git checkout -qb merged; git merge -qm Merge topic
      git checkout -qb spaces main; echo ' Hello' > README; echo y > x; save Indent
      git checkout -q main; git notes add -m Remark
      git clone -q --mirror . /srv/git/hello.git`);
  });

  it('lists the commits that changed a file, with its old text and its changes since', () => {
    expect(subjects(site.row('The history of a file'))).toEqual(['Start']);
    const history = site.row('Its history on another');
    expect(subjects(history)).toEqual(['Topic work', 'Start']);
    expect(textOf(site.open(linksTo(history, 'blob').at(-1)!))).toContain('1 Hello');
    expect(textOf(site.open(linksTo(history, 'diff to current')[0]!))).toMatch(/-Hello\n\+Topic/);
  });

  it('links to the history of each file and directory in a tree', () => {
    site.repository('tree.git', [
      { files: { 'docs/a': '' }, message: 'Docs' },
      { files: { z: '' }, message: 'Last' },
    ]);
    const links = linksTo(site.page('tree', '', 'tree.git'), 'history');
    expect(links.map((link) => subjects(site.open(link)))).toEqual([['Docs'], ['Last']]);
  });

  it('compares two commits by their short ids, but not by a relative name', () => {
    const ids = { OLD: id('topic~2').slice(0, 7), NEW: id('topic').slice(0, 7) };
    const diff = site.row('The diff between two', ids);
    expect(textOf(diff)).toMatch(/-Hello\n\+Topic[^]*\+Copy/);
    expect(diff.body).toMatch(/class="title"[^>]*>Copied/);
    expect(site.row('That diff as', ids).body).toMatch(/^-Hello\n\+Topic[^]*^\+Copy/m);
    expect(textOf(site.row("One file's diff", ids))).toMatch(/-Hello\n\+Topic(?![^]*\+Copy)/);
    expect(subjects(site.row('The commits after', ids))).toEqual(['Copied', 'Topic work']);
    for (const relative of [{ OLD: 'main~2' }, { NEW: 'main~2' }]) {
      expect(site.row('The diff between two', { ...ids, ...relative }).status).toBe(400);
    }
  });

  it('compares the tips of two branches, and does not notice a copied commit', () => {
    expect(subjects(site.row('The commits in'))).toEqual(['Copied', 'Topic work']);
    expect(textOf(site.row('The difference'))).toMatch(/\+Topic[^]*deleted file/);
    expect(textOf(site.row('The same for one'))).toMatch(/-Hello\n\+Topic/);
  });

  it('shows diffs side by side by default, and still inline on request', () => {
    const config = site.block('Side-by-side diffs');
    const isSplit = (more: string, perl = config) =>
      site.page(`commitdiff${more}`, perl).body.includes('chunk_block');
    expect([isSplit('', ''), isSplit(''), isSplit(';ds=inline')]).toEqual([false, true, false]);
  });

  it("shows a merge's changes and commits only against a parent", () => {
    const commit = site.page('commit;h=merged');
    const diff = site.page('commitdiff;h=merged');
    expect(commit.body).not.toContain('README');
    expect(diff.body).toContain('Trivial merge');
    expect([...linksTo(diff, 'patch'), ...linksTo(diff, 'side by side')]).toEqual([]);
    expect(textOf(site.open(linksTo(commit, 'diff')[0]!))).toContain('+Topic');
    const merged = site.page(`shortlog;hp=${id('main')};h=${id('merged')}`);
    expect(subjects(merged)).toEqual(['Merge', 'Copied', 'Topic work']);
    expect(subjects(site.page('shortlog;h=merged;opt=--no-merges'))).not.toContain('Merge');
  });

  it("follows HEAD's branch alone", () => {
    for (const action of ['summary', 'shortlog']) {
      expect(subjects(site.page(action)).slice(0, 4)).toEqual([
        'Fix 42',
        'Rename',
        'Copied',
        'Start',
      ]);
    }
  });

  it('has 16 rows in the summary and 100 in a log, and cuts a long subject', () => {
    site.repository('long.git', []);
    site.shell('git -C /srv/git/long.git fast-import --quiet', steps(102, 1e9));
    site.shell(`cd /srv/git/long.git
      for n in $(seq 17); do echo "create refs/tags/t$n main"; echo "create refs/heads/b$n main"; done |
        git update-ref --stdin
      git update-ref HEAD $(git commit-tree -p main -m "${'word '.repeat(15)}" main^{tree})`);
    const summary = site.page('summary', '', 'long.git');
    expect(subjects(summary)).toHaveLength(16);
    expect(summary.body.match(/class="list name"/g)).toHaveLength(32);
    expect(subjects(summary)[0]).toBe(`${'word '.repeat(10)}word... `);
    expect(subjects(site.page('shortlog', '', 'long.git'))).toHaveLength(100);
  });

  it("stops a file's history at a rename, where blame goes on", () => {
    for (const config of ['', '@diff_opts = ("-M", "-C");']) {
      expect(subjects(site.page('history;f=new.txt', config))).toEqual(['Rename']);
    }
    expect(textOf(site.page(`commit;h=${id('main~')}`))).toContain('moved from old.txt');
    expect(subjects(site.page('history;f=old.txt'))).toEqual(['Rename', 'Start']);
    expect(site.page('blame;f=new.txt', BLAME).body).toContain(id('main~3'));
    expect(site.page('history;f=new.txt').body).not.toContain('v1.0');
    expect(site.page('history;f=x').body).toContain('v1.0');
  });

  it('names the release in the raw diff only', () => {
    const commit = id('main~2');
    expect(site.page(`commit;h=${commit}`).body).not.toContain('v1.0');
    expect(site.page(`commitdiff_plain;h=${commit}`).body).toContain('X-Git-Tag: v1.0~2');
    expect(site.page('commitdiff_plain;h=topic').body).not.toContain('X-Git-Tag');
  });

  it("dates lists by the committer, in UTC, and the log's byline by the author", () => {
    for (const action of ['shortlog', 'history;f=x', 'search;s=Fix']) {
      expect(site.page(action).body).toMatch(/<td title="\d+ \w+ ago"><i>2024-01-07</);
    }
    expect(textOf(site.page('log'))).toMatch(/Example Author \[Mon, 6 Jan 2020/);
    expect(textOf(site.page('commit'))).toMatch(/6 Jan 2020[^]*7 Jan 2024/);
    site.repository('recent.git', [
      { files: { a: '' }, date: new Date(Date.now() - 3.5 * 864e5).toISOString() },
    ]);
    expect(site.page('shortlog', '', 'recent.git').body).toContain('<i>3 days ago<');
  });

  it('searches by author, and not by date or file name', () => {
    expect(subjects(site.page('search;st=author;s=Example'))).toHaveLength(4);
    for (const search of ['st=author;s=2020', 'st=committer;s=2024', 's=new.txt']) {
      expect(site.page(`search;${search}`).body).toContain('No match.');
    }
    expect(site.page('search;st=grep;s=new.txt').body).toContain('No matches found');
  });

  it('feature:search#a-commits-id-finds-nothing', () => {
    expect(site.page(`search;s=${id('main')}`).body).toContain('No match.');
    expect(site.open(`?p=${HELLO};h=${id('main').slice(0, 7)}`).body).toContain('Fix 42');
  });

  it('feature:search#a-commit-on-another-branch-is-not-found', () => {
    expect(subjects(site.page('search;s=Topic'))).toEqual([]);
    expect(site.page('shortlog;h=topic').body).toMatch(/name="h" type="hidden" value="topic"/);
    expect(subjects(site.page('search;s=Topic;h=topic'))).toEqual(['Topic work']);
  });

  it('feature:search#a-pattern-with-d-finds-nothing', () => {
    const found = (pattern: string) =>
      subjects(site.page(`search;sr=1;s=${encodeURIComponent(pattern)}`));
    expect([found('Fix \\d'), found('Fix [0-9]')]).toEqual([[], ['Fix 42']]);
  });

  it('feature:grep#results-are-full-of-codes-such-as-e', () => {
    site.repository('colour.git');
    const withColour = (key: string, value: string) => {
      site.git('colour.git', ['config', key, value]);
      return textOf(site.page('search;st=grep;s=Hello', '', 'colour.git'));
    };
    expect(withColour('color.ui', 'always')).toContain('\\e[');
    expect(withColour('color.ui', 'auto')).toMatch(/^[^\\]*1 Hello[^\\]*$/);
  });

  it('sorts tags and branches by date, and has no page for a lightweight tag', () => {
    const names = (action: string) =>
      [...site.page(action).body.matchAll(/class="list name"[^>]*>([^<]*)/g)].map(([, n]) => n);
    expect(names('tags')).toEqual(['v1.0', 'v2.0']);
    expect(names('heads').slice(2)).toEqual(['main', 'topic']);
    expect(site.page('tag;h=v2.0').status).toBe(404);
    site.repository('pushed.git', []);
    site.shell('git -C work push /srv/git/pushed.git main');
    expect(site.page('tags', '', 'pushed.git').body).not.toContain('v1.0');
  });

  it("shows no notes and no commit's signature, and a tag's as text", () => {
    for (const action of ['commit', 'log', 'patch']) {
      expect(site.page(action).body).not.toContain('Remark');
    }
    const store = (type: string, text: string) =>
      site.shell(`git -C /srv/git/hello.git hash-object -w -t ${type} --stdin`, Buffer.from(text));
    const who = 'A <a@example.org> 1000000000 +0000';
    const signature = '-----BEGIN PGP SIGNATURE-----\n\nforged\n-----END PGP SIGNATURE-----';
    const header = `gpgsig ${signature.replaceAll('\n', '\n ')}`;
    const commit = store(
      'commit',
      `tree ${id('main^{tree}')}\nauthor ${who}\ncommitter ${who}\n${header}\n\nSealed\n`,
    );
    const tag = store(
      'tag',
      `object ${commit}type commit\ntag s\ntagger ${who}\n\nSealed\n${signature}\n`,
    );
    expect(textOf(site.page(`commit;h=${commit.trim()}`))).toMatch(/^(?![^]*PGP)[^]*Sealed/);
    expect(textOf(site.page(`tag;h=${tag.trim()}`))).toContain('BEGIN PGP SIGNATURE');
  });

  it('drops the rest of a line that has a link in it', () => {
    site.repository('link.git', [
      { files: { a: '' }, message: 'Subject\n\nBefore link: https://example.org/a after' },
    ]);
    const commit = textOf(site.page('commit', '', 'link.git'));
    expect(commit).toMatch(/^link: https:\/\/example.org\/a$/m);
    expect(commit).not.toContain('Before');
    expect(site.page('commitdiff_plain', '', 'link.git').body).toContain('Before link');
  });

  it("lets browsers keep a commit's page, labels and all, for a day", () => {
    const { headers, body } = site.page(`commit;h=${id('main')}`);
    expect(body).toContain('title="heads/main"');
    expect((Date.parse(headers.expires!) - Date.parse(headers.date!)) / 36e5).toBeCloseTo(24, 1);
    expect(site.page('commit;h=main').headers.expires).toBeUndefined();
  });

  it('repeats the subject when the raw diff is applied, and not the patch', () => {
    const applied = (action: string) =>
      site.shell(
        'cd work; git checkout -q --detach main~; git am -q; git log -1 --format=%B',
        site.page(action).bytes,
      );
    expect(applied('patch').trim()).toBe('Fix 42');
    expect(applied('commitdiff_plain').trim()).toBe('Fix 42\n\nFix 42');
  });

  it('ignores white space with -w, in patches too', () => {
    for (const action of ['commitdiff;h=spaces', 'patch;h=spaces']) {
      expect(textOf(site.page(action))).toContain('+ Hello');
      expect(textOf(site.page(action, 'push @diff_opts, "-w";'))).toMatch(
        /^(?![^]*\+ Hello)[^]*\+y/,
      );
    }
  });

  it("leads from a tag's bar to the default branch, and from its object to the tagged commit", () => {
    site.shell('git -C /srv/git/hello.git tag -m Early early main~2');
    const tag = site.page('tag;h=early');
    site.git(HELLO, ['tag', '-d', 'early']);
    expect(linksTo(tag, 'commit')[0]).toContain(id('main'));
    expect(linksTo(tag, 'tree')[0]).toContain(id('main'));
    expect(site.open(linksTo(tag, 'log')[0]!).body).toContain('Fix 42');
    expect(linksTo(tag, id('main~2'))[0]).toContain(`a=commit;h=${id('main~2')}`);
  });

  it('counts changed lines only in the patch', () => {
    const counts = (action: string, config = '') =>
      textOf(site.page(action, config)).includes('1 insertion');
    expect(['commit', 'commitdiff', 'log'].filter((action) => counts(action))).toEqual([]);
    expect(counts('commit', 'push @diff_opts, "--stat";')).toBe(false);
    expect(counts('commitdiff', 'push @diff_opts, "--stat";')).toBe(false);
    expect(counts('patch')).toBe(true);
  });
});
