// Each mistake that the checker links to an item goes wrong on the real gitweb, and its fix works.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { applyEdit } from '../../../src/checker/report.ts';
import { checked } from '../../support/checker.ts';
import { feature, FeatureSite, PROJECT } from '../../support/feature-site.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { hasChange, hasSetting } from '../../support/release.ts';
import { TRAPS } from '../../support/traps.ts';

const noHighlight = lacking('highlight', findProgram('highlight'));

/** The guard is left out of these files, to keep them short. */
function findingsOf(config: string) {
  const { problems, notes } = checked(config);
  return [
    ...problems.map((found) => ({ ...found, level: 'problem' })),
    ...notes.map((found) => ({ ...found, level: 'note' })),
  ].filter(({ kind }) => kind !== 'no-guard');
}

function canRun(config: string) {
  if (config.includes('highlight')) return !noHighlight;
  if (config.includes('&copy;')) return hasChange('$site_header', '2.37.0');
  return !config.includes('email-privacy') || hasSetting('feature:email-privacy');
}

describe.skipIf(noGitweb)('on the real gitweb', () => {
  const site = new FeatureSite();

  beforeAll(() => {
    site.populate();
    site.addKey('gitweb.pickaxe', 'false');
    site.addKey('gitweb.grep', 'true');
    site.addKey('gitweb.email-privacy', 'true');
    site.write(`/srv/git/${PROJECT}/description`, 'A long description\n');
    site.write(`/srv/git/${PROJECT}/publié`, '');
    site.git(PROJECT, ['worktree', 'add', '--detach', site.path('/wt')]);
    site.repository('new.git', [{ files: { README: 'New\n' }, date: '2025-01-15T12:00:00Z' }]);
    const greeting = Buffer.from('cff0e8e2e5f2', 'hex');
    const old = Buffer.concat([Buffer.from('Plain text. '.repeat(9)), greeting]);
    site.repository('team/deep.git', [
      { files: { before: 'Moved\n', 'old.txt': old, 'page.html': '<p>Page</p>' } },
    ]);
    site.git('team/deep.git', ['mv', 'before', 'after'], {
      GIT_WORK_TREE: site.path('/checkouts/team/deep.git'),
    });
    site.commit('team/deep.git', { files: {} });
    site.write('/srv/git/projects.list', `${PROJECT}\nnew.git\n`);
    site.write('/srv/git/text.html', '<p>Own text</p>');
    site.write('/srv/own.types', 'text/x-own txt\n');
    symlinkSync(site.path('/srv/git'), site.path('/srv/dépôts'));
  });
  afterAll(() => site.remove());

  describe.each(Object.entries(TRAPS))('%s', (url, traps) => {
    it.for(traps)('%s: %s', ([level, wrong, works, right], { skip }) => {
      if (!canRun(wrong)) skip();
      const found = findingsOf(wrong);
      expect(found).toMatchObject([{ url, level }]);
      const fixed = right ?? applyEdit(wrong, found[0]!.edit!);
      expect(findingsOf(fixed), fixed).toEqual([]);
      expect([works(site, wrong), works(site, fixed)], fixed).toEqual([false, true]);
    });
  });

  it('$my_uri#a-search-leads-to-another-host', () => {
    const form = (uri: string) =>
      site.page('summary', `${feature('pathinfo', '[1]')} $my_uri = "${uri}";`).body;
    expect(form('/')).toContain(`action="//${PROJECT}"`);
    expect(form('')).toContain(`action="/${PROJECT}"`);
  });

  it('$projectroot#projects-are-listed-but-each-answers-404', () => {
    const config = `$projectroot = "/srv/dépôts";`;
    expect(site.request({ config }).body).toContain(`>${PROJECT}<`);
    expect(site.page('summary', config).body).toContain('404 - No such project');
    expect(site.page('summary', `use utf8; ${config}`).status).toBe(200);
  });

  it.each([
    ['UTF-16', Buffer.from(`\ufeff$home_link_str = 'Café';\n`, 'utf16le')],
    ['Latin-1', Buffer.from(`$home_link_str = 'Café';\n`, 'latin1')],
  ])('accents in %s need no `use utf8`', (_, rawConfig) => {
    expect(checked(rawConfig).notes.filter(({ trap }) => trap === 'accents')).toEqual([]);
    expect(site.request({ rawConfig }).body).toContain('>Café<');
  });

  it('a comment that is not UTF-8 stops Perl after `use utf8`, which is then no fix', () => {
    const comment = Buffer.from('# Café\n', 'latin1');
    const rawConfig = Buffer.concat([Buffer.from('use utf8;\n'), comment, Buffer.from('1;\n')]);
    expect(checked(rawConfig).problems).toMatchObject([{ line: 2, kind: 'syntax' }]);
    expect(site.request({ rawConfig }).stderr).toContain('Malformed UTF-8');
    const accents = Buffer.concat([Buffer.from(`$logo_label = 'é';\n`), comment]);
    expect(checked(accents).notes).toMatchObject([{ trap: 'accents', suggest: null }]);
  });

  it('no name of an encoding that Perl knows gets a finding', () => {
    const aliases =
      'latin1 Latin-2 latin9 ISO8859-15 iso_8859-5 windows-1251 CP1252 ibm866 GBK gb2312 Big5 Shift_JIS sjis EUC-JP UTF8 utf-8 koi8r tis-620 WinCyrillic macintosh US-ASCII';
    const script = 'print join " ", Encode->encodings(":all"), grep { find_encoding($_) } @ARGV';
    const { stdout } = spawnSync('perl', ['-MEncode', '-e', script, ...aliases.split(' ')]);
    const names = String(stdout).split(' ');
    expect(names).toEqual(expect.arrayContaining(aliases.split(' ')));
    expect(names.filter((name) => findingsOf(`$fallback_encoding = '${name}';`)[0])).toEqual([]);
  });
});
