// Runs mandoc. Pages that are asked for together share one process, as starting it costs more than a page.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../../../input/input-error.ts';
import {
  MAX_MEGABYTES,
  MAX_PAGE_BYTES,
  MAX_SECONDS,
  Refusal,
  SetupRefusal,
  TOO_LARGE,
  TOO_SLOW,
} from '../limits.ts';

interface Formatted {
  html: string;
  /** What mandoc says that it left out, one sentence each. */
  losses: string[];
}

interface Request {
  source: string;
  resolve: (page: Formatted) => void;
  reject: (error: unknown) => void;
}

/** An empty `os` keeps the name of this machine's system out of the footer. */
const OPTIONS = ['-Thtml', '-Ofragment', '-Kutf-8', '-Ios=', '-Werror'];
/** With errors in a page, or what it does not support. Any other status means that it gave up. */
const FINISHED = [0, 3, 4];
const MESSAGE = /^mandoc: .*\/page(\d+):(?:\d+:\d+:)? (?:ERROR|UNSUPP): (.*)/gm;
/** mandoc escapes `<` in text, so these can only be a page's header and footer: tables until 2022. */
const PAGE_START = /(?=<(?:table|div)\s+class="head")/;
const PAGE_END = /<(?:table|div)\s+class="foot"/;
/** mandoc carries the font and mdoc's spacing mode over to the next file; this page resets them. */
const RESET_PAGE = '.Dd\n.Dt RESET 1\n.Os\n.Sh NAME\n.Sm on\n.ft R\n.ft R\n';
const MAX_OUTPUT_BYTES = 8 * MAX_PAGE_BYTES;
/** Of processor time, and as much again for each megabyte. */
const MANDOC_SECONDS = 2;
const NOT_FOUND_STATUS = 127;
const NOT_INSTALLED =
  'reading roff needs mandoc, which is not installed: run "apt install mandoc" ' +
  '(or "dnf install mandoc", "apk add mandoc", "brew install mandoc")';

let waiting: Request[] = [];

export function roffToHtml(source: string): Promise<Formatted> {
  return new Promise((resolve, reject) => {
    if (waiting.push({ source, resolve, reject }) > 1) return;
    setImmediate(() => {
      const requests = waiting;
      waiting = [];
      answer(requests);
    });
  });
}

function answer(requests: Request[]): void {
  try {
    const pages = run(requests.map(({ source }) => source));
    pages.forEach((page, index) => requests[index]?.resolve(page));
  } catch (error) {
    // One bad page must not take the others with it.
    const isShared = requests.length > 1 && !(error instanceof SetupRefusal);
    for (const request of requests) {
      if (isShared) answer([request]);
      else request.reject(error);
    }
  }
}

function run(sources: string[]): Formatted[] {
  const folder = makeFolder();
  try {
    // mandoc includes files only from below its working folder, and this one is empty.
    const cwd = join(folder, 'empty');
    mkdirSync(cwd);
    const reset = join(folder, 'reset');
    if (sources.length > 1) writeFileSync(reset, RESET_PAGE);
    const files = sources.flatMap((source, index) => {
      const file = join(folder, `page${index}`);
      writeFileSync(file, source);
      return index === 0 ? [file] : [reset, file];
    });
    const size = sources.reduce((sum, source) => sum + source.length, 0);
    const { stdout, stderr } = runLimited(files, cwd, size);
    const pages = stdout.split(PAGE_START).filter((page) => PAGE_START.test(page));
    if (pages.length !== files.length) throw new Refusal('mandoc cannot read it');
    if (!pages.every((page) => PAGE_END.test(page)))
      throw new Refusal('mandoc stopped before the end of the page');
    const messages = Map.groupBy(stderr.matchAll(MESSAGE), ([, page]) => Number(page));
    return sources.map((_source, index) => ({
      html: pages[2 * index] ?? '',
      losses: (messages.get(index) ?? []).flatMap(([, , message = '']) => lossIn(message) ?? []),
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Most of mandoc's errors lose no text. */
function lossIn(message: string): string | undefined {
  if (message.startsWith('input stack limit exceeded'))
    return 'A macro or a string expands without end, so the line that uses it is left out.';
  const open = /^appending missing end of block: (ig|de\w*|am\w*)$/.exec(message)?.[1];
  if (open) return `A .${open} request is never closed, so the text after it is left out.`;
  const unknown = /^skipping unknown macro: [.'] *([A-Z]{2,6}) .*[A-Za-z]{3}/.exec(message)?.[1];
  return unknown && `mandoc does not know the macro .${unknown}, so its text is left out.`;
}

function makeFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'gitweb-docs-roff-'));
  } catch (error) {
    throw new SetupRefusal(
      `mandoc needs a temporary folder in ${fileError(tmpdir(), error).message}`,
    );
  }
}

/** roff has loops, so a small page can run for ever, or fill the memory. */
function runLimited(
  files: string[],
  cwd: string,
  size: number,
): { stdout: string; stderr: string } {
  const seconds = MANDOC_SECONDS * (1 + Math.round(size / 2 ** 20));
  const script = `ulimit -t ${seconds}; ulimit -v ${MAX_MEGABYTES * 1024}; exec mandoc "$@"`;
  const { error, signal, status, stdout, stderr } = spawnSync(
    '/bin/sh',
    ['-c', script, 'sh', ...OPTIONS, ...files],
    {
      cwd,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: MAX_OUTPUT_BYTES,
      timeout: MAX_SECONDS * 1000,
      killSignal: 'SIGKILL',
    },
  );
  const code = error && 'code' in error ? error.code : undefined;
  if (code === 'ENOENT' || status === NOT_FOUND_STATUS) throw new SetupRefusal(NOT_INSTALLED);
  if (code === 'ETIMEDOUT') throw new Refusal(TOO_SLOW);
  if (code === 'ENOBUFS') throw new Refusal(`${TOO_LARGE}, once its macros are expanded`);
  if (error) throw new SetupRefusal(`cannot run mandoc: ${error.message}`);
  if (signal === 'SIGKILL' || signal === 'SIGXCPU') {
    throw new Refusal(`mandoc did not finish within the limit of ${seconds} seconds for its size`);
  }
  if (signal) throw new Refusal('mandoc cannot read it');
  if (!FINISHED.includes(status ?? 0)) {
    const said = stderr.split('\n').findLast((line) => line && !line.includes('see above'));
    const cause = said?.replace(/^mandoc: (?:\S*\/\S+ )?/, '').slice(0, 200);
    throw new Refusal(`mandoc failed with status ${status}${cause ? `: ${cause}` : ''}`);
  }
  return { stdout, stderr };
}
