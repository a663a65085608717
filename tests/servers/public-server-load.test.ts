// The cache and the request limit of the guide to crawlers, on nginx.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { expectWorkingSite } from './browse.ts';
import { guideBlock, insideHost, limitedAndCached } from './guide-blocks.ts';
import { LAUNCHERS } from './launchers.ts';
import { serve, type WebServer } from './web-server.ts';

describe.skipIf(noGitweb || LAUNCHERS.nginx.missing)('nginx on a public server', () => {
  const sandbox = new Sandbox();
  const site = limitedAndCached(guideBlock('nginx', 'On its own host name', 'nginx'));
  const settings = guideBlock('nginx', 'Configure gitweb', 'perl');
  const start = (config = settings, block = site) => serve(sandbox, 'nginx', block, config);
  const configure = (server: WebServer, config: string) =>
    writeFileSync(`${server.run}/gitweb.conf`, sandbox.localize(config));
  function emptyCache({ run }: WebServer) {
    for (const name of readdirSync(`${run}/cache`))
      rmSync(`${run}/cache/${name}`, { recursive: true });
  }

  beforeAll(() => {
    sandbox.repository('hello.git');
  });
  afterAll(() => sandbox.remove());

  test('serves the site, and caches nothing for a visitor who has logged in', async () => {
    const server = await start();
    await expectWorkingSite(server, '/');
    const login = { authorization: `Basic ${btoa('alice:example')}` };
    expect((await server.get('/', login)).headers['x-cache']).toBe('BYPASS');
    await server.get('/?a=opml', login);
    expect((await server.get('/?a=opml')).headers['x-cache']).toBe('MISS');
  });

  test('caches a page, with XHTML and HTML apart', async () => {
    const server = await start();
    expect((await server.get('/?p=hello.git')).headers['x-cache']).toBe('MISS');
    expect((await server.get('/?p=hello.git')).headers['x-cache']).toBe('HIT');
    const xhtml = await server.get('/?p=hello.git', { accept: 'application/xhtml+xml' });
    expect(xhtml.headers['content-type']).toContain('application/xhtml+xml');
  });

  test('answers 429 past the burst, but not for static files', async () => {
    const server = await start();
    await server.get('/');
    const pages = await Promise.all(Array.from({ length: 90 }, () => server.get('/')));
    expect(new Set(pages.map((page) => page.status))).toEqual(new Set([200, 429]));
    expect((await server.get('/static/gitweb.css')).status).toBe(200);
  });

  test('guide:public-server-load#a-push-or-a-newly-hidden-repository-takes', async () => {
    const server = await start();
    await server.get('/?p=hello.git');
    configure(server, `${settings}$export_ok = "absent";`);
    expect((await server.get('/?p=hello.git')).status).toBe(200);
    emptyCache(server);
    expect((await server.get('/?p=hello.git')).status).toBe(404);
  });

  test('guide:public-server-load#an-error-page-stays-after-you-fix-the', async () => {
    const server = await start('our $logo = "a" our $favicon;');
    await server.get('/');
    configure(server, settings);
    expect((await server.get('/')).body).toContain('500 - Internal Server Error');
    emptyCache(server);
    expect((await server.get('/')).body).toContain('hello.git');
  });

  test('guide:public-server-load#one-visitor-sees-anothers-pages', async () => {
    const server = await start(`${settings}$export_auth_hook = sub { $ENV{HTTP_X_MEMBER} };`);
    expect((await server.get('/?p=hello.git')).status).toBe(404);
    await server.get('/?p=hello.git', { 'x-member': '1' });
    expect((await server.get('/?p=hello.git')).status).toBe(200);
  });

  test('guide:public-server-load#everyone-gets-429', async () => {
    const statuses = async (server: WebServer) => {
      await server.get('/');
      const visits = Array.from({ length: 90 }, (_, visitor) =>
        server.get('/', { 'x-real-ip': `192.0.2.${visitor}` }),
      );
      return new Set((await Promise.all(visits)).map((page) => page.status));
    };
    expect(await statuses(await start())).toContain(429);
    const restored = await start(settings, insideHost(site, 'set_real_ip_from 127.0.0.1;\n'));
    expect(await statuses(restored)).toEqual(new Set([200]));
  });
});
