// Mistakes that an item under "What goes wrong" describes, each with a way to see it in gitweb.
import { runInNewContext } from 'node:vm';
import { PROJECT, countPatches, feature, override, type FeatureSite } from './feature-site.ts';
import { stockFile, type GitwebRequest } from './gitweb.ts';
import { pagesOfOneProcess } from './persistent.ts';
import { isWellFormed } from './well-formed.ts';

/** Whether gitweb does what the writer of the configuration wanted. */
type Probe = (site: FeatureSite, config: string) => boolean;

/** `right` is the file without the mistake. Where it is missing, the checker's fix gives it. */
export type Trap = [level: 'problem' | 'note', wrong: string, works: Probe, right?: string];

const SUMMARY = { query: `p=${PROJECT}` };
const view = (action: string) => ({ query: `p=${PROJECT};a=${action}` });
const [TREE, COMMIT, FEED] = [view('tree'), view('commit'), view('atom')];
const BLOB = (file: string) => view(`blob;f=${file};hb=main`);
const IN_PATH = { pathInfo: `/${PROJECT}` };

const shows =
  (text: string, request: GitwebRequest = {}): Probe =>
  (site, config) =>
    site.request({ ...request, config }).body.includes(text);
const not =
  (probe: Probe): Probe =>
  (site, config) =>
    !probe(site, config);
const answers =
  (status: number, request: GitwebRequest = {}): Probe =>
  (site, config) =>
    site.request({ ...request, config }).status === status;
const parses =
  (request: GitwebRequest = {}): Probe =>
  (site, config) =>
    isWellFormed(site.request({ ...request, config }).body);
const quiet =
  (request: GitwebRequest = {}): Probe =>
  (site, config) =>
    site.request({ ...request, config }).stderr === '';
/** On the second request to one process. */
const later =
  (test: (page: string) => boolean): Probe =>
  (site, config) =>
    test(pagesOfOneProcess(site, config)[1]!);
const once = (text: string) => (page: string) => page.split(text).length === 2;

const lists = shows(`>${PROJECT}</a>`);
const coloured = (file: string) => shows('class="hl ', BLOB(file));
const downloads: Probe = (site, config) => {
  const link = /a=snapshot;[^"]*/.exec(site.request({ ...SUMMARY, config }).body)?.[0];
  const { status, bytes } = site.request({ config, query: `p=${PROJECT};${link}` });
  return link !== undefined && status === 200 && bytes.length > 0;
};
const offersTgzOnce: Probe = (site, config) =>
  once('sf=tgz')(site.request({ ...TREE, config }).body);
const sortedBy =
  (first: string): Probe =>
  (site, config) => {
    const { body, stderr } = site.request({ config });
    return /class="list"[^>]*>([^<]*)/.exec(body)?.[1] === first && stderr === '';
  };
const zoneWorks: Probe = (site, config) => {
  const zone = /onloadTZSetup\('(.*?)'/.exec(site.request({ config }).body);
  const code = `${stockFile('gitweb.js')}; formatDateRFC2882(0, normalizeTimezoneInfo(zone))`;
  try {
    return !!runInNewContext(code, { zone: zone![1], document: {}, window: {} });
  } catch {
    return false;
  }
};

const HIGHLIGHT = feature('highlight', '[1]');
const GRAVATAR = feature('avatar', "['gravatar']");
const PATHINFO = feature('pathinfo', '[1]');
const NO_SEARCH = feature('search', '[0]');
const PRIVACY = feature('email-privacy', '[1]');
const LABEL = `$logo_label = 'Home';`;
const LIST = `$projects_list = '/srv/git/projects.list';`;
const DEEP = { query: 'p=team/deep.git' };
const hook = (body: string) => `$export_auth_hook = sub { ${body} };`;
const perRequest = (body: string) => `$per_request_config = sub { ${body} };`;
const ONCE = '$per_request_config = 0;';
const OWN_URL = `$my_url = 'https://public.example.org/';`;
const format = (name: string, compressor: string) =>
  `$known_snapshot_formats{'${name}'} = { display => 'x', type => 'application/x-gzip', suffix => '.tgz', format => 'tar', compressor => ${compressor} }; ${feature('snapshot', `['${name}']`)}`;

/** By the URL that the finding has. */
// prettier-ignore
export const TRAPS: Record<string, Trap[]> = {
  '/variables/GIT/#the-front-page-says-no-such-projects-found': [
    ['problem', '$GIT = `which git`;', answers(200, TREE)],
    ['problem', 'my $found = qx(which git); our $GIT = $found;', answers(200, TREE), 'my $found = qx(which git); chomp $found; our $GIT = $found;'],
    ['problem', `$GIT = 'git ';`, answers(200, TREE)],
    ['note', `$GIT = readpipe('which git');`, answers(200, TREE)],
    ['problem', '$GIT = `which git` || "git";', answers(200, TREE), 'chomp($GIT = `which git` || "git");'],
    ['problem', 'my $found = `which git`; $GIT = chomp $found;', answers(200, TREE), 'chomp($GIT = `which git`);'],
    ['problem', `$GIT = '/usr/bin';`, answers(200, TREE), `$GIT = 'git';`],
    ['problem', `$GIT = '';`, answers(200, TREE), `$GIT = 'git';`],
  ],
  '/variables/GIT/#the-same-happens-after-you-add-options': [
    ['problem', `$GIT = 'git -c safe.directory=/srv/x';`, answers(200, TREE), `$GIT = 'git';`],
  ],
  '/variables/avatar_size/#there-are-no-pictures': [
    ['note', `$avatar_size{default} = 24;`, shows('width="24"', SUMMARY), `$avatar_size{default} = 24; ${GRAVATAR}`],
  ],
  '/variables/avatar_size/#the-small-pictures-have-no-width-and-the': [
    ['note', `${GRAVATAR} %avatar_size = (double => 48);`, quiet(SUMMARY), `${GRAVATAR} $avatar_size{double} = 48;`],
  ],
  '/variables/base_url/#project-pages-lose-their-styles-behind-an-https': [
    ['note', `${PATHINFO} ${OWN_URL}`, not(shows('<base href="http:', IN_PATH)), `${PATHINFO} ${OWN_URL} $base_url = '/';`],
  ],
  '/variables/base_url/#the-browser-looks-one-directory-too-high': [
    ['note', `$base_url = '/git';`, shows('<base href="/git/"', IN_PATH)],
  ],
  '/variables/base_url/#under-fastcgi-the-value-lasts-for-one-request': [
    ['note', `${ONCE} $base_url = '/git/'; $pre_dispatch_hook = sub { $ENV{PATH_INFO} = '/' };`, later((page) => page.includes('<base href="/git/"')), `${perRequest(`$base_url = '/git/'`)} $pre_dispatch_hook = sub { $ENV{PATH_INFO} = '/' };`],
  ],
  '/variables/default_blob_plain_mimetype/#raw-files-keep-their-type': [
    ['note', `$default_blob_plain_mimetype = 'text/x-own';`, (site, config) => site.request({ ...view('blob_plain;f=doc/notes.txt'), config }).headers['content-type']!.includes('x-own'), `$mimetypes_file = '/srv/own.types';`],
  ],
  '/variables/default_projects_order/#the-list-is-in-no-order': [
    ['problem', `$default_projects_order = 'Owner';`, shows('<th>Owner</th>')],
  ],
  '/variables/diff_opts/#a-renamed-file-shows-as-one-deleted-and': [
    ['note', '@diff_opts = ();', shows('moved from', { query: 'p=team/deep.git;a=commit' }), ''],
  ],
  '/variables/diff_opts/#commits-answer-404-reading-git-diff-tree-failed': [
    ['problem', `@diff_opts = ('-M -C');`, answers(200, COMMIT)],
    ['problem', `@diff_opts = '--patience -M';`, shows('moved from', { query: 'p=team/deep.git;a=commit' })],
    ['problem', `@diff_opts = ('M');`, answers(200, COMMIT), `@diff_opts = ('-M');`],
  ],
  '/variables/diff_opts/#a-commits-page-lists-no-files-and-the': ['-U10', '-p', '--stat', '--name-only', '-s', '--binary'].map(
    (option) => ['problem', `push @diff_opts, '${option}';`, shows('main.go', COMMIT), `push @diff_opts, '--patience';`],
  ),
  '/variables/export_auth_hook/#cant-use-string-as-a-subroutine-ref': [
    ['problem', `$export_auth_hook = 'allowed';`, lists, hook('1')],
  ],
  '/variables/export_auth_hook/#a-comparison-with-the-projects-name-never-matches': [
    ['problem', hook(`$_[0] eq '${PROJECT}'`), lists, hook(`$_[0] eq "$projectroot/${PROJECT}"`)],
    ['problem', `sub open_to_all { my $dir = shift; return $dir !~ m{^team/} } $export_auth_hook = \\&open_to_all;`, answers(404, DEEP), hook(`my $dir = shift; $dir =~ s{^\\Q$projectroot/}{}; $dir !~ m{^team/}`)],
  ],
  '/variables/export_auth_hook/#a-refused-repository-is-served-as-secret-git': [
    `$_[0] ne "$projectroot/${PROJECT}"`,
    `my ($dir) = @_; return 0 if $dir eq '/srv/git/${PROJECT}'; 1`,
  ].map((body) => ['note', hook(body), answers(404, { query: `p=${PROJECT}/worktrees/wt` }), hook(`index("$_[0]/", "$projectroot/${PROJECT}/") != 0`)]),
  '/guides/hiding-repositories/#combine-several-hooks': [
    ['problem', `${hook(`$_[0] !~ m{/team/}`)}\n${hook('-e "$_[0]/HEAD"')}`, answers(404, DEEP), `${hook(`$_[0] !~ m{/team/}`)}\nmy $earlier_hook = $export_auth_hook;\n${hook('(!$earlier_hook || $earlier_hook->(@_)) && -e "$_[0]/HEAD"')}`],
  ],
  '/variables/export_ok/#everything-vanishes-with-export_ok-1': [
    ['problem', '$export_ok = 1;', lists, `$export_ok = 'HEAD';`],
  ],
  '/variables/extra_breadcrumbs/#every-page-stops-after-the-logo': [
    ['problem', `@extra_breadcrumbs = ('Home' => '/');`, lists],
  ],
  '/variables/extra_breadcrumbs/#the-links-lead-to-array-0x': [
    ['problem', `@extra_breadcrumbs = [['Home' => '/'], ['Code' => '/code']];`, shows('>Code</a>')],
  ],
  '/variables/extra_breadcrumbs/#the-browser-shows-an-xml-error': [
    ['problem', `push @extra_breadcrumbs, ['Q&A' => '/qa?a=1&b=2'];`, parses()],
    ['problem', `@extra_breadcrumbs = (['Home']);`, parses(), `@extra_breadcrumbs = (['Home', '/']);`],
  ],
  '/variables/extra_breadcrumbs/#accented-letters-are-garbled': [
    ['note', `@extra_breadcrumbs = (['Größe' => '/']);`, shows('>Größe<')],
  ],
  '/variables/fallback_encoding/#some-pages-break-off-with-unknown-encoding': [
    ['problem', `$fallback_encoding = 'win1251';`, shows('Привет', { query: 'p=team/deep.git;a=blob;f=old.txt' })],
    ['note', `$fallback_encoding = 'russian';`, quiet({ query: 'p=team/deep.git;a=blob;f=old.txt' }), `$fallback_encoding = 'KOI8-R';`],
  ],
  '/variables/favicon/#the-tab-has-no-icon': [
    ['note', `$favicon = '/var/www/icon.png';`, shows('href="/icon.png"'), `$favicon = '/icon.png';`],
  ],
  '/variables/favicon/#does-not-remove-the-link': [['note', `$favicon = '';`, not(shows('shortcut icon'))]],
  '/variables/feature/#cant-use-string-1-as-an-array-ref': [
    ['problem', feature('patches', '1'), (site, config) => countPatches(site.page('patches;h=main', config).body) === 3],
    ['problem', feature('extra-branch-refs', '1'), shows('parser', view('heads')), feature('extra-branch-refs', "['wip']")],
    ['problem', feature('actions', '0'), (site, config) => quiet(SUMMARY)(site, config) && answers(200, SUMMARY)(site, config)],
    ['problem', feature('javascript-timezone', '1'), shows('onloadTZSetup')],
  ],
  '/variables/feature/#not-a-hash-reference': [['problem', '$feature{blame} = [1];', shows('a=blame', TREE)]],
  '/variables/feature/#nothing-changes-and-nothing-is-logged': [['problem', feature('blaem', '[1]'), shows('a=blame', TREE)]],
  '/variables/feature/#a-repositorys-key-applies-although-you-wrote-0': [
    ['problem', '$feature{pickaxe}{override} = [0];', answers(200, view('search;st=pickaxe;s=first'))],
  ],
  '/variables/feature/#the-log-says-feature-blame-is-not-overridable': [
    ['problem', '$feature{blame} = { default => [1], override => 1 };', quiet(TREE), override('blame')],
  ],
  '/variables/feature/#search-and-snapshots-have-disappeared': [
    ['note', '%feature = (blame => { default => [1] });', shows('a=snapshot', SUMMARY), feature('blame', '[1]')],
  ],
  '/variables/git_base_url_list/#git-example-org-comes-out-as-git-org': [
    ['problem', '@git_base_url_list = ("ssh://git@example.org");', shows('git@example.org', SUMMARY)],
  ],
  '/variables/git_base_url_list/#the-url-has-two-slashes': [
    ['note', '@git_base_url_list = qw(git://example.org/);', shows(`git://example.org/${PROJECT}`, SUMMARY)],
    ['note', 'push @git_base_url_list, "https://$ENV{SERVER_NAME}/";', shows(`https://git.example.org/${PROJECT}`, SUMMARY)],
  ],
  '/variables/git_base_url_list/#git-example-org-gives-git-example-org-website': [
    ['note', `@git_base_url_list = ('git@example.org:');`, not(shows(`:/${PROJECT}`, SUMMARY)), `@git_base_url_list = ('git@example.org:repos');`],
  ],
  '/variables/git_base_url_list/#the-page-shows-array-0x': [
    ['problem', `@git_base_url_list = ['git://example.org'];`, shows('git://example.org', SUMMARY)],
  ],
  '/variables/git_base_url_list/': [
    ['problem', `@git_base_url_list = 'git://example.org', 'ssh://example.org';`, shows('ssh://example.org', SUMMARY)],
    ['problem', `@git_base_url_list = 'git://example.org|https://example.org';`, (site, config) => ['git', 'https'].every((scheme) => shows(`>${scheme}://example.org/${PROJECT}`, SUMMARY)(site, config))],
    ['problem', `@git_base_url_list = ('git://example.org' . 'https://example.org');`, shows(`git://example.org/${PROJECT}`, SUMMARY), `@git_base_url_list = ('git://example.org', 'https://example.org');`],
    ['problem', `@git_base_url_list = ('git://example.org, https://example.org');`, shows(`git://example.org/${PROJECT}`, SUMMARY)],
    ['problem', `@git_base_url_list = ('git://example.org ');`, shows(`git://example.org/${PROJECT}`, SUMMARY)],
    ['problem', 'my $host = `echo example.org`; @git_base_url_list = ("git://$host");', shows(`git://example.org/${PROJECT}`, SUMMARY), 'chomp(my $host = `echo example.org`); @git_base_url_list = ("git://$host");'],
  ],
  '/variables/highlight_basename/#a-key-never-matches': [
    ['problem', `${HIGHLIGHT} $highlight_basename{'src/main.go'} = 'go';`, coloured('main.go')],
    ['problem', `${HIGHLIGHT} $highlight_basename{'*.go'} = 'go';`, coloured('main.go'), `${HIGHLIGHT} $highlight_ext{go} = 'go';`],
  ],
  '/variables/highlight_bin/#every-file-shows-as-empty-with-reading-blob': [
    ['problem', `${HIGHLIGHT} our $highlight_bin = \`which highlight\`;`, coloured('main.c')],
  ],
  '/variables/highlight_bin/#the-same-happens-after-you-add-options': [
    ['problem', `${HIGHLIGHT} $highlight_bin = 'highlight --inline-css';`, coloured('main.c'), HIGHLIGHT],
  ],
  '/variables/highlight_bin/#nothing-is-coloured': [
    ['note', `$highlight_bin = '/usr/bin/highlight';`, coloured('main.c'), HIGHLIGHT],
  ],
  '/variables/highlight_ext/#c-and-the-other-built-in-languages-lose': [
    ['note', `${HIGHLIGHT} our %highlight_ext = (go => 'go');`, coloured('main.c'), `${HIGHLIGHT} %highlight_ext = (%highlight_ext, go => 'go');`],
  ],
  '/variables/highlight_ext/#a-new-key-has-no-effect': [
    ['problem', `${HIGHLIGHT} $highlight_ext{'.go'} = 'go';`, coloured('main.go')],
    ['note', `$highlight_ext{go} = 'go';`, coloured('main.go'), `${HIGHLIGHT} $highlight_ext{go} = 'go';`],
  ],
  '/variables/home_link/#every-link-follows-your-my_uri-except-this-one': [
    ['note', `$my_uri = '/code';`, shows('href="/code">projects'), `$my_uri = $home_link = '/code';`],
  ],
  '/variables/home_link/#under-fastcgi-the-value-lasts-for-one-request': [
    ['note', `${ONCE} $home_link = '/code';`, later(once('href="/code"')), perRequest(`$home_link = '/code'`)],
  ],
  '/variables/home_link/#a-link-with-or-in-it-leads-nowhere': [
    ['problem', `$home_link = '/#code';`, not(shows('%23')), `$home_link = '/code';`],
  ],
  '/variables/home_link_str/#the-browser-shows-an-xml-error-in-place': [
    ['problem', `$home_link_str = 'R&D < all';`, parses()],
    ['problem', `$home_link_str = '&copy; Example<br>Code';`, parses()],
    ['problem', '$home_link_str = "Q&A at $ENV{SERVER_NAME}";', parses()],
    ['problem', `$home_link_str = $ENV{TITLE} || 'Q&A';`, parses()],
  ],
  '/variables/home_link_str/#caf%C3%A9-comes-out-as-caf%C3%A3': [
    ['note', `$home_link_str = 'Dépôts';`, shows('>Dépôts<')],
    ['note', `my $word = 'Проекты';\nuse utf8;\n$home_link_str = "$word $ENV{SERVER_NAME}";`, shows('>Проекты ')],
    ['note', `{ use utf8; } $home_link_str = 'é';`, shows('>é<'), `$home_link_str = 'é'; utf8::decode($home_link_str);`],
  ],
  '/variables/home_text/#nothing-appears-and-nothing-is-logged': [
    ['note', `$home_text = 'text.html';`, shows('Own text'), `$home_text = '/srv/git/text.html';`],
    ['problem', `$home_text = 'Own text';`, shows('Own text'), `$home_text = '/srv/git/text.html';`],
  ],
  '/variables/javascript/#dates-stay-in-utc-and-the-browsers-console': [
    ['note', `$javascript = '/var/www/static/gitweb.js';`, shows('src="/static/gitweb.js"'), `$javascript = '/static/gitweb.js';`],
  ],
  '/variables/javascript/#undef-does-not-remove-the-script-element': [
    ['note', '$javascript = undef;', not(shows('src=""')), ''],
  ],
  '/variables/known_snapshot_format_aliases/#gz-or-bz2-gives-no-link': [['problem', feature('snapshot', "['gz']"), downloads]],
  '/variables/known_snapshot_format_aliases/#xz-gives-no-link': [
    ['problem', feature('snapshot', "['xz']"), shows('sf=txz', SUMMARY), `${feature('snapshot', "['xz']")} $known_snapshot_formats{txz}{disabled} = 0;`],
  ],
  '/variables/known_snapshot_formats/#a-format-has-no-link-and-its-url': [
    ['note', `${feature('snapshot', "['zip']")} $known_snapshot_formats{zip}{disabled} = 1;`, downloads, feature('snapshot', "['zip']")],
  ],
  '/variables/known_snapshot_formats/#the-download-is-empty-with-status-200': [
    ['problem', format('best', "['gzip -9']"), downloads],
    ['problem', `$known_snapshot_formats{tgz}{compressor} = 'gzip -9';`, downloads],
  ],
  '/variables/known_snapshot_formats/#400-invalid-snapshot-format-parameter': [
    ['problem', format('tar.best', "['gzip']"), downloads, format('best', "['gzip']")],
  ],
  '/variables/logo/#a-broken-image-or-the-word-git-shows': [
    ['note', `$logo = '/var/www/logo.png';`, shows('src="/logo.png"'), `$logo = '/logo.png';`],
  ],
  '/variables/logo/#does-not-remove-the-logo': [['note', `$logo = "";`, not(shows('class="logo"'))]],
  '/variables/logo_label/#accented-letters-are-garbled': [['note', `$logo_label = 'Café';`, shows('"Café"')]],
  '/variables/logo_label/#every-page-is-an-xml-error-after-setting': [['problem', '$logo_label = undef;', parses()]],
  '/variables/logo_url/#the-link-leads-to-a-missing-page-on': [
    ['problem', `${LABEL} $logo_url = 'www.example.org';`, shows('href="https://www.example.org"')],
  ],
  '/variables/logo_url/#the-logo-is-still-a-link-after-setting': [
    ['note', `$logo_url = '';`, not(shows('<a href=""')), '$logo = undef;'],
  ],
  '/variables/logo_url/#every-page-is-an-xml-error-after-setting': [
    ['problem', '$logo_url = undef;', parses(), '$logo_url = undef; $logo = undef;'],
  ],
  '/variables/logo_url/#the-tooltip-still-says-git-homepage': [
    ['note', `$logo_url = '/';`, not(shows('git homepage')), `$logo_url = '/'; ${LABEL}`],
  ],
  '/variables/maxload/#nearly-every-request-fails-with-0': [
    ['problem', '*get_loadavg = sub { 0.1 }; $maxload = 0;', answers(200)],
  ],
  '/variables/mimetypes_file/#nothing-changes-and-nothing-is-logged': [
    ['note', `$mimetypes_file = 'srv/own.types';`, (site, config) => site.request({ ...view('blob_plain;f=doc/notes.txt'), config }).headers['content-type']!.includes('x-own'), `$mimetypes_file = '/srv/own.types';`],
  ],
  '/variables/my_uri/#under-fastcgi-the-value-lasts-for-one-request': [
    ['note', `$my_uri = '/code'; ${perRequest(`$home_link = '/'`)}`, later((page) => page.includes('href="/code?')), perRequest(`$my_uri = $home_link = '/code'`)],
  ],
  '/variables/my_uri/': [['problem', `$my_uri = '/code '; $home_link = '/';`, shows('href="/code?')]],
  '/variables/my_uri/#a-search-leads-to-another-host': [
    ['note', `${PATHINFO} $my_uri = '/'; $home_link = '/';`, shows(`action="/${PROJECT}"`, SUMMARY)],
  ],
  '/variables/my_url/#under-fastcgi-the-value-lasts-for-one-request': [
    ['note', `${ONCE} ${OWN_URL} $post_dispatch_hook = sub { print $my_url, '</html>' };`, (site, config) => pagesOfOneProcess(site, config)[3]!.includes('public.'), `${perRequest(OWN_URL)} $post_dispatch_hook = sub { print $my_url, '</html>' };`],
  ],
  '/variables/omit_age_column/#the-list-is-in-no-useful-order': [
    ['note', `${LIST} $strict_export = 1; $default_projects_order = 'age'; $omit_age_column = 1;`, sortedBy('new.git'), `${LIST} $strict_export = 1; $default_projects_order = 'age';`],
  ],
  '/variables/omit_owner/#the-error-log-fills-with-use-of-uninitialized': [
    ['note', `$default_projects_order = 'owner'; $omit_owner = 1;`, quiet(), '$omit_owner = 1;'],
  ],
  '/variables/per_request_config/#a-stylesheet-or-breadcrumb-is-repeated-once-more': [
    ['note', `$per_request_config = 1; push @stylesheets, 'own.css';`, later(once('own.css')), `${ONCE} push @stylesheets, 'own.css';`],
    ['note', perRequest(`push @extra_breadcrumbs, ['Own' => '/']`), later(once('>Own<')), perRequest(`@extra_breadcrumbs = (['Own' => '/'])`)],
  ],
  '/variables/per_request_config/#the-subroutine-changes-projectroot-but-the-list-is': [
    ['note', perRequest(`$projectroot = $ENV{VISITS}++ ? '/srv/git/team' : '/srv/git'`), later((page) => page.includes('>deep.git<')), perRequest(`$projects_list = $projectroot = $ENV{VISITS}++ ? '/srv/git/team' : '/srv/git'`)],
  ],
  '/variables/prevent_xss/#raw-html-still-runs-when-it-is-on': [
    `$prevent_xss = ($cgi->param('a') // '') eq 'blob_plain';`,
    `$prevent_xss = 1 if $ENV{QUERY_STRING} =~ /a=blob_plain/;`,
  ].map((wrong) => ['note', wrong, (site, config) => !site.request({ config, pathInfo: '/team/deep.git/HEAD:/page.html' }).headers['content-type']!.includes('html'), `$prevent_xss = ($cgi->param('a') // '') ne 'summary';`]),
  '/variables/project_list_default_category/#no-heading-appears': [
    ['note', `$project_list_default_category = 'Other';`, shows('>Other<'), `$project_list_default_category = 'Other'; $projects_list_group_categories = 1;`],
  ],
  '/variables/project_maxdepth/#404-no-projects-found-with-0': [['problem', '$project_maxdepth = 0;', lists, '']],
  '/variables/project_maxdepth/#a-deeper-repository-still-opens-by-its-url': [
    ['note', '$project_maxdepth = 1;', answers(404, DEEP), '$project_maxdepth = 1; $strict_export = 1;'],
  ],
  '/variables/projectroot/#404-no-projects-found': [
    ['problem', `$projectroot = '';`, lists, ''],
    ['problem', '$projectroot = "/srv/git ";', lists],
    ['problem', '$projectroot = "/srv/git\\n";', lists],
    ['problem', 'our $projectroot = `echo /srv/git`;', lists],
  ],
  '/variables/projectroot/#no-project-is-listed-although-the-path-names': [
    ['note', `$projectroot = '/srv/git/new.git';`, shows('>new.git<'), ''],
  ],
  '/variables/projectroot/#the-list-is-empty-but-projects-open-by': [['note', `$projectroot = 'srv/git';`, lists, '']],
  '/variables/projectroot/#git-is-not-found': [['problem', `$projectroot = '~/srv/git';`, lists, '']],
  '/variables/projectroot/#projects-are-listed-but-each-answers-404': [
    ['problem', `$projectroot = '/srv/dépôts';`, (site, config) => lists(site, config) && answers(200, SUMMARY)(site, config)],
  ],
  '/variables/projects_list/#an-unlisted-repository-still-opens': [
    ['note', `${LIST} $export_ok = 'HEAD';`, answers(404, DEEP), `${LIST} $export_ok = 'HEAD'; $strict_export = 1;`],
    ['note', LIST, answers(404, DEEP), `${LIST} $strict_export = 1;`],
    ['note', '$projects_list = "$projectroot/projects.list"; $strict_export = 0;', answers(404, DEEP), `${LIST} $strict_export = 1;`],
  ],
  '/variables/projects_list/#404-no-projects-found': [
    ['problem', '$strict_export = 1; $projects_list = "$projectroot/projects.list ";', lists],
    ['problem', `$strict_export = 1; $projects_list = '$projectroot/projects.list';`, lists],
  ],
  '/variables/projects_list/#naming-a-subdirectory-of-the-root-lists-nothing': [
    ['note', `$projectroot = '/srv/git'; $projects_list = '/srv/git/team'; $strict_export = 1;`, shows('deep.git<'), `$projectroot = '/srv/git/team';`],
  ],
  '/variables/projects_list_description_width/#0-cuts-descriptions-to-five-letters': [
    ['note', '$projects_list_description_width = 0;', shows('>A long description<')],
  ],
  '/variables/projects_list_description_width/#the-column-is-empty': ['undef', "'9em'"].map(
    (value) => ['problem', `$projects_list_description_width = ${value};`, shows('>A long description<'), '$projects_list_description_width = 40;'],
  ),
  '/variables/site_footer/#nothing-appears-and-nothing-is-logged': [
    ['note', `$site_footer = 'text.html';`, shows('Own text'), `$site_footer = '/srv/git/text.html';`],
  ],
  '/variables/site_header/#nothing-appears-and-nothing-is-logged': [
    ['problem', `$site_header = '<p>Own text</p>';`, shows('Own text'), `$site_header = '/srv/git/text.html';`],
  ],
  '/variables/site_html_head_string/#the-browser-shows-an-xml-error-though-the': [
    ['problem', `$site_html_head_string .= '<meta name="a" content="b">';`, parses()],
    ['problem', `$site_html_head_string = '<meta name="a" content="b"><link rel="a" href="/?a&b"><meta name="c" content="d"/>';`, parses()],
    ['problem', `$site_html_head_string = '<script async src="a.js"></script>';`, parses(), `$site_html_head_string = '<script async="async" src="a.js"></script>';`],
    ['problem', `$site_html_head_string = <<'END';\n<script>a && b</script>\nEND`, parses(), `$site_html_head_string = '<script>/*<![CDATA[*/ a && b /*]]>*/</script>';`],
  ],
  '/variables/site_html_head_string/#part-of-the-snippet-is-missing': [
    ['problem', '$site_html_head_string = "<style>@media print {}</style>";', shows('@media')],
  ],
  '/variables/site_name/#the-title-is-empty': [['note', `$site_name = '';`, not(shows('<title></title>')), '']],
  '/variables/site_name/#the-browser-shows-an-xml-error-in-place': [
    ['problem', `$site_name = 'Research & Development';`, parses()],
    ['problem', `$site_name = 'R&D <Git>';`, parses(), `$site_name = 'R&D <Git>';\nour $stock_title //= \\&get_page_title;\n{ no warnings 'redefine'; *get_page_title = sub { local $site_name = esc_html($site_name); $stock_title->() }; }`],
    ['note', `$site_name = 'Tea &amp; Code';`, not(shows('&amp;amp;', FEED))],
    ['problem', '$site_name = "Code\\n";', parses(), '$site_name = "Code";'],
  ],
  '/variables/site_name/': [['problem', '$site_name = `hostname`;', parses()]],
  '/variables/site_name/#accented-letters-are-right-in-the-tab-but': [
    ['note', `$site_name = 'Dépôts';`, shows('<title>Dépôts', FEED)],
    ['note', `$site_name = 'Łódź';`, shows('<title>Łódź', FEED), `use utf8; $site_name = "\\x{141}ód\\N{U+17A}";`],
  ],
  '/variables/strict_export/#nothing-is-hidden': [
    ['note', '$strict_export = 1;', answers(404, DEEP), `$strict_export = 1; ${LIST}`],
  ],
  '/variables/strict_export/#false-and-no-turn-it-on': [
    ['problem', `${LIST} ${hook('1')} $strict_export = 'no';`, answers(200, DEEP)],
  ],
  '/variables/stylesheet/#all-styling-is-gone-after-setting-it-to': [['problem', `$stylesheet = '';`, shows('gitweb.css')]],
  '/variables/stylesheets/#the-pages-have-no-styling-at-all': [
    ['note', `@stylesheets = ('/var/www/gitweb.css');`, shows('href="/gitweb.css"'), `@stylesheets = ('/gitweb.css');`],
  ],
  '/variables/stylesheets/#only-your-own-rules-apply': [
    ['note', `@stylesheets = ('own.css');`, shows('gitweb.css'), `push @stylesheets, 'own.css';`],
  ],
  '/variables/stylesheets/#the-list-is-ignored': [
    ['note', `$stylesheet = 'old.css'; push @stylesheets, 'own.css';`, shows('own.css'), `push @stylesheets, 'own.css';`],
  ],
  '/variables/stylesheets/#the-page-asks-for-array-0x': [['problem', `@stylesheets = ['gitweb.css'];`, shows('href="gitweb.css"')]],
  '/variables/stylesheets/#a-url-with-or-a-space-is-not': [
    ['problem', `push @stylesheets, '/css?family=Open+Sans';`, shows('family=Open+Sans')],
    ['problem', `push @stylesheets, 'my%20own.css';`, not(shows('%2520')), `push @stylesheets, 'own.css?v=2';`],
    ['problem', `push @stylesheets, 'my own.css';`, not(shows('my+own')), `push @stylesheets, 'own.css';`],
  ],
  '/variables/stylesheets/#the-browser-shows-an-xml-error': [
    ['problem', `push @stylesheets, '/css?family=Lato&display=swap';`, parses()],
  ],
  '/variables/version/#a-version-still-shows-after-you-empty-this': [
    ['note', `$version = '';`, shows('gitweb/ git/"'), `$version = ''; ${perRequest(`$git_version = ''`)}`],
  ],
  '/variables/version/#the-suffix-repeats-under-fastcgi': [
    ['note', `$per_request_config = 1; $version .= '-own';`, later((page) => !page.includes('-own-own')), `${ONCE} $version .= '-own';`],
  ],
  '/variables/version/#feeds-are-no-longer-valid-xml': [
    ['problem', `$version .= ' <own>';`, parses(FEED), `$version .= ' (own)';`],
    ['problem', `$version = "Bob's";`, parses(FEED), `$version = 'Bob';`],
    ['problem', `$version .= '--own';`, parses(), `$version .= '-own';`],
  ],
  '/features/actions/#the-link-does-not-appear': [
    ['problem', feature('actions', "['own', '/x', 'Summary']"), shows('>own<', SUMMARY)],
    ['problem', feature('actions', "['own', '/x', 'history']"), shows('>own<', SUMMARY), feature('actions', "['a', '/a', 'log', 'own', '/x', 'a']")],
    ['problem', feature('actions', "[['own', '/x', 'log']]"), shows('>own<', SUMMARY)],
  ],
  '/features/actions/#an-encoded-url-is-garbled': [
    ['note', feature('actions', "['own', '/%c2%b5/%n', 'log']"), shows(`/%c2%B5/${PROJECT}`, SUMMARY)],
  ],
  '/features/avatar/#no-pictures-and-no-error': [['problem', feature('avatar', "['Gravatar']"), shows('gravatar.com', SUMMARY)]],
  '/features/avatar/#everybody-has-the-same-picture': [
    ['note', `${GRAVATAR} ${PRIVACY}`, shows('avatar/58a9214e', SUMMARY), GRAVATAR],
  ],
  '/features/avatar/#use-of-uninitialized-value-git_avatar-fills-the-error': ['[]', '[undef]'].map(
    (list) => ['note', feature('avatar', list), quiet()],
  ),
  '/features/blame/#cant-use-string-1-as-an-array-ref': [['problem', feature('blame', '1'), shows('a=blame', TREE)]],
  '/features/email-privacy/#a-repository-cannot-turn-it-on-or-off': [
    ['note', override('email-privacy'), not(shows('author@example.org', COMMIT)), PRIVACY],
  ],
  '/features/extra-branch-refs/#nothing-new-is-listed': [
    ['problem', feature('extra-branch-refs', "['refs/wip']"), shows('parser', view('heads'))],
  ],
  '/features/extra-branch-refs/#500-invalid-ref-wip-in-extra-branch-refs': ["['wip/']", "['sandbox wip']", "['refs/wip/*']"].map(
    (list) => ['problem', feature('extra-branch-refs', list), shows('parser', view('heads'))],
  ),
  '/features/extra-branch-refs/': [
    ['problem', feature('extra-branch-refs', '[1]'), shows('parser', view('heads')), feature('extra-branch-refs', "['wip']")],
  ],
  '/features/grep/#403-search-is-disabled-although-this-is-on': [
    ['note', '$feature{search}{default}[0] = 0; $feature{grep}{default}[0] = 1;', answers(200, view('search;st=grep;s=int')), feature('grep', '[1]')],
    ['note', `${NO_SEARCH} ${feature('grep', '[1]')}`, answers(200, view('search;st=grep;s=int')), feature('grep', '[1]')],
  ],
  '/features/javascript-actions/#nothing-changes-but-the-urls': [
    ['note', feature('javascript-actions', '[1]'), answers(200, view('blame;f=main.c;js=1')), `${feature('javascript-actions', '[1]')} ${feature('blame', '[1]')}`],
  ],
  '/features/javascript-timezone/#dates-stay-in-utc-and-cannot-be-clicked': [
    ['problem', feature('javascript-timezone', "['+0200']"), zoneWorks],
  ],
  '/features/javascript-timezone/#a-name-such-as-europe-berlin-does-not': [
    ['problem', `$feature{'javascript-timezone'}{default}[0] = 'UTC';`, zoneWorks],
    ['problem', feature('javascript-timezone', "['Europe/Berlin', 'tz', 'datetime']"), zoneWorks, feature('javascript-timezone', "['+0100', 'tz', 'datetime']")],
  ],
  '/features/patches/#a-series-does-not-apply-because-its-first': [
    ['note', feature('patches', '[1]'), (site, config) => countPatches(site.page('patches;h=main', config).body) === 3],
  ],
  '/features/patches/#the-patch-links-are-gone': [
    ['note', `${feature('patches', '[50]')} ${PRIVACY}`, shows('>patch<', COMMIT), feature('patches', '[50]')],
  ],
  '/features/pickaxe/#403-search-is-disabled-although-this-is-on': [
    ['note', `${NO_SEARCH} ${feature('pickaxe', '[1]')}`, answers(200, view('search;st=pickaxe;s=int')), feature('pickaxe', '[1]')],
  ],
  '/features/remote_heads/#403-remote-heads-view-is-disabled': [
    ['problem', feature('remote-heads', '[1]'), answers(200, view('remotes'))],
  ],
  '/features/search/#403-search-is-disabled-in-a-repository-that': [
    ['note', `${NO_SEARCH} ${override('grep')}`, answers(200, view('search;st=grep;s=int')), override('grep')],
  ],
  '/features/search/#feature-search-is-not-overridable-fills-the-error': [['problem', override('search'), quiet(SUMMARY)]],
  '/features/show-sizes/#the-column-stays': [['problem', feature('show_sizes', '[0]'), not(shows('class="size"', TREE))]],
  '/features/snapshot/#403-snapshots-not-allowed-although-the-list-is': ['[1]', "['tar.gz']"].map(
    (list) => ['problem', feature('snapshot', list), downloads],
  ),
  '/features/snapshot/#txz-is-listed-but-has-no-link': [
    ['problem', feature('snapshot', "['txz']"), shows('sf=txz', SUMMARY), `${feature('snapshot', "['txz']")} delete $known_snapshot_formats{txz}{disabled};`],
  ],
  '/features/snapshot/': [
    ['note', feature('snapshot', "['zip', 'gzip', 'tgz']"), offersTgzOnce],
    ['note', feature('snapshot', '[qw(tgz zip tgz)]'), offersTgzOnce],
    ['note', `push @{$feature{snapshot}{default}}, 'tgz', 'zip';`, offersTgzOnce, `push @{$feature{snapshot}{default}}, 'zip';`],
  ],
  '/errors/xml-parsing-error/': [
    ['problem', `@git_base_url_list = ('https://example.org/r&d');`, parses(SUMMARY)],
    ['problem', `$favicon = '/icon?a=1&b=2';`, parses()],
    ['problem', `$javascript = '/gitweb.js?a=1&b=2';`, parses()],
    ['problem', `$stylesheet = '/css?a=1&b=2';`, parses()],
    ['problem', `$base_url = '/r&d/';`, parses(IN_PATH)],
    ['problem', `$logo = '/logo?a=1&b=2';`, parses(FEED), `$logo = '/logo?a=1';`],
    ['problem', `$my_url = 'http://example.org/r&d';`, parses(FEED), `$my_url = 'http://example.org/rd';`],
    ['problem', '$home_link = undef;', parses(), ''],
    ['problem', feature('actions', "['Q&A', '/x?a=1&b=2', 'log']"), parses(SUMMARY)],
    ['problem', `$known_snapshot_formats{tgz}{display} = 'tar & gz'; ${feature('snapshot', "['tgz', 'zip']")}`, parses(SUMMARY)],
  ],
  '/guides/troubleshooting/#garbled-characters': [
    ['note', `@git_base_url_list = ('https://example.org/dépôts');`, shows('dépôts', SUMMARY)],
    ['note', feature('actions', "['Tâches', '/x', 'log']"), shows('>Tâches<', SUMMARY)],
    ['note', feature('actions', "['x', '/tâches', 'log']"), shows('/tâches', SUMMARY)],
    ['note', `$known_snapshot_formats{tgz}{display} = 'comprimé';`, shows('comprimé', SUMMARY)],
    ['note', `$version .= '-é';`, shows('-é')],
    ['note', `$my_uri = $home_link = '/dépôts';`, not(shows('Ã'))],
    ['note', `$my_url = 'http://example.org/dépôts';`, shows('/dépôts?', FEED)],
    ['problem', `$export_ok = 'publié';`, answers(200, SUMMARY)],
  ],
  '/errors/end-of-script-output/#the-configuration-prints-something': [
    ['problem', 'print "Read\\n";', (site, config) => 'status' in site.request({ config }).headers, 'print STDERR "Read\\n";'],
  ],
  '/errors/load-too-high/#the-limit-is-too-low': [
    ['problem', `*get_loadavg = sub { 0.1 }; $maxload = 'off';`, answers(200), '$maxload = undef;'],
  ],
  '/errors/configuration-syntax/#a-semicolon-is-missing': [['problem', `$maxload = 900\n$omit_owner = 1;`, lists]],
  '/errors/configuration-syntax/#a-quote-or-bracket-is-not-closed': [['problem', `$site_name = 'Code;`, lists]],
  '/errors/configuration-syntax/#the-quotes-are-typographic': [['problem', '$site_name = “Code”;', lists]],
  '/errors/configuration-syntax/#a-name-is-not-declared': [['problem', `use strict;\n$site_name = 'Code';`, lists]],
};
