// The names that Perl's Encode module has for encodings.
import { excerpt } from '../perl-text.ts';
import type { Node } from '../perl/tree.ts';
import { respell } from './context.ts';
import { nearest } from './nearest.ts';
import type { Objection } from './objections.ts';

const CODE_PAGES =
  '37|424|437|500|737|775|85[025-8]|86[0-69]|87[45]|93[26]|949|950|10(?:06|26|47)|125[0-8]|6500[01]';

/** Generous, since Encode itself matches names by pattern, and modules can add more. */
const KNOWN = new RegExp(
  [
    `^(?:cp|ibm|ms|windows)[-_ ]?(?:${CODE_PAGES}|31j)$`,
    '^(?:iso[-_ ]?)?latin[-_ ]?(?:\\d|10)$',
    '^iso[-_ ]?8859[-_ ]?(?:[1-9]|1[013-6])$',
    '^utf[-_ ]?(?:[78]|16|32)|^ucs|^unicode-|^iso[-_ ]?(?:2022|ir|10646|646)',
    '^koi8[-_ ]?[fru]$|^win(?:latin[12]|cyrillic|baltic|greek|turkish|hebrew|arabic|vietnamese)$',
    '^(?:x[-_])?mac|^adobe|^mime-|^gb|^ks|^tis|^ansi[-_]?x3|^(?:hp-)?[a-z]{4,7}8$',
    'euc|jis|big-?5|uhc|ascii|646|@euro|locale|console',
    '^(?:c|hz|null|johab|viscii|symbol|dingbats|nextstep|gsm0338|posix-bc|cyrillic|arabic|greek|hebrew|thai)$',
  ].join('|'),
  'i',
);

const COMMON = ['latin1', 'utf-8', 'koi8-r', 'shiftjis'];

export function objectToEncoding(text: string, at: Node | undefined): Objection | undefined {
  if (KNOWN.test(text)) return undefined;
  const page = new RegExp(`^(?:win|win-|ansi-?|)(${CODE_PAGES})$`, 'i').exec(text)?.[1];
  const meant = page ? `cp${page}` : nearest(text, COMMON, 1);
  return {
    message: `Perl knows no encoding ${excerpt(text)}, so a page breaks off where it meets text that is not UTF-8.${meant ? ` Did you mean \`${meant}\`?` : ''}`,
    edit: meant === undefined ? undefined : respell(at, meant),
    doubtful: meant === undefined,
  };
}
