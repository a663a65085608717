// Narrows the lists of /versions/ to one upgrade.
import { compareVersions, isInRelease, type ReleaseSpan } from '../../reference/git-version.ts';
import { element } from '../element.ts';
import { brings, reversed, type Upgrade } from './upgrade.ts';

export const SECURITY_FIXES = 'security-fixes';

const history = document.getElementById('site-history') as HTMLElement;
const releases = [...history.querySelectorAll<HTMLElement>('section[data-version]')];

/** The lists at the top, by their headings. */
export const lists = [...history.querySelectorAll('section:not([data-version])')].map(
  (section) => ({
    heading: section.querySelector('h2') as HTMLElement,
    list: section.querySelector('ul') as HTMLElement,
    items: [...section.querySelectorAll('li')],
  }),
);

export function spanOf({ dataset }: HTMLElement): ReleaseSpan {
  const { version = '', until, backports } = dataset;
  return { version, until, backports: backports?.split(' ') };
}

export function releasesBroughtBy(upgrade: Upgrade): HTMLElement[] {
  return releases.filter((release) => brings(upgrade, spanOf(release)));
}

/** Without an upgrade, shows everything. */
export function narrowLists(upgrade: Upgrade | undefined): void {
  for (const note of history.querySelectorAll('.yours')) note.remove();
  for (const { heading, list, items } of lists) {
    for (const item of items) {
      const span = spanOf(item);
      const isMissing = upgrade && heading.id === SECURITY_FIXES && !isInRelease(span, upgrade.to);
      item.hidden = upgrade ? !isMissing && !brings(upgrade, span) : false;
      if (isMissing)
        item.append(element('strong', { className: 'yours' }, ` Git ${upgrade.to} lacks this.`));
    }
    list.hidden = items.every((item) => item.hidden);
    if (upgrade && list.hidden) {
      const text =
        compareVersions(upgrade.from, upgrade.to) === 0
          ? 'Name two different releases to see what lies between them.'
          : `None is known from Git ${upgrade.from} to ${upgrade.to}.`;
      list.after(element('p', { className: 'yours' }, text));
    }
  }
}

/** Marks the releases that are newer than the reader's, and with `hideOthers` shows only those between. */
export function narrowReleases(upgrade: Upgrade | undefined, hideOthers: boolean): void {
  const between = upgrade
    ? [...releasesBroughtBy(upgrade), ...releasesBroughtBy(reversed(upgrade))]
    : releases;
  for (const release of releases) {
    const isNewer = upgrade && compareVersions(spanOf(release).version, upgrade.from) > 0;
    release.classList.toggle('lacking', Boolean(isNewer));
    // A link to a release leads there, whatever the upgrade.
    const hash = `#${release.querySelector('h2')?.id}`;
    release.hidden = hideOthers && hash !== location.hash && !between.includes(release);
    const inContents = document.querySelector(`.contents [href="${hash}"]`)?.parentElement;
    if (inContents) inContents.hidden = release.hidden;
  }
}
