// The based site is built with the clone of tests/support/manual-clone.ts.
import { expect, test, type Page } from '@playwright/test';
import { based, hits, PHONE, settled } from './support.ts';

const COPIES = '/man/gitweb.conf.5/copies/';

test('with no flag, an entry says where Git’s manual has it, or that it has not', async ({
  page,
}) => {
  const link = page.locator('article').getByRole('link', { name: /on git-scm.com$/ });
  for (const [path, anchor] of [
    ['/variables/projects_list/', 'gitweb.conf#Documentation/gitweb.conf.txt-projectslist'],
    ['/repository/gitweb.blame/', 'gitweb.conf#Documentation/gitweb.conf.txt-blame'],
    ['/features/pathinfo/', 'gitweb#_path_info_usage'],
  ] as const) {
    await page.goto(path);
    await expect(link).toHaveAttribute('href', `https://git-scm.com/docs/${anchor}`);
    await expect(page.locator('.official')).toHaveCount(0);
  }
  await page.goto('/features/ctags/');
  await expect(page.getByText('gitweb.conf(5) and gitweb(1) omit it')).toBeVisible();
  await expect(link).toHaveCount(0);
});

test('an entry quotes its paragraph, and the releases that changed its words', async ({ page }) => {
  await page.goto(based('/variables/projectroot/'));
  const quote = page.locator('.official');
  await expect(quote.locator('blockquote')).toHaveText('Holds the orchard of ripe quinces.');
  await expect(quote).toContainText(/Git 2\.50\.0.*Documentation\/gitweb\.conf\.adoc.*GNU GPL/);
  await expect(quote).not.toContainText('Known error');
  await expect(page.locator('.changes dt')).toHaveText(['Git 2.32.0', 'Git 1.7.8']);
  await expect(page.locator('.changes').locator('del, ins')).toHaveText(['green', 'ripe']);
  await page.getByText('Releases that changed its words').click();
  await page.locator('.changes').getByRole('link', { name: 'Git 2.32.0' }).click();
  await expect(page).toHaveURL(based('/man/gitweb.conf.5/git-2.32.0/#projectroot'));

  const twin = await page.request.get(based('/variables/projectroot/index.md'));
  expect(await twin.text()).toContain('~~green~~ **ripe** quinces');

  await page.goto(based('/variables/maxload/'));
  await expect(page.locator('.changes dd')).toHaveText(['Weighs the barge. ferry.', 'Added.']);
  await page.goto(based('/repository/gitweb.description/'));
  await expect(quote).toContainText('Says a few words.');
  await page.goto(based('/variables/favicon/'));
  await expect(page.getByText('That term is not in Git 2.50.0.')).toBeVisible();
});

test('a known error is flagged on the paragraph, whose text stays text', async ({ page }) => {
  await page.goto(based('/variables/home_link/'));
  await expect(page.locator('.official blockquote')).toContainText('<script>alert(1)</script>');
  await expect(page.getByText('No release has changed its words since Git 1.7.8.')).toBeVisible();
  await page.locator('.official .callout a').click();
  await expect(page).toHaveURL(based('/differences/#home-link-default'));
});

async function pick(page: Page, name: string) {
  await page.locator('#site-releases summary').click();
  await page.getByRole('navigation', { name: 'Releases' }).getByRole('link', { name }).click();
}

test('the version picker keeps the reader’s place, or the nearest that a release has', async ({
  page,
}) => {
  await page.goto(based('/man/gitweb.conf.5/git-2.50.0/#maxload'));
  await pick(page, 'Git 2.32.0 to 2.49.0');
  await expect(page).toHaveURL(based('/man/gitweb.conf.5/git-2.32.0/#maxload'));
  await pick(page, 'Git 1.10.0');
  await expect(page).toHaveURL(based('/man/gitweb.conf.5/git-1.10.0/#home_link'));
  await page
    .locator('#examples')
    .evaluate((heading) => scrollBy(0, heading.getBoundingClientRect().top + 50));
  await pick(page, 'Git 1.7.8 to 1.7.9');
  await expect(page).toHaveURL(based('/man/gitweb.conf.5/git-1.7.8/#examples'));
  await expect(page.locator('#examples')).toBeInViewport();
});

test('using the version picker by keyboard does not move the page', async ({ page }) => {
  await page.goto(based('/man/gitweb.conf.5/git-2.50.0/#maxload'));
  const place = await page.evaluate(() => scrollY);
  await page.locator('#site-releases summary').focus();
  for (const key of ['Enter', 'Tab', 'Tab', 'Escape']) await page.keyboard.press(key);
  await expect(page.locator('#site-releases summary')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(place);
});

test('any two copies are compared on a phone, and the address keeps the choice', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await page.goto(based('/man/gitweb.conf.5/git-2.50.0/'));
  await page.getByRole('link', { name: 'What changed since Git 2.32.0' }).click();
  const changes = page.locator('#site-changes');
  await expect(changes.locator('del')).toHaveText(['only in Git 2.32.0', 'barge.']);

  await page.getByLabel('From').selectOption('git-1.7.8');
  await page.getByRole('combobox', { name: 'To' }).selectOption('git-1.10.0');
  await expect(changes).toHaveText('Git 1.7.8 and Git 1.10.0 have the same words.');

  await page.getByLabel('From').selectOption('older');
  await page.reload();
  await expect(changes).toContainText('only in older.txt or only in Git 1.10.0');
  await expect(changes).toContainText('<script>alert(1)</script>');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await changes.getByRole('link', { name: 'VARIABLES' }).click();
  await expect(page).toHaveURL(based('/man/gitweb.conf.5/git-1.10.0/#variables'));
});

test('a comparison takes any release, and says when it does not know a name', async ({ page }) => {
  const changes = page.locator('#site-changes');
  await page.goto(based(`${COPIES}?from=git-1.7.9&to=v2.49.0`));
  await expect(page.getByLabel('From')).toHaveValue('git-1.7.8');
  await expect(changes.locator('ins', { hasText: 'barge' })).toBeVisible();

  await page.goto(based(`${COPIES}?from=git-<b>9.9`));
  await expect(changes).toHaveText(/^This site has no copy named “git-<b>9\.9”\./);
  await page.getByRole('combobox', { name: 'To' }).selectOption('git-1.10.0');
  await expect(changes).toContainText('no copy named');
  await page.getByLabel('From').selectOption('git-1.7.8');
  await expect(changes).toContainText('have the same words');
});

test('git-scm.com’s address of a release leads to its text, or says where that is', async ({
  page,
}) => {
  const anchor = '#Documentation/gitweb.conf.txt-maxload';
  await page.goto(based(`/docs/gitweb.conf/2.49.0${anchor}`));
  await expect(page).toHaveURL(based(`/man/gitweb.conf.5/git-2.32.0/${anchor}`));
  await expect(page.locator('dt', { hasText: '$maxload' })).toBeInViewport();

  await page.goto(`/docs/gitweb.conf/2.49.0${anchor}`);
  await expect(page.getByRole('link', { name: 'Look for it on git-scm.com' })).toHaveAttribute(
    'href',
    `https://git-scm.com/docs/gitweb.conf/2.49.0${anchor}`,
  );
  await page.getByRole('link', { name: 'read this site’s page' }).click();
  await expect(page).toHaveURL(`/man/gitweb.conf.5/${anchor}`);
});

test('the index and gitweb.conf(5) each have one link to its copies, and count alike', async ({
  page,
}) => {
  for (const path of ['/man/', '/man/gitweb.conf.5/']) {
    await page.goto(based(path));
    await expect(page.locator('main a[href*="/man/gitweb.conf.5/older/"]')).toHaveCount(0);
    await page
      .getByRole('link', { name: /6 copies of (gitweb\.conf|Git’s)/ })
      .first()
      .click();
    await expect(page).toHaveURL(based(COPIES));
    await expect(page.locator('.copies > li')).toHaveCount(6);
  }
});

test('a comparison that cannot load says so', async ({ page }) => {
  await page.route('**/copies/*.json', (route) => route.abort());
  await page.goto(based(`${COPIES}?from=git-1.7.8`));
  await expect(page.getByText('The copies could not be loaded.')).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('two copies are compared, and the picker and the index still lead on', async ({ page }) => {
    await page.goto(based('/man/git-daemon.1/copies/'));
    await expect(page.locator('#site-changes ins').last()).toHaveText('carousel.');
    await page.getByRole('link', { name: 'Git 1.0.0 to 1.10.0' }).click();
    await pick(page, 'Git 2.32.0 to 2.50.0');
    await page.getByText('Index of 46 terms').click();
    await page.locator('#site-terms').getByRole('link', { name: '--carousel' }).click();
    await expect(page).toHaveURL(based('/man/git-daemon.1/git-2.32.0/#--carousel'));
  });
});

test('a long page has an index of its terms with a filter, and the navigation', async ({
  page,
}) => {
  await page.goto(based('/man/git-daemon.1/git-2.32.0/'));
  await expect(
    page.getByRole('navigation', { name: 'Site' }).getByText('Variables', { exact: true }),
  ).toBeVisible();
  await page.getByLabel('Filter the terms').fill('KNOB 44');
  await expect(page.locator('#site-terms').getByRole('link')).toHaveText(['--knob-44']);
  await page.keyboard.press('Enter');
  await expect(page.locator(':target')).toContainText('--knob-44');
  await page.getByLabel('Filter the terms').fill('4');
  await expect(page.locator('#site-terms').getByRole('link').nth(1)).toHaveText('--knob-40');
  await page.goto(based('/man/frobnicate.1/'));
  await expect(page.locator('#site-terms')).toHaveCount(0);
});

for (const [query, paths] of [
  ['ripe quinces', ['/variables/projectroot/']],
  ['carousel', ['/man/git-daemon.1/git-2.32.0/#--carousel']],
  ['gramophone', []],
  ['barge', []],
] as const) {
  test(`"${query}" finds the newest text once, and no older one`, async ({ page }) => {
    await page.goto(based(`/search/?q=${encodeURIComponent(query)}`));
    await settled(page);
    const found = await hits(page).evaluateAll((links) =>
      links.map((link) => (link as HTMLAnchorElement).href),
    );
    // Other entries quote these two paragraphs as well.
    const isOfManual = (url: string) => /\/man\/git|projectroot|maxload|loadavg/i.test(url);
    expect(found.filter(isOfManual)).toEqual(paths.map(based));
  });
}

test('a setting’s name finds its entry, and not its term in a copy as well', async ({ page }) => {
  await page.goto(based('/search/?q=$projectroot'));
  await settled(page);
  await expect(hits(page).first()).toHaveAttribute('href', /variables\/projectroot\/$/);
  await expect(page.locator('.hits a[href$="#projectroot"]')).toHaveCount(0);
});
