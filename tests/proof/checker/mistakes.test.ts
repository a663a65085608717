// Each kind of problem does on the real gitweb what the checker says, and its correction works.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compareVersions } from '../../../src/reference/git-version.ts';
import { applyEdit } from '../../../src/checker/report.ts';
import {
  DIES_ON_ERRNO_SINCE,
  DROPPED_VARIABLES,
  INTERNAL_VARIABLES,
} from '../../../src/checker/rules/gitweb-internals.ts';
import { checked } from '../../support/checker.ts';
import { GITWEB_CGI, noGitweb, Sandbox } from '../../support/gitweb.ts';

const SUMMARY = 'p=site.git';
const TREE = 'p=site.git;a=tree';

/** Kind, mistake, page, and what the page shows once the correction is applied but not before. */
const CORRECTED = [
  ['unknown-setting', `$sitename = 'Wanted';`, '', '<title>Wanted'],
  ['wrong-sigil', `$git_base_url_list = 'git://wanted';`, SUMMARY, 'git://wanted/site.git'],
  ['wrong-sigil', `$feature->{blame}{default} = [1];`, TREE, 'a=blame'],
  ['lexical-my', `my $site_name = 'Wanted';`, '', '<title>Wanted'],
  ['no-effect', `local $site_name = 'Wanted';`, '', '<title>Wanted'],
  ['no-effect', `$site_name => 'Wanted';`, '', '<title>Wanted'],
  ['unknown-feature', `$feature{blaem}{default} = [1];`, TREE, 'a=blame'],
  ['unknown-feature', `$feature{blame}{defaults} = [1];`, TREE, 'a=blame'],
  ['unknown-feature', `$feature{javascript-actions}{default} = [1];`, '', 'fixLinks'],
  [
    'array-in-string',
    `@git_base_url_list = ("ssh://git@example.org");`,
    SUMMARY,
    'git@example.org',
  ],
  ['undefined-variable', `$site_name = "At $SERVER_NAME";`, '', 'At git.example.org'],
  ['bad-value', `$feature{snapshot}{default} = ['tar.gz'];`, SUMMARY, 'sf=tgz'],
  ['bad-value', `$feature{snapshot}{default} = [1];`, SUMMARY, 'a=snapshot'],
  ['feature-not-list', `$feature{snapshot}{default} = 1;`, SUMMARY, 'sf=tgz'],
  ['bad-value', `$feature{avatar}{default} = ['Gravatar'];`, SUMMARY, 'gravatar.com'],
  ['bad-value', `$default_projects_order = 'Owner';`, '', '<th>Owner</th>'],
  ['bad-value', `$omit_owner = 'false';`, '', 'o=owner'],
  ['bad-value', `@stylesheets = ['wanted.css'];`, '', 'href="wanted.css"'],
  ['bad-value', `@stylesheets = qw(wanted.css, b.css);`, '', 'href="wanted.css"'],
  ['bad-value', `$logo = wanted-logo.png;`, '', 'wanted-logo.png'],
  ['bad-value', `@extra_breadcrumbs = ('Wanted', '/');`, '', '>Wanted</a>'],
  ['bad-value', `@diff_opts = ('-M -C');`, 'p=site.git;a=commit', 'README'],
  ['bad-value', `$feature{'javascript-timezone'}{default} = ['utc'];`, '', 'onloadTZSetup'],
  [
    'bad-value',
    `$feature{'extra-branch-refs'}{default} = ['refs/wip'];`,
    'p=site.git;a=heads',
    'draft',
  ],
  ['bad-value', `$site_footer = '$projectroot/end.html';`, '', 'The end'],
];

/** Kind, mistake, page, and the error that stops gitweb. */
const FATAL = [
  ['feature-not-list', `$feature{blame}{default} = 1;`, TREE, 'as an ARRAY ref'],
  ['feature-not-list', `$feature{blame}{default} = undef;`, TREE, 'as an ARRAY reference'],
  ['feature-not-list', `$feature{blame} = [1];`, TREE, 'Not a HASH reference'],
  ['feature-not-list', `$feature{blame} = { override => 0 };`, TREE, 'as an ARRAY reference'],
  ['wrong-sigil', `%feature{blame}{default} = [1];`, '', 'syntax error'],
  ['wrong-sigil', `push $stylesheets, 'a.css';`, '', 'push on scalar is now forbidden'],
  ['bad-value', `$export_auth_hook = 'allowed';`, '', 'as a subroutine ref'],
  ['syntax', `$logo = 'a'\n$favicon = 'b';`, '', 'syntax error'],
  ['syntax', `$logo = 'a;`, '', 'string terminator'],
  ['syntax', `$logo = “a”;`, '', 'Unrecognized character'],
  ['syntax', `$logo\u00a0= 'a';`, '', 'Unrecognized character'],
  ['syntax', `$logo = "a$";`, '', 'Final $'],
  ['syntax', `$site_name = Example Code;`, '', 'locate object method'],
  ['syntax', `our $feature{blame}{default} = [1];`, '', 'syntax error'],
  ['syntax', `use strict; $logo = 'a';`, '', 'Global symbol'],
  ['syntax', `Alias /git /srv/web\n<Directory /srv/web>\n</Directory>`, '', 'request.conf line'],
];

/** A bad value with no correction to offer, a right one, the page, and what only that shows. */
const BAD_VALUES = [
  [`$site_footer = '<p>The end</p>';`, `$site_footer = '/srv/git/end.html';`, '', 'The end'],
  [`$export_ok = 1;`, `$export_ok = 'HEAD';`, '', 'site.git'],
  [`$projectroot = '~/srv/git';`, `$projectroot = '/srv/git';`, '', 'site.git'],
  [
    `$feature{snapshot}{default} = ['txz'];`,
    `$feature{snapshot}{default} = ['txz']; $known_snapshot_formats{txz}{disabled} = 0;`,
    SUMMARY,
    'sf=txz',
  ],
  [
    `$feature{actions}{default} = ['wanted', '/'];`,
    `$feature{actions}{default} = ['wanted', '/', 'log'];`,
    SUMMARY,
    '>wanted<',
  ],
  [
    `$feature{'extra-branch-refs'}{default} = ['wip/*'];`,
    `$feature{'extra-branch-refs'}{default} = ['wip'];`,
    '',
    'site.git',
  ],
];

describe.skipIf(noGitweb)('on the real gitweb', () => {
  let sandbox: Sandbox;
  const kinds = (config: string, git?: string) =>
    checked(config, git).problems.map(({ kind }) => kind);

  beforeAll(() => {
    sandbox = new Sandbox();
    sandbox.repository('site.git');
    sandbox.git('site.git', ['update-ref', 'refs/wip/draft', 'HEAD']);
    sandbox.write('/srv/git/end.html', '<p>The end</p>');
  });
  afterAll(() => sandbox.remove());

  it.each(CORRECTED)('%s: %s', (kind, config, query, wanted) => {
    expect(kinds(config)).toEqual([kind]);
    expect(sandbox.request({ config, query }).body).not.toContain(wanted);
    const corrected = applyEdit(config, checked(config).problems[0]!.edit!);
    expect(sandbox.request({ config: corrected, query }).body).toContain(wanted);
  });

  it.each(FATAL)('%s: %s stops it', (kind, config, query, error) => {
    expect(kinds(config)).toEqual([kind]);
    const { status, stderr } = sandbox.request({ config, query });
    // From 2.44 gitweb may die of a stale error number, before it prints Perl's own message.
    expect(stderr.replace('No such file or directory', kind === 'syntax' ? error : '')).toContain(
      error,
    );
    expect(status).not.toBe(200);
  });

  it.each(BAD_VALUES)('bad-value: %s', (config, right, query, wanted) => {
    expect([kinds(config), kinds(right)]).toEqual([['bad-value'], []]);
    expect(sandbox.request({ config, query }).body).not.toContain(wanted);
    expect(sandbox.request({ config: right, query }).body).toContain(wanted);
  });

  it.each([
    ['search', `$feature{search}{override} = 1;`, 'name="s"'],
    ['blame', `$feature{blame} = { default => [1], override => 1 };`, 'a=blame'],
  ])("not-overridable: the repository's %s is ignored", (name, config, stillThere) => {
    sandbox.git('site.git', ['config', `gitweb.${name}`, 'false']);
    expect(kinds(config)).toEqual(['not-overridable']);
    const { body, stderr } = sandbox.request({ config, query: TREE });
    expect(body).toContain(stillThere);
    expect(stderr).toContain(`feature ${name} is not overridable`);
  });

  it('template-placeholder: nothing fills it in', () => {
    const config = `$site_name = "++GITWEB_SITENAME++";`;
    expect(kinds(config)).toEqual(['template-placeholder']);
    expect(sandbox.request({ config }).body).toContain('<title>++GITWEB_SITENAME++');
  });

  it('bad-value: an empty base URL is shown, and its correction shows none', () => {
    const config = `@git_base_url_list = ('');`;
    const corrected = applyEdit(config, checked(config).problems[0]!.edit!);
    expect(sandbox.request({ config, query: SUMMARY }).body).toContain('<td>/site.git</td>');
    expect(sandbox.request({ config: corrected, query: SUMMARY }).body).not.toContain(
      'metadata_url',
    );
  });

  it('bad-value: a relative root follows the working folder, and the scan finds nothing', () => {
    const config = `$projectroot = join '/', 'srv', 'git';`;
    expect(checked(config).notes).toMatchObject([{ kind: 'bad-value' }, { kind: 'no-guard' }]);
    expect(sandbox.request({ config }).body).toContain('No projects found');
    expect(sandbox.request({ config, query: SUMMARY }).status).toBe(200);
    expect(sandbox.request({ config: `${config} chdir 'srv';`, query: SUMMARY }).status).toBe(404);
  });

  it.each(['require', 'do'])('include: %s does not look in the working folder', (word) => {
    const path = sandbox.write('/more.pl', `$site_name = 'Wanted';`);
    const config = `${word} 'more.pl';`;
    expect(checked(config).notes[0]!.message).toContain('@INC');
    expect(sandbox.request({ config }).body).not.toContain('Wanted');
    expect(sandbox.request({ config: `${word} './more.pl';` }).body).toContain('Wanted');
    expect(sandbox.request({ rawConfig: `${word} '${path}';` }).body).toContain('Wanted');
  });

  // A copy of gitweb with the variable renamed stands in for a release from before it.
  it('too-new: a setting that gitweb does not have is ignored without a word', () => {
    expect(kinds('$omit_owner = 1;', '1.7.10')).toEqual(['too-new']);
    const without = readFileSync(GITWEB_CGI, 'latin1').replaceAll('$omit_owner', '$not_there_yet');
    const config = `$omit_owner = 1;`;
    expect(sandbox.request({ config }).body).not.toContain('o=owner');
    const script = sandbox.write('/older.cgi', Buffer.from(without, 'latin1'));
    const { body, stderr } = sandbox.request({
      config: `$ENV{GITWEB_CONFIG} = '${sandbox.write('/older.conf', sandbox.localize(`$projectroot = '/srv/git'; ${config}`))}'; exec $^X, '${script}';`,
    });
    expect([body.includes('o=owner'), stderr]).toEqual([true, '']);
  });

  it('file-test: a missing file stops a recent gitweb, unless $! is cleared', () => {
    const config = `$logo = 'a.png' if -e '/srv/missing';`;
    const release = /gitweb\/(\d+\.\d+)/.exec(sandbox.request().body)![1]!;
    const recent = compareVersions(release, DIES_ON_ERRNO_SINCE) >= 0;
    expect(checked(config, release).notes.length).toBe(recent ? 1 : 0);
    expect(sandbox.request({ config }).stderr.includes('No such file')).toBe(recent);
    expect(sandbox.request({ config: `${config} $! = 0;` }).status).toBe(200);
  });

  it("the checker's lists of other variables match the source", () => {
    const source = readFileSync(GITWEB_CGI, 'utf8');
    const declared = [...source.matchAll(/^\s*our (\([^)]*\)|\S+)/gm)].flatMap(
      ([, names]) => names!.match(/[$@%]\w+/g) ?? [],
    );
    for (const name of declared) {
      const { outcomes } = checked(`${name} = ();`);
      expect(outcomes.length > 0 || INTERNAL_VARIABLES.has(name), name).toBe(true);
    }
    for (const name of DROPPED_VARIABLES.keys()) expect(declared).not.toContain(name);
  });
});
