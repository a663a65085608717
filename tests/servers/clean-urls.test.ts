// The clean URL guide on each server.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { expectWorkingSite, follow, resolve } from './browse.ts';
import { guideBlock, without, withSettings } from './guide-blocks.ts';
import { LAUNCHERS, SERVER_NAMES } from './launchers.ts';
import { serve } from './web-server.ts';

const HEADINGS = { apache: 'Apache', nginx: 'nginx', lighttpd: 'lighttpd' };
const AWKWARD_NAMES = ['two words.txt', 'c++.txt', 'café.txt', 'header.inc', 'run.cgi', '100%.txt'];

const sandbox = new Sandbox();
beforeAll(() => {
  const files = Object.fromEntries(AWKWARD_NAMES.map((name) => [name, 'Awkward\n']));
  sandbox.repository('hello.git', [{ files: { README: 'Hello\n', ...files } }]);
  sandbox.repository('tools/editor.git');
  sandbox.repository('static/site.git');
});
afterAll(() => sandbox.remove());

const settings = withSettings(guideBlock('clean-urls', 'Configure gitweb', 'perl'));

for (const name of SERVER_NAMES) {
  describe.skipIf(noGitweb || LAUNCHERS[name].missing)(`clean URLs on ${name}`, () => {
    test('serve the site, but for guide:clean-urls#a-mistyped-project-shows-the-project-list-not guide:clean-urls#projects-in-a-directory-called-static-give-404', async () => {
      const server = await serve(
        sandbox,
        name,
        guideBlock('clean-urls', HEADINGS[name], name),
        settings,
      );
      const { list, summary, tree, file } = await expectWorkingSite(server, '/');
      expect(summary.url.href).toBe('http://git.example.org/hello.git');
      expect(file.url.pathname).toMatch(/^\/hello\.git\/blob\/\w+:\/README$/);
      expect((await follow(server, list, 'tools/editor.git')).body).toContain('Add files');
      for (const awkward of AWKWARD_NAMES) {
        expect((await follow(server, tree, awkward)).body, awkward).toContain('Awkward');
      }
      expect((await server.get('/?p=hello.git;a=blob;f=README;hb=main')).body).toContain('Hello');
      for (const path of ['/mistyped.git', '/sitemap.xml']) {
        expect((await server.get(path)).body).toContain('class="project_list"');
      }
      expect(list.body).toContain('href="/static/site.git"');
      expect((await server.get('/static/site.git')).status).toBe(404);
      const feed = await server.get('/hello.git/rss');
      expect(feed.body).toContain('<link>http://git.example.org/hello.git</link>');
    });
  });
}

describe.skipIf(noGitweb || LAUNCHERS.nginx.missing)('clean URLs, set up wrongly', () => {
  const site = guideBlock('clean-urls', 'nginx', 'nginx');

  test('guide:clean-urls#every-link-shows-the-project-list', async () => {
    const server = await serve(sandbox, 'nginx', without(site, 'PATH_INFO'), settings);
    expect((await server.get('/hello.git/tree')).body).toContain('List all projects');
  });

  test('guide:clean-urls#the-search-form-leads-to-another-host', async () => {
    const target = async (config: string) => {
      const page = await (await serve(sandbox, 'nginx', site, config)).get('/hello.git');
      return resolve(page, /<form [^>]*action="([^"]*)"/.exec(page.body)![1]!);
    };
    expect(await target(`${settings}$my_uri = "/";`)).toBe('http://hello.git/');
    expect(await target(settings)).toBe('http://git.example.org/hello.git');
  });

  test('guide:clean-urls#styles-load-on-the-front-page-only', async () => {
    const relative = `${without(settings, '$stylesheets')}$base_url = "gitweb.cgi";`;
    const server = await serve(sandbox, 'nginx', site, relative);
    const stylesheetType = async (path: string) => {
      const page = await server.get(path);
      const href = /rel="stylesheet"[^>]*href="(.*?)"/.exec(page.body)![1]!;
      return (await server.get(resolve(page, href))).headers['content-type'];
    };
    expect(await stylesheetType('/')).toBe('text/css');
    expect(await stylesheetType('/hello.git/tree')).not.toBe('text/css');
  });
});
