// What a script adds to the navigation: the current page is in view, and the menu closes.

export function enableNavigation(): void {
  const menu = document.querySelector('.menu') as HTMLDetailsElement;
  const sections = document.querySelector('#site-navigation > div') as HTMLElement;
  const showCurrent = (): void => keepInView(sections, sections.querySelector('[aria-current]'));
  showCurrent();
  menu.ontoggle = showCurrent;
  // An open menu would cover the search results, or the page that Back restores.
  document.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a, .search')) menu.open = false;
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !menu.open) return;
    menu.open = false;
    menu.querySelector('summary')?.focus();
  });
}

/** Scrolls only the list. scrollIntoView() would also move the page, and where Tab starts. */
export function keepInView(list: Element, link: HTMLElement | null | undefined): void {
  if (!link) return;
  const top = link.offsetTop - list.scrollTop;
  if (top < 0 || top + link.offsetHeight > list.clientHeight) {
    list.scrollTop = link.offsetTop - list.clientHeight / 2;
  }
}
