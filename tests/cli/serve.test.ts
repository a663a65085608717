// `serve`, with one build for the whole file.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request, type IncomingMessage, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { listen } from '../../src/cli/serve/listen.ts';
import { siteHandler } from '../../src/cli/serve/site-handler.ts';
import { copySmallPackage, writeFiles } from '../support/package-copy.ts';
import { start } from '../support/run.ts';

const temporary = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
const copy = copySmallPackage(mkdtempSync(join(tmpdir(), 'gitweb-docs-test-')));
const serve = (...args: string[]) =>
  start([process.execPath, join(copy, 'src/cli/main.ts'), 'serve', ...args], {
    env: { ...process.env, TMPDIR: temporary },
  });

let server: ReturnType<typeof serve>;
let port: string;
beforeAll(async () => {
  writeFileSync(join(temporary, 'outside.txt'), 'Not part of the site');
  server = serve('--port', '0', '--base', '/docs/');
  ({ port } = new URL(await server.prints('stdout', /http:\/\/127\.0\.0\.1:\d+\/docs\//)));
});
afterAll(async () => {
  server.child.kill();
  await server.ended;
  for (const folder of [temporary, copy]) rmSync(folder, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is written and leaves the body compressed. */
async function get(path: string, options: RequestOptions = {}) {
  const sent = request({ host: '127.0.0.1', port, path, agent: false, ...options }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

it.for([
  ['', 'text/html; charset=utf-8'],
  ['man/gitweb.conf.5/', 'text/html; charset=utf-8'],
  ['variables/projectroot/index.md', 'text/markdown; charset=utf-8'],
  ['pagefind/pagefind.js', 'text/javascript; charset=utf-8'],
  ['api/settings.json', 'application/json; charset=utf-8'],
  ['llms.txt', 'text/plain; charset=utf-8'],
  ['gitweb.conf.5', 'text/troff; charset=utf-8'],
  ['opensearch.xml', 'application/opensearchdescription+xml'],
  ['favicon.svg', 'image/svg+xml'],
  ['pictures/feature-blame-after.webp', 'image/webp'],
  ['objects.inv', 'application/octet-stream'],
])('serves /%s as %s', async ([path, type]) => {
  expect(await get(`/docs/${path}`)).toMatchObject({
    status: 200,
    headers: { 'content-type': type },
  });
});

it.for([
  ['gzip', gunzipSync],
  ['br', brotliDecompressSync],
] as const)('compresses with %s', async ([encoding, decompress]) => {
  const plain = await get('/docs/settings/');
  const { headers, body } = await get('/docs/settings/', {
    headers: { 'accept-encoding': encoding },
  });
  expect(headers).toMatchObject({ 'content-encoding': encoding, vary: 'Accept-Encoding' });
  expect(decompress(body).equals(plain.body)).toBe(true);
});

it.for([
  ['/', '/docs/'],
  ['/docs', '/docs/'],
  ['/docs/search?q=logo', '/docs/search/?q=logo'],
])('sends %s to %s', async ([path, location]) => {
  expect(await get(path!)).toMatchObject({ status: 302, headers: { location } });
});

it.for([
  '/docs/nothing/',
  '/docs/assets/',
  '/settings/',
  '/docs/%',
  '/docs/%00',
  '/docs/../../outside.txt',
  '/docs/..%2f..%2foutside.txt',
  '/docs/%2e%2e/%2e%2e/outside.txt',
])("answers %s with the site's 404 page", async (path) => {
  const { status, body } = await get(path);
  expect(status).toBe(404);
  expect(body.equals((await get('/docs/404.html')).body)).toBe(true);
});

it('keeps to HTTP for other methods, unchanged files and ranges past the end', async () => {
  const { etag } = (await get('/docs/', { method: 'HEAD' })).headers;
  expect((await get('/docs/', { headers: { 'if-none-match': etag } })).status).toBe(304);
  expect((await get('/docs/', { headers: { range: 'bytes=99999999-' } })).status).toBe(416);
  expect((await get('/docs/', { method: 'POST' })).status).toBe(405);
});

it('sends a range as the file has it, though the client takes gzip', async () => {
  const whole = await get('/docs/settings/');
  const { status, headers, body } = await get('/docs/settings/', {
    headers: { range: 'bytes=100-1099', 'accept-encoding': 'gzip, br' },
  });
  expect([status, headers['content-encoding']]).toEqual([206, undefined]);
  expect(body.equals(whole.body.subarray(100, 1100))).toBe(true);
});

it.for(['/d%C3%B6c%20s/', '/d%c3%b6c%20s/', '/%64%c3%B6c%20s/'])(
  'takes %s for its base',
  async (path) => {
    const site = mkdtempSync(join(copy, 'site-'));
    writeFiles(site, { '404.html': '', 'é/index.html': 'Here' });
    const other = createServer(siteHandler(site, '/d%C3%B6c%20s/'));
    onTestFinished(() => void other.close());
    const origin = await listen(other, '127.0.0.1', 0);
    expect(await (await fetch(`${origin}${path}%c3%a9`)).text()).toBe('Here');
  },
);

it('says so, before building, when the port that it was given is taken', async () => {
  expect(await serve('--port', port).ended).toEqual({
    status: 1,
    stdout: '',
    stderr: `127.0.0.1:${port}: the port is already in use; choose another with --port\n`,
  });
});

it('takes another port when none was given and the default is taken', async () => {
  const [first, second] = [createServer(), createServer()];
  onTestFinished(() => [first, second].forEach((each) => each.close()));
  expect(await listen(first, '127.0.0.1')).not.toBe(await listen(second, '127.0.0.1'));
  expect(second.listening).toBe(true);
});

it('stops on Ctrl-C with status 0, and removes its folder', async () => {
  server.child.kill('SIGINT');
  expect((await server.ended).status).toBe(0);
  expect(readdirSync(temporary)).toEqual(['outside.txt']);
});
