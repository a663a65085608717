// The main jobs in the system's Firefox. Puppeteer drives it, since Playwright needs a build of its own.
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { launch, type Browser, type Page } from 'puppeteer-core';
import { listen } from '../../src/cli/serve/listen.ts';
import { findProgram } from '../../src/cli/setup/find-program.ts';
import { based, PHONE } from './support.ts';

const executablePath = process.env.FIREFOX || findProgram('firefox-esr') || findProgram('firefox');
if (!executablePath) console.warn('NOT RUN: the tests in Firefox. Install it, or set FIREFOX.');
test.skip(!executablePath, 'Needs Firefox.');
// One Firefox serves them all.
test.describe.configure({ mode: 'default' });

/** Puppeteer turns off updates, telemetry and the like. These are the requests that it leaves. */
const QUIET = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};
const DARK = 'rgb(22, 24, 28)';
const FIRST_HIT = 'ol[aria-label="Search results"][aria-busy="false"] a';

/** The proxy for whatever is not on the loopback. It answers nothing. */
const deadEnd = createServer((request) => request.destroy());
let browser: Browser;
let page: Page;
let errors: unknown[];

test.beforeAll(async () => {
  const { hostname, port } = new URL(await listen(deadEnd, '127.0.0.1', 0));
  browser = await launch({
    browser: 'firefox',
    executablePath,
    timeout: 80_000,
    defaultViewport: { width: 1280, height: 720 },
    // Without this, a released Firefox ignores services.settings.server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...QUIET,
      'layout.css.prefers-color-scheme.content-override': 1,
      'network.proxy.type': 1,
      'network.proxy.http': hostname,
      'network.proxy.http_port': Number(port),
      'network.proxy.ssl': hostname,
      'network.proxy.ssl_port': Number(port),
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
    },
  });
});
test.afterAll(async () => {
  await browser?.close();
  deadEnd.close();
});
test.beforeEach(async () => {
  page = await (await browser.createBrowserContext()).newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(error));
});
test.afterEach(async () => {
  await page.browserContext().close();
  expect(errors).toEqual([]);
});

/** Asks the page again until the answer is right, also across a navigation. */
const eventually = (expression: string) =>
  expect.poll(() => page.evaluate(expression).catch(String));
const text = (selector: string) =>
  eventually(`document.querySelector(${JSON.stringify(selector)}).innerText`);
const BACKGROUND = 'getComputedStyle(document.body).backgroundColor';

test('Firefox finds a setting by its name', async () => {
  await page.goto(based('/'));
  await page.type('#site-search', 'projectroot');
  await text(FIRST_HIT).toContain('$projectroot');
  await page.keyboard.press('Enter');
  await text('h1').toBe('$projectroot');
  await text('[aria-label="Copy code"]').toBe('Copy');
});

test('Firefox answers a question, and finds an imported page', async () => {
  await page.goto(based('/search/?q=how do I turn on blame'));
  await text(FIRST_HIT).toContain('blame');
  await page.goto(based('/search/?q=frobnicate'));
  await text(FIRST_HIT).toContain('frobnicate(1)');
});

test('Firefox checks a file', async () => {
  await page.goto(based('/check/'));
  await page.type('main textarea', '$projectrot = "/srv/git";');
  await text('#check-verdict').toContain('1 problem');
});

test('Firefox builds a server', async () => {
  await page.goto(based('/configure/'));
  await page.click('[name="server"][value="caddy"]');
  await text('#builder-names').toContain('Caddyfile');
  await text('#builder-verdict').toContain('no problems');
});

test('Firefox switches the map, and opens the menu on a phone', async () => {
  await page.setViewport(PHONE);
  await page.goto(based('/'));
  await page.click('label[for="site-tree"]');
  await eventually(
    '[...document.querySelectorAll(".screen")].filter((s) => s.offsetHeight).map((s) => s.id)',
  ).toEqual(['tree']);
  await page.click('[aria-label="Menu"]');
  await page.click('#site-navigation a[href$="/troubleshooting/"]');
  await text('h1').toBe('Troubleshooting');
});

// Chromium's headless shell has no back/forward cache, so it tests only a page that loads again.
test('a page that Back restores from the cache has the new theme and no open menu', async () => {
  await page.setViewport(PHONE);
  await page.goto(based('/variables/logo/'));
  await eventually(BACKGROUND).toBe('rgb(255, 255, 255)');
  await page.evaluate('window.wasLeft = true');
  await page.click('[aria-label="Menu"]');
  await Promise.all([page.waitForNavigation(), page.click('#site-navigation a[href$="/man/"]')]);
  await page.click('#site-theme');
  await eventually(BACKGROUND).toBe(DARK);
  await page.evaluate('setTimeout(() => history.back())');
  await eventually(`[window.wasLeft, document.querySelector('.menu').open, ${BACKGROUND}]`).toEqual(
    [true, false, DARK],
  );
});

test('pages that Back restores from the cache have the new release and the old sort', async () => {
  const leaveFor = (link: string) => Promise.all([page.waitForNavigation(), page.click(link)]);
  await page.goto(based('/settings/?kind=feature&sort=-since'));
  await page.evaluate('window.wasLeft = "table"');
  await leaveFor('tbody a[href$="/email-privacy/"]');
  await page.evaluate('window.wasLeft = "entry"');
  await leaveFor('#site-navigation a[href$="/versions/"]');
  await page.type('[name="from"]', '2.30.2');
  await page.evaluate('setTimeout(() => history.back())');
  await eventually('window.wasLeft').toBe('entry');
  await text('.facts').toContain('Your Git 2.30.2 lacks it.');
  await page.evaluate('setTimeout(() => history.back())');
  await eventually('window.wasLeft').toBe('table');
  await text('tbody tr:not([hidden])').toMatch(/email-privacy.*Not in your Git/s);
});
