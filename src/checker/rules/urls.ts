// URLs that gitweb passes on to the browser.
import { excerpt, quote } from '../perl-text.ts';
import { sketchOf, textOf, type Value } from '../trace/values.ts';
import { LONGEST_CHECKED, replace, retouch, type Context } from './context.ts';
import type { Objection } from './objections.ts';
import { STARTS_A_TAG } from './paths.ts';

/** gitweb prints these as they are, and percent-encodes every other URL. */
const NOT_ENCODED = ['$my_uri', '$my_url'];
const LINKS = ['$logo_url', '$home_link', '@extra_breadcrumbs'];
const HOST_FIRST =
  /^(?:www\.[\w-]+\.[\w.-]+|(?:[\w-]+\.)+(?:com|org|net|io|edu|gov|info|dev|de|fr|uk|eu|ru|cn|jp))(?:[:/]|$)/i;

/** The end of one URL, with the next joined straight on. */
const RUN_TOGETHER = /(:\/\/[^\s,;|]{0,200}?[a-z\d])(?=(?:https?|git|ssh):\/\/)/g;

export function objectToUrl(context: Context, name: string, value: Value): Objection | undefined {
  const text = sketchOf(value)?.slice(0, LONGEST_CHECKED);
  if (text === undefined || text.startsWith('data:')) return undefined;
  if (STARTS_A_TAG.test(text)) return { message: `\`${name}\` takes a URL, not HTML.` };
  if (/^\/(?:usr\/(?:local\/)?share|var\/www|etc)\//.test(text)) {
    const message = `\`${name}\` goes to the browser as a URL, and ${excerpt(text)} looks like a path on the server's disk.`;
    return { message, doubtful: true };
  }
  if (
    HOST_FIRST.test(text) &&
    (LINKS.includes(name) || name === '$base_url' || name === '$my_url')
  ) {
    return {
      message: `${excerpt(text)} has no scheme, so the browser takes it for a path on this server. Start it with \`https://\`.`,
      edit: retouch(context, value.at, (source) => source.replace(HOST_FIRST, 'https://$&')),
      trap: 'no-scheme',
    };
  }
  if (NOT_ENCODED.includes(name)) {
    if (!text.endsWith(' ')) return undefined;
    const message = 'The URL ends with a space, which gitweb leaves in the middle of each link.';
    return { message, edit: retouch(context, value.at, (source) => source.trimEnd()) };
  }
  if (name === '$base_url' && /^(?:https?:\/\/[^/]+)?(?:\/[^/]+)*\/[\w-]+$/.test(text)) {
    return {
      message:
        'The browser drops what follows the last slash of `$base_url`, so it looks for the stylesheet one folder higher. If this is a folder, end it with a slash.',
      edit: retouch(context, value.at, (source) => source.replace(/\/[\w-]+$/, '$&/')),
      doubtful: true,
      trap: 'last-slash',
    };
  }
  return objectToEncoded(context, value, text);
}

function objectToEncoded(context: Context, { at }: Value, text: string): Objection | undefined {
  const [path = '', query = ''] = text.split('?');
  const mark = /[#%]/.exec(text)?.[0] ?? / /.exec(path)?.[0] ?? /\+/.exec(query)?.[0];
  if (mark === undefined) return undefined;
  const message =
    mark === ' '
      ? 'gitweb turns a space in this URL into `+`, which in a path is another name.'
      : `gitweb percent-encodes this URL, so its \`${mark}\` becomes \`${encodeURIComponent(mark)}\` and it leads somewhere else.${mark === '+' ? ' Write a space, which gitweb turns into `+`.' : ''}`;
  const spaced = (source: string): string =>
    source.replace(/\?.*/, (rest) => rest.replaceAll('+', ' '));
  const edit = mark === '+' ? retouch(context, at, spaced) : undefined;
  return { message, edit, trap: 'encoded' };
}

/** An item of `@git_base_url_list`. */
export function objectToCloneUrl(
  context: Context,
  item: Value,
  text: string,
): Objection | undefined {
  const words = text
    .trim()
    .replace(RUN_TOGETHER, '$1 ')
    .split(/[\s,;|]+/);
  if (words.filter((word) => /^[a-z+]+:\/\/|^[\w.-]+@[\w.-]+:/.test(word)).length > 1) {
    const { at } = item;
    const literal = at?.type === 'string' && at.parts.length === 1 && /['"]/.test(at.quote);
    return {
      message:
        'This is one string with several URLs, so gitweb shows them on one line and adds the project to the last alone. Give each its own quotes.',
      edit: literal && textOf(item) ? replace(at, words.map(quote).join(', ')) : undefined,
    };
  }
  if (text !== text.trimEnd()) {
    return {
      message: 'The URL ends with a space, which gitweb leaves in the middle of each clone URL.',
      edit: retouch(context, item.at, (source) => source.trimEnd()),
    };
  }
  if (/[^:/]\/+$/.test(text)) {
    return {
      message: 'The URL ends with a slash, and gitweb adds its own, so each clone URL has two.',
      edit: retouch(context, item.at, (source) => source.replace(/\/+$/, '')),
      doubtful: true,
      trap: 'last-slash',
    };
  }
  if (!/^[^/\s]+:$/.test(text)) return undefined;
  const shown = excerpt(`${text}/project.git`);
  const message = `gitweb adds a slash, which gives ${shown}. Over plain SSH that is a path from the root of the disk, so add the folder after the colon.`;
  return { message, doubtful: true, trap: 'short-ssh' };
}
