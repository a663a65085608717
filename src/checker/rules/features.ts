// The names, shape and overrides of features.
import type { FeatureWrite } from '../feature-writes.ts';
import { excerpt, quote, show } from '../perl-text.ts';
import type { Known } from '../report.ts';
import { textOf, truthOf } from '../trace/values.ts';
import { replace, respell, sourceOf, withoutBrackets, type Context } from './context.ts';
import { checkFeatureValues, inBrackets } from './feature-values.ts';
import { STOCK_OVERRIDE } from './gitweb-internals.ts';
import { nearest, resembling } from './nearest.ts';
import { object, remark } from './objections.ts';
import { objectToSwitch } from './scalars.ts';

export function checkFeatures(context: Context): void {
  const { features, settings, state } = context;
  const withSub = new Set(features.filter(({ field }) => field === 'sub').map(({ name }) => name));
  const replaced = new Set<string>();
  for (const feature of features.slice(0, 5000)) {
    const { name, field, value } = feature;
    const setting = settings.get(`feature:${name}`);
    if (!setting) {
      if (!state.featuresRead.has(name)) unknownFeature(context, feature);
    } else if (field === undefined) {
      wholeFeature(context, feature);
      if (value.type === 'hash' && !value.open) replaced.add(name);
    } else if (field === 'default') defaultList(context, setting, feature);
    else if (field === 'override') {
      if (!withSub.has(name)) override(context, setting, feature, replaced.has(name));
    } else if (field !== 'sub') unknownField(context, feature);
  }
  for (const write of state.writes) {
    const { name, path, value, source } = write;
    if (name !== '%feature' || path.length > 0 || source?.type === 'hash') continue;
    if (value.type !== 'hash' || value.open) continue;
    const message =
      'Assigning to the whole of `%feature` turns off every feature that is not listed here, even those that are on by default.';
    remark(context, write, 'overwritten', message, 'replaced');
  }
}

function unknownFeature(context: Context, { name, nameAt, write }: FeatureWrite): void {
  const names = [...context.settings.values()]
    .filter(({ kind }) => kind === 'feature')
    .map((setting) => setting.name);
  const typed = nameAt?.type === 'binary' ? sourceOf(context, nameAt) : name;
  const slip = nearest(typed, names);
  const meant = slip ?? names.find((real) => typed.startsWith(real)) ?? resembling(typed, names, 1);
  const message =
    meant === typed
      ? `Without quotes Perl reads the hyphen in \`${typed}\` as a minus sign, and sets no feature.`
      : `gitweb has no feature ${excerpt(typed)}, and ignores it.${meant ? ` Did you mean \`${meant}\`?` : ''}`;
  const edit = slip === undefined ? undefined : respell(nameAt, slip);
  const about = meant ? `feature:${meant}` : '%feature';
  context.findings.problem((nameAt ?? write.node).from, 'unknown-feature', message, edit, about);
}

function unknownField({ findings }: Context, { field = '', fieldAt, write }: FeatureWrite): void {
  const meant = /^overrid/i.test(field) ? 'override' : nearest(field, ['default', 'override']);
  const message = `A feature has the keys \`default\`, \`override\` and \`sub\`. gitweb ignores ${excerpt(field)}.`;
  findings.problem(
    (fieldAt ?? write.node).from,
    'unknown-feature',
    message,
    meant ? respell(fieldAt, meant) : undefined,
  );
}

function wholeFeature(context: Context, { name, value, write }: FeatureWrite): void {
  const { node, source, path } = write;
  const target = `$feature{${quote(name)}}{'default'}`;
  const at = (path.length > 0 ? node : (value.at ?? node)).from;
  if (value.type === 'hash' && !value.open && !value.entries.has('default')) {
    const message = `This replaces the whole feature and leaves it no \`default\`, so gitweb dies when it needs one. Set single keys, as in \`${target}\`.`;
    context.findings.add('problem', { at, kind: 'feature-not-list', trap: 'no-default', message });
  } else if (value.type === 'scalar' || value.type === 'list') {
    const list = value.type === 'list' ? show(value) : inBrackets(name, show(value));
    const edit =
      source && path.length > 0 && !list.includes('…')
        ? replace(node, `${target} = ${list}`)
        : undefined;
    const message = `The value belongs in a list under \`${target}\`. As it is, gitweb dies on each page that uses the feature.`;
    const trap = 'no-default';
    context.findings.add('problem', { at, kind: 'feature-not-list', trap, message, edit });
  }
}

function defaultList(context: Context, setting: Known, feature: FeatureWrite): void {
  const { value, write } = feature;
  if (value.type === 'list') return checkFeatureValues(context, setting, write, value);
  if (value.type === 'unknown' && (write.path.length !== 2 || write.source?.type !== 'string'))
    return;
  const at = write.path.length === 2 ? write.source : value.at;
  const span = withoutBrackets(context, write) ?? at;
  const text = span ? sourceOf(context, span) : '';
  const inside =
    at?.type === 'hash' || (at?.type === 'list' && text.startsWith('(')) ? text.slice(1, -1) : text;
  const message = `A feature's \`default\` is a list in square brackets, even with one item. As it is, gitweb dies on each page that uses \`${setting.name}\`.`;
  const where = write.path.length === 2 ? write.node : (at ?? write.node);
  context.findings.problem(
    where.from,
    'feature-not-list',
    message,
    // In brackets a subroutine is always true, whatever it would answer.
    span && value.type !== 'code' ? replace(span, inBrackets(setting.name, inside)) : undefined,
  );
}

function override(
  context: Context,
  setting: Known,
  { value, write, fieldAt }: FeatureWrite,
  replaced: boolean,
): void {
  const [only] = value.type === 'list' ? value.items : [];
  const objection =
    only && truthOf(only) === false
      ? {
          message: '`override` takes a plain `0` or `1`. In square brackets it is always true.',
          edit: value.at && replace(value.at, '0'),
          trap: 'square' as const,
        }
      : objectToSwitch(textOf(value) ?? '', value.at);
  if (objection) return object(context, write, value, objection);
  if (!truthOf(value) || (setting.overridable && !replaced)) return;
  const message = setting.overridable
    ? `Replacing the whole of \`${setting.name}\` drops its \`sub\`, which reads the repository's choice. Set \`default\` and \`override\` one by one.`
    : `No repository can override \`${setting.name}\`, so this has no effect.`;
  const edit = setting.overridable || !value.at ? undefined : replace(value.at, '0');
  const level = setting.name === STOCK_OVERRIDE ? 'note' : 'problem';
  context.findings[level]((fieldAt ?? write.node).from, 'not-overridable', message, edit);
}
