// What the integration prepares for Astro's loaders, by its path from the project's root.
import { z } from 'zod';

const FOLDER = '.astro/gitweb-docs';

export const STAGE = {
  /**
   * A clean copy of each page. glob() reads only UTF-8, Vite takes a `#` or `?` in a name for
   * part of a URL, and one file with bad front matter would stop the whole collection.
   */
  content: `${FOLDER}/content`,
  /** The images and downloads that pages link to, laid out as in the site. */
  attachments: `${FOLDER}/attachments`,
  sources: `${FOLDER}/sources.json`,
  imported: `${FOLDER}/imported.json`,
  /** For a user whose own cache cannot be written. */
  cache: `${FOLDER}/cache`,
  indexes: `${FOLDER}/indexes`,
} as const;

/** Where a copy came from. Its id is its collection and slug: `variables/logo`. */
export const sourceSchema = z.object({
  /** As its author knows it: `content/pages/my page.mdx`. */
  file: z.string(),
  /** One character for each byte, because a name need not be UTF-8. */
  path: z.string(),
  isUsers: z.boolean(),
  isSummaryInBody: z.boolean().optional(),
  /** Makes `astro dev` reload when a file breaks, and when it is as it was again. */
  isBroken: z.boolean().optional(),
});

export type Source = z.output<typeof sourceSchema>;

export const pathOf = ({ path }: Source): Buffer => Buffer.from(path, 'latin1');
