// What the integration makes of a user's folder of pages, before Astro sees it.
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { markdownToHtml } from 'satteri';
import { afterAll, describe, expect, it } from 'vitest';
import { stageContent } from '../../src/integration/content/stage-content.ts';
import { STAGE } from '../../src/reference/stage.ts';
import { filesIn, writeFiles } from '../support/package-copy.ts';
import { page } from './project.ts';

const folder = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

type Files = Record<string, string | Buffer>;

function stage(ours: Files, own: Files = {}, prepare?: (ours: string) => void) {
  const root = mkdtempSync(join(folder, 'project-'));
  writeFiles(join(root, 'content'), { 'guides/nginx.mdx': page('The reference.'), ...own });
  writeFiles(join(root, 'ours'), { '.hidden': '', ...ours });
  prepare?.(join(root, 'ours'));
  const { pages, faults, warnings } = stageContent(root, [
    { name: 'ours', path: join(root, 'ours') },
  ]);
  const copy = (name: string) => {
    const text = readFileSync(join(root, STAGE.content, name), 'utf8');
    return { fields: JSON.parse(text.split('\n')[1]!), html: markdownToHtml(text).html.trim() };
  };
  const errors = faults.map(({ error }) => error.message);
  return { pages, errors, warnings, copy, attachments: join(root, STAGE.attachments) };
}

const markdown = (text: string | Buffer) => stage({ 'pages/a.md': text }).copy('pages/a.md');

describe('plain Markdown', () => {
  it.for([
    ['# The `x` *file*\n\nOne\n[two](/x/).\n\nThree.', 'The x file', 'One two.'],
    ['Setext\n===\n\n![badge](/b.svg)\n\nText.', 'Setext', 'Text.'],
    ['<p><img src="logo.png"></p>\n\n# Logo\n\nText.', 'Logo', 'Text.'],
    ['---\ntitle:\nsummary: ""\nrelated:\n---\n# Empty\n\nText.', 'Empty', 'Text.'],
    ['Only text.', 'a', 'Only text.'],
    ['', 'a', 'a'],
    ['---\n---\n## Low', 'Low', 'Low'],
    ['---\n\nAfter a rule.\n\n---\n', 'a', 'After a rule.'],
    ['---\ntitle: Given\ndescription: Said.\n---\n# Other\n\nText.', 'Given', 'Said.'],
    [`# Long\n\n${'word '.repeat(99)}`, 'Long', `${'word '.repeat(47).trim()}…`],
  ])('finds the title and the summary of %j', ([text, title, summary]) => {
    expect(markdown(text!).fields).toEqual({ title, summary });
  });

  it.for([
    [
      "Set $feature{'x'} for <name>, {a} < b.",
      "<p>Set $feature{'x'} for &lt;name&gt;, {a} &lt; b.</p>",
    ],
    ['<Dir /a>\n*b*\n</Dir>', '<p>&lt;Dir /a&gt;\n<em>b</em>\n&lt;/Dir&gt;</p>'],
    [
      '<script>\na\n\n<b>\n</script>',
      '<p>&lt;script&gt;\na</p>\n<p>&lt;b&gt;\n&lt;/script&gt;</p>',
    ],
    ['😀 `<a>` b<br>c', '<p>😀 <code>&lt;a&gt;</code> b<br>c</p>'],
    ['    <a>', '<pre><code>&lt;a&gt;\n</code></pre>'],
    [
      'https://example.org/<repo>',
      '<p><a href="https://example.org/">https://example.org/</a><!---->&lt;repo&gt;</p>',
    ],
  ])('keeps the text of %j', ([text, html]) => {
    expect(markdown(text!).html).toBe(html);
  });

  it('reads other encodings and line ends like a clean file', () => {
    const text = '# Café\n\nCrème.\n';
    const saved = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(markdown(saved)).toEqual(markdown(text));
  });

  it('takes keywords in one string', () => {
    const { fields } = markdown('---\nkeywords: git, first day\n---\nText.');
    expect(fields.keywords).toEqual(['git', 'first day']);
  });

  it('names a subfolder’s README or index after the subfolder', () => {
    const names = ['guides/ops/README.md', 'guides/dev/index.md', 'pages/index.md'];
    const files = Object.fromEntries(names.map((name) => [name, 'Text.']));
    const { pages, errors } = stage({ ...files, 'guides/old/index.mdx': page('') });
    expect(errors).toEqual([]);
    expect(pages.map(({ urlPath }) => urlPath).sort()).toEqual([
      '/guides/dev/',
      '/guides/index/',
      '/guides/nginx/',
      '/guides/ops/',
      '/index/',
    ]);
  });

  it('names the fields that it ignores', () => {
    const { warnings, errors } = stage({
      'pages/a.md': '---\nlayout: post\ntags: [a]\n---\nText.',
    });
    expect(errors).toEqual([]);
    expect(warnings).toEqual(['ours/pages/a.md: ignored in the front matter: layout, tags']);
  });
});

it.for(['2026-01-01', '2026-01-01 10:00:00', '1.10', '404', 'true', '0o17'])(
  'gives Astro the title %s as it was typed',
  (title) => {
    const text = `---\ntitle: ${title}\nsummary: ${title}\nkeywords: [${title}]\n---\n`;
    const { fields } = stage({ 'pages/a.mdx': text }).copy('pages/a.mdx');
    expect(fields).toEqual({ title, summary: title, keywords: [title] });
  },
);

describe('a relative link', () => {
  const FILES = {
    'guides/ops/my page.markdown': 'Text.',
    'guides/ops/README.md': 'Text.',
    'img/é (1).png': 'Pixels',
  };
  const IMAGE = /\/attachments\/\w{10}\/%C3%A9__1_\.png/g;

  it.for([
    [
      '[*a*](<../guides/ops/my page.markdown#b> "c")',
      '<a href="/guides/my_page/#b" title="c"><em>a</em></a>',
    ],
    ['[a](../guides/ops/my%20page)', '<a href="/guides/my_page/">a</a>'],
    ['[a](../guides/ops/#b)', '<a href="/guides/ops/#b">a</a>'],
    ['[a](/guides/ops/README.md)', '<a href="/guides/ops/">a</a>'],
    [
      '[a](/guides/nginx#b) [c](/links.md)',
      '<a href="/guides/nginx/#b">a</a> <a href="/links.md">c</a>',
    ],
    ['[a][r]\n\n[r]: ./a.md', '<a href="/a/">a</a>'],
    ['[![b](<../img/é (1).png>)](a.md)', '<a href="/a/"><img src="IMAGE" alt="b"></a>'],
    [
      '[a](../guides/nginx/) `[b](a.md)`',
      '<a href="../guides/nginx/">a</a> <code>[b](a.md)</code>',
    ],
  ])('%j leads to the URL of its file', ([text, html]) => {
    const { copy } = stage({ ...FILES, 'pages/a.md': text! });
    expect(copy('pages/a.md').html.replace(IMAGE, 'IMAGE')).toBe(`<p>${html}</p>`);
  });

  it('publishes the file, also from MDX', () => {
    const { attachments, warnings } = stage({
      ...FILES,
      'pages/a.mdx': page('![b](<../img/é (1).png>)'),
    });
    const files = filesIn(attachments).map((file) => readFileSync(join(attachments, file), 'utf8'));
    expect([files, warnings]).toEqual([['Pixels'], []]);
  });

  it.for(['[a](b.md)', '![a](b.png)', '![a](../../content/map.json)', '![a](../.hidden)'])(
    '%j is refused, with its line',
    (link) => {
      const text = `---\ntitle: A\n---\n\nOne <b>.\n\n${link}\n`;
      expect(stage({ 'pages/a.md': text }, { 'map.json': '' }).errors).toEqual([
        expect.stringMatching(/^ours\/pages\/a\.md:7: link to \S+: no such file/),
      ]);
    },
  );
});

it('names each file that is not published, and no other', () => {
  const { warnings, errors } = stage(
    {
      'README.md': 'Text.',
      'pages/a.md': 'Text.',
      'pages/a.mdx': page("import Box from './Box.astro';"),
      'pages/Box.astro': '',
      'pages/draft.md': '---\ndraft: true\n---\n',
      'pages/notes.txt': '',
      'variables/notes.md': 'Text.',
      'import/teapot.1': '',
      'site/.gitweb-docs': '',
      'site/index.html': '',
    },
    { 'map.json': '' },
    (ours) => symlinkSync(ours, join(ours, 'pages/loop')),
  );
  expect(errors).toEqual([]);
  expect(warnings.map((line) => line.split(': skipped, as ')[0]).sort()).toEqual(
    ['README.md', 'pages/a.md', 'pages/draft.md', 'pages/notes.txt', 'variables/notes.md'].map(
      (file) => `ours/${file}`,
    ),
  );
});

describe('a page of the reference', () => {
  it.for([
    [{ 'guides/nginx.md': 'Mine.' }, {}, 'ours/guides/nginx.md'],
    [{}, { 'guides/team/nginx.mdx': page('Mine.') }, 'content/guides/team/nginx.mdx'],
  ] as [Files, Files, string][])('gives way to %j or %j', ([ours, own, file]) => {
    const { pages, warnings } = stage(ours, own);
    expect(pages).toMatchObject([{ file, isUsers: true }]);
    expect(warnings).toEqual([
      `${file}: keeps /guides/nginx/, in place of the reference’s content/guides/nginx.mdx`,
    ]);
  });

  it('gives way to a manpage of the same name in any file', () => {
    const text = "---\nname: tea\nsection: '1'\nsummary: Brews.\n---\n";
    const { pages } = stage({ 'manpages/mine.md': text }, { 'manpages/tea.1.mdx': text });
    expect(pages.map(({ id }) => id)).toEqual(['manpages/mine', 'guides/nginx']);
  });
});

it('counts no page of the reference as a user’s', () => {
  const root = mkdtempSync(join(folder, 'project-'));
  symlinkSync(join(import.meta.dirname, '../../content'), join(root, 'content'));
  const { pages, warnings } = stageContent(root, []);
  expect([pages.filter(({ isUsers }) => isUsers).map(({ file }) => file), warnings]).toEqual([
    [],
    [],
  ]);
});
