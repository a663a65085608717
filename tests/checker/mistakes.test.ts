// Each mistake is found at its line, once, and the correction that is offered fixes it.
import { describe, expect, it } from 'vitest';
import { applyEdit } from '../../src/checker/report.ts';
import { readHistory } from '../../src/reference/history/read-history.ts';
import { brief, checked } from '../support/checker.ts';
import { MISTAKES } from './mistakes.ts';

const GOOD = `\n$omit_owner = 1;\n$logo_label = "Home";\n`;

describe.each(Object.entries(MISTAKES))('%s', (kind, cases) => {
  it.each(cases.map(([line, fixed]) => ({ line, fixed })))('$line', ({ line, fixed }) => {
    const text = `# First line\n${line}${GOOD}`;
    const { problems } = checked(text);
    expect(brief(problems)).toEqual([`2 ${kind}`]);
    expect(problems[0]!.suggest).toBe(fixed ?? null);
    if (fixed) expect(checked(applyEdit(text, problems[0]!.edit!)).problems).toEqual([]);
  });
});

describe('several lines', () => {
  it.each([
    ['nginx', '# Site\nserver {\n  listen 80;\n  location / { root /srv; }\n}\n', ['2 syntax']],
    ['lighttpd', 'server.modules += ("mod_cgi")\n$HTTP["url"] =~ "^/git" {\n}\n', ['1 syntax']],
    ["Git's config", '[gitweb]\n\towner = Example Author\n', ['1 syntax']],
    ['a semicolon before a hash', `$maxload = 2\n%avatar_size = (default => 8);`, ['1 syntax']],
    ['a semicolon before if', `$maxload = 2\n\nif (1) { $logo = 'a' }`, ['1 syntax']],
    ['a quote open at the end', `$maxload = 2;\n$logo = 'a.png;\n`, ['2 syntax']],
    ['a quote before a path', `$logo = "a.png;\n$projectroot = "/srv/git";\n`, ['1 syntax']],
    [
      'a quote before a comment',
      `$logo = 'a.png;\n# the site's name\n$site_name = "x";`,
      ['1 syntax'],
    ],
    ['a list item', `$feature{snapshot}{default} = [\n'tgz',\n'7z',\n];`, ['3 bad-value']],
    [
      'CSS in a here-document',
      `$site_html_head_string = <<E;\na\n@media print {}\nE\n`,
      ['3 array-in-string'],
    ],
    [
      'mistakes after a syntax error',
      `$logo = “a”;\n$maxload = 2\n$sitename = 'x';\nmy $favicon = 'y';`,
      ['1 syntax', '2 syntax', '3 unknown-setting', '4 lexical-my'],
    ],
  ])('%s', (_, text, expected) => expect(brief(checked(text).problems)).toEqual(expected));
});

describe('too-new', () => {
  const text = `$omit_owner = 1;\n$feature{'email-privacy'}{default} = [1];`;
  it.each([
    ['1.7.10.4', ['1 too-new', '2 too-new']],
    ['1.7.11', ['2 too-new']],
    ['2.32', []],
  ])('under Git %s', (git, expected) =>
    expect(brief(checked(text, git).problems)).toEqual(expected),
  );
});

describe('a part of a setting that came later than the setting', () => {
  const XZ = `$known_snapshot_formats{txz}{disabled} = 0; $feature{snapshot}{default} = ['txz'];`;
  it.each([
    [XZ, 'feature:snapshot', '1.6.4', '1.6.5'],
    [`$known_snapshot_formats{zip}{disabled} = 1;`, '%known_snapshot_formats', '1.6.4', '1.6.5'],
    [`$logo = undef;`, '$logo', '1.7.3', '1.7.4'],
    [`$feature{grep}{override} = 1;`, 'feature:grep', '1.6.0.4', '1.6.0.5'],
    [`$feature{remote_heads}{override} = 1;`, 'feature:remote_heads', '1.8.0', '1.8.1'],
  ])('%s', (text, id, before, version) => {
    expect(brief(checked(text, before).problems)).toEqual(['1 too-new']);
    expect(checked(text, version).problems).toEqual([]);
    expect(readHistory().changes).toContainEqual(
      expect.objectContaining({ version, settings: expect.arrayContaining([id]) }),
    );
  });
});

describe('a report that is cut', () => {
  const lines = (line: string, count: number) => `${line}\n`.repeat(count);

  it('lists the first problems by line, and says so', () => {
    const text = `$maxload = 'high';\n${lines('$sitename = 1;', 200)}`;
    const { problems, omitted } = checked(text);
    expect([problems.length, problems[0]!.line]).toEqual([200, 1]);
    expect(omitted).toEqual([expect.stringContaining('only the first 200')]);
    expect(checked(lines('$sitename = 1;', 200)).omitted).toEqual([]);
  });

  it('says where reading stopped', () => {
    expect(checked(lines('$logo = = 1;', 60)).omitted).toEqual([
      expect.stringContaining('line 51'),
    ]);
  });
});

describe('notes', () => {
  it.each([
    [`$git_temp = '/tmp';`, 'obsolete'],
    [`$site_header = 'top.html';`, 'bad-value'],
    [`$colour = 'red';`, 'unused-variable'],
    [`$home_dir = '/srv';`, 'unused-variable'],
    [`$maxload = 1;\n$maxload = 2;`, 'overwritten'],
    [`%feature = (blame => { default => [1] });`, 'overwritten'],
    [`require '/etc/gitweb/more.conf';`, 'include'],
    [`$logo = 'a.png' if -e '/srv/a.png';`, 'file-test'],
    [`$logo = '/usr/share/gitweb/static/git-logo.png';`, 'bad-value'],
    [`$logo = "$assets/logo.png";`, 'undefined-variable'],
    [`push @stylesheets, 'a.css'; $stylesheet = 'b.css';`, 'no-effect'],
    [`my $base_url = 'https://example.org'; $logo = "$base_url/a.png";`, 'lexical-my'],
    [`$feature{'email-privacy'}{override} = 1;`, 'not-overridable'],
  ])('%s', (text, kind) => {
    const { problems, notes } = checked(text);
    expect([problems, brief(notes)]).toEqual([[], [`1 ${kind}`]]);
  });
});

describe('messages', () => {
  it.each([
    [`$feature{snapshot}{default} = [1];`, /turns snapshots off/],
    [`$git_flags = '--bare';`, /uses it\.$/],
    [`require 'more.pl';`, /@INC/],
    [`my $more = 'conf/more.pl'; do $more;`, /@INC/],
    [`require './more.pl';`, /not checked/],
    [`use lib '/etc/gitweb'; require 'more.pl';`, /not checked/],
  ])('%s', (text, message) => {
    const { problems, notes } = checked(text);
    expect([...problems, ...notes]).toMatchObject([{ message: expect.stringMatching(message) }]);
  });
});
