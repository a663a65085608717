// Settles what a page is called: from its title and NAME section, else from its file name.
import type { Draft, Manpage, Section } from '../model.ts';
import { parseFileName } from '../metadata.ts';
import { plainText } from '../tree.ts';

export type Identity = Pick<Manpage, 'name' | 'section' | 'names' | 'description'>;

export const UNKNOWN_SECTION = 'unknown';
/** DocBook cuts a title off at this length, counting its roff escapes. */
const CUT_TITLE_LENGTH = 20;
const MAX_NAME_LENGTH = 120;
const MAX_NAME_LINE = 20_000;

export function identify(draft: Draft, sections: Section[], fileName: string): Identity {
  const file = parseFileName(fileName);
  const { names, description } = readNameSection(sections);
  const name = inOwnCase(chooseName(draft.name, names, file.name), draft.name, file.name, sections)
    .replace(/[\s/\\\p{C}]+/gu, '_')
    .slice(0, MAX_NAME_LENGTH)
    .toWellFormed();
  const section = draft.section?.toLowerCase().replace(/[^a-z\d+_]/g, '') || file.section;
  return {
    name,
    section: section ?? UNKNOWN_SECTION,
    names: names.length > 0 ? names : [name],
    description,
  };
}

function readNameSection(sections: Section[]): Pick<Identity, 'names' | 'description'> {
  const named = sections.find(({ title }) => /^name$/i.test(title));
  // A translated page has another title for it, and a damaged copy none.
  const paragraphs = (named ?? sections[0])?.body ?? [];
  const last = paragraphs.findIndex((paragraph) => !plainText([paragraph]).endsWith(','));
  const line = plainText(paragraphs.slice(0, last + 1 || undefined))
    .slice(0, MAX_NAME_LINE)
    .replace(/\s+/g, ' ');
  const dash =
    / (?:-{1,3}|[−–—‐])(?: |$)|[–—]/.exec(line) ?? (named ? / -(?=\w)|(?<=\w)- /.exec(line) : null);
  const names = line
    .slice(0, dash?.index)
    .split(',')
    .map((name) => name.trim().replace(/ ?\(\d\w*\)$/, ''))
    .filter(Boolean);
  const words = names.filter((name) => !name.includes(' '));
  if (!named && (!dash || words.length < names.length)) return { names: [], description: '' };
  const description = dash ? line.slice(dash.index + dash[0].length).trim() : '';
  return { names: [...new Set(words)], description: dash || words.length > 0 ? description : line };
}

/** Titles are often in capitals, so the NAME section or the file name gives the letter case. */
function chooseName(title: string | undefined, names: string[], file: string): string {
  if (!title) return names.includes(file) ? file : (names[0] ?? file);
  const lower = title.toLowerCase();
  const isTitle = (name: string): boolean => name.toLowerCase() === lower;
  const continuesTitle = (name: string): boolean =>
    title.replaceAll('-', '\\-').replaceAll('.', '\\&.').length >= CUT_TITLE_LENGTH &&
    name.toLowerCase().startsWith(lower);
  if (isTitle(file) && names.includes(file)) return file;
  if (names.includes(title)) return title;
  return (
    names.find(isTitle) ??
    (isTitle(file) || names.includes(file) ? file : undefined) ??
    names.find(continuesTitle) ??
    (title === title.toUpperCase() ? lower : title)
  );
}

/** A summary may spell the name as a sentence or a heading would: "Kettle - boils water". */
function inOwnCase(
  name: string,
  title: string | undefined,
  file: string,
  sections: Section[],
): string {
  if (!/^\p{Lu}(?:\P{Lu}*|\P{Ll}*)$/u.test(name)) return name;
  const synopsis = sections.find((section) => /^synopsis$/i.test(section.title))?.body ?? [];
  const words: string[] =
    plainText(synopsis)
      .slice(0, MAX_NAME_LINE)
      .match(/[\w.:+-]+/g) ?? [];
  if (words.includes(name) || file === name) return name;
  const lower = name.toLowerCase();
  // A saved file is often named in lower case whatever its page is called, so that alone tells nothing.
  return words[0] === lower || title === lower ? lower : name;
}

export interface Inference {
  section: string;
  /** Says how it was found, for the page's list of gaps. */
  gap: string;
}

interface Clues {
  name: string;
  description: string;
  /** What follows the summary: the synopsis, where there is one. */
  opening: string;
}

const OPENING_LENGTH = 400;

const RULES: [section: string, reason: string, holds: (clues: Clues) => boolean][] = [
  [
    '5',
    'it describes a file',
    ({ name, description }) =>
      /\.(?:conf|cfg|cnf|ini)$/.test(name) ||
      /\b(?:configuration files?|file format)$|^(?:the )?(?:configuration file|format of)\b/i.test(
        description,
      ),
  ],
  [
    '3',
    'its synopsis declares a function',
    ({ name, opening }) => opening.includes('#include') && opening.includes(`${name}(`),
  ],
  [
    '1',
    'its synopsis is a command line',
    // `git-add` is run as `git add`.
    ({ name, opening }) =>
      [name, name.replace('-', ' ')].some((command) => opening.startsWith(command)) &&
      /\s[-[<(]/.test(opening),
  ],
];

/** References in the text are no help: a page cites its namesakes more often than itself. */
export function inferSection(
  { name, description }: Pick<Manpage, 'name' | 'description'>,
  sections: Section[],
  fileName: string,
): Inference | undefined {
  const lost = 'This copy does not state its manual section.';
  // Saving a page often turns gitweb.conf.5 into gitweb-conf-5.
  const slug = (text: string): string => text.toLowerCase().replace(/[^a-z\d]+/g, '-');
  const [, afterName = ''] = slug(fileName.slice(fileName.lastIndexOf('/') + 1)).split(
    `${slug(name)}-`,
  );
  const named = /^[1-9][a-z]{0,4}(?=-|$)/.exec(afterName)?.[0];
  if (named) return { section: named, gap: `${lost} It is taken from the file's name.` };

  const opening = plainText(sections.flatMap(({ body }) => body).slice(1, 5))
    .slice(0, OPENING_LENGTH)
    .trim();
  const [section, reason] =
    RULES.find(([, , holds]) => holds({ name, description, opening })) ?? [];
  return section
    ? { section, gap: `${lost} Section ${section} is assumed because ${reason}.` }
    : undefined;
}
