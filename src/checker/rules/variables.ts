// The values given to variables.
import { excerpt, quote, show } from '../perl-text.ts';
import { isBuiltIn } from '../perl/keywords.ts';
import type { Edit, Node } from '../perl/tree.ts';
import type { Known } from '../report.ts';
import type { Write } from '../trace/state.ts';
import { commandIn, sketchOf, textOf, truthOf, type List, type Value } from '../trace/values.ts';
import { objectToOutput } from './commands.ts';
import {
  LONGEST_CHECKED,
  replace,
  respell,
  sourceOf,
  withoutBrackets,
  type Context,
} from './context.ts';
import { objectToDiffOption } from './diff-options.ts';
import { objectToEmpty } from './empty-values.ts';
import { liveWrites } from './final.ts';
import { object, remark, type Objection } from './objections.ts';
import { objectToEdges, PATH_TYPES } from './paths.ts';
import { objectToScalar } from './scalars.ts';
import { objectToCloneUrl, objectToUrl } from './urls.ts';

export function checkVariables(context: Context): void {
  const live = new Set(liveWrites(context));
  for (const write of context.state.writes) {
    const setting = context.settings.get(write.name);
    if (!setting || write.path.length > 0 || unquoted(context, write) || !live.has(write)) continue;
    if (write.name.startsWith('$')) scalar(context, setting, write);
    else if (write.value.type === 'list') list(context, setting, write, write.value);
    else hash(context, write);
  }
}

/** Text without quotes that happens to be valid Perl: `git-logo.png`, `My Site`, `/var/scm`. */
function unquoted(context: Context, { source, name }: Write): boolean {
  if (!source || !name.startsWith('$') || source.to - source.from > 200) return false;
  const { state, findings } = context;
  const text = sourceOf(context, source);
  const isFunction = (word: string): boolean =>
    isBuiltIn(word) || state.subs.has(word) || word.includes('_') || word === 'new';
  const words = /^[A-Za-z]\w*(?:[-./ ]\w+)+$/.test(text) && !text.split(/\W/).some(isFunction);
  const path = source.type === 'opaque' && /^\/[\w-]+\/\w*$/.test(text);
  if (
    !path &&
    (!words || source.type === 'string' || state.usesModules || state.includes.length > 0)
  )
    return false;
  const message = `${excerpt(text)} needs quotes round it. Without them Perl reads it as code.`;
  findings.problem(
    source.from,
    source.type === 'call' ? 'syntax' : 'bad-value',
    message,
    replace(source, quote(text)),
  );
  return true;
}

function scalar(context: Context, setting: Known, write: Write): void {
  const { value, source } = write;
  const { name, type } = setting;
  const isSwitch = type === 'boolean' || type === 'boolean-or-code';
  if (value.type === 'list') {
    const [only, more] = value.items;
    if (isSwitch && only && truthOf(only) !== false) return;
    const edit =
      only?.type === 'scalar' && !more && value.at ? replace(value.at, show(only)) : undefined;
    const result = isSwitch ? 'is always true' : 'turns into text like `ARRAY(0x55d0c0)`';
    object(context, write, value, {
      message: `\`${name}\` takes a single value. In square brackets it ${result}.`,
      edit,
    });
  } else if (value.type === 'code' && !isSwitch && type !== 'code') {
    object(context, write, value, {
      message: `\`${name}\` takes a plain value. gitweb does not call a subroutine here.`,
    });
  } else if (source?.type === 'list' && source.items.length > 1) {
    object(context, write, value, {
      message: `\`${name}\` takes a single value, so Perl keeps only the last of the list.`,
    });
  } else {
    const text = (textOf(value) ?? markupIn(source))?.slice(0, LONGEST_CHECKED);
    const objection =
      objectToEmpty(context, name, value) ??
      objectToOutput(context, setting, write, value) ??
      (type === 'url' ? objectToUrl(context, name, value) : undefined) ??
      (text === undefined
        ? objectToSketch(context, setting, value)
        : objectToScalar(context, setting, text, value.at));
    object(context, write, value, objection);
  }
}

function objectToSketch(context: Context, { type }: Known, value: Value): Objection | undefined {
  // The newline of a command's output may be removed later, which objectToOutput judges.
  if (!PATH_TYPES.includes(type) || commandIn(value)) return undefined;
  return objectToEdges(context, sketchOf(value) ?? '', value.at);
}

/** A string that opens with a tag is HTML, whatever is interpolated further on. */
function markupIn(source: Node | undefined): string | undefined {
  const first = source?.type === 'string' ? source.parts[0] : undefined;
  return typeof first === 'string' && /^\s*<[a-z][^<>]*>/i.test(first) ? first : undefined;
}

function list(context: Context, setting: Known, write: Write, { items }: List): void {
  const { name } = setting;
  if (name === '@extra_breadcrumbs') return breadcrumbs(context, write, items);
  const bare = withoutBrackets(context, write);
  if (bare) {
    const message = `Without round brackets, \`${name}\` gets the first item alone.`;
    const edit = replace(bare, `(${sourceOf(context, bare)})`);
    context.findings.problem(bare.from, 'bad-value', message, edit, name);
  }
  if (name === '@diff_opts' && items.length === 0) {
    const message =
      'With no options, a renamed file shows as one deleted and one added. Delete the line to keep the default, `-M`.';
    remark(context, write, 'bad-value', message, 'empty');
  }
  for (const item of items) {
    if (name === '@git_base_url_list' && (textOf(item) === '' || item.type === 'undef')) {
      const message =
        'An empty item still counts, so each summary shows the broken URL `/project.git`. For no URL, write `()`.';
      const edit = items.length === 1 && write.source ? replace(write.source, '()') : undefined;
      object(context, write, item, { message, edit });
    } else {
      const objection =
        objectToOutput(context, setting, write, item) ??
        objectToItem(context, name, item, item === items[0]);
      object(
        context,
        write,
        item,
        objection && { ...objection, edit: asList(write, objection.edit) },
      );
    }
  }
}

/** `@list = 'a', 'b'` assigns the first alone, so items in place of a bare string need brackets. */
function asList({ node, source }: Write, edit: Edit | undefined): Edit | undefined {
  const isBare = node.type === 'assign' && source?.type === 'string' && source.from === edit?.from;
  return isBare ? { ...edit, text: `(${edit.text})` } : edit;
}

function breadcrumbs(context: Context, write: Write, items: Value[]): void {
  const flat = items.find(({ type }) => type === 'scalar' || type === 'hash');
  const message =
    "Each breadcrumb is a pair in square brackets, `['label' => 'URL']`. Anything else cuts every page short with an error.";
  const pair =
    items.length === 2 &&
    items[0]?.type === 'scalar' &&
    /[/.]/.test(textOf(items[1]) ?? '') &&
    write.source;
  const edit = pair ? replace(pair, `(${show({ type: 'list', items })})`) : undefined;
  if (flat) object(context, write, flat, { message, edit, trap: 'flat' });
  for (const crumb of items) {
    if (crumb.type !== 'list') continue;
    const [label, url] = crumb.items;
    if (label?.type === 'list')
      object(context, write, crumb, squareList(context, write.name, crumb));
    else if (url) object(context, write, url, objectToUrl(context, write.name, url));
    else if (label?.type === 'scalar') {
      const message = 'This breadcrumb has no URL, so every page is an XML error.';
      object(context, write, crumb, { message, kind: 'markup' });
    }
  }
}

export function objectToWord({ at }: Value, text: string): Objection | undefined {
  if (at?.type !== 'string' || at.quote !== 'qw' || !/^["']|,$/.test(text)) return undefined;
  const message = `\`qw()\` splits at spaces alone, so the quotes and commas of ${excerpt(text)} become part of the value.`;
  return { message, edit: respell(at, text.replace(/^["']|["']?,?$/g, '')) };
}

function squareList(context: Context, name: string, { at }: Value): Objection {
  return {
    message: `\`${name}\` takes its items in round brackets. Square ones make a single item that reads \`ARRAY(0x55d0c0)\`.`,
    edit: at && replace(at, `(${sourceOf(context, at).slice(1, -1)})`),
    trap: 'square',
  };
}

function objectToItem(
  context: Context,
  name: string,
  item: Value,
  isFirst: boolean,
): Objection | undefined {
  if (item.type === 'list') return squareList(context, name, item);
  const text = sketchOf(item)?.slice(0, LONGEST_CHECKED);
  if (text === undefined) return undefined;
  const word = objectToWord(item, text);
  if (word || name === '@stylesheets') return word ?? objectToUrl(context, name, item);
  if (name === '@git_base_url_list') return objectToCloneUrl(context, item, text);
  return item.type === 'scalar' ? objectToDiffOption(text, item.at, isFirst) : undefined;
}

function hash(context: Context, write: Write): void {
  const { source, name } = write;
  if (source?.type !== 'hash') return;
  const message = `\`${name}\` takes its pairs in round brackets. With braces it loses every entry that it had, and gains none.`;
  const edit = replace(source, `(${sourceOf(context, source).slice(1, -1)})`);
  object(context, write, write.value, { message, edit });
}
