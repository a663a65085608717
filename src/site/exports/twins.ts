// The pages that have a Markdown twin, and the tree that each twin shows.
import type { Element, Root } from 'hast';
import { h, type Child } from 'hastscript';
import {
  DIFFERENCES_SUMMARY,
  DIFFERENCES_TITLE,
  differencesArticle,
} from '../articles/differences-article.ts';
import { entryArticle } from '../articles/entry-article.ts';
import { entryLink, kindLabel } from '../articles/entry-link.ts';
import { ERRORS_SUMMARY, ERRORS_TITLE, errorsArticle } from '../articles/errors.ts';
import { overrideOf } from '../articles/facts.ts';
import { MANUAL_SUMMARY, manualArticle } from '../articles/manual-article.ts';
import { VERSIONS_TITLE, versionsArticle, versionsSummary } from '../articles/versions-article.ts';
import { undisplaced } from '../later-pages.ts';
import type { Entry, Site } from '../model.ts';
import { PAGES } from '../../urls/routes.ts';

export interface Twin {
  /** Of the page, not of the twin. */
  path: string;
  title: string;
  summary: string;
  tree: () => Root;
}

export function twinsOf(site: Site): Twin[] {
  return [...overviewTwins(site), ...site.entries.map((entry) => entryTwin(site, entry))];
}

/** The pages that are made from many entries. */
export function overviewTwins(site: Site): Twin[] {
  const twin = (path: string, title: string, summary: string, body: (site: Site) => Root): Twin => {
    const tree = (): Root => h(null, h('h1', title), h('p', summary), body(site));
    return { path, title, summary, tree };
  };
  return undisplaced(site, [
    twin(PAGES.settings, 'All settings', 'Every setting, with its default.', settingsTable),
    twin(PAGES.manual, 'gitweb.conf(5)', MANUAL_SUMMARY, manualArticle),
    twin(PAGES.errors, ERRORS_TITLE, ERRORS_SUMMARY, errorsArticle),
    twin(PAGES.versions, VERSIONS_TITLE, versionsSummary(site), versionsArticle),
    twin(PAGES.differences, DIFFERENCES_TITLE, DIFFERENCES_SUMMARY, differencesArticle),
  ]);
}

function entryTwin(site: Site, entry: Entry): Twin {
  const { path, title, summary, setting, kind } = entry;
  const heading = setting ? [h('code', title), ` (${kindLabel(kind).toLowerCase()})`] : title;
  return { path, title, summary, tree: () => h(null, h('h1', heading), entryArticle(site, entry)) };
}

function settingsTable(site: Site): Root {
  const row = (tag: string, cells: Child[]): Element =>
    h(
      'tr',
      cells.map((cell) => h(tag, cell)),
    );
  const rows = site.settings.map((entry) => {
    const { kind, summary, default: value, since } = entry.setting;
    return row('td', [
      entryLink(entry),
      kindLabel(kind),
      summary,
      value ? h('code', value) : '–',
      since,
      overrideOf(site, entry) ?? '–',
    ]);
  });
  const head = row('th', ['Name', 'Kind', 'What it does', 'Default', 'Since', 'Per repository']);
  return h(null, h('table', h('thead', head), h('tbody', rows)));
}
