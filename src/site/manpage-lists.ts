// The lists behind /man/: every page by section, with long sections cut into parts.
import { allCopies } from './articles/copies.ts';
import { MANUAL_SUMMARY } from './articles/manual-article.ts';
import { MANUAL, manpageListPath, PAGES } from '../urls/routes.ts';
import type { Site } from './model.ts';

export interface ListedPage {
  name: string;
  section: string;
  description: string;
  path: string;
  copies: ReturnType<typeof allCopies>;
  aboutGitweb?: boolean;
}

export interface ListPart {
  path: string;
  /** "a64l – fputs" */
  range: string;
  pages: ListedPage[];
}

export interface SectionList {
  section: string;
  title: string;
  pages: ListedPage[];
  /** Empty where the section is short enough to stand on /man/ itself. */
  parts: ListPart[];
}

const MOST_ON_INDEX = 2500;
const PART_LENGTH = 500;
const SECTION_TITLES: Record<string, string> = {
  1: 'Commands',
  2: 'System calls',
  3: 'Library functions',
  4: 'Devices',
  5: 'File formats',
  6: 'Games',
  7: 'Overviews',
  8: 'Administration',
  9: 'Kernel routines',
};

const compare = new Intl.Collator('en').compare;

function listedPages({ entries, library }: Site): ListedPage[] {
  const written = [
    { ...MANUAL, description: MANUAL_SUMMARY, path: PAGES.manual, aboutGitweb: true },
    ...entries.flatMap(({ manpage, summary, path, aboutGitweb }) =>
      manpage ? [{ ...manpage, description: summary, path, aboutGitweb }] : [],
    ),
  ].map((page) => ({ ...page, copies: allCopies(library.group(page)) }));
  const imported = library.groups
    .filter(({ hasReferencePage }) => !hasReferencePage)
    .map((group) => {
      const { name, section, path, copies } = group;
      const description = copies.find(({ page }) => page.description)?.page.description ?? '';
      return { name, section, path, description, copies: allCopies(group) };
    });
  return [...written, ...imported].sort((a, b) => compare(a.name, b.name));
}

export function sectionLists(site: Site): SectionList[] {
  const bySection = [...Map.groupBy(listedPages(site), ({ section }) => section[0] ?? '')];
  let room = MOST_ON_INDEX;
  return bySection
    .sort(([, a], [, b]) => a.length - b.length)
    .map(([section, pages]) => {
      room -= pages.length;
      const title = [`Section ${section}`, SECTION_TITLES[section]].filter(Boolean).join(': ');
      return { section, title, pages, parts: room < 0 ? partsOf(section, pages) : [] };
    })
    .sort((a, b) => compare(a.section, b.section));
}

function partsOf(section: string, all: ListedPage[]): ListPart[] {
  return Array.from({ length: Math.ceil(all.length / PART_LENGTH) }, (_, index) => {
    const pages = all.slice(index * PART_LENGTH, (index + 1) * PART_LENGTH);
    const range = `${pages[0]?.name} – ${pages.at(-1)?.name}`;
    return { path: manpageListPath(section, index + 1), range, pages };
  });
}
