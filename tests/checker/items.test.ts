// Accounts for every item under "What goes wrong": it has a finding, or a file's text cannot show it.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSettings } from '../../src/reference/read-settings.ts';
import { settingPath } from '../../src/urls/routes.ts';
import { built } from '../support/builder.ts';
import { checked } from '../support/checker.ts';
import { readPitfalls } from '../support/pitfalls.ts';
import { TRAPS } from '../support/traps.ts';

/** Items whose findings depend on the release, and are proven in proof/checker/mistakes.test.ts. */
const BY_RELEASE = {
  'feature:email-privacy#nothing-changes-on-an-old-server': [
    `$feature{'email-privacy'}{default} = [1];`,
    '2.30',
  ],
  'file:gitweb.conf#no-such-file-or-directory-though-the-file': [
    `$logo = 'a.png' if -e '/a.png';`,
    '2.44',
  ],
} as const;

/** Items that tell again of a mistake whose finding links to the second. */
// prettier-ignore
const SAME_AS: Record<string, string> = {
  '$default_projects_order#age-or-owner-does-not-sort': '$omit_age_column#the-list-is-in-no-useful-order',
  '$javascript#incremental-blame-never-fills-in': '$javascript#dates-stay-in-utc-and-the-browsers-console',
  '$my_uri#the-projects-link-or-the-links-in-feeds': '$home_link#every-link-follows-your-my_uri-except-this-one',
  '$my_url#links-in-pages-or-the-pages-base-still': '$base_url#project-pages-lose-their-styles-behind-an-https',
  '$per_request_config#base_url-my_url-my_uri-or-home_link-holds-for-the': '$my_uri#under-fastcgi-the-value-lasts-for-one-request',
  '$stylesheet#a-file-added-to-stylesheets-never-loads': '@stylesheets#the-list-is-ignored',
  'file:projects.list#a-repository-that-is-not-listed-still-opens': '$projects_list#an-unlisted-repository-still-opens',
  'file:gitweb.conf#every-page-says-500-internal-server-error': '/errors/configuration-syntax/#a-semicolon-is-missing',
  'file:gitweb-common.conf#every-site-fails-at-once': '/errors/configuration-syntax/#a-semicolon-is-missing',
  'repo:gitweb.grep#403-search-is-disabled-although-the-key-is': 'feature:search#403-search-is-disabled-in-a-repository-that',
  'repo:gitweb.pickaxe#403-search-is-disabled-although-the-key-is': 'feature:search#403-search-is-disabled-in-a-repository-that',
  'file:indextext.html#nothing-appears': '$home_text#nothing-appears-and-nothing-is-logged',
  'guide:clean-urls#the-search-form-leads-to-another-host': '$my_uri#a-search-leads-to-another-host',
  'guide:hiding-repositories#a-repository-shows-again-after-you-add-a': '/guides/hiding-repositories/#combine-several-hooks',
  'guide:clone-urls#the-url-loses-its-host': '@git_base_url_list#git-example-org-comes-out-as-git-org',
  'guide:clone-urls#the-short-ssh-form-points-at-the-wrong': '@git_base_url_list#git-example-org-gives-git-example-org-website',
  'guide:fastcgi#a-stylesheet-or-clone-url-appears-more-often': '$per_request_config#a-stylesheet-or-breadcrumb-is-repeated-once-more',
  'guide:gitolite#gitolite-admin-git-opens-by-its-url': '$projects_list#an-unlisted-repository-still-opens',
  'guide:hiding-repositories#a-hidden-repository-opens-by-its-url': '$projects_list#an-unlisted-repository-still-opens',
  'guide:snapshots#403-snapshot-format-not-allowed': 'feature:snapshot#txz-is-listed-but-has-no-link',
  'guide:snapshots#403-snapshots-not-allowed': 'feature:snapshot#403-snapshots-not-allowed-although-the-list-is',
  'guide:syntax-highlighting#the-built-in-languages-lost-their-colour': '%highlight_ext#c-and-the-other-built-in-languages-lose',
  'guide:theme#the-stock-layout-is-gone': '@stylesheets#only-your-own-rules-apply',
  'guide:theme#the-new-stylesheet-is-never-linked': '@stylesheets#the-list-is-ignored',
  'guide:theme#no-header-appears': '$site_header#nothing-appears-and-nothing-is-logged',
};

/**
 * The other items of variables and features, by why the file cannot show them. Those of the other
 * pages concern a repository, the build, the environment or the web server.
 */
const NOT_IN_THE_TEXT = {
  'It depends on a repository, another file or an installed program': `
    $default_text_plain_charset#txt-files-are-right-but-md-or-c
    $export_ok#404-no-projects-found-as-soon-as-it $export_ok#committing-the-file-changes-nothing
    $fallback_encoding#a-file-downloads-where-it-should-show %feature#a-repositorys-key-is-ignored
    %highlight_basename#the-file-shows-as-empty-with-reading-blob
    %highlight_ext#files-of-one-kind-show-as-empty-with
    $home_text#the-text-is-missing-on-a-new-server $home_text#only-the-front-page-shows-an-xml-error
    $javascript#the-browser-reports-a-syntax-error-in-gitweb $logo#the-image-is-squashed-or-stretched
    $maxload#503-the-load-average-on-the-server-is
    $mimetypes_file#one-line-has-no-effect $mimetypes_file#makefile-cannot-be-given-a-type
    $omit_age_column#broken-repositories-appear-in-the-list
    $prevent_xss#raw-source-files-download-with-an-odd-type
    $project_maxdepth#repositories-with-a-working-tree-vanish
    $projects_list#the-owner-stops-at-the-first-name $projects_list#an-owner-saved-from-the-txt-link-comes
    $projects_list#the-log-says-use-of-uninitialized-value-pr
    $projects_list_group_categories#the-list-looks-the-same
    $projects_list_group_categories#headings-are-in-an-odd-order-or-appear
    $site_footer#the-browser-reports-entity-copy-not-defined $site_header#the-browser-shows-an-xml-error
    $site_header#the-log-says-readline-on-closed-filehandle
    $strict_export#a-listed-project-whose-name-is-not-ascii
    feature:blame#403-blame-view-not-allowed feature:blame#some-text-files-have-no-blame-link-on
    feature:ctags#the-cloud-is-a-plain-list-with-commas feature:ctags#the-commonest-labels-are-missing
    feature:ctags#nothing-appears feature:forks#unrelated-repositories-vanish-from-the-front-page
    feature:forks#404-no-forks-found feature:grep#results-are-full-of-codes-such-as-e
    feature:highlight#every-file-shows-as-empty-with-reading-blob feature:highlight#some-languages-stay-plain
    feature:pathinfo#links-break-on-the-pages-of-a-name
    feature:remote_heads#a-password-is-on-the-summary-page feature:remote_heads#404-no-remotes-found
    feature:show-sizes#a-repositorys-gitweb-show-sizes-has-no-effect
    feature:snapshot#the-download-is-an-empty-file feature:snapshot#a-download-holds-files-marked-export-ignore`,
  'It depends on the web server': `
    $export_auth_hook#visitors-get-a-404-where-you-expected-a
    $my_uri#the-first-page-loads-but-every-link-gives $my_url#an-atom-feeds-rel-self-link-still-has
    $site_name#the-title-is-untitled-git feature:pathinfo#every-link-shows-the-project-list
    feature:pathinfo#styles-and-the-logo-vanish-inside-a-repository`,
  'It depends on what a visitor asks for': `
    %known_snapshot_format_aliases#sf-gzip-in-a-url-gives-400-unknown
    feature:ctags#by_tag-lists-every-project feature:grep#text-that-is-there-is-not-found
    feature:grep#a-search-for-verbose-finds-nothing feature:javascript-timezone#you-see-no-change-but-others-do
    feature:pickaxe#a-change-on-another-branch-is-not-found feature:search#a-commits-id-finds-nothing
    feature:search#a-commit-on-another-branch-is-not-found feature:search#a-pattern-with-d-finds-nothing
    feature:snapshot#403-unsupported-snapshot-format`,
  'It comes with a correct use of the setting, so a finding would be a false alarm': `
    $export_ok#visitors-can-tell-that-a-hidden-repository-exists
    $fallback_encoding#the-raw-view-is-still-garbled $logo_label#the-images-alternative-text-is-still-git
    $omit_owner#the-name-is-still-public $per_request_config#edits-have-no-effect
    $prevent_xss#the-readme-has-gone-from-every-summary-page
    $prevent_xss#html-documentation-behind-a-raw-link-shows-as feature:actions#h-and-b-are-empty
    feature:email-privacy#a-commit-applied-from-the-raw-diff-has
    feature:grep#the-menu-still-offers-grep-after-you-turn feature:javascript-actions#links-to-other-sites-end-in-js-1
    feature:patches#403-patch-view-not-allowed feature:patches#logs-have-no-patches-link
    feature:pickaxe#the-menu-still-offers-pickaxe-after-you-turn
    feature:search#the-front-page-still-has-a-search-box feature:timed#pages-feel-slower-than-the-figure`,
};

const pages = readPitfalls();
const items = pages.flatMap(({ tokens }) => tokens);
const paths = new Map(readSettings().map((setting) => [setting.id, settingPath(setting)]));
const urlOf = (token: string) => encodeURI(token.replace(/^[^#]*/, (id) => paths.get(id) ?? id));
const linked = items.filter((token) => urlOf(token) in TRAPS || token in BY_RELEASE);
const unseen = Object.values(NOT_IN_THE_TEXT).flatMap((tokens) => tokens.trim().split(/\s+/));
const ofSettings = pages
  .filter(({ collection }) => collection === 'variables' || collection === 'features')
  .flatMap(({ tokens }) => tokens);

it('each item of a variable or a feature has a finding or a reason, and not both', () => {
  const accounted = [...linked, ...Object.keys(SAME_AS), ...unseen];
  expect(accounted.filter((token) => !items.includes(token))).toEqual([]);
  expect(accounted.filter((token) => ofSettings.includes(token)).sort()).toEqual(ofSettings.sort());
});

it('an item that repeats another leads to a proven finding', () => {
  expect(Object.values(SAME_AS).filter((token) => !(urlOf(token) in TRAPS))).toEqual([]);
});

it.each(Object.entries(BY_RELEASE))('%s', (token, [text, git]) => {
  const { problems, notes } = checked(text, git);
  expect([...problems, ...notes]).toMatchObject([{ url: urlOf(token) }]);
});

it.each(Object.entries(TRAPS))('a finding links to %s', (url, traps) => {
  for (const [level, wrong] of traps) {
    expect(checked(wrong)[`${level}s`]).toContainEqual(expect.objectContaining({ url }));
  }
});

// A field of Perl takes any text, so it can hold whatever the other fields can.
it.each(Object.entries(TRAPS))('the builder never writes %s', (url, traps) => {
  for (const [, wrong] of traps) {
    const { files, refusals } = built({ server: 'none' }, { '%known_snapshot_formats': wrong });
    if (refusals.length > 0) continue;
    // The rest of the builder's file has put it right, as `use utf8` does.
    const { problems, notes } = checked(files[0]!.text);
    expect(
      [...problems, ...notes].map((found) => found.url),
      wrong,
    ).not.toContain(url);
  }
});

it('the manual gives these counts', () => {
  const manual = readFileSync(new URL('../../docs/checker.md', import.meta.url), 'utf8');
  const rows = manual.matchAll(/^\| (?:A finding links|It \w+) .*\| +(\d+) \|$/gm);
  const own = (tokens: string[]) => tokens.filter((token) => ofSettings.includes(token)).length;
  const found = [...linked, ...Object.keys(SAME_AS)];
  expect([...rows].map(([, count]) => Number(count))).toEqual([
    own(linked),
    own(Object.keys(SAME_AS)),
    ...Object.values(NOT_IN_THE_TEXT).map((tokens) => tokens.trim().split(/\s+/).length),
  ]);
  expect(manual.match(/\d+(?= items| of them)/g)?.map(Number)).toEqual([
    ofSettings.length,
    own(found),
    found.length - own(found),
  ]);
});
