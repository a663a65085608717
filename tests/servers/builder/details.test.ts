// What the combinations leave out: standard ports, odd names, limits, and each user's own rights.
import { cpSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Sandbox } from '../../support/gitweb.ts';
import { follow } from '../browse.ts';
import { cannotRun, createHost, startBuilt } from './built-server.ts';

const SERVERS = ['apache', 'nginx', 'lighttpd', 'caddy'];
const ODD_NAMES = ['info/refs', 'a.inc', 'backup~', 'c++ 100%.txt', 'é?.txt', 'static/x', 'x.cgi'];

/** Ports 443 and 80 become the site's and the main file's, on loopback. */
const toLoopback = (text: string, port: number, mainPort: number) =>
  text
    .replace('<VirtualHost *:80>', `<VirtualHost *:${mainPort}>`)
    .replace('<VirtualHost *:443>', `Listen 127.0.0.1:${port}\n<VirtualHost *:${port}>`)
    .replace(/^ *listen \[::\].*|^\$SERVER\["socket"\] == "\[::\][^}]*\}/gm, '')
    .replace('listen 80', `listen 127.0.0.1:${mainPort}`)
    .replace(/(?<=listen )443|0\.0\.0\.0:443/, `127.0.0.1:${port}`)
    .replace(/^(https:\/\/git\.example\.org) \{/m, `$1:${port} {\nbind 127.0.0.1`);

describe.skipIf(cannotRun)('a built server', () => {
  let sandbox: Sandbox;
  beforeAll(() => {
    sandbox = createHost();
    const files = Object.fromEntries(ODD_NAMES.map((name) => [name, `The file ${name}\n`]));
    sandbox.repository('team/odd', [{ files }]);
    cpSync(sandbox.path('/srv/git/hello.git'), sandbox.path('/srv/dépôts git/hello.git'), {
      recursive: true,
    });
  });
  afterAll(() => sandbox.remove());

  describe.each(SERVERS)('%s', (server) => {
    const url = 'http://localhost:PORT/git/';

    test('on port 443 of a public host, has no port in its links', async () => {
      const choices = { server, url: 'https://git.example.org', access: 'password' };
      const site = await startBuilt(sandbox, choices, { move: toLoopback });
      const feed = await site.get('/?p=hello.git;a=atom');
      expect(feed.status, site.log()).toBe(200);
      expect(new Set(feed.body.match(/https?:\/\/git\.[^/]*\//g))).toEqual(
        new Set(['https://git.example.org/']),
      );
      // Caddy's redirect is a part of its automatic HTTPS, which the tests turn off.
      if (server === 'caddy') return;
      const plain = await site.overHttp('/hello.git?a=log');
      expect([plain.status, plain.headers.location]).toEqual([
        301,
        'https://git.example.org/hello.git?a=log',
      ]);
    });

    test('serves files and repositories of any name, and nothing outside its path', async () => {
      const site = await startBuilt(sandbox, { server, url, with: 'clean-urls,clone,theme' });
      const summary = await follow(site, await site.get('/git/'), 'team/odd');
      for (const name of ODD_NAMES) {
        const path = name.split('/').map(encodeURIComponent).join('/');
        const raw = await site.get(`/git/team/odd/blob_plain/main:/${path}`);
        expect(raw.body, site.log()).toBe(`The file ${name}\n`);
      }
      expect((await follow(site, summary, 'snapshot')).bytes.subarray(0, 2).toString('hex')).toBe(
        '1f8b',
      );
      const action = /<form [^>]*action="([^"]*)"/.exec(summary.body)![1];
      expect((await site.get(`${action}?a=search&h=HEAD&st=grep&s=backup`)).body).toContain(
        'class="match"',
      );
      expect(await site.git(['clone', `${site.url.href}team/odd`])).toBeUndefined();

      const bare = await site.get('/git?p=hello.git');
      expect(new URL(bare.headers.location!, site.url).href).toBe(`${site.url.href}?p=hello.git`);
      for (const path of [
        '/other',
        '/git/missing.git',
        '/git/gitweb.conf',
        '/git/static/gitweb.conf',
      ]) {
        expect([403, 404], path).toContain((await site.get(path)).status);
      }
    });

    test('takes a root with a space and accents', async () => {
      const root = sandbox.path('/srv/dépôts git');
      const site = await startBuilt(sandbox, { server, url, root, with: 'clone' });
      expect((await follow(site, await site.get('/git/'), 'hello.git')).body).toContain(
        'Add files',
      );
      expect(await site.git(['clone', `${site.url.href}hello.git`])).toBeUndefined();
    });

    test('lets nobody push, and gitolite decide for the user who logged in', async () => {
      const site = await startBuilt(sandbox, { server, url, access: 'gitolite', with: 'clone' });
      expect(await site.git(['clone', `${site.url.href}hello.git`])).toBeUndefined();
      expect(await site.git(['-C', 'hello', 'push', 'origin', 'main:new'])).toContain('403');
      for (const name of ['secret.git', 'gitolite-admin.git']) {
        expect(await site.git(['clone', site.url.href + name])).toContain('not found');
        expect((await site.get(`/git/?p=${name}`, { 'remote-user': 'bob' })).status).toBe(404);
      }
    });

    test('turns visitors away under load', async () => {
      const site = await startBuilt(sandbox, { server, url, with: 'crawlers' });
      expect((await site.get('/git/', { 'x-load': '99' })).status).toBe(503);
    });
  });

  test('nginx answers 429 past the burst, but not for static files', async () => {
    const site = await startBuilt(sandbox, {
      server: 'nginx',
      url: 'http://localhost:PORT/',
      with: 'crawlers',
    });
    const pages = await Promise.all(Array.from({ length: 70 }, () => site.get('/missing')));
    expect(new Set(pages.map(({ status }) => status))).toEqual(new Set([404, 429]));
    expect((await site.get('/static/gitweb.css')).status).toBe(200);
  });
});
