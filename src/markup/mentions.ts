// Finds, in plain text, whatever has the form of a setting's or a manpage's name.

export interface Mention {
  start: number;
  end: number;
  /** `$logo`, `feature:blame`, `gitweb.owner`, `GITWEB_CONFIG` or `git-config(1)`. */
  key: string;
}

/** Each form starts with the character before the name, since Safari 16 cannot look behind. */
const MENTION = new RegExp(
  [
    String.raw`[^]\$feature\{['"]?(?<feature>[\w-]{1,40})['"]?\}`,
    String.raw`[^\w$@%\\](?<sigil>[$@%])(?<variable>[A-Za-z]\w+)(?=(?<subscript>[{[])?)`,
    // A manpage's name has colons only in pairs, as a Perl module's does.
    String.raw`[^\w$.:+-](?:\[|\w(?:[\w.+-]|::){0,80})\((?:[1-9][a-zA-Z]{0,7}|0p|n)\)`,
    // Environment and build variables.
    String.raw`[^\w-][A-Z]{3,20}_[A-Z_]{2,40}(?![\w-])`,
    // Repository keys and files, which may end a path.
    String.raw`[^\w.-][A-Za-z][\w-]{2,40}\.[a-zA-Z][\w-]{2,40}(?![\w/(-]|\.\w)`,
  ].join('|'),
  'g',
);

/** Apache's own `gitweb.conf` or `mime.types` only shares its name with the file that gitweb reads. */
const WEB_SERVER_FOLDER =
  /(?:\b(?:etc\/(?:apache|httpd|nginx|lighttpd|caddy)\d*|(?:apache|httpd|nginx)\d*\/conf)(?:\/[\w.-]+)*|\b(?:conf|vhosts)\.d|-available|-enabled)\/$/;

export function findMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  const padded = ` ${text}`;
  MENTION.lastIndex = 0;
  for (let match = MENTION.exec(padded); match; match = MENTION.exec(padded)) {
    const { feature, sigil, variable, subscript } = match.groups ?? {};
    const [start, name] = [match.index, match[0].slice(1)];
    // Its last character may stand before the next name.
    MENTION.lastIndex--;
    // `$cup->fill(1)` calls a method.
    if (name.endsWith(')') && text.endsWith('->', start)) continue;
    if (
      text[start - 1] === '/' &&
      WEB_SERVER_FOLDER.test(text.slice(Math.max(0, start - 80), start))
    )
      continue;
    // Perl writes an element of %name as $name{…}, and one of @name as $name[…].
    const ownSigil = subscript === '{' ? '%' : subscript === '[' ? '@' : sigil;
    const key = feature ? `feature:${feature}` : variable ? ownSigil + variable : name;
    mentions.push({ start, end: start + name.length, key });
  }
  return mentions;
}

export function parseManpageMention(key: string): { name: string; section: string } | undefined {
  const [, name, section] = /^(.+)\((\w+)\)$/.exec(key) ?? [];
  return name && section ? { name, section } : undefined;
}

/**
 * Whether a page that the site lacks is likely to exist elsewhere. LALR(1), O(n) and GF(2) are
 * notation. Pages in capitals are a library's, such as CPU_SET(3), or overviews, such as X(7).
 */
export function isLikelyManpage({ name, section }: { name: string; section: string }): boolean {
  if (section === 'n') return false;
  if (/[a-z]|^\[$/.test(name)) return true;
  return /^[A-Z]/.test(name) && (/^7/.test(section) || (/^[239]/.test(section) && name.length > 2));
}

/** The key of a code span's whole text, by which ordinary words such as `blame` may link. */
export function codeSpanKey(text: string): string {
  return `\`${text}\``;
}
