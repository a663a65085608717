// The reference's build time and page weight, beside the same content as a Starlight site.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../src/reference/read-settings.ts';
import { settingPath } from '../src/urls/routes.ts';
import { weigh } from './browse.ts';
import { setUpStarlight } from './builds/starlight-site.ts';
import { buildOurs, measureNode, median, row, scratchFolder, type Measurement } from './measure.ts';

const RUNS = 5;

const peer = scratchFolder();
const site = join(scratchFolder(), 'site');
setUpStarlight(peer);

const runs: Record<'ours' | 'starlight', Measurement[]> = { ours: [], starlight: [] };
for (let run = 0; run < RUNS; run++) {
  // Ours keeps nothing between builds, and Starlight only V8's compiled code.
  for (const cache of ['.astro', 'node_modules/.astro', 'node_modules/.vite']) {
    rmSync(join(peer, cache), { recursive: true, force: true });
  }
  runs.starlight.push(await measureNode(['node_modules/.bin/astro', 'build'], peer));
  runs.ours.push(await buildOurs(site));
}

const paths = readSettings(['variable']).map(settingPath);
const kilobytes = (bytes: number): number => Number((bytes / 1000).toFixed(1));
const mean = (weights: number[]): number => weights.reduce((a, b) => a + b) / weights.length;
async function summary(times: Measurement[], folder: string): Promise<Record<string, number>> {
  const { withoutPictures, withPictures } = await weigh(folder, paths);
  return {
    ...row(median(times)),
    'mean page kB': kilobytes(mean(withoutPictures)),
    'heaviest kB': kilobytes(Math.max(...withoutPictures)),
    'mean, with pictures': kilobytes(mean(withPictures)),
    'heaviest, with pictures': kilobytes(Math.max(...withPictures)),
  };
}
const ours = await summary(runs.ours, site);
const starlight = await summary(runs.starlight, join(peer, 'dist'));
const ratio = Object.entries(ours).map(([name, value]): [string, number] => [
  name,
  Number((value / (starlight[name] ?? 0)).toFixed(2)),
]);
console.table({ ours, starlight, ratio: Object.fromEntries(ratio) });
console.table({ 'our phases, seconds': median(runs.ours).phases });
