import { DomUtils } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { toStoredPage } from '../../../src/manpages/import/stored-page.ts';
import { readManpage } from '../../../src/manpages/read/read-manpage.ts';
import { asciidoc } from '../../support/manual-clone.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { elementsOf } from '../../support/site-folder.ts';

/** The text of the heading or term that each id is in. */
async function placesIn(fileName: string, source: string) {
  const { sections } = await toStoredPage(await readManpage(Buffer.from(source), { fileName }));
  const marked = elementsOf(sections.map(({ html }) => html).join('')).filter(
    ({ attribs }) => attribs.id,
  );
  const places = Object.fromEntries(
    marked.map((node) => [
      node.attribs.id!.replace('Documentation/git-brew.txt-', '…'),
      DomUtils.textContent(node.name === 'span' ? node.parent! : node),
    ]),
  );
  expect(Object.keys(places)).toHaveLength(marked.length);
  return places;
}

const BODY = `PER-POT SETTINGS, AND MORE
--------------------------
brew.<pot>.lid::
	Closes it.

\`steep:\`::
	Waits.

'git brew' <leaves>...::
	Pours.

--hot::
	Heats.

Using kettle.conf
~~~~~~~~~~~~~~~~~
--hot (again)::
	Heats more.

--hot::
	Heats most.

FILES
-----
None.

Using kettle.conf
~~~~~~~~~~~~~~~~~
Twice.
`;

test('a page of Git’s has git-scm.com’s anchors, in today’s spelling and the older one', async () => {
  expect(await placesIn('git-brew.adoc', asciidoc('git-brew(1)', BODY))).toMatchObject({
    _per_pot_settings_and_more: 'PER-POT SETTINGS, AND MORE',
    _using_kettle_conf: 'Using kettle.conf',
    _using_kettle_conf_2: 'Using kettle.conf',
    FILES: 'FILES',
    '…brewpotlid': 'brew.<pot>.lid',
    '…brewltpotgtlid': 'brew.<pot>.lid',
    '…steep': 'steep:',
    '…codesteepcode': 'steep:',
    '…emgitbrewemltleavesgt82308203': expect.stringContaining('git brew <leaves>'),
    '…--hot': '--hot',
    '…--hotagain': '--hot (again)',
    '…--hot-1': '--hot',
  });
});

test('another program’s page has none', async () => {
  const places = await placesIn('brew.adoc', asciidoc('brew(1)', BODY));
  expect(Object.keys(places).filter((id) => /^(_|Documentation)/.test(id))).toEqual([]);
});

describe.skipIf(lacking('mandoc', findProgram('mandoc')))('in roff', () => {
  test('the terms that share a line each have their anchor', async () => {
    const term = '.PP\n\\-p <pot>, \\-\\-pot <pot>\n.RS 4\nChooses one.\n.RE\n';
    const page = `.TH GIT-BREW 1\n.SH NAME\ngit-brew \\- a stand-in\n.SH OPTIONS\n${term}`;
    expect(await placesIn('git-brew.1', page)).toMatchObject({
      _options: 'OPTIONS',
      '…-pltpotgt': '-p <pot>, --pot <pot>',
      '…--potltpotgt': '-p <pot>, --pot <pot>',
      '…--potpot': '-p <pot>, --pot <pot>',
    });
  });
});
