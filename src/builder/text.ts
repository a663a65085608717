// Small helpers for writing files line by line.

/** A false value stands for lines that this plan does not need. */
export type Lines = string | false | undefined | Lines[];

export function flatten(lines: Lines): string[] {
  if (Array.isArray(lines)) return lines.flatMap(flatten);
  return typeof lines === 'string' ? lines.split('\n') : [];
}

export const toText = (...lines: Lines[]): string => `${flatten(lines).join('\n')}\n`;

export const indent = (...lines: Lines[]): string[] =>
  flatten(lines).map((line) => line && `    ${line}`);

/** With an empty line between those that have any lines. */
export const paragraphs = (...groups: Lines[]): string[] =>
  groups
    .map(flatten)
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));

/** A block in braces, as nginx, lighttpd and Caddy have them. */
export const block = (head: string, ...body: Lines[]): string[] => [
  `${head} {`,
  ...indent(body),
  '}',
];

/** One word for the shell. A plan's values hold no quote. */
export const word = (text: string): string => (/^[\w./:@+,=-]+$/.test(text) ? text : `'${text}'`);
