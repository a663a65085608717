// Writes one Pagefind index, with only the files that our own search box loads.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { close, createIndex, type PagefindIndex, type PagefindServiceConfig } from 'pagefind';

type Fill = (index: PagefindIndex) => Promise<void>;

let lastRun: Promise<unknown> = Promise.resolve();

/** Runs take turns, because they share one Pagefind process and `close()` ends it for all. */
export function writePagefind(
  folder: string,
  config: PagefindServiceConfig,
  fill: Fill,
): Promise<void> {
  const run = lastRun.then(() => write(folder, config, fill));
  lastRun = run.catch(() => undefined);
  return run;
}

async function write(folder: string, config: PagefindServiceConfig, fill: Fill): Promise<void> {
  try {
    const { index } = checked(await createIndex({ forceLanguage: 'en', ...config }));
    await fill(index as PagefindIndex);
    checked(await (index as PagefindIndex).writeFiles({ outputPath: folder }));
  } finally {
    await close();
  }
  for (const file of readdirSync(folder)) {
    if (/^pagefind-(.*ui|highlight)\./.test(file)) rmSync(join(folder, file));
  }
}

export function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind: ${response.errors.join('; ')}`);
  return response;
}
