// A small gitweb site for each test to break, examine with the doctor, and fix as the page says.
// A test's title starts with the page and the cause: `no-projects-found#the-root-is-wrong`.
import { spawnSync } from 'node:child_process';
import { appendFileSync, chmodSync, cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blocksOf } from '../../support/entries.ts';
import { GITWEB_CGI, Sandbox } from '../../support/gitweb.ts';
import { NAMED_AS, UNSEEN } from '../doctor/causes.ts';
import { AS_MYSELF, doctorReport, type Circumstances, type Report } from '../doctor/run-doctor.ts';
import { causeAnchor } from './messages.ts';

export const REPOSITORY = '/srv/git/hello.git';
const CONFIG = '/etc/gitweb.conf';

/** Root passes every check of permissions until it gives up these capabilities. */
const CAPABILITIES = '-dac_override,-dac_read_search';
const UNPRIVILEGED =
  process.getuid?.() === 0
    ? `setpriv --bounding-set=${CAPABILITIES} --inh-caps=${CAPABILITIES}`
    : '';

/** `main` has two commits, and the first has the annotated tag `v1.0`. */
function withRepository() {
  const files = (text: string) => ({ 'docs/a.txt': text, 'docs/b.txt': `${text}b\n` });
  const sandbox = new Sandbox();
  sandbox.repository('hello.git', []);
  sandbox.git('hello.git', ['config', 'core.logAllRefUpdates', 'false']);
  sandbox.commit('hello.git', { files: { README: 'Hello -> world\n', ...files('one\n') } });
  sandbox.git('hello.git', ['tag', '--message=First', 'v1.0']);
  sandbox.commit('hello.git', { files: files('two\n') });
  return sandbox;
}

class FaultySite extends Sandbox {
  readonly #page: string;
  readonly #cause: string;
  /** Runs the doctor again, as it was run when it named the cause. */
  #examine: (() => Report) | undefined;

  constructor(template: Sandbox, title: string) {
    super();
    [this.#page = '', this.#cause = ''] = title.split(/[# ]/);
    cpSync(template.root, this.root, { recursive: true });
    this.configure('');
    this.program('runuser', `shift 3; exec ${UNPRIVILEGED} "$@"`);
  }

  /** Puts a program first on the path of the page's commands. */
  program(name: string, code: string) {
    return this.write(`/bin/${name}`, `#!/bin/sh\n${code}\n`, 0o755);
  }

  configure(perl: string) {
    this.write(CONFIG, this.localize(`our $projectroot = "/srv/git";\n${perl}\n`));
  }

  chmod(path: string, mode: number) {
    chmodSync(this.path(path), mode);
  }

  get(query = '', pathInfo = '') {
    return this.request({ query, pathInfo, env: { GITWEB_CONFIG: this.path(CONFIG) } });
  }

  /** Slower than `get`, but permissions count, and it can run another script. */
  getAsServer(query = '', script = '/usr/share/gitweb/gitweb.cgi') {
    const body = this.shell(`runuser -u www-data -- env GATEWAY_INTERFACE=CGI/1.1 \\
      REQUEST_METHOD=GET GITWEB_CONFIG=${CONFIG} QUERY_STRING='${query}' perl ${script}`);
    return { status: Number(/^Status: (\d+)/m.exec(body)?.[1]), body };
  }

  /** Both streams, with the sandbox's paths as the page writes them. */
  shell(code: string, env: Record<string, string> = {}) {
    const moved = this.localize(code)
      .replace(/(?<![\w./-])\/(etc\/gitweb\.conf|var\/log\/)/g, (path) => this.root + path)
      .replaceAll('/usr/share/gitweb/gitweb.cgi', GITWEB_CGI);
    return spawnSync('sh', ['-c', `exec 2>&1\n${moved}`], {
      cwd: this.root,
      encoding: 'utf8',
      env: {
        PATH: `${this.path('/bin')}:${process.env.PATH}`,
        HOME: this.root,
        GIT_CONFIG_SYSTEM: this.path('/etc/gitconfig'),
        ...env,
      },
    }).stdout.replaceAll(this.root, '');
  }

  /** The flags that lead the doctor to this site, with no web server. */
  get flags() {
    return ['--script', GITWEB_CGI, '--config', this.path(CONFIG), ...AS_MYSELF];
  }

  /** The doctor's report. Permissions count, and later flags replace the site's own. */
  doctor(args: string[] = [], { env }: Circumstances = {}) {
    return doctorReport([...this.flags, ...args], {
      env: { GITWEB_CONFIG_COMMON: this.path('/no-common.conf'), ...env },
      through: UNPRIVILEGED.split(' ').filter(Boolean),
    });
  }

  /** Asserts that the doctor's first problem is this test's cause, and returns its message. */
  isNamed(...args: string[]) {
    return this.isNamedBy(() => this.doctor(args));
  }

  isNamedBy(examine: () => Report) {
    const cause = `${this.#page}#${this.#cause}`;
    const urls = (NAMED_AS[cause] ?? [cause]).map((id) => `/errors/${id.replace('#', '/#')}`);
    const [first] = examine().problems;
    expect(urls, JSON.stringify(first)).toContain(first?.url);
    this.#examine = examine;
    return first!.message;
  }

  /** For a release on which the fault does not arise. */
  isOutOfSight() {
    expect((this.#examine = () => this.doctor())().problems).toEqual([]);
  }

  /** A test of a cause asks the doctor, unless the cause is known to be out of its sight. */
  get owesDoctor() {
    return !this.#examine && !UNSEEN.includes(`${this.#page}#${this.#cause}`);
  }

  /** The page's command under "Find the cause", other than the doctor. */
  get command() {
    return this.#blocks('find-the-cause').find(({ code }) => !code.includes('doctor'))!.code;
  }

  diagnose(env: Record<string, string> = {}) {
    return this.shell(this.command, env);
  }

  /** The first block under the cause. */
  get cure() {
    return this.#blocks(this.#cause)[0]!.code;
  }

  /** Adds the cause's Perl to the configuration, and runs its commands. That satisfies the doctor. */
  fix() {
    for (const { language, code } of this.#blocks(this.#cause)) {
      if (language === 'perl') appendFileSync(this.path(CONFIG), this.localize(code));
      else expect(this.shell(`set -e\n${code}echo done`)).toMatch(/done\n$/);
    }
    if (this.#examine) expect(this.#examine().problems).toEqual([]);
  }

  #blocks(anchor: string) {
    const blocks = blocksOf(`errors/${this.#page}`).filter(
      ({ heading = '' }) => causeAnchor(heading) === anchor,
    );
    if (!blocks[0]) throw new Error(`errors/${this.#page} has no block under #${anchor}`);
    return blocks;
  }
}

export type { FaultySite };

export const it = test.extend<{ template: Sandbox; site: FaultySite }>({
  template: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from the pattern.
    async ({}, use) => {
      const template = withRepository();
      await use(template);
      template.remove();
    },
    { scope: 'file' },
  ],
  site: async ({ task, template }, use) => {
    const site = new FaultySite(template, task.name);
    await use(site);
    spawnSync('chmod', ['-R', 'u+rwX', site.root]);
    site.remove();
    if (/^[a-z-]+#[a-z-]+$/.test(task.name) && task.result?.state === 'pass')
      expect(site.owesDoctor, 'the test never asked the doctor').toBe(false);
  },
});
