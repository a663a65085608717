// The formats that the snapshot feature lists.
import { excerpt } from '../perl-text.ts';
import type { Edit } from '../perl/tree.ts';
import type { Write } from '../trace/state.ts';
import { textOf, truthOf, UNKNOWN, type Value } from '../trace/values.ts';
import { listed, LONGEST_CHECKED, respell, type Context } from './context.ts';
import { seesAll } from './final.ts';
import {
  DISABLED_FORMAT,
  SNAPSHOT_ALIASES,
  SNAPSHOT_FORMATS,
  SNAPSHOT_LEFTOVERS,
  STOCK_FORMAT,
} from './gitweb-internals.ts';
import { nearest } from './nearest.ts';
import { object, type Objection } from './objections.ts';
import { objectToSwitch, TRUE_WORD } from './scalars.ts';
import { objectToWord } from './variables.ts';

export function checkSnapshots(context: Context): void {
  const { state, features } = context;
  const tableWrites = state.writes.filter(({ name }) => name.startsWith('%known_snapshot_format'));
  const changes = new Map(tableWrites.map((write) => [write.path[0]?.key, write]));
  // The file replaces a table, or writes to a key that is not known.
  if (changes.has(undefined)) return;
  const lists = features.filter(({ name, field }) => name === 'snapshot' && field === 'default');
  // A `push` adds to gitweb's own list, unless another file has replaced that.
  const offered = new Map<string, Value>(seesAll(context) ? [[STOCK_FORMAT, UNKNOWN]] : []);
  for (const { value, write } of lists.slice(0, 100)) {
    const items = value.type === 'list' ? value.items : [];
    if (write.replaces || !write.certain || write.path.length > 2) offered.clear();
    const oldSyntax = items.some((item) => textOf(item)?.startsWith('x-'));
    for (const [index, item] of items.entries()) {
      const text = textOf(item)?.slice(0, LONGEST_CHECKED) ?? '';
      const aliased = changes.get(text)?.name === '%known_snapshot_format_aliases';
      const meansOff = ['', '0'].includes(text) || objectToSwitch(text, undefined);
      if (meansOff || aliased || objectToWord(item, text)) continue;
      if (oldSyntax && SNAPSHOT_LEFTOVERS.has(text)) continue;
      const format = SNAPSHOT_ALIASES.get(text) ?? text;
      const change = changes.get(format);
      const objection = change
        ? objectToDisabled(format, change)
        : objectToFormat(context, item, text, items.length);
      // A `push` adds its items to the earlier line's list too.
      const isRepeat = (offered.get(format) ?? item) !== item;
      const twice = isRepeat ? repeated(format, items[index - 1], item) : undefined;
      object(context, write, item, objection ?? twice);
      if (!isRepeat) offered.set(format, item);
    }
    if (!write.certain) offered.clear();
  }
}

function repeated(format: string, before: Value | undefined, { at }: Value): Objection {
  const adjacent = at?.type === 'string' && before?.at?.type === 'string' && before.at.to < at.from;
  const edit: Edit | undefined =
    adjacent && before.at ? { from: before.at.to, to: at.to, text: '' } : undefined;
  const message = `\`${format}\` is in the list already, so gitweb shows its link twice.`;
  return { message, edit, doubtful: true };
}

function objectToDisabled(format: string, { path, value, certain }: Write): Objection | undefined {
  if (!certain || path[1]?.key !== 'disabled' || !truthOf(value)) return undefined;
  const message = `This file disables \`${format}\` in \`%known_snapshot_formats\`, so gitweb does not offer it.`;
  return { message, doubtful: true, trap: 'disabled' };
}

function objectToFormat(
  { state }: Context,
  { at }: Value,
  text: string,
  listLength: number,
): Objection | undefined {
  if (listLength === 1 && TRUE_WORD.test(text)) {
    const message = `\`snapshot\` takes a list of formats, not a switch. ${excerpt(text)} is no format, so this turns snapshots off.`;
    return { message, edit: respell(at, STOCK_FORMAT), trap: 'not-a-switch' };
  }
  // Another file may add the format or enable it.
  const includes = state.includes.length > 0;
  const format = SNAPSHOT_ALIASES.get(text) ?? text;
  if (format === DISABLED_FORMAT) {
    const message = `\`${format}\` is disabled, so gitweb does not offer it. Add \`$known_snapshot_formats{'${format}'}{'disabled'} = 0;\`.`;
    const trap = text === format ? 'off-by-default' : 'alias-disabled';
    return { message, doubtful: includes, trap };
  }
  if (SNAPSHOT_FORMATS.has(format)) return undefined;
  const names = [...SNAPSHOT_FORMATS.keys()];
  const ending = format.toLowerCase().replace(/^\./, '');
  const meant =
    names.find((name) => [ending, `tar.${ending}`].includes(SNAPSHOT_FORMATS.get(name) ?? '')) ??
    nearest(format, names);
  return {
    message: `gitweb has no snapshot format ${excerpt(format)}, and leaves it out. Use ${listed(names)}.`,
    edit: meant === undefined ? undefined : respell(at, meant),
    doubtful: includes && !meant,
    trap: SNAPSHOT_LEFTOVERS.has(text) ? 'alias-dropped' : 'bad-name',
  };
}
