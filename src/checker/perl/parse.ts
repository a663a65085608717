// Reads a whole Perl file, and goes on after a mistake so that one run finds them all.
import { diagnose, lineAround, type Surroundings } from './diagnose.ts';
import { otherFormat } from './other-formats.ts';
import { MASK, Scanner } from './scanner.ts';
import { atEnd, statement } from './statements.ts';
import { SyntaxFault, type Node, type Span } from './tree.ts';

export interface Parsed {
  statements: Node[];
  faults: SyntaxFault[];
  /** With POD, and what follows `__END__`. */
  comments: Span[];
  /** False when some text was skipped, so that a variable may have uses that were not seen. */
  whole: boolean;
  /** Where reading was given up, after too many faults. */
  stoppedAt: number | undefined;
}

export const MOST_FAULTS = 50;
/** An unindented line that surely starts a statement. */
const RESTART = /^(?:(?:our|my|push)[ \t]+[$@%(]|[$@%](?!HTTP\[|SERVER\[)[A-Za-z_]\w*[ \t]*[={])/gm;

export function parse(text: string, sigilOf: Surroundings['sigilOf'] = () => undefined): Parsed {
  const scanner = new Scanner(text);
  const { faults, strings, comments } = scanner;
  const statements: Node[] = [];
  let whole = true;
  while (!atEnd(scanner) && faults.length < MOST_FAULTS) {
    const start = scanner.start();
    const faultsBefore = faults.length;
    strings.length = 0;
    try {
      const format = otherFormat(scanner);
      if (format) throw new SyntaxFault(start, format, undefined, true);
      const node = statement(scanner);
      if (node) statements.push(node);
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      const fault = diagnose(error, { text, start, strings, sigilOf });
      // What was noted beyond the cause came of misreading.
      const earlier = faults.splice(faultsBefore).filter(({ at }) => at < fault.at);
      const line = lineAround(text, fault.at);
      // Only what a placeholder becomes can tell whether the Perl around it is right.
      const { from, to } = fault.edit ?? (fault.explained ? { from: 0, to: 0 } : line);
      faults.push(...earlier, ...(text.slice(from, to).includes(MASK) ? [] : [fault]));
      whole = false;
      scanner.depth = 0;
      RESTART.lastIndex = lineAround(text, Math.max(fault.edit?.to ?? 0, fault.at, start)).to;
      scanner.moveTo(RESTART.exec(text)?.index ?? text.length);
    }
  }
  const stoppedAt = atEnd(scanner) ? undefined : scanner.position;
  if (stoppedAt === undefined) comments.push({ from: scanner.position, to: text.length });
  return { statements, faults, comments, whole: whole && stoppedAt === undefined, stoppedAt };
}
