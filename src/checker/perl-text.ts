// Writes values as Perl source.
import { GAP, type Value } from './trace/values.ts';

/** Single quotes where they will do, since nothing inside them is interpolated. */
export function quote(text: string): string {
  if (!/[\p{Cc}\u2028\u2029]/u.test(text)) return `'${text.replace(/[\\']/g, '\\$&')}'`;
  const escaped = text.replace(/[\\"$@]/g, '\\$&').replace(/[\p{Cc}\u2028\u2029]/gu, (char) => {
    if (char === '\n' || char === '\t') return char === '\n' ? '\\n' : '\\t';
    // As bytes, like the rest of a file that has no `use utf8`.
    return [...new TextEncoder().encode(char)]
      .map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`)
      .join('');
  });
  return `"${escaped}"`;
}

/** A piece of the user's file, short and harmless enough to stand in a message. */
export function excerpt(text: string): string {
  const flat = text
    .slice(0, 61)
    .replace(/[\p{Cc}`]/gu, ' ')
    .replaceAll(GAP, '…');
  return `\`${flat.length > 60 ? `${flat.slice(0, 59)}…` : flat}\``;
}

/** `bare` shows a list or hash as itself, not as a reference. */
export function show(root: Value, bare = false): string {
  // References can form a loop, or share parts many times over.
  let budget = 200;
  const write = (value: Value, brackets?: string): string => {
    if (budget-- <= 0) return '…';
    if (value.type === 'scalar') {
      if (typeof value.value === 'number') return String(value.value);
      return value.value.length > 2000
        ? `${quote(value.value.slice(0, 2000))}…`
        : quote(value.value);
    }
    if (value.type === 'undef') return 'undef';
    if (value.type === 'code') return 'sub { … }';
    if (value.type !== 'list' && value.type !== 'hash') return '…';
    const parts = value.type === 'hash' && value.open ? ['…'] : [];
    const members =
      value.type === 'list'
        ? value.items.map((item) => ['', item] as const)
        : [...value.entries].map(([key, entry]) => [`${quote(key)} => `, entry.value] as const);
    for (const [label, member] of members) {
      const text = label + write(member);
      if (text !== '…' || parts.at(-1) !== '…') parts.push(text);
      if (text.endsWith('…') && budget < 0) break;
    }
    const [open, close] = brackets ?? (value.type === 'list' ? '[]' : '{}');
    return `${open}${parts.join(', ')}${close}`;
  };
  return write(root, bare ? '()' : undefined);
}
