// Folders that are removed when the program ends, also after Ctrl-C, or by the next run after a kill.
import { hash } from 'node:crypto';
import { existsSync, lstatSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { readlinkSync, realpathSync, rmSync } from 'node:fs';
import { constants, hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../../input/input-error.ts';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const PREFIX = 'gitweb-docs-';

/** A process id means something only on its own machine, and in its own container. */
const MACHINE = hash(
  'sha1',
  hostname() + (existsSync('/proc/self/ns/pid') ? readlinkSync('/proc/self/ns/pid') : ''),
).slice(0, 8);
const OWNER = /^([\da-f]{8})-(\d+)-\w{6}$/;

const folders = new Set<string>();

process.on('exit', () => folders.forEach(remove));
for (const signal of STOP_SIGNALS) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

/** Its name says which process it belongs to. */
export function temporaryFolder(prefix: string = PREFIX, parent: string = tmpdir()): string {
  try {
    const folder = realpathSync(mkdtempSync(join(parent, `${prefix}${MACHINE}-${process.pid}-`)));
    folders.add(folder);
    return folder;
  } catch (error) {
    throw fileError(parent, error);
  }
}

export function remove(folder: string): void {
  // Another thread may still be writing there.
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  folders.delete(folder);
}

export function isTemporaryName(prefix: string, name: string): boolean {
  return name.startsWith(prefix) && OWNER.test(name.slice(prefix.length));
}

/**
 * Removes the temporary folders of processes that have ended, and gives the others. With
 * `longestUse`, one that has not changed for so many milliseconds goes too, whoever made it.
 */
export function clearAbandoned(prefix: string, parent: string, longestUse = Infinity): string[] {
  const inUse: string[] = [];
  for (const name of namesIn(parent).filter((name) => isTemporaryName(prefix, name))) {
    const [, machine, pid] = OWNER.exec(name.slice(prefix.length)) ?? [];
    const folder = join(parent, name);
    try {
      const stats = lstatSync(folder);
      if (!stats.isDirectory()) continue;
      const hasEnded = machine === MACHINE && !isRunning(Number(pid));
      if (hasEnded || Date.now() - stats.mtimeMs > longestUse) remove(folder);
      else inUse.push(folder);
    } catch {
      // It is gone already, or is another user's.
    }
  }
  return inUse;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A shared folder may be writable and yet not readable.
    return [];
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A container may have no init to collect an orphan that has ended.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
