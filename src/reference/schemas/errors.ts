// Front matter of a page under /errors/. docs/authoring.md explains each field.
import { z } from 'zod';
import { entryIds, keywords, summary } from './fields.ts';

/** The parts of the index, in order. */
export const ERROR_GROUPS = {
  missing: 'Something is not found',
  refused: 'gitweb refuses',
  setup: 'Perl, git or the configuration fails',
  server: 'The web server',
  browser: 'The browser',
  log: 'Lines in the log',
  address: 'A wrong URL',
} as const;

/** Who prints a message. `gitweb` is its error page, and `page` is any other of its pages. */
export const MESSAGE_SOURCES = {
  gitweb: 'gitweb',
  page: 'on the page',
  perl: 'Perl',
  git: 'git',
  apache: 'Apache’s log',
  nginx: 'nginx’s log',
  firefox: 'Firefox',
  chrome: 'Chrome',
} as const;

const keysOf = <Key extends string>(labels: Record<Key, string>): Key[] =>
  Object.keys(labels) as Key[];

const messageSchema = z
  .strictObject({
    /** Exactly as it is printed, with … for a part that varies. */
    text: z.string().min(1),
    from: z.enum(keysOf(MESSAGE_SOURCES)).default('gitweb'),
    status: z.int().min(400).max(599).optional(),
    /** Only a mistyped URL causes it, or no request reaches it. */
    mark: z.enum(['mistyped', 'unreachable']).optional(),
    /** One line of plain text, with `code` in backticks. */
    note: z.string().min(1).optional(),
  })
  .refine(({ from, status }) => (from === 'gitweb') === (status !== undefined), {
    error: 'a message of gitweb’s error page has a status, and any other says where it is "from"',
  })
  .refine(({ mark, note }) => !mark || note, { error: 'a marked message needs a note' });

export type ErrorMessage = z.output<typeof messageSchema>;

/** As gitweb's error page has it: `404 - No such project`. */
export function printedText({ status, text }: ErrorMessage): string {
  return status ? `${status} - ${text}` : text;
}

export const errorSchema = z.strictObject({
  title: z.string().min(1),
  summary,
  group: z.enum(keysOf(ERROR_GROUPS)),
  order: z.number().default(1000),
  /** None for a fault that shows no text of its own. */
  messages: z.array(messageSchema).default([]),
  /** The entries that can cause it. Each of them links back. */
  causedBy: entryIds,
  related: entryIds,
  keywords,
});
