// The script of every page. Search and previews load only when someone uses them.
import { enableCopying } from './copy.ts';
import { markCurrentHeading } from './current-heading.ts';
import { enableNavigation } from './navigation.ts';
import { enableReleaseNotes } from './release-on-demand.ts';
import { enableSearchOnDemand } from './search-on-demand.ts';
import { enableThemeSwitch } from './theme.ts';

enableCopying();
enableReleaseNotes();
enableSearchOnDemand();
enableThemeSwitch();
enableNavigation();
markCurrentHeading();

for (const type of ['pointerover', 'focusin']) {
  document.addEventListener(type, (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a.ref');
    if (!link || (event as PointerEvent).pointerType === 'touch') return;
    void import('./preview.ts').then(({ showPreview }) => showPreview(link));
  });
}
