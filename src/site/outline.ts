// The entries in sections and groups, as the navigation, the indexes and the breadcrumbs show them.
import { sectionAnchor } from '../urls/anchors.ts';
import { SETTING_KINDS, type SettingKind } from '../urls/ids.ts';
import { kindPath, PAGES } from '../urls/routes.ts';
import { GUIDE_GROUPS, OTHER_GUIDES } from './guide-groups.ts';
import type { Entry, Site } from './model.ts';

export interface Group {
  /** A section that is one plain list has one group, with no heading. */
  heading?: { text: string; anchor: string };
  entries: Entry[];
}

export interface Section {
  title: string;
  /** Its index page. */
  path?: string;
  groups: Group[];
}

type Outline = Record<SettingKind | 'users' | 'guide' | 'more', Section>;

const outlines = new WeakMap<Site, Outline>();

/** The sections, in the navigation's order. */
export function outlineOf(site: Site): Outline {
  const outline = outlines.get(site) ?? arrange(site);
  outlines.set(site, outline);
  return outline;
}

function arrange(site: Site): Outline {
  const listed = site.entries.filter(({ aboutGitweb }) => aboutGitweb);
  const ours = listed.filter(({ isUsers }) => !isUsers);
  const settings = Object.fromEntries(
    (Object.keys(SETTING_KINDS) as SettingKind[]).map((kind) => [kind, settingsOf(site, kind)]),
  ) as Record<SettingKind, Section>;
  const guides = ours.filter(({ kind }) => kind === 'guide');
  const more = ours.filter(({ kind }) => kind === 'manpage' || kind === 'page');
  return {
    users: section('Our pages', [{ entries: listed.filter(({ isUsers }) => isUsers) }]),
    guide: section('Guides', groupGuides(guides), PAGES.guides),
    ...settings,
    more: section('More', [{ entries: more }]),
  };
}

function section(title: string, groups: Group[], path?: string): Section {
  return { title, path, groups: groups.filter(({ entries }) => entries.length > 0) };
}

export function titledGroup(text: string, entries: Entry[], anchor = sectionAnchor(text)): Group {
  return { heading: { text, anchor }, entries };
}

function groupGuides(guides: Entry[]): Group[] {
  const named = Object.values(GUIDE_GROUPS).flat();
  const others = guides.filter(({ slug }) => !named.includes(slug));
  const withSlug = (name: string): Entry[] => guides.filter(({ slug }) => slug === name);
  return [
    ...Object.entries(GUIDE_GROUPS).map(([job, slugs]) =>
      titledGroup(job, slugs.flatMap(withSlug)),
    ),
    titledGroup(OTHER_GUIDES, others),
  ];
}

/** Variables have the groups and the order of gitweb.conf(5). The other kinds go by name. */
function settingsOf({ settings, sections }: Site, kind: SettingKind): Section {
  const entries = settings.filter((entry) => entry.kind === kind);
  const groups =
    kind === 'variable'
      ? [...Map.groupBy(entries, ({ setting }) => setting.group ?? '')].map(([id, members]) =>
          titledGroup(sections.find(({ lists }) => lists === id)?.title ?? id, members, id),
        )
      : [{ entries: entries.sort(byName) }];
  return section(SETTING_KINDS[kind].plural, groups, kindPath(kind));
}

const sortKey = ({ title }: Entry): string => title.replace(/^\W/, '').toLowerCase();

function byName(a: Entry, b: Entry): number {
  return sortKey(a) < sortKey(b) ? -1 : Number(sortKey(a) > sortKey(b));
}
