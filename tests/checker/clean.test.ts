// A correct file gets no problem.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from '../../src/checker/perl/parse.ts';
import { checked } from '../support/checker.ts';
import { CORRECT_CONFIGS } from '../support/correct-configs.ts';
import { perlExamples } from '../support/entries.ts';
import { GITWEB_CGI, noGitweb } from '../support/gitweb.ts';
import { lacking } from '../support/programs.ts';

const examples = perlExamples();

describe('no false alarm', () => {
  it.each(CORRECT_CONFIGS)('on fixture %#', (text) => expect(checked(text).problems).toEqual([]));

  it('on the snapshot syntax of before Git 1.5.3', () => {
    expect(checked(`$feature{snapshot}{default} = ['x-gzip', 'gz', 'gzip'];`).problems).toEqual([]);
  });

  // Near misses of the mistakes that the entries describe.
  it.each([
    `$site_name = 'All > "some" users';`,
    `use utf8; $site_name = 'Zoë'; $home_link_str = 'Dépôts';`,
    `use Encode; $home_link_str = decode_utf8('Dépôts');`,
    `$home_link_str = "\\x{263a} Caf&#233;&nbsp;<b>all</b>";`,
    `$home_link_str = "<a $ENV{ATTRIBUTES}>&$ENV{ENTITY};";`,
    `$site_html_head_string = '<meta name="é" content="a &amp; b"/><!-- a & b -->';`,
    `$projects_list_group_categories = 1; $project_list_default_category = 'Thé & <café>';`,
    `$logo_label = 'R&D <home>'; $logo_url = 'https://example.org/?a=1&b=2';`,
    `$site_name = 'R&D'; $site_name =~ s/&/ and /;`,
    'chomp(our $GIT = `which git`);',
    '$GIT = `which git`; $GIT =~ s/\\s+$//;',
    'if ($ENV{A}) { $GIT = `which git`; chomp $GIT; }',
    'my ($a1, $b1); $a1 = `pwd`; $b1 = `which git`; chomp($a1, $b1); $GIT = $b1;',
    "$GIT = `which git | tr -d '\\n'`;",
    `$GIT = '/opt/My Tools - 2/git';`,
    `$GIT = 'C:/Program Files/Git/bin/git.exe';`,
    `$projects_list = $projectroot;`,
    `$projects_list = "$projectroot/";`,
    `$projects_list = $ENV{LIST};`,
    `$projects_list = '/srv/list.txt'; $export_auth_hook = sub { -e "$_[0]/public" };`,
    `if ($ENV{A}) { $site_html_head_string .= '<style>'; $site_html_head_string .= '</style>'; }`,
    `@git_base_url_list = ('git+ssh://example.org', 'https://proxy.example.org/https://example.org');`,
    'chomp($GIT = `which git` || "git");',
    `$feature{snapshot}{default}[0] = 'tgz';`,
    `$projects_list = '/srv/list.txt'; $strict_export = $ENV{STRICT};`,
    `$projects_list = '/srv/list.txt'; read_config_file('/etc/more.conf'); $! = 0;`,
    `$project_maxdepth = 2007; $highlight_bin = 'highlight'; $home_text = 'indextext.html';`,
    `$default_blob_plain_mimetype = 'text/plain'; $logo_url = 'http://git-scm.com/';`,
    `$feature{highlight}{override} = 1; $highlight_ext{go} = 'go';`,
    `$feature{search}{default} = [0]; $feature{grep}{default} = [0];`,
    `@git_base_url_list = ('file:///', 'git@example.org:/srv/git', 'ssh://example.org/~');`,
    `$base_url = 'https://example.org'; $home_link = 'index.cgi';`,
    `$base_url = '/git/gitweb.cgi';`,
    `@stylesheets = ('/static/gitweb.css?v=2', '/css?family=Open Sans&amp;a=b');`,
    `@diff_opts = ('-B', '-C', '-l', '500', '--patience');`,
    `@diff_opts = '-M', $maxload = 5;`,
    `$maxload = 0.5; $version .= '-local';`,
    `$feature{snapshot}{default} = ['zip']; push @{$feature{snapshot}{default}}, 'tgz';`,
    `$feature{snapshot}{default} = $ENV{A} ? ['zip'] : ['zip', 'tgz'];`,
    `$feature{actions}{default} = ['a', '/%n?h=%b;f=%f', 'tree']; push @{$feature{actions}{default}}, 'b', '/b', 'a';`,
    `$export_auth_hook = sub { $_[0] eq '/srv/git/only.git' };`,
    `$export_auth_hook = sub { my $name = shift; $name = substr $name, 9; $name eq 'a.git' };`,
    `$export_auth_hook = sub { my $user = $ENV{REMOTE_USER}; $user eq 'alice' || $_[0] =~ /public/ };`,
    `$per_request_config = 1; @stylesheets = ('gitweb.css'); push @stylesheets, 'own.css';`,
    `print STDERR "read\\n"; print "X-Frame-Options: DENY\\r\\n";`,
    `$site_name = $ENV {NAME}; $SIG {__WARN__} = sub { }; $logo = $ENV\n  {LOGO};`,
    `$site_name = 'Built with $(CC) and make'; # as $(CC) does`,
    '$site_name = "\\$(CC)";',
  ])('nor a note on %s', (text) =>
    expect(checked(text)).toMatchObject({ problems: [], notes: [] }),
  );

  it("nor a note on an entry's own example", () => {
    const noted = examples
      .filter(([place]) => /^(?:variables|features|files|repository)\//.test(place))
      .filter(([, code]) => checked(code).notes.some(({ kind }) => kind !== 'no-guard'));
    // That entry says that its example changes nothing.
    expect(noted.map(([place]) => place)).toEqual([
      'variables/default_blob_plain_mimetype.mdx, block 1',
    ]);
  });

  it.each(examples)('on %s', (_, code) => expect(checked(code).problems).toEqual([]));

  it.skipIf(lacking('/etc/gitweb.conf', existsSync('/etc/gitweb.conf')))(
    "on the system's own file",
    () => {
      expect(checked(readFileSync('/etc/gitweb.conf')).problems).toEqual([]);
    },
  );

  it.skipIf(noGitweb)("on the syntax of gitweb's own source", () => {
    const { faults, statements } = parse(readFileSync(GITWEB_CGI, 'utf8'));
    expect(faults).toEqual([]);
    expect(statements.length).toBeGreaterThan(300);
  });
});
