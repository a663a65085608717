// The linter sees only our source. The minifier rewrites it, and libraries join it.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { complaintsAboutStyles } from '../lint/styles-rule.ts';
import { plainSite } from '../support/built-site.ts';

const { root } = await plainSite();
const built = (pattern: string) =>
  globSync(pattern, { cwd: root }).map((file) => ({
    file,
    text: readFileSync(join(root, file), 'utf8'),
  }));

it('the built styles ask nothing of a browser that the oldest lack', () => {
  const sheets = built('{assets,map}/*.css');
  expect(sheets.length).toBeGreaterThan(3);
  for (const { file, text } of sheets) {
    expect(complaintsAboutStyles(text), file).toEqual([]);
    // Safari 16.0 knows only min-width and max-width here.
    expect(text, file).not.toMatch(/@media[^{]*[<>]/);
  }
});

it('no built script has a lookbehind, which Safari 16.0 cannot parse', () => {
  const scripts = built('{assets/*,pagefind/pagefind}.js');
  expect(scripts.length).toBeGreaterThan(10);
  expect(scripts.filter(({ text }) => /\(\?<[=!]/.test(text)).map(({ file }) => file)).toEqual([]);
});
