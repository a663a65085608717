// Starts a real server on loopback with the builder's files, as they were written.
import { execFile, execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { buildServer } from '../../../src/builder/build-server.ts';
import type { Choices } from '../../../src/builder/choices.ts';
import { WEB_SERVERS } from '../../../src/builder/servers/index.ts';
import { settings } from '../../support/checker.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { apacheModules, LAUNCHERS, type ServerName } from '../launchers.ts';
import { freePort } from '../processes.ts';
import { request, start, writableFolder } from '../web-server.ts';

export const cannotRun =
  noGitweb ||
  Object.values(LAUNCHERS).some(({ missing }) => missing) ||
  lacking('gitolite and htpasswd', findProgram('gitolite') && findProgram('htpasswd'));

export const FILES = { README: 'Hello\n', 'main.c': 'int main(void) { return 0; }\n' };

/** hello.git is marked, and gitolite lets alice read it. secret.git is neither. */
export function createHost() {
  const sandbox = new Sandbox();
  sandbox.repository('hello.git', [{ files: FILES }]);
  sandbox.repository('secret.git');
  sandbox.write('/srv/git/hello.git/git-daemon-export-ok', '');
  const home = sandbox.path('/srv/gitolite');
  mkdirSync(home);
  const script = `
    gitolite setup -a admin
    printf 'repo hello\\n R = alice\\nrepo secret\\n R = bob\\n' > .gitolite/conf/gitolite.conf
    gitolite compile
    for name in hello secret; do
      git -C repositories/$name.git fetch -q ../../../git/$name.git main:main
      git -C repositories/$name.git symbolic-ref HEAD refs/heads/main
    done
    cd ..
    htpasswd -nbB -C 4 alice example > htpasswd
    tr : ' ' < htpasswd > users
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=gitweb \\
      -addext subjectAltName=DNS:localhost,DNS:git.example.org -out certificate.pem -keyout key.pem
    chmod -R a+rX .`;
  const env = { PATH: process.env.PATH, HOME: home };
  execFileSync('sh', ['-ec', script], { cwd: home, env, stdio: 'pipe' });
  return sandbox;
}

export const ALICE = { authorization: `Basic ${btoa('alice:example')}` };

interface Options {
  /** Moves a public site to loopback and free ports. Without it, the server's file is not touched. */
  move?: (text: string, port: number, mainPort: number) => string;
}

/** `PORT` in the URL stands for a free one. */
export async function startBuilt(sandbox: Sandbox, choices: Choices, { move }: Options = {}) {
  const name = choices.server as ServerName;
  const run = writableFolder(sandbox);
  onTestFinished(() => rmSync(run, { recursive: true }));
  const port = await freePort();
  let mainPort = port;
  while (mainPort === port) mainPort = await freePort();
  const url = new URL(choices.url!.replace('PORT', String(port)));
  const [etc, certificate] = [`${run}/étc gitweb`, sandbox.path('/srv/certificate.pem')];
  const { files, refusals } = buildServer(
    {
      root: sandbox.path(choices.access === 'gitolite' ? '/srv/gitolite/repositories' : '/srv/git'),
      ...choices,
      url: url.href,
      etc,
      socket: `${run}/fcgiwrap.socket`,
      certificate,
      key: sandbox.path('/srv/key.pem'),
    },
    settings,
  );
  if (refusals.length > 0) throw new Error(JSON.stringify(refusals));
  mkdirSync(etc);
  for (const { name, text, isProgram } of files) {
    writeFileSync(`${etc}/${name}`, text, { mode: isProgram ? 0o755 : 0o644 });
  }
  for (const list of ['htpasswd', 'users']) {
    writeFileSync(`${etc}/${list}`, readFileSync(sandbox.path(`/srv/${list}`)));
  }
  // This machine's own load must not trip $maxload. A test sets another with a header.
  appendFileSync(`${etc}/gitweb.conf`, '*get_loadavg = sub { $ENV{HTTP_X_LOAD} // 0 };\n');

  const text = readFileSync(`${etc}/${WEB_SERVERS[name].file}`, 'utf8');
  if (!move && url.hostname !== 'localhost') throw new Error('this site would not be on loopback');
  const site =
    (name === 'apache' ? apacheModules('headers', 'ssl') : '') +
    (move?.(text, port, mainPort) ?? text);
  const ca = url.protocol === 'https:' ? readFileSync(certificate, 'utf8') : undefined;
  const server = await start(name, { run, port: mainPort, site }, { origin: url.origin, ca }, port);

  const login = ['password', 'gitolite'].includes(choices.access ?? '') ? ALICE : undefined;
  return {
    ...server,
    url,
    etc,
    overHttp: (address: string) =>
      request(mainPort, { origin: `http://${url.hostname}` }, address, {}),
    anonymous: server.get,
    get: (address: string, headers = {}) => server.get(address, { ...login, ...headers }),
    /** Resolves to git's error, or to nothing. It does not block, since this process reads the server's log. */
    git: (args: string[], headers = login) =>
      new Promise<string | undefined>((resolve) => {
        const header = headers?.authorization
          ? ['-c', `http.extraHeader=Authorization: ${headers.authorization}`]
          : [];
        const env = {
          PATH: process.env.PATH,
          GIT_CONFIG_NOSYSTEM: '1',
          GIT_TERMINAL_PROMPT: '0',
          GIT_SSL_CAINFO: certificate,
        };
        execFile('git', [...header, ...args], { cwd: run, env }, (error) =>
          resolve(error?.message),
        );
      }),
  };
}
