// Marks, in "On this page", the heading whose text is being read.
import { keepInView } from './navigation.ts';

export function markCurrentHeading(): void {
  const contents = document.querySelector('.contents');
  if (!contents) return;
  const links = [...contents.querySelectorAll('a')];
  let current: HTMLAnchorElement | undefined;

  /** A heading that is hidden counts as below everything. */
  const topOf = ({ hash }: HTMLAnchorElement): number =>
    document.getElementById(decodeURIComponent(hash.slice(1)))?.getClientRects()[0]?.top ??
    Infinity;

  const mark = (): void => {
    // The last headings of a page never reach the top fifth of the window.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.body.offsetHeight - 1;
    const line = isAtEnd ? innerHeight : innerHeight / 5;
    const link =
      links.find((link) => link.hash === location.hash && topOf(link) > 0 && topOf(link) < line) ??
      links.findLast((link) => topOf(link) < line);
    if (link === current) return;
    current?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'location');
    current = link;
    keepInView(contents, link);
  };
  for (const type of ['scroll', 'hashchange', 'pageshow']) addEventListener(type, mark);
}
