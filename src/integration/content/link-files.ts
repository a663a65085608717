// Turns a page's links to the files beside it, such as `../setup.md` or `img/a.png`, into the site's URLs.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Definition, Image, Link } from 'mdast';
import { toMarkdown } from 'mdast-util-to-markdown';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { visit } from 'unist-util-visit';
import { InputError } from '../../input/input-error.ts';
import { PAGE_ENDING, type Page } from './choose-pages.ts';
import type { PageText } from './read-markdown.ts';

/** The URL of a file, by its path from the top of the content folder. */
export type FindFile = (inside: string) => string | undefined;

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;
const FROM_TOP = /^\/(?!\/).*[^/]$/;
/** Spares the pages that have none a second parse. */
const MAY_HAVE_RELATIVE_LINK = /\]\((?![/#]|https?:)|\]:/;

/** Gives the body. Throws an `InputError` for a link to a file that is not there. */
export function linkFiles(page: Page, { text, body }: PageText, find: FindFile): string {
  if (!page.isMarkdown && !MAY_HAVE_RELATIVE_LINK.test(body)) return body;
  const edits: { start: number; end: number; markdown: string }[] = [];

  function urlFor({ type, url, position }: Link | Image | Definition): string {
    const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
    if (page.isMarkdown && FROM_TOP.test(path)) {
      // A forge counts `/img/a.png` from the top of the folder, and a wiki leaves out a page's slash.
      const found = /\.[^/]*$/.test(path) ? find(unescape(path).slice(1).normalize()) : `${path}/`;
      if (found) return found + rest;
    }
    // Astro fails on an image whose URL it cannot decode.
    if (NOT_RELATIVE.test(url)) return type === 'image' ? url.replace(/%(?![\da-f]{2})/gi, '%25') : url;
    const inside = posix.join(posix.dirname(page.inside), unescape(path)).normalize();
    // A wiki leaves out the ending.
    const guesses = page.isMarkdown ? ['', '.md', '.markdown', '.mdx'] : [''];
    for (const ending of guesses) {
      const found = find(inside.replace(/\/$/, '') + ending);
      if (found) return found + rest;
    }
    // Any other link counts from the page's URL, and MDX may import an image from anywhere.
    if (!page.isMarkdown || (type !== 'image' && !PAGE_ENDING.test(path))) return url;
    const linesAfter = body.slice(position?.start.offset).split('\n').length;
    const reason = `link to ${url}: no such file is published from this folder`;
    throw new InputError(page.file, reason, text.split('\n').length - linesAfter + 1);
  }

  visit((page.isMarkdown ? markdownToMdast : mdxToMdast)(body), (node) => {
    if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return;
    const url = urlFor(node);
    if (url === node.url) return;
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    // A link's text stays as it was typed.
    const textEnd = node.type === 'link' && (node.children.at(-1)?.position?.end.offset ?? start + 1);
    const changed = node.type === 'link' ? { ...node, url, children: [] } : { ...node, url };
    const markdown = toMarkdown(changed).trim().replaceAll('|', '\\|');
    edits.push(textEnd ? { start: textEnd, end, markdown: markdown.slice(1) } : { start, end, markdown });
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((all, { start, end, markdown }) => all.slice(0, start) + markdown + all.slice(end), body);
}
