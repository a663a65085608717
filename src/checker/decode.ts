// Turns a file's bytes into the text that Perl reads from them.
import { Refusal, type Span } from './perl/tree.ts';

export const MAX_BYTES = 1024 * 1024;

export interface Decoded {
  text: string;
  /** The lines that are not UTF-8, and are read as Latin-1. */
  legacy?: Span[];
  /** Perl reads such a file as if it said `use utf8`. */
  utf16?: 'utf-16le' | 'utf-16be';
  /** Why Perl cannot read the file at all. */
  failure?: string;
}

function refuseLarge(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Refusal('larger than 1 MB, which no gitweb configuration is');
}

export function decode(input: Uint8Array | string): Decoded {
  refuseLarge(input.length);
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  refuseLarge(bytes.length);
  const head = latin1(bytes.subarray(0, 4));
  if (
    head === '\xff\xfe\0\0' ||
    head === '\0\0\xfe\xff' ||
    /^(?:[^\0]\0\0\0|\0\0\0[^\0])$/.test(head)
  ) {
    return {
      text: '',
      failure: 'The file is in UTF-32, which Perl cannot read. Save it as UTF-8.',
    };
  }
  // Perl knows UTF-16 by its mark, or by zero bytes among the first four of the first line.
  if (/^(?:\xff\xfe|[^\0\n]\0[^\0\n]\0)/.test(head)) return wide('utf-16le', bytes);
  if (/^(?:\xfe\xff|\0[^\0\n]\0[^\0])/.test(head)) return wide('utf-16be', bytes);
  if (/^(?:[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(head)) {
    const failure =
      'The file is in UTF-16 with no byte-order mark, and its first line is too short for Perl to tell. Save it as UTF-8.';
    return { text: '', failure };
  }
  if (head.startsWith('\x1f\x8b') || head === 'PK\x03\x04') {
    return {
      text: '',
      failure: "The file is compressed, or a word processor's. Perl needs plain text.",
    };
  }
  try {
    return { text: unixLines(new TextDecoder('utf-8', { fatal: true }).decode(bytes)) };
  } catch {
    return mixed(bytes.subarray(head.startsWith('\xef\xbb\xbf') ? 3 : 0));
  }
}

/** gitweb decodes each value by itself, as UTF-8 or else as Latin-1. A line stands in for that. */
function mixed(bytes: Uint8Array): Decoded {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  let text = '';
  const legacy: Span[] = [];
  for (const line of unixLines(latin1(bytes)).match(/[^\n]*\n|[^\n]+/g) ?? []) {
    const decoded = /[\x80-\xff]/.test(line)
      ? utf8.decode(Uint8Array.from(line, (char) => char.charCodeAt(0)))
      : line;
    const valid = !decoded.includes('\ufffd');
    if (!valid) legacy.push({ from: text.length, to: text.length + line.length });
    text += valid ? decoded : line;
  }
  return { text, legacy };
}

const wide = (utf16: Decoded['utf16'], bytes: Uint8Array): Decoded => ({
  text: unixLines(new TextDecoder(utf16).decode(bytes)),
  utf16,
});

/** Perl drops the CR of a CRLF even inside strings and here-documents. */
const unixLines = (text: string): string => text.replaceAll('\r\n', '\n');

/** TextDecoder's "latin1" is Windows-1252, which gitweb's is not. */
export function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}
