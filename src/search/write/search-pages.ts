// What search knows of each page of the reference: its names, its keywords and its passages.
import { h } from 'hastscript';
import { printedText, type ErrorMessage } from '../../reference/schemas/errors.ts';
import { entryArticle } from '../../site/articles/entry-article.ts';
import { MANUAL_SUMMARY } from '../../site/articles/manual-article.ts';
import type { Entry, EntryKind, Site } from '../../site/model.ts';
import { toolPages } from '../../site/tool-pages.ts';
import { itemAnchor } from '../../urls/anchors.ts';
import { MANUAL, PAGES } from '../../urls/routes.ts';
import type { ReferenceRecord } from '../rank/records.ts';
import { passagesOf, type WrittenPassage } from './passages.ts';
import { switchKeywords } from './switch-keywords.ts';

export interface SearchPage {
  record: ReferenceRecord;
  keywords: string[];
  /** By anchor. */
  sectionKeywords?: Record<string, string[]>;
  passages: WrittenPassage[];
}

/** Most questions are answered by a guide, a variable or a feature, and few by a rebuild. */
const WEIGHTS: Record<EntryKind, number> = {
  guide: 1.02,
  variable: 1,
  feature: 1,
  error: 1,
  file: 0.95,
  repository: 0.88,
  environment: 0.92,
  page: 0.7,
  manpage: 0.9,
  build: 0.65,
};
/** A tool has no text to add to its score. */
const TOOL_WEIGHT = 1;
const OFF_TOPIC_WEIGHT = 0.45;
const LONGEST_DEFAULT = 48;

export function searchPages(site: Site): SearchPage[] {
  const tools = toolPages(site).map(({ keywords, title, summary, path }): SearchPage => ({
    record: { kind: 'page', title, path, summary, aliases: [], weight: TOOL_WEIGHT, related: [] },
    keywords,
    passages: [],
  }));
  return [...site.entries.map((entry) => entryPage(site, entry)), manualPage(site), ...tools];
}

function entryPage(site: Site, entry: Entry): SearchPage {
  const { kind, title, path, summary, setting, aboutGitweb, body, keywords, error } = entry;
  const value = setting?.default ?? undefined;
  // That gives the body's items their anchors. The rest of the article is not the entry's own text.
  entryArticle(site, entry);
  const messages = (error?.messages ?? []).map((message) => messagePassage(message, summary));
  return {
    record: {
      kind,
      title,
      path,
      summary,
      default:
        value && value.length > LONGEST_DEFAULT ? `${value.slice(0, LONGEST_DEFAULT)}…` : value,
      aliases: aliasesOf(site, entry),
      weight: aboutGitweb ? WEIGHTS[kind] : OFF_TOPIC_WEIGHT,
      // The entries are the first of the records.
      related: entry.related
        .map((id) => site.entries.findIndex((other) => other.id === id))
        .filter((place) => place >= 0),
    },
    keywords: kind === 'feature' ? [...keywords, ...switchKeywords(title)] : keywords,
    sectionKeywords: entry.sectionKeywords,
    passages: [...messages, ...passagesOf(body.children)],
  };
}

function messagePassage(message: ErrorMessage, summary: string): WrittenPassage {
  return {
    anchor: itemAnchor(message.text),
    isMessage: true,
    heading: printedText(message),
    text: message.note?.replaceAll('`', '') ?? summary,
    code: '',
  };
}

function manualPage({ sections }: Site): SearchPage {
  return {
    record: {
      kind: 'manpage',
      title: `${MANUAL.name}(${MANUAL.section})`,
      path: PAGES.manual,
      summary: MANUAL_SUMMARY,
      aliases: [MANUAL.name],
      // Its settings have pages of their own.
      weight: WEIGHTS.page,
      related: [],
    },
    keywords: ['manpage', 'manual'],
    passages: sections.flatMap(({ title, slug, body }) =>
      passagesOf([h('h2', { id: slug }, title), ...body.children]),
    ),
  };
}

function aliasesOf({ differences }: Site, { id, kind, title, slug, manpage }: Entry): string[] {
  return [
    ...differences
      .filter(({ settings }) => settings[0] === id)
      .flatMap(({ misspellings }) => misspellings),
    ...(kind === 'repository' ? [title.replace(/^gitweb\./, '')] : []),
    ...(kind === 'guide' ? [slug] : []),
    ...new Set(manpage ? [manpage.name, manpage.name.replace(/^git-/, '')] : []),
  ];
}
