// The map of gitweb, on its own page and on the home page, and the pictures in entries.
import { expect, test, type Page } from '@playwright/test';
import { CONTENT_ROOT } from '../../src/reference/package-root.ts';
import { readPictures } from '../../src/reference/read-pictures.ts';
import { violations } from './axe.ts';
import { based, searchBox } from './support.ts';

const { screens } = readPictures(CONTENT_ROOT);
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const region = (page: Page, screen: string, label: string) =>
  page.locator(`#${screen}`).getByRole('link', { name: `${label}: ` });
const tip = (page: Page) => page.locator('.tip:visible');

test('pointing at a part names its settings, and a click opens one', async ({ page }) => {
  await page.goto(based('/map/'));
  await region(page, 'project-list', 'Logo').hover();
  await expect(tip(page).locator('code')).toHaveText(['$logo', '$logo_url', '$logo_label']);
  await tip(page).getByText('$logo_url').click();
  await expect(page).toHaveURL(based('/variables/logo_url/'));
});

for (const path of ['/', '/map/']) {
  test(`a tip on ${path} opens beside the picture, and covers no part`, async ({ page }) => {
    await page.goto(path);
    const picture = (await page.locator('#project-list img').boundingBox())!;
    await expect(tip(page)).toHaveCount(0);
    await region(page, 'project-list', 'Logo').hover();
    await expect(tip(page)).toBeInViewport({ ratio: 1 });
    const { x, width } = (await tip(page).boundingBox())!;
    expect(x + width).toBeLessThanOrEqual(picture.x);
  });
}

test('with no room beside the picture, the pointer goes through a tip', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 720 });
  await page.goto('/map/');
  await region(page, 'project-list', 'Icon in the tab').hover();
  const { x, y } = (await tip(page).boundingBox())!;
  await page.mouse.move(x + 40, y + 35);
  await expect(tip(page)).toContainText('$site_header');
});

test('each region is where it was measured, and leads to its first setting', async ({ page }) => {
  const settings = await (await page.request.get('/api/settings.json')).json();
  const urlOf = (id: string) => settings.find((setting) => setting.id === id).url;
  await page.goto('/map/');
  for (const { slug, regions } of screens) {
    const shown = await page.locator(`#${slug} .region`).evaluateAll((links) =>
      links.map((link) => {
        const picture = link.closest('.stage')!.querySelector('img')!.getBoundingClientRect();
        const { x, y, width, height } = link.getBoundingClientRect();
        const place = { x: Math.round(x - picture.x), y: Math.round(y - picture.y) };
        return { ...place, width, height, url: link.getAttribute('href') };
      }),
    );
    expect(shown).toEqual(
      regions.flatMap(({ boxes, settings }) =>
        boxes.map((box) => ({ ...box, url: urlOf(settings[0]!) })),
      ),
    );
  }
});

test('a screen reader meets each part once, as a link that names its settings', async ({
  page,
}) => {
  await page.goto('/map/');
  for (const { slug, title, regions } of screens) {
    const list = page.getByRole('list', { name: `Parts of the ${title} page` });
    await expect(list.getByRole('link', { name: /: / })).toHaveCount(regions.length);
    await expect(page.locator(`#${slug}`).getByRole('img')).toHaveAccessibleName(/\w+ \w+/);
  }
  await expect(region(page, 'log', 'Logo')).toHaveAccessibleName(
    'Logo: $logo, $logo_url, $logo_label',
  );
});

test('the keyboard picks a page, shows a tip, puts it away and opens the entry', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('radio', { name: 'Project list' }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Tab');
  await expect(region(page, 'summary', 'Icon in the tab')).toBeFocused();
  await expect(tip(page)).toContainText('$favicon');
  await page.keyboard.press('Escape');
  await expect(tip(page)).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(tip(page)).toContainText('$site_name');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/variables/site_name/');
});

test('the home page opens with the map beside search, and the other ways in', async ({ page }) => {
  await page.goto('/');
  const picture = page.locator('.map img:visible');
  await expect(picture).toBeInViewport({ ratio: 0.9 });
  const [box, map] = [await searchBox(page).boundingBox(), await picture.boundingBox()];
  expect(box!.x + box!.width).toBeLessThan(map!.x);
  for (const path of ['/errors/', '/guides/'])
    await expect(page.locator(`main a[href="${path}"]`).first()).toBeInViewport();
});

test('each entry on the map shows where it appears, and links to that part', async ({
  request,
}) => {
  const settings = await (await request.get('/api/settings.json')).json();
  for (const { id, url } of settings) {
    const anchors = screens.flatMap(({ slug, regions }) =>
      regions.filter((part) => part.settings.includes(id)).map((part) => `${slug}-${part.slug}`),
    );
    if (anchors.length === 0) continue;
    const html = await (await request.get(url)).text();
    expect(html, id).toContain(`href="/map/#${anchors[0]}"`);
    expect(html, id).toContain(`src="/pictures/map-${anchors[0]}.webp"`);
  }
});

test('an entry has its pictures in view, and "Copy link as" under its title', async ({ page }) => {
  await page.goto('/variables/omit_owner/');
  await expect(page.locator('h1 + .copy-as')).toBeInViewport();
  const images = page.locator('.pictures img:visible[loading=lazy]');
  await expect(images).toHaveCount(3);
  await images.last().scrollIntoViewIfNeeded();
  await expect(images.last()).not.toHaveJSProperty('naturalWidth', 0);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the pages switch, tips show and regions lead to entries', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('radio', { name: 'Tree' }).check();
    await expect(page.locator('.screen:visible')).toHaveId('tree');
    await region(page, 'tree', 'File sizes').hover();
    await expect(tip(page)).toContainText('gitweb.showSizes');
    await region(page, 'tree', 'File sizes').click();
    await expect(page).toHaveURL('/features/show-sizes/');
  });
});

test.describe('by touch at 360 pixels', () => {
  test.use(PHONE);

  test('one tap opens an entry, whose link leads back to the part', async ({ page }) => {
    await page.goto('/');
    await region(page, 'project-list', 'Logo').tap();
    await expect(page).toHaveURL('/variables/logo/');
    await page.getByRole('link', { name: 'Project list › Logo' }).tap();
    await expect(region(page, 'project-list', 'Logo')).toBeInViewport({ ratio: 1 });
  });

  test('every region has room for a finger, and only the picture scrolls', async ({ page }) => {
    await page.goto('/map/');
    const sides = await page
      .locator('.region')
      .evaluateAll((links) => links.flatMap((link) => [link.offsetWidth, link.offsetHeight]));
    expect(sides.length).toBeGreaterThan(100);
    expect(Math.min(...sides)).toBeGreaterThanOrEqual(24);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

for (const [name, device] of Object.entries({ desktop: {}, phone: PHONE })) {
  test.describe(name, () => {
    test.use(device);

    for (const path of ['/', '/map/', '/variables/stylesheets/']) {
      test(`pictures that come late move nothing on ${path}`, async ({ page }) => {
        const { promise: released, resolve: release } = Promise.withResolvers();
        await page.route('**/*.webp', (route) => released.then(() => route.continue()));
        await page.goto(path, { waitUntil: 'domcontentloaded' });
        await page.waitForFunction(() => document.querySelector('.code button, .region'));
        const images = await page.locator('main img:visible').all();
        const height = async () => (await page.locator('main').boundingBox())!.height;
        const before = await height();
        release(undefined);
        for (const image of images) {
          await image.scrollIntoViewIfNeeded();
          await expect(image).not.toHaveJSProperty('naturalWidth', 0);
        }
        expect(images.length).toBeGreaterThan(0);
        expect(await height()).toBeCloseTo(before, 0);
      });
    }

    test('the map meets WCAG 2.2 AA with a tip open', async ({ page }) => {
      await page.goto('/');
      await page.getByRole('radio', { name: 'File' }).check();
      await page.keyboard.press('Tab');
      await expect(tip(page)).toHaveCount(1);
      expect(await violations(page)).toEqual([]);
    });
  });
}
