// The project's own ESLint settings, on text that stands in for one of its files.
import { ESLint } from 'eslint';
import { beforeAll, describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../src/reference/package-root.ts';

const eslint = new ESLint({
  cwd: PACKAGE_ROOT,
  ruleFilter: ({ ruleId }) => ruleId.startsWith('oldest-browsers/'),
  // Under CI the parser would otherwise assume one run, and read each file from the disk.
  overrideConfig: {
    files: ['**/*.{ts,js}'],
    languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } },
  },
});

async function problems(filePath: string, text: string) {
  const [result] = await eslint.lintText(text, { filePath });
  return result!.messages.map(({ line, message }) => `${line}: ${message}`).join('\n');
}

// The first script has TypeScript read the whole project.
beforeAll(() => problems('src/browser/page.ts', ''), 300_000);

describe('a script', () => {
  const FILE = 'src/browser/page.ts';

  it.each([
    ['Map.groupBy([1], String)', 'Map.groupBy is missing from chrome 110, firefox 115, safari 16'],
    ['new Set([1]).union(new Set([2]))', 'Set.union'],
    ['new Map().keys().map(String)', 'Iterator.map'],
    ['Iterator.from([1])', 'Iterator.from'],
    ['Promise.withResolvers()', 'Promise.withResolvers'],
    ['URL.canParse("/")', 'URL.canParse_static is missing from chrome 110, safari 16'],
    ['document.body.ariaLabel = ""', 'Element.ariaLabel is missing from firefox 115:'],
    ['const { ariaBusy } = document.body', 'Element.ariaBusy'],
    ['const given: Partial<HTMLElement> = { role: "note" }', 'Element.role'],
    ['document.body.showPopover()', 'showPopover'],
    ['requestIdleCallback(() => {})', 'requestIdleCallback'],
    ['new CompressionStream("gzip")', 'CompressionStream'],
    ['new Intl.Segmenter()', 'Segmenter'],
    ['/(?<!a)b/.test("")', 'lookbehind_assertion is missing from safari 16:'],
    ['new RegExp(String.raw`(?<=\\w)b`)', 'lookbehind_assertion'],
    ['/[a--b]/v.test("")', 'unicodeSets'],
    ['new RegExp("a", "gv")', 'unicodeSets'],
  ])('may not say %s', async (code, complaint) => {
    expect(await problems(FILE, `${code};\nexport {};`)).toContain(complaint);
  });

  it('may use what they all have, and names of its own', async () => {
    const code = `const own = { union: 1, role: 2 };
      export const all = [own.union, [1].toSorted().findLast(Boolean), /(?<name>a)(?:b)/u];`;
    expect(await problems(FILE, code)).toBe('');
  });

  it.each([
    'src/checker/check-config.ts',
    'src/search/rank/engine.ts',
    'src/urls/routes.ts',
    'src/browser/before-paint.js',
    'public/assets/follow-redirect.js',
  ])('is held to them in %s', async (file) => {
    expect(await problems(file, 'URL.canParse("/");')).toContain('canParse');
  });

  it('is free where only Node runs it', async () => {
    expect(await problems('src/site/outline.ts', 'URL.canParse("/");')).toBe('');
  });
});

describe('a stylesheet', () => {
  const FILE = 'src/styles/site.css';

  it.each([
    ['a { --text: light-dark(#000, #fff) }', 'light-dark'],
    ['a { color: color-mix(in srgb, red, blue) }', 'color-mix'],
    ['li:is(:has(a)) { margin: 0 }', 'has is missing from firefox 115:'],
    ['li { & a { margin: 0 } }', 'nesting'],
    ['li { .note { margin: 0 } }', 'nesting'],
    ['@media (scripting: none) { a { margin: 0 } }', 'scripting'],
    ['@starting-style { a { margin: 0 } }', 'starting-style'],
    ['a { field-sizing: content }', 'field-sizing'],
    ['a { grid-template-rows: subgrid }', 'subgrid'],
    ['a { height: 2lh }', 'length.lh'],
  ])('may not say %s', async (css, complaint) => {
    expect(await problems(FILE, css)).toContain(complaint);
  });

  it('may offer an extra to the browsers that have it', async () => {
    expect(await problems(FILE, '@supports selector(:has(*)) { p:has(a) { inset: 0 } }')).toBe('');
  });
});

it('a component is held to them in its markup and its styles', async () => {
  const component = '<p popover>a</p>\n<style is:global>\n  p:has(a) { margin: 0 }\n</style>\n';
  expect(await problems('src/components/Header.astro', component)).toMatch(
    /^1: html.global_attributes.popover .*\n3: css.selectors.has .*$/,
  );
});
