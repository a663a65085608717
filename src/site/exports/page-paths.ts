// The paths that the sitemaps list: every page, and no redirect.
import { PAGES } from '../../urls/routes.ts';
import { sectionLists } from '../manpage-lists.ts';
import type { Site } from '../model.ts';

export function pagePaths(site: Site): string[] {
  const { entries, library } = site;
  const pages = [
    ...entries,
    ...library.copies,
    ...sectionLists(site).flatMap(({ parts }) => parts),
  ];
  const compared = library.groups.filter(({ copies }) => copies.length > 1);
  return [
    ...new Set([
      ...Object.values(PAGES).filter((path) => path !== PAGES.linking),
      ...pages.map(({ path }) => path),
      ...compared.map(({ comparisonPath }) => comparisonPath),
    ]),
  ];
}
