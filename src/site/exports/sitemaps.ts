// The sitemaps and their index. By hand, because @astrojs/sitemap writes nothing without `site`,
// and their URLs must exist in every build.
import { sitemapPath, type ToUrl } from '../../urls/routes.ts';
import { textElement, xmlDocument } from './xml.ts';

const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9';
/** The protocol allows a file 50,000 addresses and 52,428,800 bytes. */
const MOST_ADDRESSES = 50_000;
const MOST_BYTES = 52_000_000;

export function sitemaps(paths: string[], toUrl: ToUrl): string[] {
  const files: string[][] = [];
  let [lines, bytes]: [string[], number] = [[], Infinity];
  for (const path of paths) {
    const line = `<url>${textElement('loc', toUrl(path))}</url>`;
    const size = Buffer.byteLength(line) + 1;
    if (lines.length === MOST_ADDRESSES || bytes + size > MOST_BYTES) {
      [lines, bytes] = [[], 0];
      files.push(lines);
    }
    lines.push(line);
    bytes += size;
  }
  return files.map((urls) =>
    xmlDocument([`<urlset xmlns="${NAMESPACE}">`, ...urls, '</urlset>'], toUrl),
  );
}

export function sitemapIndex(paths: string[], toUrl: ToUrl): string {
  const lines = sitemaps(paths, toUrl).map(
    (_, number) => `<sitemap>${textElement('loc', toUrl(sitemapPath(number)))}</sitemap>`,
  );
  return xmlDocument([`<sitemapindex xmlns="${NAMESPACE}">`, ...lines, '</sitemapindex>'], toUrl);
}
