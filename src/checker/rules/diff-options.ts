// The items of `@diff_opts`.
import { excerpt, quote } from '../perl-text.ts';
import type { Node } from '../perl/tree.ts';
import { replace } from './context.ts';
import type { Objection } from './objections.ts';

/** Options of git-diff-tree(1) that change the list of files which gitweb parses. */
const CHANGES_OUTPUT =
  /^(?:-[pusz]|-U\d*|--(?:patch(?:-with-\w+)?|no-patch|unified(?:=\d+)?|binary|(?:num|short)?stat(?:=.*)?|summary|name-(?:only|status)))$/;

export function objectToDiffOption(
  text: string,
  at: Node | undefined,
  isFirst: boolean,
): Objection | undefined {
  if (/^-\S+ +-/.test(text)) {
    const message = `Each option is an item of its own. Git gets ${excerpt(text)} as one argument, and rejects it.`;
    const edit = at && replace(at, text.split(/,? +/).map(quote).join(', '));
    return { message, edit, trap: 'options' };
  }
  // A later item may be the argument of the one before it.
  if (isFirst && !text.startsWith('-')) {
    const message = `${excerpt(text)} is not an option, so Git rejects it and the page of each commit fails.`;
    return { message, trap: 'options' };
  }
  if (!CHANGES_OUTPUT.test(text)) return undefined;
  const message = `${excerpt(text)} changes the form of Git's output, so the page of a commit lists no files.`;
  return { message, trap: 'output-form' };
}
