// The recipes of /linking/, on the real MkDocs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readSettings } from '../../src/reference/read-settings.ts';
import { settingPath } from '../../src/urls/routes.ts';
import { publishedSite } from '../support/built-site.ts';
import { blocksOf } from '../support/entries.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { elementsOf, type SiteFolder } from '../support/site-folder.ts';

const root = mkdtempSync(join(tmpdir(), 'gitweb-docs-mkdocs-'));
afterAll(() => rmSync(root, { recursive: true }));

const recipe = (word: string) =>
  blocksOf('pages/linking').find(({ code }) => code.includes(word))!.code;

/** The links that `mkdocs build --strict` makes of these paragraphs. */
function mkdocsLinks(paragraphs: string[], configuration: string, others = {}) {
  const folder = mkdtempSync(join(root, 'project-'));
  const files = {
    'mkdocs.yml': `site_name: Test\ntheme: { name: null, custom_dir: theme }\n${configuration}\n`,
    'theme/main.html': '{{ page.content }}',
    'docs/index.md': paragraphs.join('\n\n'),
    ...others,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const options = { cwd: folder, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync('mkdocs', ['build', '--strict'], options);
  if (status !== 0) throw new Error(stdout + stderr);
  return elementsOf(readFileSync(join(folder, 'site/index.html'), 'utf8')).flatMap(
    ({ attribs }) => attribs.href ?? [],
  );
}

const skip = lacking('MkDocs', findProgram('mkdocs')) || lacking('mandoc', findProgram('mandoc'));

describe.skipIf(skip)('MkDocs', () => {
  let site: SiteFolder;
  beforeAll(async () => void (site = await publishedSite()));

  /** The inventory is read from its file, so links start with the site's folder. */
  function withMkdocstrings(references: string[]) {
    const folder = `${pathToFileURL(site.root)}/`;
    const configuration = recipe('mkdocstrings').replace(site.url('/'), folder);
    return mkdocsLinks(references, configuration).map((link) => link.replace(folder, '/'));
  }

  test('with mkdocstrings resolves every setting, and the names that the recipe shows', () => {
    const cases = [
      ...readSettings()
        .filter(({ id }) => !id.includes('/'))
        .map((setting) => [`[\`${setting.id}\`][]`, settingPath(setting)]),
      ['[the load][file:proc-loadavg]', '/files/proc-loadavg/'],
      ['[`blame`][]', '/features/blame/'],
      ['[the root][projectroot]', '/variables/projectroot/'],
      ['[our web server][guide:nginx]', '/guides/nginx/'],
      ['[problems][guide:nginx#what-goes-wrong]', '/guides/nginx/#what-goes-wrong'],
      ['[this error][error:no-such-project]', '/errors/no-such-project/'],
      ['[gitweb(1)][]', '/man/gitweb.1/'],
      ['[c++(1)][]', '/man/c++.1/'],
    ];
    expect(withMkdocstrings(cases.map(([text]) => text!))).toEqual(cases.map(([, path]) => path));
  });

  test('with mkdocstrings fails on a mistyped name', () => {
    expect(() => withMkdocstrings(['[`$projectrot`][]'])).toThrow(
      /Could not find cross-reference target.*\$projectrot/,
    );
  });

  test('with mkdocstrings reads the home page’s entry as the home page', () => {
    const hook = `
from mkdocstrings.inventory import Inventory
def on_page_markdown(markdown, **_):
    items = Inventory.parse_sphinx(open(${JSON.stringify(site.file('/objects.inv'))}, "rb"))
    return f"[home]({items['index'].uri}#)"`;
    const [link] = mkdocsLinks([], 'hooks: [read.py]', { 'read.py': hook });
    expect(site.follow(link!)).toBe('/');
  });

  test('with the hook reads the definitions of links.md, and leaves other text alone', () => {
    const cases = [
      ...readSettings().map((setting) => [`[\`${setting.id}\`]`, settingPath(setting)]),
      ['[`blame`], not [blame], ``[`blame`]`` or [`blam`]', '/features/blame/'],
      ['[Clean URLs]', '/guides/clean-urls/'],
      ['[our web server][guide:nginx]', '/guides/nginx/'],
      ['[`404 - No such project`]', '/errors/no-such-project/#no-such-project'],
      ['[gitweb(1)]', '/man/gitweb.1/'],
    ];
    const files = {
      'gitweb_links.py': recipe('on_page_markdown'),
      'links.md': site.text('/links.md'),
    };
    expect(
      mkdocsLinks(
        cases.map(([text]) => text!),
        'hooks: [gitweb_links.py]',
        files,
      ),
    ).toEqual(cases.map(([, path]) => site.url(path!)));
  });
});
