// Front matter of everything that is not a setting. docs/authoring.md explains each field.
import { z } from 'zod';
import { entryIds, keywords, summary, untested } from './fields.ts';
import { VARIABLE_GROUPS } from './settings.ts';

/** A section of gitweb.conf(5). Its file's name is its anchor. */
export const sectionSchema = z.strictObject({
  title: z.string().min(1),
  order: z.number(),
  level: z.union([z.literal(2), z.literal(3)]).default(2),
  /** The entries that follow the section's own text. */
  lists: z.enum([...VARIABLE_GROUPS, 'features', 'environment', 'files']).optional(),
});

export const guideSchema = z.strictObject({
  title: z.string().min(1),
  summary,
  order: z.number().default(1000),
  related: entryIds,
  keywords,
  /** Keywords that lead to one section or item, by its anchor. */
  sectionKeywords: z.record(z.string(), keywords).optional(),
  untested,
});

export const manpageSchema = z.strictObject({
  name: z.string().min(1),
  section: z.string({ error: "expected a section in quotes, such as '1'" }).regex(/^\w+$/),
  summary,
  /** Pages about something other than gitweb stay out of the navigation and rank lower. */
  aboutGitweb: z.boolean().default(false),
  related: entryIds,
  keywords,
  untested,
});

/** A page of its own at the top of the site, such as /about/. */
export const pageSchema = z.strictObject({
  title: z.string().min(1),
  summary,
  related: entryIds,
  keywords,
});

/** One point on which Git's manpages and gitweb disagree. The body says what gitweb does. */
export const differenceSchema = z.strictObject({
  title: z.string().min(1),
  settings: entryIds,
  /** Wrong names that the manpage prints. They lead to the first of `settings`. */
  misspellings: z.array(z.string()).default([]),
});
