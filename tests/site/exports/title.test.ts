import { DomUtils } from 'htmlparser2';
import { afterEach, expect, test, vi } from 'vitest';
import { elementsOf } from '../../support/site-folder.ts';

afterEach(() => vi.unstubAllEnvs());

/** The title is read once, when a module is loaded. */
function withTitle(title: string) {
  vi.stubEnv('GITWEB_DOCS_TITLE', title);
  vi.resetModules();
}

test.each([
  ['R&D <Git>', 'R&D <Git>'],
  ['Acme’s handbook of Git hosting', 'Acme’s handbook'],
  ['Versionsverwaltungshandbuch', 'Versionsverwaltu'],
])('a browser’s search knows the site %s as %s', async (title, name) => {
  withTitle(title);
  const { openSearch } = await import('../../../src/site/exports/opensearch.ts');
  const elements = elementsOf(
    openSearch((path) => path),
    true,
  );
  const textOf = (tag: string) => DomUtils.textContent(elements.find(({ name }) => name === tag)!);
  expect(textOf('ShortName')).toBe(name);
  expect(textOf('Description')).toContain(title);
});

test('the inventory keeps the title on its own line', async () => {
  withTitle('Café\nGit');
  const { inventoryFile } = await import('../../../src/site/exports/inventory.ts');
  const header = Buffer.from(inventoryFile([])).toString().split('\n', 4);
  expect([header[1], header[3]]).toEqual(['# Project: Café Git', expect.stringMatching(/zlib/)]);
});
