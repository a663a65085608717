// Why a web server cannot guard one repository by its address, and what the guide's guards cost.
import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, it } from 'vitest';
import { GITWEB_CGI, noGitweb } from '../../support/gitweb.ts';
import { GuideSite, HELLO, linksTo } from './guide-site.ts';

describe.skipIf(noGitweb)('guide:security', () => {
  const site = new GuideSite('security');
  const FILE = 'a=blob_plain;f=README';

  function answers(config: string) {
    const byAddress = [`?p=%68ello.git;${FILE}`, `/gitweb.cgi/${HELLO}?${FILE}`].map(
      (address) => site.open(address, config).body,
    );
    const input = `p=${HELLO};${FILE}`;
    const env = {
      PATH: process.env.PATH,
      GITWEB_CONFIG: site.path('/request.conf'),
      REQUEST_METHOD: 'POST',
      CONTENT_TYPE: 'application/x-www-form-urlencoded',
      CONTENT_LENGTH: String(input.length),
    };
    const byForm = execFileSync('perl', [GITWEB_CGI], { env, input, encoding: 'utf8' });
    return [...byAddress, byForm].map((answer) => answer.endsWith('Hello\n'));
  }

  beforeAll(() => void site.repository(HELLO));

  it('serves a repository whose name is not in the query as written, unless a hook refuses', () => {
    expect(answers('')).toEqual([true, true, true]);
    expect(answers('$export_auth_hook = sub { $ENV{REMOTE_USER} };')).toEqual([
      false,
      false,
      false,
    ]);
  });

  it.each(['Refuse values that start with a dash', 'Publish from a root of its own'])(
    '"%s" keeps the diff of a merge, and its "combined" link',
    (heading) => {
      site.shell(`mkdir -p /srv/public; ln -sf /srv/git/hello.git /srv/public/; cd /srv/git/hello.git
        git update-ref refs/heads/merge $(git commit-tree -m Merge main^{tree} -p main -p $(git commit-tree -m Other main^{tree}))`);
      const config = site.block(heading);
      const [link] = linksTo(site.page('commitdiff;h=merge', config), 'combined');
      expect(link).toContain('hp=-c');
      expect(site.open(link!, config).status).toBe(200);
      expect(site.page('commitdiff;h=merge;hp=--cc', config).status).toBe(200);
      for (const other of [
        'commitdiff;hp=-cc',
        'commitdiff;hp=-c%0A',
        'log;hp=-c',
        'commitdiff;h=-c',
      ]) {
        expect(site.page(other, config).status, other).toBe(400);
      }
    },
  );

  it('keeps the grep search, unless its text starts with a dash', () => {
    site.commit(HELLO, { files: { flags: 'Use --verbose\n' }, message: 'Add --verbose' });
    const guard = site.block('Refuse values that start with a dash');
    expect(site.page('search;st=grep;s=Hello', guard).body).toContain('>README<');
    expect(site.page('search;st=grep;s=--verbose', guard).body).toContain(
      '400 - A value must not start with a dash',
    );
    expect(site.page('search;st=grep;sr=1;s=[-]-verbose', guard).body).toContain('>flags<');
    for (const type of ['commit', 'pickaxe']) {
      expect(site.page(`search;st=${type};s=--verbose`, guard).body).toContain('Add --verbose');
    }
  });
});
