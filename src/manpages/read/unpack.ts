// Turns a file's bytes into text: decompresses, decodes, and refuses what is not text.
import chardet from 'chardet';
import { decodeText, looksBinary } from '../../input/decode.ts';
import { decompressed } from './archives.ts';
import { MAX_PAGE_BYTES, Refusal, TOO_LARGE } from './limits.ts';

export interface Unpacked {
  text: string;
  gaps: string[];
}

/** The folders in `path` may tell the page's language. */
export async function unpack(packed: Uint8Array, path: string): Promise<Unpacked> {
  if (packed.length > MAX_PAGE_BYTES) throw new Refusal(TOO_LARGE);
  const gaps: string[] = [];
  const text = decodeText(await decompressed(packed), (bytes) => {
    const { encoding, isSure } = guessEncoding(bytes, path);
    if (!isSure)
      gaps.push(
        `The file does not state its encoding. It was read as ${encoding}, which may be wrong: convert it to UTF-8 to be sure.`,
      );
    return encoding;
  });
  if (!/\S/.test(text)) throw new Refusal('the file is empty');
  if (looksBinary(text)) throw new Refusal('a binary file, not a manpage');
  return { text, gaps };
}

interface Guess {
  encoding: string;
  isSure: boolean;
}

const WESTERN = 'windows-1252';
/** The encodings in which pages were written, the commonest first, with their languages. */
const LANGUAGES: [languages: string, encodings: string[]][] = [
  ['ja', ['euc-jp', 'shift_jis']],
  ['zh_TW zh_HK', ['big5']],
  ['zh_CN zh_SG', ['gb18030']],
  ['zh', ['gb18030', 'big5']],
  ['ko', ['euc-kr']],
  ['ru uk', ['koi8-r', 'windows-1251', 'iso-8859-5']],
  ['be bg mk sr', ['windows-1251', 'iso-8859-5']],
  ['el', ['iso-8859-7']],
  ['cs hr hu pl ro sk sl', ['iso-8859-2', 'windows-1250']],
  ['tr', ['windows-1254']],
  ['ca da de es fi fr it nb nl no pt sv', [WESTERN]],
];
const ENCODINGS = [...new Set(LANGUAGES.flatMap(([, encodings]) => encodings))];
const LATIN = [WESTERN, 'iso-8859-2', 'windows-1250', 'windows-1254'];
/** `ja/man1/ls.1`, `ru_RU.KOI8-R/man1/ls.1`, or `ja/ls.1`. */
const LANGUAGE_FOLDER = /(?:^|\/)([a-z]{2})(_[A-Z]{2})?(?:\.([\w-]+))?\/(?:man[^/]+\/)?[^/]+$/;
const SAMPLE_BYTES = 20_000;
/** KOI8-U has letters where KOI8-R has pieces of boxes. */
const UKRAINIAN_LETTER = /[\xa4\xa6\xa7\xad\xb4\xb6\xb7\xbd]/;
/** Read as Western, Central European letters would put such signs as ³ and ¹ inside words. */
const SIGN_IN_WORD = /[a-z][\xb1\xb3\xb6\xb9\xbc\xbe\xbf][a-z]/;

function guessEncoding(bytes: Uint8Array, path: string): Guess {
  const [, language = '', country = '', stated = ''] = LANGUAGE_FOLDER.exec(path) ?? [];
  const named = standardName(stated.replace(/^euc(?=\w)/i, 'euc-'));
  if (named && named !== 'utf-8') return { encoding: named, isSure: true };

  const raw = Buffer.from(bytes).toString('latin1');
  // Latin alphabets have a marked letter here and there. In other scripts such bytes come in runs,
  // or in pairs with a space after each.
  const count = (pattern: RegExp): number => raw.match(pattern)?.length ?? 0;
  const inRuns = count(/[\x80-\xff]{3}|(?<!\S)[\xa1-\xff]{2}(?!\S)/g);
  const isLatin = 12 * inRuns < count(/[\x80-\xff]/g);
  // Macros and English would outweigh the rest.
  const pieces = raw.match(isLatin ? /^.*[\x80-\xff].*$/gm : /(?:[\x80-\xff][@-~]?)+/g) ?? [];
  const sample = Buffer.from(pieces.join(' ').slice(0, SAMPLE_BYTES), 'latin1');

  const possible = ENCODINGS.filter(
    (encoding) => LATIN.includes(encoding) === isLatin && canDecode(bytes, encoding),
  ).filter((encoding) => encoding !== WESTERN || !SIGN_IN_WORD.test(raw));
  const [, usual = []] =
    LANGUAGES.find(([languages]) =>
      languages.split(' ').some((name) => name === language || name === language + country),
    ) ?? [];
  const hinted = usual.filter((encoding) => possible.includes(encoding));
  const scores = chardet
    .analyse(sample)
    .map(({ name, confidence }) => [standardName(name), confidence] as const);
  const scoreOf = (encoding: string): number =>
    scores.find(([name]) => name === encoding)?.[1] ?? 0;
  const candidates = hinted.length > 0 ? hinted : possible;
  const [best = WESTERN, second = ''] = candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const encoding = best === 'koi8-r' && UKRAINIAN_LETTER.test(raw) ? 'koi8-u' : best;
  const lead = scoreOf(best) - scoreOf(second);
  if (hinted.length > 0) return { encoding, isSure: !second || isLatin || lead > 0 };
  if (!isLatin) return { encoding, isSure: scoreOf(best) >= 25 && lead >= 10 };
  // A name or two with an accent tell nothing, and are nearly always Western.
  if (best === WESTERN || (pieces.length < 3 && possible.includes(WESTERN)))
    return { encoding: WESTERN, isSure: true };
  const isSure = pieces.length >= 10 && scoreOf(best) - scoreOf(WESTERN) >= 10;
  return { encoding: isSure || !possible.includes(WESTERN) ? best : WESTERN, isSure };
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function canDecode(bytes: Uint8Array, encoding: string): boolean {
  try {
    // No text has the control characters that stand for another encoding's letters.
    return !/[\x80-\x9f]/.test(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    return false;
  }
}
