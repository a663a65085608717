// Reads a plain Markdown page, which may come from a wiki or another generator, or have no front matter.
import { parse } from 'node:path';
import type { Nodes } from 'mdast';
import { markdownToMdast } from 'satteri';
import { visit } from 'unist-util-visit';
import { FRONT_MATTER, splitFrontMatter, type Fields } from '../../reference/front-matter.ts';
import { SCHEMAS, type CollectionName } from '../../reference/schemas/collections.ts';

export interface PageText {
  /** The whole file. It has as many lines after its front matter as `body` has. */
  text: string;
  fields: Fields;
  body: string;
  isSummaryInBody?: boolean;
}

const LONGEST_SUMMARY = 240;
/** A table's cell has no other way to break a line, and a comment is not for readers. */
const KEPT_HTML = /^\s*(?:<br ?\/?>|(?:<!--(?:(?!-->)[^])*-->\s*)+)$/i;
/** Front matter opens with a field or a comment, or is empty. */
const OPENS_WITH_FIELDS = /^---[ \t]*\n(?:\s*#.*\n)*\s*(?:["']?[\w-]+["']?\s*:|---)/;

/** Gives the page, or why the file is not published. */
export function readMarkdown(
  collection: CollectionName,
  file: string,
  text: string,
  warn: (line: string) => void,
): PageText | string {
  const hasFields = FRONT_MATTER.test(text) && OPENS_WITH_FIELDS.test(text);
  const isDocument = collection === 'pages' || collection === 'guides';
  if (!hasFields && !isDocument) return `a page in ${collection}/ needs front matter`;
  const given = hasFields ? splitFrontMatter(file, text) : { fields: {}, body: text };
  // At the very top, a rule of dashes would be taken for front matter.
  const body = withTagsAsText(given.body.replace(/^(\s*)---(?=[ \t]*$)/my, '$1***'));
  if (!isDocument) return { text, fields: given.fields, body };

  const { description, draft, ...own }: Fields = given.fields;
  if (draft === true) return 'it is a draft';
  const isKnown = ([name]: [string, unknown]): boolean => name in SCHEMAS[collection].shape;
  const ignored = Object.entries(own).flatMap((field) => (isKnown(field) ? [] : field[0]));
  if (ignored.length > 0) warn(`${file}: ignored in the front matter: ${ignored.join(', ')}`);
  const fields = Object.fromEntries(
    // A template leaves fields empty.
    Object.entries(own).filter((field) => isKnown(field) && field[1] !== null && field[1] !== ''),
  );
  // As Jekyll's and Hugo's themes have them.
  if (typeof fields.keywords === 'string') fields.keywords = fields.keywords.match(/[^,\s][^,]*/g) ?? [];

  const tree = markdownToMdast(body);
  const blocks = 'children' in tree ? (tree.children as Nodes[]) : [];
  const first = (type: string): string | undefined =>
    blocks.flatMap((node) => (node.type === type ? wordsOf(node) : [])).find(hasWords);
  const isSummaryInBody = !fields.summary && !description && blocks.length > 0;
  fields.title ||= first('heading') ?? parse(file).name;
  fields.summary ||= shortened(
    typeof description === 'string' && description ? description : (first('paragraph') ?? String(fields.title)),
  );
  return { text, fields, body, isSummaryInBody };
}

/** Markdown would take `<name>` for a tag, and the browser would show nothing. */
function withTagsAsText(markdown: string): string {
  const starts: number[] = [];
  visit(markdownToMdast(markdown), 'html', ({ value, position }) => {
    if (!KEPT_HTML.test(value)) starts.push(markdown.indexOf('<', position?.start.offset));
  });
  if (starts.length === 0) return markdown;
  const parts = [0, ...starts].map((start, index) => markdown.slice(start, starts[index]));
  // An empty comment ends a bare URL, which would swallow the backslash.
  const escaped = parts.reduce(
    (before, part) => before + (/(:\/\/|www\.)\S*$/.test(before.slice(-500)) ? '<!---->\\' : '\\') + part,
  );
  // What was one block of HTML is Markdown now, and may hold more tags.
  return withTagsAsText(escaped);
}

/** A README may open with a logo, written as HTML. */
const hasWords = (text: string): boolean => text.replace(/<[^<>]*>|\s/g, '') !== '';

function wordsOf(block: Nodes): string {
  let words = '';
  visit(block, (node) => {
    if (node.type === 'text' || node.type === 'inlineCode') words += node.value;
    if (node.type === 'break') words += ' ';
  });
  return words.replace(/\s+/g, ' ').trim();
}

function shortened(text: string): string {
  if (text.length <= LONGEST_SUMMARY) return text;
  const start = text.slice(0, LONGEST_SUMMARY - 1).replace(/ \S*$|\p{Cs}$/u, '');
  return `${start}…`;
}
