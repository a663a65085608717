// An admin takes one piece from each guide. No piece may break another.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf } from '../support/entries.ts';
import type { Sandbox } from '../support/gitweb.ts';
import { follow, loadAssets } from './browse.ts';
import { ALICE, cannotRun, createHost } from './builder/built-server.ts';
import { clone } from './git-client.ts';
import { guideBlock, insideHost, limitedAndCached, withSettings } from './guide-blocks.ts';
import { apacheModules, type ServerName } from './launchers.ts';
import { freePort } from './processes.ts';
import { request, serve } from './web-server.ts';

const HEADINGS = { apache: 'Apache', nginx: 'nginx', lighttpd: 'lighttpd', caddy: 'Caddy' };
const NAMES = Object.keys(HEADINGS) as ServerName[];
const MODULES = {
  apache: apacheModules('headers', 'ssl'),
  lighttpd: 'server.modules += ( "mod_auth", "mod_authn_file" )\n',
  nginx: '',
  caddy: '',
};

const SETTINGS = [
  guideBlock('theme', 'Configure gitweb', 'perl'),
  guideBlock('clean-urls', 'Configure gitweb', 'perl'),
  guideBlock('syntax-highlighting', 'Turn it on', 'perl'),
  guideBlock('browse-and-clone', 'Mark the public repositories', 'perl'),
  guideBlock('public-server-load', 'Turn off the costly pages', 'perl'),
  guideBlock('hiding-repositories', 'Hide one repository', 'perl'),
  // This machine's own load must not trip $maxload.
  '*get_loadavg = sub { 0 };',
];

/** The guide's block for that server, where it has one. */
const piece = (guide: string, heading: string, name: ServerName) =>
  blocksOf(`guides/${guide}`).find((block) => block.heading === heading && block.language === name)
    ?.code ?? '';

describe.skipIf(cannotRun)('guide:password-and-https', () => {
  let sandbox: Sandbox;
  beforeAll(() => {
    sandbox = createHost();
    for (const guide of ['theme', 'public-server-load']) {
      for (const { title, code } of blocksOf(`guides/${guide}`)) {
        if (title && sandbox.localize(title) !== title) sandbox.write(title, code);
      }
    }
    for (const image of ['logo', 'icon']) sandbox.write(`/srv/www/theme/${image}.png`, 'x');
    for (const file of ['certificate.pem', 'key.pem']) {
      sandbox.write(`/etc/gitweb/${file}`, readFileSync(sandbox.path(`/srv/${file}`)));
    }
    const addUser = guideBlock('password-and-https', 'Ask for a password', 'sh');
    const commands = `${addUser.trim().replace(' -B', ' -B -i')}; tr : ' ' < /etc/gitweb/htpasswd > /etc/gitweb/users`;
    execFileSync('sh', ['-ec', sandbox.localize(commands)], { input: 'example', stdio: 'pipe' });
  });
  afterAll(() => sandbox.remove());

  describe.each(NAMES)('%s', (name) => {
    test.each(['as listed', 'reversed'])('with a piece of every guide, %s', async (order) => {
      const ordered = (pieces: string[]) => (order === 'reversed' ? pieces.toReversed() : pieces);
      const base =
        name === 'caddy'
          ? guideBlock(name, 'On its own host name', name)
          : guideBlock('clean-urls', HEADINGS[name], name);
      const pieces = [
        piece('browse-and-clone', HEADINGS[name], name),
        piece('theme', 'Serve the files', name),
        piece('public-server-load', 'Ask crawlers to stay out', name),
        piece('security', 'Send a Content Security Policy', name),
        piece('password-and-https', 'Ask for a password', name),
      ];
      // Git must name the address that the server listens on.
      const host = insideHost(base, ordered(pieces).join('')).replace(
        '== "git.example.org"',
        '=~ "."',
      );
      const site = MODULES[name] + (name === 'nginx' ? limitedAndCached(host) : host);
      const open = await serve(sandbox, name, site, withSettings(...ordered(SETTINGS)));
      const server = { ...open, get: (address: string) => open.get(address, ALICE) };

      const summary = await follow(server, await server.get('/'), 'hello.git');
      expect(summary.url.pathname).toBe('/hello.git');
      expect((await loadAssets(server, summary)).slice(0, 3)).toEqual([
        'text/css',
        'text/css',
        'image/png',
      ]);
      expect((await server.get('/hello.git/blob/main:/main.c')).body).toContain('class="hl kw');
      expect((await server.get('/robots.txt')).body).toContain('Disallow');
      expect((await server.get('/secret.git')).status).toBe(404);
      expect((await server.get('/hello.git/log/-1')).status).toBe(400);
      expect('content-security-policy' in summary.headers).toBe(['apache', 'nginx'].includes(name));

      const from = (login: string) =>
        clone(sandbox, `http://${login}127.0.0.1:${open.port}/hello.git`);
      expect(from('alice:example@').status, open.log()).toBe(0);
      expect(from('').stderr).toContain('could not read Username');
      expect((await open.get('/hello.git')).status).toBe(401);
    });

    test('over HTTPS, writes https in feeds', async () => {
      const plain = guideBlock(name, 'On its own host name', name);
      const tls = piece('password-and-https', 'Serve gitweb over HTTPS', name);
      const port = await freePort();
      const sites = {
        apache: () => MODULES.apache + insideHost(plain, tls).replace('*:80', '*:443'),
        nginx: () => insideHost(plain, tls).replace('listen 80', 'listen 443 ssl'),
        lighttpd: () => tls.replace('":443"', `"127.0.0.1:${port}"`) + plain,
        caddy: () =>
          insideHost(plain, tls).replace(
            'git.example.org {',
            `https://git.example.org:${port} {\nbind 127.0.0.1`,
          ),
      };
      const address = {
        origin: 'https://git.example.org',
        ca: readFileSync(sandbox.path('/srv/certificate.pem'), 'utf8'),
      };
      const ownPort = ['lighttpd', 'caddy'].includes(name) ? port : undefined;
      const server = await serve(sandbox, name, sites[name](), withSettings(), address, ownPort);
      expect((await server.get('/?p=hello.git;a=rss')).body).toMatch(
        /<link>https:\/\/git\.example\.org/,
      );
      if (name !== 'lighttpd') return;
      const { headers } = await request(
        server.mainPort,
        { origin: 'http://git.example.org' },
        '/?p=a',
        {},
      );
      expect(headers.location).toBe('https://git.example.org/?p=a');
    });
  });
});
