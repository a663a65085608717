// `gitweb-docs configure`: writes the files of a whole gitweb server, as /configure/ does.
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildServer } from '../builder/build-server.ts';
import { ACCESS, CHOICE_NAMES, EXTRAS, PATHS, SERVERS, type Choices } from '../builder/choices.ts';
import type { BuiltFile } from '../builder/site-files.ts';
import { toKnown } from '../checker/report.ts';
import { fileError, InputError, UsageError } from '../input/input-error.ts';
import { readSettings } from '../reference/read-settings.ts';

const flag = (name: string, meaning: string): string => `  --${name.padEnd(24)}${meaning}`;

export const CONFIGURE_HELP = [
  'Usage: gitweb-docs configure --server SERVER --url URL --root DIR --out DIR [OPTION]...',
  '',
  'Write the files of a whole gitweb server, and INSTALL.md with the commands that install them.',
  '',
  flag('server SERVER', Object.keys(SERVERS).join(', ')),
  flag('url URL', 'The scheme, host, port and path. Not needed with --server none'),
  flag('root DIR', 'The folder that holds the repositories'),
  flag('out DIR', 'Where to write. No file there is overwritten'),
  flag('name TEXT', 'The site’s name'),
  flag('access WHO', `${Object.keys(ACCESS).join(', ')} (default: everyone)`),
  flag('with A,B', Object.keys(EXTRAS).join(', ')),
  '',
  'Paths on the server. The folder for the files is /etc/gitweb, and the others are Debian’s.',
  ...Object.entries(PATHS).map(([name, meaning]) => flag(`${name} PATH`, meaning)),
].join('\n');

/** A word that is not on a flag's list is wrong usage; any other refusal is of the input. */
const LISTS: Record<string, object> = { server: SERVERS, access: ACCESS, with: EXTRAS };

export function configure(args: string[]): number {
  const text = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({
    args,
    options: Object.fromEntries([...CHOICE_NAMES, 'out'].map((name) => [name, text])),
  });
  const { out = '', ...choices }: Choices & { out?: string } = Object.fromEntries(
    Object.entries(values).map(([name, given = []]) => [
      name,
      name === 'with' ? given.join() : given.at(-1),
    ]),
  );
  for (const name of ['server', ...(choices.server === 'none' ? [] : ['url']), 'root', 'out']) {
    if (!values[name]?.at(-1)) throw new UsageError(`configure needs --${name}`);
  }
  for (const [name, list] of Object.entries(LISTS)) {
    const words = values[name]?.flatMap((given) => given.split(',')) ?? [];
    const unknown = words.find((word) => word && !Object.hasOwn(list, word.trim()));
    if (unknown) {
      const allowed = Object.keys(list).join(', ');
      throw new UsageError(`--${name} takes ${allowed}, not ${JSON.stringify(unknown)}`);
    }
  }

  const known = readSettings(['variable', 'feature']).map(toKnown);
  const { files, refusals, warnings } = buildServer(choices, known);
  if (refusals.length > 0) {
    throw new AggregateError(
      refusals.map(({ field, message }) => new InputError(`--${field}`, message)),
    );
  }
  writeNew(out, files);
  for (const { name } of files) console.log(join(out, name));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  if (files.length > 1) console.error(`Now follow ${join(out, 'INSTALL.md')}.`);
  return 0;
}

/** All of the files, or none. One that is already there must hold the same text. */
function writeNew(out: string, files: BuiltFile[]): void {
  const written: string[] = [];
  let path = out;
  try {
    mkdirSync(out, { recursive: true });
    const missing = files.filter(({ name, text }) => {
      path = join(out, name);
      const found = lstatSync(path, { throwIfNoEntry: false });
      if (!found || (found.isFile() && readFileSync(path, 'utf8') === text)) return !found;
      throw new InputError(path, 'is there already, so nothing was written; give another --out');
    });
    for (const { name, text, isProgram } of missing) {
      path = join(out, name);
      writeFileSync(path, '', { flag: 'wx', mode: isProgram ? 0o755 : 0o644 });
      written.push(path);
      writeFileSync(path, text);
    }
  } catch (error) {
    for (const file of written) rmSync(file);
    const isFile = path === out && (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw isFile ? new InputError(out, 'is a file, not a folder') : fileError(path, error);
  }
}
