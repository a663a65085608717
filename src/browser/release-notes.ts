// Says in each facts box, and in an entry's history, what the reader's release lacks.
import { compareVersions } from '../reference/git-version.ts';
import { element } from './element.ts';
import { chosenRelease } from './release.ts';

export function showReleaseNotes(): void {
  const release = chosenRelease();
  for (const note of document.querySelectorAll('[data-since] .yours')) note.remove();
  for (const place of document.querySelectorAll<HTMLElement>('[data-since]')) {
    if (!release || compareVersions(place.dataset.since ?? '', release) <= 0) continue;
    if (place.closest('.facts')) {
      // The link to the release leads to the page where the reader can choose another.
      const href = place.querySelector('a')?.pathname;
      const lacks = element('strong', {}, `Your Git ${release} lacks it.`);
      const change = element('a', { href }, 'Change release');
      place.append(element('span', { className: 'yours' }, lacks, ' ', change));
    } else {
      place.prepend(element('strong', { className: 'yours' }, `Newer than your Git ${release}: `));
    }
  }
}
