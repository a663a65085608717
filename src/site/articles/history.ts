// What each Git release did to a setting.
import type { Element } from 'hast';
import { h, type Child } from 'hastscript';
import { compareVersions } from '../../reference/git-version.ts';
import type { Change } from '../../reference/schemas/history.ts';
import { linkedText } from '../link-content.ts';
import type { SettingEntry, Site } from '../model.ts';
import { commitUrl } from '../../urls/elsewhere.ts';
import { releaseLink } from './entry-link.ts';

export function changeText(
  { registry }: Site,
  change: Pick<Change, 'summary' | 'commit' | 'until'>,
  ownPath?: string,
): Child {
  const fixed = change.until ? ` Fixed in Git ${change.until}.` : '';
  const commit = h('a.note', { href: commitUrl(change.commit) }, change.commit.slice(0, 7));
  return [linkedText(registry, change.summary, ownPath), fixed, ' ', commit];
}

export function historyList(site: Site, { id, setting, path }: SettingEntry): Element {
  const changes = site.history.changes.filter(({ settings }) => settings.includes(id));
  const defaults = site.history.settings.find((known) => known.id === id)?.defaults ?? [];
  const isExplained = (version: string): boolean =>
    changes.some((change) => change.kind === 'default' && change.version === version);
  const first = defaults.length > 1 ? defaults[0]?.value : undefined;

  const events: [string, Child][] = [
    [setting.since, first && first.length < 80 ? ['Added, as ', h('code', first), '.'] : 'Added.'],
    ...defaults
      .slice(1)
      .filter(({ from }) => !isExplained(from))
      .map(({ from, value }): [string, Child] => [
        from,
        ['The default becomes ', h('code', value), '.'],
      ]),
    ...changes.map((change): [string, Child] => [change.version, changeText(site, change, path)]),
  ];
  return h(
    'dl.timeline',
    events
      .sort(([a], [b]) => compareVersions(a, b))
      .reverse()
      .flatMap(([version, text]) => [
        h('dt', releaseLink(version)),
        h('dd', { dataSince: version }, text),
      ]),
  );
}
