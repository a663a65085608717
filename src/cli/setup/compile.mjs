// `prepare`: compiles the program, since Node runs no TypeScript from inside node_modules.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const TSC = 'node_modules/typescript/bin/tsc';

// A checkout runs its sources, so set-up has no need to wait for this.
if (!process.env.GITWEB_DOCS_SKIP_COMPILE) {
  // A fresh clone has no compiler yet.
  if (!existsSync(TSC)) await import('./install-packages.mjs');
  if (process.exitCode) process.exit();
  rmSync('program', { recursive: true, force: true });
  // Standard output is kept for `npm pack`, which prints the tarball's name there.
  const { status } = spawnSync(process.execPath, [TSC, '--project', 'tsconfig.program.json'], {
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
  if (status === 0) {
    const compiled = new URL('../../../program/reference/history/test-stamps.js', import.meta.url);
    (await import(compiled.href)).packTestStamps();
  }
}
