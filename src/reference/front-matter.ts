// Reads a page's front matter, and checks it against its collection's schema.
import { FAILSAFE_SCHEMA, loadAll, YAMLException } from 'js-yaml';
import { InputError } from '../input/input-error.ts';
import { SCHEMAS, type CollectionName, type FrontMatter } from './schemas/collections.ts';

export const FRONT_MATTER = /^---[ \t]*(?:\n(.*?))??\n---[ \t]*(?:\n|$)/s;

/** Where `404` and `1.10` are words, though YAML takes them for numbers. */
const TEXT_FIELDS = ['title', 'summary', 'description', 'keywords'];

export type Fields = Record<string, unknown>;

export function splitFrontMatter(file: string, text: string): { fields: Fields; body: string } {
  const [whole, yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  if (whole === undefined) {
    const reason = 'no front matter: the file must open with a block between --- lines';
    throw new InputError(file, reason, 1);
  }
  try {
    const fields = { ...(loadAll(yaml)[0] as Fields) };
    for (const name of TEXT_FIELDS.filter((name) =>
      [fields[name]].flat().some(isNumberOrBoolean),
    )) {
      fields[name] = (loadAll(yaml, { schema: FAILSAFE_SCHEMA })[0] as Fields)[name];
    }
    return { fields, body: text.slice(whole.length) };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new InputError(file, `front matter: ${error.reason}`, (error.mark?.line ?? 0) + 2);
  }
}

const isNumberOrBoolean = (value: unknown): boolean => ['number', 'boolean'].includes(typeof value);

/** `text` is the whole file, for the line of a wrong field. */
export function checkFields<Name extends CollectionName>(
  collection: Name,
  file: string,
  text: string,
  fields: Fields,
): FrontMatter<Name> {
  const result = SCHEMAS[collection].safeParse(fields);
  if (result.success) return result.data as FrontMatter<Name>;
  const [issue] = result.error.issues;
  const path = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : (issue?.path ?? []);
  const line = text.split('\n').findIndex((row) => row.startsWith(`${String(path[0])}:`)) + 1;
  const reason = issue?.code === 'unrecognized_keys' ? 'no such field' : issue?.message;
  throw new InputError(file, `field "${path.join('.')}": ${line ? reason : 'missing'}`, line || 1);
}
