// The items of a feature's default list.
import { excerpt, quote } from '../perl-text.ts';
import type { Known } from '../report.ts';
import type { Write } from '../trace/state.ts';
import { isWhole, sketchOf, textOf, truthOf, type List, type Value } from '../trace/values.ts';
import {
  listed,
  LONGEST_CHECKED,
  replace,
  respell,
  retouch,
  sourceOf,
  type Context,
} from './context.ts';
import { BAR_LABELS } from './gitweb-internals.ts';
import { nearest } from './nearest.ts';
import { object, type Objection } from './objections.ts';
import { objectToChoice, objectToNumber, objectToSwitch, TRUE_WORD } from './scalars.ts';
import { objectToWord } from './variables.ts';

const ZONE = /^(?:local|utc|[-+]\d{4})$/;

/** For features that are no switch: the list for "on", where one is the default, and for "off". */
const SWITCHED: Record<string, [on: string | undefined, off: string]> = {
  actions: [undefined, '[]'],
  avatar: [undefined, "['']"],
  'extra-branch-refs': [undefined, '[]'],
  'javascript-timezone': ["['local', 'gitweb_tz', 'datetime']", '[]'],
  patches: ['[16]', '[0]'],
  snapshot: ["['tgz']", '[]'],
};

/** The list that a value without brackets was meant for. */
export function inBrackets(feature: string, source: string): string {
  const word = source.replace(/^(['"])(.*)\1$/, '$2');
  const [on, off] = SWITCHED[feature] ?? [];
  const isOff = word === '' || word === '0' || objectToSwitch(word, undefined);
  return (TRUE_WORD.test(word) ? on : isOff ? off : undefined) ?? `[${source}]`;
}

export function checkFeatureValues(
  context: Context,
  setting: Known,
  write: Write,
  list: List,
): void {
  const whole = objectToList(context, setting.name, list);
  object(context, write, list, whole);
  if (setting.name === 'actions' && !whole) checkActions(context, write, list.items);
  const first = write.path[2]?.key === '0' ? write.value : list.items[0];
  for (const item of list.items.slice(0, 100)) {
    const text = textOf(item)?.slice(0, LONGEST_CHECKED);
    if (text === undefined || text === '' || text === '0') continue;
    const zone = setting.name === 'javascript-timezone' && item === first && !whole;
    const objection = zone ? objectToZone(item, text) : objectToItem(setting, item, text);
    object(context, write, item, objectToWord(item, text) ?? objection);
  }
}

function objectToList(context: Context, name: string, { items, at }: List): Objection | undefined {
  const nested = items.find(({ type }) => type === 'list');
  if (nested) {
    const edit =
      nested.at?.type === 'array'
        ? replace(nested.at, sourceOf(context, nested.at).slice(1, -1))
        : undefined;
    return { message: `\`${name}\` takes one flat list, with no square brackets inside it.`, edit };
  }
  if (name === 'avatar' && (items[0]?.type ?? 'undef') === 'undef') {
    return {
      message:
        "With no text in the list, each page logs `Use of uninitialized value $git_avatar`. Turn the pictures off with `['']`.",
      edit: at?.type === 'array' ? replace(at, "['']") : undefined,
      doubtful: true,
      trap: 'empty',
    };
  }
  const [first] = items;
  if (!first || !truthOf(first) || !isWhole(items)) return undefined;
  if (name === 'actions' && items.length % 3 !== 0) {
    return {
      message:
        '`actions` takes three items for each link: its label, its URL, and the link that it follows. Without the third, it is not shown.',
    };
  }
  if (name === 'javascript-timezone' && items.length < 3) {
    const edit =
      first.at && items.length === 1 && ZONE.test(textOf(first) ?? '')
        ? replace(first.at, `${sourceOf(context, first.at)}, 'gitweb_tz', 'datetime'`)
        : undefined;
    return {
      message:
        '`javascript-timezone` takes three items: the zone, a cookie name and a CSS class. With fewer it is off.',
      edit,
      trap: 'short',
    };
  }
  return undefined;
}

/** The label, URL and position of each link that a write to `actions` holds in full. */
export function actionLinks(items: Value[]): Value[][] {
  const known = items[0]?.type === 'rest' ? items.slice(1) : items;
  if (!isWhole(known) || known.length % 3 !== 0) return [];
  return Array.from({ length: known.length / 3 }, (_, link) => known.slice(3 * link, 3 * link + 3));
}

function checkActions(context: Context, write: Write, items: Value[]): void {
  const others = context.features
    .filter((one) => one.name === 'actions' && one.write !== write)
    .slice(0, 100)
    .flatMap(({ value }) => (value.type === 'list' ? actionLinks(value.items) : []));
  const labels = [...BAR_LABELS, ...others.map(([label]) => textOf(label))];
  for (const [label, url, position] of actionLinks(items).slice(0, 100)) {
    const after = textOf(position);
    if (after !== undefined && !labels.includes(after) && !labels.includes(undefined)) {
      const meant = nearest(after, BAR_LABELS);
      object(context, write, position, {
        message: `No link is labelled ${excerpt(after)}, so the one that is to follow it is not shown. Use ${listed(BAR_LABELS)}.`,
        edit: meant === undefined ? undefined : respell(position?.at, meant),
        // Another file may have added that link.
        doubtful: !isWhole(items) && !meant,
      });
    }
    labels.push(textOf(label));
    const code = /%[bf][\da-fA-F]/.exec(sketchOf(url)?.replaceAll('%%', '') ?? '')?.[0];
    if (!code) continue;
    const raise = (source: string): string =>
      source.replace(/%%|%[bf][\da-fA-F]/g, (found) => found.toUpperCase());
    object(context, write, url, {
      message: `gitweb takes the \`${code.slice(0, 2)}\` of \`${code}\` for a placeholder. For an encoded character, write \`${code.toUpperCase()}\`.`,
      edit: retouch(context, url?.at, raise),
      doubtful: true,
      trap: 'encoded',
    });
  }
}

function objectToZone({ at }: Value, text: string): Objection | undefined {
  if (ZONE.test(text)) return undefined;
  const meant = text
    .toLowerCase()
    .replace(/^(?:gmt|z)$/, 'utc')
    .replace(':', '');
  return {
    message: `The zone is \`local\`, \`utc\` or an offset such as \`+0200\`. gitweb's script fails on ${excerpt(text)}.`,
    edit: ZONE.test(meant) ? respell(at, meant) : undefined,
    trap: 'bad-name',
  };
}

function objectToRefs({ at }: Value, text: string): Objection | undefined {
  if (/\/\.|\.\.|[\0- \x7f~^:?*[]|\/$/.test(text)) {
    const names = text.split(/[\s,]+/).map((name) => name.replace(/^refs\/|\/\*?$/g, ''));
    const plain = at?.type === 'string' && at.parts.length === 1 && /['"]/.test(at.quote);
    return {
      message: `${excerpt(text)} is not a valid name for refs, so every page fails with status 500.`,
      edit: plain && !names.includes('') ? replace(at, names.map(quote).join(', ')) : undefined,
      trap: 'bad-name',
    };
  }
  if (TRUE_WORD.test(text)) {
    const message = `\`extra-branch-refs\` takes the names of folders under \`refs/\`, not a switch. This one looks in \`refs/${text}\`.`;
    return { message };
  }
  if (!text.startsWith('refs/')) return undefined;
  const message = 'gitweb puts `refs/` before each name itself.';
  return { message, edit: respell(at, text.slice(5)), trap: 'prefix' };
}

function objectToItem(setting: Known, item: Value, text: string): Objection | undefined {
  const { name, type, choices } = setting;
  const { at } = item;
  if (name === 'extra-branch-refs') return objectToRefs(item, text);
  if (name === 'patches' && text === '1') {
    return {
      message:
        '`patches` takes a limit, not a switch: with 1, a series loses all but its newest commit. The default is 16.',
      edit: at && replace(at, '16'),
      doubtful: true,
      trap: 'not-a-switch',
    };
  }
  if (type === 'boolean') return objectToSwitch(text, at);
  if (type === 'integer' || type === 'number') return objectToNumber(name, text);
  // Any word that gitweb does not know turns such a feature off, as its writer wants.
  if (type === 'choice' && choices && !objectToSwitch(text, at))
    return objectToChoice(name, choices, text, at);
  return undefined;
}
