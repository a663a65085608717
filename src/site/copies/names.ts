// Names the copies of a page: by a release or a source, and by a file's name as a last resort.
import type { ImportedPage } from '../../manpages/import/import-index.ts';
import { compareText } from './order.ts';

/** How the title or the label of a release of Git's own manual would start. */
const RELEASE = /^git[ -](v?\d|manual)/i;

export const releaseLabel = (version: string): string => `git-${version}`;

/** Anyone can write a release's number in a file, or in its name. */
export function posesAsRelease({ official }: ImportedPage, name: string): boolean {
  return !official && RELEASE.test(name);
}

/** Where two would have one title, their files' names tell them apart. */
export function titlesOf(pages: ImportedPage[]): string[] {
  const plain = pages.map((page) => {
    const { source, language, fileName } = page;
    const name = posesAsRelease(page, source ?? fileName)
      ? `Saved file ${fileName}${source ? ` (says ${source})` : ''}`
      : (source ?? fileName);
    return language ? `${name} (${language})` : name;
  });
  const isShared = (titles: string[], title: string): boolean =>
    titles.indexOf(title) !== titles.lastIndexOf(title);
  const withFile = plain.map((title, index) => {
    const page = pages[index] as ImportedPage;
    const { source, official, fileName } = page;
    const isVague = source && !official && !posesAsRelease(page, source) && isShared(plain, title);
    return isVague ? `${title}, ${fileName}` : title;
  });
  return withFile.map((title, index) => {
    const earlier = withFile.slice(0, index).filter((other) => other === title).length;
    return earlier > 0 ? `${title} (${earlier + 1})` : title;
  });
}

/** For the end of its address. */
export function labelFor(page: ImportedPage): string {
  return (!page.language && slug(page.source ?? '')) || fileLabel(page);
}

/**
 * Labels once came from the file's name where that says more than the page's own, and were given
 * out in this order. Those addresses still work.
 */
export function byFileLabels(pages: ImportedPage[]): [ImportedPage, string][] {
  return pages
    .filter(({ official }) => !official)
    .sort(
      (a, b) =>
        compareText(a.language ?? '', b.language ?? '') ||
        b.terms.length - a.terms.length ||
        a.gaps.length - b.gaps.length ||
        b.textLength - a.textLength ||
        compareText(a.fileName, b.fileName),
    )
    .map((page) => [page, fileLabel(page)]);
}

function fileLabel({ name, section, fileName, source, format, language }: ImportedPage): string {
  if (language) return language.toLowerCase();
  const stem = fileName.replace(/(\.(txt|adoc|x?html?))?(\.(gz|bz2|xz|zst))?$/i, '');
  const isTelling = stem !== name && !stem.startsWith(`${name}.${section[0]}`);
  return slug(isTelling ? stem : (source ?? '')) || format;
}

function slug(text: string): string {
  return (text.toLowerCase().match(/[a-z\d]+(\.\d+)*/g) ?? []).join('-').slice(0, 48);
}
