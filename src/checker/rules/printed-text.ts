// The settings whose text gitweb prints as it is, and what that does to markup and accents.
import type { Node } from '../perl/tree.ts';
import type { Write } from '../trace/state.ts';
import { bytesIn, GAP, sketchOf, type Value } from '../trace/values.ts';
import { settingOf, type Context } from './context.ts';
import { actionLinks } from './feature-values.ts';
import { liveWrites } from './final.ts';
import {
  objectToFeedUrl,
  objectToHref,
  objectToHtml,
  objectToTitle,
  objectToVersion,
} from './markup.ts';
import { object, type Objection } from './objections.ts';
import { membersOf } from './tables.ts';

interface Printing {
  markup?: (context: Context, value: Value, text: string) => Objection | undefined;
  /** What becomes of letters outside ASCII without `use utf8`. */
  accents?: string;
}

const GARBLED = 'letters such as `é` come out as `Ã©`';
const NOT_FOUND = 'gitweb lists the projects but answers 404 for each';
const HTML: Printing = { markup: objectToHtml, accents: GARBLED };
const HREF: Printing = { markup: objectToHref };

const PRINTINGS: Record<string, Printing> = {
  $base_url: HREF,
  $export_ok: { accents: NOT_FOUND },
  $favicon: HREF,
  '@git_base_url_list': HTML,
  $home_link_str: HTML,
  $javascript: HREF,
  $logo: { markup: objectToFeedUrl },
  $logo_label: { accents: GARBLED },
  $my_uri: { accents: GARBLED },
  $my_url: { markup: objectToFeedUrl, accents: `${GARBLED} in feeds` },
  $projectroot: { accents: NOT_FOUND },
  $site_html_head_string: { markup: objectToHtml },
  $site_name: { markup: objectToTitle, accents: `${GARBLED} in feeds` },
  $stylesheet: HREF,
  '@stylesheets': HREF,
  $version: { markup: objectToVersion, accents: GARBLED },
};

type Printed = [write: Write, value: Value | undefined, printing: Printing | undefined];

const itemsOf = (value: Value): Value[] => (value.type === 'list' ? value.items : []);

/** What another file set is whole in itself, so a lone `.=` onto it must be whole too. */
function ownPart({ state }: Context, write: Write): Value {
  const { node, name, value, source } = write;
  const appends = node.type === 'assign' && node.operator === '.=';
  if (!appends || value.type !== 'unknown' || !value.sketch?.startsWith(GAP)) return value;
  const isLone = state.writes.every((other) => other === write || other.name !== name);
  return isLone ? { ...value, sketch: value.sketch.slice(1), at: source } : value;
}

function printed(context: Context): Printed[] {
  const plain = liveWrites(context).flatMap((write): Printed[] => {
    const { name, value, path } = write;
    if (name === '@extra_breadcrumbs' && path.length === 0) {
      return itemsOf(value).map((crumb) => [write, itemsOf(crumb)[0], HTML]);
    }
    if (!(name in PRINTINGS)) return [];
    const values =
      name.startsWith('@') && path.length === 0 ? itemsOf(value) : [ownPart(context, write)];
    return values.map((one) => [write, one, PRINTINGS[name]]);
  });
  const actions = context.features
    .filter(({ name, field }) => name === 'actions' && field === 'default')
    .flatMap(({ write, value }) =>
      actionLinks(itemsOf(value)).flatMap(([label, url]): Printed[] => [
        [write, label, HTML],
        [write, url, { accents: GARBLED }],
      ]),
    );
  const formats = membersOf(context, '%known_snapshot_formats')
    .filter(({ keys }) => keys[1] === 'display')
    .map(({ write, value }): Printed => [write, value, HTML]);
  return [...plain, ...actions, ...formats].slice(0, 500);
}

export function checkPrintedText(context: Context): void {
  // A file that changes `Accept` may have its pages sent as HTML, which forgives more.
  const asHtml = context.text.includes('HTTP_ACCEPT');
  for (const [write, value, { markup, accents } = {}] of printed(context)) {
    const text = sketchOf(value);
    if (!value || text === undefined) continue;
    const objection = markup?.(context, value, text);
    const doubtful = objection?.doubtful || asHtml;
    object(context, write, value, objection && { ...objection, kind: 'markup', doubtful });
    const literal = bytesIn(value);
    if (accents && literal) needsUtf8(context, write, literal, accents);
  }
}

function needsUtf8(context: Context, write: Write, literal: Node, result: string): void {
  const { decoded, parsed, text, findings } = context;
  // Latin-1 bytes are printed as the letters that they stand for.
  const until = literal.type === 'string' && literal.quote === '<<' ? Infinity : literal.to;
  if (decoded.legacy?.some(({ from, to }) => from < until && literal.from < to)) return;
  const statement = parsed.statements.findLast(({ from }) => from <= literal.from);
  const from = statement?.from ?? 0;
  const startsLine = from === 0 || text[from - 1] === '\n';
  findings.add(result === NOT_FOUND ? 'problem' : 'note', {
    at: literal.from,
    kind: 'encoding',
    trap: 'accents',
    message: `Without \`use utf8;\` before this line, ${result}.`,
    edit: { from, to: from, text: `use utf8;${startsLine ? '\n' : ' '}` },
    about: settingOf(context, write),
  });
}
