// Calls: the few whose effect on a setting can be followed, and the many that give an unknown.
import { wordSet } from '../perl/keywords.ts';
import type { Node, NodeOf } from '../perl/tree.ts';
import { many, manyOf, one } from './evaluate.ts';
import { containerOf, disturb, forgetRoot, placeOf, record, refill, store } from './places.ts';
import type { State } from './state.ts';
import { bounded, isWhole, joined, REST, textOf, toHash, UNKNOWN, type Value } from './values.ts';

const CHANGES_FIRST_ARGUMENT = wordSet('shift pop splice open opendir tie');
const LEAVES = wordSet('return next last redo goto');
/** Functions of CGI.pm and gitweb that look like plain words. Others have an underscore. */
const CALLABLE = /_|::|^(?:url|param|header|cookie|referer|https?|href|br|hr|gettimeofday)$/;

/** What the call gives in list context. */
export function call(state: State, node: NodeOf<'call'>): Value[] {
  const { name, args, block } = node;
  const [first, ...others] = args;
  if (name === 'undef') return [undefine(state, node)];
  if ((name === 'push' || name === 'unshift') && first) push(state, node, first, others);
  else if (name === 'delete' && first?.type === 'element') {
    store(state, placeOf(state, first), { type: 'undef' }, { node, replaces: false });
  } else if (name === 'chomp' || name === 'chop') {
    for (const argument of args) disturb(state, argument, node);
  } else if (/^(?:utf8::decode|Encode::_utf8_on)$/.test(name) && first) decode(state, node, first);
  else if (CHANGES_FIRST_ARGUMENT.has(name) && first) {
    disturb(state, first, node);
    manyOf(state, others);
  } else if (name === 'map' && block) return map(state, block, manyOf(state, args));
  else if (block) {
    manyOf(state, args);
    const { maybe } = state;
    state.scoped(() => {
      state.declare('$_');
      state.when(name === 'do' || undefined, () => one(state, block));
    });
    if (name === 'eval') state.maybe = maybe;
  } else return plainCall(state, node);
  return [REST];
}

function plainCall(state: State, node: NodeOf<'call'>): Value[] {
  const { name, args } = node;
  const values = manyOf(state, args);
  const [first] = args;
  if (name === 'join' && isWhole(values)) {
    const [glue = UNKNOWN, ...parts] = values;
    return [
      joined(
        parts.flatMap((part, index) => (index ? [glue, part] : [part])),
        node,
      ),
    ];
  }
  const readsFile = name === 'do' || name === 'require' || name === 'eval';
  if (readsFile && first && first.type !== 'bareword' && first.type !== 'number') {
    state.include(node);
    const bare = /^(?!\.{0,2}[/\\]|\w:|.*\.p[mh]$)./.test(textOf(values[0]) ?? '');
    if (bare && name !== 'eval') state.searched.add(node);
  }
  if (name === 'values' && first) forgetRoot(state, first);
  // gitweb's own way to read another file, which starts by testing for it.
  const readsConfig = name === 'read_config_file';
  state.readsConfig ||= readsConfig;
  if ((readsConfig || /^-[A-Za-z]$/.test(name)) && !state.inSub) state.fileTests.push(node);
  if (/^(?:printf?|say)$/.test(name) && !state.maybe && !state.dead) state.prints.push(node);
  if (/^gitweb_\w+_feature$/.test(name)) state.featuresRead.add(textOf(values[0]) ?? '');
  if (state.subs.get(name.replace('&', '')) === false) state.blind = true;
  // Whatever follows may be skipped, until the enclosing loop or subroutine ends.
  if (LEAVES.has(name) && !state.dead) state.maybe++;
  return [REST];
}

/** Without `use strict`, a word that names no function is a string. */
export function bareword(state: State, node: NodeOf<'bareword'>): Value {
  if (state.subs.get(node.name) === false) state.blind = true;
  const truthWord = /^(?:true|false)$/.test(node.name) && !state.imported.has(node.name);
  const callable = state.usesModules || state.includes.length > 0 || CALLABLE.test(node.name);
  if (state.subs.has(node.name) || (callable && !truthWord)) return UNKNOWN;
  return { type: 'scalar', value: node.name, at: node };
}

function undefine(state: State, node: NodeOf<'call'>): Value {
  const [target] = node.args;
  const value: Value = { type: 'undef', at: node };
  const change = { node, replaces: true };
  if (target && 'sigil' in target && target.sigil !== '$') {
    const empty = target.sigil === '%' ? toHash([]) : { type: 'list' as const, items: [] };
    refill(state, containerOf(state, target, true), empty, change);
  } else if (target) store(state, placeOf(state, target), value, change);
  return value;
}

/** Turns a variable's bytes into characters, in place. */
function decode(state: State, node: Node, target: Node): void {
  if (target.type !== 'variable') return disturb(state, target, node);
  const value = one(state, target);
  const decoded = value.type === 'scalar' ? { ...value, bytes: undefined } : UNKNOWN;
  store(state, placeOf(state, target), decoded, { node, replaces: false });
}

function push(state: State, node: NodeOf<'call'>, target: Node, args: Node[]): void {
  const added = manyOf(state, args);
  const onto = target.type === 'declare' ? target.target : target;
  if (target.type === 'declare') one(state, target);
  if (!('sigil' in onto) || onto.sigil !== '@') {
    if (['variable', 'element', 'bareword'].includes(onto.type)) state.scalarPushes.push(onto);
    else one(state, onto);
    return;
  }
  const list = containerOf(state, onto, true);
  if (list.type !== 'list' || state.dead) return;
  const around = (items: Value[], old: Value[]): Value[] =>
    node.name === 'push' ? [...old, ...items] : [...items, ...old];
  list.items = bounded(around(state.maybe ? [REST] : added, list.items));
  const items = around(added, [REST]);
  record(state, list.address, { type: 'list', items }, { node, replaces: false });
}

function map(state: State, block: Node, items: Value[]): Value[] {
  const [only, more] = block.type === 'block' ? block.body : [];
  const followed = only && !more && isWhole(items) && items.length > 0;
  const results: Value[] = [];
  for (const item of followed ? items : [UNKNOWN]) {
    state.scoped(() => {
      const topic = state.declare('$_');
      topic.value = item;
      if (followed && state.budget > 0) results.push(...many(state, only));
      else {
        state.when(undefined, () => one(state, block));
        results.push(REST);
      }
    });
    if (results.at(-1) === REST) return [REST];
  }
  return bounded(results);
}
