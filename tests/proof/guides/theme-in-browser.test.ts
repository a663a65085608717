// The theme can be read in light and dark, and fits a phone, on each kind of gitweb's pages.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createExampleSite } from '../../pictures/example-site.ts';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { blocksOf } from '../../support/entries.ts';
import { gitwebInBrowser, noChromium } from '../../support/gitweb-in-browser.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';
import { findProgram, lacking } from '../../support/programs.ts';

const LONG = 'a-long-name-'.repeat(6);
const ACTIONS = [
  ...[
    'summary',
    'log',
    'shortlog',
    'commit',
    'commitdiff',
    'commitdiff;ds=sidebyside',
    'tree',
    'tags',
  ],
  ...['blob;f=main.c', 'blob;f=tool.pl', 'blame;f=main.c', 'history;f=main.c'],
  ...['search;st=grep;s=name', 'search;st=commit;s=name', 'missing'],
];

/** Runs in the page: each text whose colour has less than WCAG's 4.5 against its background. */
function faintTexts() {
  const channels = (colour: string) => colour.match(/[\d.]+/g)!.map(Number);
  const luminance = (colour: string) =>
    channels(colour)
      .slice(0, 3)
      .map((value) =>
        value / 255 <= 0.04045 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
      )
      .reduce((sum, value, index) => sum + value * [0.2126, 0.7152, 0.0722][index]!, 0);
  const background = (element: Element): string => {
    const colour = getComputedStyle(element).backgroundColor;
    return channels(colour)[3] === 0 ? background(element.parentElement!) : colour;
  };
  return [...document.querySelectorAll('body *:not(script, option)')]
    .filter((element) =>
      [...element.childNodes].some((node) => node.nodeType === 3 && node.textContent!.trim()),
    )
    .filter((element) => {
      const pair = [getComputedStyle(element).color, background(element)].map(luminance);
      return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05) < 4.5;
    })
    .map(
      (element) =>
        `${element.localName}.${element.className}: ${element.textContent!.slice(0, 20)}`,
    );
}

describe.skipIf(noGitweb || noChromium || lacking('highlight', findProgram('highlight')))(
  'guide:theme',
  () => {
    const sandbox = new Sandbox();
    const open = gitwebInBrowser(sandbox);
    const config = `${guideBlock('theme', 'Configure gitweb', 'perl')}
    $feature{$_}{'default'} = [1] for qw(highlight blame);`;

    beforeAll(() => {
      createExampleSite(sandbox);
      sandbox.commit('editor.git', {
        files: {
          'main.c': `int name[] = {1}; /* ${LONG} */\n`,
          'tool.pl': 'print "$name\\n";\n',
          [LONG]: 'name\n',
        },
        message: `Use a name ${LONG}\n\n${LONG}\n\nSigned-off-by: Example Author <author@example.org>`,
        date: '2024-06-12T03:00:00Z',
      });
      sandbox.git('editor.git', ['tag', '-m', 'First', 'v1.0', 'main']);
      for (const { language, title, code } of blocksOf('guides/theme')) {
        if (['css', 'html'].includes(language)) sandbox.write(title!, code);
      }
    });
    afterAll(() => sandbox.remove());

    it.each(['', ...ACTIONS.map((action) => `?p=editor.git;hb=main;a=${action}`)])(
      'reads and fits at %j',
      async (address) => {
        const { page } = await open({ config }, address);
        for (const colorScheme of ['light', 'dark'] as const) {
          await page.emulateMedia({ colorScheme });
          expect(await page.evaluate(faintTexts), colorScheme).toEqual([]);
        }
        await page.setViewportSize({ width: 360, height: 640 });
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
        const { crumbs, next } = await page.evaluate(() => {
          const range = document.createRange();
          range.selectNodeContents(document.querySelector('.page_header')!);
          const below = document.querySelector('div.search, .page_header + *')!;
          return {
            crumbs: range.getBoundingClientRect().bottom,
            next: below.getBoundingClientRect().top,
          };
        });
        expect(next).toBeGreaterThanOrEqual(crumbs);
      },
    );

    it('would fail with the stock colours for highlighting', async () => {
      const { page } = await open({ config }, '?p=editor.git;a=blob;f=main.c');
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.addStyleTag({ content: '.hl.opt { color: #000 }' });
      expect(await page.evaluate(faintTexts)).toContainEqual(expect.stringContaining('hl opt'));
    });
  },
);
