// Renders a collection's pages, once, to the trees that everything else is made from.
import { existsSync, readFileSync } from 'node:fs';
import mdxRenderer from '@astrojs/mdx/server.js';
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import { getCollection, getEntry, render, type CollectionEntry } from 'astro:content';
import { h } from 'hastscript';
import { decodeText } from '../input/decode.ts';
import { InputError } from '../input/input-error.ts';
import { toContentTree } from '../markup/content-tree.ts';
import { fitMarkdown } from '../markup/markdown-page.ts';
import { lineToBlame, MDX_HINT } from '../reference/mdx-faults.ts';
import type { CollectionName } from '../reference/schemas/collections.ts';
import { pathOf, type Source } from '../reference/stage.ts';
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
      const staged = (await getEntry('sources', `${name}/${slug}`))?.data;
      // Under `astro dev`, the two collections may reload a moment apart.
      const origin: Source = staged ?? { file: slug, path: entry.filePath ?? '', isUsers: false };
      const { file, isUsers, isSummaryInBody } = origin;
      const written = {
        file,
        filePath: pathOf(origin),
        isUsers,
        isSummaryInBody,
        slug,
        data,
        source: entry,
      };
      try {
        const html = await container.renderToString((await render(entry)).Content);
        const body = await toContentTree(html);
        if (entry.filePath?.endsWith('.md')) {
          fitMarkdown(body, 'title' in data && data.title, isSummaryInBody ?? false);
        }
        return { ...written, body };
      } catch (error) {
        const fault = blame(written, error as Error);
        return { ...written, body: h(null, h('p.callout', h('code', fault.message))), fault };
      }
    }),
  );
}

/** The whole file, front matter included. */
export function sourceText({ filePath }: Pick<Written, 'filePath'>): string {
  return existsSync(filePath) ? decodeText(readFileSync(filePath)) : '';
}

function blame(written: Pick<Written, 'file' | 'filePath'>, { message }: Error): InputError {
  const [first = ''] = message.split('\n');
  // A failed import names the file already.
  const reason = first.startsWith(written.file)
    ? first.replace(/^.*?: /, '')
    : `${first} ${MDX_HINT}`;
  return new InputError(written.file, reason, lineToBlame(sourceText(written), reason));
}
