// Takes off what a web page put around a manpage.
import { repairSource } from '../repair/mend-source.ts';
import { removeDiffMarks } from './diff.ts';
import { insidePage, type Peeled } from './landmarks.ts';
import { removeGutter, removeLineNumbers, splitAtLineNumbers } from './line-numbers.ts';
import { removeSiteMenus, removeViewerMenus } from './menus.ts';
import { removeTableBars } from './table-bars.ts';

/** Gives nothing where the copy has no wrapping of the step's kind. */
type Step = (lines: string[]) => Peeled | undefined;

export interface Unwrapped {
  text: string;
  /** What the copy has lost and why, one sentence each. */
  gaps: string[];
}

/** A static site's generator keeps a page's settings above it, in YAML or TOML. */
function removeFrontMatter(lines: string[]): Peeled | undefined {
  const [fence = ''] = lines;
  if (!/^(?:---|\+\+\+) *$/.test(fence)) return undefined;
  const end = lines.findIndex((line, index) => index > 0 && line.trimEnd() === fence.trimEnd());
  if (end < 0 || insidePage(lines, end)) return undefined;
  return {
    lines: lines
      .slice(end + 1)
      .join('\n')
      .replace(/^\n+/, '')
      .split('\n'),
  };
}

/** From the outermost wrapping to the innermost. */
const STEPS: Step[] = [
  removeFrontMatter,
  removeTableBars,
  removeGutter,
  removeDiffMarks,
  removeLineNumbers,
  splitAtLineNumbers,
  removeViewerMenus,
  removeSiteMenus,
];

/** Installed pages are nearly all roff, and pay for no more than this look at their first line. */
function isBareRoff(text: string): boolean {
  const [first = ''] = text.slice(0, 1000).trimStart().split('\n', 1);
  return /^(?:[.']\s?\\"|\.[A-Za-z])/.test(first) && !first.trimEnd().endsWith('|');
}

/** Takes text with LF line ends. A page with nothing around it comes back as it is. */
export function unwrap(text: string): Unwrapped {
  if (isBareRoff(text)) return { text, gaps: [] };
  const original = text.split('\n');
  const gaps: string[] = [];
  let lines = original;
  const apply = (step: Step): void => {
    const peeled = step(lines);
    lines = peeled?.lines ?? lines;
    gaps.push(...(peeled?.gaps ?? []));
  };
  STEPS.forEach(apply);
  if (lines === original) return { text, gaps };
  apply(repairSource);
  return { text: lines.join('\n'), gaps };
}
