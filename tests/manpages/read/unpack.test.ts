import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { zstdCompressSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { MAX_PAGE_BYTES } from '../../../src/manpages/read/limits.ts';
import { unpack } from '../../../src/manpages/read/unpack.ts';
import { findProgram, lacking } from '../../support/programs.ts';
import { asciidocPage, roffPage } from './pages.ts';

describe.each(['xz', 'bz2', 'zst'])('a .%s file', (ending) => {
  const page = asciidocPage('Packed.');
  const packed = (name: string) =>
    ending === 'zst'
      ? zstdCompressSync(name === 'cup' ? page : Buffer.alloc(MAX_PAGE_BYTES + 1))
      : readFileSync(new URL(`../../fixtures/manpages/packed/${name}.${ending}`, import.meta.url));

  test('is read', async () => {
    expect(await unpack(packed('cup'), 'cup')).toEqual({ text: page, gaps: [] });
  });

  test('may be padded with zeros', async () => {
    const padded = Buffer.concat([packed('cup'), Buffer.alloc(512)]);
    expect((await unpack(padded, 'cup')).text).toBe(page);
  });

  test('is refused when it is cut short', async () => {
    await expect(unpack(packed('cup').subarray(0, -20), 'cup')).rejects.toThrow(
      /^broken \w+ archive/,
    );
  });

  test('is held to the size limit', async () => {
    await expect(unpack(packed('huge'), 'cup')).rejects.toThrow('larger than the limit of 16 MB');
  });
});

test('zstd may start with a frame to skip', async () => {
  const skipped = Buffer.from('5e2a4d1803000000010203', 'hex');
  const frames = ['green ', 'tea'].flatMap((text) => [skipped, zstdCompressSync(text)]);
  expect((await unpack(Buffer.concat(frames), 'cup')).text).toBe('green tea');
});

describe.skipIf(lacking('xz', findProgram('xz')))('xz with a SHA-256 check', () => {
  const text = Array.from({ length: 3000 }, (_, cup) => `cup ${cup * cup}\n`).join('');
  const xz = (input: string | Buffer, ...flags: string[]) =>
    execFileSync('xz', ['-0', '--check=sha256', ...flags], { input });

  test.each([
    ['one block', () => [xz(text)], text],
    ['many blocks', () => [xz(text, '--block-size=1001')], text],
    ['an empty stream', () => [xz(''), xz('tea')], 'tea'],
    [
      'padded streams with other checks',
      () => [
        xz('a', '--check=crc32'),
        Buffer.alloc(8),
        xz('b'),
        xz('c', '-Cnone'),
        Buffer.alloc(4),
      ],
      'abc',
    ],
  ])('is read with %s', async (_, parts, whole) => {
    expect((await unpack(Buffer.concat(parts()), 'cup')).text).toBe(whole);
  });

  test('is refused when it is cut short, or any byte of its block is wrong', async () => {
    const packed = xz('green tea');
    await expect(unpack(packed.subarray(0, -20), 'cup')).rejects.toThrow('broken xz archive');
    // The block ends with the text and its sum, and the index and footer take 20 bytes.
    for (let at = 12; at < packed.length - 20; at++)
      await expect(
        unpack(
          packed.map((byte, index) => (index === at ? ~byte : byte)),
          'cup',
        ),
      ).rejects.toThrow('broken xz archive');
  });

  test('is held to the size limit', async () => {
    const packed = xz(Buffer.alloc(MAX_PAGE_BYTES + 1), '--block-size=4MiB');
    await expect(unpack(packed, 'cup')).rejects.toThrow('larger than the limit of 16 MB');
  });
});

/** Node only decodes, so the bytes of each character are found by trying them. */
function encode(text: string, encoding: string) {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  for (let lead = 255; lead >= 0; lead--) {
    table.set(decoder.decode(Uint8Array.of(lead)), [lead]);
    if (lead < 128 || !/euc|jis|gb|big/.test(encoding)) continue;
    for (let trail = 64; trail < 255; trail++)
      table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  }
  return Uint8Array.from([...text].flatMap((character) => table.get(character)!));
}

const JAPANESE =
  'このコマンドはお茶をカップに注ぎます。量を指定しない場合には、いつもの量が使われます。注ぎ終わるとメッセージを表示して終了します。';
const CHINESE =
  '这个命令把茶倒进杯子里。如果没有指定数量，就使用默认的数量。完成以后，程序会显示一条信息并且退出。';
const TRADITIONAL =
  '這個命令把茶倒進杯子裡。如果沒有指定數量，就使用預設的數量。完成以後，程式會顯示一個訊息並且結束。';
const RUSSIAN =
  'Эта программа наливает чай в чашку. Если количество не указано, то используется значение по умолчанию. После этого она выводит сообщение и завершает работу.';
const UKRAINIAN =
  'Ця програма наливає чай у чашку. Якщо кількість не вказано, то буде використано типове значення. Після цього вона показує повідомлення і завершує роботу.';
const POLISH =
  'Program nalewa herbatę do filiżanki. Jeśli nie podano ilości, używa wartości domyślnej.';

describe('a page that declares no encoding', () => {
  const unpacked = (text: string, encoding: string, path: string) =>
    unpack(encode(roffPage(text), encoding), path);

  test.each([
    ['euc-jp', JAPANESE],
    ['shift_jis', JAPANESE],
    ['gbk', CHINESE],
    ['big5', TRADITIONAL],
    ['big5', [...TRADITIONAL].join(' ')],
    ['koi8-r', RUSSIAN],
    ['windows-1251', RUSSIAN],
    ['koi8-u', UKRAINIAN],
    ['iso-8859-2', POLISH],
    ['windows-1252', 'A configuração de João, « très » schön.'],
  ])('is read as %s', async (encoding, text) => {
    expect((await unpacked(text, encoding, 'cup.1')).text).toBe(roffPage(text));
  });

  test.each([
    ['man/ja/man1/cup.1', 'euc-jp', '紅茶'],
    ['man/zh_CN/man1/cup.1', 'gbk', '红茶'],
    ['man/ko/man1/cup.1', 'euc-kr', '홍차'],
    ['man/cs/man1/cup.1', 'iso-8859-2', 'čaj'],
    ['man/ru_RU.CP1251/man1/cup.1', 'windows-1251', 'чай'],
  ])('is told by its folder in %s', async (path, encoding, text) => {
    expect(await unpacked(text, encoding, path)).toEqual({ text: roffPage(text), gaps: [] });
  });

  test('says so where too little text shows it', async () => {
    expect((await unpacked('紅茶', 'euc-jp', 'cup.1')).gaps).toEqual([
      expect.stringContaining('does not state its encoding'),
    ]);
  });

  test('has no such warning for a name with an accent', async () => {
    expect((await unpacked('By Zoë.', 'windows-1252', 'cup.1')).gaps).toEqual([]);
  });
});
