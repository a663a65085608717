// Points out a folder of pages that a build would otherwise ignore without a word.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { usersFolders } from '../integration/content/folders.ts';
import { PACKAGE_ROOT } from '../reference/package-root.ts';
import { SCHEMAS } from '../reference/schemas/collections.ts';

/** It is not published unasked: it may be another site's, or private. */
export function mentionContentNearby(named: string[] | undefined): void {
  if (named || process.env.GITWEB_DOCS_CONTENT) return;
  const hasPages = Object.keys(SCHEMAS).some((name) => existsSync(join('content', name)));
  if (hasPages && usersFolders(PACKAGE_ROOT, ['content']).length > 0) {
    console.error('./content: skipped; to publish its pages, add --content content');
  }
}
