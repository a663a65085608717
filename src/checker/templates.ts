// Finds what a template engine or a build should have filled in. A template is filled before Perl
// reads it, so this works on the bare text, and the parser gets a copy with each find masked.
import { MASK } from './perl/scanner.ts';
import type { Span } from './perl/tree.ts';

interface Placeholder extends Span {
  /** With its article: "a Jinja". */
  language: string;
  /** The text may be meant as it stands. */
  doubtful: boolean;
}

export interface Template {
  placeholders: Placeholder[];
  /** Of the same length as the text. */
  masked: string;
  /** From each `if` or loop of the template to its end. */
  optional: Span[];
}

const NIX = 'a Nix or Terraform';
const SHELL = 'an envsubst or shell';
const MAKE = 'a Make';
/**
 * Each pattern is bounded, and none matches Perl's own `{{ a => 1 }}`, `{%hash}` or `${\ …}`.
 * A second one is for what stands before it on the line, as Safari 16.0 has no lookbehind.
 */
const FORMS: [language: string, form: RegExp, lead?: RegExp][] = [
  ['an EPP', /<%[=-]?\s*(?:\||(?:if |unless )?[!( ]*\$)(?:(?!<%)[^]){0,2000}?%>/],
  ['an ERB or EPP', /<%-?\s*\}[^%]{0,200}%>/],
  ['an ERB', /<%(?:(?!<%)[^]){1,2000}?%>/],
  ['a Jinja', /\{%[-+]?\s*[a-z](?:(?!\{%)[^]){0,2000}?%\}/],
  ['a Jinja', /\{#.{0,500}?#\}/, /(?:^|[^$])$/],
  ['a Jinja', /\{#(?:(?!\{#)[^]){0,4000}?#\}/, /^[ \t]*$/],
  ['a Template Toolkit', /\[%(?!%)(?:(?!\[%).){1,500}?%\]/],
  [
    'a Go template',
    /\{\{-?\s*(?:\/\*[^]{0,2000}?\*\/\s*-?|(?:\$?\.|\$\w+(?=\s*[-.:|}])|(?:if|else|end|range|with)(?=[ }-])|(?!not )\w+ +(?=["($]|\.\w))(?:"[^"\n]{0,200}"|[^{};"\n]){0,500}?)\}\}/,
  ],
  ['a Mustache', /\{\{(?:[#/^>&] ?[\w.]+[^{};\n]{0,200}|![^{}]{0,500})\}\}/],
  [
    'a Jinja',
    /\{\{[-+]?\s*(?=[\w'"([])(?:'[^'\n]{0,200}'|"[^"\n]{0,200}"|\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}|(?!=>)[^{};$@'"]){1,1000}?\}\}/,
    /^(?!.*\b(?:sub|do|map|grep|eval) *$)/,
  ],
  [SHELL, /\$\{(?:\w+:?[-=?+](?!>)(?:[^{}\n]|\{\w+\}){0,200}|[A-Za-z]\w*)\}|\$[A-Z][A-Z\d_]+\b/],
  [NIX, /\$\{ ?[a-z][\w-]*(?:\.[\w"]| +[^\s{}[])(?:[^{}]|\{[^{}]{0,500}\}){0,2000}?\}/],
  ["Git's own build", /\+\+[A-Z][A-Z_]+\+\+/],
  ['an autoconf', /@@[A-Za-z]\w*@@|@[A-Z][A-Z\d_]*@/],
  ['an autoconf', /@[A-Za-z][\w.-]{0,60}@(?![\w$])/, /(?:^|\W)$/],
  [MAKE, /\$\([A-Z][A-Z\d_]+\)/, /(?:^|[^\\])$/],
  ['a Ruby', /#\{@?[a-z][^{}\n]{0,200}\}/, /["/:@]$/],
  ['a Python', /%\([a-z]\w*\)[sd]/],
  [
    'a search-and-replace',
    /%%[A-Za-z]\w+%%|%[A-Z][A-Z_]{3,60}%|\b__(?!(?:FILE|LINE|PACKAGE|CLASS|SUB|END|DATA|WARN|DIE|ANON)__)[A-Z][A-Z\d_]{1,60}__\b/,
  ],
];
const ANY_FORM = new RegExp(FORMS.map(([, { source }]) => `(${source})`).join('|'), 'gm');
const OPENS =
  /^(?:[{<[]%[-+]?|\{\{-?)\s*(?:(?:if|unless|for|foreach|while|case|range|with|macro)\b|(?![\s#}-]|els)[^]*(?:\bdo|\{)\s*(?:\|[^|]*\|\s*)?-?%>)|^\{\{[#^]/i;
const CLOSES = /^(?:[{<[]%[-+]?|\{\{-?)\s*(?:end(?:if|for|with|macro)?\b|\}\s*-?%>)|^\{\{\//i;
const MOST_PLACEHOLDERS = 2000;

/** What a CGI program finds in `%ENV`. */
export const ENVIRONMENT =
  /^\$(?:HOME|USER|PWD|PATH|HOSTNAME|DOCUMENT_ROOT|(?:SERVER|HTTP|REMOTE|SCRIPT)_[A-Z]+)$/;

export function readTemplate(text: string, isGitwebs: (name: string) => boolean): Template {
  const code = text.replace(/^[ \t]*#.*/gm, '');
  const own = new Set(code.match(DEFINITION)?.flatMap((part) => part.match(/\w+/g) ?? []));
  const loadsFile = /\b(?:do|require)\b[ (]*["'$]/.test(code);
  const loadsModule = /\b(?:require +\w|use +[A-Z])/.test(code);
  const scripts = [...text.matchAll(/<script\b(?:(?!<\/?script)[^])*/gi)];
  const found: (Placeholder & { weak: boolean })[] = [];
  const forms = new RegExp(ANY_FORM);
  for (let match; (match = forms.exec(text));) {
    const [source, from] = [match[0], match.index];
    const to = from + source.length;
    const before =
      text
        .slice(Math.max(0, from - 200), from)
        .split('\n')
        .pop() ?? '';
    const after = text.slice(to, to + 40);
    const form = FORMS[match.slice(1).findIndex(Boolean)];
    if (!form || form[2]?.test(before) === false) {
      forms.lastIndex = from + 1;
      continue;
    }
    let [language] = form;
    let [doubtful, weak] = [false, false];
    const name = /^\$\{?(\w+)\}?$/.exec(source)?.[1];
    if (name) {
      // To Perl this is a variable, so it counts only if nothing gives it a value.
      const [braced, lower] = [source[1] === '{', /[a-z]/.test(name)];
      const alone = /(?:^\s*|=\s*[[(]?["']?)$/.test(before) && /^(?:["';\])\n]|$)/.test(after);
      const toItself = braced && alone && before.match(/\$\w+/)?.[0] === `$${name}`;
      if (!toItself && (own.has(name) || isGitwebs(`$${name}`))) continue;
      if (before.endsWith('\\') || /^(?:[[{]|::|->)/.test(after)) continue;
      // Outside a string, Perl allows space before a subscript: `$ENV {'HOME'}`.
      if (!braced && !openQuote(before) && /^\s+(?:[[{](?![{%#])|->)/.test(after)) continue;
      if (!braced && (loadsFile || loadsModule || !(alone || standsForValue(before)))) continue;
      if (lower) language = NIX;
      weak = lower ? !alone : ENVIRONMENT.test(source);
      doubtful = loadsFile && !name.startsWith('GITWEB_') && !isGitwebs(`$${name.toLowerCase()}`);
    } else if (source.startsWith('__') && own.has(source)) continue;
    else if (source.startsWith('@') && own.has(source.slice(1, -1))) continue;
    else if (language === MAKE) weak = isProse(before, after);
    doubtful ||= scripts.some(({ index, 0: { length } }) => index < from && to <= index + length);
    if (found.push({ from, to, language, doubtful, weak }) >= MOST_PLACEHOLDERS) break;
  }
  // `"$HOME"` and `"${root}/git"` are Perl, unless a sure placeholder of their language is near.
  const sure = new Set(found.flatMap((one) => (one.doubtful || one.weak ? [] : one.language)));
  const placeholders = found
    .filter(({ weak, language }) => !weak || sure.has(language))
    .map((one) => ({ ...one, doubtful: one.doubtful && !sure.has(one.language) }));
  return { placeholders, ...mask(text, placeholders) };
}

/** An assignment, a declaration, a list of imports, or the marker of a here-document. */
const DEFINITION =
  /[$@%]\w+\s*(?:\|\||\/\/|\.)?=(?![=~>])|\b(?:my|our|local|state|for|foreach)\s*[$@%]\w+|(?:\b(?:my|our|local|qw)\s*\(|\bqw\s*[/[{])[$@%\w\s,]{1,500}|\([$@%\w\s,]{1,500}\)\s*=(?![=~>])|<<~?\s*["']?\w+/g;

const openQuote = (before: string): string | undefined =>
  before.replace(/\\.|"(?:\\.|[^"\\])*"|'[^']*'/g, '').match(/["']/)?.[0];

/** Whether `$(NAME)` is a word of a sentence or a comment, where Perl leaves it as it is. */
function isProse(before: string, after: string): boolean {
  const open = openQuote(before);
  if (open === undefined && /(?:^|\s)#/.test(before)) return true;
  if (open === '"' || /(?:[=,([{]|=>)\s*$/.test(open ? '' : before)) return false;
  const inPath = /[/@]$/.test(before) || after.startsWith('/');
  return !inPath && (/[\w,.:] $|\w>$/.test(before) || /^(?: \w|<\/)/.test(after));
}

/** Whether `$NAME` is a value or a part of a path, and not code or a price. */
function standsForValue(before: string): boolean {
  const open = openQuote(before);
  return open === '"' || (open ? /['/@]$/ : /=\s*[[(]?\s*$|qw.\S*$/).test(before);
}

function mask(text: string, placeholders: Span[]): Omit<Template, 'placeholders'> {
  const optional: Span[] = [];
  const open: number[] = [];
  let masked = '';
  for (const { from, to } of placeholders) {
    masked += text.slice(masked.length, from) + MASK.repeat(to - from);
    const source = text.slice(from, to);
    if (CLOSES.test(source)) optional.push({ from: open.pop() ?? from, to });
    else if (OPENS.test(source) && !/\bend\s*-?%>$/.test(source)) open.push(from);
  }
  optional.push(...open.map((from) => ({ from, to: text.length })));
  return { masked: masked + text.slice(masked.length), optional };
}
