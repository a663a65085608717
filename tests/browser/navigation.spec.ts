// Finding one's way: the navigation, the indexes, breadcrumbs and "On this page".
import { expect, test, type Page } from '@playwright/test';
import { readCollection } from '../../src/reference/read-collection.ts';
import { SETTING_KINDS } from '../../src/urls/ids.ts';
import { violations } from './axe.ts';
import { based, PHONE, searchBox } from './support.ts';

const navigation = (page: Page, name = 'Site') => page.getByRole('navigation', { name });
const cardLinks = (page: Page) =>
  page.locator('.cards a').evaluateAll((links) => links.map((link) => link.getAttribute('href')));

test('each kind of setting has an index of all its entries', async ({ page, request }) => {
  const settings = await (await request.get('/api/settings.json')).json();
  await page.goto('/');
  for (const [kind, { collection, plural }] of Object.entries(SETTING_KINDS)) {
    await navigation(page).getByRole('link', { name: plural, exact: true }).click();
    await expect(page).toHaveURL(`/${collection}/`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(plural);
    const urls = settings.filter((setting) => setting.kind === kind).map(({ url }) => url);
    await expect.poll(async () => (await cardLinks(page)).sort()).toEqual(urls.sort());
  }
});

test('the variables have the groups of gitweb.conf(5), and breadcrumbs lead to them', async ({
  page,
}) => {
  const groups = readCollection('sections')
    .filter(({ data }) => data.order > 50 && data.order < 60)
    .sort((a, b) => a.data.order - b.data.order)
    .map(({ data }) => data.title);
  await page.goto(based('/variables/site_name/'));
  await expect(navigation(page).locator('.group summary')).toHaveText(groups);
  const crumbs = navigation(page, 'Breadcrumbs').getByRole('link');
  await expect(crumbs).toHaveText(['Home', 'Variables', "Changing gitweb's look"]);
  await crumbs.last().click();
  await expect(page.locator('main h2')).toHaveText(groups);
  await expect(page.locator(':target')).toHaveText("Changing gitweb's look");
});

test('errors and manpages have breadcrumbs too', async ({ page }) => {
  const crumbs = navigation(page, 'Breadcrumbs').getByRole('link');
  await page.goto('/errors/no-such-project/');
  await expect(crumbs).toHaveText(['Home', 'Error messages']);
  await page.goto(based('/man/frobnicate.1/'));
  await expect(crumbs).toHaveText(['Home', 'Manpages']);
});

test('Next leads through every guide in the order of /guides/, and Previous back', async ({
  page,
}) => {
  await page.goto('/guides/');
  const paths = await cardLinks(page);
  expect(paths).toHaveLength(readCollection('guides').length);
  const neighbours = await page.evaluate(async (paths) => {
    const read = async (path) => {
      const guide = new DOMParser().parseFromString(await (await fetch(path)).text(), 'text/html');
      return ['prev', 'next'].map((rel) =>
        guide.querySelector(`a[rel=${rel}]`)?.getAttribute('href'),
      );
    };
    return Promise.all(paths.map(read));
  }, paths);
  expect(neighbours).toEqual(paths.map((_, index) => [paths[index - 1], paths[index + 1]]));
});

test('the main links and the current page are both in view, far down a long list', async ({
  page,
}) => {
  await page.goto('/build/PERL_PATH/');
  await expect(navigation(page).locator('[aria-current=page]')).toBeInViewport();
  for (const name of ['All settings', 'Troubleshooting', 'Build a server', 'Manpage errata'])
    await expect(navigation(page).getByRole('link', { name })).toBeInViewport({ ratio: 1 });
});

test('"On this page" marks the heading that is being read', async ({ page }) => {
  await page.goto('/man/gitweb.conf.5/');
  const links = navigation(page, 'On this page').getByRole('link');
  const current = navigation(page, 'On this page').locator('[aria-current]');
  await page.locator('#finding-files').evaluate((heading) => heading.scrollIntoView());
  await expect(current).toHaveText('Finding files');
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect(links.last()).toHaveAttribute('aria-current');
  await expect(current).toBeInViewport();
  // This one is too near the end to reach the top.
  await links.nth(-2).click();
  await expect(links.nth(-2)).toHaveAttribute('aria-current');
  await expect(current).toHaveCount(1);
});

test('the home page leads to the builder and the doctor', async ({ page }) => {
  await page.goto('/');
  for (const path of ['/configure/', '/guides/inherited-server/'])
    await expect(page.locator(`main a[href="${path}"]`).first()).toBeInViewport();
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE });

  test('the menu opens at the current page, and Escape or a tap beside it closes it', async ({
    page,
  }) => {
    const menu = page.getByRole('button', { name: 'Menu' });
    await page.goto('/build/PERL_PATH/');
    await expect(navigation(page)).toBeHidden();
    await menu.press('Enter');
    await expect(navigation(page).locator('[aria-current=page]')).toBeInViewport();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(navigation(page)).toBeHidden();
    await expect(menu).toBeFocused();
    await menu.click();
    await page.mouse.click(PHONE.width - 10, 300);
    await expect(navigation(page)).toBeHidden();
  });

  test('a long name for the site leaves room for the rest of the header', async ({ page }) => {
    await page.goto('/variables/logo/');
    const name = page.locator('.site-name');
    await name.evaluate((link) => (link.textContent = 'The Example Company’s manual '.repeat(3)));
    await expect(page.getByRole('button', { name: /light and dark/ })).toBeInViewport({ ratio: 1 });
    expect((await searchBox(page).boundingBox())!.width).toBeGreaterThan(90);
    expect((await name.boundingBox())!.height).toBeLessThan(30);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});
