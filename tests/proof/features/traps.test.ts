// What goes wrong with features, beyond what their examples show.
import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exampleOf } from '../../support/entries.ts';
import { feature, FeatureSite, PROJECT } from '../../support/feature-site.ts';
import { GITWEB_CGI, noGitweb } from '../../support/gitweb.ts';
import { lacking } from '../../support/programs.ts';
import { listedProjects } from '../../support/project-list.ts';

const example = (name: string) => exampleOf(`features/${name}`);
const noTagCloud = lacking(
  'HTML::TagCloud',
  spawnSync('perl', ['-MHTML::TagCloud', '-e1']).status === 0,
);
const WITHOUT_TAG_CLOUD = "$INC{'HTML/TagCloud.pm'} = undef;";

describe.skipIf(noGitweb)('features', () => {
  const site = new FeatureSite();
  const body = (action: string, config = '') => site.page(action, config).body;

  beforeAll(() => {
    site.populate();
    site.commit(PROJECT, { files: { 'data.json': '{}\n', 'usage.txt': 'Try --verbose\n' } });
  });
  afterAll(() => site.remove());

  it('feature:actions#h-and-b-are-empty', () => {
    const config = feature('actions', "['x', '/extra/%h/%b', 'summary']");
    const link = (action: string) => /"\/extra(.*?)"/.exec(body(action, config))?.[1];
    for (const action of ['summary', 'tree;hb=main', 'history;f=main.c;hb=main', 'log']) {
      expect(link(action), action).toBe('//');
    }
    expect(link('log;h=main')).toBe('/main/main');
  });

  it('feature:actions#the-link-does-not-appear on a file that is named without hb', () => {
    expect(body('blob;f=main.c', example('actions'))).not.toContain('bugs.example.org');
    expect(body('blob;f=main.c;hb=main', example('actions'))).toContain('bugs.example.org');
  });

  it('feature:avatar#use-of-uninitialized-value-git_avatar-fills-the-error', () => {
    const log = (list: string) => site.page('commit', feature('avatar', list)).stderr;
    expect(log('[]')).toContain('Use of uninitialized value $git_avatar');
    expect(log("['']")).toBe('');
  });

  it('feature:blame#some-text-files-have-no-blame-link-on', () => {
    const page = (type: string) => {
      const table = site.write('/mime.types', `${type} json\n`);
      return body('blob;f=data.json;hb=main', `${example('blame')} $mimetypes_file = '${table}';`);
    };
    expect(page('application/json')).not.toContain('a=blame');
    expect(page('text/plain')).toContain('a=blame');
  });

  describe('the tag cloud', () => {
    const label = (labels: string[]) =>
      site.write(`/srv/git/${PROJECT}/ctags`, `${labels.join('\n')}\n`);
    const cloud = (config = '') => site.request({ config: config + example('ctags') }).body;

    it('feature:ctags#nothing-appears', () => {
      label([]);
      expect(cloud()).not.toContain('by_tag');
      label(['perl']);
      expect(cloud()).toContain('by_tag=perl');
    });

    it.skipIf(noTagCloud)('feature:ctags#the-cloud-is-a-plain-list-with-commas', () => {
      label(['perl', 'perl', 'shell']);
      expect(cloud(WITHOUT_TAG_CLOUD)).toMatch(/>shell<\/a>, <a [^>]*>perl</);
      expect(new Set(cloud().match(/class="tagcloud\d+"/g)).size).toBe(2);
    });

    it.skipIf(noTagCloud)('feature:ctags#the-commonest-labels-are-missing', () => {
      label([...Array.from({ length: 64 }, (_, index) => `rare${index}`), 'common', 'common']);
      expect(cloud(WITHOUT_TAG_CLOUD).match(/by_tag=[a-z]+/g)).toEqual(
        Array(64).fill('by_tag=rare'),
      );
      expect(cloud()).toContain('by_tag=common');
    });
  });

  it('feature:grep#a-search-for-verbose-finds-nothing', () => {
    expect(body('search;st=grep;s=--verbose')).toContain('No matches found');
    expect(body('search;st=grep;s=[-]-verbose;sr=1')).toContain('usage.txt');
  });

  it('feature:javascript-actions#nothing-changes-but-the-urls', () => {
    const config = feature('javascript-actions', '[1]');
    const content = (page: string) => page.replaceAll(';js=1', '').replace('\tfixLinks();\n', '');
    expect(content(body('blob;f=main.c;hb=main;js=1', config))).toBe(body('blob;f=main.c;hb=main'));
    expect(site.page('blame;f=main.c;js=1', config).status).toBe(403);
  });

  it("feature:javascript-timezone leaves a blame tooltip in the author's zone", () => {
    site.commit(PROJECT, { files: { late: 'Late\n' }, date: '2024-02-01T09:00:00+0530' });
    expect(body('commit')).toContain('class="datetime">Thu, 1 Feb 2024 03:30:00 +0000<');
    expect(body('blame;f=late', example('blame'))).toContain(', 2024-02-01 09:00:00 +0530"');
  });

  it('feature:pathinfo#every-link-shows-the-project-list', () => {
    const request = { config: example('pathinfo'), pathInfo: `/${PROJECT}/tree` };
    expect(site.request({ ...request, env: { PATH_INFO: '' } }).body).toContain('projsearch');
    expect(site.request(request).body).toContain('<table class="tree">');
  });

  it('feature:pathinfo#styles-and-the-logo-vanish-inside-a-repository', () => {
    // The server has rewritten /git/project.git, and tells gitweb only its inner address.
    const stylesheet = (config: string) => {
      const { body } = site.request({
        config: example('pathinfo') + config,
        pathInfo: `/${PROJECT}`,
        env: { SCRIPT_NAME: '/inner/gitweb.cgi', REQUEST_URI: `/inner/gitweb.cgi/${PROJECT}` },
      });
      const [, base, link] = /<base href="(.*?)"[^]*?"stylesheet".*?href="(.*?)"/.exec(body)!;
      return new URL(link!, base).pathname;
    };
    expect(stylesheet('')).toBe('/inner/static/gitweb.css');
    expect(stylesheet('$base_url = "http://git.example.org/git/";')).toBe('/git/static/gitweb.css');
    expect(stylesheet('@stylesheets = ("/git/static/gitweb.css");')).toBe('/git/static/gitweb.css');
  });

  it('feature:pickaxe#a-change-on-another-branch-is-not-found', () => {
    const point = (branch: string) =>
      site.git(PROJECT, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
    const search = () => body('search;st=pickaxe;s=package;h=main');
    site.git(PROJECT, [
      'branch',
      'old',
      site.git(PROJECT, ['rev-list', '--max-parents=0', 'main']),
    ]);
    point('old');
    expect(search()).not.toContain('>Port<');
    point('main');
    expect(search()).toContain('>Port<');
  });

  it('feature:remote_heads when off still labels commits with remote branches', () => {
    expect(body('shortlog')).toContain('>origin/topic</a>');
    expect(body('shortlog;h=refs/remotes/origin/topic')).toContain('>Port<');
  });

  it('feature:timed#pages-feel-slower-than-the-figure', () => {
    // Makes compiling last a known time at least, none of which may be in the figure.
    const COMPILING = 0.5;
    site.write('/Slow.pm', `package Slow; CHECK { select undef, undef, undef, ${COMPILING} } 1;`);
    const config = site.localize(`$projectroot = "/srv/git"; ${example('timed')}`);
    const env = { PATH: process.env.PATH, GITWEB_CONFIG: site.write('/timed.conf', config) };
    const start = performance.now();
    const { stdout } = spawnSync('perl', [`-I${site.root}`, '-MSlow', GITWEB_CGI], { env });
    const felt = (performance.now() - start) / 1000;
    const page = String(stdout);
    expect(listedProjects({ body: page })).toEqual([PROJECT]);
    expect(felt - Number(/>([\d.]+) seconds/.exec(page)?.[1])).toBeGreaterThan(COMPILING);
  });
});
