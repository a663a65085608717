// What concerns the file as a whole: its syntax, its encoding, the files that it reads.
import { compareVersions } from '../../reference/git-version.ts';
import type { Trap } from '../items.ts';
import { excerpt } from '../perl-text.ts';
import { SigilFault } from '../perl/tree.ts';
import type { Write } from '../trace/state.ts';
import { truthOf } from '../trace/values.ts';
import { sourceOf, type Context } from './context.ts';
import { DIES_ON_ERRNO_SINCE } from './gitweb-internals.ts';

export function checkFile(context: Context): void {
  placeholders(context);
  faults(context);
  encoding(context);
  otherFiles(context);
  prints(context);
  overwritten(context);
}

function placeholders(context: Context): void {
  const { template, parsed, findings } = context;
  const lines = new Set<string>();
  for (const found of template.placeholders) {
    const { from, language } = found;
    const idle = parsed.comments.some((comment) => comment.from <= from && from < comment.to);
    const level = idle || found.doubtful ? 'note' : 'problem';
    const key = level + findings.lineOf(from);
    if (lines.has(key)) continue;
    lines.add(key);
    const source = sourceOf(context, found);
    const variable = /^\$\{?([A-Z\d_]+)\}?$/.exec(source)?.[1];
    const advice = idle
      ? 'Perl ignores it here.'
      : `gitweb does not fill it in: give gitweb the rendered file.${variable ? ` Perl reads the environment as \`$ENV{'${variable}'}\`.` : ''}`;
    const message = `${excerpt(source)} ${found.doubtful ? 'may be' : 'is'} ${language} placeholder. ${advice}`;
    findings[level](from, 'template-placeholder', message);
  }
}

/** The causes that the page on syntax errors has, by the words of the parser's message. */
const SYNTAX_TRAPS: [Trap, RegExp][] = [
  ['semicolon', /^A semicolon/],
  ['typographic', /^Typographic/],
  ['unclosed', /never closed|closing/],
];

function faults({ parsed, findings }: Context): void {
  const formats = new Set<string>();
  for (const fault of parsed.faults) {
    // A file in another format is one mistake, however many lines it has.
    if (fault.message.startsWith('This is ') && formats.has(fault.message)) continue;
    formats.add(fault.message);
    const kind = fault instanceof SigilFault ? 'wrong-sigil' : 'syntax';
    const { at, message, edit } = fault;
    const trap = SYNTAX_TRAPS.find(([, words]) => words.test(message))?.[0];
    findings.add('problem', { at, kind, trap, message, edit });
  }
}

function encoding({ decoded, parsed, state, text, findings }: Context): void {
  if (decoded.failure) findings.problem(0, 'syntax', decoded.failure);
  const { legacy = [] } = decoded;
  // Under `use utf8` even a comment must be UTF-8.
  const fatal = legacy.find(({ to }) => to > (state.utf8?.to ?? Infinity));
  const read = legacy.find(({ from, to }) => !text.slice(from, to).trimStart().startsWith('#'));
  if (fatal) {
    const message =
      'The file says `use utf8`, but this line is not UTF-8, so Perl stops. Save the file as UTF-8.';
    findings.problem(fatal.from, 'syntax', message);
  } else if (read) {
    const message =
      'This line is not UTF-8. It is shown here as Latin-1, which is what `$fallback_encoding` assumes by default.';
    findings.note(read.from, 'encoding', message);
  }
  const swallowing = parsed.comments.find(({ from, to }) =>
    /^#[^]*\r[ \t]*[^\s#]/.test(text.slice(from, to)),
  );
  if (swallowing) {
    const message =
      'Lines end in a lone carriage return, which does not end a comment in Perl, so this comment swallows the settings after it. Save the file with Unix line ends.';
    findings.problem(swallowing.from, 'encoding', message);
  }
}

function otherFiles({ state, findings, git, text }: Context): void {
  const extendsPath = /^[^#\n]*(?:\buse\s+lib\b|@INC\b)/m.test(text);
  for (const node of state.includes) {
    const message =
      state.searched.has(node) && !extendsPath
        ? 'Perl looks for this file in `@INC`, which since Perl 5.26 leaves out the working folder, so it is not likely to be found. Give its full path.'
        : 'This loads more Perl, which may set anything and is not checked here.';
    findings.note(node.from, 'include', message);
  }
  const last = [...state.fileTests, ...state.includes].reduce(
    (most, { from }) => Math.max(most, from),
    -1,
  );
  const guarded = state.fileTests.some(
    ({ from }) => findings.lineOf(from) >= findings.lineOf(last) - 3,
  );
  const affected = git === undefined || compareVersions(git, DIES_ON_ERRNO_SINCE) >= 0;
  if (!guarded || !affected || /\$!\s*=\s*0|local\s+\$!|undef\s+\$!/.test(text)) return;
  const message = `If the file tested here is missing, gitweb ${DIES_ON_ERRNO_SINCE} and later stop with "No such file or directory". Ending this file with \`$! = 0;\` prevents that.`;
  findings.note(state.fileTests.at(-1)?.from ?? last, 'file-test', message);
}

function prints(context: Context): void {
  for (const node of context.state.prints) {
    // With a handle or after `select`, it may go anywhere.
    const plain = /^\w+[\s(]*(?:STDOUT\b|["']|q{1,2}\W|<<)/.test(sourceOf(context, node));
    if (!plain || /\bselect\b/.test(context.text)) continue;
    const header = /["'][\w-]+: .*\\n["']/.test(sourceOf(context, node));
    if (header) continue;
    const message =
      'What the configuration prints comes before the headers, so the web server answers with error 500. Use `warn`, which writes to the log.';
    context.findings.add('problem', { at: node.from, kind: 'bad-value', trap: 'prints', message });
  }
}

function overwritten({ state, settings, findings }: Context): void {
  const latest = new Map<string, Write>();
  for (const write of state.writes) {
    const keys = write.path.map(({ key }) => key);
    if (!settings.has(write.name) || keys.includes(undefined)) continue;
    const place = JSON.stringify([write.name, ...keys]);
    const earlier = latest.get(place);
    latest.set(place, write);
    if (!earlier?.certain || !earlier.replaces || !write.certain || !write.replaces) continue;
    // hooks.ts has more to say of one hook in place of another.
    if (write.name === '$export_auth_hook' && truthOf(write.value) !== false) continue;
    const read = state.globals.get(write.name)?.reads.at(-1);
    if (earlier.node === write.node || (read && read.from > earlier.node.from)) continue;
    const message = `Line ${findings.lineOf(write.node.from)} sets this again, and the later value wins.`;
    findings.note(earlier.node.from, 'overwritten', message);
  }
}
