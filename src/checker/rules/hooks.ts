// Mistakes in the subroutines that decide who sees what.
import { excerpt } from '../perl-text.ts';
import type { Node, NodeOf } from '../perl/tree.ts';
import { nameOf, nodesIn, unwrapped } from '../perl/walk.ts';
import type { Write } from '../trace/state.ts';
import { truthOf } from '../trace/values.ts';
import { codeOf, sourceOf, type Context } from './context.ts';
import { object, remark } from './objections.ts';
import { isAbsolute } from './paths.ts';

const MOST_HOOKS = 20;

const hookWrites = ({ state }: Context): Write[] =>
  state.writes
    .filter(({ name, replaces }) => name === '$export_auth_hook' && replaces)
    .slice(0, MOST_HOOKS);

/** The subroutine that a write stores, whether it is written out there or named. */
function subOf({ parsed }: Context, { value: { type, at } }: Write): Node | undefined {
  if (type !== 'code' || at?.type !== 'unary') return type === 'code' ? at : undefined;
  const called = at.operand.type === 'call' ? at.operand.name : '';
  return parsed.statements.find((node) => node.type === 'sub' && `&${node.name}` === called);
}

/** `my $earlier = $export_auth_hook`, where the file never names `$earlier` again. */
function isUnusedCopy(context: Context, { from }: Node): boolean {
  const name = /\bmy\s*\$(\w+)\s*=\s*$/.exec(context.text.slice(Math.max(0, from - 80), from))?.[1];
  const rest = codeOf(context, { from, to: context.text.length });
  return name !== undefined && !new RegExp(`\\$\\{?${name}\\b`).test(rest);
}

/** Whether the later hook can call the earlier. */
function chains(context: Context, earlier: Write, later: Write): boolean {
  const body = subOf(context, later);
  const inBody = ({ from }: Node): boolean => !!body && body.from <= from && from < body.to;
  const reads = context.state.globals.get('$export_auth_hook')?.reads ?? [];
  const isSaved = reads
    .filter((read) => read.from >= earlier.node.to && read.from < later.node.to && !inBody(read))
    .some((read, index) => index > 0 || !isUnusedCopy(context, read));
  const name = earlier.source && /^\\?[$&](\w+)$/.exec(sourceOf(context, earlier.source))?.[1];
  const code = codeOf(context, later.node) + (body ? codeOf(context, body) : '');
  return isSaved || (!!name && new RegExp(`\\b${name}\\b`).test(code));
}

/** The subroutines that gitweb's last hook is made of. */
export function activeHooks(context: Context): Node[] {
  const writes = hookWrites(context);
  const lost = writes.findLastIndex((write, index) => {
    const next = writes[index + 1];
    return next?.certain && !chains(context, write, next);
  });
  return writes.slice(lost + 1).flatMap((write) => (write.certain && subOf(context, write)) || []);
}

export function checkHooks(context: Context): void {
  const writes = hookWrites(context);
  for (const [index, write] of writes.entries()) {
    const earlier = writes[index - 1];
    const isHook = ({ value }: Write): boolean => truthOf(value) !== false;
    // Two that each stand under a condition may be the arms of one `if`.
    const bothRun = earlier && (earlier.certain || write.certain);
    if (bothRun && isHook(earlier) && isHook(write) && !chains(context, earlier, write)) {
      object(context, write, undefined, {
        message: `Line ${context.findings.lineOf(earlier.node.from)} sets \`$export_auth_hook\` too. This hook replaces that one, so what the first refuses is no longer hidden. Call the first from the second.`,
        kind: 'overwritten',
        trap: 'replaced',
        doubtful: !write.certain || write.value.type !== 'code' || earlier.value.type !== 'code',
      });
    }
    const sub = subOf(context, write);
    if (sub) comparisons(context, write, sub);
  }
  rawViewsOnly(context);
}

/** Whether a node is the hook's argument, or a variable that holds it unchanged. */
function argumentTest(context: Context, nodes: Node[]): (node: Node) => boolean {
  const source = (node: Node): string => sourceOf(context, node).replace(/\s/g, '');
  const assigned = nodes.filter((node) => node.type === 'assign');
  const first = assigned.find(({ value }) =>
    /^(?:shift(?:\(\)|\(?@_\)?)?|@_|\$_\[0\])$/.test(source(value)),
  );
  const name = first && nodesIn(first.target).map(nameOf).find(Boolean);
  const changes = nodes.some(
    (node) =>
      node.type === 'substitution' ||
      (node.type === 'call' && /^(?:chop|substr)$/.test(node.name)) ||
      (node.type === 'assign' &&
        node !== first &&
        nodesIn(node.target).some((part) => [name, '@_'].includes(nameOf(part) ?? ''))),
  );
  return (node) => !changes && (source(node) === '$_[0]' || source(node) === name);
}

function comparisons(context: Context, write: Write, sub: Node): void {
  const nodes = nodesIn(sub);
  const isArgument = argumentTest(context, nodes);
  const refusals = refusingTests(nodes, sub);
  for (const node of nodes) {
    if (node.type !== 'binary' || !/^(?:eq|ne|[=!]~)$/.test(node.operator)) continue;
    const other = isArgument(node.left)
      ? node.right
      : isArgument(node.right)
        ? node.left
        : undefined;
    if (!other) continue;
    const text = sourceOf(context, other);
    const start = other.type === 'string' ? other.parts[0] : undefined;
    const isName = node.operator.endsWith('~')
      ? /^(?:m\s*)?\W(?:\^|\\A)[A-Za-z\d][\w.-][^|]*$/.test(text)
      : typeof start === 'string' && /^\w/.test(start) && !isAbsolute(start);
    const place = { type: 'unknown', at: node } as const;
    if (isName) {
      const message = `The hook gets the full path, such as \`/srv/git/project.git\`, so ${excerpt(text)} never matches it.`;
      object(context, write, place, { message, trap: 'project-name' });
    } else if (other.type === 'string' && refusals.has(node)) {
      const message =
        'This refuses one exact path. gitweb then scans inside that repository, and can serve it by the path of a worktree. Refuse all that is below it too.';
      object(context, write, place, {
        message,
        doubtful: true,
        kind: 'still-open',
        trap: 'exact-path',
      });
    }
  }
}

/** The comparisons by which a hook refuses a path that is equal to another. */
function refusingTests(nodes: Node[], sub: Node): Set<Node> {
  const lastOf = (node: Node): Node => (node.type === 'block' ? (node.body.at(-1) ?? node) : node);
  const isReturn = (node: Node): node is NodeOf<'call'> =>
    node.type === 'call' && node.name === 'return';
  const partsOf = (test: Node, operator: string, joins: RegExp): Node[] =>
    nodesIn(test).some((node) => node.type === 'unary' || node.type === 'branch')
      ? []
      : nodesIn(test).filter(
          (node) =>
            node.type === 'binary' &&
            node.operator === operator &&
            (node === unwrapped(test) || joins.test(operatorOf(unwrapped(test)))),
        );
  const results = [
    ...nodes.filter(isReturn).flatMap(({ args }) => args),
    ...(sub.type === 'sub' ? [lastOf(sub.body)] : []),
  ].filter((node) => !isReturn(node));
  const guards = nodes
    .flatMap((node) => (node.type === 'branch' ? node.arms : []))
    .flatMap(({ test, body }) => {
      const last = lastOf(body);
      const [result] = isReturn(last) ? last.args : [last];
      const refuses = !result || (result.type === 'number' && result.value === 0);
      return test && refuses ? test : [];
    });
  return new Set([
    ...results.slice(0, 100).flatMap((test) => partsOf(test, 'ne', /^(?:&&|and)$/)),
    ...guards.slice(0, 100).flatMap((test) => partsOf(test, 'eq', /^(?:\|\||or)$/)),
  ]);
}

const operatorOf = (node: Node): string => (node.type === 'binary' ? node.operator : '');

/** `$prevent_xss` turned on where the query says `a=blob_plain`, and nowhere else. */
function rawViewsOnly(context: Context): void {
  const { state, text } = context;
  const writes = state.writes.filter(({ name }) => name === '$prevent_xss');
  if (writes.some(({ certain, value }) => certain && truthOf(value))) return;
  for (const write of writes.slice(0, MOST_HOOKS)) {
    const { from, to } = write.node;
    const statement =
      text
        .slice(Math.max(0, from - 200), from)
        .split(/[;}]/)
        .pop() +
      text
        .slice(from, to + 200)
        .split(';', 1)
        .join('');
    const onlyRaw = /(?:\beq\s*["']|=~\s*m?\W[^;!]{0,20})(?:a=)?blob_plain/.test(statement);
    if (!onlyRaw || truthOf(write.value) === false || /\bunless\b|path_info/i.test(statement))
      continue;
    const message =
      'A URL in path form has no `a=blob_plain`, so raw HTML still runs there. Turn `$prevent_xss` on by default, and off by exception.';
    remark(context, write, 'still-open', message);
  }
}
