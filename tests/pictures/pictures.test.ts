// The committed pictures and regions are those that `npm run pictures` would take today.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CONTENT_ROOT, PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import { readPictures } from '../../src/reference/read-pictures.ts';
import type { Picture, Screen } from '../../src/reference/schemas/pictures.ts';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { FINGERPRINTS, sealOf, sentFor, SERIES } from './fingerprint.ts';
import { outlineOf, SCREENS } from './map/screens.ts';
import { createMapSite, mapView } from './map/site.ts';
import { removePairSites, SCENES, sidesOf } from './pairs.ts';
import { THEME_PICTURES, themeView } from './theme.ts';
import type { View } from './view.ts';

const FOLDER = join(PACKAGE_ROOT, 'public', 'pictures');
const STALE = 'stale: run `npm run pictures`';
const { pairs, screens } = readPictures(CONTENT_ROOT);
const recorded = JSON.parse(readFileSync(FINGERPRINTS, 'utf8'));

const bytesOf = ({ file }: Pick<Picture, 'file'>) => readFileSync(join(FOLDER, file));
const closeUpsOf = ({ regions }: Screen) => regions.flatMap(({ closeUp }) => closeUp ?? []);
const sides = Object.values(pairs).flatMap(({ before, after }) => [before, after]);
const wholePages = screens.map(({ picture }) => picture);
const closeUps = screens.flatMap(closeUpsOf);

test('the lists have every scene and screen, and the folder has their files and no others', () => {
  expect(SCENES.length).toBeGreaterThanOrEqual(18);
  expect(Object.keys(pairs), STALE).toEqual(SCENES.map(({ id }) => id));
  expect(
    screens.map(({ slug }) => slug),
    STALE,
  ).toEqual(SCREENS.map(({ slug }) => slug));
  const listed = [...sides, ...wholePages, ...closeUps, ...THEME_PICTURES].map(({ file }) => file);
  expect(readdirSync(FOLDER).sort()).toEqual(listed.sort());
});

test.for([
  ['one of a pair', 40_000, sides],
  ['the theme', 60_000, THEME_PICTURES],
  ['a screen of the map', 110_000, wholePages],
  ['a close-up', 16_000, closeUps],
] as const)('%s is a WebP of at most %i bytes that fits the column', ([, budget, pictures]) => {
  for (const picture of pictures) {
    expect(bytesOf(picture).toString('latin1', 8, 12)).toBe('WEBP');
    expect(bytesOf(picture).length, picture.file).toBeLessThanOrEqual(budget);
    expect(picture.width, picture.file).toBeLessThanOrEqual(720);
  }
});

test.for(Object.entries(pairs))('the example of %s changes its picture', ([, pair]) => {
  expect(bytesOf(pair.before).equals(bytesOf(pair.after))).toBe(false);
  expect(pair.before.alt).not.toBe(pair.after.alt);
});

describe.skipIf(noGitweb || lacking('highlight', findProgram('highlight')))('is fresh:', () => {
  let mapSite: Sandbox | undefined;
  afterAll(() => {
    mapSite?.remove();
    removePairSites();
  });

  function expectFresh(
    view: View,
    scene: object,
    record: object,
    pictures: Pick<Picture, 'file'>[],
  ) {
    const { seal, sent } = recorded.pictures[pictures[0]!.file];
    expect(sealOf(view, scene, record, pictures.map(bytesOf)), STALE).toBe(seal);
    // Another release of gitweb may rightly send other markup.
    if (SERIES === recorded.gitweb) expect(sentFor(view), STALE).toBe(sent);
  }

  test.for(SCENES)('the pair of $id', (scene) => {
    for (const side of ['before', 'after'] as const) {
      const picture = pairs[scene.id]![side];
      expectFresh(sidesOf(scene)[side].view, scene, picture, [picture]);
    }
  });

  test.for(THEME_PICTURES)('the theme in $file', (picture) => {
    const sandbox = new Sandbox();
    expectFresh(themeView(sandbox, picture.address), picture, {}, [picture]);
    sandbox.remove();
  });

  test.for(SCREENS)('the screen $title', (plan) => {
    if (!mapSite) createMapSite((mapSite = new Sandbox()));
    const screen = screens.find(({ slug }) => slug === plan.slug)!;
    const pictures = [screen.picture, ...closeUpsOf(screen)];
    expectFresh(mapView(mapSite, plan.address), outlineOf(plan), screen, pictures);
  });
});
