// What the variables for stylesheets, images and header links do to gitweb's pages.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exampleOf } from '../../support/entries.ts';
import { noGitweb, Sandbox } from '../../support/gitweb.ts';

describe.skipIf(noGitweb)('links and their targets', () => {
  let sandbox: Sandbox;
  let stock: string;
  const page = (config: string, query = '') => sandbox.request({ config, query }).body;
  const withExample = (slug: string, query = '') => page(exampleOf(`variables/${slug}`), query);
  const stylesheets = (html: string) =>
    [...html.matchAll(/<link rel="stylesheet"[^>]* href="([^"]*)"/g)].map((match) => match[1]);

  beforeAll(() => {
    sandbox = new Sandbox();
    sandbox.repository('editor.git');
    stock = page('');
  });
  afterAll(() => sandbox.remove());

  test('@stylesheets adds a file after the stock one: @stylesheets#only-your-own-rules-apply', () => {
    expect(stylesheets(stock)).toEqual(['static/gitweb.css']);
    expect(stylesheets(withExample('stylesheets'))).toEqual([
      'static/gitweb.css',
      '/css/gitweb-site.css',
    ]);
    expect(stylesheets(page('@stylesheets = ("/mine.css");'))).toEqual(['/mine.css']);
  });

  test('@stylesheets skips empty items, and encodes % + , and # but not a query', () => {
    const html = page('@stylesheets = ("", "a%20b+c,d#e.css", "f.css?v=2");');
    expect(stylesheets(html)).toEqual(['a%2520b%2Bc%2Cd%23e.css', 'f.css?v=2']);
  });

  test('@stylesheets leaves & as it is written', () => {
    const addresses = ['a.css?x=1&y=2', 'a.css?x=1&amp;y=2'];
    expect(stylesheets(page(`@stylesheets = qw(${addresses.join(' ')});`))).toEqual(addresses);
  });

  test('@stylesheets in square brackets links to ARRAY(…): @stylesheets#the-page-asks-for-array-0x', () => {
    expect(stylesheets(page('@stylesheets = ["a.css"];'))[0]).toMatch(/^ARRAY\(0x/);
  });

  test('$stylesheet replaces the whole list: $stylesheet#a-file-added-to-stylesheets-never-loads @stylesheets#the-list-is-ignored', () => {
    const html = page(exampleOf('variables/stylesheets') + exampleOf('variables/stylesheet'));
    expect(stylesheets(html)).toEqual(['/css/gitweb-theme.css']);
    const undone = `${exampleOf('variables/stylesheet')} $stylesheet = undef; ${exampleOf('variables/stylesheets')}`;
    expect(stylesheets(page(undone))).toEqual(['static/gitweb.css', '/css/gitweb-site.css']);
  });

  test('$stylesheet replaces the list even when empty: $stylesheet#all-styling-is-gone-after-setting-it-to', () => {
    expect(stylesheets(page('$stylesheet = "";'))).toEqual(['']);
  });

  test('$logo changes the image, at a fixed size and with fixed alternative text', () => {
    expect(stock).toContain('src="static/git-logo.png"');
    expect(withExample('logo')).toContain(
      '<img alt="git" class="logo" height="27" src="/images/logo.svg" width="72" />',
    );
  });

  test('$logo is the image of both kinds of feed', () => {
    expect(withExample('logo', 'p=editor.git;a=atom')).toContain('<logo>/images/logo.svg</logo>');
    expect(withExample('logo', 'p=editor.git;a=rss')).toContain('<url>/images/logo.svg</url>');
  });

  test('$logo goes with its link when undefined, but not when empty: $logo#does-not-remove-the-logo', () => {
    expect(page('$logo = undef;')).not.toMatch(/class="logo"|git homepage/);
    expect(page('$logo = "";')).toContain('class="logo" height="27" src=""');
  });

  test('$favicon changes the icon', () => {
    expect(stock).toContain('<link rel="shortcut icon" href="static/git-favicon.png"');
    expect(withExample('favicon')).toContain(
      '<link rel="shortcut icon" href="/images/favicon.png"',
    );
  });

  test('$favicon is announced as PNG whatever it is, and goes only when undefined: $favicon#does-not-remove-the-link', () => {
    expect(page('$favicon = "/icon.svg";')).toContain('href="/icon.svg" type="image/png"');
    expect(page('$favicon = "";')).toContain('<link rel="shortcut icon" href=""');
    expect(page('$favicon = undef;')).not.toContain('shortcut icon');
  });

  test('$favicon is the icon of Atom feeds, and of RSS feeds that have no logo', () => {
    const example = exampleOf('variables/favicon');
    expect(page(example, 'p=editor.git;a=atom')).toContain('<icon>/images/favicon.png</icon>');
    expect(page(example, 'p=editor.git;a=rss')).not.toContain('favicon');
    expect(page(`${example} $logo = undef;`, 'p=editor.git;a=rss')).toContain(
      '<url>/images/favicon.png</url>',
    );
  });

  test('$javascript changes the address of the script', () => {
    expect(stock).toContain('src="static/gitweb.js"');
    expect(withExample('javascript')).toContain('src="/gitweb-static/gitweb.js"');
  });

  test('$javascript leaves an empty element and a warning when undefined: $javascript#undef-does-not-remove-the-script-element', () => {
    const { body, stderr } = sandbox.request({ config: '$javascript = undef;' });
    expect(body).toContain('<script type="text/javascript" src="">');
    expect(stderr).toContain('Use of uninitialized value');
  });

  test('$home_link changes the first link of the trail and no other', () => {
    expect(stock).toContain('<a href="/gitweb.cgi">projects</a>');
    expect(withExample('home_link')).toBe(
      stock.replace('<a href="/gitweb.cgi">projects</a>', '<a href="/">projects</a>'),
    );
  });

  test('$home_link loses a fragment to encoding: $home_link#a-link-with-or-in-it-leads-nowhere', () => {
    expect(page('$home_link = "/#code";')).toContain('<a href="/%23code">projects</a>');
    expect(page('$home_link = "/a%20b";')).toContain('<a href="/a%2520b">projects</a>');
  });

  test('$home_link_str changes the text of that link', () => {
    expect(stock).not.toContain('Example repositories');
    expect(withExample('home_link_str')).toContain(
      '<a href="/gitweb.cgi">Example repositories</a>',
    );
  });

  test('$home_link_str is not escaped', () => {
    expect(page('$home_link_str = "<b>R&D</b>";')).toContain('"><b>R&D</b></a>');
  });

  test('@extra_breadcrumbs puts links before the home link, in order', () => {
    expect(stock).not.toContain('www.example.org');
    expect(withExample('extra_breadcrumbs')).toContain(
      '<a href="https://www.example.org/">Example</a> / ' +
        '<a href="https://www.example.org/engineering/">Engineering</a> / ' +
        '<a href="/gitweb.cgi">projects</a>',
    );
  });

  test('@extra_breadcrumbs needs square brackets inside and round ones outside: @extra_breadcrumbs#every-page-stops-after-the-logo @extra_breadcrumbs#the-links-lead-to-array-0x', () => {
    const flat = sandbox.request({ config: '@extra_breadcrumbs = ("Example", "/");' });
    expect(flat.stderr).toContain(`Can't use string ("Example") as an ARRAY ref`);
    expect(flat.body).toContain('class="logo"');
    expect(flat.body).not.toContain('editor.git');
    expect(page('@extra_breadcrumbs = [["A", "/a"], ["B", "/b"]];')).toContain('href="ARRAY(0x');
  });

  test('$logo_url changes where the logo leads: $logo_url#the-tooltip-still-says-git-homepage', () => {
    expect(stock).toMatch(/<a href="https?:\/\/git-scm.com\/" title="git homepage"><img/);
    expect(withExample('logo_url')).toContain('<a href="https://www.example.org/" title="Example');
    expect(page('$logo_url = "/";')).toContain('<a href="/" title="git homepage"><img');
  });

  test('$logo_url leaves a link when empty: $logo_url#the-logo-is-still-a-link-after-setting', () => {
    expect(page('$logo_url = "";')).toContain('<a href="" title="git homepage"><img');
  });

  test('$logo_label changes the tooltip but not the alternative text: $logo_label#the-images-alternative-text-is-still-git', () => {
    expect(stock).toContain('title="git homepage"><img alt="git"');
    expect(withExample('logo_label')).toContain('title="Example home page"><img alt="git"');
  });

  test('$logo_label is escaped', () => {
    expect(page('$logo_label = "R&D <b>";')).toContain('title="R&amp;D &lt;b&gt;"');
  });

  test('letters need "use utf8": $home_link_str#café-comes-out-as-cafã @extra_breadcrumbs#accented-letters-are-garbled $logo_label#accented-letters-are-garbled', () => {
    for (const config of [
      '$home_link_str = "Café";',
      '@extra_breadcrumbs = (["Café", "/"]);',
      '$logo_label = "Café";',
    ]) {
      expect(page(config)).toContain('CafÃ©');
      expect(page(`use utf8; ${config}`)).toContain('Café');
    }
  });
});
