// What the introduction says that a visitor can and cannot do, with no setting but the root.
import { beforeAll, describe, expect, it } from 'vitest';
import { noGitweb } from '../../support/gitweb.ts';
import { GuideSite, HELLO, textOf } from './guide-site.ts';

describe.skipIf(noGitweb)('guide:what-is-gitweb', () => {
  const site = new GuideSite('what-is-gitweb');

  beforeAll(() => {
    site.repository(HELLO, [
      { files: { README: 'Old\n' }, message: 'Begin' },
      { files: { README: 'New\n' }, message: 'Renew' },
    ]);
    site.git(HELLO, ['tag', 'v1', 'main~']);
  });

  it('lists the repository', () => {
    expect(textOf(site.open(''))).toContain(HELLO);
  });

  it.each([
    ['heads', 'main'],
    ['tags', 'v1'],
    ['log', 'Begin'],
    ['commitdiff', '+New'],
    ['blob;f=README;hb=v1', '1 Old'],
    ['search;s=Beg', 'Begin'],
    ['search;st=grep;s=Ne', '1 New'],
    ['atom', 'Renew'],
  ])('shows %s', (action, text) => {
    expect(textOf(site.page(action))).toContain(text);
  });

  it('gives a commit as an archive', () => {
    expect(site.shell('tar xzO', site.page('snapshot;h=v1').bytes)).toBe('Old\n');
  });

  it.each(['upload', 'receive'])("does not answer Git's request for %s-pack", (service) => {
    const { headers } = site.open(`/gitweb.cgi/${HELLO}/info/refs?service=git-${service}-pack`);
    expect(headers['content-type']).toContain('text/html');
  });
});
