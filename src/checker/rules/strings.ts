// What Perl puts into double-quoted strings unasked.
import { excerpt } from '../perl-text.ts';
import { ENVIRONMENT } from '../templates.ts';
import { isForeign, type State } from '../trace/state.ts';
import { replace, type Context } from './context.ts';
import { INTERNAL_VARIABLES } from './gitweb-internals.ts';
import { nearest } from './nearest.ts';

export function checkStrings(context: Context): void {
  atBeforeVariable(context);
  for (const use of context.state.interpolated.slice(0, 5000)) {
    const { name, global, written } = use.variable;
    const defined = !global || written || isForeign(name) || context.state.imported.has(name);
    if (defined || context.settings.has(name) || INTERNAL_VARIABLES.has(name)) continue;
    if (name.startsWith('@')) arrayInString(context, use);
    else scalarInString(context, use);
  }
}

/** `"git@$host"`: Perl takes `$host` for a reference to a list. */
function atBeforeVariable({ state, text, template, findings }: Context): void {
  for (const { parts, quote, from, to } of state.strings) {
    if (quote === '"' && /\w@\ufdd0/.test(template.masked.slice(from, to))) {
      const message =
        'Once the placeholder is filled in, Perl reads the `@` before it as the start of a list. Use single quotes.';
      findings.note(from, 'array-in-string', message);
    }
    parts.forEach((part, index) => {
      const before = parts[index - 1];
      if (typeof part === 'string' || !text.startsWith('@$', part.from)) return;
      if (typeof before !== 'string' || !/\w/.test(before.slice(-1))) return;
      const message =
        'Inside double quotes Perl reads `@$` as the start of a list, so the `@` and the variable vanish. Write `\\@`.';
      findings.problem(part.from, 'array-in-string', message, {
        from: part.from,
        to: part.from,
        text: '\\',
      });
    });
  }
}

type Use = State['interpolated'][number];

function arrayInString({ text, state, findings }: Context, { variable, at, string }: Use): void {
  const inAddress = /\w/.test(text.charAt(at.from - 1)) || text[at.to] === '.';
  if (!inAddress && state.includes.length > 0) return;
  const message = `Inside double quotes Perl reads ${excerpt(variable.name)} as a list, which is empty, so that text vanishes. Write \`\\@\`, or use single quotes.`;
  // A string that holds nothing else may as well be meant to give a list's items.
  const alone = string.parts.every((part) => part === at || part === '');
  // In `@name@` the name may be a placeholder, which a backslash would only hide.
  const edit =
    alone || text[at.to] === '@' ? undefined : { from: at.from, to: at.from, text: '\\' };
  findings.problem(at.from, 'array-in-string', message, edit);
}

function scalarInString(
  { state, settings, findings, parsed, text }: Context,
  { variable, at }: Use,
): void {
  if (!parsed.whole || state.includes.length > 0) return;
  const { name } = variable;
  const empty = `Nothing in this file sets ${excerpt(name)}, so Perl puts nothing in its place.`;
  const meant = nearest(
    name,
    [...settings.keys()].filter((id) => id.startsWith('$')),
  );
  if (ENVIRONMENT.test(name)) {
    const fixed = `$ENV{'${name.slice(1)}'}`;
    const message = `${empty} The environment variable is \`${fixed}\`.`;
    findings.problem(at.from, 'undefined-variable', message, replace(at, fixed));
  } else if (meant && meant.toLowerCase() !== '$git') {
    const toItself = state.writes.some(
      ({ name: target, node }) => target === meant && node.from <= at.from && at.to <= node.to,
    );
    const advice = toItself
      ? 'If this is a template, render it first.'
      : `Did you mean \`${meant}\`?`;
    const edit = toItself
      ? undefined
      : replace(at, text[at.from + 1] === '{' ? `\${${meant.slice(1)}}` : meant);
    findings.problem(at.from, 'undefined-variable', `${empty} ${advice}`, edit);
  } else {
    // gitweb-common.conf may have set it.
    const message = `${excerpt(name)} is empty unless another configuration file sets it. For a plain dollar sign, write \`\\$\`.`;
    findings.note(at.from, 'undefined-variable', message);
  }
}
