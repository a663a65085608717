// Globals that the file sets and gitweb never reads: misspelt, with the wrong sigil, or obsolete.
import { MOST_FINDINGS } from '../findings.ts';
import { excerpt } from '../perl-text.ts';
import type { Edit, Node } from '../perl/tree.ts';
import { isForeign, type Write } from '../trace/state.ts';
import { textOf } from '../trace/values.ts';
import { replace, sourceOf, type Context } from './context.ts';
import { inBrackets } from './feature-values.ts';
import { DROPPED_VARIABLES, INTERNAL_VARIABLES } from './gitweb-internals.ts';
import { nearest, resembling } from './nearest.ts';

const HOLDS: Record<string, string> = { $: 'a single value', '@': 'a list', '%': 'a hash' };

export function checkNames(context: Context): void {
  const { state, settings, findings } = context;
  const written = new Set(state.writes.map(({ name }) => name));
  const strangers = state.writes.filter(
    ({ name }) => !settings.has(name) && !INTERNAL_VARIABLES.has(name),
  );
  for (const write of strangers.slice(0, 10 * MOST_FINDINGS)) {
    const { name, node } = write;
    const year = DROPPED_VARIABLES.get(name);
    const unpackaged = name.replace(/\w+::/g, '');
    const used = state.globals.get(name)?.reads.length !== 0;
    if (isForeign(name)) {
      if (!settings.has(unpackaged) || used || written.has(unpackaged)) continue;
      const message = `This sets ${excerpt(name)}. gitweb reads \`${unpackaged}\` from the package \`main\`.`;
      findings.problem(node.from, 'no-effect', message, undefined, unpackaged);
    } else if (used) helper(context, write, written);
    else if (year) {
      const message = `gitweb dropped \`${name}\` in ${year}. The line does no harm, and can go.`;
      findings.note(node.from, 'obsolete', message);
    } else if (!otherSigil(context, write)) unused(context, write);
  }
  for (const target of state.scalarPushes) {
    const source = sourceOf(context, target);
    const list = 'name' in target ? `@${target.name}` : '';
    const named = settings.has(list) || target.type === 'bareword';
    const edit = settings.has(source) ? undefined : replace(target, named ? list : `@{${source}}`);
    const message = `\`push\` needs a list, written with \`@\`, and ${excerpt(source)} is not one.`;
    findings.problem(
      target.from,
      'wrong-sigil',
      message,
      edit,
      named ? list : /^\$feature\b/.test(source) ? '%feature' : source,
    );
  }
}

const variableIds = ({ settings }: Context): string[] =>
  [...settings.keys()].filter((id) => !id.startsWith('feature:'));

/** The file reads the variable itself, so it is a helper, even if its name is close to a setting's. */
function helper(context: Context, write: Write, written: Set<string>): void {
  const meant = nearest(write.name, variableIds(context));
  if (!meant || written.has(meant) || write.name.length < 8) return;
  const message = `${excerpt(write.name)} is the file's own variable. If you meant gitweb's setting, that is \`${meant}\`.`;
  context.findings.note(write.node.from, 'unknown-setting', message, undefined, meant);
}

function otherSigil(context: Context, write: Write): boolean {
  const { name, node } = write;
  const bare = name.slice(1);
  const real = variableIds(context).find((id) => id.slice(1) === bare);
  if (!real) return false;
  // `@stylesheet` is nearer in spirit to `@stylesheets` than to `$stylesheet`.
  const meant = context.settings.has(`${name}s`) ? `${name}s` : real;
  const message = `gitweb reads \`${meant}\`, ${HOLDS[meant.charAt(0)]}. To Perl \`${name}\` is another variable, so this has no effect.`;
  context.findings.problem(node.from, 'wrong-sigil', message, rename(context, write, meant), meant);
  return true;
}

function unused(context: Context, write: Write): void {
  const { name, node } = write;
  const { settings, findings, state, parsed } = context;
  const ids = variableIds(context);
  const bare = name.slice(1);
  const sameSigil = ids.filter((id) => id[0] === name[0]);
  const built = [...settings.values()].find(({ buildVariable }) => buildVariable === bare);
  const features = [...settings.keys()].flatMap((id) => /^feature:(.+)/.exec(id)?.[1] ?? []);
  const slip = nearest(name, sameSigil) ?? nearest(name, ids) ?? built?.id;
  const feature = slip
    ? undefined
    : nearest(bare.replace(/^(?:feature|enable|use)_/, ''), features);
  // Another file, or text that could not be read, may use the variable.
  const seenWhole = parsed.whole && state.includes.length === 0 && !write.inSub;
  const reworded = name.replace('title', 'name').replace(/repo(?:sitor(?:y|ies))?/, 'project');
  const guess = nearest(reworded, ids);
  const meant =
    slip ??
    (seenWhole && !feature
      ? (guess ?? nearest(reworded, ids, 3) ?? resembling(reworded, ids))
      : undefined);
  const ignored = `gitweb has no setting ${excerpt(name)}, and ignores it.`;
  if (meant) {
    // A likeness is enough for a question, and not for a correction.
    const edit = (slip ?? guess) ? rename(context, write, meant) : undefined;
    findings.problem(
      node.from,
      'unknown-setting',
      `${ignored} Did you mean \`${meant}\`?`,
      edit,
      meant,
    );
  } else if (feature) {
    const target = `$feature{'${feature}'}{'default'}`;
    const whole =
      node.type === 'assign' &&
      write.path.length === 0 &&
      write.value.type === 'scalar' &&
      (/^\$(?:feature|enable|use)_/.test(name) || /^[01]$/.test(String(write.value.value)));
    const edit = whole
      ? replace(node, `${target} = ${inBrackets(feature, sourceOf(context, node.value))}`)
      : undefined;
    findings.problem(
      node.from,
      'unknown-setting',
      `${ignored} That is a feature: \`${target}\`.`,
      edit,
      `feature:${feature}`,
    );
  } else if (parsed.whole) {
    const similar = resembling(name, ids);
    const hint = similar ? ` The nearest setting is \`${similar}\`.` : '';
    const message = `${excerpt(name)} is not a gitweb setting, and nothing in this file uses it.${hint}`;
    findings.note(node.from, 'unused-variable', message, undefined, similar);
  }
}

/** Corrects the name, and the shape of the value if the sigil changes. */
function rename(
  context: Context,
  { name, node, path, source, value: given, replaces }: Write,
  meant: string,
): Edit | undefined {
  const target = rootOf(node);
  // `$git = '/srv/git'` and `$GIT_BINDIR = '/usr/bin'` name no program.
  const program = context.settings.get(meant)?.type === 'program';
  if (!target || (program && !/(?:^|bin\/)[\w.-]+$/.test(textOf(given) ?? ''))) return undefined;
  const sigil = meant.charAt(0);
  if (name.startsWith(sigil)) return { from: target.from + 1, to: target.to, text: meant.slice(1) };
  if (path.length > 0) {
    // `$feature->{blame}` for `$feature{blame}`.
    const arrow = context.text.startsWith('->', target.to) && sigil === '%';
    return arrow ? { from: target.from, to: target.to + 2, text: `$${meant.slice(1)}` } : undefined;
  }
  if (!source || !replaces || (source.type === 'string' && source.quote === '<<')) return undefined;
  const shapes = sigil === '%' ? ['hash', 'list'] : ['string', 'number', 'array', 'list'];
  if (!shapes.includes(source.type)) return undefined;
  const text = sourceOf(context, source);
  const bracketed = /^[[({]/.test(text) && ['array', 'hash', 'list'].includes(source.type);
  const inside = bracketed ? text.slice(1, -1) : text;
  if (sigil === '$' && 'items' in source && source.items.length !== 1) return undefined;
  const value = sigil === '$' ? inside : text.startsWith('qw') ? text : `(${inside})`;
  const between = context.text.slice(target.to, source.from);
  return { from: target.from, to: source.to, text: meant + between + value };
}

function rootOf(node: Node | undefined): Node | undefined {
  if (!node || node.type === 'variable') return node;
  if (node.type === 'call') return rootOf(node.args[0]);
  if ('target' in node) return rootOf(node.target);
  return 'of' in node ? rootOf(node.of) : undefined;
}
