// The file by which the program knows a folder that a build wrote, and that it may replace.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const MARKER = '.gitweb-docs';

/** A site that is published by committing it must lose neither its history nor its domain. */
export const KEPT: readonly string[] = ['.git', 'CNAME'];

export function markAsBuilt(site: string): void {
  const text = `gitweb-docs wrote this folder, and its next build replaces all in it but ${KEPT.join(' and ')}.\n`;
  writeFileSync(join(site, MARKER), text);
}
