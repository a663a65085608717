// What the checker says about a file, and the words that the command and the page share.
import type { Setting } from '../reference/setting.ts';
import type { Trap } from './items.ts';
import type { Edit } from './perl/tree.ts';

const KNOWN_FIELDS = [
  'id',
  'kind',
  'name',
  'slug',
  'summary',
  'type',
  'choices',
  'default',
  'since',
  'overridable',
  'buildVariable',
] as const;

/** The facts about a setting that the checker and its pages use. */
export type Known = Pick<Setting, (typeof KNOWN_FIELDS)[number]>;

export type Kind =
  | 'array-in-string'
  | 'bad-value'
  | 'encoding'
  | 'fastcgi'
  | 'feature-not-list'
  | 'file-test'
  | 'include'
  | 'lexical-my'
  | 'markup'
  | 'needs-setting'
  | 'no-effect'
  | 'no-guard'
  | 'not-overridable'
  | 'obsolete'
  | 'overwritten'
  | 'still-open'
  | 'syntax'
  | 'template-placeholder'
  | 'too-new'
  | 'undefined-variable'
  | 'unknown-feature'
  | 'unknown-setting'
  | 'unused-variable'
  | 'wrong-sigil';

export interface Finding {
  line: number;
  kind: Kind;
  /** Plain text, with code between backticks. */
  message: string;
  /** The whole line, corrected. */
  suggest: string | null;
  /** The same correction, as a change to the text. */
  edit?: Edit;
  /** The offset in the text. */
  at: number;
  /** The id of the setting that it concerns. */
  about?: string;
  /** Which of that setting's traps it is, where the kind does not say. */
  trap?: Trap;
  /** The page that says more, as a path from the site's root. */
  url?: string;
}

export type Literal = string | number | null | Literal[];

/** One setting that the file sets. */
export interface Outcome {
  setting: Known;
  lines: number[];
  /** The final value as Perl. A part that is not known is `…`. */
  shown: string | undefined;
  /** The final value, if it is a string, a number or a list of them. */
  value: Literal | undefined;
  /** Why the value is not known, or what else the file does to the setting. */
  remark: string | undefined;
}

export interface Report {
  /** The text that edits refer to: no byte-order mark, and LF for CRLF. */
  text: string;
  /** False when Perl cannot compile the file, so that none of it takes effect. */
  loads: boolean;
  outcomes: Outcome[];
  problems: Finding[];
  notes: Finding[];
  /** Sentences on what the report leaves out. Empty when it is whole. */
  omitted: string[];
}

/** The form that `gitweb-docs check --json` prints. */
export function toJson({ outcomes, problems, notes, omitted }: Report): object {
  const plain = ({ line, kind, message, suggest, url }: Finding): object => ({
    line,
    kind,
    message,
    suggest,
    url,
  });
  const known = outcomes.filter(({ value }) => value !== undefined);
  return {
    sets: outcomes.map(({ setting }) => setting.id),
    values: Object.fromEntries(known.map(({ setting, value }) => [setting.id, value])),
    problems: problems.map(plain),
    notes: notes.map(plain),
    omitted,
  };
}

export function applyEdit(text: string, { from, to, text: replacement }: Edit): string {
  return text.slice(0, from) + replacement + text.slice(to);
}

/** Leaves out what the checker does not read, for the copy that a page carries. */
export function toKnown(setting: Known): Known {
  return Object.fromEntries(KNOWN_FIELDS.map((field) => [field, setting[field]])) as Known;
}

/** A setting as a configuration file writes it. */
export function writtenName({ kind, name }: Pick<Known, 'kind' | 'name'>): string {
  return kind === 'feature' ? `$feature{'${name}'}` : name;
}

export const count = (number: number, noun: string): string =>
  `${number === 0 ? 'no' : number} ${noun}${number === 1 ? '' : 's'}`;

export function verdict({ problems, notes, outcomes }: Report): string {
  const parts = [count(problems.length, 'problem'), count(outcomes.length, 'setting')];
  if (notes.length > 0) parts.splice(1, 0, count(notes.length, 'note'));
  return `${parts.join(', ').replace(/^no/, 'No')}.`;
}

const DOES_NOT_LOAD =
  'Perl cannot load this file, so gitweb shows an error page and uses none of its settings.';

/** The sentences that follow the verdict. */
export const caveats = ({ loads, omitted }: Report): string[] => [
  ...omitted,
  ...(loads ? [] : [DOES_NOT_LOAD]),
];

/** Takes `2.39`, `v2.39.5` or what `git --version` prints. Undefined for anything else. */
export function parseRelease(text: string): string | undefined {
  return /^(?:git version |v|\d:)?(\d+(?:\.\d+){1,3})(?:[-+~ .][\w .+~()-]*)?$/i.exec(
    text.trim(),
  )?.[1];
}
