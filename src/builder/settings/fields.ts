// The form control that each setting gets in the builder, filled in from the entry's example.
import { checkConfig } from '../../checker/check-config.ts';
import { parse } from '../../checker/perl/parse.ts';
import type { Known, Literal } from '../../checker/report.ts';
import { trace } from '../../checker/trace/evaluate.ts';
import { textOf } from '../../checker/trace/values.ts';

export type Control = 'switch' | 'choice' | 'choices' | 'number' | 'text' | 'rows' | 'perl';

export interface Field {
  setting: Known;
  control: Control;
  /** For `rows`: what each line holds, with `|` between the parts. */
  columns: string[];
  /** Several values stand one to a line. */
  initial: string;
}

const COLUMNS: Record<string, string[]> = {
  '@extra_breadcrumbs': ['label', 'URL'],
  'feature:actions': ['label', 'URL', 'the link it follows'],
};

/** Undefined for `%feature`, whose members have fields of their own. */
export function toField(setting: Known, example: string): Field | undefined {
  const { id, type, choices } = setting;
  if (id === '%feature') return undefined;
  const field = (control: Control, initial: string, columns: string[] = []): Field => ({
    setting,
    control,
    columns,
    initial,
  });
  const pairs = type === 'hash' ? examplePairs(id, example) : [];
  if (pairs.length > 0) return field('rows', toRows(pairs), ['key', 'value']);
  const value = exampleValue(setting, example);
  if (value === undefined) return field('perl', example.trimEnd());
  const items = Array.isArray(value) ? value : [value];
  if (type === 'list') {
    const columns = COLUMNS[id] ?? ['item'];
    const flat = items.flat();
    const rows = Array.from({ length: flat.length / columns.length }, (_, row) =>
      flat.slice(row * columns.length, (row + 1) * columns.length),
    );
    return field(choices ? 'choices' : 'rows', toRows(rows), columns);
  }
  const first = String(items[0] ?? '');
  if (type === 'boolean') return field('switch', ['', '0'].includes(first) ? '0' : '1');
  if (type === 'choice') return field('choice', first);
  return field(type === 'integer' || type === 'number' ? 'number' : 'text', first);
}

const toRows = (rows: Literal[][]): string => rows.map((row) => row.join(' | ')).join('\n');

/** The default goes first, because an example may build on it with `push` or `.=`. */
function exampleValue(setting: Known, example: string): Literal | undefined {
  const target = setting.kind === 'feature' ? `$feature{'${setting.name}'}{'default'}` : setting.id;
  const { outcomes } = checkConfig(`${target} = ${setting.default ?? 'undef'};\n${example}`, [
    setting,
  ]);
  return outcomes[0]?.value;
}

function examplePairs(id: string, example: string): string[][] {
  return trace(parse(example).statements).writes.flatMap(({ name, path, value }) => {
    const [key, text] = [path[0]?.key, textOf(value)];
    return name === id && path.length === 1 && key && text ? [[key, text]] : [];
  });
}
