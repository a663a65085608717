// What the troubleshooting guide says beyond the error pages.
import { describe, expect } from 'vitest';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { blocksOf } from '../../support/entries.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { listedProjects } from '../../support/project-list.ts';
import { it } from './faulty-site.ts';
import { MESSAGES } from './messages.ts';

describe.skipIf(noGitweb)('the troubleshooting guide', () => {
  it("names every kind of 403 in gitweb's layout", () => {
    const pages = MESSAGES.filter(({ status }) => status === 403).map(({ slug }) => slug);
    expect([...new Set(pages)]).toEqual(['feature-is-off', 'search-text', 'snapshot-not-allowed']);
  });

  it('sends a real 500 for a wrong $GIT, and 200 for a Perl error', ({ site }) => {
    site.configure('our $GIT = "/srv/absent/git";');
    expect(site.get('p=hello.git').status).toBe(500);
    site.configure('if (');
    const { headers, body } = site.get('p=hello.git');
    expect(body).toContain('500 - Internal Server Error');
    // With no Status header, a web server sends 200.
    expect(headers.status ?? body).not.toMatch(/^(Status: )?500/);
  });

  it('lists a new repository at once, with no commit or with a working tree', ({ site }) => {
    site.shell('git init -q --bare /srv/git/new.git; git init -q /srv/git/work');
    expect(listedProjects(site.get())).toEqual(['hello.git', 'new.git', 'work/.git']);
  });

  it('links to the stylesheet by one URL, until the setting changes it', ({ site }) => {
    expect(site.get().body).toContain('href="static/gitweb.css"');
    const heading = 'A change to the stylesheet does not show';
    site.configure(guideBlock('troubleshooting', heading, 'perl'));
    expect(site.get().body).toContain('href="static/gitweb.css?v=2"');
  });

  it('has the "raw" link on the commitdiff page, and not on the commit page', ({ site }) => {
    expect(site.get('p=hello.git;a=commit').body).not.toContain('>raw</a>');
    expect(site.get('p=hello.git;a=commitdiff').body).toContain('>raw</a>');
  });

  it('needs both settings for a raw file that has a type of its own', ({ site }) => {
    const [config, types] = blocksOf('guides/troubleshooting').filter(
      ({ heading }) => heading === 'Garbled characters',
    );
    site.commit('hello.git', { files: { 'run.sh': 'echo é\n', 'notes.txt': 'é\n' } });
    const typeOf = (file: string) =>
      site.get(`p=hello.git;a=blob_plain;f=${file}`).headers['content-type'];
    site.configure(config!.code);
    site.write(types!.title!, 'text/x-sh sh\n');
    expect(typeOf('notes.txt')).toBe('text/plain; charset=utf-8');
    expect(typeOf('run.sh')).toBe('text/x-sh; charset=ISO-8859-1');
    site.write(types!.title!, types!.code);
    expect(typeOf('run.sh')).toBe('text/plain; charset=utf-8');
  });
});
