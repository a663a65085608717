import { spawnSync } from 'node:child_process';
import { Ajv } from 'ajv';
import { DomUtils } from 'htmlparser2';
import { markdownToHtml } from 'satteri';
import { beforeAll, describe, expect, test } from 'vitest';
import { readCollection } from '../../src/reference/read-collection.ts';
import { readSettings } from '../../src/reference/read-settings.ts';
import { settingPath } from '../../src/urls/routes.ts';
import { plainSite, publishedSite } from '../support/built-site.ts';
import { exampleOf } from '../support/entries.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { elementsOf, type SiteFolder } from '../support/site-folder.ts';

const noMandoc = lacking('mandoc', findProgram('mandoc'));
// Formatting with groff is a check on top of mandoc's, so CI need not have it.
const groff = findProgram('groff');
if (!groff) console.warn('NOT RUN: tests that need groff');
const settings = readSettings();
const textsOf = (markup: string, tag: string, xmlMode = false) =>
  elementsOf(markup, xmlMode)
    .filter(({ name }) => name === tag)
    .map((element) => DomUtils.textContent(element).trimEnd());

for (const [title, open, skip] of [
  ['with no options', plainSite, false],
  ['with an origin, a base and imports', publishedSite, noMandoc],
] as const) {
  describe.skipIf(skip)(`a site built ${title}`, () => {
    let site: SiteFolder;
    beforeAll(async () => void (site = await open()));

    test('has a schema that accepts its settings.json and refuses a faulty one', () => {
      const schema = JSON.parse(site.text('/api/settings.schema.json'));
      const validate = new Ajv({ strict: true }).compile(schema);
      const records = JSON.parse(site.text('/api/settings.json'));
      expect(validate(records), JSON.stringify(validate.errors)).toBe(true);
      expect(schema.items.required).toEqual(Object.keys(records[0]));
      for (const fault of [{ since: 'new' }, { kind: 'x' }, { default: 1 }, { url: undefined }]) {
        expect(validate([{ ...records[0], ...fault }])).toBe(false);
      }
    });

    test('serves a doctor that compiles, and that links back to it', () => {
      expect(spawnSync('perl', ['-c', site.file('/gitweb-doctor.pl')]).status).toBe(0);
      const home = site.url('/').slice(0, -1);
      expect(site.text('/gitweb-doctor.pl')).toContain(`my $SITE = '${home}';`);
    });

    test('announces each twin on its page, and lists it in llms.txt', () => {
      const twins = [...site.paths].filter((path) => path.endsWith('/index.md'));
      const announced = site.pages.flatMap((path) => site.page(path).twin ?? []);
      expect(announced.map((link) => site.follow(link)).sort()).toEqual(twins);
      const llms = site.text('/llms.txt');
      expect(llms).toMatch(/^# gitweb-docs\n\n> \w/);
      const listed = [...llms.matchAll(/^- \[.*?\]\((\S+\.md)\): /gm)].map(([, link]) => link!);
      expect(listed.map((link) => site.follow(link)).sort()).toEqual(twins);
      expect(listed).toContain(site.url('/features/blame/index.md'));
    });

    test('lists every page in its sitemaps, and no redirect', () => {
      const locations = (path: string) => textsOf(site.text(path), 'loc', true);
      expect(locations('/sitemap-index.xml')).toEqual([site.url('/sitemap-0.xml')]);
      const pages = site.pages.filter((path) => !site.page(path).redirect);
      expect(locations('/sitemap-0.xml').map(decodeURIComponent).sort()).toEqual(
        pages.map((path) => site.url(path)),
      );
    });

    test('tells a browser where its search is', () => {
      const urls = elementsOf(site.text('/opensearch.xml'), true);
      expect(urls.find(({ attribs }) => attribs.type === 'text/html')?.attribs.template).toBe(
        site.url('/search/?q={searchTerms}'),
      );
    });

    test('defines a Markdown link for every setting, guide and error', async () => {
      const cases = [
        ...settings.map((setting) => [`\`${setting.id}\``, settingPath(setting)]),
        ...(['guides', 'errors'] as const).flatMap((name) =>
          readCollection(name).map(({ slug }) => [
            `${name.slice(0, -1)}:${slug}`,
            `/${name}/${slug}/`,
          ]),
        ),
        ['`blame`', '/features/blame/'],
        ["`$feature{'blame'}`", '/features/blame/'],
        ['`GITWEB_CONFIG`', '/environment/GITWEB_CONFIG/'],
        ['Clean URLs', '/guides/clean-urls/'],
        ['`404 - No such project`', '/errors/no-such-project/#no-such-project'],
        ['gitweb.conf(5)', '/man/gitweb.conf.5/'],
      ];
      const readme = `${cases.map(([label]) => `[${label}]`).join('\n\n')}\n\n[blame]\n`;
      const { html } = await markdownToHtml(readme + site.text('/links.md'));
      const links = elementsOf(html).flatMap(({ attribs }) => attribs.href ?? []);
      expect(links).toEqual(cases.map(([, path]) => site.url(path!)));
      // The definitions add no text of their own.
      expect(textsOf(html, 'p').slice(cases.length)).toEqual(['[blame]']);
      const targets = site.text('/links.md').match(/(?<=\]: )\S+$/gm)!;
      expect(targets.filter((link) => !site.follow(link))).toEqual([]);
    });

    test('has no name in objects.inv that leads nowhere', () => {
      const inventory = [...site.inventory()];
      expect(inventory.length).toBeGreaterThan(3 * settings.length);
      expect(inventory.filter(([, link]) => !site.follow(link))).toEqual([]);
    });

    test.runIf(groff)('has a manpage that groff formats with no warning', () => {
      const args = ['-t', '-man', '-Tutf8', '-ww', '-z', site.file('/gitweb.conf.5')];
      expect(spawnSync('groff', args, { encoding: 'utf8' })).toMatchObject({
        status: 0,
        stderr: '',
      });
    });

    test.skipIf(noMandoc)('has a manpage that mandoc finds clean, with every variable', () => {
      const mandoc = (...args: string[]) =>
        spawnSync('mandoc', [...args, site.file('/gitweb.conf.5')], { encoding: 'utf8' });
      expect(mandoc('-T', 'lint')).toMatchObject({ status: 0, stdout: '', stderr: '' });
      const text = mandoc('-T', 'ascii').stdout.replace(/.[\b]/g, '');
      const lines = text.split('\n').map((line) => line.trim());
      expect(text).toMatch(/^NAME\n +gitweb\.conf - /m);
      for (const { kind, name, slug } of settings) {
        if (kind !== 'variable') continue;
        const example = exampleOf(`variables/${slug}`).split('\n');
        const wanted = [name, ...example.filter((line) => /^[ -~]+$/.test(line))];
        expect(wanted.filter((line) => !lines.includes(line.trim()))).toEqual([]);
      }
    });
  });
}

test('a setting’s twin holds its summary, its facts and its code as the page does', async () => {
  const site = await plainSite();
  const squeeze = (text = '') => text.replace(/\s+/g, ' ');
  for (const setting of settings) {
    const path = settingPath(setting);
    const twin = site.text(`${path}index.md`);
    const { html } = await markdownToHtml(twin, { features: { smartPunctuation: false } });
    expect(textsOf(html, 'p')[0]).toBe(setting.summary);
    const facts = textsOf(html, 'li');
    expect(facts).toContain(`Since: Git ${setting.since}`);
    if (setting.default) expect(facts.join()).toContain(`Default: ${squeeze(setting.default)}`);
    expect(textsOf(html, 'pre')).toEqual(textsOf(site.text(path), 'pre'));
    if (setting.kind === 'variable') expect(twin).toContain('```perl\n');
  }
});
