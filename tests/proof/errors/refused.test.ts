// The pages on what gitweb refuses.
import { describe, expect } from 'vitest';
import { noGitweb } from '../../support/gitweb.ts';
import { it } from './faulty-site.ts';
import { shows, works } from './messages.ts';

const P = 'p=hello.git;';
const BLAME = `${P}a=blame;f=README`;
const snapshot = (format: string) => `${P}a=snapshot;h=main;sf=${format}`;

describe.skipIf(noGitweb)('a feature is off', () => {
  it('feature-is-off#the-site-has-it-off', ({ site }) => {
    site.git('hello.git', ['remote', 'add', 'upstream', 'https://example.org/hello.git']);
    /** The page with the feature off, once it has been seen to work with the page's cure. */
    const off = (feature: string, query: string) => {
      site.configure(site.cure.replace('blame', feature));
      works(site.get(P + query));
      site.configure(`$feature{'${feature}'}{'default'} = [0];`);
      return site.get(P + query);
    };
    shows(site.get(BLAME), 'Blame view not allowed');
    shows(site.get(`${P}a=remotes`), 'Remote heads view is disabled');
    site.isNamed('--query', BLAME);
    shows(off('remote_heads', 'a=remotes'), 'Remote heads view is disabled');
    shows(off('search', 'a=search;s=one'), 'Search is disabled');
    shows(off('grep', 'a=search;st=grep;s=one'), 'Grep search is disabled');
    shows(off('pickaxe', 'a=search;st=pickaxe;s=one'), 'Pickaxe search is disabled');
    shows(off('patches', 'a=patch'), 'Patch view not allowed');
    shows(off('blame', 'a=blame;f=README'), 'Blame view not allowed');
  });

  it('feature-is-off#the-key-is-ignored', ({ site }) => {
    site.git('hello.git', ['config', 'gitweb.blame', 'true']);
    shows(site.get(BLAME), 'Blame view not allowed');
    site.isNamed();
    site.fix();
    works(site.get(BLAME));
  });

  it('feature-is-off#the-repository-has-it-off', ({ site }) => {
    site.configure('$feature{blame}{default} = [1]; $feature{blame}{override} = 1;');
    site.git('hello.git', ['config', 'gitweb.blame', 'false']);
    shows(site.get(BLAME), 'Blame view not allowed');
    site.isNamed('--query', BLAME);
    site.fix();
    works(site.get(BLAME));
  });
});

describe.skipIf(noGitweb)('a snapshot is refused', () => {
  it('snapshot-not-allowed#the-format-is-not-offered', ({ site }) => {
    shows(site.get(snapshot('zip')), 'Unsupported snapshot format');
    site.isNamed('--query', snapshot('zip'));
    site.fix();
    works(site.get(snapshot('zip')), 'README');
  });

  it('snapshot-not-allowed#the-format-is-disabled', ({ site }) => {
    site.configure("$feature{'snapshot'}{'default'} = ['tgz', 'txz'];");
    shows(site.get(snapshot('txz')), 'Snapshot format not allowed');
    site.isNamed();
    site.fix();
    works(site.get(snapshot('txz')), '7zXZ');
  });

  it('snapshot-not-allowed#no-format-is-left', ({ site }) => {
    site.git('hello.git', ['config', 'gitweb.snapshot', 'none']);
    for (const setting of ['override} = 1', 'default} = [1]', "default} = ['tar.gz', 'txz']"]) {
      site.configure(`$feature{snapshot}{${setting};`);
      shows(site.get(snapshot('tgz')), 'Snapshots not allowed');
    }
    site.isNamed();
    site.git('hello.git', ['config', '--unset', 'gitweb.snapshot']);
    site.fix();
    works(site.get(snapshot('tgz')));
  });
});

describe.skipIf(noGitweb)('a search is refused, with every feature on', () => {
  const search = (text: string) => `${P}a=search;st=grep;s=${encodeURIComponent(text)}`;

  it('search-text#the-text-is-too-short', ({ site }) => {
    for (const query of [search('e'), search(''), 's=e'])
      shows(site.get(query), 'At least two characters');
    site.isNamed('--query', search('e'));
    expect(site.shell(site.command.replace('*.c', 'é'))).toBe('1\n');
    works(site.get(`${search('[e]')};sr=1`), 'README');
  });

  it('search-text#the-pattern-is-not-valid', ({ site }) => {
    shows(site.get(`${search('*.c')};sr=1`), 'Invalid search regexp');
    site.isNamed('--query', `${search('*.c')};sr=1`);
    expect(site.diagnose()).toContain('Quantifier follows nothing');
    works(site.get(search('*.c')));
    works(site.get(`${search('\\.c')};sr=1`));
  });
});

// A test cannot choose the machine's load, so a stand-in reads it.
describe.skipIf(noGitweb)('the load is too high', () => {
  const load = (figure: number) => `*get_loadavg = sub { ${figure} };`;

  it('load-too-high#the-machine-is-busy', ({ site }) => {
    site.configure(load(301));
    shows(site.get(), 'The load average');
    expect(site.isNamed()).toContain('The load is 301');
    site.configure(load(300));
    works(site.get());
  });

  it('load-too-high#the-limit-is-too-low', ({ site }) => {
    for (const limit of ['"off"', '0']) {
      site.configure(`${load(0.1)} our $maxload = ${limit};`);
      shows(site.get(), 'The load average');
    }
    site.isNamed();
    site.fix();
    works(site.get());
  });
});
