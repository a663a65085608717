// gitweb.conf(5) as a manpage, for `man -l`.
import type { ElementContent } from 'hast';
import { manualArticle } from '../../articles/manual-article.ts';
import type { Site } from '../../model.ts';
import { SITE_TITLE } from '../../site-title.ts';
import { MANUAL, PAGES, type ToUrl } from '../../../urls/routes.ts';
import { RoffWriter } from './blocks.ts';
import { escapeRoff } from './text.ts';

/** The manpage holds what these links lead to, or says enough without them. */
const UNPRINTED = [PAGES.manual, `${PAGES.versions}#`, `${PAGES.differences}#`];

export function roffManpage(site: Site, toUrl: ToUrl): string {
  const addressOf = (href: string): string | undefined => {
    if (UNPRINTED.some((path) => href.startsWith(path))) return undefined;
    const url = /^\/(?!\/)/.test(href) ? toUrl(href) : href;
    return URL.canParse(url) ? url : undefined;
  };
  const lines = new RoffWriter(addressOf).blocks(manualArticle(site).children as ElementContent[]);

  // The date of the newest Git that it covers, so that every build gives the same file.
  const { through, releases } = site.history;
  const date = releases
    .flatMap((release) => release.date ?? [])
    .sort()
    .at(-1);
  const title = escapeRoff(MANUAL.name.toUpperCase());
  return [
    // Asks `man` to run tbl.
    `'\\" t`,
    '.\\" Written by gitweb-docs, under the MIT licence. This is not the manpage that Git ships.',
    `.TH "${title}" ${MANUAL.section} ${date} "Git ${through}" "${escapeRoff(SITE_TITLE.replace(/\s+/g, ' '))}"`,
    // A hyphen added to a setting's name would be read as part of it. groff resets HY and AD.
    '.nr HY 0',
    '.ds AD l',
    '.nh',
    '.ad l',
    ...withNameLine(lines),
    '',
  ].join('\n');
}

/** whatis(1) and apropos(1) expect "name \- description". */
function withNameLine(lines: string[]): string[] {
  const index = lines.indexOf('.SH "NAME"') + 1;
  return lines.with(index, lines[index]?.replace(/^\\fB(\S+)\\fR:/, '$1 \\-') ?? '');
}
