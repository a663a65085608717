// The program: picks the command, and turns what goes wrong into one line and an exit status.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../reference/package-root.ts';
import { UsageError } from '../input/input-error.ts';
import { HELP } from './help.ts';

type Command = (args: string[]) => number | Promise<number>;

// Loaded on demand, so that `check` does not wait for what a build needs.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['build', async () => (await import('./build.ts')).build],
  ['serve', async () => (await import('./serve.ts')).serve],
  ['check', async () => (await import('./check.ts')).check],
  ['configure', async () => (await import('./configure.ts')).configure],
  ['inspect', async () => (await import('./inspect.ts')).inspect],
  ['history', async () => (await import('./history.ts')).history],
]);

async function run([name, ...args]: string[]): Promise<number> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === 'help' || [name, ...flags].some((flag) => flag === '--help' || flag === '-h')) {
    console.log(name === 'configure' ? (await import('./configure.ts')).CONFIGURE_HELP : HELP);
    return 0;
  }
  if (name === '--version' || name === '-v') {
    const manifest = readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8');
    console.log((JSON.parse(manifest) as { version: string }).version);
    return 0;
  }
  const load = COMMANDS.get(name ?? '');
  if (!load) throw new UsageError(name ? `unknown command "${name}"` : 'a command is needed');
  return (await load())(args);
}

function report(error: unknown): number {
  const { code, message } = error as NodeJS.ErrnoException;
  if (error instanceof UsageError || String(code).startsWith('ERR_PARSE_ARGS')) {
    // Node's own messages go on with advice that does not apply here.
    const reason = error instanceof UsageError ? message : message.split(/\. |\n/)[0];
    console.error(`gitweb-docs: ${reason}\nTry gitweb-docs --help.`);
    return 2;
  }
  if (process.env.GITWEB_DOCS_DEBUG) console.error(error);
  for (const line of new Set(linesOf(error as Error))) console.error(line);
  return 1;
}

function linesOf(error: Error): string[] {
  if (error instanceof AggregateError) return error.errors.flatMap(linesOf);
  const line = error.name === 'InputError' ? error.message : `gitweb-docs: ${error.message}`;
  // A file's name may hold a line end, or codes that drive the terminal.
  return [line.replace(/\p{Cc}/gu, ' ')];
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? process.exitCode : report(error));
});

// npm runs a script in the package's folder, but paths were typed where the user stands.
const { INIT_CWD, npm_package_name: npmPackage } = process.env;
if (
  INIT_CWD &&
  npmPackage === 'gitweb-docs' &&
  join(process.cwd(), '/') === join(PACKAGE_ROOT, '/')
) {
  process.chdir(INIT_CWD);
}

process.exitCode = await run(process.argv.slice(2)).catch(report);
