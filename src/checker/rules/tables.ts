// The keys and members of the hashes other than `%feature`.
import { excerpt, quote } from '../perl-text.ts';
import type { Node } from '../perl/tree.ts';
import type { Write } from '../trace/state.ts';
import { textOf, type Value } from '../trace/values.ts';
import { replace, respell, type Context } from './context.ts';
import { object, type Objection } from './objections.ts';

export interface Member {
  write: Write;
  /** The keys that lead to it. */
  keys: (string | undefined)[];
  keyAt: Node | undefined;
  value: Value;
}

/** All that the file stores in a hash, to two levels, whether key by key or as a whole. */
export function membersOf({ state }: Context, name: string): Member[] {
  const below = (member: Member): Member[] => [
    member,
    ...(member.value.type === 'hash' && member.keys.length < 2 ? [...member.value.entries] : [])
      .slice(0, 100)
      .flatMap(([key, { value, at }]) =>
        below({ write: member.write, keys: [...member.keys, key], keyAt: at, value }),
      ),
  ];
  return state.writes
    .filter((write) => write.name === name)
    .slice(0, 200)
    .flatMap((write) => {
      const { path, value } = write;
      return below({ write, keys: path.map(({ key }) => key), keyAt: path.at(-1)?.at, value });
    });
}

const RULES: Record<string, (member: Member, context: Context) => Objection | undefined> = {
  '%avatar_size': objectToSizes,
  '%highlight_basename': objectToBasename,
  '%highlight_ext': objectToExtension,
  '%known_snapshot_formats': objectToFormat,
};

export function checkTables(context: Context): void {
  for (const [name, rule] of Object.entries(RULES)) {
    for (const member of membersOf(context, name)) {
      const { write, keyAt } = member;
      // Braces round the whole table are a mistake of their own.
      if (write.path.length === 0 && write.source?.type === 'hash') continue;
      object(context, write, { type: 'unknown', at: keyAt }, rule(member, context));
    }
  }
}

const replacesAll = ({ keys, value }: Member): boolean =>
  keys.length === 0 && value.type === 'hash' && !value.open;

function objectToSizes(member: Member, context: Context): Objection | undefined {
  if (!replacesAll(member)) return undefined;
  const keys = membersOf(context, '%avatar_size').flatMap(({ keys }) => keys);
  if (keys.includes('default') || keys.includes(undefined)) return undefined;
  const message =
    "This replaces the whole hash and leaves out `default`, so the small pictures have no width. Set one key at a time, as in `$avatar_size{'double'}`.";
  return { message, doubtful: true, trap: 'replaced' };
}

function objectToBasename({ keys: [key], keyAt }: Member): Objection | undefined {
  if (key === undefined || !/[/*?]|\.in$/.test(key)) return undefined;
  const plain = key.replace(/^.*\/|\.in$/g, '');
  return {
    message: `${excerpt(key)} never matches: a key is a plain file name, with no folder, wildcard or final \`.in\`.`,
    edit: /^[^*?]+$/.test(plain) ? respell(keyAt, plain) : undefined,
    trap: 'key',
  };
}

function objectToExtension(member: Member): Objection | undefined {
  const { keys, keyAt, value } = member;
  // A table with C in it is a copy of gitweb's own, added to.
  if (replacesAll(member) && value.type === 'hash' && !value.entries.has('c')) {
    const message =
      "This replaces the whole table, so C and the other built-in languages lose their colours. Set single keys, as in `$highlight_ext{'go'}`.";
    return { message, doubtful: true, trap: 'replaced' };
  }
  const [key] = keys;
  if (!key?.includes('.')) return undefined;
  const plain = /^\*?\.([^.]+)$/.exec(key)?.[1];
  return {
    message: `${excerpt(key)} never matches: a key is what follows the last dot of a file's name.`,
    edit: plain === undefined ? undefined : respell(keyAt, plain),
    trap: 'key',
  };
}

function objectToFormat({ keys, value }: Member): Objection | undefined {
  const [name, field] = keys;
  if (keys.length === 1 && name !== undefined && /[^a-z\d]/.test(name) && value.type === 'hash') {
    const message = `The name of a format may hold only lower-case letters and digits, so a download of ${excerpt(name)} gets status 400.`;
    return { message, trap: 'bad-name' };
  }
  if (field !== 'compressor' || keys.length !== 2) return undefined;
  const [program = value] = value.type === 'list' ? value.items : [];
  const words = textOf(program)?.trim().split(/\s+/);
  if (!words || (value.type === 'list' && !words[1]?.startsWith('-'))) return undefined;
  const items = words.map(quote).join(', ');
  return {
    message:
      'A compressor is a list in square brackets, with the program and each argument as an item of its own. As it is, the download fails.',
    edit: program.at && replace(program.at, value.type === 'list' ? items : `[${items}]`),
    trap: 'compressor',
  };
}
