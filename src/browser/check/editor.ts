// The text area, with line numbers and marks drawn behind it.
import type { Report } from '../../checker/report.ts';
import { element } from '../element.ts';

const FEWEST_ROWS = 14;
/** A longer text gets no numbers, and scrolls in the text area itself. */
const MOST_ROWS = 3000;
const MOST_COLUMNS = 500;

export const source = document.getElementById('check-source') as HTMLTextAreaElement;
const frame = document.getElementById('check-editor') as HTMLElement;
const backdrop = document.getElementById('check-lines') as HTMLElement;

export function fitLines(): void {
  const lines = source.value.split('\n');
  const numbered = lines.length <= MOST_ROWS ? lines.length : 0;
  // The frame scrolls both ways, so that its scroll bars stay in sight.
  const widths = lines.slice(0, numbered).map((line) => line.replaceAll('\t', '    ').length + 1);
  source.cols = Math.min(MOST_COLUMNS, Math.max(1, ...widths));
  source.rows = Math.max(FEWEST_ROWS, numbered + 1);
  while (backdrop.children.length > numbered) backdrop.lastElementChild?.remove();
  while (backdrop.children.length < numbered) backdrop.append(element('div', {}));
}

export function markLines(report: Report | undefined): void {
  for (const row of backdrop.querySelectorAll('[class]')) row.removeAttribute('class');
  for (const { line } of report?.notes ?? []) backdrop.children[line - 1]?.classList.add('noted');
  for (const { line } of report?.problems ?? [])
    backdrop.children[line - 1]?.classList.add('faulty');
}

export function selectLine(line: number): void {
  const lines = source.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  source.focus({ preventScroll: true });
  source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  frame.scrollIntoView({ block: 'nearest' });
  backdrop.children[line - 1]?.scrollIntoView({ block: 'nearest' });
  if (backdrop.children.length > 0) return;
  const height = parseFloat(getComputedStyle(source).lineHeight);
  frame.scrollTo(0, 0);
  source.scrollTo(0, (line - 4) * height);
}
