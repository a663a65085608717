// The addresses that the guide to links writes by hand, and the links that gitweb gets wrong.
import { beforeAll, describe, expect, it } from 'vitest';
import { noGitweb } from '../../support/gitweb.ts';
import { isAtLeast } from '../../support/release.ts';
import { GuideSite, HELLO, linksTo, PATHINFO, subjects, textOf } from './guide-site.ts';

const TRACKER = 'Link commit messages to a bug tracker';
const MESSAGE = `Close #123

It's DEF1234 of 20240115, see https://example.org/plain

Link: https://example.org/linked
Signed-off-by: Example #456`;

describe.skipIf(noGitweb)('guide:links', () => {
  const site = new GuideSite('links');
  const id = (revision: string) => site.git(HELLO, ['rev-parse', revision]);

  beforeAll(() => {
    const files = { README: 'Old\n', 'docs/index.html': '<p>Page</p>', 'docs/a.css': 'p {}' };
    site.repository(HELLO, [{ files }, { files: { README: 'New\n' }, message: MESSAGE }]);
  });

  it('gives the latest version at each address, unless h is there', () => {
    expect(site.row('A file on a branch').body).toMatch(/id="l1".*New/);
    expect(site.row('Its raw contents').body).toBe('New\n');
    expect(site.row('A directory').body).toContain('index.html');
    expect(site.row('The newest commit').body).toContain('Close #123');
    expect(site.shell('tar xzO', site.row('An archive').bytes)).toContain('New');
    expect(site.page(`blob_plain;f=README;hb=main;h=${id('main~:README')}`).body).toBe('Old\n');
    expect(site.page('snapshot;sf=tgz').body).toContain('404 - Object does not exist');
  });

  it('opens an object by a short id, in a named project only', () => {
    const short = id('main').slice(0, 7);
    expect(site.open(`?p=${HELLO}&h=${short}`).body).toContain(`${HELLO}/commit</title>`);
    expect(site.open(`?h=${short}`).status).toBe(404);
  });

  it('takes the tag where a branch has the same name', () => {
    site.git(HELLO, ['branch', 'both', 'main']);
    site.git(HELLO, ['tag', 'both', 'main~']);
    expect(site.page('blob_plain;f=README;hb=both').body).toBe('Old\n');
    expect(site.page('blob_plain;f=README;hb=refs/heads/both').body).toBe('New\n');
  });

  it('answers an unquoted address with the summary, and names a download', () => {
    const command = site.block('Download with wget or curl', 'sh');
    const asked = (line: string) => site.shell(`curl() { echo "$2"; }\n${line}`).trim();
    const answer = (line: string) => site.open(new URL(asked(line)).search);
    expect(answer(command).headers['content-disposition']).toMatch(/hello-main-\w+\.tar\.gz/);
    expect(answer(command.replaceAll("'", '')).body).toContain(`${HELLO}/summary</title>`);
  });

  it('needs + and the like escaped in a query', () => {
    site.repository('c++.git', [{ files: { 'a #&;b': 'Found' } }]);
    expect(site.open('?p=c++.git').body).toContain('404 - No such project');
    expect(site.open('?p=c%2B%2B.git;a=blob_plain;f=a+%23%26%3Bb').body).toBe('Found');
  });

  it("resolves a page's relative links in the path form only", () => {
    const beside = (page: string) => site.open(new URL('a.css', `http://example.org${page}`).href);
    const page = '/gitweb.cgi/hello.git/blob_plain/main:/docs/index.html';
    site.write('/etc/gitweb/mime.types', 'text/html html\n');
    const { headers } = site.open(page, '$mimetypes_file = "/etc/gitweb/mime.types";');
    expect(headers['content-type']).toContain('text/html');
    expect(beside(page).body).toBe('p {}');
    expect(beside(`/gitweb.cgi?p=${HELLO};a=blob_plain;f=docs/index.html`).body).not.toBe('p {}');
  });

  it('links ticket numbers once the routine is wrapped, but not in a trailer', () => {
    const outward = (action: string, config: string) =>
      site.page(action, config).body.match(/(?<=href=")https:\/\/(bugs\.)?example[^"]*/g);
    const config = site.block(TRACKER);
    expect(outward('commit', '')).toEqual(['https://example.org/linked']);
    for (const action of ['commit', 'log']) {
      expect(outward(action, config + config)).toEqual([
        'https://bugs.example.org/123',
        'https://example.org/linked',
      ]);
    }
  });

  it('takes Fixes: for a trailer from 2.27', () => {
    site.repository('fixes.git', [{ files: { a: '' }, message: 'Mend\n\nFixes: #7' }]);
    const { body } = site.page('commit', site.block(TRACKER), 'fixes.git');
    expect(body.includes('bugs.example.org/7')).toBe(!isAtLeast('2.27'));
  });

  it('guide:links#a-number-in-a-commit-message-links-to', () => {
    for (const word of ['DEF1234', '20240115']) {
      const [link] = linksTo(site.page('commit'), word);
      expect(site.open(link!).body).toContain('404 - Object does not exist');
    }
  });

  it('guide:links#links-lead-to-a-host-called-gitweb-cgi', () => {
    const env = { REQUEST_URI: `//gitweb.cgi?p=${HELLO}` };
    const page = (config: string) => site.request({ config, query: `p=${HELLO}`, env }).body;
    expect(page('')).toContain('href="//gitweb.cgi');
    expect(page('$my_uri = $home_link = "/gitweb.cgi";')).not.toContain('href="//gitweb.cgi');
  });

  it('guide:links#a-log-or-feed-is-empty-with-no', () => {
    for (const action of ['shortlog', 'atom']) {
      const { status, body, stderr } = site.page(`${action};h=master`);
      expect([status, body.includes('Add files')]).toEqual([200, false]);
      expect(stderr).toContain('bad revision');
    }
    expect(subjects(site.page('shortlog;h=main'))).toContain('Add files');
  });

  it('guide:links#the-file-names-above-a-diff-give-404', () => {
    const follow = (action: string, config: string) =>
      textOf(site.open(linksTo(site.page(action, config), 'a/README')[0]!, config));
    const blobdiff = `blobdiff;f=README;hb=main;hpb=${id('main~')}`;
    expect(follow(blobdiff, PATHINFO)).toContain('404 - Cannot find file');
    expect(follow(blobdiff, '')).toContain('1 Old');
    expect(follow('commitdiff', PATHINFO)).toContain('1 Old');
  });

  it('guide:links#a-url-kept-in-gits-configuration-is-cut', () => {
    const read = (value: string) => {
      site.write('/srv/hook.ini', `[hooks]\nurl = ${value}\n`);
      return site.shell('git config -f /srv/hook.ini hooks.url').trim();
    };
    const address = `?p=${HELLO};a=commit`;
    expect([read(address), read(`"${address}"`)]).toEqual([`?p=${HELLO}`, address]);
    expect(read('?a=blob#l1')).toBe('?a=blob');
    expect(site.open(read(address.replace(';', '&'))).body).toContain('/commit</title>');
  });

  it('feature:pathinfo#links-break-on-the-pages-of-a-name', () => {
    site.repository('g++.git');
    const log = (config: string) => linksTo(site.open('/gitweb.cgi/g++.git', config), 'log')[0];
    expect(log(PATHINFO)).toBe('/gitweb.cgi/g  .git/g++.git/log');
    const config = `${PATHINFO} $my_uri = $home_link = "/gitweb.cgi";`;
    expect(subjects(site.open(log(config)!.replace('/log', '/shortlog'), config))).toHaveLength(1);
  });
});
