// The page on XML errors. tests/servers/errors.test.ts has the one that Apache causes.
import { describe, expect } from 'vitest';
import { noGitweb } from '../../support/gitweb.ts';
import { hasChange } from '../../support/release.ts';
import { it, REPOSITORY, type FaultySite } from './faulty-site.ts';
import { shows } from './messages.ts';
import { firefoxError, noXmlParsers } from './xml.ts';

/** What both parsers say. A stand-in for curl hands the page to the page's command. */
function faults(site: FaultySite, query: string) {
  const { body } = site.get(query);
  site.program('curl', `cat ${site.write('/page.xml', body)}`);
  return firefoxError(body) + site.diagnose();
}

describe.skipIf(noGitweb || noXmlParsers)('XML Parsing Error', () => {
  const isWellFormed = (site: FaultySite, query: string) => {
    expect(firefoxError(site.get(query).body)).toBe('');
    if (hasChange('$site_header', '2.37.0')) expect(faults(site, query)).toBe('');
  };

  it('xml-parsing-error#your-html-is-not-xml', ({ site }) => {
    const withReadme = (html: string) => {
      site.write(`${REPOSITORY}/README.html`, html);
      return faults(site, 'p=hello.git');
    };
    const unclosed = withReadme('<p>One<br>two</p>');
    shows(unclosed, 'XML Parsing Error: mismatched tag');
    shows(unclosed, 'Opening and ending tag mismatch');
    expect(site.isNamed()).toContain('<br> is not closed');
    const bare = withReadme('<p>Q&A here</p>');
    shows(bare, 'XML Parsing Error: not well-formed');
    shows(bare, 'EntityRef');
    expect(bare).toContain('Q&A here');
    expect(site.isNamed()).toContain('&A');
    const named = withReadme('<p>&copy; Example</p>');
    shows(named, 'Entity ');
    if (hasChange('$site_header', '2.37.0')) shows(named, 'XML Parsing Error: undefined entity');
    else expect(named).not.toContain('XML Parsing Error');
    expect(site.doctor().problems).toHaveLength(Number(hasChange('$site_header', '2.37.0')));
    withReadme(site.cure);
    expect(site.doctor().problems).toEqual([]);
    isWellFormed(site, 'p=hello.git');
  });

  it('xml-parsing-error#a-binary-file-has-an-ampersand-in-its-name', ({ site }) => {
    const query = 'p=hello.git;a=commitdiff';
    const bytes = Buffer.from([0x89, 0, 1, 0xff, 0x26, 10]);
    site.commit('hello.git', { files: { 'R&D.png': bytes, 'docs/Q&A/logo.png': bytes } });
    const found = faults(site, query);
    shows(found, 'XML Parsing Error: not well-formed');
    expect(found).toMatch(/^Binary files .*R&D/m);
    site.isNamed('hello.git');
    site.fix();
    isWellFormed(site, query);
  });
});
