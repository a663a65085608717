// Blocks, conditions, loops, subroutines and `use`.
import type { Node, NodeOf } from '../perl/tree.ts';
import { many, manyOf, one } from './evaluate.ts';
import { disturb } from './places.ts';
import type { State } from './state.ts';
import { isWhole, textOf, truthOf, UNKNOWN, type Value } from './values.ts';

export function block(state: State, body: Node[]): void {
  for (const node of body) {
    if (node.type === 'sub' && node.name && !state.subs.has(node.name)) {
      state.subs.set(node.name, false);
    }
  }
  for (const node of body) {
    if (state.repeatDepth === 0 && state.maybe === 0) state.statements.add(node);
    const optional = state.optional.some(({ from, to }) => from < node.from && node.from < to);
    state.when(optional ? undefined : true, () => one(state, node));
  }
}

/** Gives the result of the arm that is taken, where that is known. */
export function branch<Result>(
  state: State,
  { arms }: NodeOf<'branch'>,
  follow: (body: Node) => Result,
): Result | undefined {
  let reached: boolean | undefined = true;
  let taken: Result | undefined;
  for (const { test, body } of arms) {
    const truth: boolean | undefined = test
      ? state.when(reached, () => truthOf(one(state, test)))
      : true;
    const runs = reached === false || truth === false ? false : reached && truth;
    const result = state.when(runs, () => follow(body));
    if (runs) taken = result;
    if (truth) reached = false;
    else if (truth === undefined && reached) reached = undefined;
  }
  return taken;
}

export function loop(state: State, parts: Node[]): void {
  const { maybe } = state;
  // A test that is false in the first round may be true in the second.
  state.repeatDepth++;
  state.scoped(() => state.when(undefined, () => manyOf(state, parts)));
  state.repeatDepth--;
  state.maybe = maybe;
}

export function foreach(state: State, node: NodeOf<'foreach'>): void {
  const items = many(state, node.list);
  const { variable = { type: 'variable', sigil: '$', name: '_', from: 0, to: 0 } } = node;
  const names = (variable.type === 'list' ? variable.items : [variable]).flatMap((member) =>
    member.type === 'variable' ? [member.sigil + member.name] : [],
  );
  const { maybe } = state;
  let aliasChanged = false;
  const round = (item: Value | undefined): void =>
    state.scoped(() => {
      const aliases = names.map((name) =>
        Object.assign(state.declare(name), { value: item ?? UNKNOWN }),
      );
      if (item) one(state, node.body);
      else loop(state, [node.body]);
      aliasChanged ||= aliases.some(({ written }) => written);
    });
  const followed = isWhole(items) && items.length > 0 && names.length === 1;
  for (const item of followed ? items : [undefined]) {
    const affordable = state.budget > 0;
    round(affordable ? item : undefined);
    if (!affordable) break;
  }
  state.maybe = maybe;
  // The loop's variable is an alias: `s/a/b/ for @list` changes the list.
  if (!aliasChanged) return;
  for (const member of node.list.type === 'list' ? node.list.items : [node.list]) {
    if (member.type === 'variable') disturb(state, member, node);
  }
}

export function subroutine(state: State, node: NodeOf<'sub'>): Value {
  if (node.name) state.subs.set(node.name, true);
  const { inSub } = state;
  state.inSub = true;
  state.scoped(() => {
    for (const name of node.parameters) state.declare(name);
    loop(state, [node.body]);
  });
  state.inSub = inSub;
  return { type: 'code', at: node };
}

export function use(state: State, node: NodeOf<'use'>): void {
  const { on, module, args } = node;
  const values = manyOf(state, args);
  const words = values.flatMap((value) =>
    value.type === 'hash' ? [...value.entries.keys()] : (textOf(value) ?? []),
  );
  const minor = /^v?5\.0*(\d{1,2})/.exec(module)?.[1];
  if (module === 'strict' && (args.length === 0 || words.includes('vars'))) state.scope.strict = on;
  // `use v5.12` and later turn on strictness. 5.008 is 5.8.
  if (minor && Number(/^5\.\d{3}/.test(module) ? module.slice(2, 5) : minor) >= 12) {
    state.scope.strict = true;
  }
  if (/^(?:utf8|utf8::all|encoding|common::sense)$/.test(module)) state.scope.utf8 = on;
  if (module === 'utf8' && on) state.utf8 ??= node;
  if (module === 'constant') for (const word of words) state.subs.set(word, true);
  if (/^[A-Z]/.test(module)) state.usesModules = true;
  if (module === 'boolean') words.push('true', 'false');
  for (const word of words) state.imported.add(word);
}
