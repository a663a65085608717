// Each feature's own example has the effect that its entry describes, and its traps are real.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exampleOf } from '../../support/entries.ts';
import {
  countPatches,
  feature,
  FeatureSite,
  override,
  PROJECT,
} from '../../support/feature-site.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { hasSetting } from '../../support/release.ts';

const example = (name: string) => exampleOf(`features/${name}`);
const hasPrivacy = hasSetting('feature:email-privacy');
const noHighlight = lacking('highlight', findProgram('highlight'));

describe.skipIf(noGitweb)('features', () => {
  const site = new FeatureSite();
  const body = (action: string, config = '') => site.page(action, config).body;

  beforeAll(() => {
    site.populate();
    site.repository('project/alice.git');
    site.git('project/alice.git', ['config', 'gitweb.ctag', 'Perl']);
    const commits = Array.from({ length: 18 }, (_, index) => ({
      files: { count: `${index}\n` },
      message: `Step ${index + 1}`,
    }));
    site.repository('long.git', commits);
  });
  afterAll(() => site.remove());

  test('feature:blame adds the view and its link: feature:blame#403-blame-view-not-allowed', () => {
    expect(body('blame;f=main.c')).toContain('403 - Blame view not allowed');
    expect(body('blob;f=main.c;hb=main')).not.toContain('a=blame');
    expect(body('blame;f=main.c', example('blame'))).toContain('title="Example Author, 2024-01-15');
    expect(body('blob;f=main.c;hb=main', example('blame'))).toContain('a=blame');
  });

  test('feature:blame without brackets stops gitweb: feature:blame#cant-use-string-1-as-an-array-ref', () => {
    expect(site.page('tree', feature('blame', '1')).stderr).toContain(
      `Can't use string ("1") as an ARRAY ref`,
    );
  });

  test('feature:snapshot offers the formats listed, the first by default: feature:snapshot#403-unsupported-snapshot-format', () => {
    expect(body('snapshot;h=main;sf=zip')).toContain('403 - Unsupported snapshot format');
    expect(body('tree;hb=main', example('snapshot'))).toMatch(/sf=zip.*sf=tgz/);
    const { bytes, headers } = site.page('snapshot;h=main', example('snapshot'));
    expect(bytes.subarray(0, 2).toString()).toBe('PK');
    expect(headers['content-disposition']).toMatch(/"project-main-[0-9a-f]{7}\.zip"/);
  });

  test.each(['[]', '[1]', "['tar.gz']", "['txz']"])(
    'feature:snapshot is off with %s: feature:snapshot#403-snapshots-not-allowed-although-the-list-is guide:snapshots#403-snapshots-not-allowed',
    (list) => {
      expect(body('snapshot;h=main', feature('snapshot', list))).toContain(
        '403 - Snapshots not allowed',
      );
    },
  );

  test('feature:snapshot refuses a disabled format, and is empty without its compressor: feature:snapshot#the-download-is-an-empty-file', () => {
    expect(body('snapshot;h=main;sf=txz', feature('snapshot', "['tgz', 'txz']"))).toContain(
      '403 - Snapshot format not allowed',
    );
    const config = "$known_snapshot_formats{'tgz'}{'compressor'} = ['no-such-compressor'];";
    const response = site.page('snapshot;h=main', config);
    expect([response.status, response.bytes.length]).toEqual([200, 0]);
    expect(response.stderr).toContain('not found');
  });

  test('feature:grep refuses the search but stays in the menu: feature:grep#the-menu-still-offers-grep-after-you-turn', () => {
    expect(body('search;st=grep;s=second')).toContain('<span class="match">second</span>');
    expect(body('search;st=grep;s=second', example('grep'))).toContain(
      '403 - Grep search is disabled',
    );
    expect(body('summary', example('grep'))).toContain('<option value="grep">');
  });

  test('feature:grep ignores case only for a regular expression: feature:grep#text-that-is-there-is-not-found', () => {
    expect(body('search;st=grep;s=SECOND')).toContain('No matches found');
    expect(body('search;st=grep;s=SECOND;sr=1')).toContain('<span class="match">second</span>');
  });

  test('feature:pickaxe refuses the search but stays in the menu: feature:pickaxe#the-menu-still-offers-pickaxe-after-you-turn', () => {
    expect(body('search;st=pickaxe;s=first')).toContain('>Start<');
    expect(body('search;st=pickaxe;s=first', example('pickaxe'))).toContain(
      '403 - Pickaxe search is disabled',
    );
    expect(body('summary', example('pickaxe'))).toContain('<option value="pickaxe">');
  });

  test('feature:pickaxe searches from HEAD, whichever commit is in view', () => {
    const root = site.git(PROJECT, ['rev-parse', 'main~2']);
    expect(body(`search;st=pickaxe;s=package;h=${root}`)).toContain('>Port<');
  });

  test('feature:show-sizes removes the column: feature:show-sizes#the-column-stays', () => {
    expect(body('tree')).toMatch(/class="size">-<[^]*class="size">12</);
    expect(body('tree', example('show-sizes'))).not.toContain('class="size"');
    const misspelt = feature('showsizes', '[0]') + feature('show_sizes', '[0]');
    expect(body('tree', misspelt)).toContain('class="size"');
  });

  test('feature:patches sets how many of the newest commits a download holds: feature:patches#403-patch-view-not-allowed feature:patches#a-series-does-not-apply-because-its-first', () => {
    const series = (config: string) =>
      site.request({ config, query: 'p=long.git;a=patches;h=main' }).body;
    expect(countPatches(series(''))).toBe(16);
    expect(series('')).toContain('[PATCH 01/16] Step 3');
    expect(countPatches(series(example('patches')))).toBe(18);
    expect(countPatches(series(feature('patches', '[-1]')))).toBe(18);
    expect(countPatches(series(feature('patches', '[1]')))).toBe(1);
    expect(series(feature('patches', '[0]'))).toContain('403 - Patch view not allowed');
    expect(series(feature('patches', '[]'))).toContain('403 - Patch view not allowed');
  });

  test('feature:patches is linked from a log of several commits only when overridable: feature:patches#logs-have-no-patches-link', () => {
    expect(body('log')).not.toContain('a=patches');
    expect(body('log', override('patches'))).toContain('a=patches');
    expect(site.request({ query: 'p=project/alice.git;a=log' }).body).toContain('a=patches');
    site.addKey('gitweb.patches', '50');
    expect(body('log', override('patches'))).not.toContain('a=patches');
    site.clearKeys();
  });

  test('feature:avatar adds pictures from the provider named: feature:avatar#no-pictures-and-no-error', () => {
    expect(body('commit')).not.toContain('class="avatar"');
    expect(body('commit', example('avatar'))).toMatch(/www\.gravatar\.com\/avatar\/[0-9a-f]{32}/);
    expect(body('commit', feature('avatar', "['picon']"))).toContain('/example.org/author/');
    for (const list of ["['Gravatar']", '[1]']) {
      const { body, stderr } = site.page('commit', feature('avatar', list));
      expect([body.includes('class="avatar"'), stderr]).toEqual([false, '']);
    }
  });

  test('feature:avatar hashes the word "redacted" under email-privacy: feature:avatar#everybody-has-the-same-picture', () => {
    const page = body('commit', example('avatar') + example('email-privacy'));
    expect(page.includes('/avatar/4d0ac52d083f2915952051a645b9930b')).toBe(hasPrivacy);
  });

  test('feature:email-privacy redacts people and trailers: feature:email-privacy#a-commit-applied-from-the-raw-diff-has feature:email-privacy#nothing-changes-on-an-old-server', () => {
    expect(body('commit')).toMatch(/author@example\.org[^]*trailer@example\.org/);
    const page = body('commit', example('email-privacy'));
    expect(page.includes('&lt;redacted&gt;')).toBe(hasPrivacy);
    expect(/(author|trailer)@example\.org/.test(page)).toBe(!hasPrivacy);
    expect(body('atom', example('email-privacy')).includes('author@example.org')).toBe(!hasPrivacy);
    expect(body('commitdiff_plain', example('email-privacy'))).toContain(
      `From: Example Author <${hasPrivacy ? 'redacted' : 'author@example.org'}>`,
    );
    expect(site.page('patch', example('email-privacy')).status).toBe(403);
  });

  test('feature:email-privacy leaves subjects and bare addresses', () => {
    const log = body('log', example('email-privacy'));
    expect(log).toContain('subject@example.org');
    expect(log).toContain('bare@example.org');
  });

  test.skipIf(noHighlight)(
    'feature:highlight marks up the languages that gitweb lists: feature:highlight#some-languages-stay-plain',
    () => {
      expect(body('blob;f=main.c')).not.toContain('class="hl ');
      expect(body('blob;f=main.c', example('highlight'))).toMatch(/class="hl kw.">int</);
      expect(body('blob;f=main.go', example('highlight'))).not.toContain('class="hl kw');
      const withGo = `${example('highlight')} $highlight_ext{'go'} = 'go';`;
      expect(body('blob;f=main.go', withGo)).toContain('class="hl kw');
      for (const action of ['commitdiff;h=main', 'blame;f=main.c', 'blob_plain;f=main.c']) {
        const response = site.page(action, withGo + example('blame'));
        expect([response.status, response.body.includes('class="hl ')]).toEqual([200, false]);
      }
    },
  );

  test('feature:highlight shows an empty file without the program: feature:highlight#every-file-shows-as-empty-with-reading-blob', () => {
    const config = `${example('highlight')} our $highlight_bin = 'no-such-highlighter';`;
    const response = site.page('blob;f=main.c', config);
    expect(response.status).toBe(200);
    expect(response.body).not.toContain('class="linenr"');
    expect(response.body).toContain('Reading blob failed.');
    expect(response.stderr).toContain('not found');
  });

  test('feature:remote_heads shows remotes, with their URLs as configured: feature:remote_heads#a-password-is-on-the-summary-page feature:remote_heads#403-remote-heads-view-is-disabled', () => {
    expect(body('remotes')).toContain('403 - Remote heads view is disabled');
    expect(site.page('remotes', feature('remote-heads', '[1]')).status).toBe(403);
    expect(body('summary')).not.toContain('user:token');
    expect(body('summary', example('remote_heads'))).toContain('https://user:token@example.org');
    expect(body('remotes', example('remote_heads'))).toContain('>topic</a>');
  });

  test('feature:remote_heads needs a configured remote: feature:remote_heads#404-no-remotes-found', () => {
    site.git('long.git', ['update-ref', 'refs/remotes/origin/topic', 'main']);
    const request = { config: example('remote_heads'), query: 'p=long.git;a=remotes' };
    expect(site.request(request).body).toContain('404 - No remotes found');
  });

  test('feature:search removes the box, the links and every kind of search: feature:search#the-front-page-still-has-a-search-box feature:grep#403-search-is-disabled-although-this-is-on feature:pickaxe#403-search-is-disabled-although-this-is-on', () => {
    expect(body('shortlog')).toMatch(/class="search"[^]*st=author/);
    expect(body('shortlog', example('search'))).not.toMatch(/class="search"|st=author/);
    for (const kind of ['commit', 'grep', 'pickaxe']) {
      expect(body(`search;st=${kind};s=int`, example('search'))).toContain(
        '403 - Search is disabled',
      );
    }
    expect(site.request({ config: example('search') }).body).toContain('class="projsearch"');
  });

  test('feature:search warns when marked as overridable: feature:search#feature-search-is-not-overridable-fills-the-error', () => {
    expect(site.page('tree', override('search')).stderr).toContain(
      'feature search is not overridable',
    );
  });

  test('feature:forks folds forks out of the project list: feature:forks#unrelated-repositories-vanish-from-the-front-page feature:forks#404-no-forks-found', () => {
    const config = example('forks');
    expect(site.request().body).toContain('p=project/alice.git');
    const list = site.request({ config }).body;
    expect(list).not.toContain('p=project/alice.git');
    expect(list).toMatch(/a=forks[^>]*>\+</);
    expect(body('summary', config)).toContain('p=project/alice.git');
    expect(site.request({ config, query: 's=alice' }).body).toContain('p=project/alice.git');
    expect(site.request({ config, query: 'p=long.git;a=forks' }).body).toContain(
      '404 - No forks found',
    );
  });

  test('feature:actions adds links after the labels named', () => {
    expect(body('commit;h=main')).not.toContain('bugs.example.org');
    const page = body('commit;h=main', example('actions'));
    expect(page).toContain('summary</a> | <a href="https://bugs.example.org/project.git">issues');
    expect(page).toContain('tree</a> | <a href="https://ci.example.org/project.git?commit=main">');
  });

  test.each(["['x', '/extra', 'blame']", "[['x', '/extra', 'summary']]"])(
    'feature:actions shows no link for %s: feature:actions#the-link-does-not-appear',
    (list) => {
      const response = site.page('summary', feature('actions', list));
      expect(response.status).toBe(200);
      expect(response.body).not.toContain('/extra');
    },
  );

  test('feature:actions takes %b in an encoded address for a placeholder: feature:actions#an-encoded-url-is-garbled', () => {
    const config = feature('actions', "['x', '/%b5/%B5/%%b5', 'summary']");
    expect(body('commit;h=main', config)).toContain('href="/main5/%B5/%b5"');
  });

  test('feature:timed adds the time and the count of commands', () => {
    expect(body('tree')).not.toContain('generating_info');
    expect(body('tree', example('timed'))).toMatch(/This page took .*seconds .*git commands/);
  });

  test('feature:javascript-timezone sets the zone that the script starts with', () => {
    expect(body('commit')).toContain("onloadTZSetup('local'");
    expect(body('commit', example('javascript-timezone'))).toContain("onloadTZSetup('utc'");
  });

  test.each(['[]', "['+0200']"])(
    'feature:javascript-timezone is off with %s: feature:javascript-timezone#dates-stay-in-utc-and-cannot-be-clicked',
    (list) => {
      const page = body('commit', feature('javascript-timezone', list));
      expect(page).toContain('12:00:00 +0000');
      expect(page).not.toMatch(/onloadTZSetup|class="datetime"/);
    },
  );

  test('feature:extra-branch-refs lists other refs as heads: feature:extra-branch-refs#nothing-new-is-listed feature:extra-branch-refs#500-invalid-ref-wip-in-extra-branch-refs', () => {
    expect(body('heads')).not.toContain('parser (wip)');
    expect(body('heads', example('extra-branch-refs'))).toContain('parser (wip)');
    expect(body('heads', feature('extra-branch-refs', "['refs/wip']"))).not.toContain('parser');
    expect(site.page('log;h=refs/wip/parser').status).toBe(200);
    expect(site.request({ config: feature('extra-branch-refs', "['wip/']") }).body).toContain(
      '500 - Invalid ref &#39;wip/&#39;',
    );
  });

  test('feature:pathinfo writes links as paths, which work either way', () => {
    expect(body('tree;hb=main')).not.toContain('/gitweb.cgi/project.git');
    const page = body('tree;hb=main', example('pathinfo'));
    expect(page).toContain('"/gitweb.cgi/project.git/blob/main:/main.c"');
    expect(page).toContain('"/gitweb.cgi/project.git/snapshot/main.tar.gz"');
    expect(site.request({ pathInfo: '/project.git/blob/main:/main.c' }).body).toContain('second');
  });

  test('feature:ctags adds a cloud that filters the list: feature:ctags#by_tag-lists-every-project', () => {
    const config = example('ctags');
    expect(site.request().body).not.toContain('by_tag');
    expect(site.request({ config }).body).toContain('by_tag=perl');
    const filtered = site.request({ config, query: 'by_tag=perl' }).body;
    expect(filtered).toContain('p=project/alice.git');
    expect(filtered).not.toContain('p=long.git');
    expect(site.request({ query: 'by_tag=perl' }).body).toContain('p=long.git');
  });

  test('feature:javascript-actions marks links, and a marked blame is incremental', () => {
    const config = example('javascript-actions');
    expect(body('tree')).not.toContain('fixLinks()');
    expect(body('tree', config)).toContain('fixLinks()');
    expect(body('blame;f=main.c', config)).not.toContain('startBlame(');
    expect(body('blame;f=main.c;js=1', config)).toContain('startBlame(');
  });
});
