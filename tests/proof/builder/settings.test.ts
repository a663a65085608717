// What the builder writes means to the real gitweb what was typed.
import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { built, fields } from '../../support/builder.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';
import { findProgram } from '../../support/programs.ts';

const config = (texts: Record<string, string | true>) =>
  built({ server: 'none' }, texts).file('gitweb.conf');

/** Leaving one out can get another refused, which needed it. */
function accepted(ticked: [string, true][]): [string, true][] {
  const { refused } = built({ server: 'none' }, Object.fromEntries(ticked));
  const rest = ticked.filter(([id]) => !refused.includes(id));
  return rest.length < ticked.length ? accepted(rest) : rest;
}

const elementsIn = (parent: { children: unknown[] }): XmlElement[] =>
  parent.children.flatMap((child) =>
    child instanceof XmlElement ? [child, ...elementsIn(child)] : [],
  );

describe.skipIf(noGitweb)('on the real gitweb', () => {
  let sandbox: Sandbox;
  beforeAll(() => {
    sandbox = new Sandbox();
    sandbox.write('/srv/git/site.git/git-daemon-export-ok', '');
    sandbox.repository('site.git');
    sandbox.repository('unlisted.git');
    sandbox.write('/srv/git/projects.list', 'site.git\n');
    sandbox.write('/srv/tools/bin/highlight', '');
    symlinkSync(findProgram('git')!, sandbox.path('/srv/tools/bin/git'));
  });
  afterAll(() => sandbox.remove());

  // A busy machine must not trip the example's $maxload.
  const serve = (file: string, query: string) =>
    sandbox.request({
      rawConfig: `*get_loadavg = sub { 0 };\nuse warnings;\nno warnings 'once';\n${sandbox.localize(file)}`,
      query,
    });

  it.each(['', 'p=site.git', 'p=site.git;a=tree'])(
    'every setting that is not refused serves ?%s',
    (query) => {
      const rest = accepted(fields.map(({ setting }) => [setting.id, true]));
      expect(rest.length).toBeGreaterThan(55);
      const { status, stderr, body } = serve(config(Object.fromEntries(rest)), query);
      expect([status, stderr]).toEqual([200, '']);
      expect(body).toContain('>Engineering</a>');
    },
  );

  it('a disabled snapshot format is enabled when it is chosen', () => {
    expect(serve(config({ 'feature:snapshot': 'txz' }), 'p=site.git').body).toContain('sf=txz');
  });

  it('a list of projects hides the others', () => {
    const file = config({ $projects_list: '/srv/git/projects.list' });
    expect(['site', 'unlisted'].map((name) => serve(file, `p=${name}.git`).status)).toEqual([
      200, 404,
    ]);
  });

  it('any text shows as typed on pages and in feeds, parsed as XML', () => {
    const unit = fc.constantFrom(
      ...`'"\\$@%{}#;\`&<> aé字😀Ã©`,
      '@{[ die ]}',
      ']]>',
      '&amp;',
      '<!--',
      '<b>',
      '%%',
    );
    const text = fc.string({ unit, minLength: 1, maxLength: 8 }).map((middle) => `x${middle}x`);
    const property = fc.property(text, (typed) => {
      const { file, refusals } = built(
        { server: 'none', name: typed },
        {
          $home_link_str: `home ${typed}`,
          $logo_url: true,
          $logo_label: typed,
          $project_list_default_category: typed,
          $projects_list_group_categories: '1',
          '@extra_breadcrumbs': `crumb ${typed} | https://example.org/`,
          'feature:actions': `action ${typed} | https://example.org/ | summary`,
        },
      );
      expect(refusals).toEqual([]);
      const shown = (query: string) => {
        const { body, stderr } = serve(file('gitweb.conf'), query);
        expect(stderr).toBe('');
        const all = elementsIn(
          parseXml(body, {
            ignoreUndefinedEntities: false,
            resolveUndefinedEntity: (name) => ({ '&nbsp;': ' ', '&sdot;': '.' })[name],
          }),
        );
        return all.flatMap(({ name, text, attributes }) => [
          `${name}: ${text}`,
          `@title: ${attributes.title}`,
        ]);
      };
      expect(shown('')).toEqual(
        expect.arrayContaining([
          `title: ${typed}`,
          `a: home ${typed}`,
          `a: crumb ${typed}`,
          `td: ${typed}`,
          `@title: ${typed}`,
        ]),
      );
      expect(shown('p=site.git')).toEqual(
        expect.arrayContaining([`title: ${typed} - site.git/summary`, `a: action ${typed}`]),
      );
      for (const feed of ['rss', 'atom']) {
        expect(shown(`p=site.git;a=${feed}`)).toContain(`title: ${typed} - site.git/${feed} log`);
      }
      expect(shown('a=opml')).toContain(`title: ${typed} OPML Export`);
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });
});
