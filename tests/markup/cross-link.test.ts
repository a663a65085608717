import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { describe, expect, test } from 'vitest';
import { crossLink, type Linker } from '../../src/markup/cross-link.ts';
import { markingLinker, resolveMarks } from '../../src/markup/deferred-links.ts';
import { guessLanguage } from '../../src/markup/guess-language.ts';
import { highlight } from '../../src/markup/highlighter.ts';
import { findMentions, isLikelyManpage, parseManpageMention } from '../../src/markup/mentions.ts';

const KNOWN = ['$logo', '%avatar_size', 'feature:blame', '`blame`', 'gitweb.owner', 'exit(1)'];
const linker: Linker = (key) =>
  KNOWN.includes(key) ? (nodes) => [h('a', { href: key }, nodes)] : undefined;

function linked(html: string, using = linker) {
  const tree = fromHtml(html, { fragment: true });
  crossLink(tree, using);
  return toHtml(tree);
}

describe('findMentions', () => {
  test.each([
    ['set $logo.', ['$logo']],
    ['$logo_url', ['$logo_url']],
    [
      `$feature{'blame'}{'default'} $feature{"grep"} $feature{show-sizes}`,
      ['feature:blame', 'feature:grep', 'feature:show-sizes'],
    ],
    ["$avatar_size{'default'} $stylesheets[0]", ['%avatar_size', '@stylesheets']],
    ['see git-config(1), Git::I18N(3pm) and [(1).', ['git-config(1)', 'Git::I18N(3pm)', '[(1)']],
    ['in /etc/gitweb.conf, or gitweb.conf(5)', ['gitweb.conf', 'gitweb.conf(5)']],
    [':ref:`tea:brew(1)`, $fill(1) and $cup->fill(1)', ['$fill', '$cup']],
    ['[brew(1)] pour(1)sip(1)', ['brew(1)', 'pour(1)', 'sip(1)']],
    ['GITWEB_CONFIG=/x', ['GITWEB_CONFIG']],
    ['an escaped \\@stylesheets, file(s) and exit(0)', []],
    ['/etc/apache2/conf-available/gitweb.conf reads /etc/gitweb.conf', ['gitweb.conf']],
    ['/etc/httpd/conf.d/gitweb.conf, sites-enabled/gitweb.conf, /etc/nginx/mime.types', []],
    ['/usr/local/etc/apache24/Includes/gitweb.conf or /opt/apache2/conf/extra/gitweb.conf', []],
    ['/home/httpd/gitweb/gitweb.conf', ['gitweb.conf']],
  ])('%s', (text, keys) => expect(findMentions(text).map(({ key }) => key)).toEqual(keys));
});

test.each([
  [true, ['w(1)', '[(1)', 'Xorg(1)', 'CPU_SET(3)', 'BIO(3ssl)', 'X(7)']],
  [false, ['LALR(1)', 'LL(1)', 'O(1)', 'O(n)', 'log(n)', 'GF(2)', 'SO(3)', '4.2(1)']],
])('it is %s that %j are likely manpages', (is, keys) => {
  for (const key of keys) expect(isLikelyManpage(parseManpageMention(key)!), key).toBe(is);
});

describe('crossLink', () => {
  test.each([
    ['<p>a $logo b</p>', '<p>a <a href="$logo">$logo</a> b</p>'],
    ['<p><b>exit</b>(1), x</p>', '<p><a href="exit(1)"><b>exit</b>(1)</a>, x</p>'],
    ['<p><b>a $logo</b></p>', '<p><b>a </b><a href="$logo"><b>$logo</b></a></p>'],
    [
      '<p><code>blame</code> blame</p>',
      '<p><a href="&#x60;blame&#x60;"><code>blame</code></a> blame</p>',
    ],
  ])('links %s', (html, expected) => expect(linked(html)).toBe(expected));

  test.each([
    '<h2>$logo</h2>',
    '<a href="/x/">$logo</a>',
    '<p>$logo_label</p>',
    '<pre><code class="language-c">exit(1);</code></pre>',
  ])('leaves %s alone', (html) => expect(linked(html)).toBe(html));

  test('links a name that the highlighter has cut into tokens', async () => {
    const code = h('code', await highlight("$feature{'blame'}{'default'} = [1];", 'perl'));
    crossLink(code, linker);
    expect(toHtml(code)).toContain('<span class="s">');
    expect(toString(code.children[0]!)).toBe("$feature{'blame'}");
    expect(code.children[0]).toMatchObject({ properties: { href: 'feature:blame' } });
  });

  test('never changes the text', () => {
    const piece = fc.tuple(
      fc.constantFrom('', 'b', 'code'),
      fc.constantFrom('$lo', 'go', '$logo', ' ', 'exit', '(1)', ''),
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      const tree = h(
        'p',
        pieces.map(([tag, text]) => (tag ? h(tag, text) : text)),
      );
      crossLink(tree, linker);
      expect(toString(tree)).toBe(pieces.map(([, text]) => text).join(''));
    });
    fc.assert(property, { seed: 1 });
  });

  test('marks resolve to links or back to text', () => {
    const marked = linked(
      '<p><b>ls</b>(1) and cp(1)</p>',
      markingLinker(() => true),
    );
    expect(resolveMarks(marked, (key) => (key === 'ls(1)' ? '<a href="/ls/">' : undefined))).toBe(
      '<p><a href="/ls/"><b>ls</b>(1)</a> and cp(1)</p>',
    );
  });
});

test.each([
  ['our $logo = "x";', 'perl'],
  ['#include <stdio.h>', 'c'],
  ['$ git status', 'sh'],
  ['[gitweb]\n\towner = x', 'ini'],
  ['A---B---C topic', undefined],
])('the language of %j is %s', (code, language) => expect(guessLanguage(code)).toBe(language));
