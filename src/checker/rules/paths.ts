// Paths on the server: of files, folders and programs.
import { excerpt } from '../perl-text.ts';
import type { Node } from '../perl/tree.ts';
import type { Known } from '../report.ts';
import { replace, retouch, type Context } from './context.ts';
import type { Objection } from './objections.ts';

export const PATH_TYPES = ['directory', 'file', 'file-or-directory', 'program'];
export const STARTS_A_TAG = /<(?:\/?[a-z][a-z\d]*(?:\s[^<>]{0,500})?\/?>|!--)/i;
const URL_START = /^(?:https?|ftp|git|ssh|file):\/\//i;

export const isAbsolute = (path: string): boolean => /^(?:[/\\]|[A-Za-z]:)/.test(path);

export function objectToPath(
  context: Context,
  setting: Known,
  text: string,
  at: Node | undefined,
): Objection | undefined {
  const { name, type } = setting;
  const wants = `\`${name}\` takes the path of a ${type.replaceAll('-', ' ')}`;
  const prose =
    type === 'file' && /^[^/]*\w \w[^/]*$/.test(text.slice(0, 300)) && !/\.\w+$/.test(text);
  if (STARTS_A_TAG.test(text) || prose) {
    const advice = type === 'file' ? ' Put the text in a file, and name that file here.' : '';
    return { message: `${wants}, not ${prose ? 'the text itself' : 'HTML'}.${advice}` };
  }
  if (URL_START.test(text)) return { message: `${wants} on the server, not a URL.` };
  if (text !== text.trim()) return objectToEdges(context, text, at);
  if (/^~[\w-]*(?:\/|$)/.test(text)) {
    const message = `Perl does not expand \`~\` as a shell does. Give \`${name}\` the full path.`;
    return { message, trap: 'tilde' };
  }
  const variable = /\$(?:ENV\{|\w+)/.exec(text)?.[0];
  const real =
    variable &&
    (variable === '$ENV{' ||
      context.settings.has(variable) ||
      context.state.globals.get(variable)?.written);
  if (real && at?.type === 'string' && at.quote === "'") {
    const edit = /["@\\]/.test(text) ? undefined : replace(at, `"${text}"`);
    return {
      message:
        'Single quotes keep a variable as plain text. Use double quotes to put its value in.',
      edit,
    };
  }
  if (text.startsWith('/path/to/')) {
    return { message: `${excerpt(text)} looks like an example's path, not yours.`, doubtful: true };
  }
  return type === 'program' ? objectToProgram(name, text) : objectToPlace(setting, text);
}

/** White space round a name shows even where the rest of the name is not known. */
export function objectToEdges(
  context: Context,
  text: string,
  at: Node | undefined,
): Objection | undefined {
  if (text === text.trim()) return undefined;
  const edge = text === text.trimEnd() ? 'starts' : 'ends';
  return {
    message: `The value ${edge} with ${/\n/.test(text) ? 'a newline' : 'a space'}, which counts as a part of the name, so gitweb does not find it.`,
    edit: retouch(context, at, (source) => source.replace(/\\n$/, '').trim()),
  };
}

function objectToProgram(name: string, text: string): Objection | undefined {
  if (/\s--?[A-Za-z][^/]*(?:=|$)/.test(text) || /^(?:\S*\/)?(?:env|sudo|nice) /.test(text)) {
    const message = `gitweb takes the whole of \`${name}\` for the name of one file, so it cannot hold options. Put the command in a wrapper script, and name that here.`;
    return { message, trap: 'options' };
  }
  if (!/(?:\/|\/s?bin|\/git-core)$/.test(text)) return undefined;
  return { message: `\`${name}\` takes the program itself, not the folder that holds it.` };
}

function objectToPlace({ name, default: stock }: Known, text: string): Objection | undefined {
  if (name === '$projectroot' && /\.git\/?$/.test(text)) {
    const message = `${excerpt(text)} looks like a repository. gitweb looks below the root, not at it, so give the folder above.`;
    return { message, doubtful: true, trap: 'repository' };
  }
  if (isAbsolute(text) || stock?.slice(1, -1) === text) return undefined;
  const result =
    name === '$mimetypes_file'
      ? 'gitweb looks for it inside each repository, not beside the script'
      : `it depends on the web server's working folder, and gitweb${name === '$projectroot' ? "'s scan may find no project" : ' may not find it'}`;
  const message = `${excerpt(text)} is a relative path, so ${result}. Give the full path.`;
  return { message, doubtful: true, trap: 'relative' };
}
