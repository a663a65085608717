// Astro's content collections: one for each folder of pages, their files' names, and the imported manpages.
import { file, glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';
import { z } from 'zod';
import type { ImportedPage } from './manpages/import/import-index.ts';
import { SCHEMAS, type CollectionName } from './reference/schemas/collections.ts';
import { sourceSchema, STAGE } from './reference/stage.ts';

const pagesIn = (folder: CollectionName): ReturnType<typeof glob> =>
  glob({
    base: `${STAGE.content}/${folder}`,
    pattern: '*.{md,mdx}',
    // The default would make slugs of `GIT` and `gitweb.owner`.
    generateId: ({ entry }) => entry.replace(/\.mdx?$/, ''),
  });

export const collections = {
  variables: defineCollection({ loader: pagesIn('variables'), schema: SCHEMAS.variables }),
  features: defineCollection({ loader: pagesIn('features'), schema: SCHEMAS.features }),
  repository: defineCollection({ loader: pagesIn('repository'), schema: SCHEMAS.repository }),
  environment: defineCollection({ loader: pagesIn('environment'), schema: SCHEMAS.environment }),
  build: defineCollection({ loader: pagesIn('build'), schema: SCHEMAS.build }),
  files: defineCollection({ loader: pagesIn('files'), schema: SCHEMAS.files }),
  sections: defineCollection({ loader: pagesIn('sections'), schema: SCHEMAS.sections }),
  guides: defineCollection({ loader: pagesIn('guides'), schema: SCHEMAS.guides }),
  manpages: defineCollection({ loader: pagesIn('manpages'), schema: SCHEMAS.manpages }),
  pages: defineCollection({ loader: pagesIn('pages'), schema: SCHEMAS.pages }),
  differences: defineCollection({ loader: pagesIn('differences'), schema: SCHEMAS.differences }),
  errors: defineCollection({ loader: pagesIn('errors'), schema: SCHEMAS.errors }),
  sources: defineCollection({ loader: file(STAGE.sources), schema: sourceSchema }),
  imported: defineCollection({
    loader: file(STAGE.imported),
    schema: z.object({ pages: z.custom<ImportedPage[]>() }),
  }),
};
