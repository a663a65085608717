// npm run bench -- NAME [ARGUMENT]...: runs bench/NAME.ts.
import { readdirSync } from 'node:fs';

const NOT_BENCHMARKS = ['run', 'browse', 'measure'];

const names = readdirSync(import.meta.dirname)
  .flatMap((file) => /^.+(?=\.ts$)/.exec(file) ?? [])
  .filter((name) => !NOT_BENCHMARKS.includes(name));
const [name = ''] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(`./${name}.ts`);
} else {
  console.error(`Usage: npm run bench -- NAME [ARGUMENT]...\nNAME is one of: ${names.join(', ')}`);
  process.exitCode = 2;
}
