// Which item under "What goes wrong" explains each finding. tests/checker/items.test.ts accounts
// for every item of the site.
import type { Kind } from './report.ts';

/** A way in which a setting goes wrong. A finding that names none has its kind for one. */
export type Trap =
  | Kind
  | 'accents'
  | 'alias-disabled'
  | 'alias-dropped'
  | 'bad-name'
  | 'compressor'
  | 'disabled'
  | 'empty'
  | 'encoded'
  | 'exact-path'
  | 'flat'
  | 'key'
  | 'last-slash'
  | 'no-default'
  | 'no-scheme'
  | 'not-a-switch'
  | 'off-by-default'
  | 'options'
  | 'output-form'
  | 'prefix'
  | 'prints'
  | 'project-name'
  | 'relative'
  | 'repeats'
  | 'replaced'
  | 'repository'
  | 'search-off'
  | 'semicolon'
  | 'short'
  | 'short-ssh'
  | 'square'
  | 'subdirectory'
  | 'tilde'
  | 'true-text'
  | 'typographic'
  | 'unclosed'
  | 'undeclared'
  | 'undef'
  | 'zero';

/** An anchor in the setting's own entry, or `COLLECTION/SLUG#anchor` for another page. */
type Items = Partial<Record<Trap, string>>;

const ONE_REQUEST = 'under-fastcgi-the-value-lasts-for-one-request';
const SILENT = 'nothing-appears-and-nothing-is-logged';
const SEARCH_OFF = '403-search-is-disabled-although-this-is-on';
const NO_OVERRIDE = 'features/search#403-search-is-disabled-in-a-repository-that';
const OPTIONS = 'the-same-happens-after-you-add-options';
const UNDEF_BREAKS = 'every-page-is-an-xml-error-after-setting';
const XML_ERROR = 'the-browser-shows-an-xml-error';
const GARBLED = 'accented-letters-are-garbled';

/** By the setting's id. `%feature` stands in for each feature. */
export const ITEMS: Record<string, Items> = {
  $GIT: { 'bad-value': 'the-front-page-says-no-such-projects-found', options: OPTIONS },
  '%avatar_size': {
    'needs-setting': 'there-are-no-pictures',
    replaced: 'the-small-pictures-have-no-width-and-the',
  },
  $base_url: {
    'needs-setting': 'project-pages-lose-their-styles-behind-an-https',
    'last-slash': 'the-browser-looks-one-directory-too-high',
    fastcgi: ONE_REQUEST,
  },
  $default_blob_plain_mimetype: { 'needs-setting': 'raw-files-keep-their-type' },
  $default_projects_order: { 'bad-value': 'the-list-is-in-no-order' },
  '@diff_opts': {
    empty: 'a-renamed-file-shows-as-one-deleted-and',
    options: 'commits-answer-404-reading-git-diff-tree-failed',
    'output-form': 'a-commits-page-lists-no-files-and-the',
  },
  $export_auth_hook: {
    'bad-value': 'cant-use-string-as-a-subroutine-ref',
    'project-name': 'a-comparison-with-the-projects-name-never-matches',
    'exact-path': 'a-refused-repository-is-served-as-secret-git',
    replaced: 'guides/hiding-repositories#combine-several-hooks',
  },
  $export_ok: { 'not-a-switch': 'everything-vanishes-with-export_ok-1' },
  '@extra_breadcrumbs': {
    flat: 'every-page-stops-after-the-logo',
    square: 'the-links-lead-to-array-0x',
    markup: XML_ERROR,
    accents: GARBLED,
  },
  $fallback_encoding: { 'bad-value': 'some-pages-break-off-with-unknown-encoding' },
  $favicon: { 'bad-value': 'the-tab-has-no-icon', empty: 'does-not-remove-the-link' },
  '%feature': {
    'feature-not-list': 'cant-use-string-1-as-an-array-ref',
    'no-default': 'not-a-hash-reference',
    'unknown-feature': 'nothing-changes-and-nothing-is-logged',
    square: 'a-repositorys-key-applies-although-you-wrote-0',
    'not-overridable': 'the-log-says-feature-blame-is-not-overridable',
    replaced: 'search-and-snapshots-have-disappeared',
  },
  '@git_base_url_list': {
    'array-in-string': 'git-example-org-comes-out-as-git-org',
    'last-slash': 'the-url-has-two-slashes',
    'short-ssh': 'git-example-org-gives-git-example-org-website',
    square: 'the-page-shows-array-0x',
  },
  '%highlight_basename': {
    key: 'a-key-never-matches',
    'needs-setting': 'variables/highlight_ext#a-new-key-has-no-effect',
  },
  $highlight_bin: {
    'bad-value': 'every-file-shows-as-empty-with-reading-blob',
    options: OPTIONS,
    'needs-setting': 'nothing-is-coloured',
  },
  '%highlight_ext': {
    replaced: 'c-and-the-other-built-in-languages-lose',
    key: 'a-new-key-has-no-effect',
    'needs-setting': 'a-new-key-has-no-effect',
  },
  $home_link: {
    'needs-setting': 'every-link-follows-your-my_uri-except-this-one',
    fastcgi: ONE_REQUEST,
    encoded: 'a-link-with-or-in-it-leads-nowhere',
    undef: 'errors/xml-parsing-error',
  },
  $home_link_str: { markup: `${XML_ERROR}-in-place`, accents: 'café-comes-out-as-cafã' },
  $home_text: { 'bad-value': SILENT },
  $javascript: {
    'bad-value': 'dates-stay-in-utc-and-the-browsers-console',
    undef: 'undef-does-not-remove-the-script-element',
    empty: 'undef-does-not-remove-the-script-element',
  },
  '%known_snapshot_formats': {
    compressor: 'the-download-is-empty-with-status-200',
    'bad-name': '400-invalid-snapshot-format-parameter',
  },
  $logo: {
    'bad-value': 'a-broken-image-or-the-word-git-shows',
    empty: 'does-not-remove-the-logo',
  },
  $logo_label: { accents: GARBLED, undef: UNDEF_BREAKS },
  $logo_url: {
    'no-scheme': 'the-link-leads-to-a-missing-page-on',
    empty: 'the-logo-is-still-a-link-after-setting',
    undef: UNDEF_BREAKS,
    'needs-setting': 'the-tooltip-still-says-git-homepage',
  },
  $maxload: {
    zero: 'nearly-every-request-fails-with-0',
    'bad-value': 'errors/load-too-high#the-limit-is-too-low',
  },
  $mimetypes_file: { 'bad-value': 'nothing-changes-and-nothing-is-logged' },
  $my_uri: { fastcgi: ONE_REQUEST, 'last-slash': 'a-search-leads-to-another-host' },
  $my_url: { fastcgi: ONE_REQUEST },
  $omit_age_column: { 'needs-setting': 'the-list-is-in-no-useful-order' },
  $omit_owner: { 'needs-setting': 'the-error-log-fills-with-use-of-uninitialized' },
  $prevent_xss: { 'still-open': 'raw-html-still-runs-when-it-is-on' },
  $project_list_default_category: {
    'needs-setting': 'no-heading-appears',
    'unknown-setting': 'no-heading-appears',
  },
  $project_maxdepth: {
    zero: '404-no-projects-found-with-0',
    'still-open': 'a-deeper-repository-still-opens-by-its-url',
  },
  $projectroot: {
    'bad-value': '404-no-projects-found',
    repository: 'no-project-is-listed-although-the-path-names',
    relative: 'the-list-is-empty-but-projects-open-by',
    tilde: 'git-is-not-found',
    accents: 'projects-are-listed-but-each-answers-404',
    fastcgi: 'variables/per_request_config#the-subroutine-changes-projectroot-but-the-list-is',
  },
  $projects_list: {
    'still-open': 'an-unlisted-repository-still-opens',
    'bad-value': '404-no-projects-found',
    subdirectory: 'naming-a-subdirectory-of-the-root-lists-nothing',
  },
  $projects_list_description_width: {
    zero: '0-cuts-descriptions-to-five-letters',
    'bad-value': 'the-column-is-empty',
  },
  $site_footer: { 'bad-value': SILENT },
  $site_header: { 'bad-value': SILENT },
  $site_html_head_string: {
    markup: `${XML_ERROR}-though-the`,
    'array-in-string': 'part-of-the-snippet-is-missing',
    'undefined-variable': 'part-of-the-snippet-is-missing',
  },
  $site_name: {
    empty: 'the-title-is-empty',
    undef: 'the-title-is-empty',
    markup: `${XML_ERROR}-in-place`,
    accents: 'accented-letters-are-right-in-the-tab-but',
  },
  $strict_export: {
    'needs-setting': 'nothing-is-hidden',
    'true-text': 'false-and-no-turn-it-on',
  },
  $stylesheet: { empty: 'all-styling-is-gone-after-setting-it-to' },
  '@stylesheets': {
    'bad-value': 'the-pages-have-no-styling-at-all',
    replaced: 'only-your-own-rules-apply',
    'no-effect': 'the-list-is-ignored',
    square: 'the-page-asks-for-array-0x',
    encoded: 'a-url-with-or-a-space-is-not',
    markup: XML_ERROR,
  },
  $version: {
    'needs-setting': 'a-version-still-shows-after-you-empty-this',
    repeats: 'the-suffix-repeats-under-fastcgi',
    markup: 'feeds-are-no-longer-valid-xml',
  },
  'feature:actions': {
    'bad-value': 'the-link-does-not-appear',
    encoded: 'an-encoded-url-is-garbled',
  },
  'feature:avatar': {
    'bad-value': 'no-pictures-and-no-error',
    'needs-setting': 'everybody-has-the-same-picture',
    empty: 'use-of-uninitialized-value-git_avatar-fills-the-error',
  },
  'feature:blame': { 'feature-not-list': 'cant-use-string-1-as-an-array-ref' },
  'feature:email-privacy': {
    'not-overridable': 'a-repository-cannot-turn-it-on-or-off',
    'too-new': 'nothing-changes-on-an-old-server',
  },
  'feature:extra-branch-refs': {
    prefix: 'nothing-new-is-listed',
    'bad-name': '500-invalid-ref-wip-in-extra-branch-refs',
  },
  'feature:grep': {
    'needs-setting': SEARCH_OFF,
    'search-off': NO_OVERRIDE,
  },
  'feature:javascript-actions': { 'needs-setting': 'nothing-changes-but-the-urls' },
  'feature:javascript-timezone': {
    short: 'dates-stay-in-utc-and-cannot-be-clicked',
    'bad-name': 'a-name-such-as-europe-berlin-does-not',
  },
  'feature:patches': {
    'not-a-switch': 'a-series-does-not-apply-because-its-first',
    'needs-setting': 'the-patch-links-are-gone',
  },
  'feature:pickaxe': { 'needs-setting': SEARCH_OFF, 'search-off': NO_OVERRIDE },
  'feature:remote_heads': { 'unknown-feature': '403-remote-heads-view-is-disabled' },
  'feature:search': { 'not-overridable': 'feature-search-is-not-overridable-fills-the-error' },
  'feature:show-sizes': { 'unknown-feature': 'the-column-stays' },
  'feature:snapshot': {
    'bad-name': '403-snapshots-not-allowed-although-the-list-is',
    'not-a-switch': '403-snapshots-not-allowed-although-the-list-is',
    'off-by-default': 'txz-is-listed-but-has-no-link',
    disabled: 'variables/known_snapshot_formats#a-format-has-no-link-and-its-url',
    'alias-dropped': 'variables/known_snapshot_format_aliases#gz-or-bz2-gives-no-link',
    'alias-disabled': 'variables/known_snapshot_format_aliases#xz-gives-no-link',
  },
};

const SYNTAX = 'errors/configuration-syntax';

/** For traps that the setting's entry does not list, or that concern no setting. */
export const GENERAL_ITEMS: Items = {
  syntax: SYNTAX,
  semicolon: `${SYNTAX}#a-semicolon-is-missing`,
  unclosed: `${SYNTAX}#a-quote-or-bracket-is-not-closed`,
  typographic: `${SYNTAX}#the-quotes-are-typographic`,
  undeclared: `${SYNTAX}#a-name-is-not-declared`,
  include: 'errors/configuration-not-loaded',
  'file-test': 'files/gitweb-conf#no-such-file-or-directory-though-the-file',
  prints: 'errors/end-of-script-output#the-configuration-prints-something',
  encoding: 'guides/troubleshooting#garbled-characters',
  accents: 'guides/troubleshooting#garbled-characters',
  markup: 'errors/xml-parsing-error',
  repeats: 'variables/per_request_config#a-stylesheet-or-breadcrumb-is-repeated-once-more',
  'no-guard': 'guides/security#refuse-values-that-start-with-a-dash',
};
