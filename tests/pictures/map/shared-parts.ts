// The parts that several of gitweb's pages have.
import { EDITOR, feature, file, key, perl, switches, type Part } from './part.ts';

const STYLES = 'link[rel=stylesheet], style';
const SEARCH = '/editor.git?a=search;s=main;st=';

/** The tab and the address bar are the browser's. frame.ts draws them. */
const TAB: Part[] = [
  {
    slug: 'icon',
    label: 'Icon in the tab',
    at: '#frame-icon',
    settings: { $favicon: { config: '$favicon = "/other.png";', seenIn: 'link[rel~=icon]' } },
  },
  {
    slug: 'title',
    label: 'Title in the tab',
    at: '#frame-title',
    settings: { $site_name: { config: '$site_name = "Other";', seenIn: 'title' } },
  },
];

const HEADER: Part[] = [
  {
    slug: 'banner',
    label: 'Banner',
    at: 'body > div:first-child',
    settings: { $site_header: perl('$site_header = "";') },
  },
  {
    slug: 'colours',
    label: 'Colours and fonts',
    at: '.page_header',
    settings: {
      '@stylesheets': { config: 'push @stylesheets, "/other.css";', seenIn: STYLES },
      $stylesheet: { config: '$stylesheet = "/other.css";', seenIn: STYLES },
      $site_html_head_string: {
        config: '$site_html_head_string = "<style>div.page_header { color: red }</style>";',
        seenIn: STYLES,
      },
    },
  },
  {
    slug: 'breadcrumbs',
    label: 'Links before the home link',
    at: '.page_header > a:nth-of-type(2)',
    settings: { '@extra_breadcrumbs': perl('@extra_breadcrumbs = (["Other", "/"]);') },
  },
  {
    slug: 'home-link',
    label: 'Home link',
    at: '.page_header > a:nth-of-type(3)',
    settings: {
      $home_link_str: perl('$home_link_str = "Other";'),
      $home_link: perl('$home_link = "/other/";'),
    },
  },
  {
    slug: 'logo',
    label: 'Logo',
    at: 'img.logo',
    settings: {
      $logo: perl('$logo = "/images/logo.svg";'),
      $logo_url: { config: '$logo_url = "/other/";', seenIn: 'a:has(img.logo)' },
      $logo_label: { config: '$logo_label = "Other";', seenIn: 'a:has(img.logo)' },
    },
  },
];

export const TOP = [...TAB, ...HEADER];

export const BOTTOM: Part[] = [
  {
    slug: 'timing',
    label: 'Time taken',
    at: '#generating_info',
    textOnly: true,
    settings: { 'feature:timed': feature('timed', '0') },
  },
  {
    slug: 'footer',
    label: 'Footer',
    at: 'body > p',
    textOnly: true,
    settings: { $site_footer: perl('$site_footer = "";') },
  },
];

export const DESCRIPTION = {
  'file:description': file(`${EDITOR}/description`, 'Other\n'),
  'repo:gitweb.description': {
    given: { ...file(`${EDITOR}/description`, null), ...key('description', 'First') },
    ...key('description', 'Other'),
  },
};

export const OWNER = {
  'repo:gitweb.owner': key('owner', 'Other'),
  $omit_owner: perl('$omit_owner = 1;'),
  'file:projects.list': {
    given: { config: '$projects_list = "/srv/list";', files: { '/srv/list': 'editor.git\n' } },
    ...file('/srv/list', 'editor.git Other\n'),
  },
  'file:config': file(`${EDITOR}/config`, '[core]\nbare = true\n[gitweb]\nowner = Other\n'),
};

export const LABELS = {
  'feature:ctags': feature('ctags', '0'),
  'repo:gitweb.ctag': key('ctag', 'other'),
  'file:ctags': file(`${EDITOR}/ctags`, 'other\n'),
};

export const PROJECT_TOP: Part[] = [
  ...TAB,
  {
    slug: 'address',
    label: 'URL',
    at: '#frame-address',
    settings: {
      'feature:pathinfo': { ...feature('pathinfo', '0'), seenIn: '.page_nav a' },
      $my_uri: { config: '$my_uri = "/git/";', seenIn: '.page_nav a' },
      $base_url: { config: '$base_url = "/git/";', seenIn: 'base' },
      $strict_export: {
        given: { config: '$projects_list = "/srv/list";', files: { '/srv/list': 'website.git\n' } },
        config: '$strict_export = 1;',
        seenIn: '.page_header',
      },
    },
  },
  ...HEADER,
  {
    slug: 'own-links',
    label: 'Links of your own',
    at: '.page_nav a[href*="bugs.example.org"]',
    settings: { 'feature:actions': feature('actions', '') },
  },
  {
    slug: 'search',
    label: 'Search box',
    at: 'div.search',
    settings: {
      'feature:search': feature('search', '0'),
      ...switches('grep', 'grep', { leadsTo: `${SEARCH}grep` }),
      ...switches('pickaxe', 'pickaxe', { leadsTo: `${SEARCH}pickaxe` }),
    },
  },
];

export const description = (at: string): Part => ({
  slug: 'description',
  label: 'Description',
  at,
  textOnly: true,
  settings: DESCRIPTION,
});

export const FEEDS: Part = {
  slug: 'feeds',
  label: 'What the feeds say',
  at: '.page_footer a:is([href*="opml"], [href*="rss"], [href*="atom"])',
  settings: {
    $my_url: { config: '$my_url = "https://example.org/git";', leadsTo: '?a=opml' },
    $site_name: { config: '$site_name = "Other";', leadsTo: '?a=opml' },
    $version: { config: '$version = "other";', leadsTo: '/editor.git/rss' },
  },
};

export const PROJECT_BOTTOM: Part[] = [
  { ...description('.page_footer_text'), slug: 'footer-text', label: 'Description in the footer' },
  FEEDS,
  ...BOTTOM,
];

export const avatars = (at: string, each = false): Part => ({
  slug: 'avatars',
  label: 'Pictures of authors',
  at,
  each,
  settings: {
    'feature:avatar': feature('avatar', "''"),
    '%avatar_size': perl('%avatar_size = (default => 24, double => 48);'),
    'repo:gitweb.avatar': key('avatar', 'picon'),
  },
});

export const snapshots = (within: string): Part => ({
  slug: 'snapshots',
  label: 'Snapshot links',
  at: `${within} a[href*="/snapshot/"]`,
  settings: {
    'feature:snapshot': feature('snapshot', "'tbz2'"),
    '%known_snapshot_formats': perl("$known_snapshot_formats{'zip'}{'disabled'} = 1;"),
    '%known_snapshot_format_aliases': perl("$known_snapshot_format_aliases{'zip'} = 'tbz2';"),
    'repo:gitweb.snapshot': key('snapshot', 'none'),
  },
});

export const DATES: Part = {
  slug: 'dates',
  label: 'Time zone of dates',
  at: '.datetime',
  each: true,
  settings: {
    'feature:javascript-timezone': {
      config: "$feature{'javascript-timezone'}{'default'}[0] = '+0900';",
      seenIn: 'script',
    },
    $javascript: { config: '$javascript = "/other.js";', seenIn: 'script' },
  },
};

export const PATCHES: Part = {
  slug: 'patches',
  label: 'Patch link',
  at: '.page_nav a[href*="/patch"]',
  settings: {
    'feature:patches': feature('patches', '0'),
    'repo:gitweb.patches': key('patches', '0'),
  },
};
