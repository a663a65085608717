// Finds the copies of a page that have the same words, whatever their form.
import { haveSameWords, wordsOf } from '../../markup/compare/diff-words.ts';
import { onceEach } from '../articles/once-each.ts';
import type { Copy, CopyGroup } from '../library.ts';
import { runsOf } from '../official/releases.ts';
import { compared } from './text.ts';

const once = onceEach<Copy, string>();
const wordsIn = (copy: Copy): string => once(copy, () => wordsOf(compared(copy).lines));
/** The first test is cheap to repeat, and rules out nearly every pair. */
const areAlike = (a: Copy, b: Copy): boolean =>
  wordsIn(a) === wordsIn(b) && haveSameWords(compared(a).lines, compared(b).lines);

/** The best copy, and the next that says something else. Many releases change only markup. */
export function firstPair({ copies }: CopyGroup): { before: Copy; after: Copy } {
  const [after, ...others] = copies as [Copy, Copy, ...Copy[]];
  return { before: others.find((copy) => !areAlike(copy, after)) ?? others[0], after };
}

/** A saved copy seldom says where it is from, but it may have the words of a release. */
export function nameByRelease(group: CopyGroup): void {
  const runs = runsOf(group);
  for (const copy of group.copies.filter(({ page }) => !page.source && !page.official)) {
    const run = runs.find((other) => areAlike(other.copy, copy));
    if (run) copy.title = `${copy.title} (same words as Git ${run.from})`;
  }
}
