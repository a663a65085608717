// Reads the URL that gitweb is to have. Its parts go into servers' files and shell commands.

export interface SiteUrl {
  /** Whole, with a slash at its end. */
  href: string;
  isHttps: boolean;
  hostname: string;
  /** With the port, unless that is the scheme's own. */
  host: string;
  port: number;
  hasDefaultPort: boolean;
  /** Starts and ends with a slash. */
  base: string;
  /** The host is this machine, so no other machine may connect. */
  isLoopback: boolean;
}

const FORM = /^https?:\/\/([^/:]+)(?::\d{1,5})?(\/.*)?$/i;
const UNSAFE = /[^\p{L}\p{M}\p{N}._~/:-]/u;
const HOSTNAME = /^(?:[a-z\d_](?:[\w-]*[a-z\d])?\.)*[a-z\d](?:[\w-]*[a-z\d])?$/;

export function describeCharacter(character: string): string {
  if (character === ' ') return 'a space';
  if (character === '`') return 'a backtick';
  if (/[\r\n]/.test(character)) return 'a line break';
  return /[\p{C}\p{Z}]/u.test(character) ? 'an invisible character' : `\`${character}\``;
}

/** The URL, or else why it is refused. */
export function readSiteUrl(text: string): SiteUrl | string {
  if (text.includes('://[')) return 'Give a host name in place of an IPv6 address.';
  // Before parsing, which would drop a line break and encode a quote.
  const [unsafe] = UNSAFE.exec(text) ?? [];
  if (unsafe) return `A server’s file cannot safely hold ${describeCharacter(unsafe)} in a URL.`;
  const [, typedHost, path = '/'] = FORM.exec(text) ?? [];
  const url = typedHost ? parse(text) : undefined;
  if (!url || !HOSTNAME.test(url.hostname) || url.port === '0') {
    return 'Give a whole URL, such as `https://git.example.org/` or `http://example.org:8080/git/`.';
  }
  const parts = path.split('/').filter(Boolean);
  if (parts.some((part) => /^\.\.?$|[^\w.~-]/.test(part))) {
    return 'The URL’s path may hold only unaccented letters, digits and `-._~`, and no `..`.';
  }
  const isHttps = url.protocol === 'https:';
  const base = ['', ...parts, ''].join('/');
  return {
    href: url.origin + base,
    isHttps,
    hostname: url.hostname,
    host: url.host,
    port: Number(url.port || (isHttps ? 443 : 80)),
    hasDefaultPort: url.port === '',
    base,
    isLoopback: /^(?:(?:.+\.)?localhost|127(?:\.\d+){3})$/.test(url.hostname),
  };
}

function parse(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
