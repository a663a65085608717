// An edited file keeps every byte that was not edited.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode } from '../../src/checker/decode.ts';
import { encodeLike } from '../../src/checker/encode.ts';

/** As a text area shows it. */
const shown = (bytes: Uint8Array) => decode(bytes).text.replaceAll('\r', '\n');
const edited = (bytes: Buffer, edit: (text: string) => string) =>
  Buffer.from(encodeLike(bytes, edit(shown(bytes))));

const FORMS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a single-byte encoding': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'lines in two encodings': (text) =>
    Buffer.concat(
      text.split(/^/m).map((line) => Buffer.from(line, line.includes('Ï') ? 'latin1' : 'utf8')),
    ),
};
const TEXT = `# Ïðè\n$sitename = 'Ïîä';\n$logo_lable = 'é';\n\n$maxload = 5;\n`;

it.each(Object.entries(FORMS))('%s', (_, form) => {
  for (const edit of [
    (text: string) => text.replace('$sitename', '$site_name').replace('lable', 'label'),
    (text: string) => text.replace('$sitename', 'use utf8;\n$site_name'),
    (text: string) => text.replace(/^#.*\n/, '# Title\n') + '1;',
    (text: string) => text.replace(/^\$sitename.*\n/m, ''),
  ]) {
    expect(edited(form(TEXT), edit)).toEqual(form(edit(TEXT)));
  }
});

it('any file that is not edited comes back as it was', () => {
  const byte = fc.constantFrom(10, 13, 32, 35, 97, 0x98, 0xa9, 0xc3, 0xe9, 0xef, 0xbb, 0xbf);
  const property = fc.property(fc.array(byte, { maxLength: 30, size: 'max' }), (bytes) => {
    expect([...edited(Buffer.from(bytes), (text) => text)]).toEqual(bytes);
  });
  fc.assert(property, { seed: 20_060_806, numRuns: 1000 });
});
