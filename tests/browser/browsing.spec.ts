import { expect, test } from '@playwright/test';
import { based, clipboard, hits, PHONE, searchBox } from './support.ts';

test('a newcomer finds a variable, follows a related one and copies its address', async ({
  page,
}) => {
  await page.goto('/');
  await searchBox(page).fill('projectroot');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/variables/projectroot/');
  await expect(page.locator('.facts')).toContainText('"/pub/git"');

  await page.locator('.related').getByRole('link', { name: '$projects_list' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('$projects_list');
  await expect(page.getByText('Referred to by:').locator('..')).toContainText('$projectroot');

  await page.getByText('Copy link as…').click();
  await page.getByRole('button', { name: 'Copy link as Markdown' }).click();
  await expect.poll(() => clipboard(page)).toBe(`[\`$projects_list\`](${page.url()})`);
});

test('an anchor is copied, highlighted and clear of the header', async ({ page }) => {
  await page.goto('/man/gitweb.conf.5/');
  await page.getByRole('link', { name: 'Copy link to blame', exact: true }).click();
  await expect.poll(() => clipboard(page)).toMatch(/\/man\/gitweb\.conf\.5\/#feature-blame$/);

  for (const anchor of ['feature-blame', 'Documentation/gitweb.conf.txt-blame']) {
    await page.goto('about:blank');
    await page.goto(`/man/gitweb.conf.5/#${anchor}`);
    const heading = page.locator('#feature-blame');
    await expect(heading).toBeInViewport();
    await expect(heading).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
    const header = (await page.getByRole('banner').boundingBox())!;
    expect((await heading.boundingBox())!.y).toBeGreaterThan(header.height);
  }
});

test('names in highlighted code are links, and the code is copied whole', async ({ page }) => {
  await page.goto('/guides/syntax-highlighting/');
  const link = page.locator('pre').getByRole('link', { name: "$feature{'highlight'}" }).first();
  await expect(link).toHaveAttribute('href', '/features/highlight/');

  await page.goto('/variables/projectroot/');
  await page.getByRole('button', { name: 'Copy code' }).first().click();
  await expect.poll(() => clipboard(page)).toBe('our $projectroot = "/srv/git";');
});

test('a cross-link shows its summary and default on hover and on focus', async ({ page }) => {
  await page.goto(based('/variables/projects_list/'));
  const link = page.locator('article').getByRole('link', { name: '$projectroot' }).first();
  await link.hover();
  await expect(page.getByRole('tooltip')).toContainText('Default: "/pub/git"');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await page.mouse.move(0, 0);
  await link.focus();
  await expect(link).toHaveAccessibleDescription(/holds your repositories/);
});

test('a feature and its repository key link to each other', async ({ page }) => {
  await page.goto('/features/blame/');
  await page.locator('.facts').getByRole('link', { name: 'gitweb.blame' }).click();
  await page.locator('.facts').getByRole('link', { name: 'blame', exact: true }).click();
  await expect(page).toHaveURL('/features/blame/');
});

test('the settings table filters and sorts', async ({ page }) => {
  await page.goto('/settings/');
  const names = page.locator('tbody tr:visible th');
  await page.getByLabel('Kind').selectOption('feature');
  await expect(names).toHaveCount(19);
  await page.getByRole('button', { name: 'Since' }).click();
  await page.getByRole('button', { name: 'Since' }).click();
  await expect(names.first()).toHaveText('email-privacy');
  await page.getByLabel('Filter').fill('remote heads');
  await page.reload();
  await expect(names).toHaveText(['remote_heads']);
});

test('a reader sees which settings their Git lacks', async ({ page }) => {
  await page.goto('/versions/');
  const answer = page.locator('#site-lacking');
  await page.getByLabel('Your Git version').fill('git version 2.30.2');
  await expect(answer).toContainText('email-privacy');
  await expect(answer).not.toContainText('$projectroot');
  await page.getByLabel('Or your distribution').selectOption('2.39.5');
  await expect(answer).toContainText('Git 2.39.5');
  await expect(answer).not.toContainText('email-privacy');
});

test('short, guessed and wrong addresses arrive under a base path', async ({ page }) => {
  await page.goto(based('/go/blame/'));
  await expect(page).toHaveURL(based('/features/blame/'));
  await page.goto(based('/docs/gitweb.conf#_bugs'));
  await expect(page).toHaveURL(based('/man/gitweb.conf.5/#_bugs'));

  const response = await page.goto(based('/variables/projectrot/'));
  expect(response?.status()).toBe(404);
  await page.locator('#site-nearest a').first().click();
  await expect(page).toHaveURL(based('/variables/projectroot/'));
});

test('the chosen theme outlasts the page, and holds after Back', async ({ page }) => {
  await page.goto('/');
  const background = () =>
    page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
  const light = await background();
  await page.getByRole('button', { name: /light and dark/ }).click();
  await page.goto('/settings/');
  expect(await background()).not.toBe(light);
  await page.goBack();
  expect(await background()).not.toBe(light);
  await page.emulateMedia({ media: 'print' });
  expect(await background()).toBe(light);
  await expect(page.getByRole('navigation', { name: 'Site' })).toBeHidden();
});

test('the keyboard skips to the content', async ({ page }) => {
  await page.goto('/variables/logo/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.locator('main :focus')).toHaveCount(1);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('search is one tap away', async ({ page }) => {
    await page.goto('/variables/logo/');
    await searchBox(page).tap();
    await page.keyboard.type('favicon');
    await expect(hits(page).first()).toContainText('$favicon');
    await hits(page).first().tap();
    await expect(page).toHaveURL('/variables/favicon/');
  });
});

test.describe('on a phone with JavaScript off', () => {
  test.use({ viewport: PHONE, javaScriptEnabled: false });

  test('the menu opens, the table is whole and short addresses arrive', async ({
    page,
    request,
  }) => {
    await page.goto('/');
    await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('navigation').getByRole('link', { name: 'All settings' }).click();
    const settings = await (await request.get('/api/settings.json')).json();
    await expect(page.locator('tbody tr')).toHaveCount(settings.length);
    await expect(page.getByLabel('Filter')).toBeHidden();

    await page.goto('/go/logo/');
    await expect(page).toHaveURL('/variables/logo/');
    await expect(page.getByRole('button', { name: /Copy/ })).toHaveCount(0);
  });
});
