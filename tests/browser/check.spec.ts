// The checker's page, in a real browser.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test, type Page } from '@playwright/test';
import { violations } from './axe.ts';
import { based, clipboard, PHONE } from './support.ts';

const editor = (page: Page) => page.getByRole('textbox', { name: 'Your gitweb.conf' });
const verdict = (page: Page) => page.locator('#check-verdict');
const items = (page: Page, name: string) =>
  page.getByRole('list', { name, exact: true }).getByRole('listitem');
const button = (page: Page, name: string) => page.getByRole('button', { name });
const openFile = (page: Page, buffer: Buffer) =>
  page.locator('#check-file').setInputFiles({ name: 'my.conf', mimeType: 'text/plain', buffer });

async function downloaded(page: Page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  return readFileSync(await download.path());
}

test('explains each setting and links to it, under a base path, with no request', async ({
  page,
}) => {
  await page.goto(based('/check/'), { waitUntil: 'networkidle' });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await editor(page).fill(`$maxload = 5;\n$site_name = $ENV{NAME};`);
  await expect(verdict(page)).toHaveText('No problems, 2 settings.');
  await expect(items(page, 'Settings')).toHaveText([
    /\$maxload.*load.*Value\s*5\s*Default\s*300/,
    /\$site_name.*Unknown/,
  ]);
  // The browser asks for the icon in its own time.
  expect(requests.filter((url) => url !== based('/favicon.svg'))).toEqual([]);
  await items(page, 'Settings').getByRole('link', { name: '$maxload' }).click();
  await expect(page).toHaveURL(based('/variables/maxload/'));
  await page.goBack();
  await expect(verdict(page)).toHaveText('No problems, 2 settings.');
});

test('links a finding to its page, and keeps the file open', async ({ page, context }) => {
  await page.goto(based('/check/'));
  await editor(page).fill(`$logo = "{{ logo }}";`);
  await expect(items(page, 'Problems')).toContainText('Jinja');
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    items(page, 'Problems').getByRole('link').click(),
  ]);
  await expect(tab.getByRole('heading', { level: 1 })).toHaveText('$logo');
  await tab.close();
});

test('marks problems at their lines, and corrects them by keyboard', async ({ page }) => {
  await page.goto('/check/');
  await button(page, 'Try an example').press('Enter');
  await expect(items(page, 'Problems')).toHaveText([/Line 4/, /Line 6/, /Line 9/]);
  await expect(page.locator('#check-lines > :nth-child(4)')).toHaveClass('faulty');
  await button(page, 'Line 4').first().press('Enter');
  await expect(editor(page)).toBeFocused();
  expect(
    await editor(page).evaluate((area: HTMLTextAreaElement) =>
      area.value.slice(area.selectionStart, area.selectionEnd),
    ),
  ).toBe('our $projects_maxdepth = 2;');

  await button(page, 'Apply the correction to line 4').focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText('No problems');
  await expect(verdict(page)).toBeFocused();
  await expect(page.locator('#check-lines .faulty')).toHaveCount(0);

  await button(page, 'Copy').click();
  expect(await clipboard(page)).toContain(`['tgz', 'zip']`);
  expect(String(await downloaded(page))).toBe(await editor(page).inputValue());
  await button(page, 'Undo').click();
  await expect(items(page, 'Problems')).toHaveText([/Line 9/]);
});

test('reads an opened or dropped file as bytes, and a refused one leaves the editor alone', async ({
  page,
}) => {
  await page.goto('/check/');
  await openFile(page, Buffer.from(`\ufeff$site_name = 'Zoë';\r\n`, 'utf16le'));
  await expect(items(page, 'Settings')).toContainText(`'Zoë'`);
  await openFile(page, Buffer.from(`# Old line ends\r$maxload = 1;\r`));
  await expect(items(page, 'Problems')).toContainText('carriage return');
  for (const [refused, reason] of [
    [Buffer.alloc(2 << 20, '#'), 'my.conf is larger than 1 MB'],
    [Buffer.from('('.repeat(500)), 'nested more than 200'],
    [gzipSync('$maxload = 1;'), 'compressed'],
  ] as const) {
    await openFile(page, refused);
    await expect(verdict(page)).toContainText(reason);
    await expect(editor(page)).toHaveValue('# Old line ends\n$maxload = 1;\n');
  }

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['my $logo = 1;'], 'dropped.conf'));
    return transfer;
  });
  await editor(page).dispatchEvent('drop', { dataTransfer });
  await expect(editor(page)).toHaveValue('my $logo = 1;');
  await expect(items(page, 'Problems')).toHaveCount(1);
});

test('compares with the Git that the reader names', async ({ page }) => {
  await page.goto('/check/');
  await editor(page).fill('$omit_owner = 1;');
  await page.getByLabel('Your Git', { exact: true }).fill('1.7.1');
  await expect(items(page, 'Problems')).toContainText('came in Git 1.7.11');
  await page.reload();
  await expect(items(page, 'Problems')).toContainText('so Git 1.7.1 ignores');
  expect(await page.evaluate(() => localStorage.getItem('gitweb-docs:release'))).toBe('1.7.1');
  await page.getByLabel('Your Git', { exact: true }).fill('old');
  await expect(page.getByText('Type a version')).toBeVisible();
});

test('keeps the text over a reload, in this tab alone', async ({ page, context }) => {
  await page.goto('/check/');
  const url = page.url();
  await editor(page).fill(`$site_name = 'Private';`);
  await page.reload();
  await expect(editor(page)).toHaveValue(`$site_name = 'Private';`);
  await expect(verdict(page)).toHaveText('No problems, 1 setting.');
  expect([page.url(), await page.evaluate(() => localStorage.length)]).toEqual([url, 0]);
  const other = await context.newPage();
  await other.goto(url);
  await expect(editor(other)).toHaveValue('');
});

test('takes the example back, after typing and a reload too', async ({ page }) => {
  await page.goto('/check/');
  await editor(page).fill('$maxload = 5;');
  await button(page, 'Try an example').dblclick();
  await editor(page).press('x');
  await page.reload();
  await button(page, 'Undo').click();
  await expect(items(page, 'Problems')).toHaveCount(3);
  await button(page, 'Undo').click();
  await expect(editor(page)).toHaveValue('$maxload = 5;');
  await expect(button(page, 'Undo')).toBeHidden();
});

test('a download differs from the opened file in the corrected bytes alone', async ({ page }) => {
  const cp1251 = (name: string) =>
    Buffer.from(`# \xcf\xf0\xe8\x98\r\n${name} = '\xca\xee\xe4';\r\n$maxload = 5;`, 'latin1');
  await page.goto('/check/');
  await openFile(page, cp1251('$sitename'));
  await button(page, 'Apply the correction to line 2').click();
  await page.reload();
  expect(await downloaded(page)).toEqual(cp1251('$site_name'));
  await button(page, 'Undo').click();
  expect(await downloaded(page)).toEqual(cp1251('$sitename'));
});

test('a double click applies one correction', async ({ page }) => {
  await page.goto('/check/');
  await editor(page).fill('my $logo = 1;\nmy $GIT = 1;\nmy $maxload = 1;');
  await button(page, 'Apply the correction to line 1').dblclick({ delay: 50 });
  await expect(editor(page)).toHaveValue('our $logo = 1;\nmy $GIT = 1;\nmy $maxload = 1;');
});

test('goes to a line far down a long file, and says when the report is cut', async ({ page }) => {
  await page.goto('/check/');
  await openFile(page, Buffer.from('#\n'.repeat(3999) + '$sitename = 1;\n'.repeat(300)));
  await expect(verdict(page)).toContainText('only the first 200');
  await button(page, 'Line 4000').first().click();
  const [first, last] = await editor(page).evaluate((area) => {
    const height = parseFloat(getComputedStyle(area).lineHeight);
    const visible = Math.min(area.clientHeight, area.parentElement!.clientHeight);
    return [area.scrollTop / height, (area.scrollTop + visible) / height];
  });
  expect([first! < 3999, last! > 4001]).toEqual([true, true]);
  await expect(editor(page)).toBeInViewport();
});

test('pasted text stays text', async ({ page }) => {
  await page.goto('/check/');
  const markup = '<img src=x onerror=alert(1)><b>';
  await editor(page).fill(
    `$site_name = '${markup}';\n$feature{'${markup}'}{default} = [1];\nmy $logo_label = '${markup}';`,
  );
  await expect(items(page, 'Problems')).toContainText([markup, markup]);
  await expect(items(page, 'Settings')).toContainText(markup);
  await expect(page.locator('main img, main b')).toHaveCount(0);
});

test('passes axe and fits a phone', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('/check/');
  await editor(page).fill(
    `$git_temp = 1;\nmy $logo = '${'x'.repeat(200)}';\n$projects_list_description_width = 9;${'\n'.repeat(40)}`,
  );
  await expect(items(page, 'Notes')).toHaveCount(1);
  expect(await violations(page, { bestPractice: true })).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test('its code loads on no ordinary page', async ({ page }) => {
  const loadsChecker = async (path: string) => {
    const scripts: string[] = [];
    page.on('request', (request) => request.url().endsWith('.js') && scripts.push(request.url()));
    await page.goto(path, { waitUntil: 'networkidle' });
    page.removeAllListeners('request');
    const bodies = scripts.map(async (url) => (await page.request.get(url)).text());
    return (await Promise.all(bodies)).some((body) => body.includes('lexical-my'));
  };
  expect([
    await loadsChecker('/'),
    await loadsChecker('/variables/logo/'),
    await loadsChecker('/check/'),
  ]).toEqual([false, false, true]);
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('names the command', async ({ page }) => {
    await page.goto('/check/');
    await expect(page.locator('noscript code')).toHaveText('gitweb-docs check /etc/gitweb.conf');
    await expect(page.locator('#check-source')).toBeHidden();
  });
});
