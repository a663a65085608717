// The pitfalls of variables whose symptom only a browser shows.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exampleOf } from '../../support/entries.ts';
import { gitwebInBrowser, noChromium } from '../../support/gitweb-in-browser.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';
import { hasChange } from '../../support/release.ts';

const PROJECT = '?p=editor.git;a=heads';
const STOCK_HEADER = 'rgb(217, 216, 209)';

describe.skipIf(noGitweb || noChromium)('variables in Chromium', () => {
  const sandbox = new Sandbox();
  const visit = gitwebInBrowser(sandbox);
  beforeAll(() => {
    sandbox.repository('editor.git');
    sandbox.write(
      '/srv/www/images/logo.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>',
    );
  });
  afterAll(() => sandbox.remove());

  /** What Chromium says in place of a page that is not well-formed, or ''. */
  async function xmlError(config: string, address = '') {
    const { page } = await visit({ config }, address);
    return page.evaluate(() => document.querySelector('parsererror')?.textContent ?? '');
  }

  async function expectXmlError(wrong: string, right: string) {
    expect(await xmlError(wrong)).toMatch(/^This page contains the following errors/);
    expect(await xmlError(right)).toBe('');
  }

  let fragments = 0;
  const including = (name: string, html: string) =>
    `${name} = "${sandbox.write(`/${++fragments}.html`, html)}";`;

  async function isStyled(...request: Parameters<typeof visit>) {
    const { page } = await visit(...request);
    const colour = await page
      .locator('.page_header')
      .evaluate((bar) => getComputedStyle(bar).backgroundColor);
    return colour === STOCK_HEADER;
  }

  it('@extra_breadcrumbs#the-browser-shows-an-xml-error', () =>
    expectXmlError(
      '@extra_breadcrumbs = (["R&D", "/"]);',
      '@extra_breadcrumbs = (["R&amp;D", "/"]);',
    ));

  it('$home_link_str#the-browser-shows-an-xml-error-in-place', () =>
    expectXmlError('$home_link_str = "R&D < 5";', '$home_link_str = "R&amp;D &lt; 5";'));

  it('$site_name#the-browser-shows-an-xml-error-in-place', () =>
    expectXmlError('$site_name = "R&D";', '$site_name = "R&amp;D";'));

  it('@stylesheets#the-browser-shows-an-xml-error', () =>
    expectXmlError(
      'push @stylesheets, "/f.css?a=1&b=2";',
      'push @stylesheets, "/f.css?a=1&amp;b=2";',
    ));

  it('$logo_url#every-page-is-an-xml-error-after-setting', () =>
    expectXmlError('$logo_url = undef;', '$logo_url = undef; $logo = undef;'));

  it('$logo_label#every-page-is-an-xml-error-after-setting', () =>
    expectXmlError('$logo_label = undef;', '$logo_label = "";'));

  it('$site_html_head_string#the-browser-shows-an-xml-error-though-the', () =>
    expectXmlError(
      `$site_html_head_string = '<meta name="a" content="b">';`,
      exampleOf('variables/site_html_head_string'),
    ));

  it('$site_header#the-browser-shows-an-xml-error', () =>
    expectXmlError(
      including('$site_header', 'One<br>two'),
      including('$site_header', 'One<br/>two'),
    ));

  it('$home_text#only-the-front-page-shows-an-xml-error', async () => {
    const wrong = including('$home_text', '<p>R&D</p>');
    await expectXmlError(wrong, including('$home_text', '<p>R&amp;D</p>'));
    expect(await xmlError(wrong, PROJECT)).toBe('');
  });

  it('$site_footer#the-browser-reports-entity-copy-not-defined', async () => {
    const error = await xmlError(including('$site_footer', '&copy;'));
    if (hasChange('$site_footer', '2.37.0')) expect(error).toContain("Entity 'copy' not defined");
    else expect(error).toBe('');
    expect(await xmlError(including('$site_footer', '© &#169;'))).toBe('');
  });

  it('$version#feeds-are-no-longer-valid-xml', async () => {
    const { page } = await visit({});
    const isValid = (config: string, feed: string) =>
      page.evaluate(
        (xml) => !new DOMParser().parseFromString(xml, 'text/xml').querySelector('parsererror'),
        sandbox.request({ config, query: `p=editor.git;a=${feed}` }).body,
      );
    for (const feed of ['rss', 'atom']) {
      expect(await isValid('$version .= " R&D";', feed)).toBe(false);
      expect(await isValid(exampleOf('variables/version'), feed)).toBe(true);
    }
  });

  it('$base_url#project-pages-lose-their-styles-behind-an-https', async () => {
    const behindProxy = (slug: string) =>
      isStyled({ scheme: 'https', config: exampleOf(`variables/${slug}`) }, '/editor.git/heads');
    expect(await behindProxy('my_url')).toBe(false);
    expect(await behindProxy('base_url')).toBe(true);
  });

  it('$base_url#the-browser-looks-one-directory-too-high', async () => {
    const withBase = (base: string) =>
      isStyled({ folder: '/git/', config: `$base_url = "${base}";` }, '/editor.git/heads');
    expect([await withBase('/git'), await withBase('/git/')]).toEqual([false, true]);
  });

  it('@stylesheets#the-pages-have-no-styling-at-all', async () => {
    expect(await isStyled({ config: '@stylesheets = ("/unserved/gitweb.css");' })).toBe(false);
    // As when a rewrite rule sends everything to gitweb.
    expect(await isStyled({ config: '@stylesheets = ("/gitweb.cgi/static/gitweb.css");' })).toBe(
      false,
    );
    expect(await isStyled({})).toBe(true);
  });

  it('@stylesheets#a-url-with-or-a-space-is-not', async () => {
    const loads = (file: string, address: string) => {
      sandbox.write(`/srv/www/${file}`, `.page_header { background: ${STOCK_HEADER} }`);
      return isStyled({ config: `@stylesheets = ("/${address}");` });
    };
    expect(await loads('my site.css', 'my%20site.css')).toBe(false);
    expect(await loads('my site.css', 'my site.css')).toBe(false);
    expect(await loads('a+b,c.css', 'a+b,c.css?v=2')).toBe(true);
  });

  it('$logo#the-image-is-squashed-or-stretched', async () => {
    sandbox.write('/srv/www/logo.css', exampleOf('variables/logo', 'css'));
    const size = async (more: string) => {
      const { page } = await visit({ config: exampleOf('variables/logo') + more });
      return page.locator('img.logo').boundingBox();
    };
    expect(await size('')).toMatchObject({ width: 72, height: 27 });
    expect(await size('push @stylesheets, "/logo.css";')).toMatchObject({ width: 27, height: 27 });
  });

  it('a path on disk is no address: $logo#a-broken-image-or-the-word-git-shows $favicon#the-tab-has-no-icon', async () => {
    const statuses = async (value: string) => {
      const { page } = await visit({ config: `$logo = $favicon = "${value}";` });
      return page.evaluate(() => {
        const icon = document.querySelector<HTMLLinkElement>('link[rel~=icon]')!;
        return Promise.all(
          [document.images[0]!.src, icon.href].map(async (url) => (await fetch(url)).status),
        );
      });
    };
    expect(await statuses('/srv/www/images/logo.svg')).toEqual([404, 404]);
    expect(await statuses('/images/logo.svg')).toEqual([200, 200]);
  });

  it('$logo_url#the-link-leads-to-a-missing-page-on', async () => {
    const target = async (config: string) => {
      const { page } = await visit({ config });
      return page.locator('a:has(img.logo)').evaluate((link: HTMLAnchorElement) => link.href);
    };
    expect(await target('$logo_url = "www.example.org";')).toBe(
      'http://git.example.org/www.example.org',
    );
    expect(await target(exampleOf('variables/logo_url'))).toBe('https://www.example.org/');
  });

  it('$my_uri#the-first-page-loads-but-every-link-gives', async () => {
    const follow = async (folder: string) => {
      const { page } = await visit({ folder, config: '$my_uri = "/git/gitweb.cgi";' });
      return page
        .getByText('summary')
        .evaluate(async (link: HTMLAnchorElement) => (await fetch(link.href)).status);
    };
    expect([await follow('/'), await follow('/git/')]).toEqual([404, 200]);
  });

  it('$javascript#dates-stay-in-utc-and-the-browsers-console', async () => {
    const commit = '?p=editor.git;a=commit';
    const { page, messages } = await visit({ config: '$javascript = "/absent.js";' }, commit);
    await expect.poll(() => messages).toContain('onloadTZSetup is not defined');
    expect(await page.locator('.datetime').first().textContent()).toContain('12:00:00 +0000');
    await visit({}, commit);
    expect(await page.locator('.datetime').first().textContent()).toContain('21:00:00 +0900');
  });

  it('$javascript#incremental-blame-never-fills-in', async () => {
    const config = "$feature{'blame'}{'default'} = [1];";
    const blame = '?p=editor.git;a=blame_incremental;f=README;hb=HEAD';
    const { page, messages } = await visit(
      { config: `${config} $javascript = "/absent.js";` },
      blame,
    );
    await expect.poll(() => messages).toContain('startBlame is not defined');
    expect((await page.locator('td.sha1').textContent())?.trim()).toBe('');
    await visit({ config }, blame);
    await page.locator('td.sha1', { hasText: /[0-9a-f]{8}/ }).waitFor();
  });
});
