// The FastCGI guide behind nginx. systemd checks the units, and its own tool hands over the socket.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { expectWorkingSite, follow } from './browse.ts';
import { guideBlock } from './guide-blocks.ts';
import { LAUNCHERS } from './launchers.ts';
import { becomesReady, launch } from './processes.ts';
import { serve, writableFolder } from './web-server.ts';

const missing = lacking(
  'systemd and FCGI::ProcManager',
  findProgram('systemd-analyze') && spawnSync('perl', ['-MFCGI::ProcManager', '-e1']).status === 0,
);

describe.skipIf(noGitweb || missing || LAUNCHERS.nginx.missing)('FastCGI', () => {
  const sandbox = new Sandbox();
  beforeAll(() => void sandbox.repository('hello.git', [{ files: { README: 'Hello 山田\n' } }]));
  afterAll(() => sandbox.remove());

  const socketUnit = guideBlock('fastcgi', 'The socket', 'ini');
  const serviceUnit = guideBlock('fastcgi', 'The service', 'ini');
  const site = guideBlock('fastcgi', 'nginx', 'nginx');
  const settings = guideBlock('fastcgi', 'Configure gitweb', 'perl');
  const key = (name: string) =>
    new RegExp(`^${name}=(.*)`, 'm').exec(socketUnit + serviceUnit)![1]!;
  const oneProcess = key('ExecStart').replace(/ --nproc=\d+/, '');

  /** Without that module, Perl fails as it does where the package is not installed. */
  const lackingModule = (file: string) => {
    const name = `Without${file.replace(/\W/g, '')}`;
    sandbox.write(
      `/perl/${name}.pm`,
      `unshift @INC, sub { die "Can't locate $_[1] in \\@INC" if $_[1] eq "${file}"; return }; 1;`,
    );
    return `perl -I${sandbox.path('/perl')} -M${name} `;
  };

  async function start({
    command = key('ExecStart'),
    nginx = site,
    environment = [] as string[],
  } = {}) {
    const run = writableFolder(sandbox);
    const socket = `${run}/gitweb.socket`;
    const activate = ['systemd-socket-activate', '--inetd', '-l', socket, ...environment];
    const service = launch([...activate, ...command.split(' ')], run);
    expect(await becomesReady([service.child], () => existsSync(socket)), service.log()).toBe(true);
    const server = await serve(
      sandbox,
      'nginx',
      nginx.replaceAll(key('ListenStream'), socket),
      settings,
    );
    const configure = (text: string) =>
      writeFileSync(`${server.run}/gitweb.conf`, sandbox.localize(text));
    return { server, service, configure };
  }

  test('systemd finds no fault in the units', () => {
    const verify = (service: string) =>
      spawnSync(
        'systemd-analyze',
        [
          'verify',
          sandbox.write('/units/gitweb.socket', socketUnit),
          sandbox.write('/units/gitweb.service', service),
        ],
        { encoding: 'utf8' },
      );
    const { status, stderr } = verify(serviceUnit);
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain('gitweb');
    expect(verify(serviceUnit.replace('Restart=', 'Restrat=')).stderr).toContain('Restrat');
  });

  test('serves pages, files and snapshots, and outlives more error pages than it has workers', async () => {
    const { server } = await start();
    for (let count = 0; count < 5; count++) {
      expect((await server.get('/?p=absent.git')).status).toBe(404);
    }
    const { summary, file } = await expectWorkingSite(server, '/');
    expect(file.body).toContain('山田');
    const { bytes } = await follow(server, summary, 'snapshot');
    expect(execFileSync('tar', ['xzO'], { input: bytes, encoding: 'utf8' })).toBe('Hello 山田\n');
  });

  test('guide:fastcgi#502-bad-gateway-after-the-first-error-page', async () => {
    const command = lackingModule('FCGI/ProcManager.pm') + key('ExecStart');
    const { server, service } = await start({ command });
    const ended = once(service.child, 'exit');
    expect((await server.get('/')).status).toBe(200);
    expect((await server.get('/?p=absent.git')).status).toBe(404);
    expect(await ended).toEqual([0, null]);
    expect(service.log()).not.toMatch(/locate|ProcManager: /);
    expect((await server.get('/')).status).toBe(502);
  });

  test('guide:fastcgi#gitweb_config-in-the-unit-has-no-effect', async () => {
    const file = sandbox.write('/unit.conf', '$site_name = "From the unit";');
    const { server } = await start({
      environment: ['-E', `GITWEB_CONFIG=${file}`],
      nginx: site.replace('GITWEB_CONFIG', 'GITWEB_CONFIG_SYSTEM'),
    });
    const { body } = await server.get('/');
    expect(body).toContain('hello.git');
    expect(body).not.toContain('From the unit');
  });

  test('guide:fastcgi#the-service-stops-with-cant-locate-cgi-fast', async () => {
    const { server, service } = await start({ command: lackingModule('CGI/Fast.pm') + oneProcess });
    expect((await server.get('/')).status).toBe(502);
    await expect.poll(service.log).toContain("Can't locate CGI/Fast.pm");
  });

  test('guide:fastcgi#a-stylesheet-or-clone-url-appears-more-often', async () => {
    const { server, configure } = await start({ command: oneProcess });
    const copies = async () => (await server.get('/')).body.split('extra.css').length - 1;
    configure(`${settings}push @stylesheets, "extra.css";`);
    expect([await copies(), await copies()]).toEqual([1, 2]);
    configure(`${settings}@stylesheets = ("static/gitweb.css", "extra.css");`);
    expect([await copies(), await copies()]).toEqual([1, 1]);
    configure(settings);
    expect(await copies(), 'a deleted line goes on working').toBe(1);
  });

  test('guide:fastcgi#one-site-shows-anothers-settings', async () => {
    const other = sandbox.write(
      '/other.conf',
      sandbox.localize(`${settings}$site_name = "Other";`),
    );
    const otherSite = site
      .replace('git.example.org', 'other.example.org')
      .replace('/etc/gitweb.conf', other);
    const { server } = await start({ command: oneProcess, nginx: site + otherSite });
    expect((await server.get('/')).body).not.toContain('<title>Other');
    await server.get('/', { host: 'other.example.org' });
    expect((await server.get('/')).body).toContain('<title>Other');
  });
});
