// The rules of CSS in the guides to files and links, in a browser.
import { beforeAll, describe, expect, it } from 'vitest';
import { gitwebInBrowser, noChromium } from '../../support/gitweb-in-browser.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { GuideSite, HELLO } from './guide-site.ts';

describe.skipIf(noGitweb || noChromium)('guide:files in a browser', () => {
  const site = new GuideSite('files');
  const show = gitwebInBrowser(site);
  const config = 'push @stylesheets, "/extra.css";';

  beforeAll(() => void site.repository(HELLO, [{ files: { dos: `${'word '.repeat(99)}\r\n` } }]));

  it.each([
    ['blob;f=dos', 'div.pre'],
    ['commitdiff', 'div.diff.add'],
  ])("the guide's rules hide \\r and wrap a long line in %s", async (action, selector) => {
    async function look(css: string) {
      site.write('/srv/www/extra.css', css);
      const { page } = await show({ config }, `?p=${HELLO};a=${action}`);
      const line = page.locator(selector);
      const { height } = (await line.boundingBox())!;
      return { hasReturn: (await line.innerText()).includes('\\r'), isWrapped: height > 30 };
    }
    const rules = ['Every line ends in \\r', 'Long lines do not wrap'].map((heading) =>
      site.block(heading, 'css'),
    );
    expect((await look('')).hasReturn).toBe(true);
    expect(await look(rules.join(''))).toEqual({ hasReturn: false, isWrapped: true });
  });
});

describe.skipIf(noGitweb || noChromium)('guide:links in a browser', () => {
  const site = new GuideSite('links');
  const show = gitwebInBrowser(site);
  const config = 'push @stylesheets, "/extra.css";';

  beforeAll(() => void site.repository(HELLO, [{ files: { 'main.c': 'line;\n'.repeat(200) } }]));

  it("scrolls to a line, which only the guide's rule marks", async () => {
    async function look(css: string) {
      site.write('/srv/www/extra.css', css);
      await show({ config });
      const { page } = await show({ config }, site.addressIn('Line 42'));
      return page.locator(':target').evaluate((line) => ({
        number: line.textContent.trim(),
        isAtTop: Math.abs(line.getBoundingClientRect().top) < 2,
        colour: getComputedStyle(line).backgroundColor,
      }));
    }
    expect(await look('')).toEqual({ number: '42', isAtTop: true, colour: 'rgba(0, 0, 0, 0)' });
    expect((await look(site.block('Link to a line', 'css'))).colour).toBe('rgb(255, 255, 0)');
  });

  it("links a line by its number, but no range and no diff's line", async () => {
    const { page } = await show({}, `?p=${HELLO};a=blob;f=main.c;hb=main`);
    await page.getByRole('link', { name: '7', exact: true }).click();
    await page.waitForURL(/f=main\.c.*#l7$/);
    for (const address of ['blob;f=main.c#l7-9', 'blob;f=main.c#L7', 'commitdiff#l7']) {
      await show({}, `?p=${HELLO};a=${address}`);
      expect(await page.locator(':target').count()).toBe(0);
    }
    expect(await page.locator('.diff.add [id], .diff.add a').count()).toBe(0);
  });
});
