// The Apache, nginx and lighttpd guides, on those servers.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { expectWorkingSite, follow, loadAssets } from './browse.ts';
import { guideBlock, insideHost, withSettings } from './guide-blocks.ts';
import { apacheModules, LAUNCHERS, SERVER_NAMES, type ServerName } from './launchers.ts';
import { serve } from './web-server.ts';

const sandbox = new Sandbox();
beforeAll(() => void sandbox.repository('hello.git'));
afterAll(() => sandbox.remove());

const ownHost = (name: ServerName) => guideBlock(name, 'On its own host name', name);
const start = (name: ServerName, site: string) =>
  serve(sandbox, name, site, guideBlock(name, 'Configure gitweb', 'perl'));

const EXISTING_SITES = {
  apache: (lines: string) => `<VirtualHost *:80>\n${lines}</VirtualHost>`,
  nginx: (lines: string) => `server { listen 80; location ~ \\.css$ { return 404; }\n${lines}}`,
  lighttpd: (lines: string) => lines,
};

const THEME_FILES = ['theme.css', 'logo.png', 'icon.png'];

for (const name of SERVER_NAMES) {
  describe.skipIf(noGitweb || LAUNCHERS[name].missing)(name, () => {
    test('serves the list, a repository and the stylesheet on its own host name', async () => {
      const server = await start(name, ownHost(name));
      const { summary } = await expectWorkingSite(server, '/');
      const snapshot = await follow(server, summary, 'snapshot');
      const listing = execFileSync('tar', ['tz'], { input: snapshot.bytes, encoding: 'utf8' });
      expect(listing).toContain('/README');
      expect((await server.get('/gitweb.cgi')).body).not.toContain('#!/usr/bin/perl');
      expect((await server.get('/?p=hello.git;a=log;h=-1')).status).toBe(400);
    });

    test('serves them under a path', async () => {
      const site = EXISTING_SITES[name](guideBlock(name, 'Under a path', name));
      const { file } = await expectWorkingSite(await start(name, site), '/git/');
      expect(file.url.pathname).toMatch(/^\/git\//);
    });

    test("sends gitweb's page for a broken configuration with status 200", async () => {
      const server = await serve(sandbox, name, ownHost(name), 'our $logo = "a" our $favicon;');
      const { status, body } = await server.get('/');
      expect(status).toBe(200);
      expect(body).toContain('500 - Internal Server Error');
    });

    test('serves robots.txt', async () => {
      const block = (language: string) =>
        guideBlock('public-server-load', 'Ask crawlers to stay out', language);
      sandbox.write('/srv/www/robots.txt', block('text'));
      const server = await start(name, insideHost(ownHost(name), block(name)));
      expect((await server.get('/robots.txt')).body).toBe(block('text'));
    });

    test("serves the theme guide's files", async () => {
      for (const file of THEME_FILES) sandbox.write(`/srv/www/theme/${file}`, 'x');
      const site = insideHost(ownHost(name), guideBlock('theme', 'Serve the files', name));
      const config = withSettings(guideBlock('theme', 'Configure gitweb', 'perl'));
      const server = await serve(sandbox, name, site, config);
      expect(await loadAssets(server, await server.get('/'))).toEqual([
        'text/css',
        'text/css',
        'image/png',
        'image/png',
        'script',
      ]);
    });
  });
}

describe.skipIf(noGitweb || LAUNCHERS.apache.missing)('apache with a password', () => {
  test('lets in only those who know it', async () => {
    const hash = createHash('sha1').update('example').digest('base64');
    sandbox.write('/etc/gitweb/htpasswd', `reader:{SHA}${hash}\n`);
    const login = guideBlock('apache', 'Ask for a password', 'apache');
    const server = await start('apache', insideHost(ownHost('apache'), login));
    const authorization = `Basic ${btoa('reader:example')}`;
    expect((await server.get('/')).status).toBe(401);
    expect((await server.get('/gitweb.cgi?p=hello.git')).status).toBe(401);
    expect((await server.get('/', { authorization })).body).toContain('hello.git');
  });
});

const SOURCE = '#!/usr/bin/perl';

/** The front page and the log, with one line of the guide's block changed. */
async function mistaken(name: ServerName, right: string, wrong = '') {
  expect(ownHost(name)).toContain(right);
  const server = await start(name, ownHost(name).replace(right, wrong));
  const { status, body } = await server.get('/');
  return [status, body + server.log()];
}
const answer = (status: number, text: string) => [status, expect.stringContaining(text)];

describe.skipIf(noGitweb || LAUNCHERS.apache.missing)('what goes wrong on apache', () => {
  test('guide:apache#the-browser-shows-or-downloads-perl-source', async () => {
    expect(await mistaken('apache', 'AddHandler cgi-script .cgi')).toEqual(answer(200, SOURCE));
  });

  test('guide:apache#403-and-the-log-says-options-execcgi-is', async () => {
    expect(await mistaken('apache', 'Options +ExecCGI')).toEqual(
      answer(403, 'Options ExecCGI is off in this directory'),
    );
  });

  test('guide:apache#403-and-the-log-says-client-denied-by', async () => {
    const older = ownHost('apache').replace(
      'Require all granted',
      'Order allow,deny\nAllow from all',
    );
    const server = await start('apache', apacheModules('access_compat') + older);
    expect((await server.get('/')).status).toBe(403);
    expect(server.log()).toContain('client denied by server configuration');
  });

  test('guide:apache#the-page-has-no-styles', async () => {
    const site = guideBlock('apache', 'Under a path', 'apache').replace('Alias', 'ScriptAlias');
    const server = await start('apache', site);
    expect((await server.get('/git/gitweb.cgi')).status).toBe(200);
    expect((await server.get('/git/static/gitweb.css')).status).toBe(500);
  });

  test("Debian's /gitweb needs no password on another virtual host", async () => {
    const login = guideBlock('apache', 'Ask for a password', 'apache');
    const debian = `
      Include /etc/apache2/mods-available/dir.conf
      Include /etc/apache2/conf-available/gitweb.conf
      SetEnv GITWEB_CONFIG /etc/gitweb.conf
      <Directory /usr/share>
        Require all granted
      </Directory>
      <VirtualHost *:80>
      </VirtualHost>
      ${insideHost(ownHost('apache'), login)}`;
    const server = await start('apache', debian);
    expect((await server.get('/gitweb/')).status).toBe(401);
    expect((await server.get('/gitweb/', { host: 'localhost' })).body).toContain('hello.git');
  });
});

describe.skipIf(noGitweb || LAUNCHERS.nginx.missing)('what goes wrong on nginx', () => {
  test('guide:nginx#502-bad-gateway', async () => {
    expect(await mistaken('nginx', 'fcgiwrap.socket', 'fcgiwrap.socket.absent')).toEqual(
      answer(502, 'connect() to unix:'),
    );
  });

  test('guide:nginx#403-and-the-log-says-cannot-get-script', async () => {
    for (const script of ['absent.cgi', 'static/gitweb.css']) {
      expect(await mistaken('nginx', 'gitweb.cgi', script)).toEqual(
        answer(403, 'Cannot get script name'),
      );
    }
  });

  test('guide:nginx#the-browser-downloads-gitweb-cgi', async () => {
    const server = await start(
      'nginx',
      ownHost('nginx').replace('return 404', 'root /usr/share/gitweb'),
    );
    expect((await server.get('/gitweb.cgi')).body).toContain(SOURCE);
  });

  test('guide:nginx#links-in-feeds-lose-the-port-number', async () => {
    const host = 'git.example.org:8080';
    const feed = async (config: string) => {
      const server = await serve(
        sandbox,
        'nginx',
        ownHost('nginx'),
        `$projectroot = "/srv/git"; ${config}`,
      );
      return (await server.get('/?p=hello.git;a=rss', { host })).body;
    };
    // Older packages of nginx pass the port.
    const dropsPort = /^fastcgi_param\s+HTTP_HOST/m.test(
      readFileSync('/etc/nginx/fastcgi_params', 'utf8'),
    );
    expect((await feed('')).includes(host)).toBe(!dropsPort);
    expect(await feed(`$my_url = "http://${host}/";`)).toContain(`<link>http://${host}/?p=`);
  });
});

describe.skipIf(noGitweb || LAUNCHERS.lighttpd.missing)('what goes wrong on lighttpd', () => {
  test('guide:lighttpd#the-browser-shows-or-downloads-perl-source', async () => {
    expect(await mistaken('lighttpd', 'cgi.assign = ( ".cgi" => "" )')).toEqual(
      answer(200, SOURCE),
    );
  });

  test('guide:lighttpd#403-on-the-front-page', async () => {
    expect(await mistaken('lighttpd', 'index-file.names = ( "gitweb.cgi" )')).toEqual(
      answer(403, 'Forbidden'),
    );
  });

  test('guide:lighttpd#another-site-answers', async () => {
    const server = await start('lighttpd', ownHost('lighttpd'));
    writeFileSync(`${server.run}/index.html`, 'The main site');
    expect((await server.get('/', { host: 'localhost' })).body).toBe('The main site');
    expect((await server.get('/')).body).toContain('hello.git');
  });

  test('guide:lighttpd#gitwebs-messages-are-not-in-the-log', async () => {
    const logged = async (file: string, lines = '') => {
      const server = await serve(
        sandbox,
        'lighttpd',
        lines + ownHost('lighttpd'),
        'warn "A remark";',
      );
      await server.get('/');
      return readFileSync(`${server.run}/${file}`, 'utf8');
    };
    expect(await logged('error.log')).not.toContain('A remark');
    expect(await logged('cgi.log', 'server.breakagelog = "cgi.log"\n')).toContain('A remark');
  });
});
