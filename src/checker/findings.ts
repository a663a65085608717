// Collects problems and notes, and turns offsets into lines.
import type { Edit } from './perl/tree.ts';
import type { Finding, Kind } from './report.ts';

/** A report lists this many problems, and as many notes. */
export const MOST_FINDINGS = 200;
/** Rules find in their own order, so more are kept until they are sorted by line. */
const MOST_KEPT = 10 * MOST_FINDINGS;
const LONGEST_SUGGESTION = 2000;

export class Findings {
  readonly problems: Finding[] = [];
  readonly notes: Finding[] = [];
  private readonly text: string;
  private readonly lineStarts = [0];
  private readonly seen = new Map<string, Finding>();

  constructor(text: string) {
    this.text = text;
    for (const { index } of text.matchAll(/\n/g)) this.lineStarts.push(index + 1);
  }

  lineOf(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  problem(at: number, kind: Kind, message: string, edit?: Edit, about?: string): void {
    this.add('problem', { at, kind, message, edit, about });
  }

  note(at: number, kind: Kind, message: string, edit?: Edit, about?: string): void {
    this.add('note', { at, kind, message, edit, about });
  }

  add(level: 'problem' | 'note', found: Omit<Finding, 'line' | 'suggest'>): void {
    const list = level === 'note' ? this.notes : this.problems;
    const line = this.lineOf(found.at);
    const key = `${line} ${found.message}`;
    const finding = this.seen.get(key) ?? { ...found, line, suggest: null };
    const [first, next] = [finding.edit, found.edit];
    if (!this.seen.has(key)) {
      if (list.length >= MOST_KEPT) return;
      this.seen.set(key, finding);
      list.push(finding);
    } else if (first && next && next.from > first.to) {
      // The same mistake twice on a line is one finding, with one correction.
      const text = first.text + this.text.slice(first.to, next.from) + next.text;
      finding.edit = { from: first.from, to: next.to, text };
    }
    finding.suggest = finding.edit ? this.corrected(finding.edit) : null;
    if (finding.suggest === null) finding.edit = undefined;
  }

  private corrected({ from, to, text }: Edit): string | null {
    const start = this.lineStarts[this.lineOf(from) - 1] ?? 0;
    const end = (this.lineStarts[this.lineOf(to)] ?? this.text.length + 1) - 1;
    if (end - start > LONGEST_SUGGESTION) return null;
    return this.text.slice(start, from) + text + this.text.slice(to, end);
  }
}
