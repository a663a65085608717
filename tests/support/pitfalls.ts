// The items under "What goes wrong", and the tokens (`$logo#anchor`) by which tests name them.
import { splitPitfalls, textOf } from '../../src/reference/pitfalls.ts';
import { readCollection, type ContentFile } from '../../src/reference/read-collection.ts';
import { SCHEMAS, type CollectionName } from '../../src/reference/schemas/collections.ts';
import { SETTING_KINDS } from '../../src/urls/ids.ts';

/** The tokens in a test's title. */
export const itemTokens = (title: string): string[] =>
  title.match(/(?<!\S)([$@%]\w+|[a-z]+:[^\s#]+)#[\p{L}\p{N}_-]+/gu) ?? [];

export function entryId(collection: CollectionName, { slug, data }: ContentFile) {
  const kind = Object.values(SETTING_KINDS).find((each) => each.collection === collection);
  if (kind && 'name' in data) return kind.prefix + data.name;
  return `${collection === 'manpages' ? 'man' : collection.replace(/s$/, '')}:${slug}`;
}

/** Each page that has such items, or reasons for not testing some. */
export function readPitfalls() {
  const pages = (Object.keys(SCHEMAS) as CollectionName[]).flatMap((collection) =>
    readCollection(collection).map((page) => {
      const id = entryId(collection, page);
      const tokens: string[] = [];
      const withoutLead: string[] = [];
      for (const { anchor, item } of splitPitfalls(page.body).pitfalls) {
        if (anchor) tokens.push(`${id}#${anchor}`);
        else withoutLead.push(`${page.file}: ${textOf(item)}`);
      }
      const reasons = ('untested' in page.data && page.data.untested) || {};
      const excused = Object.keys(reasons).map((anchor) => `${id}#${anchor}`);
      return { collection, id, tokens, withoutLead, excused };
    }),
  );
  return pages.filter((page) => page.tokens[0] ?? page.withoutLead[0] ?? page.excused[0]);
}
