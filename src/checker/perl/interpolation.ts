// The inside of a double-quoted string: escapes, and the variables that Perl puts in.
import { Scanner } from './scanner.ts';
import { literal, opaque, SyntaxFault, type Node, type Span } from './tree.ts';
import { subscript, variable } from './variables.ts';

const SIMPLE_ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  f: '\f',
  b: '\b',
  a: '\x07',
  e: '\x1b',
};
const ESCAPE =
  /\\(?:x\{[\da-fA-F]{1,6}\}|N\{U\+[\da-fA-F]{1,6}\}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[^])/y;
const VARIABLE = /\$+(?:[\w{]|::\w)|\$#[\w{$]|@(?:[\w{]|\$[\w{]|::\w)/y;
const PUNCTUATION_VARIABLE = /\$[^\w{]|@[-+]/y;
const SUBSCRIPT = /(?:->)?(?:\{|\[(?=-?\d+\]|-?\$|\d+\s*(?:\.\.|,)))/y;
const PATTERN_SUBSCRIPT = /(?:->)?(?:\{(?![\d,]+\})|\[(?=-?\d\]|\$\w+\]))/y;

export function interpolate(outer: Scanner, span: Span, pattern = false): (string | Node)[] {
  const scanner = new Scanner(outer.text.slice(0, span.to), span.from, outer.depth);
  const parts: (string | Node)[] = [];
  let plain = '';
  const add = (node: Node): void => {
    parts.push(plain, node);
    plain = '';
  };
  while (scanner.position < span.to) {
    const from = scanner.position;
    const char = scanner.text.charAt(from);
    const escape = char === '\\' ? scanner.here(ESCAPE) : undefined;
    const sigil = char === '$' || char === '@';
    if (escape) {
      const text = unescape(escape.slice(1));
      scanner.position += escape.length;
      if (text === undefined) add(opaque(from, scanner.position));
      // A character written by its number does not depend on `use utf8`.
      else if (text > '\xff' && escape.length > 3) add(literal(text, from, scanner.position, '\\'));
      else plain += text;
    } else if (sigil && scanner.here(VARIABLE)) {
      add(embeddedVariable(scanner, pattern));
      if (
        !pattern &&
        scanner.position === span.to &&
        /^.\w*\{[^}]*$/.test(scanner.text.slice(from))
      ) {
        outer.faults.push(
          new SyntaxFault(from, 'A `{` in the string is never closed: a `}` is missing.'),
        );
      }
    } else if (sigil && !pattern && scanner.here(PUNCTUATION_VARIABLE)) {
      scanner.position += 2;
      add(opaque(from, scanner.position));
    } else if (char === '$' && !pattern && from === span.to - 1) {
      const message = 'A `$` at the end of a double-quoted string needs a backslash before it.';
      outer.faults.push(new SyntaxFault(from, message, { from, to: from, text: '\\' }));
      break;
    } else {
      plain += char;
      scanner.position++;
    }
  }
  return [...parts, plain];
}

/** Undefined for escapes whose result is not worked out here, such as `\U`. */
function unescape(escape: string): string | undefined {
  const digits = /^(?:x\{?|N\{U\+)([\da-f]+)/i.exec(escape)?.[1];
  const code = digits ? parseInt(digits, 16) : parseInt(escape, 8);
  // A code from 128 to 255 may be a character or one byte of several.
  if (code < 0x80 || (code > 0xff && code <= 0x10ffff)) return String.fromCodePoint(code);
  if (!Number.isNaN(code) || 'ULulQEFNcox'.includes(escape)) return undefined;
  return SIMPLE_ESCAPES[escape] ?? escape;
}

function embeddedVariable(scanner: Scanner, pattern: boolean): Node {
  const { position: from, depth } = scanner;
  try {
    // In a string, braces round a name end it: "${name}[0]" is $name and then "[0]".
    const closed = scanner.here(/.\{\w+\}/y);
    let node = variable(scanner);
    while (!closed && scanner.here(pattern ? PATTERN_SUBSCRIPT : SUBSCRIPT)) {
      scanner.descend();
      node = subscript(scanner, node, scanner.take('->') !== undefined);
      if (node.type === 'element' && node.slice) break;
    }
    scanner.position = scanner.tokenEnd;
    return node;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    // Perl guesses what is a subscript here, so a failure is no proof of a mistake.
    scanner.position = scanner.text.length;
    return opaque(from, scanner.position);
  } finally {
    scanner.depth = depth;
  }
}
