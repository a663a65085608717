// Declarations and statements that keep a value from reaching gitweb.
import { excerpt } from '../perl-text.ts';
import { wordSet } from '../perl/keywords.ts';
import type { Node } from '../perl/tree.ts';
import { replace, type Context } from './context.ts';
import { INTERNAL_VARIABLES } from './gitweb-internals.ts';

/** Settings with names that anyone might choose for a variable of their own. */
const EVERYDAY_NAMES = wordSet(
  '$version $base_url $my_url $my_uri $logo $favicon $stylesheet $javascript $GIT',
);

export function checkScopes(context: Context): void {
  hiddenSettings(context);
  strictness(context);
  for (const node of context.state.statements) comparison(context, node);
}

function hiddenSettings({ state, settings, findings }: Context): void {
  const written = new Set(state.writes.map(({ name }) => name));
  for (const { declaration, variable, at } of state.hidden) {
    const { name, reads } = variable;
    const { word, from } = declaration;
    const used = reads.length > 0;
    if (!settings.has(name) || !variable.written || (used && written.has(name))) continue;
    const edit = { from, to: from + word.length, text: 'our' };
    const message =
      word === 'local'
        ? `\`local\` gives \`${name}\` its old value back when the file ends, before gitweb uses it.`
        : `\`${word}\` makes a new \`${name}\` that only this file sees. gitweb's own is not changed.`;
    const kind = word === 'local' ? 'no-effect' : 'lexical-my';
    if (used && EVERYDAY_NAMES.has(name)) findings.note(at.from, kind, message, undefined, name);
    else findings.problem(at.from, kind, message, edit, name);
  }
}

/** gitweb's own `our` declarations do not reach into the file. */
function strictness({ state, settings, findings, text, parsed }: Context): void {
  const seen = new Set<string>();
  for (const node of parsed.whole ? state.undeclared : []) {
    const name = node.sigil + node.name;
    const gitwebs = settings.has(name) || INTERNAL_VARIABLES.has(name);
    if (seen.has(name) || (state.usesModules && !gitwebs)) continue;
    seen.add(name);
    const before = text.slice(Math.max(0, node.from - 80), node.from);
    const startsLine = /(?:^|\n)[ \t]*$/.test(before);
    const assigned = /^\s*=[^=~]/.test(text.slice(node.to, node.to + 80));
    const declaration = assigned ? 'our ' : `our ${name}; `;
    // To declare a stranger that is only read would hide a misspelling.
    const edit =
      startsLine && (gitwebs || assigned)
        ? { from: node.from, to: node.from, text: declaration }
        : undefined;
    if (state.interpolated.some(({ at }) => at === node && name.startsWith('@') && !gitwebs))
      continue;
    const message = `Under \`use strict\`, ${excerpt(name)} must be declared with \`our\` before it is used.`;
    findings.add('problem', { at: node.from, kind: 'syntax', trap: 'undeclared', message, edit });
    if (seen.size > 100) break;
  }
}

/** `$maxload == 20;` and `$logo => 'x';` are valid Perl that sets nothing. */
function comparison({ settings, findings, text }: Context, node: Node): void {
  const compares = node.type === 'binary' && node.operator === '==';
  const [left, right] = compares ? [node.left, node.right] : node.type === 'list' ? node.items : [];
  if (!left || !right) return;
  let root = left;
  while ('of' in root) root = root.of;
  if (root.type !== 'variable' || !settings.has(root.sigil + root.name)) return;
  const between = { from: left.to, to: right.from };
  const operator = text.slice(between.from, between.to).trim();
  if (operator !== '==' && operator !== '=>') return;
  const message = `\`${operator}\` does not assign, so the setting is not changed. Use \`=\`.`;
  const about = root.sigil + root.name;
  findings.problem(left.from, 'no-effect', message, replace(between, ' = '), about);
}
