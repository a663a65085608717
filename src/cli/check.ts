// `gitweb-docs check`: explains a gitweb configuration file and lists its problems.
import module from 'node:module';
import { parseArgs } from 'node:util';
import { parseRelease } from '../checker/report.ts';
import { UsageError } from '../input/input-error.ts';
import type { CheckOptions } from './check-file.ts';

export async function check(args: string[]): Promise<number> {
  const options = readArguments(args);
  // In a checkout, most of the start-up goes on stripping types. Node 20 has no such cache.
  module.enableCompileCache?.();
  const { checkFile } = await import('./check-file.ts');
  return checkFile(options);
}

function readArguments(args: string[]): CheckOptions {
  const options = {
    json: { type: 'boolean' },
    git: { type: 'string' },
    site: { type: 'string' },
  } as const;
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\. |\n/)[0]);
  }
  const { positionals, values } = parsed;
  const [path] = positionals;
  if (path === undefined || positionals.length > 1) {
    throw new UsageError('check takes one file, or - for standard input');
  }
  const git = values.git === undefined ? undefined : parseRelease(values.git);
  if (values.git !== undefined && git === undefined) {
    throw new UsageError(`--git takes a version such as 2.39.5, not "${values.git}"`);
  }
  const site =
    values.site === undefined
      ? readSite('GITWEB_DOCS_SITE', process.env.GITWEB_DOCS_SITE || undefined)
      : readSite('--site', values.site);
  return { path, json: values.json ?? false, git, site };
}

function readSite(source: string, text: string | undefined): URL | undefined {
  if (text === undefined) return undefined;
  if (!URL.canParse(text) || !/^https?:$/.test(new URL(text).protocol)) {
    throw new UsageError(`${source} needs a URL such as https://example.org/docs/, not "${text}"`);
  }
  return new URL(text);
}
