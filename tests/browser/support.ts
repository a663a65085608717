// What the browser tests share.
import { expect, type Page } from '@playwright/test';

export const PHONE = { width: 320, height: 640 };

/** An address on the site that is under a base path and has imported pages. */
export const based = (path: string) => process.env.BASED_SITE_URL + path.slice(1);

export const searchBox = (page: Page) => page.getByRole('searchbox', { name: 'Search' });
export const resultList = (page: Page) => page.locator('ol[aria-label="Search results"]');
export const hits = (page: Page) => resultList(page).getByRole('link');
export const settled = (page: Page) =>
  expect(resultList(page)).toHaveAttribute('aria-busy', 'false');
export const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

export const MISSING_PAGE = '/variables/projectrot/';

/** One address for each kind of page. */
export const KINDS_OF_PAGE = [
  '/',
  '/map/',
  '/settings/?kind=feature',
  '/variables/',
  '/variables/logo/',
  '/features/snapshot/',
  '/files/projects-list/',
  '/guides/',
  '/guides/nginx/',
  '/man/',
  '/man/gitweb.1/',
  '/man/gitweb.conf.5/',
  '/man/frobnicate.1/',
  '/man/gitweb.conf.5/copies/?from=git-1.7.8',
  '/man/git-daemon.1/git-2.32.0/',
  '/variables/projectroot/',
  '/versions/?git=1.7.1',
  '/differences/',
  '/linking/',
  '/search/?q=logo',
  MISSING_PAGE,
];
