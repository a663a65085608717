// Takes out of a pasted line what differs from one machine or minute to the next.

const NOISE: [RegExp, string][] = [
  // Apache's and Perl's brackets: the time, the module and level, the process and the client.
  [
    /\[(?:[^\]]*\d:\d\d[^\]]*|(?:pid|client|remote) [^\]]*|\w*:?(?:error|warn|crit|notice))\]/g,
    ' ',
  ],
  // What nginx adds before and after a message.
  [
    /\b\d+#\d+: \*\d+|, (?:client|server|request|upstream|host|referr?er): (?:"[^"]*"|[^\s,]+)/g,
    ' ',
  ],
  [/\b[A-Z][a-z]{2} +\d+ \d\d:\d\d:\d\d \S+ \S+:/g, ' '],
  [/\b\d{4}[/-]\d\d[/-]\d\d(?:T\S+)?|\b\d\d:\d\d:\d\d\S*/g, ' '],
  [/\b\d+(?:\.\d+){3}(?::\d+)?|\b(?=[a-f]*\d)[\da-f]{7,}\b/g, ' '],
  // "Link to line 42" gives no position.
  [/(\bto line) \d+|(?:\bat \S+ |\bon )?\b(?:line(?: number)?|(?:at )?column) \d+/gi, '$1 '],
  [/\(@INC (?:contains|entries checked):[^)]*\)?/g, ' '],
  // Of an address or a long path, the last part may be a name that the reference knows.
  [/\b[a-z]+:\/\/[^\s/]+/g, ' '],
  [/(^|[^\w.])(?:\/[\w.~@+-]+){2,}\/(?=[\w.])/g, '$1 '],
];

/** People give an example where the reference names its kind: ".vue", "git.example.com", "v1.2", "Ã©". */
const EXAMPLES: [RegExp, string][] = [
  [/(?:^|[\s*])\.(?!git)[a-z]{1,4}\b/g, '$& suffix'],
  [/(?:^|\s)(?:[\w-]+\.){2,}(?:com|org|net|io|lan|local)(?=\s|$)/g, ' subdomain'],
  [/\bv\d+(?:\.\d+)+/g, 'tag'],
  [/[ÃÐ][^\s\w]|â€|\uFFFD/g, ' garbled '],
];

export function withoutNoise(text: string): string {
  return [...NOISE, ...EXAMPLES].reduce((sofar, [from, to]) => sofar.replace(from, to), text);
}
