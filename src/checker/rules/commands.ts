// The output of a command, which ends in a newline.
import { nameOf } from '../perl/walk.ts';
import type { Known } from '../report.ts';
import type { Write } from '../trace/state.ts';
import { commandIn, type Value } from '../trace/values.ts';
import { replace, sourceOf, type Context } from './context.ts';
import type { Objection } from './objections.ts';

const PRINTS_A_LINE =
  /^(?:`|qx\s*.)\s*(?:\S*\/)?(?:which|command|type|pwd|hostname|whoami|dirname|basename|readlink|realpath|uname|echo)\b[^|;&]*$/;
const MAY_DROP_THE_NEWLINE = /\b(?:printf|tr|perl|awk|sed|head -c)\b|\s-[nz]\b/;

export function objectToOutput(
  context: Context,
  { name, type }: Known,
  write: Write,
  value: Value,
): Objection | undefined {
  if (write.replaces && write.source?.type === 'call' && write.source.name === 'chomp') {
    const message = `\`chomp\` returns how many characters it removed, not the text. Set \`${name}\` first, and then \`chomp\` it.`;
    return { message };
  }
  const command = commandIn(value);
  // A newline does no harm in HTML, and Perl ignores one after a number.
  const harmless = ['html', 'integer', 'number'].includes(type) || name === '$version';
  if (!command || harmless || MAY_DROP_THE_NEWLINE.test(sourceOf(context, command)))
    return undefined;
  // Under a condition, a later `chomp` of the setting leaves this write standing.
  const last = context.state.writes.findLast((other) => other.name === name && !other.replaces);
  if (last && last.node.type !== 'assign' && last.node.to >= write.node.to && last !== write) {
    return undefined;
  }
  const { node, source } = write;
  const direct = node.type === 'assign' && source === command && node.operator === '=';
  const target = direct && (node.target.type === 'declare' ? node.target.target : node.target);
  return {
    message: `A command's output ends with a newline, which becomes a part of \`${name}\`. Remove it with \`chomp\`.`,
    edit: target && nameOf(target) ? replace(node, `chomp(${sourceOf(context, node)})`) : undefined,
    doubtful:
      !PRINTS_A_LINE.test(sourceOf(context, command)) ||
      type.startsWith('boolean') ||
      (type === 'text' && name !== '$site_name'),
  };
}
