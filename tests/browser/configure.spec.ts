// The builder's page, in a real browser.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { PRESETS } from '../../src/builder/choices.ts';
import { built } from '../support/builder.ts';
import { violations } from './axe.ts';
import { based, clipboard, PHONE } from './support.ts';

const file = (page: Page) => page.locator('#builder-text');
const verdict = (page: Page) => page.locator('#builder-verdict');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function tick(page: Page, name: string) {
  await page.getByLabel('Find a setting').fill(name);
  await page.getByRole('checkbox', { name, exact: true }).press('Space');
}

async function download(page: Page, name: string) {
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, name).press('Enter'),
  ]);
  return { name: saved.suggestedFilename(), path: await saved.path() };
}

test('by keyboard, a preset gives an archive of the files that the command writes', async ({
  page,
}) => {
  await page.goto(based('/configure/'));
  await button(page, 'A public mirror').press('Enter');
  await page.getByRole('radio', { name: 'nginx' }).press('ArrowUp');
  const { files } = built({ ...PRESETS[0]!.choices, server: 'apache' });
  await expect(verdict(page)).toHaveText(`Checked: ${files.length} files, no problems.`);
  const { path } = await download(page, 'Download all');
  for (const { name, text } of files) {
    expect(execFileSync('unzip', ['-p', path, `gitweb/${name}`], { encoding: 'utf8' })).toBe(text);
  }
  await button(page, 'apache.conf').press('Enter');
  await expect(file(page)).toContainText('<VirtualHost');
});

test('with no server, gives gitweb’s file alone, and typed text stays text', async ({ page }) => {
  const name = `Zoë's <b>$5</b> @home \\`;
  await page.goto(based('/configure/?server=none'));
  await page.getByLabel('The site’s name').fill(name);
  await tick(page, 'snapshot');
  await page.getByRole('checkbox', { name: 'txz' }).check();
  await page.getByLabel('A repository may override snapshot').check();
  await expect(verdict(page)).toHaveText('Checked: 1 file, no problems.');
  await expect(file(page).locator('b')).toHaveCount(0);
  await button(page, 'Copy this file').click();
  const saved = await download(page, 'Download this file');
  const text = readFileSync(saved.path, 'utf8');
  expect([saved.name, await clipboard(page), await file(page).textContent()]).toEqual([
    'gitweb.conf',
    text,
    text,
  ]);
  expect(text).toContain(`$feature{'snapshot'}{'override'} = 1;`);

  await page.reload();
  await expect(page.getByLabel('The site’s name')).toHaveValue(name);
  expect(await file(page).textContent()).toBe(text);
});

test('a bad value is refused at its field, and no file is offered', async ({ page }) => {
  await page.goto('/configure/');
  await page.getByLabel('URL', { exact: true }).fill('https://a;b/');
  await expect(page.locator('[data-field=url]')).toContainText('cannot safely hold ;');
  await expect(verdict(page)).toHaveText('Not ready: look at URL.');
  await expect(button(page, 'Download all')).toBeHidden();
  await page.getByLabel('URL', { exact: true }).fill('https://example.org/');
  await tick(page, '$maxload');
  await page.getByLabel('Value for $maxload').fill('high');
  await expect(page.getByLabel('Value for $maxload')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('[data-id="$maxload"]')).toContainText('takes a number');
});

test('Back keeps the choices, after a link and after a preset', async ({ page }) => {
  await page.goto(based('/configure/?server=caddy&with=clone'));
  await tick(page, 'blame');
  await page.getByRole('link', { name: 'Details of blame' }).click();
  await expect(page).toHaveURL(based('/features/blame/'));
  await page.goBack();
  await expect(file(page)).toContainText(`$feature{'blame'}{'default'} = [1];`);
  await button(page, 'A first try on this machine').click();
  await expect(button(page, 'lighttpd.conf')).toBeVisible();
  await page.goBack();
  await expect(button(page, 'Caddyfile')).toBeVisible();
  await expect(page.getByLabel('Read-only cloning')).toBeChecked();
});

test('says so when a link brings Perl of its own', async ({ page }) => {
  await page.goto(
    `/configure/?$export_auth_hook=${encodeURIComponent('$export_auth_hook = sub { 1 };')}`,
  );
  await expect(page.locator('#builder-warnings')).toContainText('read it first');
});

for (const word of ['snapshots', 'zip']) {
  test(`"${word}" finds the feature`, async ({ page }) => {
    await page.goto('/configure/');
    await page.getByLabel('Find a setting').fill(word);
    await expect(page.getByRole('checkbox', { name: 'snapshot', exact: true })).toBeVisible();
    await expect(page.getByRole('checkbox', { name: 'blame', exact: true })).toBeHidden();
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`passes axe and fits a phone, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme });
    const settings = 'feature:snapshot=zip&$logo=/a.png&@extra_breadcrumbs=a|/b&$omit_owner=1';
    for (const query of [`with=crawlers,theme&server=caddy&${settings}`, 'etc=x']) {
      await page.goto(`/configure/?${query}`);
      await expect(verdict(page)).not.toBeEmpty();
      expect(await violations(page, { bestPractice: true })).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    }
  });
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('offers a file to start from', async ({ page }) => {
    await page.goto('/configure/');
    await expect(file(page)).toContainText(`our $projectroot = '/srv/git';`);
    await expect(page.locator('#builder-form')).toBeHidden();
  });
});
