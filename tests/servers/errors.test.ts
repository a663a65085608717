// The error pages whose messages come from a web server.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, globSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, vi } from 'vitest';
import { AS_MYSELF, doctorReport } from '../proof/doctor/run-doctor.ts';
import { it, REPOSITORY, type FaultySite } from '../proof/errors/faulty-site.ts';
import { shows, works } from '../proof/errors/messages.ts';
import { firefoxError, noXmlParsers } from '../proof/errors/xml.ts';
import { noGitweb } from '../support/gitweb.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { guideBlock } from './guide-blocks.ts';
import { LAUNCHERS } from './launchers.ts';
import { serve } from './web-server.ts';

type Name = 'apache' | 'nginx' | 'lighttpd';

const PATIENTLY = { timeout: 30_000 };
const ROOT = 'our $projectroot = "/srv/git";';
const COPY = '/srv/www/gitweb.cgi';
const absent = (name: Name) => noGitweb || LAUNCHERS[name].missing;
const host = (name: Name) => guideBlock(name, 'On its own host name', name);
const hostOfCopy = (name: Name) => host(name).replaceAll('/usr/share/gitweb', '/srv/www');

const script = () => readFileSync('/usr/share/gitweb/gitweb.cgi', 'utf8');
const withWindowsLineEnds = () => script().replaceAll('\n', '\r\n');
const withoutCgiModule = () => script().replace('use CGI ', 'BEGIN { @INC = () } use CGI ');

/** A copy of gitweb in /srv/www, with a stylesheet beside it. */
function copy(site: FaultySite, text: string, mode?: number) {
  site.write('/srv/www/static/gitweb.css', '');
  site.write(COPY, text, mode);
}

/**
 * Starts the server. `diagnose` runs the page's command against it and its log, and the doctor
 * with no more than the server's main file.
 */
async function start(site: FaultySite, name: Name, text: string, config = ROOT) {
  const server = await serve(site, name, text, config);
  const curl = `${findProgram('curl')} --noproxy '*' --connect-to ::127.0.0.1:${server.port}`;
  site.program('curl', `exec ${curl} "$@"`);
  const doctor = () => doctorReport(['--server-config', `${server.run}/main.conf`]);
  const isNamed = () => site.isNamedBy(doctor);
  const diagnose = (expected: string) => {
    isNamed();
    return vi.waitFor(() => {
      site.write(`/var/log/${name === 'apache' ? 'apache2' : name}/error.log`, server.log());
      const printed = site.diagnose();
      expect(printed).toContain(expected);
      return printed;
    }, PATIENTLY);
  };
  return { ...server, diagnose, doctor, isNamed };
}

/** A server whose first page fails with that status. */
async function failing(site: FaultySite, status: number, name: Name, text: string, config = ROOT) {
  const server = await start(site, name, text, config);
  expect((await server.get('/')).status).toBe(status);
  return server;
}

async function worksOn(site: FaultySite, name: Name, text: string) {
  const server = await start(site, name, text);
  works(await server.get('/'), 'hello.git');
  expect(server.doctor().problems).toEqual([]);
}

/** The guide's block without the line that the page gives as the fix. */
function withoutCure(site: FaultySite, name: Name) {
  expect(host(name)).toContain(site.cure.trim());
  return host(name).replace(site.cure.trim(), '');
}

describe.skipIf(absent('apache'))('End of script output before headers', () => {
  it('end-of-script-output#perl-lacks-a-module', async ({ site }) => {
    site.write(COPY, withoutCgiModule(), 0o755);
    const server = await failing(site, 500, 'apache', hostOfCopy('apache'));
    const log = await server.diagnose("Can't locate CGI.pm");
    shows(log, 'End of script output before headers: gitweb.cgi');
  });

  it('end-of-script-output#apache-runs-the-static-files', async ({ site }) => {
    const CSS = '/static/gitweb.css';
    for (const text of [
      host('apache').replace(site.cure.trim(), 'SetHandler cgi-script'),
      host('apache').replace(/DocumentRoot (.*)/, 'ScriptAlias / $1/'),
    ]) {
      const server = await start(site, 'apache', text);
      works(await server.get('/gitweb.cgi'));
      expect((await server.get(CSS)).status).toBe(500);
      shows(await server.diagnose('gitweb.css'), 'End of script output before headers: gitweb.css');
    }
    works(await (await start(site, 'apache', host('apache'))).get(CSS), 'body {');
  });

  it('end-of-script-output#the-script-is-not-executable', async ({ site }) => {
    copy(site, script());
    const server = await failing(site, 500, 'apache', hostOfCopy('apache'));
    shows(await server.diagnose('Permission denied'), '(13)Permission denied');
    site.fix();
    works(await server.get('/'));
  });

  it('end-of-script-output#the-first-line-names-no-perl', async ({ site }) => {
    for (const text of [withWindowsLineEnds(), script().replace('/usr/bin/perl', '/absent/perl')]) {
      copy(site, text, 0o755);
      const server = await failing(site, 500, 'apache', hostOfCopy('apache'));
      shows(await server.diagnose('No such file'), '(2)No such file');
      site.fix();
      works(await server.get('/'));
    }
  });

  it('end-of-script-output#the-configuration-prints-something', async ({ site }) => {
    const server = await failing(site, 500, 'apache', host('apache'), `${ROOT} print "read\\n";`);
    const log = await server.diagnose('Bad header: read');
    shows(log, "malformed header from script 'gitweb.cgi': Bad header: …");
    works(await (await start(site, 'apache', host('apache'), `${ROOT} warn "read";`)).get('/'));
  });
});

describe.skipIf(absent('apache'))('403 from Apache', () => {
  it('apache-forbidden#scripts-may-not-run-there', async ({ site }) => {
    const server = await failing(site, 403, 'apache', withoutCure(site, 'apache'));
    shows(await server.diagnose('ExecCGI'), 'Options ExecCGI is off');
    await worksOn(site, 'apache', host('apache'));
  });

  it('apache-forbidden#access-is-not-granted', async ({ site }) => {
    const server = await failing(site, 403, 'apache', withoutCure(site, 'apache'));
    shows(await server.diagnose('client denied'), 'AH01630');
  });

  it('apache-forbidden#links-may-not-be-followed', async ({ site }) => {
    site.write('/srv/www/static/gitweb.css', '');
    symlinkSync('/usr/share/gitweb/gitweb.cgi', site.path(COPY));
    const withOptions = (line: string) => hostOfCopy('apache').replace('Options +ExecCGI', line);
    (await failing(site, 403, 'apache', withOptions('Options ExecCGI'))).isNamed();
    await worksOn(site, 'apache', withOptions(site.cure));
  });

  it('apache-forbidden#the-script-is-not-the-index', async ({ site }) => {
    const autoindex = 'Include /etc/apache2/mods-available/autoindex.load\n';
    const server = await failing(site, 403, 'apache', autoindex + withoutCure(site, 'apache'));
    shows(await server.diagnose('Cannot serve directory'), 'AH01276');
    works(await server.get('/gitweb.cgi'));
  });

  it('apache-forbidden#a-directory-is-closed', async ({ site }) => {
    copy(site, script(), 0o755);
    site.chmod('/srv/www', 0o644);
    const server = await failing(site, 403, 'apache', hostOfCopy('apache'));
    shows(await server.diagnose('search permissions'), 'AH00035');
    site.fix();
    works(await server.get('/'));
  });
});

describe.skipIf(absent('nginx'))('502 or 403 from nginx', () => {
  it('nginx-bad-gateway#the-socket-is-not-there', async ({ site }) => {
    const text = host('nginx').replace(site.cure.trim(), 'fastcgi_pass unix:/srv/absent.socket;');
    const server = await failing(site, 502, 'nginx', text);
    shows(await server.diagnose('No such file'), 'connect() to unix:… failed (2:');
    await worksOn(site, 'nginx', host('nginx'));
  });

  it('nginx-bad-gateway#the-socket-is-closed-to-nginx', async ({ site }) => {
    const server = await start(site, 'nginx', host('nginx'));
    const [socket = ''] = globSync(site.path('/*/fcgiwrap.socket'));
    chmodSync(socket, 0o555);
    expect((await server.get('/')).status).toBe(502);
    shows(await server.diagnose('Permission denied'), 'connect() to unix:… failed (13:');
    chmodSync(socket, 0o755);
    works(await server.get('/'));
  });

  it('nginx-bad-gateway#the-script-is-not-found', async ({ site }) => {
    site.write(COPY, script());
    for (const text of [withoutCure(site, 'nginx'), hostOfCopy('nginx')]) {
      const server = await failing(site, 403, 'nginx', text);
      shows(await server.diagnose('Cannot get'), 'Cannot get script name');
    }
  });

  it('nginx-bad-gateway#the-script-dies-at-once', async ({ site }) => {
    site.write(COPY, withoutCgiModule(), 0o755);
    const server = await failing(site, 502, 'nginx', hostOfCopy('nginx'));
    shows(await server.diagnose("Can't locate CGI.pm"), 'upstream prematurely closed');
    site.write(COPY, withWindowsLineEnds());
    expect((await server.get('/')).status).toBe(502);
    shows(await server.diagnose('Cannot execute'), 'Cannot execute script');
    site.write(COPY, script());
    works(await server.get('/'));
  });
});

describe('404 from the web server', () => {
  it.skipIf(absent('apache'))(
    'not-found-on-the-server#the-script-is-not-there',
    async ({ site }) => {
      const text = host('apache').replaceAll('/usr/share/gitweb', '/srv/gitweb');
      const server = await start(
        site,
        'apache',
        `${text}<Directory />\nRequire all granted\n</Directory>`,
      );
      expect((await server.get('/')).status).toBe(404);
      expect(server.isNamed()).toContain('/srv/gitweb');
    },
  );

  it.skipIf(absent('apache') || absent('nginx') || absent('lighttpd'))(
    'not-found-on-the-server#the-stylesheet-is-not-served',
    async ({ site }) => {
      site.write(COPY, script(), 0o755);
      for (const name of ['apache', 'nginx', 'lighttpd'] as const) {
        const server = await start(site, name, hostOfCopy(name));
        works(await server.get('/'), 'href="static/gitweb.css"');
        expect((await server.get('/static/gitweb.css')).status).toBe(404);
        expect(server.isNamed()).toContain('/srv/www/static/gitweb.css');
      }
    },
  );
});

describe.skipIf(absent('lighttpd'))('lighttpd lacks a line', () => {
  it('not-found-on-the-server#lighttpd-has-no-index-file', async ({ site }) => {
    const server = await failing(site, 403, 'lighttpd', withoutCure(site, 'lighttpd'));
    works(await server.get('/gitweb.cgi'));
    server.isNamed();
  });

  it('configuration-not-loaded#the-server-does-not-pass-the-name', async ({ site }) => {
    const text = `server.modules += ( "mod_cgi" )\n${withoutCure(site, 'lighttpd')}`;
    const server = await start(site, 'lighttpd', text);
    expect((await server.get('/')).body).not.toContain('hello.git');
    server.isNamed();
    await worksOn(site, 'lighttpd', host('lighttpd'));
  });
});

describe("the script's source", () => {
  async function isShownBy(site: FaultySite, name: Name, text: string) {
    const printed = await (await start(site, name, text)).diagnose('#!');
    shows(printed, '#!/usr/bin/perl');
    expect(printed.toLowerCase()).toContain(`server: ${name}`);
    await worksOn(site, name, host(name));
  }

  it.skipIf(absent('apache'))('script-source-shown#apache-has-no-cgi-handler', ({ site }) =>
    isShownBy(site, 'apache', withoutCure(site, 'apache')),
  );

  it.skipIf(absent('nginx'))('script-source-shown#nginx-serves-the-directory', ({ site }) =>
    isShownBy(site, 'nginx', host('nginx').replace('return 404;', 'root /usr/share/gitweb;')),
  );

  it.skipIf(absent('lighttpd'))('script-source-shown#lighttpd-has-no-cgi-assignment', ({ site }) =>
    isShownBy(site, 'lighttpd', withoutCure(site, 'lighttpd')),
  );
});

const MOD_PERL = '/etc/apache2/mods-available/perl.load';

describe.skipIf(absent('apache') || noXmlParsers || lacking('mod_perl', existsSync(MOD_PERL)))(
  'mod_perl',
  () => {
    const registry = (more = '') =>
      `Include ${MOD_PERL}\n${host('apache')}`.replace('SetEnv', 'PerlSetEnv').replace(
        'AddHandler cgi-script .cgi',
        `<Files gitweb.cgi>
          SetHandler perl-script
          PerlOptions +ParseHeaders
          PerlResponseHandler ModPerl::Registry
          ${more}
        </Files>`,
      );

    it('mod-perl#apache-adds-its-error-page', async ({ site }) => {
      const server = await start(site, 'apache', registry());
      const { status, body } = await server.get('/gitweb.cgi?p=absent');
      expect(status).toBe(200);
      shows(firefoxError(body), 'XML Parsing Error: junk');
      shows(site.shell(`xmllint --noout ${site.write('/page.xml', body)}`), 'Extra content');
      expect(await server.diagnose('404 Not Found')).toMatch(/^mod_perl/);

      const fixed = await start(site, 'apache', registry(site.cure), `${ROOT} $| = 1;`);
      for (const query of ['p=absent', 'a=absent', 's=x', 'p=hello.git;a=history;f=absent']) {
        const page = await fixed.get(`/gitweb.cgi?${query}`);
        expect(page.body).toContain(`\n${page.status} - `);
        expect(firefoxError(page.body)).toBe('');
      }
    });

    it('mod-perl#the-configuration-has-an-error', async ({ site }) => {
      const server = await start(site, 'apache', registry(), 'if (');
      expect(await server.diagnose('500 Internal Server Error')).not.toContain('mod_perl');
      shows(server.log(), "malformed header from script 'gitweb.cgi': Bad header: <?xml");
      expect(server.log()).toMatch(/syntax error[^]*Bad header/);
    });

    it('mod-perl#the-script-is-wrapped-in-a-subroutine', async ({ site }) => {
      const server = await start(site, 'apache', registry());
      // The two lengths serve to link the hashes in a diff's "index" line.
      for (let request = 0; request < 4; request++) {
        const page = await server.get('/gitweb.cgi?p=hello.git;a=commitdiff;h=v1.0');
        expect(page.body).toMatch(/^index 0{7}\.\.<a [^>]*>\w{7}<\/a>/m);
      }
      shows(server.log(), 'Variable "…" will not stay shared');
    });
  },
);

describe.skipIf(absent('lighttpd'))('git instaweb', () => {
  /** Runs it on loopback, on a port that was free, with that text as its script. */
  async function instaweb(site: FaultySite, text: string, httpd = 'lighttpd') {
    site.write(COPY, text, 0o755);
    site.git('hello.git', ['config', 'instaweb.gitwebdir', site.path('/srv/www')]);
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), 'close');
    const run = (last: string) =>
      spawnSync('git', ['instaweb', '--local', `--httpd=${httpd}`, `--port=${port}`, last], {
        cwd: site.path(REPOSITORY),
        env: { PATH: `${site.path('/bin')}:${process.env.PATH}`, HOME: site.root },
        stdio: 'ignore',
        ...PATIENTLY,
      }).status;
    const address = `http://127.0.0.1:${port}/${httpd === 'python' ? 'cgi-bin/gitweb.cgi' : ''}`;
    const get = () =>
      vi.waitFor(async () => {
        const response = await fetch(address);
        return { status: response.status, body: await response.text() };
      }, PATIENTLY);
    expect(run('start')).toBe(0);
    const stop = () => void run('stop');
    return { address, run, get, [Symbol.dispose]: stop };
  }
  const isNamed = (site: FaultySite) =>
    site.isNamedBy(() =>
      doctorReport(['--server-config', 'gitweb/lighttpd.conf', ...AS_MYSELF], {
        cwd: site.path(REPOSITORY),
      }),
    );
  const inRepository = (site: FaultySite, code: string) => site.shell(`cd ${REPOSITORY}\n${code}`);

  it('instaweb-blank-page#perl-lacks-a-module', async ({ site }) => {
    using server = await instaweb(site, withoutCgiModule());
    expect((await server.get()).status).toBe(500);
    expect(inRepository(site, 'cat gitweb/lighttpd/error.log')).not.toContain('CGI.pm');
    isNamed(site);
    expect(inRepository(site, site.command)).toContain("Can't locate CGI.pm");
    site.write(COPY, script());
    works(await server.get(), 'hello.git');
    expect(inRepository(site, site.command)).toContain('Status: 200 OK');
  });

  it.skipIf(noXmlParsers)('instaweb-blank-page#perl-lacks-a-module on Python', async ({ site }) => {
    site.chmod('/', 0o755);
    site.program('python', 'exec /usr/bin/python3 "$@"');
    using server = await instaweb(site, withoutCgiModule(), 'python');
    // Python has sent its status line by then, and nothing follows.
    const curl = `curl --noproxy '*' -s -w '%{http_code}' ${server.address}`;
    await vi.waitFor(() => expect(site.shell(curl)).toBe('200'), PATIENTLY);
    site.write(COPY, script());
    works(await server.get(), 'hello.git');
  });

  it('instaweb-blank-page#the-script-cannot-start', async ({ site }) => {
    using server = await instaweb(site, script().replace('/usr/bin/perl', '/absent/perl'));
    expect((await server.get()).status).toBe(500);
    expect(inRepository(site, site.command)).toMatch(/not found|bad interpreter/);
    isNamed(site);
    inRepository(site, site.cure);
    server.run('--browser=no-such-browser');
    works(await server.get(), 'hello.git');
  });
});
