// The Caddy guide, on Caddy.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { expectWorkingSite, follow } from './browse.ts';
import { guideBlock, without, withSettings } from './guide-blocks.ts';
import { LAUNCHERS } from './launchers.ts';
import { serve } from './web-server.ts';

describe.skipIf(noGitweb || LAUNCHERS.caddy.missing)('caddy', () => {
  const sandbox = new Sandbox();
  const files = { README: 'Hello\n', 'c++ café 100%.txt': 'Awkward\n' };
  beforeAll(() => void sandbox.repository('hello.git', [{ files }]));
  afterAll(() => sandbox.remove());

  const site = guideBlock('caddy', 'On its own host name', 'caddy');
  const cleanUrls = withSettings(guideBlock('clean-urls', 'Configure gitweb', 'perl'));
  const start = (block: string, config = guideBlock('caddy', 'Configure gitweb', 'perl')) =>
    serve(sandbox, 'caddy', block, config);

  test('serves gitweb on its own host name', async () => {
    await expectWorkingSite(await start(site), '/');
  });

  test('serves it under a path', async () => {
    const server = await start(
      `git.example.org {\n${guideBlock('caddy', 'Under a path', 'caddy')}}`,
    );
    const { file } = await expectWorkingSite(server, '/git/');
    expect(file.url.pathname).toBe('/git/');
    expect((await server.get('/git')).headers.location).toBe('/git/');
  });

  test('serves clean URLs', async () => {
    const server = await start(site, cleanUrls);
    const { summary, tree } = await expectWorkingSite(server, '/');
    expect(summary.url.pathname).toBe('/hello.git');
    expect((await follow(server, tree, 'c++ café 100%.txt')).body).toContain('Awkward');
  });

  test('guide:caddy#502-and-the-log-says-dial-unix', async () => {
    const server = await start(site.replace('.socket', '.socket.absent'));
    expect((await server.get('/')).status).toBe(502);
    await expect.poll(server.log).toContain('dial unix');
  });

  test('guide:caddy#403-and-the-log-says-cannot-get-script', async () => {
    const server = await start(without(site, 'SCRIPT_FILENAME'));
    expect((await server.get('/')).status).toBe(403);
    await expect.poll(server.log).toContain('Cannot get script name');
  });

  test('guide:caddy#the-browser-shows-or-downloads-perl-source', async () => {
    const server = await start('git.example.org {\nroot * /usr/share/gitweb\nfile_server\n}');
    expect((await server.get('/gitweb.cgi')).body).toContain('#!/usr/bin/perl');
    expect((await (await start(site)).get('/gitweb.cgi')).body).not.toContain('#!/usr/bin/perl');
  });
});
