// Turns edited text back into bytes, so that what was not edited stays byte for byte.
import { diffArrays } from 'diff';
import { decode, latin1 } from './decode.ts';

interface Line {
  /** As a text area holds it. */
  text: string;
  /** A character for each byte, or in UTF-16 for each unit. */
  raw: string;
  end: string;
  isLegacy: boolean;
}

/** Past this, comparing would keep the page waiting. */
const MOST_CHANGED_LINES = 500;

export const toBytes = (raw: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(raw, (char) => char.charCodeAt(0));
const utf8 = (text: string): string => latin1(new TextEncoder().encode(text));

/** `text` has the line ends of a text area. A changed line follows the one that stood there. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array<ArrayBuffer> {
  const decoded = decode(original);
  const { utf16 } = decoded;
  const whole = utf16 ? unitsOf(original, utf16 === 'utf-16le') : latin1(original);
  const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(whole)?.[0] ?? '';
  const texts = decoded.text.split(/[\r\n]/);
  const pieces = whole.slice(mark.length).split(/(\r\n|\r|\n)/);
  const old = texts.map((line, index): Line => {
    const [raw = '', end = ''] = pieces.slice(2 * index, 2 * index + 2);
    return { text: line, raw, end, isLegacy: !utf16 && raw === line && /\P{ASCII}/u.test(raw) };
  });
  const usualEnd = old[0]?.end || '\n';
  const lines = text.split('\n');
  const raw = align(old, lines).map((model, index) => {
    const line = lines[index] ?? '';
    const end = index === lines.length - 1 ? '' : model?.end || usualEnd;
    if (model?.text === line) return model.raw + end;
    return (utf16 ? line : model?.isLegacy ? line.replace(/[^\0-\xff]+/g, utf8) : utf8(line)) + end;
  });
  const result = mark + raw.join('');
  return utf16 ? fromUnits(result, utf16 === 'utf-16le') : toBytes(result);
}

/** For each line, the old line that it is, or one of those that it took the place of. */
function align(old: Line[], lines: string[]): (Line | undefined)[] {
  const texts = old.map(({ text }) => text);
  const changes = diffArrays(texts, lines, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) {
    const byText = new Map(old.map((line) => [line.text, line]));
    return lines.map((line) => byText.get(line));
  }
  let next = 0;
  let removed: Line[] = [];
  return changes.flatMap(({ added, removed: isRemoved, value }) => {
    if (added) return value.map((line, index) => likest(removed, line, index));
    const taken = old.slice(next, (next += value.length));
    removed = isRemoved ? taken : [];
    return isRemoved ? [] : taken;
  });
}

/** A line that keeps some text of a line that is not UTF-8 must keep its bytes too. */
function likest(removed: Line[], line: string, index: number): Line | undefined {
  const word = /\P{ASCII}+/u.exec(line)?.[0];
  return (word && removed.find(({ text }) => text.includes(word))) || removed[index] || removed[0];
}

function unitsOf(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unit = (_: unknown, index: number): string =>
    String.fromCharCode(view.getUint16(2 * index, littleEndian));
  return Array.from({ length: bytes.length >> 1 }, unit).join('');
}

function fromUnits(units: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * units.length));
  for (let index = 0; index < units.length; index++) {
    view.setUint16(2 * index, units.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}
