import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { h } from 'hastscript';
import { expect, test } from 'vitest';
import {
  diffWords,
  haveSameWords,
  isChanged,
  type Line,
} from '../../src/markup/compare/diff-words.ts';
import { changedParagraphs, comparison } from '../../src/markup/compare/show-changes.ts';
import { toPageHtml } from '../../src/markup/to-page-html.ts';
import { definitionsIn, linesOf } from '../../src/site/copies/text.ts';

/** `# ` starts a heading, and `: ` a term. */
const lines = (text: string): Line[] =>
  text.split('\n').map((line) => {
    if (line.startsWith('# ')) return { text: line.slice(2), kind: 'heading', anchor: 'here' };
    return line.startsWith(': ') ? { text: line.slice(2), kind: 'term' } : { text: line };
  });
const changes = (before: string, after: string) =>
  toPageHtml(changedParagraphs(diffWords(lines(before), lines(after))));

test.each([
  ['one two\nthree', 'one\ntwo three'],
  ['the "name" isn\'t set...', 'the name isn’t set…'],
  ['slow -- very', 'slow—very'],
  ['slow - very', 'slow — very'],
  ['next to +$name+,', 'next to $name,'],
  ['see git-log[1].', 'see git-log(1).'],
  [': $a\n: $b', ': $a, $b'],
])('%j and %j differ only in wrapping or markup', (before, after) =>
  expect(changes(before, after)).toBe(''),
);

test.each([
  ['a git tool', 'a Git tool', '<p>a <del>git</del> <ins>Git</ins> tool</p>'],
  ['a work tree', 'a worktree', '<p>a <del>work tree</del> <ins>worktree</ins></p>'],
  ['use -x', 'use --x', '<p>use <del>-x</del> <ins>--x</ins></p>'],
  ['Same.\nOld start', 'Same.\nNew start', '<p><del>Old</del> <ins>New</ins> start</p>'],
  ['Gone now\nKept', 'Kept', '<p><del>Gone now</del></p>'],
  [
    ': $a\nSame.\nis 1',
    ': $a\nSame.\nis <b>',
    '<p><b>$a</b></p><p>is <del>1</del> <ins>&#x3C;b></ins></p>',
  ],
  [
    `${'w '.repeat(30)}x`,
    `${'w '.repeat(30)}y`,
    `<p>… ${'w '.repeat(8)}<del>x</del> <ins>y</ins></p>`,
  ],
])('%j to %j has its words marked', (before, after, html) =>
  expect(changes(before, after)).toBe(html),
);

test.each([
  ["<pre>$cup{'tea'} = ['hot'];</pre>", '<p>$cup{<i>tea</i>} = [<i>hot</i>];</p>', false],
  ['<pre>say "$cup";</pre>', "<pre>say '$cup';</pre>", false],
  ["<pre>say <span>'</span>tea<span>'</span></pre>", '<pre>say tea</pre>', false],
  ["<pre>pour ''</pre>", '<pre>pour</pre>', false],
  ['<pre>pour -- cup</pre>', '<pre>pour - cup</pre>', false],
  ["<p>Use\n  <code>'hot'</code>.</p>", '<p>Use <i>hot</i>.</p>', false],
  ["<pre>say  'tea'</pre>", '<pre>say ‘tea’</pre>', true],
  ["<pre>say 'tea';</pre>", "<p>say 'tea';</p>", true],
  ['<p>Use <code>hot</code>.</p>', '<p>Use "hot".</p>', true],
])('with code, %s is the same as %s: %s', (a, b, isSame) => {
  const [one, other] = [a, b].map((html) => linesOf(fromHtml(html, { fragment: true }).children));
  for (const [before, after] of [
    [one, other],
    [other, one],
  ]) {
    expect(haveSameWords(before, after)).toBe(isSame);
    expect(diffWords(before, after).some(isChanged)).toBe(!isSame);
  }
});

test('the marked words give both texts back', () => {
  const line = fc.array(fc.constantFrom('a', 'b', 'c', 'ab'), { minLength: 1, maxLength: 6 });
  const text = fc.array(line, { maxLength: 6 });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const [older, newer] = [before, after].map((all) =>
        all.map((words) => ({ text: words.join(' ') })),
      );
      const paragraphs = diffWords(older!, newer!);
      const without = (change: string) =>
        paragraphs.flatMap(({ words }) =>
          words.filter((word) => word.change !== change).map(({ text }) => text),
        );
      expect([without('ins'), without('del')]).toEqual([before.flat(), after.flat()]);
      expect(diffWords(older!, older!).some(isChanged)).toBe(false);
    }),
    { seed: 1 },
  );
});

test('a comparison goes by section, and links each to a copy that has it', () => {
  const html = toPageHtml(
    comparison(
      { title: 'Old', path: '/old/', lines: lines('# NAME\ntea\n# BUGS\nnone\n# FILES\none pot') },
      { title: 'New', path: '/new/', lines: lines('# NAME\ntea\n# FILES\ntwo pot') },
    ),
  );
  expect(html).toContain('2 of 3 sections differ');
  expect(html).toContain(
    '<h3><a href="/old/#here">BUGS</a></h3><p><b><del>BUGS</del></b></p><p><del>none</del></p>',
  );
  expect(html).toContain(
    '<h3><a href="/new/#here">FILES</a></h3><p><del>one</del> <ins>two</ins> pot</p>',
  );
  expect(html).toContain('<h3>The same in both</h3><p>NAME</p>');
});

test('a definition is shared by its terms, and keeps an example that fell out of its list', () => {
  const definitions = definitionsIn([
    h('dl', h('dt#a', 'a'), h('dt#b', 'b'), h('dd', h('p', 'Both.'))),
    h('figure', h('pre', 'example')),
    h('dl', h('dt#c', 'c'), h('dd', h('p', 'Last.'))),
    h('figure', h('pre', 'of the section')),
  ]);
  const texts = (anchor: string) => linesOf(definitions.get(anchor)!).map(({ text }) => text);
  expect(['a', 'b', 'c'].map(texts)).toEqual([
    ['Both.', 'example'],
    ['Both.', 'example'],
    ['Last.'],
  ]);
});
