import { describe, expect, test } from 'vitest';
import { readCollection } from '../../src/reference/read-collection.ts';
import { readSettings } from '../../src/reference/read-settings.ts';
import { settingPath } from '../../src/urls/routes.ts';
import { publishedSite } from '../support/built-site.ts';
import { blocksOf } from '../support/entries.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { noSphinx, sphinxLinks } from '../support/sphinx.ts';

const NO_SUCH_PROJECT = '/errors/no-such-project/#no-such-project';
const GUESSES = [
  [':ref:`gitweb:projectroot`', '$projectroot', '/variables/projectroot/'],
  [':ref:`feature-blame`', 'blame', '/features/blame/'],
  [':ref:`gitweb:git`', 'Git', '/man/gitweb.conf.5/#git'],
  [':ref:`gitweb:guide:nginx`', 'nginx', '/guides/nginx/'],
  [':ref:`gitweb.conf(5)`', 'gitweb.conf(5)', '/man/gitweb.conf.5/'],
  [':ref:`gitweb:man:gitweb.1`', 'gitweb(1)', '/man/gitweb.1/'],
  [':doc:`gitweb:index`', 'gitweb-docs', '/./'],
  [
    ':ref:`gitweb:guide:nginx#what-goes-wrong`',
    'What goes wrong',
    '/guides/nginx/#what-goes-wrong',
  ],
  [':ref:`gitweb:error:no-such-project`', expect.any(String), '/errors/no-such-project/'],
  [':ref:`gitweb:404 - No such project`', '404 - No such project', NO_SUCH_PROJECT],
  [':ref:`gitweb:No such project`', '404 - No such project', NO_SUCH_PROJECT],
  // A reworded heading keeps its name.
  [
    ':ref:`page:linking#write-an-address-yourself`',
    'Write a URL yourself',
    '/linking/#write-an-address-yourself',
  ],
  [':doc:`gitweb:guides/nginx`', 'nginx', '/guides/nginx/'],
  [':doc:`gitweb:man/gitweb.conf.5`', 'gitweb.conf(5)', '/man/gitweb.conf.5/'],
  [':envvar:`GITWEB_CONFIG`', 'GITWEB_CONFIG', '/environment/GITWEB_CONFIG/'],
  [':confval:`$projectroot`', '$projectroot', '/variables/projectroot/'],
  [':confval:`gitweb:stylesheets`', '@stylesheets', '/variables/stylesheets/'],
  [':confval:`gitweb.owner`', 'gitweb.owner', '/repository/gitweb.owner/'],
  [':term:`projects.list`', 'projects.list', '/files/projects-list/'],
  [':ref:`[(1)`', '[(1)', '/man/%5B.1/'],
  [':ref:`c++(1)`', 'c++(1)', '/man/c++.1/'],
  [':ref:`g++(1)`', 'g++(1)', '/man/c++.1/'],
  [':ref:`gitweb:Demo::Module(3pm)`', 'Demo::Module(3pm)', '/man/Demo::Module.3pm/'],
  [':doc:`gitweb:man/__x__.3`', '__x__(3)', '/man/__x__.3/'],
] as const;

describe.skipIf(noSphinx || lacking('mandoc', findProgram('mandoc')))('Sphinx', () => {
  /** With the conf.py that the site shows, and the inventory read from its file. */
  async function resolve(references: string[]) {
    const site = await publishedSite();
    const shown = blocksOf('pages/linking').find(({ code }) => code.includes('intersphinx'))!.code;
    const configuration = shown.replace('None', JSON.stringify(site.file('/objects.inv')));
    return sphinxLinks(references, configuration).map(({ text, url }) => [
      text,
      url?.replace(site.url('/'), '/'),
    ]);
  }

  test('resolves every setting and section, and the names that a writer would guess', async () => {
    const cases = [
      ...GUESSES,
      ...readSettings().map((setting) => [
        `:ref:\`gitweb:${setting.id}\``,
        setting.name,
        settingPath(setting),
      ]),
      ...readCollection('sections').map(({ slug, data }) => [
        `:ref:\`gitweb:${slug}\``,
        data.title,
        `/man/gitweb.conf.5/#${slug}`,
      ]),
    ];
    expect(await resolve(cases.map(([reference]) => reference!))).toEqual(
      cases.map(([, ...link]) => link),
    );
  });

  test('never takes a name of ours for a Python object', async () => {
    await expect(resolve([':py:obj:`blame`'])).rejects.toThrow('reference target not found');
  });

  test('refuses a name that the site does not have', async () => {
    await expect(resolve([':ref:`gitweb:projectrot`'])).rejects.toThrow('undefined label');
  });
});
