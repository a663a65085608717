// An entry: its example near the top, its one control for links, and what it folds.
import { expect, test } from '@playwright/test';
import { based, clipboard } from './support.ts';

test('on a phone, the example of $projectroot starts on the first screen', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/variables/projectroot/');
  await expect(page.locator('article pre').first()).toHaveText('our $projectroot = "/srv/git";');
  await expect(page.locator('article pre').first()).toBeInViewport();
});

test('one control copies the link in each form, by keyboard too', async ({ page }) => {
  await page.goto('/variables/logo/');
  const control = page.locator('.copy-as summary');
  const forms = page.locator('.copy-as').getByRole('button');
  await expect(forms).toHaveCount(0);
  await control.press('Enter');
  await expect(forms).toHaveText(['URL', 'Markdown', 'AsciiDoc', 'reStructuredText', 'HTML']);
  await forms.nth(1).press('Enter');
  await expect.poll(() => clipboard(page)).toBe(`[\`$logo\`](${page.url()})`);
  await expect(forms).toHaveCount(0);
  await expect(control).toBeFocused();

  await control.press('Enter');
  await expect(forms).toHaveCount(5);
  await forms.first().press('Escape');
  await expect(forms).toHaveCount(0);
});

test('a long list of referring pages is folded, and a short one is not', async ({ page }) => {
  await page.goto('/variables/projectroot/');
  const list = page.locator('details', { hasText: 'Referred to by' });
  await expect(list.locator('a').first()).toBeHidden();
  await list.locator('summary').click();
  await expect(list.locator('summary')).toContainText(
    `${await list.getByRole('link').count()} pages`,
  );

  await page.goto('/build/CSSMIN/');
  await expect(page.locator('p', { hasText: 'Referred to by' }).locator('a').first()).toBeVisible();
});

test('Git’s text is folded, but a known error in it is not', async ({ page }) => {
  await page.goto(based('/variables/home_link/'));
  await expect(page.locator('.official').getByText('Known error')).toBeVisible();
  await expect(page.locator('.official blockquote')).toBeHidden();
  await page.locator('.official summary').click();
  await expect(page.locator('.official blockquote')).toBeVisible();
});
