// A build of Debian's manpages beside the floor, again after one change, and at ten times the size.
// Usage: npm run bench -- imports [--skip-large] | --write-tree FOLDER
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { manpagePath } from '../src/urls/routes.ts';
import { weigh } from './browse.ts';
import { writeDebianTree } from './builds/man-tree.ts';
import { buildOurs, measureNode, median, row, scratchFolder, type Measurement } from './measure.ts';

const RUNS = 3;
const WEIGHED = ['/variables/projectroot/', manpagePath('open', '2')];

const { values } = parseArgs({
  options: { 'skip-large': { type: 'boolean' }, 'write-tree': { type: 'string' } },
});
const tree = writeDebianTree(values['write-tree'] ?? scratchFolder());
if (values['write-tree']) process.exit(0);

const newSite = (): string => join(scratchFolder(), 'site');
const floors: Measurement[] = [];
const builds: Measurement[] = [];
let [site, cache] = ['', ''];
for (let run = 0; run < RUNS; run++) {
  floors.push(
    await measureNode([join(import.meta.dirname, 'builds/floor.ts'), tree], scratchFolder()),
  );
  [site, cache] = [newSite(), scratchFolder()];
  builds.push(await buildOurs(site, ['--import', tree], cache));
}
const [floor, ours] = [median(floors), median(builds)];

const changed = join(tree, 'man2/unlink.2.gz');
writeFileSync(
  changed,
  gzipSync(`${gunzipSync(readFileSync(changed)).toString()}\nOne more line.\n`),
);
const again = await buildOurs(newSite(), ['--import', tree], cache);

async function describe(run: Measurement, peer: Measurement, folder?: string): Promise<object> {
  const [, pages, cached] = /Imported (\d+) pages \((\d+) from/.exec(run.output) ?? [];
  return {
    ...row(run),
    ratio: Number((run.seconds / peer.seconds).toFixed(2)),
    pages: Number(pages),
    converted: Number(pages) - Number(cached),
    ...(folder && { 'page bytes': (await weigh(folder, WEIGHED)).withoutPictures.join(', ') }),
  };
}

const table: Record<string, object> = {
  floor: row(floor),
  'ours, against the floor': await describe(ours, floor, site),
  'one page changed, against ours': await describe(again, ours),
};
if (!values['skip-large']) {
  const largeSite = newSite();
  const large = await buildOurs(largeSite, ['--import', writeDebianTree(scratchFolder(), 10)]);
  table['ten times, against ours'] = await describe(large, ours, largeSite);
}
console.table(table);
console.table({ 'cold, seconds': ours.phases, 'one page changed': again.phases });
