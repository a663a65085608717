// What every rule is given.
import type { Decoded } from '../decode.ts';
import type { FeatureWrite } from '../feature-writes.ts';
import type { Findings } from '../findings.ts';
import { quote } from '../perl-text.ts';
import type { Parsed } from '../perl/parse.ts';
import type { Edit, Node, Span } from '../perl/tree.ts';
import type { Known } from '../report.ts';
import type { Template } from '../templates.ts';
import type { State, Write } from '../trace/state.ts';

export interface Context {
  text: string;
  decoded: Decoded;
  template: Template;
  parsed: Parsed;
  state: State;
  features: FeatureWrite[];
  /** Variables and features, by id. */
  settings: Map<string, Known>;
  findings: Findings;
  git: string | undefined;
}

/** Rules look at the start of a longer value. */
export const LONGEST_CHECKED = 1000;

export const sourceOf = ({ text }: Context, { from, to }: Span): string => text.slice(from, to);

/** The id of the variable or feature that is written, if gitweb has it. */
export function settingOf({ settings }: Context, { name, path }: Write): string | undefined {
  const key = name === '%feature' ? path[0]?.key : undefined;
  return settings.get(key === undefined ? name : `feature:${key}`)?.id;
}

export const replace = ({ from, to }: Span, text: string): Edit => ({ from, to, text });

/** Puts another string in place of a literal. A word of `qw()` stays a bare word. */
export function respell(at: Node | undefined, text: string): Edit | undefined {
  if (!at || (at.type === 'string' && at.quote === '<<')) return undefined;
  return replace(at, at.type === 'string' && at.quote === 'qw' ? text : quote(text));
}

/** Changes a literal between its quotes, and leaves the quotes and its variables as they are. */
export function retouch(
  context: Context,
  at: Node | undefined,
  change: (text: string) => string,
): Edit | undefined {
  if (at?.type !== 'string' || !["'", '"', 'qw'].includes(at.quote)) return undefined;
  const opening = at.quote === 'qw' ? '' : (/^q{0,2}\s*[^]/.exec(sourceOf(context, at))?.[0] ?? '');
  const inside = { from: at.from + opening.length, to: at.to - (opening ? 1 : 0) };
  const changes = (span: Span): boolean =>
    change(sourceOf(context, span)) !== sourceOf(context, span);
  if (!changes(inside) || at.parts.some((part) => typeof part !== 'string' && changes(part))) {
    return undefined;
  }
  return replace(inside, change(sourceOf(context, inside)));
}

/** The items of `@list = 'a', 'b';`, of which Perl assigns the first alone. */
export function withoutBrackets({ parsed }: Context, { node, source }: Write): Span | undefined {
  const statement = parsed.statements.find(({ from }) => from === node.from);
  const [first, ...rest] = statement?.type === 'list' ? statement.items : [];
  const last = rest.at(-1);
  const areLost = first === node && rest.every(({ type }) => type === 'string');
  return areLost && last && source?.type === 'string'
    ? { from: source.from, to: last.to }
    : undefined;
}

/** The source without its comments. */
export function codeOf(context: Context, span: Span): string {
  let [code, from] = ['', span.from];
  for (const comment of context.parsed.comments) {
    if (comment.from < from || comment.to > span.to) continue;
    code += context.text.slice(from, comment.from);
    from = comment.to;
  }
  return code + context.text.slice(from, span.to);
}

/** The code that the file puts in place of one of gitweb's subroutines. */
export function redefinitionOf(context: Context, name: string): string | undefined {
  const glob = new RegExp(`^\\*(?:(?:main)?::)?${name}$`);
  const found = context.state.redefinitions.findLast(({ target }) =>
    glob.test(sourceOf(context, target)),
  );
  return found && codeOf(context, found.value);
}

export function listed(words: string[]): string {
  const marked = words.map((word) => `\`${word}\``);
  return marked.length < 2
    ? marked.join('')
    : `${marked.slice(0, -1).join(', ')} or ${marked.at(-1)}`;
}
