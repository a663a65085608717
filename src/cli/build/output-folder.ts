// Replaces the output folder only with a finished site, and only if a build wrote it.
import { accessSync, constants, existsSync, lstatSync, mkdirSync, readdirSync } from 'node:fs';
import { realpathSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, InputError } from '../../input/input-error.ts';
import { KEPT, MARKER } from '../../integration/marker.ts';
import { copyFolder, haveSameAccess } from './copy-folder.ts';
import { clearAbandoned, isTemporaryName, PREFIX } from './temporary-folder.ts';
import { remove, temporaryFolder } from './temporary-folder.ts';

/** A stage holds the new site and the old one while they change places. */
const STAGE = `.${PREFIX}`;
/** After this, the stage of a build on another machine counts as abandoned. */
const LONGEST_PUBLISHING_MS = 120_000;

const isReplaced = (name: string): boolean => !KEPT.includes(name) && !isTemporaryName(STAGE, name);

/** Fails before any work is done. */
export function checkOutputFolder(out: string): void {
  try {
    const names = namesIn(out);
    if (!names) return checkCanCreate(out);
    if (names.includes(MARKER) || !names.some(isReplaced)) return;
  } catch (error) {
    throw fileError(out, error);
  }
  throw new InputError(
    out,
    'holds files that gitweb-docs did not write; choose an empty or new folder',
  );
}

function namesIn(out: string): string[] | undefined {
  try {
    return readdirSync(out);
  } catch (error) {
    // Not made yet, or another build is between its two renames.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    if (statSync(out).isDirectory()) throw error;
    throw new InputError(out, 'is a file, not a folder');
  }
}

function checkCanCreate(out: string): void {
  let parent = dirname(out);
  while (!existsSync(parent)) parent = dirname(parent);
  accessSync(parent, constants.W_OK);
}

export function publish(site: string, out: string): void {
  checkOutputFolder(out);
  try {
    mkdirSync(dirname(out), { recursive: true });
    const isLink = lstatSync(out, { throwIfNoEntry: false })?.isSymbolicLink();
    const target = isLink ? realpathSync(out) : join(realpathSync(dirname(out)), basename(out));
    if (!swapFolder(site, target)) withStage(target, (stage) => swapContents(site, target, stage));
  } catch (error) {
    throw fileError(out, error);
  }
}

/** Two renames, so that a server never sees half a site. False where the folder itself must stay. */
function swapFolder(site: string, target: string): boolean {
  if (existsSync(target) && !isWritable(dirname(target))) return false;
  return withStage(dirname(target), (stage) => {
    const [fresh, old] = [join(stage, 'new'), join(stage, 'old')];
    mkdirSync(fresh);
    const exists = existsSync(target);
    if (exists && !canStandIn(fresh, target)) return false;
    fill(fresh, site);
    if (exists && !tryRename(target, old)) {
      // A bind mount looks like any folder until it is renamed.
      withStage(target, (inner) => swapContents(fresh, target, inner));
      return true;
    }
    try {
      renameSync(fresh, target);
    } catch (error) {
      if (exists) renameSync(old, target);
      throw error;
    }
    return true;
  });
}

function canStandIn(fresh: string, target: string): boolean {
  return (
    // A web server may depend on the folder's owner, group or mode.
    haveSameAccess(fresh, target) &&
    statSync(fresh).dev === statSync(target).dev &&
    // A shell that is in the folder would be left behind.
    target !== process.cwd() &&
    readdirSync(target).every(isReplaced)
  );
}

/** The marker comes first and never leaves, so the next build accepts what a killed one left. */
function swapContents(site: string, target: string, stage: string): void {
  const [fresh, old] = [join(stage, 'new'), join(stage, 'old')];
  for (const folder of [fresh, old]) mkdirSync(folder);
  fill(fresh, site);
  renameSync(join(fresh, MARKER), join(target, MARKER));
  const stale = new Set(readdirSync(target).filter((name) => isReplaced(name) && name !== MARKER));
  for (const name of readdirSync(fresh)) {
    if (stale.delete(name)) renameSync(join(target, name), join(old, name));
    renameSync(join(fresh, name), join(target, name));
  }
  for (const name of stale) renameSync(join(target, name), join(old, name));
}

/** Moving is quicker, but only a copy gets the group and the permissions that a folder hands down. */
function fill(empty: string, site: string): void {
  if (!(haveSameAccess(site, empty) && tryRename(site, empty))) copyFolder(site, empty);
}

/** Builds take turns: one goes on only while its stage is the only one in the folder. */
function withStage<Result>(parent: string, work: (stage: string) => Result): Result {
  for (let tries = 1; ; tries++) {
    const stage = temporaryFolder(STAGE, parent);
    try {
      const stages = clearAbandoned(STAGE, parent, LONGEST_PUBLISHING_MS);
      if (stages.every((other) => other === stage)) return work(stage);
    } finally {
      remove(stage);
    }
    if (tries === 20) console.error(`${parent}: waiting for another build that is writing here`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20 + Math.random() * 200);
  }
}

function tryRename(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
