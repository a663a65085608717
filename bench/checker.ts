// Measures the checker: how fast the command starts, and how much real Perl its parser rejects.
// Usage: npm run bench -- checker CONFIG PERL_FOLDER...
import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/reference/package-root.ts';
import { parse } from '../src/checker/perl/parse.ts';

const RUNS = 15;
const [config, ...folders] = process.argv.slice(2);
if (config === undefined) throw new Error('usage: npm run bench -- checker CONFIG PERL_FOLDER...');

function startUp(file: string, env: Record<string, string>): string {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const args = [join(PACKAGE_ROOT, 'src/cli/main.ts'), 'check', file];
    spawnSync(process.execPath, args, { env: { ...process.env, ...env } });
    return Math.round(performance.now() - start);
  }).sort((a, b) => a - b);
  return `median ${times[RUNS >> 1]} ms, best ${times[0]} ms`;
}

console.log(`check, first run: ${startUp(config, { NODE_DISABLE_COMPILE_CACHE: '1' })}`);
console.log(`check, later runs: ${startUp(config, {})}`);

const modules = folders.flatMap((folder) => globSync(join(folder, '**/*.pm')));
const rejected = modules.filter((file) => parse(readFileSync(file, 'latin1')).faults.length > 0);
console.log(
  [`${rejected.length} of ${modules.length} Perl modules rejected`, ...rejected].join('\n'),
);
