// The normalized form of a manpage, whatever it was read from.
import type { ElementContent, Root } from 'hast';

declare module 'hast' {
  interface ElementData {
    /** Of a list item whose bullet gives it an anchor: a large one, or one after an empty item. */
    bullet?: string;
  }
}

export type ManpageFormat = 'roff' | 'asciidoc' | 'html' | 'text';

/** Gives the text of a file that an AsciiDoc page includes, by its path from the page's folder. */
export type ReadInclude = (path: string) => Promise<string | undefined> | string | undefined;

/**
 * What a reader hands to the normalizer: plain HTML with `h2` for sections, `h3` for subsections,
 * `dl` for terms, and `p`, `pre`, lists and tables for the rest. No ids are needed.
 */
export interface Draft {
  /** From the title line or a running header, where the copy has one. */
  name?: string;
  section?: string;
  /** The software or manual that the page says it belongs to, such as "Git 2.39.5". */
  source?: string;
  body: Root;
  /** Each heading ended in a link to the top of the page. */
  hadTopLinks?: boolean;
  /** Its lists may run on past their items, and hold further terms as paragraphs. */
  hasLooseLists?: boolean;
  /** Copyright and licence notices that stand outside the body, such as in roff comments. */
  notices: string[];
  /** What this copy has lost and why, one sentence each. */
  gaps: string[];
}

export interface Section {
  /** Empty for text that comes before any heading. */
  title: string;
  /** 1 for a section, 2 for a subsection. */
  level: number;
  anchor: string;
  /** Sanitized. Each term's anchor is the id of its `dt`, or of an element inside that. */
  body: ElementContent[];
}

export interface Term {
  /** As the page prints it: `$projectroot`, `--verbose`, `EINTR`. */
  name: string;
  anchor: string;
  /** The definition as plain text. */
  text: string;
}

export interface Manpage {
  name: string;
  section: string;
  format: ManpageFormat;
  /** The one line of the NAME section, without the names. */
  description: string;
  /** Every name that the NAME section lists. */
  names: string[];
  source: string | undefined;
  sections: Section[];
  terms: Term[];
  notices: string[];
  gaps: string[];
}

/** An invisible character that every reader passes on. It starts a section with no title. */
export const LOST_HEADING = '\u2063';

/** A space that may align a column, which mandoc must not merge with its neighbours. */
export const COLUMN_SPACE = '\u2007';
/** An invisible character that shows where a line of the source begins. */
export const LEADING_SPACE = '\u200b';
/** A tab in an example for which the page has set its own stops. */
export const COLUMN_TAB = '\u200b\t';
