// Runs a real web server on loopback for one test, with a guide's blocks moved into a sandbox.
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import type { Sandbox } from '../support/gitweb.ts';
import { LAUNCHERS, type Launch, type ServerName } from './launchers.ts';
import { accepts, becomesReady, freePort, launch } from './processes.ts';

export { runsAsAnotherUser } from './processes.ts';

/** Where visitors believe the site to be, and for HTTPS the certificate that they trust. */
interface PublicAddress {
  origin: string;
  ca?: string;
}

export type WebServer = Awaited<ReturnType<typeof serve>>;

/** Starts the server, and stops it when the current test ends. */
export async function serve(
  sandbox: Sandbox,
  name: ServerName,
  site: string,
  config: string,
  publicAddress: PublicAddress = { origin: 'http://git.example.org' },
  sitePort?: number,
) {
  const run = writableFolder(sandbox);
  const port = await freePort();
  const moved = sandbox
    .localize(site)
    .replaceAll('/etc/gitweb.conf', `${run}/gitweb.conf`)
    .replaceAll('/run/fcgiwrap.socket', `${run}/fcgiwrap.socket`)
    .replaceAll('/var/cache/gitweb', `${run}/cache`)
    .replace(/\*:(80|443)>/g, `*:${port}>`)
    .replace(/listen (80|443)\b/g, `listen 127.0.0.1:${port}`);
  writeFileSync(`${run}/gitweb.conf`, sandbox.localize(config));
  return start(name, { run, port, site: moved }, publicAddress, sitePort);
}

/** `port` is the site's, where it listens on another than the main file's. */
export async function start(
  name: ServerName,
  settings: Launch,
  publicAddress: PublicAddress,
  port = settings.port,
) {
  const { run } = settings;
  writeFileSync(`${run}/main.conf`, LAUNCHERS[name].main(settings));
  const commands = LAUNCHERS[name].commands(settings);
  const programs = commands.map((command) => launch(command, run));
  const log = () =>
    programs.map((program) => program.log()).join('') +
    (existsSync(`${run}/error.log`) ? readFileSync(`${run}/error.log`, 'utf8') : '');
  const wrapped = commands.some(([program]) => program === 'fcgiwrap');
  const ready = await becomesReady(
    programs.map(({ child }) => child),
    () => (!wrapped || existsSync(`${run}/fcgiwrap.socket`)) && accepts(port),
  );
  if (!ready) throw new Error(`${name} did not start:\n${log()}`);
  return {
    port,
    mainPort: settings.port,
    run,
    log,
    get: (address: string, headers: Record<string, string> = {}) =>
      request(port, publicAddress, address, headers),
  };
}

/** A new folder in the sandbox for a server's sockets and logs. */
export function writableFolder(sandbox: Sandbox) {
  chmodSync(sandbox.root, 0o755);
  const folder = mkdtempSync(sandbox.path('/run-'));
  chmodSync(folder, 0o777);
  return folder;
}

export async function request(
  port: number,
  { origin, ca }: PublicAddress,
  address: string,
  headers: Record<string, string>,
) {
  const url = new URL(address, origin);
  const { host, hostname, protocol } = new URL(origin);
  if (url.hostname !== hostname || url.protocol !== protocol) {
    throw new Error(`${address} leaves the site`);
  }
  const sent = (ca ? https : http).get({
    host: '127.0.0.1',
    port,
    path: url.pathname + url.search,
    headers: { host, ...headers },
    agent: false,
    ca,
  });
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const bytes = await buffer(response);
  return {
    url,
    status: response.statusCode,
    headers: response.headers,
    bytes,
    body: bytes.toString(),
  };
}
