// What a page says of its tests: one sentence for the page, and a mark on each item that differs.
import { toRanges } from '../../reference/history/runs.ts';
import { PITFALLS_HEADING } from '../../reference/pitfalls.ts';

/** The releases on which today's text passed today's tests, oldest first. */
export interface PageRecord {
  /** Of the page without its items. Undefined if that has never had a run. */
  own: string[] | undefined;
  /** By anchor, for the items that should have a test. */
  items: Map<string, string[]>;
}

interface ProofWords {
  sentence: string;
  /** By anchor. */
  marks: Map<string, string>;
}

/** The releases that the most items share. A tie goes to the longest list. */
function commonest(lists: string[][]): string[] {
  const count = (list: string[]): number =>
    lists.filter((other) => String(other) === String(list)).length;
  const tested = lists.filter((list) => list.length > 0);
  return tested.sort((a, b) => count(b) - count(a) || b.length - a.length)[0] ?? [];
}

export function proofWords({ own, items }: PageRecord): ProofWords {
  const ofItems = commonest([...items.values()]);
  const usual = ofItems.length > 0 ? ofItems : (own ?? []);
  const marks = new Map<string, string>();
  if (usual.length === 0) {
    return { sentence: 'This page or its tests have changed since they were last run.', marks };
  }
  for (const [anchor, minors] of items) {
    if (usual.every((minor) => minors.includes(minor))) continue;
    const mark = minors.length > 0 ? `Tested on gitweb ${toRanges(minors)}.` : undefined;
    marks.set(anchor, mark ?? 'Not tested in its present form.');
  }

  const where = `run on gitweb ${toRanges(usual)}${marks.size > 0 ? ', except where an item says otherwise' : ''}.`;
  if (String(own) === String(usual)) return { sentence: `Tests of this page were ${where}`, marks };
  let rest = '';
  if (own?.length) rest = ` The page’s other tests were run on ${toRanges(own)}.`;
  else if (own) rest = ' The rest of the page, or a test of it, has changed since its last run.';
  return { sentence: `Tests of “${PITFALLS_HEADING}” were ${where}${rest}`, marks };
}
