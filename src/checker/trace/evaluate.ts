// Works out what an expression gives, as far as that follows from the text alone.
import { MASK } from '../perl/scanner.ts';
import type { Node, NodeOf, Span } from '../perl/tree.ts';
import { assign, declare } from './assign.ts';
import { bareword, call } from './calls.ts';
import { block, branch, foreach, loop, subroutine, use } from './control.ts';
import { containerOf, disturb, placeOf } from './places.ts';
import { State } from './state.ts';
import {
  applyOperator,
  bounded,
  commandIn,
  flatten,
  fromTruth,
  GAP,
  isWhole,
  joined,
  LONGEST_LIST,
  perhaps,
  REST,
  toHash,
  truthOf,
  UNKNOWN,
  type Value,
} from './values.ts';

export function trace(statements: Node[], optional: Span[] = [], utf8 = false): State {
  const state = new State();
  state.scope.utf8 = utf8;
  state.optional = optional;
  block(state, statements);
  return state;
}

export function manyOf(state: State, nodes: Node[]): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    const more = many(state, node);
    if (values.length <= LONGEST_LIST) values.push(...more);
  }
  return bounded(values);
}

/** The expression in list context. */
export function many(state: State, node: Node): Value[] {
  if (node.type === 'list') return manyOf(state, node.items);
  if (node.type === 'call') return call(state, node);
  if (node.type === 'placeholder') return [REST, ...manyOf(state, node.children), REST];
  if (node.type === 'branch') return branch(state, node, (body) => many(state, body)) ?? [REST];
  if ('sigil' in node && node.sigil !== '$') {
    const container = containerOf(state, node, false);
    const items = state.budget > 0 ? bounded(flatten(container)) : [REST];
    state.budget -= items.length;
    return items;
  }
  const value = one(state, node);
  const single =
    ['variable', 'string'].includes(node.type) || (node.type === 'element' && !node.slice);
  const text = node.type === 'binary' && node.operator === '.';
  return [value.type === 'unknown' && !single && !text ? REST : value];
}

/** The expression in scalar context. */
export function one(state: State, node: Node): Value {
  state.budget--;
  switch (node.type) {
    case 'number':
      return Number.isFinite(node.value)
        ? { type: 'scalar', value: node.value, at: node }
        : UNKNOWN;
    case 'string':
      return string(state, node);
    case 'bareword':
      return bareword(state, node);
    case 'variable':
    case 'element':
    case 'dereference':
      return read(state, node);
    case 'list':
      return node.items.map((item) => one(state, item)).at(-1) ?? { type: 'undef', at: node };
    case 'array':
      return { type: 'list', items: manyOf(state, node.items), at: node };
    case 'hash':
      return toHash(manyOf(state, node.items), node);
    case 'sub':
      return subroutine(state, node);
    case 'assign':
      return assign(state, node);
    case 'binary':
      return binary(state, node);
    case 'unary':
      return unary(state, node);
    case 'branch':
      return branch(state, node, (body) => one(state, body)) ?? UNKNOWN;
    case 'call': {
      const [value = UNKNOWN] = call(state, node);
      if (node.name === 'qx' || node.name === 'readpipe')
        return { type: 'unknown', sketch: `${GAP}\n`, command: node, at: node };
      return node.name === 'map' || value.type === 'rest' ? UNKNOWN : value;
    }
    default:
      perform(state, node);
      return UNKNOWN;
  }
}

function perform(state: State, node: Node): void {
  if (node.type === 'block') state.scoped(() => block(state, node.body));
  else if (node.type === 'declare') declare(state, node);
  else if (node.type === 'foreach') foreach(state, node);
  else if (node.type === 'loop') loop(state, node.parts);
  else if (node.type === 'use') use(state, node);
  else if (node.type === 'package') state.scope.package = node.name;
  else if ('children' in node) manyOf(state, node.children);
  if (node.type === 'substitution' && !state.bound.has(node)) {
    disturb(state, { type: 'variable', sigil: '$', name: '_', from: node.from, to: node.to }, node);
  }
}

function read(state: State, node: NodeOf<'variable' | 'element' | 'dereference'>): Value {
  if (node.type === 'dereference' && node.sigil === '$') {
    one(state, node.of);
    return UNKNOWN;
  }
  const place = placeOf(state, node, false);
  if (node.type === 'element' ? node.slice : node.sigil !== '$') return UNKNOWN;
  const value = place.get();
  // An unknown may be a reference, and a later write through it must find its way back.
  return value.type === 'unknown' && !value.place && node.type === 'element'
    ? { ...value, place }
    : value;
}

function string(state: State, node: NodeOf<'string'>): Value {
  state.strings.add(node);
  const parts = node.parts.map((part): Value => {
    if (typeof part === 'string') {
      if (part.includes(MASK)) return UNKNOWN;
      const raw = !state.scope.utf8 && node.quote !== '\\' && /\P{ASCII}/u.test(part);
      return { type: 'scalar', value: part, bytes: raw ? node : undefined };
    }
    if (part.type !== 'variable') return one(state, part);
    state.interpolated.push({ variable: state.find(part), at: part, string: node });
    const items = many(state, part);
    const space: Value = { type: 'scalar', value: ' ' };
    const spaced = items.flatMap((item, index) => (index ? [space, item] : [item]));
    return isWhole(items) ? joined(spaced, node) : UNKNOWN;
  });
  return joined(parts, node);
}

function unary(state: State, node: NodeOf<'unary'>): Value {
  const { operator, operand } = node;
  if (operator === '++' || operator === '--') {
    disturb(state, operand, node);
    return UNKNOWN;
  }
  if (operator === '\\' && 'sigil' in operand && operand.sigil !== '$') {
    if (operand.type === 'variable') state.find(operand).reads.push(operand);
    return containerOf(state, operand, false);
  }
  const value = one(state, operand);
  if (operator === '\\') {
    if (operand.type === 'variable') state.find(operand).volatile = true;
    const code = operand.type === 'call' && operand.name.startsWith('&');
    return code ? { type: 'code', at: node } : UNKNOWN;
  }
  if (operator === '!' || operator === 'not') {
    const truth = truthOf(value);
    return fromTruth(truth === undefined ? undefined : !truth, node);
  }
  if (operator === '+') return value;
  if (operator !== '-' || value.type !== 'scalar') return UNKNOWN;
  if (typeof value.value === 'number') return { type: 'scalar', value: 0 - value.value, at: node };
  return /^[A-Za-z]/.test(value.value)
    ? { type: 'scalar', value: `-${value.value}`, at: node }
    : UNKNOWN;
}

function binary(state: State, root: NodeOf<'binary'>): Value {
  // A long chain such as a . b . c leans left, and is walked without recursion.
  const chain = [root];
  let first = root.left;
  for (; first.type === 'binary'; first = first.left) chain.push(first);
  const innermost = chain.at(-1) ?? root;
  let value = UNKNOWN;
  if (innermost.right.type === 'substitution' && innermost.operator.endsWith('~')) {
    state.bound.add(innermost.right);
    disturb(state, first, innermost);
  } else value = one(state, first);
  for (const node of chain.reverse()) value = combine(state, value, node);
  return value;
}

function combine(state: State, left: Value, node: NodeOf<'binary'>): Value {
  const { operator, right } = node;
  if (!['||', 'or', '&&', 'and', '//'].includes(operator)) {
    return applyOperator(operator, left, one(state, right), node);
  }
  const truth = truthOf(left);
  const decides =
    operator === '//' ? left.type !== 'undef' : truth === ['||', 'or'].includes(operator);
  const runs = truth === undefined ? undefined : !decides;
  const value = state.when(runs, () => one(state, right));
  // A fallback stands in only for a command that printed nothing.
  if (commandIn(left) && !['&&', 'and'].includes(operator)) return left;
  return runs === undefined ? perhaps(value) : runs ? value : left;
}
