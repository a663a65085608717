// The short answer at the top of /versions/: what an upgrade brings, the worst first.
import { compareVersions } from '../../reference/git-version.ts';
import { SETTING_KINDS } from '../../urls/ids.ts';
import { element } from '../element.ts';
import { lists, releasesBroughtBy, SECURITY_FIXES, spanOf } from './narrow.ts';
import { brings, doubtAbout, reversed, type Upgrade } from './upgrade.ts';

const MOST_SETTINGS_IN_VIEW = 12;

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

export function answer(upgrade: Upgrade, known: string[]): HTMLElement[] {
  const { from, to } = upgrade;
  const doubts = [...new Set([from, to])].flatMap((version) => doubtAbout(version, known) ?? []);
  const isBack = compareVersions(from, to) > 0;
  const warnings = doubts.map((doubt) => element('p', {}, element('strong', {}, doubt)));
  if (compareVersions(from, to) === 0) {
    if (doubts.length > 0) return warnings;
    const isNewest = compareVersions(from, known.at(-1) ?? '') === 0;
    const text = isNewest
      ? `Git ${from} is the newest release that this reference knows, and has every setting.`
      : `Both releases are Git ${from}, so nothing changes.`;
    return [element('p', {}, element('strong', {}, text))];
  }

  const counts = lists.map(({ heading, items }) => {
    const isLost = isBack && heading.id === SECURITY_FIXES;
    const found = items.filter((item) =>
      brings(isLost ? reversed(upgrade) : upgrade, spanOf(item)),
    );
    const link = element('a', { href: `#${heading.id}` }, heading.textContent);
    const tally = found.length > 0 ? `${found.length}${isLost ? ' lost' : ''}` : 'none known';
    return element('li', {}, link, `: ${tally}`);
  });
  const title = `${isBack ? 'Going back from' : 'From'} Git ${from} to ${to}`;
  return [
    ...warnings,
    element('p', {}, element('strong', {}, title)),
    element('ul', {}, ...counts),
    ...settings(isBack ? reversed(upgrade) : upgrade, doubts.length === 0),
  ];
}

function settings(upgrade: Upgrade, isCertain: boolean): HTMLElement[] {
  const { from, to } = upgrade;
  const links = releasesBroughtBy(upgrade).flatMap((release) => [
    ...release.querySelectorAll<HTMLAnchorElement>('.added a'),
  ]);
  if (links.length === 0) {
    return isCertain ? [element('p', {}, `Git ${from} has every setting of ${to}.`)] : [];
  }
  const lines = Object.values(SETTING_KINDS).flatMap(({ collection, plural }) => {
    const ofKind = links.filter(({ pathname }) => pathname.split('/').at(-3) === collection);
    const list = ofKind.flatMap((link, index) => [index > 0 ? ', ' : ': ', link.cloneNode(true)]);
    return ofKind.length > 0 ? [element('p', {}, plural, ...list)] : [];
  });
  const verdict = `Git ${from} lacks ${count(links.length, 'setting')}${isCertain ? ` of ${to}` : ''}.`;
  return links.length > MOST_SETTINGS_IN_VIEW
    ? [element('details', {}, element('summary', {}, verdict), ...lines)]
    : [element('p', {}, verdict), ...lines];
}
