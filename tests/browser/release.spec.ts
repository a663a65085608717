// The reader's release on every page, and an upgrade on /versions/.
import { expect, test, type Page } from '@playwright/test';

const answer = (page: Page) => page.locator('#site-lacking');
const listed = (page: Page, id: string) =>
  page.locator('section', { has: page.locator(`#${id}`) }).locator('li:visible > :first-child');
const breaking = (page: Page) => listed(page, 'what-can-stop-a-working-site');
const fixes = (page: Page) => listed(page, 'security-fixes');

async function choose(page: Page, version: string) {
  await page.goto('/versions/');
  await page.getByLabel('Your Git version').fill(version);
}

test('a release that is chosen once holds on the entries, the manpage and the table', async ({
  page,
}) => {
  await choose(page, 'git version 2.30.2');
  await page.goto('/features/email-privacy/');
  await expect(page.locator('.facts')).toContainText('Your Git 2.30.2 lacks it.');
  await page.goto('/environment/GITWEB_CONFIG/');
  await expect(page.locator('.timeline dd', { hasText: 'Newer than your Git' })).toHaveCount(1);
  await expect(page.locator('.facts')).not.toContainText('Your Git');
  await page.goto('/man/gitweb.conf.5/');
  await expect(page.locator('.entry', { hasText: 'lacks it.' })).toContainText(['email-privacy']);

  await page.goto('/settings/?kind=feature');
  await expect(page.locator('tr', { hasText: 'Not in your Git' }).locator('th')).toHaveText([
    'email-privacy',
  ]);
  await page.getByLabel('Your Git version').fill('');
  await page.goto('/versions/');
  await expect(page.getByLabel('Your Git version')).toHaveValue('');
});

test('somebody else’s link does not replace the reader’s release', async ({ page }) => {
  await choose(page, '2.30.2');
  await page.goto('/versions/?git=1.7.1');
  await expect(answer(page)).toContainText('Git 1.7.1 lacks');
  await page.goto('/versions/');
  await expect(answer(page)).toContainText('Git 2.30.2 lacks');
});

test('the pages work with storage blocked', async ({ browser }) => {
  const page = await browser.newPage();
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new Error('blocked');
      },
    }),
  );
  await choose(page, '2.30.2');
  await expect(answer(page)).toContainText('email-privacy');
  await page.goto('/settings/?kind=feature');
  await page.getByLabel('Your Git version').fill('2.30.2');
  await expect(page.locator('#site-count')).toContainText('lacks 1');
  await page.close();
});

// The pages load again here. firefox.spec.ts goes back to pages that the browser has kept.
test('Back shows the new release and the old sort', async ({ page }) => {
  await page.goto('/settings/?kind=feature');
  await page.getByRole('button', { name: 'Since' }).dblclick();
  await page.goto('/features/email-privacy/');
  await choose(page, '2.30.2');
  await page.goBack();
  await expect(page.locator('.facts')).toContainText('Your Git 2.30.2 lacks it.');
  await page.goBack();
  await expect(page.locator('tbody tr:visible').first()).toContainText(
    /email-privacy.*Not in your/,
  );
});

test('an upgrade shows what can stop a site first, and keeps both ends in the URL', async ({
  page,
}) => {
  await page.goto('/versions/');
  await page.getByLabel('Or your distribution').selectOption('2.20.1');
  await page.getByLabel('Or the new distribution').selectOption('2.39.5');
  await expect(page).toHaveURL('/versions/?from=2.20.1&to=2.39.5');
  await page.reload();
  await expect(answer(page).locator('li').first()).toHaveText('What can stop a working site: 1');
  await expect(breaking(page)).toHaveText(['Git 2.37.0.']);
  await expect(fixes(page)).toHaveText(['Git 2.25.0.']);
  await expect(listed(page, 'what-can-stop-a-build').first()).toHaveText('Git 2.38.0.');
  for (const headings of ['main h2:visible', '.contents a:visible'])
    await expect(page.locator(headings, { hasText: /^Git / })).toHaveText(
      ['2.38.0', '2.37.0', '2.32.0', '2.27.0'].map((version) => `Git ${version}`),
    );

  await page.evaluate(() => (location.hash = 'v1.7.4'));
  await expect(page.locator('[id="v1.7.4"]')).toBeInViewport();
});

test('a link to a release lands on it for a reader who has chosen one', async ({ page }) => {
  await choose(page, '2.39.5');
  await page.goto('/variables/logo/');
  await page.goto('/versions/#v1.7.4');
  await expect(answer(page)).toContainText('2.39.5');
  await expect(page.locator('[id="v1.7.4"]')).toBeInViewport();
});

test('a fault that a later release fixed counts only where the upgrade ends on it', async ({
  page,
}) => {
  const fault = page.locator('li[data-until]:visible', { hasText: 'gitweb.js' });
  await page.goto('/versions/?from=2.47.3&to=2.49.0');
  await expect(fault).toHaveCount(1);
  await page.getByLabel('Upgrade to').fill('2.50.0');
  await expect(fault).toHaveCount(0);
});

test('security fixes follow backports, and say what the new release still lacks', async ({
  page,
}) => {
  const fix = page.locator('li', { hasText: 'CVE-2010-3906' });
  await page.goto('/versions/?from=1.7.1&to=1.8.3.1');
  await expect(fix).toBeVisible();
  await expect(page.getByText('Git 1.8.3.1 lacks this.')).toHaveCount(2);
  await page.getByLabel('Your Git version').fill('1.7.1.4');
  await expect(fix).toBeHidden();

  await page.goto('/versions/?from=2.30.2&to=2.20.1');
  await expect(answer(page)).toContainText(/Going back.*Security fixes: 1 lost/);
});

for (const query of ['from=9.0', 'git=2.39.99', 'from=2.39.5&to=9.0', 'from=1.2']) {
  test(`?${query} is not vouched for`, async ({ page }) => {
    await page.goto(`/versions/?${query}`);
    await expect(answer(page).locator('p').first()).toContainText('does not know Git');
    await expect(answer(page)).not.toContainText('every setting');
  });
}

test('a release that is newer than the reference is not said to have no faults', async ({
  page,
}) => {
  await page.goto('/versions/?from=9.0');
  await expect(page.locator('#site-history')).toContainText('Name two different releases');
  await expect(page.locator('#site-history')).not.toContainText('None is known');
});

test('what is no version gets a hint, and hides nothing', async ({ page }) => {
  await page.goto('/versions/?from=2.39.5&to=<b>next');
  await expect(answer(page)).toHaveText('Type a version such as 2.39.5.');
  await expect(page.getByLabel('Upgrade to')).toHaveValue('<b>next');
  await expect(page.locator('#site-history [hidden]')).toHaveCount(0);
});
