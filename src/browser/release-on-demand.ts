// Loads the notes on the reader's release only for a reader who has named one.
import { chosenRelease, watchRelease } from './release.ts';

export function enableReleaseNotes(): void {
  if (!document.querySelector('[data-since]')) return;
  const show = (): void =>
    void import('./release-notes.ts').then(({ showReleaseNotes }) => showReleaseNotes());
  if (chosenRelease()) show();
  watchRelease(show);
}
