// The mod_perl guide, on Apache with mod_perl.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { lacking } from '../support/programs.ts';
import { expectWorkingSite, follow } from './browse.ts';
import { guideBlock, without } from './guide-blocks.ts';
import { apacheModules, LAUNCHERS } from './launchers.ts';
import { serve } from './web-server.ts';

const missing = lacking('mod_perl', existsSync('/etc/apache2/mods-available/perl.load'));

describe.skipIf(noGitweb || missing || LAUNCHERS.apache.missing)('mod_perl', () => {
  const sandbox = new Sandbox();
  beforeAll(() => void sandbox.repository('hello.git', [{ files: { README: 'Hello 山田\n' } }]));
  afterAll(() => sandbox.remove());

  const site = apacheModules('perl') + guideBlock('mod-perl', 'Configure Apache', 'apache');
  const settings = guideBlock('mod-perl', 'Configure gitweb', 'perl');
  const start = (block = site, config = settings) => serve(sandbox, 'apache', block, config);

  test('serves the site, in spite of guide:mod-perl#the-log-says-that-a-variable-will-not', async () => {
    const server = await start(site, `${settings}$site_name = $ENV{MOD_PERL};`);
    const { summary, file } = await expectWorkingSite(server, '/');
    expect(summary.body).toContain('<title>mod_perl/2');
    expect(file.body).toContain('山田');
    const { bytes } = await follow(server, summary, 'snapshot');
    expect(execFileSync('tar', ['xzO'], { input: bytes, encoding: 'utf8' })).toBe('Hello 山田\n');
    expect((await server.get('/?p=hello.git;a=object;h=main')).status).toBe(302);
    expect((await server.get('/?p=hello.git;a=log;h=-1')).status).toBe(400);
    expect(server.log()).toContain('"$sha1_len" will not stay shared');

    writeFileSync(`${server.run}/gitweb.conf`, sandbox.localize(`${settings}$site_name = "New";`));
    expect((await server.get('/')).body).toContain('<title>New');
  });

  test('guide:mod-perl#an-error-page-shows-junk-after-document-element guide:mod-perl#error-pages-have-status-200', async () => {
    const pagesIn = (body: string) => body.split('</html>').length - 1;
    const server = await start();
    for (const [query, status] of [
      ['a=absent', 400],
      ['p=hello.git;a=blame;f=README', 403],
      ['p=absent.git', 404],
    ] as const) {
      const page = await server.get(`/?${query}`);
      expect([page.status, pagesIn(page.body)]).toEqual([status, 1]);
      expect(page.body).toMatch(/<\/html>\s*$/);
    }
    const doubled = await start(without(site, 'ErrorDocument'));
    expect(pagesIn((await doubled.get('/?p=absent.git')).body)).toBe(2);
    const buffered = await start(site, without(settings, '$| = 1'));
    expect((await buffered.get('/?p=absent.git')).status).toBe(200);
  });

  test('guide:mod-perl#403-and-the-log-says-options-execcgi-is', async () => {
    const server = await start(without(site, 'ExecCGI'));
    expect((await server.get('/')).status).toBe(403);
    expect(server.log()).toContain('Options ExecCGI is off in this directory');
  });
});
