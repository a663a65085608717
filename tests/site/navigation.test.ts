import { describe, expect, it } from 'vitest';
import { readCollection } from '../../src/reference/read-collection.ts';
import { GUIDE_GROUPS } from '../../src/site/guide-groups.ts';
import type { Site } from '../../src/site/model.ts';
import { placeOf } from '../../src/site/navigation.ts';
import { outlineOf } from '../../src/site/outline.ts';

function entry(kind: string, path: string, isUsers = false) {
  const slug = path.split('/').at(-2);
  return { kind, path, slug, title: slug, isUsers, aboutGitweb: true, setting: {} };
}

function siteWith(...entries: ReturnType<typeof entry>[]) {
  const settings = entries.filter(({ kind }) => kind === 'feature');
  return { entries, settings, sections: [] } as unknown as Site;
}

it('the groups name only guides that exist, and each once', () => {
  const named = Object.values(GUIDE_GROUPS).flat();
  const slugs = readCollection('guides').map(({ slug }) => slug);
  expect(named.filter((slug) => !slugs.includes(slug))).toEqual([]);
  expect(new Set(named).size).toBe(named.length);
});

it('a guide in no group comes last, and an empty group is left out', () => {
  const site = siteWith(entry('guide', '/guides/backups/'), entry('guide', '/guides/nginx/'));
  expect(outlineOf(site).guide.groups.map(({ heading }) => heading?.text)).toEqual([
    'Set up the web server',
    'More guides',
  ]);
  expect(placeOf(site, '/guides/nginx/').next?.path).toBe('/guides/backups/');
});

describe('a user’s pages', () => {
  const site = siteWith(
    entry('feature', '/features/blame/'),
    entry('guide', '/guides/nginx/'),
    entry('guide', '/guides/on-call/', true),
    entry('page', '/features/', true),
    entry('page', '/linking/'),
  );

  it('are the first section, and in no other', () => {
    const paths = Object.values(outlineOf(site)).map(({ groups }) =>
      groups.flatMap(({ entries }) => entries.map(({ path }) => path)),
    );
    expect(paths[0]).toEqual(['/guides/on-call/', '/features/']);
    expect(paths.slice(1).flat()).toEqual(['/guides/nginx/', '/features/blame/', '/linking/']);
  });

  it('follow one another', () => {
    const { previous, next } = placeOf(site, '/guides/on-call/');
    expect([previous, next?.path]).toEqual([undefined, '/features/']);
  });

  it('are not taken for the index whose URL they have', () => {
    expect(placeOf(site, '/features/blame/').breadcrumbs).toEqual([
      { title: 'Home', path: '/' },
      { title: 'Features' },
    ]);
  });
});
