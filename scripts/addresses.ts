// npm run addresses: builds the site, and adds its new addresses to released.txt.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from '../tests/support/cli.ts';
import { SiteFolder } from '../tests/support/site-folder.ts';
import { broken, readReleased, recordAddresses } from '../tests/addresses/released.ts';

function record(out: string): number {
  const { status, stderr } = runCli(['build', '--out', out]);
  if (status !== 0) {
    process.stderr.write(stderr);
    return 1;
  }
  const site = new SiteFolder(out);
  console.log(`New addresses in tests/addresses/released.txt: ${recordAddresses(site).length}`);
  const lost = broken(site, readReleased());
  for (const line of lost) console.error(`No longer works: ${line}`);
  return lost.length > 0 ? 1 : 0;
}

const folder = mkdtempSync(join(tmpdir(), 'gitweb-docs-addresses-'));
try {
  process.exitCode = record(join(folder, 'site'));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
