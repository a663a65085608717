// Pages say what the record of runs says of today's text and tests. A stale record fails nothing here.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { stampTests } from '../../src/reference/history/test-stamps.ts';
import { textStamps } from '../../src/reference/history/text-stamps.ts';
import { parseContentFile } from '../../src/reference/read-collection.ts';
import { plainSite } from '../support/built-site.ts';
import { Sandbox } from '../support/gitweb.ts';
import { copySmallPackage, writeFiles } from '../support/package-copy.ts';
import { succeed } from '../support/run.ts';
import { SiteFolder } from '../support/site-folder.ts';

describe('after a run, some text and a test have changed', () => {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.remove());
  const ITEMS = `
## What goes wrong

- **Same.** As it was.
- **Reworded.** Before the run.
- **Retested.** As it was.
- **Rare.** As it was.
- **Excused.** As it was.
- **Same too.** As it was.
`;
  const TESTS = "it('stays', () => {});\nit('changes', () => 1);\n";
  let site: SiteFolder;

  beforeAll(async () => {
    const cwd = copySmallPackage(sandbox.path('/package'));
    const file = join(cwd, 'content/variables/projectroot.mdx');
    const [, frontMatter] = readFileSync(file, 'utf8').split('---\n');
    const facts = frontMatter!.replace(/^since: .*/m, "since: '2.19.0'");
    const entry = `---\n${facts}untested: { excused: It needs a second machine. }\n---\n${ITEMS}`;
    const { data, body } = parseContentFile('variables', file, entry);
    const texts = textStamps('$projectroot', data, body);
    const [stays, changes] = stampTests(TESTS).map(({ stamp }) => stamp);
    const line = (item: string, test = stays) =>
      `$projectroot${item} ${texts.get(`$projectroot${item}`)} ${test}`;
    const proof = {
      '2.18–2.21': [
        ...['', '#same', '#same-too', '#reworded'].map((item) => line(item)),
        line('#retested', changes),
      ],
      '2.20': [line('#rare')],
    };
    writeFileSync(file, entry.replace('Before the run', 'After the run'));
    writeFiles(cwd, {
      'content/history/runs.json': JSON.stringify({ proof }),
      'tests/proof/root.test.ts': TESTS.replace('=> 1', '=> 2'),
    });
    const out = join(cwd, 'site');
    await succeed([process.execPath, 'src/cli/main.ts', 'build', '--out', out], { cwd });
    site = new SiteFolder(out);
  });

  test('the page names its releases once, without one that lacks the setting', () => {
    for (const path of ['/variables/projectroot/', '/variables/projectroot/index.md']) {
      expect(site.text(path).match(/run on gitweb [^<\n]*/g)).toEqual([
        'run on gitweb 2.19–2.21, except where an item says otherwise.',
      ]);
    }
  });

  test('only the exceptions are marked', () => {
    expect(
      site.text('/variables/projectroot/index.md').match(/(?<=^- \*\*)\w[\w ]+\.\*.*/gm),
    ).toEqual([
      'Same.** As it was.',
      'Reworded.** After the run. – Not tested in its present form.',
      'Retested.** As it was. – Not tested in its present form.',
      'Rare.** As it was. – Tested on gitweb 2.20.',
      'Excused.** As it was. – Not tested: It needs a second machine.',
      'Same too.** As it was.',
    ]);
  });
});

test("the notes stay out of search's indexes and of the manpage", async () => {
  const site = await plainSite();
  const notes = site.text('/build/NO_GITWEB/').match(/<\w+ class="note tested"[^>]*>/g);
  expect(notes!.length).toBeGreaterThan(1);
  for (const tag of notes!) expect(tag).toContain('data-pagefind-ignore');
  const others = [...site.paths].filter((path) => /gitweb\.conf\.5|^\/search.*\.json$/.test(path));
  expect(others.length).toBeGreaterThan(3);
  for (const path of others) {
    expect(site.text(path)).not.toMatch(/(Tested|run) on gitweb \d|in its present form/);
  }
});
