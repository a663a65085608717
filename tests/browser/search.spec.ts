import { expect, test } from '@playwright/test';
import { based, hits, resultList, searchBox, settled } from './support.ts';

test('search works by keyboard alone, from any page', async ({ page }) => {
  await page.goto('/guides/nginx/');
  await page.keyboard.press('/');
  await page.keyboard.type('logo');
  await expect(hits(page).first()).toContainText('$logo');
  await page.keyboard.press('Escape');
  await expect(resultList(page)).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(searchBox(page)).not.toBeFocused();

  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('logo_');
  await settled(page);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'])
    await page.keyboard.press(key);
  await expect(hits(page).nth(1)).toBeFocused();
  const second = await hits(page).nth(1).getAttribute('href');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(second!);
});

test('a hit shows its kind, summary and default, with the words marked', async ({ page }) => {
  await page.goto('/search/?q=project+maxdepth');
  await settled(page);
  const hit = hits(page).first();
  await expect(hit).toContainText(/\$project_maxdepth Variable.*directory.*Default: 2007/);
  await expect(hit.locator('b mark')).toHaveText(['project', 'maxdepth']);
  await expect(page.getByRole('search').getByRole('status')).toContainText(/\d+ results? for/);
});

test('a symptom shows its passage with the words marked, and leads to it', async ({ page }) => {
  await page.goto('/search/?q=long+lines+are+not+wrapped');
  await settled(page);
  await expect(resultList(page)).toHaveAttribute('data-sure', 'true');
  const passage = hits(page).first().locator('.passage');
  await expect(passage.locator('mark')).toContainText([/lines/, /wrap/]);
  const heading = await passage.locator('strong').innerText();
  await hits(page).first().click();
  await expect(page.locator(':target')).toContainText(heading);
  await expect(page.locator(':target')).toBeInViewport();
});

test('with no sure answer, Enter opens a page that says so and where to look', async ({ page }) => {
  await page.goto('/guides/nginx/');
  await searchBox(page).fill('order a pizza with olives from the summary page');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/search\/\?q=order/);
  await settled(page);
  await expect(resultList(page)).toHaveAttribute('data-sure', 'false');
  await expect(hits(page).first()).toBeVisible();
  const links = await page.locator('.results .callout a').all();
  expect(await Promise.all(links.map((link) => link.getAttribute('href')))).toEqual([
    '/map/',
    '/errors/',
    '/guides/what-gitweb-cannot-do/',
  ]);

  await searchBox(page).fill('favicon');
  await expect(resultList(page)).toHaveAttribute('data-sure', 'true');
  await expect(page.getByText('No sure answer.')).toBeHidden();
});

test('a question about Git itself is sent to Git’s manual', async ({ page }) => {
  await page.goto('/search/?q=how+to+delete+a+branch');
  await settled(page);
  await expect(resultList(page)).toHaveAttribute('data-sure', 'false');
  await expect(page.locator('.results .callout a')).toHaveAttribute('href', /git-scm\.com\/docs/);
});

test('everyday needs lead to their own headings, and tasks to no fault', async ({ page }) => {
  await page.goto('/search/');
  for (const [query, place] of [
    [
      'How do I hide a repository from the project list?',
      '/guides/hiding-repositories/#hide-one-repository',
    ],
    ['ask visitors for a password', '/guides/password-and-https/#ask-for-a-password'],
    ['serve it over https', '/guides/password-and-https/#serve-gitweb-over-https'],
    ['see the history of one file', '/guides/commits/#see-the-history-of-a-file'],
    ['how do I link to a line', '/guides/links/#link-to-a-line'],
    ['comparing two commits', '/guides/commits/#compare-two-commits'],
    ['my new repo does not show', '/guides/troubleshooting/#a-new-repository-does-not-show'],
    ['gitweb', '/guides/what-is-gitweb/'],
    ['how do I disable search', '/features/search/'],
    ['auth_hook', '/variables/export_auth_hook/'],
  ]) {
    await searchBox(page).fill(query!);
    await settled(page);
    await expect(hits(page).first(), query).toHaveAttribute('href', place!);
    await expect(resultList(page), query).toHaveAttribute('data-sure', 'true');
  }
});

test('Back keeps a long list of hits, and the place in it', async ({ page }) => {
  await page.goto('/search/?q=project+list+order');
  await settled(page);
  await page.getByRole('button', { name: 'Search the full text too' }).click();
  await settled(page);
  const count = await hits(page).count();
  expect(count).toBeGreaterThan(15);
  await hits(page).last().click();
  await expect(page).not.toHaveURL(/\/search\/\?/);
  await page.goBack();
  await expect(hits(page)).toHaveCount(count);
  await expect(hits(page).last()).toBeInViewport();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 640 } });

  test('the notice is on the first screen', async ({ page }) => {
    await page.goto('/search/?q=logo');
    await expect(page.locator('main noscript p')).toBeInViewport({ ratio: 1 });
  });
});

test('the query and the kind are in the address, and the back button works', async ({ page }) => {
  await page.goto('/search/?q=blame');
  await settled(page);
  await page.getByLabel('Kind of result').selectOption('repository');
  await expect(hits(page).first()).toContainText('gitweb.blame');
  await expect(page).toHaveURL('/search/?q=blame&kind=repository');
  await searchBox(page).fill('owner');
  await expect(hits(page).first()).toContainText('gitweb.owner');

  await page.goBack();
  await expect(searchBox(page)).toHaveValue('blame');
  await page.goBack();
  await expect(hits(page).first()).toHaveAttribute('href', '/features/blame/');
});

test('a word that only the text has is found, and Pagefind adds more on request', async ({
  page,
}) => {
  await page.goto('/search/?q=SSL_ERROR_WANT_READ');
  await settled(page);
  await expect(hits(page).first()).toHaveAttribute('href', /^\/man\/SSL_/);
  const fetched = page.waitForResponse('**/pagefind/**/*.pf_fragment');
  await page.getByRole('button', { name: 'Search the full text too' }).click();
  await fetched;
  await settled(page);
  await expect(hits(page).first()).toHaveAttribute('href', /^\/man\/SSL_/);
});

test('a late answer does not replace a newer one', async ({ page }) => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  await page.route('**/pagefind*/**', (route) => released.then(() => route.continue()));
  const asked = page.waitForRequest('**/pagefind.js');
  await page.goto(based('/search/?q=xylophone'));
  await asked;
  await searchBox(page).fill('favicon');
  await settled(page);

  const answered = page.waitForResponse('**/*.pf_fragment');
  release(true);
  await answered;
  await page.waitForTimeout(1000);
  await expect(hits(page).first()).toContainText('$favicon');
});

test('no results gives suggestions', async ({ page }) => {
  await page.goto('/search/?q=zzqqxxjj');
  await settled(page);
  await expect(hits(page)).toHaveCount(0);
  await expect(page.getByRole('list', { name: 'Suggestions' }).getByRole('link')).toHaveCount(3);
});

test('any text is safe to type', async ({ page }) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto('/search/');
  for (const text of [
    '<img src=x id=injected>',
    '"',
    '([\\',
    '%',
    '__proto__',
    '😀',
    'a '.repeat(900),
  ]) {
    await searchBox(page).fill(text);
    await settled(page);
    await expect(page.getByRole('search').getByRole('status')).toContainText(
      `for “${text.slice(0, 9)}`,
    );
  }
  await expect(page.locator('#injected')).toHaveCount(0);
  expect(errors).toEqual([]);
});

test('search says so when it cannot load, and recovers', async ({ page }) => {
  await page.route('**/reference.json', (route) => route.abort());
  await page.goto('/search/?q=logo');
  await expect(page.getByText('Search could not load')).toBeVisible();
  await page.unrouteAll();
  await searchBox(page).fill('favicon');
  await expect(hits(page).first()).toContainText('$favicon');
});
