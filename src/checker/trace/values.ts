// What is known about a Perl value without running anything.
import type { Node } from '../perl/tree.ts';

/** A global variable, or a part of one: `%feature`, then `blame`, then `default`. */
export interface Address {
  name: string;
  /** Undefined for a key that is not known. */
  path: { key: string | undefined; at: Node | undefined }[];
}

/** Somewhere that a value is kept. */
export interface Place {
  address: Address | undefined;
  get(): Value;
  set(value: Value): void;
}

export interface List {
  type: 'list';
  items: Value[];
  address?: Address;
  at?: Node;
}

export interface Hash {
  type: 'hash';
  entries: Map<string, { value: Value; at: Node | undefined }>;
  /** It may have keys beyond `entries`. */
  open: boolean;
  address?: Address;
  at?: Node;
}

/** `at` is the source that made the value. Lists and hashes are shared, as references are. */
export type Value =
  /** `bytes` is a part of it whose letters outside ASCII Perl reads without `use utf8`. */
  | { type: 'scalar'; value: string | number; bytes?: Node; at?: Node }
  | { type: 'undef'; at?: Node }
  | { type: 'code'; at?: Node }
  /** `sketch` is the text as far as it is known. `command` is one whose output is in it. */
  | { type: 'unknown'; place?: Place; sketch?: string; bytes?: Node; command?: Node; at?: Node }
  /** In a list: any number of unknown items. */
  | { type: 'rest'; at?: Node }
  | List
  | Hash;

export const UNKNOWN: Value = { type: 'unknown' };
export const REST: Value = { type: 'rest' };
/** In a sketch: text that is not known. Unicode keeps it out of all text. */
export const GAP = '\ufdd1';

// A few lines can double a value many times over. Past these sizes it counts as unknown.
const LONGEST_STRING = 65_536;
export const LONGEST_LIST = 2_000;

export const openList = (): List => ({ type: 'list', items: [REST] });
export const openHash = (): Hash => ({ type: 'hash', entries: new Map(), open: true });
export const isWhole = (items: Value[]): boolean => items.every(({ type }) => type !== 'rest');
export const bounded = (items: Value[]): Value[] => (items.length > LONGEST_LIST ? [REST] : items);

export function textOf(value: Value | undefined): string | undefined {
  return value?.type === 'scalar' ? String(value.value) : undefined;
}

export function sketchOf(value: Value | undefined): string | undefined {
  return value?.type === 'unknown' ? value.sketch : textOf(value);
}

export const bytesIn = (value: Value): Node | undefined =>
  'bytes' in value ? value.bytes : undefined;

export const commandIn = (value: Value): Node | undefined =>
  'command' in value ? value.command : undefined;

/** A value that the setting gets on some runs only. */
export function perhaps(value: Value): Value {
  const sketch = sketchOf(value);
  if (value.type === 'unknown' || sketch === undefined) return sketch ? value : UNKNOWN;
  return { type: 'unknown', sketch, bytes: bytesIn(value), at: value.at };
}

export function truthOf(value: Value): boolean | undefined {
  if (value.type === 'unknown' || value.type === 'rest') return undefined;
  return value.type !== 'undef' && !['', '0'].includes(textOf(value) ?? 'reference');
}

export function joined(parts: Value[], at: Node): Value {
  let text = '';
  for (const part of parts) {
    text += sketchOf(part) ?? GAP;
    if (text.length > LONGEST_STRING) return UNKNOWN;
  }
  const bytes = parts.map(bytesIn).find(Boolean);
  return parts.every(({ type }) => type === 'scalar')
    ? { type: 'scalar', value: text, bytes, at }
    : { type: 'unknown', sketch: text, bytes, command: parts.map(commandIn).find(Boolean), at };
}

/** Pairs are counted from the end, since what follows an unknown run overrides it. */
export function toHash(items: Value[], at?: Node): Hash {
  const start = items.findLastIndex(({ type }) => type === 'rest') + 1;
  const hash: Hash = { type: 'hash', entries: new Map(), open: start > 0, at };
  for (
    let index = start + (start > 0 ? (items.length - start) % 2 : 0);
    index < items.length;
    index += 2
  ) {
    const key = textOf(items[index]);
    if (key === undefined) forget(hash);
    else
      hash.entries.set(key, { value: items[index + 1] ?? { type: 'undef' }, at: items[index]?.at });
  }
  return hash;
}

export function flatten(container: List | Hash): Value[] {
  if (container.type === 'list') return [...container.items];
  if (container.entries.size > LONGEST_LIST) return [REST];
  const pairs = [...container.entries].flatMap(([key, { value, at }]): Value[] => [
    { type: 'scalar', value: key, at },
    value,
  ]);
  return container.open ? [REST, ...pairs] : pairs;
}

export function forget(container: List | Hash): void {
  if (container.type === 'list') container.items = [REST];
  else {
    container.entries.clear();
    container.open = true;
  }
}

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

export function applyOperator(operator: string, left: Value, right: Value, at: Node): Value {
  if (operator === '.') return joined([left, right], at);
  const [a, b] = [textOf(left), textOf(right)];
  if (a === undefined || b === undefined) return UNKNOWN;
  if (operator === 'eq' || operator === 'ne')
    return fromTruth((a === b) === (operator === 'eq'), at);
  // Perl takes the number that a string starts with, or else zero.
  const value = ARITHMETIC[operator]?.(parseFloat(a) || 0, parseFloat(b) || 0);
  // Perl prints 15 digits, so only results that fit in them are exact.
  const exact =
    value !== undefined && Number.isFinite(value) && Number(value.toPrecision(15)) === value;
  return exact ? { type: 'scalar', value: value + 0, at } : UNKNOWN;
}

export function fromTruth(truth: boolean | undefined, at: Node): Value {
  return truth === undefined ? UNKNOWN : { type: 'scalar', value: truth ? 1 : '', at };
}
