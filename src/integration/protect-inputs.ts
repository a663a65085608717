// Refuses a build that would delete what it was given, because that is in the folder that it replaces.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../input/input-error.ts';
import { discover } from '../manpages/import/discover.ts';

interface Inputs {
  /** Files and folders that need not exist yet. */
  paths: string[];
  /** What is in these folders counts too. */
  imports: string[];
}

export function protectInputs(out: string, { paths, imports }: Inputs): void {
  const folder = join(realPathOf(resolve(out)), '/');
  const isInside = (real: string): boolean => join(real, '/').startsWith(folder);
  // A link in the folder would be deleted, wherever it leads.
  const passesThrough = (path: string): boolean =>
    isInside(realPathOf(path)) || (dirname(path) !== path && passesThrough(dirname(path)));
  const doomed =
    [...imports, ...paths].find((path) => passesThrough(resolve(path))) ??
    (existsSync(out)
      ? discover(imports).found.find(({ real }) => isInside(real))?.file
      : undefined);
  if (doomed !== undefined) {
    throw new InputError(doomed, `is inside ${out}, which the build replaces; keep the two apart`);
  }
}

function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return join(realPathOf(dirname(path)), basename(path));
  }
}
