// Marks the examples of AsciiDoc source again, once a viewer has dropped their indentation or fences.
import { guessLanguage } from '../../../markup/guess-language.ts';
import { endsSentence, looksLikeCode, looksLikeProse } from '../text/lines.ts';
import { isBlank } from '../unwrap/landmarks.ts';

/** A line that is indented already, or opens a heading, an item, a term, a comment or a macro. */
const MARKUP = /^(?:\s|[-*.=]+ |\d+\. |\/\/|\.\w|[`'"*_]|\[\[)|\S(?:::|;;)(?: |$)|::\S*\[.*\]$/;
/** The next lines belong to a block that says what it is. */
const BLOCK_STYLE = /^\[(?:verse|synopsis|source|literal|listing|[A-Z]+)\b/;

const DIVIDER = /^(?:\+|--|([=*_/+])\1{3,})$/;
const SMALL_WORD = /(?:^| )(?:the|an?|of|is|are|to|and|or|then|that|for)(?: |$)/im;

function isExample(paragraph: string[], above: string): boolean {
  const [first = '', second = ''] = paragraph;
  if (MARKUP.test(first) || BLOCK_STYLE.test(first) || /^[-=~^+]{3,}$/.test(second)) return false;
  if (/^(?:#+|\$) /.test(first)) return true;
  const bare = paragraph.map((line) => line.replace(/(?:^| )# .*|"[^"]*"/g, '""'));
  const words = bare.join('\n');
  if (/`|linkgit:/.test(words)) return false;
  // A command has no signs, but follows a sentence that leads up to it.
  if (/[^:]:$/.test(above) && !endsSentence(words) && !SMALL_WORD.test(words)) return true;
  if (bare.some(looksLikeProse)) return false;
  const code = paragraph.filter(looksLikeCode);
  return code.length >= paragraph.length / 2 || guessLanguage(paragraph.join('\n')) !== undefined;
}

/** Read as prose, code would lose its line ends and quotes, and a comment would be a heading. */
export function indentExamples(lines: string[]): string[] {
  const marked: string[] = [];
  let paragraph: string[] = [];
  let above = '';
  let fenced = false;
  for (const line of [...lines, '']) {
    const last = paragraph.at(-1);
    const underlines =
      last !== undefined && line.length > 2 && Math.abs(last.length - line.length) <= 1;
    const isFence = /^(?:-{4,}|\.{4,})$/.test(line) && !underlines;
    if (!fenced && !isFence && !isBlank(line) && !(DIVIDER.test(line) && !underlines)) {
      paragraph.push(line);
      continue;
    }
    const indent = last !== undefined && !isFence && isExample(paragraph, above) ? ' ' : '';
    for (const own of paragraph) marked.push(indent + own);
    marked.push(line);
    [above, paragraph] = [isFence ? line : (last ?? above), []];
    if (isFence) fenced = !fenced;
  }
  return marked.slice(0, -1);
}
