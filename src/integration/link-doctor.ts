// Tells the served copy of the doctor where the site is, so that its links work from a terminal.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILES, underBase } from '../urls/routes.ts';

const UNSET = "my $SITE = '';";

/** Without `site`, the links are paths that include the base. */
export function linkDoctor(folder: string, base: string, site: string | undefined): void {
  const file = join(folder, FILES.doctor);
  // A user's page has taken the URL.
  if (statSync(file).isDirectory()) return;
  const home = (site ? new URL(site).origin : '') + underBase(encodeURI(base), '');
  // encodeURI has escaped any backslash, so only a quote could end Perl's string.
  const line = `my $SITE = '${home.replaceAll("'", '%27')}';`;
  const text = readFileSync(file, 'utf8').replace(UNSET, () => line);
  // The copy of a read-only package is read-only too.
  rmSync(file);
  writeFileSync(file, text);
}
