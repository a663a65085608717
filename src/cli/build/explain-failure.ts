// Puts Astro's complaints into one plain line each, which names the user's file.
import { statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import { inspect, stripVTControlCharacters } from 'node:util';
import { InputError } from '../../input/input-error.ts';
import { STAGE } from '../../reference/stage.ts';

interface AstroFailure extends Error, Partial<Pick<InputError, 'file' | 'reason' | 'line'>> {
  errors?: AstroFailure[];
  id?: string;
  loc?: { file?: string; line?: number };
}

/** As Node says it, and as Rolldown and Pagefind do. */
const NO_SPACE = /\b(ENOSPC|EDQUOT)\b|No space left on device|Dis[ck] quota exceeded/;
const FULL_BYTES = 1_000_000;

export function explainFailure(error: unknown, root: string): unknown {
  // Astro writes only in the workspace, and a file that was cut short fails in many ways.
  const saysFull = (error as Error).name !== 'InputError' && NO_SPACE.test(inspect(error));
  return saysFull || isFull(root)
    ? new InputError(dirname(root), 'the disk is full; free some space, or set TMPDIR')
    : inPlainWords(error, root);
}

function isFull(folder: string): boolean {
  const { bavail, bsize, blocks, ffree, files } = statfsSync(dirname(folder));
  // A file system that sets no limit reports a total of zero.
  return (blocks > 0 && bavail * bsize < FULL_BYTES) || (files > 0 && ffree === 0);
}

function inPlainWords(error: unknown, root: string): unknown {
  const { file, reason, line, errors, id, loc, message = '' } = error as AstroFailure;
  const plain = (text: string): string =>
    (stripVTControlCharacters(text).trim().split('\n')[0] ?? '')
      .replaceAll(`${root}/`, '')
      .replaceAll(STAGE.content, 'content');
  // Astro bundles a class of its own for these, so `instanceof` cannot tell.
  if (file && reason) return new InputError(file, plain(reason), line);
  if (errors?.length) return new AggregateError(errors.map((inner) => inPlainWords(inner, root)));
  const source = loc?.file ?? id;
  if (!source) return new Error(plain(message), { cause: error });
  return new InputError(plain(source), plain(message), loc?.line);
}
