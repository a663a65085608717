// The pages that are programs or tables, as the home page and search describe them.
import { PAGES } from '../urls/routes.ts';
import { undisplaced } from './later-pages.ts';
import { MAP_SUMMARY, MAP_TITLE } from './map.ts';
import type { Site } from './model.ts';

export interface ToolPage {
  title: string;
  summary: string;
  path: string;
  keywords: string[];
}

export const TOOL_PAGES: ToolPage[] = [
  {
    title: MAP_TITLE,
    summary: MAP_SUMMARY,
    path: PAGES.map,
    keywords: [
      'screenshots of gitweb’s pages',
      'visual index',
      'tour of the summary, log and tree pages',
      'which setting is behind a part of the page',
    ],
  },
  {
    title: 'Check a file',
    summary: 'Paste your gitweb.conf to see what each line does and what is wrong with it.',
    path: PAGES.check,
    keywords: [
      'checker',
      'validate my configuration',
      'lint',
      'explain my config file',
      'find mistakes',
      'test for syntax errors',
    ],
  },
  {
    title: 'Build a server',
    summary:
      'Make a few choices, and get gitweb.conf with the files for Apache, nginx, lighttpd, Caddy or a container.',
    path: PAGES.configure,
    keywords: [
      'generate a configuration file',
      'config generator',
      'builder',
      'template',
      'Dockerfile',
      'set up a public mirror or a private server for a team',
    ],
  },
  {
    title: 'All settings',
    summary: 'Every setting with its default, in one table to filter and sort.',
    path: PAGES.settings,
    keywords: [
      'list of all variables',
      'all options',
      'table of defaults',
      'features that a repository may override',
    ],
  },
  {
    title: 'Error messages',
    summary: 'Look up a message from a page or a log, to find its cause and the fix.',
    path: PAGES.errors,
    keywords: ['list of all errors', 'status codes'],
  },
  {
    title: 'Git versions',
    summary: 'See which settings your Git lacks, and what changes when you upgrade.',
    path: PAGES.versions,
    keywords: [
      'changelog',
      'what is new or changed in a gitweb version',
      'releases',
      'which Git version added a setting',
      'compatibility',
      'upgrade',
      'what breaks in an upgrade',
      'security fixes in newer releases',
    ],
  },
  {
    title: 'Manpage errata',
    summary: 'Where Git’s manpages say one thing and gitweb does another.',
    path: PAGES.differences,
    keywords: ['differences', 'mistakes in the manpage', 'official documentation is wrong'],
  },
];

export function toolPages(site: Site): ToolPage[] {
  return undisplaced(site, TOOL_PAGES);
}
