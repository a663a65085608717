// Reads content/history/: which Git release added or changed each setting.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load, YAMLException } from 'js-yaml';
import type { z } from 'zod';
import { fileError, InputError } from '../../input/input-error.ts';
import {
  changesSchema,
  distributionsSchema,
  generatedHistorySchema,
  runsSchema,
  securityFixesSchema,
  type History,
} from '../schemas/history.ts';
import { CONTENT_ROOT } from '../package-root.ts';

export function readHistory(root: string = CONTENT_ROOT): History {
  return {
    ...readData(root, 'history/settings.json', generatedHistorySchema),
    changes: readData(root, 'history/changes.yaml', changesSchema),
    securityFixes: readData(root, 'history/security.yaml', securityFixesSchema, []),
    distributions: readData(root, 'history/distributions.yaml', distributionsSchema),
    runs: readData(root, 'history/runs.json', runsSchema, {}),
  };
}

/** `name` is a path under content/. `ifMissing` is for a file that older content lacks. */
export function readData<Data>(
  root: string,
  name: string,
  schema: z.ZodType<Data>,
  ifMissing?: Data,
): Data {
  if (ifMissing !== undefined && !existsSync(join(root, name))) return ifMissing;
  const file = `content/${name}`;
  const result = schema.safeParse(parseFile(join(root, name), file));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = (issue?.path ?? [])
    .map((step) => (typeof step === 'number' ? `item ${step + 1}` : `field "${String(step)}"`))
    .join(', ');
  throw new InputError(file, [place, issue?.message].filter(Boolean).join(': '));
}

// JSON is YAML too, and this parser's errors carry a line.
function parseFile(path: string, file: string): unknown {
  try {
    return load(readFileSync(path, 'utf8'));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw fileError(file, error);
    throw new InputError(file, error.reason, error.mark && error.mark.line + 1);
  }
}
