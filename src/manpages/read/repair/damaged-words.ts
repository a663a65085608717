// Finds the signs that a site damaged a page's words. Nothing shows for certain what they were.

/** Words that often stand before a hyphen, less their last letter. None is a word or a prefix. */
const CUT_WORDS = new Set(
  (
    'en o ma rea writ nul implementatio syste comman mult singl buil wel fil pe zer threa proces ' +
    'ru ope clos cas lin byt hig lon shor whit grou sel thir firs ful hal'
  ).split(' '),
);

/** "en-o-file": the letter before each hyphen is gone, so few compounds are whole. */
function cutAtHyphens(text: string): string | undefined {
  const compounds = [...new Set(text.match(/(?<![\w-])[a-z]+(?:-[a-z]+)+/g))];
  const words = new Set(text.toLowerCase().match(/(?<![\w-])[a-z]+(?![\w-])/g));
  const shortened = new Set(Array.from(words, (word) => word.slice(0, -1)));
  const isCut = (head: string): boolean =>
    !words.has(head) && (CUT_WORDS.has(head) || (head.length > 3 && shortened.has(head)));
  const headsOf = (compound: string): string[] => compound.split('-').slice(0, -1);
  const heads = compounds.flatMap(headsOf);
  const cut = heads.filter(isCut).length;
  return cut > 1 && cut >= heads.length / 2
    ? compounds.find((compound) => headsOf(compound).some(isCut))
    : undefined;
}

function wordWith(sign: RegExp, text: string): string | undefined {
  const at = text.search(sign);
  if (at < 0) return undefined;
  const before = /\S*$/.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? '';
  return before + (/^\S+/.exec(text.slice(at, at + 20))?.[0] ?? '');
}

const SIGNS: [find: (text: string) => string | undefined, damage: string][] = [
  [cutAtHyphens, 'dropped the letter before a hyphen'],
  [(text) => wordWith(/\w\ufffd|\ufffd\w|â€\S|[a-z]Ã[\xa1-\xbf]/, text), 'garbled characters'],
  [(text) => /\[email\sprotected\]/.exec(text)?.[0], 'hid what it took for email addresses'],
];

/** One sentence for each kind of damage, with an example. */
export function damageIn(text: string): string[] {
  return SIGNS.flatMap(([find, damage]) => {
    const example = find(text);
    return example
      ? `The site that this copy came from ${damage}, as in "${example}". Other words may be damaged too.`
      : [];
  });
}
