// Finds the terms of a page that a reader's words stand for.

/** `<name>` and `*` stand for a part that the reader chooses: `remote.<name>.url`, `alias.*`. */
const PLACEHOLDER = /<[^<>]+>|\*/;

const bare = (name: string): string => name.replace(/^(?:[$@%]|-+)/, '');
const escaped = (text: string): string => text.replace(/\W/g, '\\$&');

/** The number of the name's own characters, if the text is the name with its parts filled in. */
function filledIn(name: string, text: string): number {
  const parts = name.split(PLACEHOLDER);
  const own = parts.join('');
  // A name such as `<file>` would stand for anything.
  if (parts.length === 1 || !/\w/.test(own)) return 0;
  return new RegExp(`^${parts.map(escaped).join('.+')}$`).test(text) ? own.length : 0;
}

/** `remote.origin.u` is on its way to `remote.<name>.url`. */
function startsFilledIn(name: string, text: string): boolean {
  const [parts, typed] = [name.split('.'), text.split('.')];
  return (
    typed.length > 1 &&
    typed[0] === parts[0] &&
    typed.every((word, index) => {
      const part = parts[index] ?? '';
      const isLast = index === typed.length - 1;
      return PLACEHOLDER.test(part) || (isLast && part ? part.startsWith(word) : part === word);
    })
  );
}

/** Lower is better. */
function rankOf(term: string, query: string): number | undefined {
  const [name, text] = [term.toLowerCase(), query.toLowerCase()];
  if (term === query) return 0;
  if (name === text) return 1;
  if (bare(name) === text) return 2;
  // The name that spells out the most of it: `color.diff.<slot>` before `color.*`.
  const spelt = filledIn(name, text);
  if (spelt > 0) return 3 + 1 / spelt;
  if (name.startsWith(text) || bare(name).startsWith(text)) return 5;
  const words = text.split(/\s+/);
  if (words.every((word) => name.includes(word))) {
    return words.every((word) => new RegExp(`(^|[^a-z0-9])${escaped(word)}`).test(name)) ? 6 : 7;
  }
  return startsFilledIn(name, text) ? 8 : undefined;
}

/** The best first. Those that match equally well keep their order. */
export function matchTerms(terms: string[], typed: string): string[] {
  const query = typed.trim();
  if (!query) return terms;
  return terms
    .flatMap((term) => {
      const rank = rankOf(term, query);
      return rank === undefined ? [] : { term, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ term }) => term);
}
