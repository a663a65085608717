// What goes wrong when one process answers many requests. Only a file that sets
// `$per_request_config` shows that it may be meant for that.
import type { Write } from '../trace/state.ts';
import { truthOf } from '../trace/values.ts';
import type { Context } from './context.ts';
import { finalOf, seesAll } from './final.ts';
import { remark } from './objections.ts';

const RESET_EACH_TIME = ['$base_url', '$my_url', '$my_uri', '$home_link'];

export function checkFastCgi(context: Context): void {
  const { state, settings } = context;
  const value = finalOf(context, '$per_request_config')?.value;
  if (!value || truthOf(value) === undefined) return;
  const writes = state.writes.filter(({ name }) => settings.has(name));
  if (value.type !== 'code' && truthOf(value)) return growing(context, writes);

  const inSubs = writes.filter(({ inSub }) => inSub);
  const setInSub = (name: string): Write | undefined => inSubs.find((write) => write.name === name);
  for (const name of RESET_EACH_TIME) {
    const final = finalOf(context, name);
    if (!final || setInSub(name) || !seesAll(context)) continue;
    const message = `Under FastCGI, \`${name}\` holds for the first request only: gitweb resets it each time, and does not read this file again. Set it inside a \`$per_request_config\` subroutine.`;
    remark(context, final.write, 'fastcgi', message);
  }
  if (value.type !== 'code') return;
  const root = setInSub('$projectroot');
  if (root && !setInSub('$projects_list')) {
    const message =
      "Under FastCGI, `$projects_list` keeps the first request's root, so the list goes wrong. Set it here too.";
    remark(context, root, 'fastcgi', message);
  }
  const { from = 0, to = 0 } = value.at ?? {};
  growing(
    context,
    inSubs.filter(({ node }) => from <= node.from && node.to <= to),
  );
}

/** `writes` are made on every request. */
function growing(context: Context, writes: Write[]): void {
  const reset = new Set(RESET_EACH_TIME);
  for (const write of writes) {
    const { name, node, replaces, path } = write;
    const place = path.length === 0 ? name : `${name} ${path[0]?.key}`;
    if (replaces) reset.add(place);
    const adds =
      node.type === 'call'
        ? /^(?:push|unshift)$/.test(node.name)
        : node.type === 'assign' && node.operator === '.=';
    if (!adds || reset.has(name) || reset.has(place)) continue;
    const message =
      'Under FastCGI this runs again on each request, and adds to the value each time. Assign the whole value.';
    remark(context, write, 'fastcgi', message, 'repeats');
  }
}
