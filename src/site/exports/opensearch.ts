// The description with which a browser searches the site from its address bar.
import { escapeUTF8 } from 'entities';
import { FILES, PAGES, type ToUrl } from '../../urls/routes.ts';
import { SITE_TITLE } from '../site-title.ts';
import { textElement, xmlDocument } from './xml.ts';

/** The format allows a name 16 characters, so a longer one ends at a word. */
export const SEARCH_NAME: string = /^.{1,16}(?=\s|$)|^.{0,16}/u.exec(SITE_TITLE)?.[0] ?? '';

export function openSearch(toUrl: ToUrl): string {
  const url = (path: string): string => escapeUTF8(toUrl(path));
  return xmlDocument(
    [
      '<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">',
      // Browsers expect the title of the link in each page's head.
      textElement('ShortName', SEARCH_NAME),
      textElement('Description', `Search ${SITE_TITLE} for gitweb’s settings, guides and manpages`),
      textElement('InputEncoding', 'UTF-8'),
      `<Image type="image/svg+xml" width="16" height="16">${url(FILES.icon)}</Image>`,
      `<Url type="text/html" method="get" template="${url(PAGES.search)}?q={searchTerms}"/>`,
      `<Url type="application/opensearchdescription+xml" rel="self" template="${url(FILES.openSearch)}"/>`,
      '</OpenSearchDescription>',
    ],
    toUrl,
  );
}
