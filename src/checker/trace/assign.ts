// Assignments and declarations.
import type { Node, NodeOf } from '../perl/tree.ts';
import { many, one } from './evaluate.ts';
import { containerOf, keyPlace, placeOf, refill, store, type Change } from './places.ts';
import type { State } from './state.ts';
import {
  applyOperator,
  isWhole,
  REST,
  textOf,
  toHash,
  truthOf,
  UNKNOWN,
  type Value,
} from './values.ts';

const membersOf = (node: Node): Node[] => (node.type === 'list' ? node.items : [node]);

export function declare(state: State, node: NodeOf<'declare'>): void {
  for (const member of membersOf(node.target)) {
    if (member.type !== 'variable') continue;
    const name = member.sigil + member.name;
    const variable = state.declare(name, node.word);
    if (node.word !== 'our' && state.repeatDepth === 0) {
      state.hidden.push({ declaration: node, variable, at: member });
    }
  }
}

export function assign(state: State, node: NodeOf<'assign'>): Value {
  const declaration = node.target.type === 'declare' ? node.target : undefined;
  const target = declaration?.target ?? node.target;
  if (node.operator !== '=') {
    if (declaration) declare(state, declaration);
    return update(state, node, target);
  }
  const plural =
    target.type === 'list' ||
    ('sigil' in target && target.sigil !== '$') ||
    (target.type === 'element' && target.slice);
  const values = plural ? many(state, node.value) : [one(state, node.value)];
  if (declaration?.word === 'local' && target.type === 'element') return one(state, target);
  if (declaration) declare(state, declaration);
  if (target.type === 'opaque' && !declaration && !state.maybe && !state.dead) {
    state.redefinitions.push(node);
  }
  const change = { node, source: target.type === 'list' ? undefined : node.value, replaces: true };
  const { maybe } = state;
  // A new variable holds its first value wherever it can be seen at all.
  if (declaration && declaration.word !== 'our') state.maybe = 0;
  let remaining = values;
  for (const member of membersOf(target)) remaining = fill(state, member, remaining, change);
  state.maybe = maybe;
  return plural ? UNKNOWN : (values[0] ?? UNKNOWN);
}

/** Gives a target its share of the values, and returns the others. */
function fill(state: State, target: Node, values: Value[], change: Change): Value[] {
  if (target.type === 'declare') {
    declare(state, target);
    return fill(state, target.target, values, change);
  }
  if ('sigil' in target && target.sigil !== '$') {
    const contents =
      target.sigil === '%'
        ? toHash(values, change.source)
        : { type: 'list' as const, items: [...values], at: change.source };
    refill(state, containerOf(state, target, true), contents, change);
    return [];
  }
  if (target.type === 'element' && target.slice) {
    const container = containerOf(state, target.of, true);
    const keys = many(state, target.key);
    const aligned = isWhole(keys) && isWhole(values);
    keys.forEach((key, index) => {
      const value = aligned ? (values[index] ?? { type: 'undef' }) : UNKNOWN;
      store(state, keyPlace(state, container, textOf(key), key.at, true), value, change);
    });
    return aligned ? values.slice(keys.length) : [REST];
  }
  const [first = { type: 'undef' }] = values;
  store(state, placeOf(state, target), first.type === 'rest' ? UNKNOWN : first, change);
  return first.type === 'rest' ? [REST] : values.slice(1);
}

/** `.=`, `||=` and the like. */
function update(state: State, node: NodeOf<'assign'>, target: Node): Value {
  const operator = node.operator.slice(0, -1);
  const place = placeOf(state, target);
  const old = state.repeatDepth > 0 || state.blind ? UNKNOWN : place.get();
  const change = { node, source: node.value, replaces: false };
  if (['||', '//', '&&'].includes(operator)) {
    const truth = truthOf(old);
    const keeps = operator === '//' ? old.type !== 'undef' : truth === (operator === '||');
    state.when(truth === undefined ? undefined : !keeps, () => {
      store(state, place, one(state, node.value), change);
    });
  } else store(state, place, applyOperator(operator, old, one(state, node.value), node), change);
  return UNKNOWN;
}
