// Decompresses a file, as far as the limit on a page's size.
import { hash } from 'node:crypto';
import { crc32, gunzipSync, zstdDecompressSync } from 'node:zlib';
import { MAX_PAGE_BYTES, Refusal, TOO_LARGE } from './limits.ts';

type Decompress = (packed: Buffer) => Uint8Array | Promise<Uint8Array>;

const BOUNDED = { maxOutputLength: MAX_PAGE_BYTES };
/** Each with the bytes that it starts with, in hexadecimal. */
const ARCHIVES: [kind: string, magic: RegExp, decompress?: Decompress][] = [
  ['gzip', /^1f8b/, (packed) => gunzipSync(packed, BOUNDED)],
  // The second is a frame to skip, such as pzstd writes.
  ['zstd', /^(?:28b52ffd|5.2a4d18)/, (packed) => zstdDecompressSync(packed, BOUNDED)],
  ['xz', /^fd377a585a/, unxz],
  ['bzip2', /^425a68/, bunzip],
  ['compress', /^1f9d/],
  ['zip', /^504b0304/],
];

/** A file that is not compressed comes back as it is. */
export async function decompressed(bytes: Uint8Array): Promise<Uint8Array> {
  const packed = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = packed.toString('hex', 0, 8);
  const [kind, , decompress] = ARCHIVES.find(([, magic]) => magic.test(start)) ?? [];
  if (!kind) return bytes;
  if (!decompress)
    throw new Refusal(`compressed with ${kind}, which is not read: decompress it first`);
  try {
    return await decompress(packed);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Refusal(
      code === 'ERR_BUFFER_TOO_LARGE' ? TOO_LARGE : `broken ${kind} archive: ${message}`,
    );
  }
}

/** Tapes and some archivers fill a file's last block with zeros. */
function withoutPadding(packed: Buffer): Buffer {
  return packed.subarray(0, packed.findLastIndex((byte) => byte !== 0) + 1);
}

async function bunzip(packed: Buffer): Promise<Uint8Array> {
  const { decode } = (await import('seek-bzip')).default;
  const bytes = Buffer.allocUnsafe(MAX_PAGE_BYTES);
  let size = 0;
  const writeByte = (byte: number): void => {
    if (size === MAX_PAGE_BYTES) throw new Refusal(TOO_LARGE);
    bytes[size++] = byte;
  };
  // The checksum may end in zeros too, but the decoder reads zeros past the end.
  decode(withoutPadding(packed), { writeByte }, true);
  return bytes.subarray(0, size);
}

const SHA256 = { id: 10, length: 32 };
/** Of a stream's header, and of its footer. */
const XZ_END = 12;

async function unxz(packed: Buffer): Promise<Uint8Array> {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const { stream, sum } of xzParts(packed)) {
    const first = chunks.length;
    for await (const chunk of new XzReadableStream(new Blob([Buffer.from(stream)]).stream())) {
      size += chunk.length;
      if (size > MAX_PAGE_BYTES) throw new Refusal(TOO_LARGE);
      chunks.push(chunk);
    }
    if (sum && sum !== hash('sha256', Buffer.concat(chunks.slice(first))))
      throw new Error('its SHA-256 check fails');
  }
  return Buffer.concat(chunks);
}

/**
 * The decoder knows no SHA-256, so each block with that check is made a stream without one.
 * Only the index at the end of a stream tells where its blocks lie.
 */
function xzParts(file: Buffer): { stream: Buffer; sum?: string }[] {
  if (!file.includes(Buffer.of(0x58, 0x5a, 0, 0, SHA256.id))) return [{ stream: file }];
  const parts: ReturnType<typeof xzParts> = [];
  for (let rest = withoutPadding(file); rest.length > 0; rest = withoutPadding(rest)) {
    const footer = rest.length - XZ_END;
    let start = footer > 0 ? footer - 4 * (rest.readUInt32LE(footer + 4) + 1) : -1;
    if (start < 0 || rest.toString('latin1', footer + 10) !== 'YZ')
      throw new Error('unexpected end of file');
    const [, count = 0, ...sizes] = readNumbers(rest.subarray(start, footer - 4));
    const hasSums = rest[footer + 9] === SHA256.id;
    for (let block = Math.min(count, sizes.length) - 1; block >= 0; block--) {
      const [length = 0, unpacked = 0] = sizes.slice(2 * block, 2 * block + 2);
      const [end, sum] = [start, start - SHA256.length];
      start -= Math.ceil(length / 4) * 4;
      if (start < XZ_END) throw new Error('its index is damaged');
      if (!hasSums) continue;
      const stream = xzStream(rest.subarray(start, sum), [length - SHA256.length, unpacked]);
      parts.push({ stream, sum: rest.toString('hex', sum, end) });
    }
    start = Math.max(0, start - XZ_END);
    if (!hasSums) parts.push({ stream: rest.subarray(start) });
    rest = rest.subarray(0, start);
  }
  return parts.reverse();
}

/** xz writes a number in groups of seven bits, the lowest first. The eighth says that more follow. */
function readNumbers(bytes: Buffer): number[] {
  return (bytes.toString('latin1').match(/[\x80-\xff]{0,8}[^\x80-\xff]/g) ?? []).map((groups) =>
    Buffer.from(groups, 'latin1').reduceRight((value, byte) => value * 128 + (byte % 128), 0),
  );
}

function writeNumber(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...writeNumber(Math.floor(value / 128))];
}

function xzStream(block: Buffer, sizes: number[]): Buffer {
  const word = (value: number): Buffer => Buffer.from([0, 8, 16, 24].map((bit) => value >>> bit));
  const record = [0, 1, ...sizes.flatMap(writeNumber)];
  const index = Buffer.concat([Buffer.from(record)], Math.ceil(record.length / 4) * 4);
  const noCheck = Buffer.of(0, 0);
  const footer = Buffer.concat([word(index.length / 4), noCheck]);
  return Buffer.concat([
    ...[Buffer.from('\xfd7zXZ\0', 'latin1'), noCheck, word(crc32(noCheck)), block],
    ...[index, word(crc32(index)), word(crc32(footer)), footer, Buffer.from('YZ')],
  ]);
}
