// The site's main links, and where a page stands among the others.
import { PAGES, withAnchor } from '../urls/routes.ts';
import { isDisplaced, undisplaced } from './later-pages.ts';
import type { Site } from './model.ts';
import { outlineOf, type Group, type Section } from './outline.ts';

export interface NavigationLink {
  title: string;
  path: string;
}

/** A section with no index is named, but is no link. */
export interface Crumb {
  title: string;
  path?: string;
}

export interface Place {
  section?: Section;
  group?: Group;
  /** The pages above this one, from the home page down. Empty where only the home page is. */
  breadcrumbs: Crumb[];
  previous?: NavigationLink;
  next?: NavigationLink;
}

const HOME = { title: 'Home', path: PAGES.home };
const ERRORS = { title: 'Error messages', path: PAGES.errors };
const MANPAGES = { title: 'Manpages', path: PAGES.manpages };

export function mainLinks(site: Site): NavigationLink[] {
  const troubleshooting = site.registry.entry('guide:troubleshooting');
  return undisplaced(site, [
    { title: 'All settings', path: PAGES.settings },
    { title: 'Map of gitweb', path: PAGES.map },
    ...(troubleshooting ? [{ title: 'Troubleshooting', path: troubleshooting.path }] : []),
    ERRORS,
    { title: 'Build a server', path: PAGES.configure },
    { title: 'Check a file', path: PAGES.check },
    { title: 'gitweb.conf(5)', path: PAGES.manual },
    { title: 'Git versions', path: PAGES.versions },
    MANPAGES,
    { title: 'Manpage errata', path: PAGES.differences },
  ]);
}

/** A section's index, unless a user's own page has that URL. */
export function indexOf(site: Site, { path }: Section): string | undefined {
  return path && !isDisplaced(site, path) ? path : undefined;
}

export function placeOf(site: Site, path: string): Place {
  const outline = outlineOf(site);
  const holdsPage = ({ entries }: Group): boolean => entries.some((entry) => entry.path === path);
  const sections = Object.values(outline);
  const section =
    sections.find(({ groups }) => groups.some(holdsPage)) ??
    sections.find((other) => other.path === path);
  const group = section?.groups.find(holdsPage);

  const isInSection = section && group && section !== outline.more;
  const above = isInSection
    ? crumbsOf(section, group, indexOf(site, section))
    : undisplaced(site, [ERRORS, MANPAGES]).filter(
        (folder) => path.startsWith(folder.path) && path !== folder.path,
      );
  const breadcrumbs = above.length > 0 ? [HOME, ...above] : [];

  // Settings are looked up, not read in order.
  const isSeries = group && (section === outline.guide || section === outline.users);
  const series = isSeries ? section.groups.flatMap(({ entries }) => entries) : [];
  const position = series.findIndex((entry) => entry.path === path);
  const [previous, next] = [series[position - 1], series[position + 1]];
  return { section, group, breadcrumbs, previous, next };
}

function crumbsOf({ title }: Section, { heading }: Group, index: string | undefined): Crumb[] {
  const crumbs = [{ title, path: index }];
  if (heading)
    crumbs.push({ title: heading.text, path: index && withAnchor(index, heading.anchor) });
  return crumbs;
}
