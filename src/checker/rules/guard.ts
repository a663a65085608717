// Whether the file refuses values that start with a dash, in one of the ways that the security
// guide has given.
import { codeOf, redefinitionOf, type Context } from './context.ts';
import { turned } from './final.ts';
import { activeHooks } from './hooks.ts';
import { remark } from './objections.ts';

const REVISIONS = ['hash', 'hash_base', 'hash_parent', 'hash_parent_base'];
const LEADING_DASH = /(?:\^|\\A)\\?-/;

export function checkGuard(context: Context): void {
  const root = context.state.writes.find(({ name }) => name === '$projectroot');
  // Text that could not be read may hold the guard.
  if (!root || !context.parsed.whole || isGuarded(context)) return;
  const message =
    'This file has no guard against revisions and searches that start with a dash, which Git would take for options. Add it, unless another file of this site has it.';
  remark(context, root, 'no-guard', message);
}

function isGuarded(context: Context): boolean {
  const grepIsOff =
    turned(context, 'feature:search') === false ||
    (turned(context, 'feature:grep') === false && !turned(context, 'feature:grep', 'override'));
  const needed = grepIsOff ? REVISIONS : [...REVISIONS, 'searchtext'];
  const covers = (code: string): boolean =>
    LEADING_DASH.test(code) && needed.every((name) => code.split(/\W+/).includes(name));
  const validation = redefinitionOf(context, 'evaluate_and_validate_params') ?? '';
  return (
    (covers(validation) && validation.includes('die_error')) ||
    (grepIsOff && LEADING_DASH.test(redefinitionOf(context, 'is_valid_refname') ?? '')) ||
    activeHooks(context).some((hook) => covers(codeOf(context, hook)))
  );
}
