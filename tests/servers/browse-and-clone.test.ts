// gitweb and git-http-backend at one address, on each server.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { expectWorkingSite } from './browse.ts';
import { clone, git } from './git-client.ts';
import { guideBlock, insideHost, without, withSettings } from './guide-blocks.ts';
import { LAUNCHERS, type ServerName } from './launchers.ts';
import { runsAsAnotherUser, serve, type WebServer } from './web-server.ts';

const HEADINGS = { apache: 'Apache', nginx: 'nginx', lighttpd: 'lighttpd', caddy: 'Caddy' };
const block = (heading: string, language: string) =>
  guideBlock('browse-and-clone', heading, language);

const sandbox = new Sandbox();
beforeAll(() => {
  for (const name of ['hello.git', 'secret.git', 'plain']) sandbox.repository(name);
  execFileSync('sh', ['-ec', sandbox.localize(block('Mark the public repositories', 'sh'))]);
  sandbox.write('/srv/git/plain/git-daemon-export-ok', '');
});
afterAll(() => sandbox.remove());

function start(name: ServerName, backend = block(HEADINGS[name], name), more = '') {
  const site =
    name === 'caddy'
      ? guideBlock('caddy', 'On its own host name', name)
      : guideBlock('clean-urls', HEADINGS[name], name);
  const config = withSettings(guideBlock('clean-urls', 'Configure gitweb', 'perl'));
  // Git must name the address that the server listens on.
  const host = insideHost(site, backend).replace('== "git.example.org"', '=~ "."');
  return serve(sandbox, name, host, config + block('Mark the public repositories', 'perl') + more);
}

const address = (server: WebServer, project: string, login = '') =>
  `http://${login}127.0.0.1:${server.port}/${project}`;

for (const name of Object.keys(HEADINGS) as ServerName[]) {
  describe.skipIf(noGitweb || LAUNCHERS[name].missing)(`one address on ${name}`, () => {
    test('clones, but for guide:browse-and-clone#git-clone-says-repository-not-found guide:clone-urls#git-clone-says-repository-not-found guide:browse-and-clone#git-clone-asks-is-this-a-git-repository', async () => {
      const server = await start(name);
      const { summary } = await expectWorkingSite(server, '/');
      expect(summary.body).toContain('https://git.example.org/hello.git');
      const { folder, status, stderr } = clone(sandbox, address(server, 'hello.git'));
      expect(status, stderr + server.log()).toBe(0);
      expect(readFileSync(`${folder}/README`, 'utf8')).toBe('Hello\n');
      expect(git(sandbox, '-C', folder, 'push', 'origin', 'main:other').stderr).toContain('403');

      expect((await server.get('/secret.git')).status).toBe(404);
      for (const project of ['secret.git', 'plain']) {
        expect(clone(sandbox, address(server, project)).stderr).toMatch(/repository .* not found/);
      }
      expect(clone(sandbox, address(server, 'hello')).stderr).toContain(
        'is this a git repository?',
      );
    });

    test.skipIf(!runsAsAnotherUser)(
      'guide:browse-and-clone#browsing-works-but-the-clone-fails-with-dubious',
      async () => {
        const server = await start(name, without(block(HEADINGS[name], name), 'GIT_CONFIG_'));
        expect((await server.get('/hello.git')).body).toContain('Add files');
        expect(clone(sandbox, address(server, 'hello.git')).status).not.toBe(0);
        await expect.poll(server.log).toContain('detected dubious ownership');
      },
    );
  });
}

describe.skipIf(noGitweb || LAUNCHERS.apache.missing)('one address on Apache', () => {
  const backend = block('Apache', 'apache');

  test('guide:browse-and-clone#a-repository-that-gitweb-hides-can-be-cloned', async () => {
    const server = await start('apache', backend, '$export_auth_hook = sub { 0 };');
    expect((await server.get('/hello.git')).status).toBe(404);
    expect(clone(sandbox, address(server, 'hello.git')).status).toBe(0);
  });

  test('takes a push after a login, and guide:browse-and-clone#git-push-gets-403-and-asks-for-no', async () => {
    const hash = createHash('sha1').update('example').digest('base64');
    sandbox.write('/etc/gitweb/htpasswd', `alice:{SHA}${hash}\n`);
    execFileSync('chmod', ['-R', 'a+w', sandbox.path('/srv/git')]);
    const pushing = block('Allow pushing', 'apache');
    const server = await start('apache', backend + pushing);
    const { folder, status } = clone(sandbox, address(server, 'hello.git'));
    expect(status).toBe(0);
    const push = (to: string) => git(sandbox, '-C', folder, 'push', to, 'main:other');

    expect(push(address(server, 'hello.git')).stderr).toContain('could not read Username');
    expect(push(address(server, 'hello.git', 'alice:wrong@')).stderr).toContain('Authentication');
    expect(push(address(server, 'secret.git', 'alice:example@')).stderr).toContain('not found');
    const late = await start('apache', backend + pushing.replace(/%\{QUERY_STRING.*\|\| /, ''));
    expect(push(address(late, 'hello.git')).stderr).toContain('403');
    expect(push(address(server, 'hello.git', 'alice:example@')).status).toBe(0);
    expect((await server.get('/hello.git/heads')).body).toContain('other');
  });
});
