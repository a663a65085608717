// Text that gitweb prints without escaping it. Browsers get its pages as XHTML, and show an error
// in place of one that is not well-formed XML.
import { parseXml, XmlError } from '@rgrove/parse-xml';
import { compareVersions } from '../../reference/git-version.ts';
import { excerpt } from '../perl-text.ts';
import { commandIn, GAP, type Value } from '../trace/values.ts';
import { redefinitionOf, retouch, type Context } from './context.ts';
import { DECLARED_ENTITIES, FEW_ENTITIES_SINCE } from './gitweb-internals.ts';
import type { Objection } from './objections.ts';

const BARE_AMPERSAND = new RegExp(`&(?![#\\w]+;|[#\\w]*${GAP})`, 'g');
const BARE_LESS_THAN = /<(?![A-Za-z/!?])/g;
const WRAPPER = 'gitweb-page';

/** The entities that HTML most often brings along, by number. */
const NUMBERS: Record<string, number> = {
  '&copy;': 169,
  '&laquo;': 171,
  '&reg;': 174,
  '&middot;': 183,
  '&raquo;': 187,
  '&ndash;': 8211,
  '&mdash;': 8212,
  '&trade;': 8482,
};

const escaped = (text: string): string =>
  text
    .replace(BARE_AMPERSAND, '&amp;')
    .replace(BARE_LESS_THAN, '&lt;')
    .replace(/&\w+;/g, (entity) => (entity in NUMBERS ? `&#${NUMBERS[entity]};` : entity));

/** Where and why an XML parser stops. Undefined for text that it reads. */
function parseFault({ git }: Context, text: string): { at: number; cause: string } | undefined {
  const hasAll = git !== undefined && compareVersions(git, FEW_ENTITIES_SINCE) < 0;
  try {
    parseXml(`<${WRAPPER}>${text}</${WRAPPER}>`, {
      resolveUndefinedEntity: (entity) =>
        hasAll || DECLARED_ENTITIES.includes(entity) ? ' ' : null,
    });
  } catch (error) {
    // Any other error is the parser's own limit on nesting.
    if (!(error instanceof XmlError)) return undefined;
    return { at: error.pos - WRAPPER.length - 2, cause: error.message.replace(/ \(line [^]*/, '') };
  }
  return undefined;
}

/** What is wrong, as the start of a sentence. */
function faultIn(context: Context, text: string): string | undefined {
  const bare = text.search(BARE_AMPERSAND) >= 0 && !text.includes('<!') ? 'A bare `&`' : undefined;
  // The unknown part may close what the rest opens.
  if (text.includes(GAP)) return bare;
  const fault = parseFault(context, text);
  if (!fault || bare) return bare;
  const entity = /^Named entity.*(&\w+;)/.exec(fault.cause)?.[1];
  if (entity) return `From Git 2.37, the named entity \`${entity}\``;
  const element = /^Missing end tag for element (.*)/.exec(fault.cause)?.[1];
  if (element && element !== WRAPPER) return `The unclosed element ${excerpt(`<${element}>`)}`;
  if (text.search(BARE_LESS_THAN) >= 0) return 'A bare `<`';
  return `The markup near ${excerpt(text.slice(Math.max(0, fault.at - 15), fault.at + 15))}`;
}

const BREAKS = 'makes browsers show an XML error in place of the page';

/** Closes `<meta …>` and the other elements that HTML lets stand open, as the parser meets them. */
function withVoidsClosed(context: Context, source: string): string {
  let text = source;
  for (let round = 0; round < 20; round++) {
    const cause = parseFault(context, text)?.cause ?? '';
    const name = /^Missing end tag for element (meta|link|br|hr|img|base|input)$/.exec(cause)?.[1];
    const start = name ? text.lastIndexOf(`<${name}`, lastOpen(text, name)) : -1;
    const end = text.indexOf('>', start);
    if (start < 0 || end < 0 || text[end - 1] === '/') break;
    text = `${text.slice(0, end)}/${text.slice(end)}`;
  }
  return text;
}

/** The offset of the last tag of that name which does not close itself. */
function lastOpen(text: string, name: string): number {
  let start = text.lastIndexOf(`<${name}`);
  while (start > 0 && text[text.indexOf('>', start) - 1] === '/') {
    start = text.lastIndexOf(`<${name}`, start - 1);
  }
  return start;
}

export function objectToHtml(context: Context, { at }: Value, text: string): Objection | undefined {
  const fault = faultIn(context, text);
  if (!fault) return undefined;
  // In a script or a style, an entity means one thing to XML and another to HTML.
  const hasCode = text.includes('<script') || text.includes('<style');
  const advice = !fault.startsWith('A bare')
    ? 'They read it as XHTML: close each element, give each attribute a quoted value, and write entities by number.'
    : hasCode
      ? 'Move code that holds `&` or `<` to a file of its own.'
      : 'Write `&amp;` for `&`, and `&lt;` for `<`.';
  const fix = (source: string): string =>
    withVoidsClosed(context, hasCode ? source : escaped(source));
  return { message: `${fault} ${BREAKS}. ${advice}`, edit: retouch(context, at, fix) };
}

/** A URL that stands in an attribute. gitweb encodes all but its `&`. */
export function objectToHref(context: Context, value: Value, text: string): Objection | undefined {
  if (text.search(BARE_AMPERSAND) < 0) return undefined;
  const edit = retouch(context, value.at, (source) => source.replace(BARE_AMPERSAND, '&amp;'));
  return { message: `A bare \`&\` in this URL ${BREAKS}. Write \`&amp;\`.`, edit };
}

/** A URL that pages escape and feeds do not, so that no spelling of `&` suits both. */
export function objectToFeedUrl(_: Context, __: Value, text: string): Objection | undefined {
  if (text.search(BARE_AMPERSAND) < 0) return undefined;
  return { message: 'With `&` in this URL, feeds are not valid XML. Use a URL without one.' };
}

export function objectToTitle(context: Context, value: Value, text: string): Objection | undefined {
  const { at } = value;
  if (/(?!\t)\p{Cc}/u.test(text) && !commandIn(value)) {
    return { message: `A newline or another control character in \`$site_name\` ${BREAKS}.` };
  }
  if (redefinitionOf(context, 'get_page_title') || !/[&<]|\]\]>/.test(text)) return undefined;
  const withWord = (source: string): string => source.replace(/ &(?:amp;)? /g, ' and ');
  const fault = faultIn(context, text);
  if (!fault) {
    return {
      message:
        'Feeds escape `$site_name` and pages do not, so a tag or an entity such as `&amp;` shows literally in feeds.',
      edit: retouch(context, at, withWord),
      doubtful: true,
    };
  }
  return {
    message: `${fault} in \`$site_name\` ${BREAKS}. \`&amp;\` and \`&lt;\` fix the pages but show literally in feeds, so prefer a word such as "and", or have the title escaped.`,
    edit: retouch(context, at, (source) => escaped(withWord(source)).replaceAll('<', '&lt;')),
  };
}

export function objectToVersion(_: Context, __: Value, text: string): Objection | undefined {
  const mark = /[<"']|--/.exec(text)?.[0] ?? (text.search(BARE_AMPERSAND) < 0 ? undefined : '&');
  if (mark === undefined) return undefined;
  return {
    message: `gitweb does not escape \`$version\`, so with \`${mark}\` in it, pages or feeds are not valid XML.`,
  };
}
