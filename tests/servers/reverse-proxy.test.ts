// The reverse proxy guide: nginx or Apache with TLS, in front of an Apache that runs gitweb.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { expectWorkingSite } from './browse.ts';
import { guideBlock, without, withSettings } from './guide-blocks.ts';
import { apacheModules, LAUNCHERS } from './launchers.ts';
import { serve, type WebServer } from './web-server.ts';

const ORIGIN = 'https://example.org';
const INNER = '127.0.0.1:8080';

describe.skipIf(noGitweb || LAUNCHERS.nginx.missing || LAUNCHERS.apache.missing)('a proxy', () => {
  const sandbox = new Sandbox();
  const certificate = sandbox.path('/example.org.pem');
  const privateKey = sandbox.path('/example.org.key');
  beforeAll(() => {
    sandbox.repository('hello.git');
    const options =
      'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=example.org -addext subjectAltName=DNS:example.org';
    execFileSync('openssl', [...options.split(' '), '-out', certificate, '-keyout', privateKey], {
      stdio: 'ignore',
    });
    chmodSync(privateKey, 0o644);
  });
  afterAll(() => sandbox.remove());

  const block = (heading: string, language: string) =>
    guideBlock('reverse-proxy', heading, language);
  const nginx = block('nginx as the proxy', 'nginx');
  const apache =
    apacheModules('ssl', 'proxy', 'proxy_http', 'headers') + block('Apache as the proxy', 'apache');

  async function start(
    name: 'nginx' | 'apache',
    proxy: string,
    { inner = block('The inner server', 'apache'), config = 'our $projectroot = "/srv/git";' } = {},
  ) {
    const innerSite = apacheModules('setenvif') + inner.replace(INNER, '*:80');
    const { port } = await serve(sandbox, 'apache', innerSite, config);
    const site = proxy
      .replace(INNER, `127.0.0.1:${port}`)
      .replace(/\/etc\/ssl\/(certs|private)/g, sandbox.root);
    return serve(sandbox, name, site, '', {
      origin: ORIGIN,
      ca: readFileSync(certificate, 'utf8'),
    });
  }

  const FEED = '/git/?p=hello.git;a=rss';
  const feedLink = async (server: WebServer, headers = {}) =>
    /<link>(.*?)\?/.exec((await server.get(FEED, headers)).body)?.[1];
  const redirect = async (server: WebServer) =>
    (await server.get('/git/?p=hello.git;a=object;h=main')).headers.location;
  const atomSelf = async (server: WebServer) =>
    /rel="self"[^>]*href="(.*?)\?/.exec((await server.get('/git/?p=hello.git;a=atom')).body)?.[1];
  const diffUrl = async (server: WebServer) =>
    /X-Git-Url: (.*?)\?/.exec((await server.get('/git/?p=hello.git;a=commitdiff_plain')).body)?.[1];

  test.each([
    ['nginx', nginx],
    ['apache', apache],
  ] as const)('%s keeps every address public, with no setting in gitweb', async (name, proxy) => {
    const server = await start(name, proxy);
    await expectWorkingSite(server, '/git/');
    await expectWorkingSite(server, '/git/gitweb.cgi');
    const front = `${ORIGIN}/git/`;
    expect(await feedLink(server)).toBe(front);
    expect(await atomSelf(server)).toBe(front);
    expect(await diffUrl(server)).toBe(front);
    expect(await redirect(server)).toContain(`${front}?p=hello.git`);
    expect((await server.get('/git')).headers.location).toMatch(
      /^https:\/\/example\.org.*\/git\/$/,
    );
    expect(await feedLink(server, { 'x-forwarded-host': 'other.example.org' })).toBe(front);
  });

  test('gitweb prefers X-Forwarded-Host to Host', async () => {
    const server = await start('nginx', without(nginx, 'X-Forwarded-Host'));
    expect(await feedLink(server, { 'x-forwarded-host': 'other.example.org' })).toContain('other.');
  });

  test('guide:reverse-proxy#feeds-and-redirects-use-http-not-https', async () => {
    const inner = without(block('The inner server', 'apache'), 'SetEnvIf');
    const server = await start('nginx', nginx, { inner });
    expect(await feedLink(server)).toBe('http://example.org/git/');
    expect(await redirect(server)).toMatch(/^http:/);
    expect((await server.get('/git/gitweb.cgi/hello.git')).body).toContain('<base href="http:');
  });

  test('guide:reverse-proxy#feeds-point-to-127-0-0-1-8080', async () => {
    const server = await start('nginx', without(nginx, 'Host $host'));
    expect(await feedLink(server)).toMatch(/\/\/127\.0\.0\.1:\d+\/git\//);
  });

  test('guide:reverse-proxy#the-front-page-works-but-its-links-leave', async () => {
    const stripping = nginx.replace(INNER, `${INNER}/`);
    const inner = block('The inner server', 'apache').replace('Alias /git', 'DocumentRoot');
    const lost = await start('nginx', stripping, { inner });
    const { body } = await lost.get('/git/', { 'x-forwarded-prefix': '/git' });
    expect(body).toContain('href="/?p=hello.git');

    const config = withSettings(block('When the inner path differs', 'perl'));
    const server = await start('nginx', stripping, { inner, config });
    await expectWorkingSite(server, '/git/');
    expect(await feedLink(server)).toBe(`${ORIGIN}/git/`);
    expect(await redirect(server)).toContain(`${ORIGIN}/git/?`);
    for (const kept of [await atomSelf(server), await diffUrl(server)]) {
      expect(kept).toMatch(/^https:\/\/example\.org\/?$/);
    }
  });
});
