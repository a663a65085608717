// A cold build with every release of Git's manual, beside the reference alone.
// Usage: npm run bench -- official CLONE
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { settingPath } from '../src/urls/routes.ts';
import { weigh } from './browse.ts';
import { buildOurs, median, row, scratchFolder, type Measurement } from './measure.ts';

const RUNS = 3;

const [clone] = process.argv.slice(2);
if (!clone) {
  console.error('Usage: npm run bench -- official CLONE');
  process.exit(2);
}

const newSite = (): string => join(scratchFolder(), 'site');
const plainRuns: Measurement[] = [];
const coldRuns: Measurement[] = [];
let [plainSite, site, cache] = ['', '', ''];
for (let run = 0; run < RUNS; run++) {
  [plainSite, site, cache] = [newSite(), newSite(), scratchFolder()];
  plainRuns.push(await buildOurs(plainSite));
  coldRuns.push(await buildOurs(site, ['--official', clone], cache));
}
const again = await buildOurs(newSite(), ['--official', clone], cache);
const plain = median(plainRuns);

async function describe(run: Measurement, folder?: string): Promise<object> {
  const found = folder ? readdirSync(join(folder, 'variables'), { withFileTypes: true }) : [];
  const slugs = found.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const paths = slugs.map((slug) => settingPath({ kind: 'variable', slug }));
  return {
    ...row(run),
    ratio: Number((run.seconds / plain.seconds).toFixed(2)),
    copies: Number(/Read (\d+) cop/.exec(run.output)?.[1] ?? 0),
    ...(folder && {
      'heaviest variable, bytes': Math.max(...(await weigh(folder, paths)).withoutPictures),
    }),
  };
}

console.table({
  'the reference alone': await describe(plain, plainSite),
  'with the clone, cold': await describe(median(coldRuns), site),
  'with the clone, cached': await describe(again),
});
