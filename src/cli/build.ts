// gitweb-docs build: writes the static site.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSite } from './build/build-site.ts';
import { endWithParent } from './end-with-parent.ts';
import { UsageError } from '../input/input-error.ts';
import { SITE_FLAGS, siteOptions } from './site-options.ts';

export async function build(args: string[]): Promise<number> {
  endWithParent();
  const { values } = parseArgs({ args, options: { ...SITE_FLAGS, out: { type: 'string' } } });
  if (values.out === '') throw new UsageError('--out needs a folder');
  const out = resolve(values.out ?? 'dist');
  await buildSite({ ...siteOptions(values), out });
  console.log(`The site is in ${out}`);
  return 0;
}
