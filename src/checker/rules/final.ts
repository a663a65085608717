// What the file leaves a setting at, for the rules that look at several settings together.
import type { Write } from '../trace/state.ts';
import { truthOf, UNKNOWN, type Value } from '../trace/values.ts';
import type { Context } from './context.ts';

export interface Final {
  write: Write;
  /** For a feature, the first item of its list. Unknown if a condition or a subroutine sets it. */
  value: Value;
}

/** Undefined if the file does not set it. `field` is that of a feature. */
export function finalOf(context: Context, id: string, field = 'default'): Final | undefined {
  const all = id.startsWith('feature:')
    ? context.features.filter((one) => `feature:${one.name}` === id && one.field === field)
    : context.state.writes.flatMap((write) =>
        write.name === id ? { write, value: write.path.length > 0 ? UNKNOWN : write.value } : [],
      );
  const last = all.at(-1);
  if (!last) return undefined;
  const { write, value } = last;
  if (!write.certain || all.some((one) => one.write.inSub)) return { write, value: UNKNOWN };
  if (write.path[2])
    return {
      write,
      value: write.path[2].key === '0' && id.startsWith('feature:') ? write.value : UNKNOWN,
    };
  const listed = id.startsWith('feature:') && field === 'default' && value.type === 'list';
  return { write, value: listed ? (value.items[0] ?? { type: 'undef' }) : value };
}

/** Whether the file surely turns it on (true) or off (false). */
export function turned(context: Context, id: string, field?: string): boolean | undefined {
  const final = finalOf(context, id, field);
  return final && truthOf(final.value);
}

/** False where code that was not followed may set anything. */
export const seesAll = ({ state, parsed, template }: Context): boolean =>
  parsed.whole &&
  template.optional.length === 0 &&
  state.includes.length === 0 &&
  !state.readsConfig &&
  state.writes.every(({ name, path }) => name !== '%feature' || path[0]?.key !== undefined);

/** For a setting that is off by default: nothing in the file can turn it on. */
export function staysOff(context: Context, id: string): boolean {
  const off = (field?: string): boolean =>
    !finalOf(context, id, field) || turned(context, id, field) === false;
  return off() && (!id.startsWith('feature:') || off('override')) && seesAll(context);
}

/** The writes whose value can reach gitweb: a later line neither replaces it nor works it over. */
export function liveWrites({ state }: Context): Write[] {
  const last = new Map<string, number>();
  state.writes.forEach(({ name, certain, path, replaces, node }, index) => {
    const adds = !replaces && node.type === 'call' && /^(?:push|unshift)$/.test(node.name);
    if (certain && path.length === 0 && !adds && !name.startsWith('%')) last.set(name, index);
  });
  return state.writes.filter(({ name, inSub }, index) => inSub || index >= (last.get(name) ?? 0));
}
