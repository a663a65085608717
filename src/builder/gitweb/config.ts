// Writes gitweb.conf: what the choices need, and the settings that were ticked one by one.
import { quote } from '../../checker/perl-text.ts';
import type { Plan, ServerPlan } from '../plan.ts';
import { writeSetting, type Ticked } from '../settings/write-setting.ts';
import { flatten, type Lines } from '../text.ts';
import { gitoliteHook } from './gitolite.ts';
import { DASH_GUARD, ESCAPED_TITLE, UNKNOWN_PATH_IS_404 } from './patches.ts';

export interface Paragraph {
  /** The choice or the ticked setting that it comes from. */
  field: string;
  lines: string[];
}

/** By the id of the setting, so that ticking that setting takes its place. */
type Statements = Record<string, Lines>;

export const MARKER = 'git-daemon-export-ok';

const feature = (name: string, list: string): Statements => ({
  [`feature:${name}`]: `$feature{'${name}'}{'default'} = [${list}];`,
});

export function configParagraphs(plan: Plan, ticked: Ticked[]): Paragraph[] {
  const typed = new Map(ticked.map(({ field, text }) => [field.setting.id, text]));
  // gitweb ignores the list when the older variable is set.
  if (typed.has('$stylesheet')) typed.set('@stylesheets', '');
  const part = (field: string, ...lines: Lines[]): Paragraph => ({ field, lines: flatten(lines) });
  const group = (field: string, comment: string, statements: Statements | false): Paragraph => {
    const lines = flatten(
      Object.entries(statements || {}).map(([id, code]) => !typed.has(id) && code),
    );
    return part(field, lines.length > 0 && [`# ${comment}`, lines]);
  };
  const { access, extras, name, root } = plan;
  const hasServer = plan.server !== 'none';
  const hasCleanUrls = extras.has('clean-urls') || typed.get('feature:pathinfo') === '1';
  const shortens = ['$projects_list', '$project_maxdepth'].find((id) => typed.has(id));

  const body = [
    group('root', 'The folder that holds the repositories.', {
      $projectroot: `our $projectroot = ${quote(root)};`,
    }),
    group('name', 'The name in the titles of pages and feeds.', {
      $site_name: name !== '' && `our $site_name = ${quote(name)};`,
    }),
    group(
      'url',
      'Where visitors find the site. gitweb cannot work it out once the server hides the script.',
      hasServer && urls(plan, hasCleanUrls),
    ),
    group('access', 'Show only the repositories that hold this file.', {
      $export_ok: access === 'marked' && `our $export_ok = '${MARKER}';`,
    }),
    group('with', 'Write links as paths.', extras.has('clean-urls') && feature('pathinfo', '1')),
    group('with', 'Show the URL to clone from.', {
      '@git_base_url_list':
        hasServer &&
        extras.has('clone') &&
        `our @git_base_url_list = (${quote(plan.url.href.slice(0, -1))});`,
    }),
    group(
      'with',
      'Colour source files, with the program highlight.',
      extras.has('highlight') && feature('highlight', '1'),
    ),
    group(
      'with',
      'Each of these reads a whole tree or history for one request.',
      extras.has('crawlers') && {
        ...feature('grep', '0'),
        ...feature('pickaxe', '0'),
        ...feature('snapshot', ''),
      },
    ),
    group('with', 'Answer 503 above this load. About twice the number of processors is right.', {
      $maxload: extras.has('crawlers') && 'our $maxload = 16;',
    }),
    group('server', 'Committed HTML must not run as a page of this site. This hides README.html.', {
      $prevent_xss: 'our $prevent_xss = 1;',
    }),
    group(
      'server',
      "The web server's Content Security Policy stops the script that converts dates.",
      hasServer && feature('javascript-timezone', ''),
    ),
    ...ticked.map((setting) => part(setting.field.setting.id, writeSetting(setting))),
    group(shortens ?? 'root', 'Without this, a repository that is not on the list still opens.', {
      $strict_export: shortens !== undefined && 'our $strict_export = 1;',
    }),
    part('with', hasServer && extras.has('theme') && theme(plan)),
    part('access', access === 'gitolite' && gitoliteHook(plan)),
    part('name', /[&<>]/.test(typed.get('$site_name') ?? name) && ESCAPED_TITLE),
    part('url', hasServer && UNKNOWN_PATH_IS_404),
    part('server', DASH_GUARD),
  ].filter(({ lines }) => lines.length > 0);

  const isAscii = body.every(({ lines }) => !/\P{ASCII}/u.test(withoutComments(lines)));
  const header = '# Settings for gitweb, in Perl. See gitweb.conf(5).';
  return [part('server', header, !isAscii && 'use utf8;'), ...body];
}

const withoutComments = (lines: string[]): string =>
  lines.filter((line) => !line.startsWith('#')).join('\n');

function urls({ url: { href, base } }: ServerPlan, hasCleanUrls: boolean): Statements {
  return {
    $my_url: `our $my_url = ${quote(href)};`,
    $base_url: `our $base_url = ${quote(href)};`,
    // The search form adds a slash of its own, and a browser takes //hello.git for a host.
    $my_uri: `our $my_uri = ${quote(hasCleanUrls && base === '/' ? '' : base)};`,
    $home_link: `our $home_link = ${quote(base)};`,
    '@stylesheets': `our @stylesheets = (${quote(`${base}static/gitweb.css`)});`,
    $javascript: `our $javascript = ${quote(`${base}static/gitweb.js`)};`,
    $logo: `our $logo = ${quote(`${base}static/git-logo.png`)};`,
    $favicon: `our $favicon = ${quote(`${base}static/git-favicon.png`)};`,
  };
}

function theme({ url }: ServerPlan): string[] {
  return [
    '# The theme goes after the stock stylesheet. Without the second line, a phone shrinks the page.',
    `push @stylesheets, ${quote(`${url.base}static/theme.css`)};`,
    `$site_html_head_string .= '<meta name="viewport" content="width=device-width, initial-scale=1"/>';`,
  ];
}
