// Renders a collection's MDX, once, to the trees that everything else is made from.
import { readFileSync } from 'node:fs';
import mdxRenderer from '@astrojs/mdx/server.js';
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import { root } from 'astro:config/server';
import { getCollection, getEntry, render, type CollectionEntry } from 'astro:content';
import { h } from 'hastscript';
import { InputError } from '../input/input-error.ts';
import { toContentTree } from '../markup/content-tree.ts';
import { lineToBlame, MDX_HINT } from '../reference/mdx-faults.ts';
import type { CollectionName } from '../reference/schemas/collections.ts';
import type { Written } from './model.ts';

interface Rendered<Name extends CollectionName> extends Omit<Written, 'path'> {
  data: CollectionEntry<Name>['data'];
}

export async function renderCollection<Name extends CollectionName>(
  name: Name,
): Promise<Rendered<Name>[]> {
  // Scripts are left to components/EntryAssets.astro, where Astro knows their addresses.
  const container = await AstroContainer.create({ resolve: (id) => Promise.resolve(id) });
  container.addServerRenderer({ renderer: mdxRenderer });
  const entries = (await getCollection(name)).toSorted((a, b) => (a.id < b.id ? -1 : 1));
  return Promise.all(
    entries.map(async (entry) => {
      const { id: slug, data } = entry;
      const { file = slug, isUsers = false } =
        (await getEntry('sources', `${name}/${slug}`))?.data ?? {};
      const written = { file, isUsers, slug, data, source: entry };
      try {
        const html = await container.renderToString((await render(entry)).Content);
        return { ...written, body: await toContentTree(html) };
      } catch (error) {
        const fault = blame({ file, source: entry }, error as Error);
        return { ...written, body: h(null, h('p.callout', h('code', fault.message))), fault };
      }
    }),
  );
}

/** The whole file, front matter included. */
export function sourceText({ source }: Pick<Written, 'source'>): string {
  return readFileSync(new URL(encodeURI(source.filePath ?? ''), root), 'utf8');
}

function blame(written: Pick<Written, 'file' | 'source'>, { message }: Error): InputError {
  const [first = ''] = message.split('\n');
  // A failed import names the file already.
  const reason = first.startsWith(written.file)
    ? first.replace(/^.*?: /, '')
    : `${first} ${MDX_HINT}`;
  return new InputError(written.file, reason, lineToBlame(sourceText(written), reason));
}
