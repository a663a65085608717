// The controls that copy code, a heading's URL, or a link in some markup language.
import { copyText } from './clipboard.ts';

export function enableCopying(): void {
  for (const pre of document.querySelectorAll('.code pre')) {
    const button = document.createElement('button');
    button.textContent = 'Copy';
    button.setAttribute('aria-label', 'Copy code');
    button.onclick = () => copyText(pre.textContent ?? '', 'Code');
    pre.after(button);
  }

  document.addEventListener('click', ({ target }) => {
    const anchor = (target as Element).closest<HTMLAnchorElement>('a.anchor');
    if (anchor) void copyText(anchor.href, 'Link');
  });

  const control = document.querySelector<HTMLDetailsElement>('.copy-as');
  if (!control) return;
  const fill = (): void =>
    void import('./copy-as.ts').then(({ offerFormats }) => offerFormats(control));
  // It may have been opened before this script came.
  if (control.open) fill();
  else control.addEventListener('toggle', fill, { once: true });
}
