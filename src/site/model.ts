// The whole site as data. Pages, exports and the search index all read this.
import type { CollectionEntry } from 'astro:content';
import type { Root } from 'hast';
import type { InputError } from '../input/input-error.ts';
import type { OfficialPlace } from '../reference/official-terms.ts';
import type { Setting } from '../reference/setting.ts';
import type { SettingKind } from '../urls/ids.ts';
import type { CollectionName, FrontMatter } from '../reference/schemas/collections.ts';
import type { History } from '../reference/schemas/history.ts';
import type { Pictures } from '../reference/schemas/pictures.ts';
import type { Library } from './library.ts';
import type { Registry } from './registry.ts';

export type EntryKind = SettingKind | 'guide' | 'error' | 'manpage' | 'page';

/** The text of one file of content: highlighted, cross-linked, with addresses from the site's root. */
export interface Written {
  /** As messages name it: `content/variables/logo.mdx`. */
  file: string;
  /** A user's own page, and no part of the reference. */
  isUsers: boolean;
  /** The file that its author wrote. */
  filePath: Buffer;
  /** The summary was taken from the text, so the page does not show it again. */
  isSummaryInBody?: boolean;
  slug: string;
  /** The page that shows it. */
  path: string;
  body: Root;
  source: CollectionEntry<CollectionName>;
  /** Why it could not be rendered. Only `astro dev` goes on then, with this as its body. */
  fault?: InputError;
}

/** Anything under content/ that has a page of its own. */
export interface Entry extends Written {
  id: string;
  kind: EntryKind;
  /** `$projectroot`, `blame`, `Clean URLs`, `gitweb(1)`. */
  title: string;
  summary: string;
  related: string[];
  keywords: string[];
  sectionKeywords?: Record<string, string[]>;
  order: number;
  aboutGitweb: boolean;
  setting?: Setting;
  manpage?: { name: string; section: string };
  error?: Pick<FrontMatter<'errors'>, 'group' | 'messages' | 'causedBy'>;
}

export interface SettingEntry extends Entry {
  kind: SettingKind;
  setting: Setting;
}

export interface ManualSection extends Written, FrontMatter<'sections'> {}
export interface Difference extends Written, FrontMatter<'differences'> {}

export interface Content {
  entries: Entry[];
  /** By kind, then in the manpage's order. */
  settings: SettingEntry[];
  sections: ManualSection[];
  differences: Difference[];
}

export interface Site extends Content {
  registry: Registry;
  /** For each entry's id, the entries whose text links to it. */
  referrers: Map<string, Set<Entry>>;
  library: Library;
  /** Where Git's own manual has each setting, by its id. */
  officialTerms: Map<string, OfficialPlace>;
  history: History;
  /** The stamps of today's tests, where the build knows them. */
  testStamps: Set<string> | undefined;
  pictures: Pictures;
}
