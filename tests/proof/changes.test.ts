// The changes on /versions/ that fall among the releases which can be run, each on both its sides.
import { spawn, spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { compareVersions } from '../../src/reference/git-version.ts';
import { readHistory } from '../../src/reference/history/read-history.ts';
import { OLDEST } from '../releases/install.ts';
import { fastcgiRequest } from '../support/fastcgi.ts';
import { gitwebScript } from '../support/gitweb-script.ts';
import { GITWEB_CGI, noGitweb, Sandbox } from '../support/gitweb.ts';
import { lacking } from '../support/programs.ts';
import { hasChange } from '../support/release.ts';

const noFastcgi = lacking('CGI::Fast', spawnSync('perl', ['-MCGI::Fast', '-e1']).status === 0);

it('each change since the oldest release that can be run has a proof that asks for it', () => {
  const asked = globSync('**/*.ts', { cwd: import.meta.dirname }).flatMap((file) => [
    ...readFileSync(join(import.meta.dirname, file), 'utf8').matchAll(
      /\bhasChange\(\s*'([^']+)',\s*'([\d.]+)'/g,
    ),
  ]);
  const unproven = readHistory().changes.filter(
    ({ version, settings }) =>
      compareVersions(version, OLDEST) > 0 &&
      !asked.some(([, id, release]) => settings.includes(id) && !compareVersions(release, version)),
  );
  expect(unproven.map(({ version, settings }) => `${settings[0]} in ${version}`)).toEqual([]);
});

describe.skipIf(noGitweb)('changes between releases', () => {
  let sandbox: Sandbox;
  beforeAll(() => {
    sandbox = new Sandbox();
    sandbox.repository('editor.git');
  });
  afterAll(() => sandbox.remove());

  it('$site_html_head_string no longer has to declare a viewport', () => {
    expect(sandbox.request().body.includes('<meta name="viewport"')).toBe(
      hasChange('$site_html_head_string', '2.54.0'),
    );
  });

  it('the script asks for Perl 5.26', () => {
    const asked = /^(?:use|require) (v?5[\d.]+);/m.exec(gitwebScript())?.[1];
    expect(asked).toMatch(hasChange('build:PERL_PATH', '2.48.0') ? /^v5\.26$/ : /^5\.008/);
  });

  it('the built gitweb.js does not parse, until that is undone', () => {
    const script = readFileSync(join(dirname(GITWEB_CGI), 'static/gitweb.js'), 'utf8');
    const parse = expect(() => new Script(script));
    (hasChange('$javascript', '2.48.0') ? parse : parse.not).toThrow();
  });

  it.each(['env:GITWEB_CONFIG', 'env:GITWEB_CONFIG_SYSTEM', 'env:GITWEB_CONFIG_COMMON'])(
    '%s stops gitweb when it cannot be read, or leaves an error behind',
    (id) => {
      const stops = hasChange('env:GITWEB_CONFIG', '2.44.0');
      // Root can read any file, but not a folder.
      for (const [file, message] of [
        [sandbox.path('/srv'), 'Is a directory'],
        [sandbox.write('/error.conf', '-e "/missing"; 1;'), 'No such file or directory'],
      ]) {
        const env = { GITWEB_CONFIG: sandbox.path('/none'), [id.slice('env:'.length)]: file };
        const { body } = sandbox.request({ env });
        expect(body).toContain(stops ? message : 'No projects found');
      }
    },
  );

  it('$logo_url moves to HTTPS', () => {
    const scheme = hasChange('$logo_url', '2.43.1') ? 'https' : 'http';
    expect(sandbox.request().body).toContain(`href="${scheme}://git-scm.com/"`);
  });

  it('$site_header loses the named entities of XHTML with the doctype', () => {
    const { body } = sandbox.request();
    const doctype = body.slice(body.indexOf('<!DOCTYPE'), body.indexOf('<html'));
    const isHtml5 = hasChange('$site_header', '2.37.0');
    expect(doctype.includes('XHTML 1.0 Strict')).toBe(!isHtml5);
    expect(doctype.match(/(?<=<!ENTITY )\w+/g)).toEqual(isHtml5 ? ['nbsp', 'sdot'] : null);
  });

  it.skipIf(noFastcgi)('$fallback_encoding no longer garbles pages under FastCGI', async () => {
    sandbox.write('/srv/git/editor.git/description', Buffer.from('Café\n', 'latin1'));
    const GITWEB_CONFIG = sandbox.write(
      '/site.conf',
      sandbox.localize('$projectroot = "/srv/git";'),
    );
    const socket = sandbox.path('/socket');
    const env = { PATH: process.env.PATH, FCGI_SOCKET_PATH: socket };
    const server = spawn('perl', [GITWEB_CGI, '--fastcgi'], { env, stdio: 'ignore' });
    onTestFinished(() => void server.kill());
    const page = await vi.waitFor(
      () => fastcgiRequest(socket, { REQUEST_METHOD: 'GET', GITWEB_CONFIG }),
      { timeout: 60_000 },
    );
    expect(page).toContain(hasChange('$fallback_encoding', '2.27.0') ? 'Café' : 'Caf\uFFFD');
  });
});
