// Takes every picture of the real gitweb, and writes public/pictures/ and the lists of them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { CONTENT_ROOT, PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import type { Picture, Pictures } from '../../src/reference/schemas/pictures.ts';
import { noGitweb, Sandbox } from '../../tests/support/gitweb.ts';
import { browse, launchChromium } from '../../tests/pictures/browse.ts';
import { FINGERPRINTS, sealOf, sentFor, SERIES } from '../../tests/pictures/fingerprint.ts';
import { SCREENS, outlineOf } from '../../tests/pictures/map/screens.ts';
import { createMapSite, mapView } from '../../tests/pictures/map/site.ts';
import { survey } from '../../tests/pictures/map/survey.ts';
import { removePairSites, SCENES, sidesOf } from '../../tests/pictures/pairs.ts';
import { THEME_PICTURES, themeView } from '../../tests/pictures/theme.ts';
import { photograph } from '../../tests/pictures/photograph.ts';

const FOLDER = join(PACKAGE_ROOT, 'public', 'pictures');

const files = new Map<string, Buffer>();
const pictures: Pictures = { pairs: {}, screens: [] };
const fingerprints: Record<string, { seal: string; sent: string }> = {};

async function takePairs(browser: Browser): Promise<void> {
  for (const scene of SCENES) {
    console.error(scene.id);
    const sides = sidesOf(scene);
    const take = async ({ file, alt, view }: typeof sides.before): Promise<Picture> => {
      const { bytes, ...size } = await photograph(browser, view, scene);
      const picture = { file, ...size, alt };
      files.set(file, bytes);
      fingerprints[file] = { seal: sealOf(view, scene, picture, [bytes]), sent: sentFor(view) };
      return picture;
    };
    pictures.pairs[scene.id] = { before: await take(sides.before), after: await take(sides.after) };
  }
}

async function takeMap(browser: Browser, sandbox: Sandbox): Promise<void> {
  createMapSite(sandbox);
  const seen = new Set<string>();
  for (const plan of SCREENS) {
    console.error(plan.title);
    const view = mapView(sandbox, plan.address);
    const { screen, images } = await survey(browser, view, plan, seen);
    for (const [file, bytes] of images) files.set(file, bytes);
    pictures.screens.push(screen);
    const seal = sealOf(view, outlineOf(plan), screen, [...images.values()]);
    fingerprints[screen.picture.file] = { seal, sent: sentFor(view) };
  }
}

async function takeTheme(browser: Browser): Promise<void> {
  for (const picture of THEME_PICTURES) {
    const { file, address, colorScheme, width, height } = picture;
    const sandbox = new Sandbox();
    const view = themeView(sandbox, address);
    const page = await browse(browser, view, width);
    await page.emulateMedia({ colorScheme });
    const bytes = await page.screenshot({ type: 'webp', clip: { x: 0, y: 0, width, height } });
    files.set(file, bytes);
    fingerprints[file] = { seal: sealOf(view, picture, {}, [bytes]), sent: sentFor(view) };
    await page.close();
    sandbox.remove();
  }
}

function save(): void {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const [file, bytes] of files) writeFileSync(join(FOLDER, file), bytes);
  const write = (path: string, value: object): void =>
    writeFileSync(path, `${JSON.stringify(value, undefined, 2)}\n`);
  write(join(CONTENT_ROOT, 'pictures.json'), pictures.pairs);
  write(join(CONTENT_ROOT, 'map.json'), pictures.screens);
  write(FINGERPRINTS, { gitweb: SERIES, pictures: fingerprints });
}

// Nothing is written until every picture is taken, so a failure leaves the old ones in place.
const mapSite = new Sandbox();
let browser: Browser | undefined;
try {
  if (noGitweb) throw new Error('gitweb is not installed');
  browser = await launchChromium();
  await takeMap(browser, mapSite);
  await takePairs(browser);
  await takeTheme(browser);
  save();
} catch (error) {
  console.error(`pictures: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  await browser?.close();
  mapSite.remove();
  removePairSites();
}
