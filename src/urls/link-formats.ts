// A link to a page, written for each markup language that people document in.

export interface LinkTarget {
  text: string;
  url: string;
  /** The text is a name from a configuration file, to be set as code. */
  isCode: boolean;
}

const characterReference = (mark: string): string => `&#${mark.codePointAt(0)};`;
const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, characterReference);

/** Characters that a URL may hold, but that would end it early in one of these languages. */
export const encodeMarks = (url: string): string =>
  url.replace(/[()[\]<>`*\s]|_$/g, (mark) => {
    return `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });

function markdown({ text, url, isCode }: LinkTarget): string {
  const label = isCode ? codeSpan(text) : text.replace(/[\\`*_[\]<>&$~]/g, '\\$&');
  return `[${label}](${encodeMarks(url)})`;
}

function codeSpan(text: string): string {
  let fence = '`';
  while (text.includes(fence)) fence += '`';
  return fence + (text.includes('`') ? ` ${text} ` : text) + fence;
}

/** What AsciiDoc leaves alone: a sigil, words with single joints, and a manpage's section. */
const PLAIN_ASCIIDOC = /^[$@%](?=\w)|[\p{L}\d ]+(?:[_.,-][\p{L}\d ]+)*|\(\d[a-z]*\)$/u;

function asciidoc({ text, url, isCode }: LinkTarget): string {
  // No passthrough can hold every text, but character references can.
  const label = text.replace(
    new RegExp(`(${PLAIN_ASCIIDOC.source})|.`, 'gu'),
    (mark, plain?: string) => plain ?? characterReference(mark),
  );
  // Emphasis, dashes and the like are replaced even inside an address.
  const address = encodeMarks(url).replace(/\+/g, '%2B');
  const target = /[^\w:/.%-]|\b_|_\b|__|--|\.\.\./.test(address) ? `link:++${address}++` : address;
  return `${target}[${isCode ? `\`${label}\`` : label}]`;
}

function restructuredText({ text, url }: LinkTarget): string {
  // Sphinx would turn quotes, dashes and dots into typographic marks.
  const label = text.replace(/[\\`<"']|\.{2,}|-{2,}/g, (marks) => marks.replace(/./g, '\\$&'));
  // Two underscores make the link anonymous, so that a document may repeat its text.
  return `\`${label} <${encodeMarks(url)}>\`__`;
}

function html({ text, url, isCode }: LinkTarget): string {
  const label = isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text);
  return `<a href="${escapeHtml(url)}">${label}</a>`;
}

export const LINK_FORMATS = {
  URL: ({ url }: LinkTarget): string => url,
  Markdown: markdown,
  AsciiDoc: asciidoc,
  reStructuredText: restructuredText,
  HTML: html,
} as const;

export type LinkFormat = keyof typeof LINK_FORMATS;
