// Reads one configuration file, checks it and prints the report.
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { CONTENT_ROOT } from '../reference/package-root.ts';
import { toSetting } from '../reference/setting.ts';
import { SETTING_KINDS } from '../urls/ids.ts';
import { underBase } from '../urls/routes.ts';
import { checkConfig } from '../checker/check-config.ts';
import { MAX_BYTES } from '../checker/decode.ts';
import {
  caveats,
  toJson,
  verdict,
  writtenName,
  type Finding,
  type Known,
  type Outcome,
  type Report,
} from '../checker/report.ts';
import { fileError } from '../input/input-error.ts';
import type { FrontMatter } from '../reference/schemas/collections.ts';
import { DEFAULT_PORT } from './serve/listen.ts';

export interface CheckOptions {
  path: string;
  json: boolean;
  git: string | undefined;
  /** Where a copy of the site is published, for the links. */
  site: URL | undefined;
}

const LOCAL_SITE = new URL(`http://127.0.0.1:${DEFAULT_PORT}/`);
const LOCAL_SITE_HINT =
  'The links open while `gitweb-docs serve` runs. For a published copy of the site, give --site URL or set GITWEB_DOCS_SITE.';

export async function checkFile({ path, json, git, site }: CheckOptions): Promise<number> {
  const file = path === '-' ? '<stdin>' : path;
  const report = checkConfig(await readInput(path, file), readKnown(), { git, file });
  const output = json ? JSON.stringify(toJson(report), null, 2) : asText(file, report, site);
  process.stdout.write(`${output}\n`);
  return report.problems.length > 0 ? 1 : 0;
}

/** Stops just past the limit, so that an endless stream is refused too. */
async function readInput(path: string, file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (size > MAX_BYTES) break;
    }
  } catch (error) {
    throw fileError(file, error);
  }
  return Buffer.concat(chunks);
}

/** The build validates the entries. Loading its schemas here would double the start-up time. */
function readKnown(): Known[] {
  return (['variable', 'feature'] as const).flatMap((kind) => {
    const folder = join(CONTENT_ROOT, SETTING_KINDS[kind].collection);
    const files = readdirSync(folder).filter((name) => /^[^.].*\.mdx$/.test(name));
    return files.sort().map((name) => {
      const [, yaml = ''] = readFileSync(join(folder, name), 'utf8').split(/^---\s*$/m, 2);
      return toSetting(kind, name.replace(/\.mdx$/, ''), load(yaml) as FrontMatter<'variables'>);
    });
  });
}

function asText(file: string, report: Report, site: URL | undefined): string {
  const { origin, pathname } = site ?? LOCAL_SITE;
  const hasLinks = report.problems.length + report.notes.length > 0;
  const finding = (label: string, { line, kind, message, suggest, url }: Finding): string[] => [
    `${file}:${line}: ${label}${message} [${kind}]`,
    ...(suggest?.split('\n').map((text, index) => `    ${index ? '    ' : 'fix:'} ${text}`) ?? []),
    `    see: ${origin}${underBase(pathname, url ?? '/')}`,
  ];
  const sections = [
    ...report.outcomes.map(explained),
    [
      ...report.notes.flatMap((note) => finding('note: ', note)),
      ...report.problems.flatMap((problem) => finding('', problem)),
    ],
    hasLinks && !site ? [LOCAL_SITE_HINT] : [],
    [verdict(report), ...caveats(report)],
  ];
  // The file's own control characters must not drive the terminal.
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => line.replace(/(?!\t)\p{Cc}/gu, '\ufffd')).join('\n'))
    .join('\n\n');
}

function explained({ setting, lines, shown, remark }: Outcome): string[] {
  return [
    `${writtenName(setting)} (line${lines.length > 1 ? 's' : ''} ${lines.join(', ')})`,
    `    ${setting.summary}`,
    `    value:   ${[shown ?? 'unknown.', remark].filter(Boolean).join('  ')}`,
    ...(setting.default === null ? [] : [`    default: ${setting.default.replace(/\s+/g, ' ')}`]),
  ];
}
