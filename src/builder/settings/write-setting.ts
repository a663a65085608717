// Writes one ticked setting as commented Perl.
import { quote } from '../../checker/perl-text.ts';
import { DISABLED_FORMAT } from '../../checker/rules/gitweb-internals.ts';
import type { Field } from './fields.ts';

export interface Ticked {
  field: Field;
  /** As the control holds it. */
  text: string;
  /** Lets a repository override the feature. */
  override?: boolean;
}

const WIDTH = 64;

/** gitweb prints these as markup: of a list, the first part of each row. */
const PRINTED_AS_MARKUP = [
  '$home_link_str',
  '@extra_breadcrumbs',
  '@git_base_url_list',
  'feature:actions',
];

export function writeSetting(ticked: Ticked): string[] {
  return [...comment(ticked.field), ...statements(ticked)];
}

const escapeMarkup = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function comment({ setting }: Field): string[] {
  const lines: string[] = [];
  for (const word of setting.summary.split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`# ${word}`);
  }
  const stock = `# Default: ${setting.default?.replace(/\s+/g, ' ')}`;
  return setting.default !== null && stock.length <= WIDTH ? [...lines, stock] : lines;
}

function statements({ field, text, override }: Ticked): string[] {
  const { setting, control, columns } = field;
  const { id, name, kind, type, overridable } = setting;
  if (control === 'perl') return [text.trimEnd()];
  const listed = control === 'rows' || control === 'choices';
  const rows = listed ? toRows(text, columns.length) : [];
  if (type === 'hash') {
    return rows.map(
      ([key = '', value = '']) => `$${name.slice(1)}{${quote(key)}} = ${numberOrText(value)};`,
    );
  }
  const shown = PRINTED_AS_MARKUP.includes(id) ? escapeMarkup : String;
  const items = rows.map(([first = '', ...rest]) => {
    const cells = [shown(first), ...rest].map(quote).join(', ');
    return kind === 'variable' && columns.length > 1 ? `[${cells}]` : cells;
  });
  const single =
    control === 'switch' || control === 'number' ? numberOrText(text) : quote(shown(text));
  const inline = items.join(', ');
  const fits = items.length < 2 || (inline.length < 45 && columns.length === 1);
  const list = fits ? inline : `\n${items.map((item) => `    ${item},\n`).join('')}`;
  if (kind === 'variable') return [`our ${name} = ${listed ? `(${list})` : single};`];
  const feature = `$feature{${quote(name)}}`;
  const needsEnabling = id === 'feature:snapshot' && rows.flat().includes(DISABLED_FORMAT);
  return [
    ...(needsEnabling ? [`$known_snapshot_formats{'${DISABLED_FORMAT}'}{'disabled'} = 0;`] : []),
    `${feature}{'default'} = [${listed ? list : single}];`,
    ...(override && overridable ? [`${feature}{'override'} = 1;`] : []),
  ];
}

/** Every row gets all its cells, so that a short one cannot shift those after it. */
function toRows(text: string, width: number): string[][] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const cells = line.split('|');
    return Array.from({ length: width }, (_, index) =>
      (index === width - 1 ? cells.slice(index).join('|') : (cells[index] ?? '')).trim(),
    );
  });
}

/** A number with a leading zero would be octal to Perl, so it stays in quotes. */
function numberOrText(text: string): string {
  return /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(text.trim()) ? text.trim() : quote(text);
}

/** What the checker cannot see in the result: a line of the form that lacks a part. */
export function incompleteRow({ field, text }: Ticked): string | undefined {
  const { control, columns } = field;
  if (control !== 'rows' || columns.length < 2) return undefined;
  const short = toRows(text, columns.length).some((row) => row.includes(''));
  return short ? `Each line needs all its parts: \`${columns.join(' | ')}\`.` : undefined;
}
