// Whether one string or number suits the type of its setting.
import { excerpt } from '../perl-text.ts';
import type { Node } from '../perl/tree.ts';
import type { Known } from '../report.ts';
import { listed, replace, respell, type Context } from './context.ts';
import { objectToEncoding } from './encoding-names.ts';
import { nearest } from './nearest.ts';
import type { Objection } from './objections.ts';
import { objectToEdges, objectToPath, PATH_TYPES } from './paths.ts';

const FALSE_WORD = /^(?:false|no|off|none|disabled?|null|nil|undef)$/i;
export const TRUE_WORD = /^(?:1|true|yes|on|enabled?)$/i;

export function objectToSwitch(text: string, at: Node | undefined): Objection | undefined {
  if (!FALSE_WORD.test(text)) return undefined;
  const message = `To Perl ${excerpt(text)} is true, like all text but \`0\` and the empty string. Write \`0\` for off.`;
  return { message, edit: at && replace(at, '0'), trap: 'true-text' };
}

export function objectToNumber(name: string, text: string): Objection | undefined {
  if (/^\s*[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?)\s*$/i.test(text))
    return undefined;
  return {
    message: `\`${name}\` takes a number, and Perl reads ${text === '' ? 'the empty string' : excerpt(text)} as ${parseFloat(text) || 0}.`,
  };
}

export function objectToChoice(
  name: string,
  choices: string[],
  text: string,
  at: Node | undefined,
): Objection | undefined {
  const real = choices.filter((choice) => choice !== '');
  if (text === '' || text === '0' || real.includes(text)) return undefined;
  const word = /^[a-z]+$/i.test(text) ? text.toLowerCase() : '';
  const meant = nearest(text, real) ?? real.find((choice) => word.startsWith(choice));
  const message = `\`${name}\` takes ${listed(real)}. gitweb ignores ${excerpt(text)}.`;
  return { message, edit: meant === undefined ? undefined : respell(at, meant) };
}

export function objectToScalar(
  context: Context,
  setting: Known,
  text: string,
  at: Node | undefined,
): Objection | undefined {
  const { name, type, choices } = setting;
  if (type === 'boolean' || type === 'boolean-or-code') return objectToSwitch(text, at);
  if (type === 'integer' || type === 'number') return objectToNumber(name, text);
  if (type === 'choice' && choices) return objectToChoice(name, choices, text, at);
  if (text === '' || text === '0') return undefined;
  if (type === 'code') {
    return {
      message: `\`${name}\` takes a subroutine, written \`sub { … }\` or \`\\&name\`. gitweb dies when it calls ${excerpt(text)}.`,
    };
  }
  if (type === 'html' && /^[\w.-]*\/[\w./-]+\.(?:x?html?|inc|txt)$/.test(text)) {
    return { message: `\`${name}\` takes the HTML itself, not the name of a file.` };
  }
  if (type === 'file-name' && /^(?:1|true|yes|on|false|no|off)$/i.test(text)) {
    return {
      message: `\`${name}\` takes the name of a file, not true or false. gitweb hides every repository that has no file named ${excerpt(text)}.`,
      trap: 'not-a-switch',
    };
  }
  if (type === 'file-name') return objectToEdges(context, text, at);
  if (name === '$fallback_encoding') return objectToEncoding(text, at);
  return PATH_TYPES.includes(type) ? objectToPath(context, setting, text, at) : undefined;
}
