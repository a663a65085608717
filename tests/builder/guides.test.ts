// The site's recipes agree with the builder, and lead to it.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DASH_GUARD } from '../../src/builder/gitweb/patches.ts';
import { THEME } from '../../src/builder/theme.ts';
import { codeBlocks } from '../../src/reference/code-blocks.ts';
import { CONTENT_ROOT } from '../../src/reference/package-root.ts';
import { guideBlock } from '../servers/guide-blocks.ts';
import { built, fields } from '../support/builder.ts';

const GUARD_LINK = '/guides/security/#refuse-values-that-start-with-a-dash';
const SERVER_LANGUAGES = ['apache', 'nginx', 'lighttpd', 'caddy'];
/** They are about using gitweb or finding a fault, and have no choices to set. */
const WITHOUT_CHOICES = [
  'commits',
  'feeds',
  'fixed-faults',
  'inherited-server',
  'troubleshooting',
  'where-things-are',
];

const pages = globSync('**/*.mdx', { cwd: CONTENT_ROOT }).map((file) => {
  const text = readFileSync(join(CONTENT_ROOT, file), 'utf8');
  return { file, text, blocks: codeBlocks(text) };
});
const guides = pages.filter(({ file }) => file.startsWith('guides/'));

it('every complete configuration has the one guard', () => {
  const complete = pages.flatMap(({ file, blocks }) =>
    blocks
      .filter(
        ({ language, title, code }) => language === 'perl' && title && /\$projectroot =/.test(code),
      )
      .map(({ code }) => ({ file, code })),
  );
  expect(complete.length).toBeGreaterThan(10);
  expect(complete.filter(({ code }) => !code.includes(DASH_GUARD)).map(({ file }) => file)).toEqual(
    [],
  );
  expect(guideBlock('security', 'Refuse values that start with a dash', 'perl')).toBe(
    `${DASH_GUARD}\n`,
  );
});

it('every guide that puts gitweb on a server links to the guard', () => {
  const serving = guides.filter(
    ({ text, blocks }) =>
      text.includes(DASH_GUARD) ||
      blocks.some(
        ({ language, code }) =>
          SERVER_LANGUAGES.includes(language) &&
          /gitweb\.cgi|git-http-backend|GITWEB_CONFIG/.test(code),
      ),
  );
  const unlinked = serving.filter(
    ({ file, text }) => !text.includes(GUARD_LINK) && file !== 'guides/security.mdx',
  );
  expect(serving.length).toBeGreaterThanOrEqual(13);
  expect(unlinked.map(({ file }) => file)).toEqual([]);
});

it('every hook in a guide keeps the one before it', () => {
  const hooks = guides
    .flatMap(({ blocks }) => blocks)
    .filter(({ code }) => code.includes('$export_auth_hook = sub'));
  expect(hooks.filter(({ code }) => !code.includes('!$earlier_hook->(@_)'))).toEqual([]);
});

it('the guides show the builder’s theme and policy', () => {
  expect(guideBlock('theme', 'The stylesheet', 'css')).toBe(THEME);
  expect(built({}).file('nginx.conf')).toContain(
    guideBlock('security', 'Send a Content Security Policy', 'nginx'),
  );
});

it.each(
  guides.filter(({ file }) => !WITHOUT_CHOICES.some((slug) => file === `guides/${slug}.mdx`)),
)('$file links to choices that the builder accepts', ({ text }) => {
  const queries = [...text.matchAll(/\(\/configure\/\?([^)]+)\)/g)].map(([, query]) => [
    ...new URLSearchParams(query),
  ]);
  expect(queries).not.toEqual([]);
  for (const query of queries) {
    const settings = query.filter(([name]) => fields.some(({ setting }) => setting.id === name));
    expect(built(Object.fromEntries(query), Object.fromEntries(settings)).refusals).toEqual([]);
  }
});
