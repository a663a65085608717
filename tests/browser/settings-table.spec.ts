// /settings/: what a repository may override, the sort in the URL, a phone and paper.
import { expect, test, type Page } from '@playwright/test';

const names = (page: Page) => page.locator('tbody tr:visible th');

/** The texts of the cells that reach past the page's edge or over a neighbour. */
const cutOff = (page: Page) =>
  page
    .locator('.settings :is(th, td)')
    .evaluateAll((cells) =>
      cells
        .filter(
          (cell) =>
            cell.getBoundingClientRect().right > innerWidth + 1 ||
            cell.scrollWidth > cell.clientWidth + 1,
        )
        .map((cell) => cell.textContent),
    );

test('the table lists what a repository may override, each with its key', async ({
  page,
  request,
}) => {
  const settings = await (await request.get('/api/settings.json')).json();
  const overridable = settings.filter(({ overridable }) => overridable);
  expect(overridable.length).toBeGreaterThan(5);
  await page.goto('/settings/');
  await page.getByLabel('A repository may override it').selectOption('yes');
  await page.reload();
  await expect(names(page)).toHaveText(overridable.map(({ name }) => name));
  await expect(page.locator('tbody tr:visible td a')).toHaveText(
    overridable.map(({ repositoryKey }) => repositoryKey),
  );
});

test('a link keeps the sort, and one with nonsense shows the whole table', async ({ page }) => {
  await page.goto('/settings/?kind=feature');
  await page.getByRole('button', { name: 'Since' }).click();
  await page.getByRole('button', { name: 'Since' }).click();
  await expect(page).toHaveURL('/settings/?kind=feature&sort=-since');
  await page.reload();
  await expect(names(page).first()).toHaveText('email-privacy');
  await expect(page.locator('[aria-sort=descending]')).toHaveText('Since');

  await page.goto('/settings/?kind=x&overridable=x&sort=x');
  await expect(names(page)).toHaveCount(await page.locator('tbody tr').count());
  await expect(page.getByLabel('Kind')).toHaveValue('');
});

for (const width of [360, 1024, 1280]) {
  test(`every cell is on the screen at ${width} pixels`, async ({ page }) => {
    await page.setViewportSize({ width, height: 740 });
    await page.goto('/settings/');
    expect(await cutOff(page)).toEqual([]);
    await page.getByRole('button', { name: 'Name' }).click();
    await expect(names(page).first()).toHaveText('/proc/loadavg');
  });
}

test('the headers stay in view far down the table', async ({ page }) => {
  await page.goto('/settings/');
  await names(page).nth(60).scrollIntoViewIfNeeded();
  await expect(page.getByRole('columnheader', { name: 'Per repository' })).toBeInViewport();
});

test('every column fits on A4 paper', async ({ page }) => {
  await page.setViewportSize({ width: 680, height: 960 });
  await page.goto('/settings/');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('columnheader')).toHaveCount(6);
  expect(await cutOff(page)).toEqual([]);
});
