// Copies a folder as new files, which get the group and the permissions that their new place gives.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

/** By hand, because cpSync would carry over the modes, and a name need not be UTF-8. */
export function copyFolder(source: string | Buffer, target: string | Buffer): void {
  mkdirSync(target, { recursive: true });
  for (const entry of readdirSync(source, { encoding: 'buffer', withFileTypes: true })) {
    const inside = (folder: string | Buffer): Buffer =>
      Buffer.concat([Buffer.from(folder), Buffer.from('/'), entry.name]);
    const from = inside(source);
    if (entry.isSymbolicLink() && !existsSync(from)) continue;
    const isFolder = (entry.isSymbolicLink() ? statSync(from) : entry).isDirectory();
    if (isFolder) copyFolder(from, inside(target));
    else writeFileSync(inside(target), readFileSync(from));
  }
}

/** Whether one folder can stand in for the other. */
export function haveSameAccess(first: string, second: string): boolean {
  const [a, b] = [statSync(first), statSync(second)];
  return a.uid === b.uid && a.gid === b.gid && a.mode === b.mode;
}
