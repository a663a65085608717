// Each choice has its effect beside every other. `npm run test:servers -- --mode all` runs every combination.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Sandbox } from '../../support/gitweb.ts';
import { follow, loadAssets, resolve } from '../browse.ts';
import { cannotRun, createHost, FILES, startBuilt } from './built-server.ts';
import { ALL, everyPair, extrasOf, pairsOf } from './combinations.ts';

const SOME = everyPair(17);
const chosen = process.env.BUILDER_RUN === 'all' ? ALL : SOME;

test('the seeded set holds every pair of choices', () => {
  expect(new Set(SOME.flatMap(pairsOf))).toEqual(new Set(ALL.flatMap(pairsOf)));
});

describe.skipIf(cannotRun)('a built server', () => {
  let sandbox: Sandbox;
  beforeAll(() => void (sandbox = createHost()));
  afterAll(() => sandbox.remove());

  test.each(chosen.map((one) => [Object.values(one).filter(Boolean).join(' '), one] as const))(
    '%s',
    async (_, one) => {
      const { server: name, scheme, base = '', access = '' } = one;
      const site = await startBuilt(sandbox, {
        server: name,
        url: `${scheme}://localhost:PORT${base}`,
        name: 'R&D Dépôts',
        access,
        with: extrasOf(one).join(),
      });
      const { href } = site.url;
      const hides = ['marked', 'gitolite'].includes(access);
      const asks = ['password', 'gitolite'].includes(access);
      const status = async (path: string, headers = {}) =>
        (await site.get(href + path, headers)).status;

      // Pages, by gitweb's own links
      const list = await site.get(href);
      expect(list.status, site.log()).toBe(200);
      expect(list.body).toContain('<title>R&amp;D Dépôts</title>');
      expect(list.body.includes('secret.git')).toBe(!hides);
      expect(list.headers['content-security-policy']).toContain("default-src 'none'");
      const summary = await follow(site, list, 'hello.git');
      expect(summary.url.href).toBe(
        href + (one['clean-urls'] ? 'hello.git' : '?p=hello.git;a=summary'),
      );
      const form = resolve(summary, /<form [^>]*action="([^"]*)"/.exec(summary.body)![1]!);
      expect(form.slice(0, href.length)).toBe(href);
      const file = await site.get(`${href}hello.git/blob/main:/main.c`);
      expect(file.body).toContain('return');
      expect(file.body.includes('class="hl kwa"')).toBe(Boolean(one.highlight));
      expect(await loadAssets(site, file)).toEqual([
        ...(one.theme ? ['text/css'] : []),
        ...['text/css', 'image/png', 'image/png', 'script'],
      ]);

      // Feeds carry the public URL
      const feed = await follow(site, summary, 'Atom');
      expect(feed.body).toContain('<title>R&amp;D Dépôts - hello.git');
      const links = [...feed.body.matchAll(/<link [^>]*href="([^"]*)"/g)].map(([, link]) => link!);
      expect(new Set(links.map((link) => link.slice(0, href.length)))).toEqual(new Set([href]));

      // Crawlers
      const robots = await site.anonymous('/robots.txt');
      expect([robots.status, robots.headers['content-type']]).toEqual([
        200,
        expect.stringContaining('text/plain'),
      ]);
      expect(robots.body.includes(`Disallow: ${base}\n`)).toBe(Boolean(one.crawlers));
      expect(summary.body.includes('>snapshot</a>')).toBe(!one.crawlers);

      // Refused visitors
      expect(await status('secret.git')).toBe(hides ? 404 : 200);
      expect(await status('?p=hello.git;a=log;h=-1')).toBe(400);
      if (asks) {
        const wrong = { authorization: `Basic ${btoa('alice:wrong')}` };
        for (const path of ['', 'hello.git/info/refs?service=git-upload-pack']) {
          expect((await site.anonymous(href + path)).status).toBe(401);
          expect(await status(path, wrong)).toBe(401);
        }
      }

      // Cloning
      expect(summary.body.includes(`<td>${href}hello.git</td>`)).toBe(Boolean(one.clone));
      const failure = await site.git(['clone', '--template=', `${href}hello.git`, 'copy']);
      if (!one.clone) return expect(failure).toMatch(/fatal/);
      expect(failure, site.log()).toBeUndefined();
      expect(readFileSync(`${site.run}/copy/README`, 'utf8')).toBe(FILES.README);
      expect(await status('secret.git/info/refs?service=git-upload-pack')).toBe(hides ? 404 : 200);
      expect(await status('hello.git/info/refs?service=git-receive-pack')).toBe(403);
    },
  );
});
