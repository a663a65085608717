// A sandbox that follows a guide: it runs the guide's own addresses, Perl and commands.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { CONTENT_ROOT } from '../../../src/reference/package-root.ts';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { Sandbox } from '../../support/gitweb.ts';

export const HELLO = 'hello.git';
export const BLAME = "$feature{'blame'}{'default'} = [1];";
export const PATHINFO = "$feature{'pathinfo'}{'default'} = [1];";

const IDENTITY = {
  GIT_AUTHOR_NAME: 'Example Author',
  GIT_AUTHOR_EMAIL: 'author@example.org',
  GIT_COMMITTER_NAME: 'Example Author',
  GIT_COMMITTER_EMAIL: 'author@example.org',
};

/** Make one inside a `describe`, which then removes it. */
export class GuideSite extends Sandbox {
  readonly #guide: string;

  constructor(guide: string) {
    super();
    this.#guide = guide;
    afterAll(() => this.remove());
  }

  page(action: string, config = '', project = HELLO) {
    return this.request({ config, query: `p=${project};a=${action}` });
  }

  /** Requests an address as gitweb writes it in a page. */
  open(address: string, config = '') {
    const { pathname, search } = new URL(address, 'http://git.example.org/gitweb.cgi');
    const pathInfo = decodeURIComponent(pathname.replace('/gitweb.cgi', ''));
    const env = { REQUEST_URI: pathname + search };
    return this.request({ config, pathInfo, query: search.slice(1), env });
  }

  /** The address in the row of the guide's table that starts with these words. */
  addressIn(label: string) {
    const text = readFileSync(join(CONTENT_ROOT, `guides/${this.#guide}.mdx`), 'utf8');
    const row = text.split('\n').find((line) => line.startsWith(`| ${label}`));
    const address = row?.match(/`(\?.*)`/)?.[1];
    if (!address) throw new Error(`${this.#guide} has no address for "${label}"`);
    return address;
  }

  /** Opens that address, with `values` in place of its words in capitals. */
  row(label: string, values: Record<string, string> = {}) {
    return this.open(this.addressIn(label).replace(/[A-Z]+/g, (word) => values[word] ?? word));
  }

  block(heading: string, language = 'perl') {
    return guideBlock(this.#guide, heading, language);
  }

  shell(commands: string, input?: Buffer) {
    return execFileSync('sh', ['-ec', this.localize(commands)], {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
      input,
      env: { PATH: process.env.PATH, HOME: this.root, GIT_CONFIG_NOSYSTEM: '1', ...IDENTITY },
    });
  }
}

/** A page's words, without markup. */
export const textOf = ({ body }: { body: string }) =>
  body
    .replace(/<[^>]*>/g, '')
    .replaceAll('&nbsp;', ' ')
    .replaceAll('&gt;', '>');

/** The addresses of the links with that text. */
export const linksTo = ({ body }: { body: string }, text: string) =>
  [...body.matchAll(/<a [^>]*?href="([^"]*)"[^>]*>([^<]*)</g)]
    .filter((link) => link[2] === text)
    .map((link) => link[1]!);

/** The subjects in a shortlog, a history or the results of a search. */
export const subjects = ({ body }: { body: string }) =>
  [...body.matchAll(/class="list subject"[^>]*>([^<]*)/g)].map(([, subject]) => subject);

/** Input for git-fast-import(1): commits "Step 1" and so on, on `main`, all made at that time. */
export const steps = (count: number, seconds: number) =>
  Buffer.from(
    Array.from(
      { length: count },
      (_, index) =>
        `commit refs/heads/main\ncommitter A <a@example.org> ${seconds} +0000\ndata <<END\nStep ${index + 1}\nEND\n`,
    ).join('\n'),
  );
