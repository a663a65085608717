// Links to git-scm.com, with only the front of the address changed.
import { DomUtils } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { GIT_SCM_PLACES } from '../../src/site/official/git-scm-places.ts';
import { plainSite, publishedSite } from '../support/built-site.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { elementsOf } from '../support/site-folder.ts';

test.each([
  ['gitweb', '_per_repository_gitweb_configuration', 'What each says about itself'],
  ['gitweb', '_apache_with_mod_perl_via_modperlregistry', 'mod_perl'],
  ['gitweb', 'Documentation/gitweb.txt-ltrepositorypathgt', 'Which are shown'],
  ['gitweb', 'Documentation/gitweb.txt-blobplain', 'blob_plain'],
  ['gitweb', 'Documentation/gitweb.txt-gitwebowner', 'gitweb.owner'],
  ['git-daemon', 'Documentation/git-daemon.txt---base-pathltpathgt', '--base-path=DIRECTORY'],
  ['git-daemon', 'Documentation/git-daemon.txt---base-pathpath', '--base-path=DIRECTORY'],
  ['git-instaweb', 'Documentation/git-instaweb.txt--l', '-l, --local'],
  ['git-http-backend', 'Documentation/git-http-backend.txt-httpreceivepack', 'http.receivepack'],
])('docs/%s#%s leads to “%s” on our own page', async (name, anchor, text) => {
  const site = await plainSite();
  expect(site.follow(`/docs/${name}/#${anchor}`)).toBe(`/man/${name}.1/#${anchor}`);
  const mark = elementsOf(site.text(`/man/${name}.1/`)).find(
    ({ attribs }) => attribs.id === anchor,
  );
  expect(DomUtils.textContent(mark!.parent!)).toBe(text);
});

test.each(Object.entries(GIT_SCM_PLACES))(
  '%s has each place that is listed for it',
  async (id, places) => {
    const { ids } = (await plainSite()).page(`/man/${id.replace('man:', '')}/`);
    const plain = (name: string) => name.replace(/^Documentation.*?txt-|[^A-Za-z\d-]/g, '');
    const names = [...Object.values(places.headings), places.rows].join(' ').split(/\s+/);
    expect(names.filter((name) => !ids.map(plain).includes(plain(name)))).toEqual([]);
  },
);

describe.skipIf(lacking('mandoc', findProgram('mandoc')))('with a clone', () => {
  const term = '#Documentation/gitweb.conf.txt-homelink';

  test.each([
    [`docs/gitweb.conf/2.32.0/${term}`, `/man/gitweb.conf.5/git-2.32.0/${term}`],
    ['docs/gitweb.conf/2.49.0/#_variables', '/man/gitweb.conf.5/git-2.32.0/#_variables'],
    ['man/gitweb.conf.5/git-1.7.9/', '/man/gitweb.conf.5/git-1.7.8/'],
    ['man/git-daemon.1/git-2.50.0/', '/man/git-daemon.1/git-2.32.0/'],
    ['docs/gitweb.conf/1.0.0/', undefined],
  ])('%s leads to %s', async (from, to) => {
    const site = await publishedSite();
    expect(site.follow(site.base + from)).toBe(to);
  });
});
