// Shows a setting's summary and default beside a link to it.
import type { SettingRecord } from '../site/exports/settings-json.ts';
import { FILES } from '../urls/routes.ts';
import { href } from '../urls/site-url.ts';
import { element } from './element.ts';

const MARGIN = 8;
/** Time for the pointer to cross from the link to the preview. */
const GRACE_MS = 200;
const LONGEST_DEFAULT = 120;

const settings: Promise<SettingRecord[]> = fetch(href(FILES.settings))
  .then((response) => response.json() as Promise<SettingRecord[]>)
  .catch(() => []);
const preview = element('div', { id: 'site-preview', hidden: true });
preview.setAttribute('role', 'tooltip');
let shownFor: HTMLAnchorElement | undefined;

const isActive = (node: Element): boolean => node.matches(':hover, :focus');

export async function showPreview(link: HTMLAnchorElement): Promise<void> {
  const setting = (await settings).find(({ url }) => url === link.pathname);
  if (!setting || !isActive(link)) return;
  hide();
  shownFor = link;
  const value = setting.default ?? 'none';
  const shortValue = value.length > LONGEST_DEFAULT ? `${value.slice(0, LONGEST_DEFAULT)}…` : value;
  preview.replaceChildren(
    setting.summary,
    element('p', { className: 'note' }, 'Default: ', element('code', {}, shortValue)),
  );
  link.setAttribute('aria-describedby', preview.id);
  preview.hidden = false;
  place(link.getBoundingClientRect());
}

function place({ left, top, bottom }: DOMRect): void {
  const { offsetWidth, offsetHeight } = preview;
  const x = Math.min(left, document.documentElement.clientWidth - offsetWidth - MARGIN);
  const y = bottom + offsetHeight + MARGIN > innerHeight ? top - offsetHeight - 4 : bottom + 4;
  preview.style.left = `${Math.max(MARGIN, x) + scrollX}px`;
  preview.style.top = `${y + scrollY}px`;
}

function hide(): void {
  shownFor?.removeAttribute('aria-describedby');
  shownFor = undefined;
  preview.hidden = true;
}

function hideIfLeft(): void {
  setTimeout(() => shownFor && !isActive(shownFor) && !isActive(preview) && hide(), GRACE_MS);
}

document.querySelector('main')?.append(preview);
document.addEventListener('pointerout', hideIfLeft);
document.addEventListener('focusout', hideIfLeft);
document.addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
