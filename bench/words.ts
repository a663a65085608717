// How much of what mandoc prints is in the normalized pages: words, lines of examples, and options.
// Usage: npm run bench -- words [TREE]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { toString } from 'hast-util-to-string';
import { discover } from '../src/manpages/import/discover.ts';
import { loadSource } from '../src/manpages/import/load-source.ts';
import type { Manpage } from '../src/manpages/read/model.ts';
import { readUnpacked } from '../src/manpages/read/read-manpage.ts';
import { plainText } from '../src/manpages/read/tree.ts';
import { elementsIn } from '../src/markup/elements-in.ts';
import { termAnchor } from '../src/urls/anchors.ts';
import { writeVariedTree } from './builds/man-tree.ts';

interface Count {
  total: number;
  missing: string[];
}

const MEASURES: [
  what: string,
  target: number,
  count: (page: Manpage, output: string, roff: string) => Count,
][] = [
  ['words kept', 0.995, countWords],
  ['lines of examples kept', 1, countExampleLines],
  ['options with their plain anchor', 0.99, countOptions],
];
const WORST_SHOWN = 10;

/** mandoc's terminal output, which shares no code with its HTML, with one line for each paragraph. */
function printed(roff: string): string {
  const output = execFileSync('mandoc', ['-Tutf8', '-Kutf-8', '-Owidth=1000'], {
    input: roff,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const lines = output.replace(/.[\b]/gu, '').trim().split('\n');
  return lines.slice(1, -1).join('\n');
}

function textOf({ sections }: Manpage): string {
  return sections.map(({ title, body }) => `${title}\n${plainText(body)}`).join('\n');
}

/** What is printed three times must be there three times. */
function compare(wanted: string[], kept: string[]): Count {
  const stock = new Map<string, number>();
  for (const item of kept) stock.set(item, (stock.get(item) ?? 0) + 1);
  const missing = wanted.filter((item) => {
    const left = stock.get(item) ?? 0;
    stock.set(item, left - 1);
    return left <= 0;
  });
  return { total: wanted.length, missing };
}

function countWords(page: Manpage, output: string): Count {
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  return compare(wordsOf(output), wordsOf(textOf(page)));
}

/** A blank line is lost where the lines around it have come together. */
function countExampleLines(page: Manpage, output: string, roff: string): Count {
  const linesOf = (text: string): string[] =>
    text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
  const pairsIn = (lines: string[]): string[] =>
    lines.map((line, at) => `${lines[at - 1]}⏎${line}`);
  // Marks in the source show where each example is in the output. A heading ends one too.
  const marked = roff.replace(
    /^(\.(?:nf|EX|Vb|Bd -(?:literal|unfilled))\b.*\n)([^]*?)^(?=\.(?:fi|EE|Ve|Ed|S[HS])\b)/gm,
    (whole, start: string, lines: string) =>
      /^\.(?:\.|TS)$/m.test(lines) ? whole : `${start}⟦\n${lines}⟧\n`,
  );
  const examples = Array.from(printed(marked).matchAll(/⟦([^⟦⟧]*)⟧/g), ([, lines = '']) =>
    linesOf(lines.trim()),
  );
  const { total, missing } = compare(examples.flat().filter(Boolean), linesOf(textOf(page)));
  const blocks = page.sections.flatMap(({ body }) => body.flatMap((node) => elementsIn(node)));
  const together = new Set(
    blocks
      .filter(({ tagName }) => tagName === 'pre')
      .flatMap((pre) => pairsIn(linesOf(toString(pre)))),
  ).difference(new Set(pairsIn(linesOf(output))));
  const apart = examples.flatMap((lines) =>
    lines.flatMap((line, at) =>
      line ? [] : `${lines.slice(0, at).findLast(Boolean)}⏎${lines.slice(at).find(Boolean)}`,
    ),
  );
  return {
    total: total + apart.length,
    missing: [...missing, ...apart.filter((pair) => together.has(pair))],
  };
}

/** An option counts if it opens a line at the section's margin, or follows one that does. */
function countOptions({ terms }: Manpage, output: string): Count {
  const sections = output.split(/^(?=\S)/m).filter((section) => /^.*OPTIONS\b/.test(section));
  const labels = sections
    .join('')
    .match(/(?<=^ {3,7}(?:[•○] +)?)--?\w[^\s,/]*(?:(?:, | ?\/ ?)--?\w[^\s,/]*)*/gm);
  const options = (labels ?? []).flatMap(
    (label) => label.match(/(?<=^|[ /])--?\w(?:[\w.+-]*[\w+])?/g) ?? [],
  );
  return compare(
    [...new Set(options)].map(termAnchor),
    terms.map(({ anchor }) => anchor),
  );
}

const folder = mkdtempSync(join(tmpdir(), 'gitweb-docs-words-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const { found, trees } = discover([process.argv[2] ?? writeVariedTree(folder)]);
const pages: { file: string; counts: Count[] }[] = [];
let refused = 0;
for (const file of new Set(found.map(({ real }) => real))) {
  try {
    const source = await loadSource(file, trees);
    if ('redirect' in source) continue;
    const page = await readUnpacked(source, { fileName: file });
    const output = printed(source.text);
    pages.push({ file, counts: MEASURES.map(([, , count]) => count(page, output, source.text)) });
  } catch (error) {
    refused++;
    console.error(`${file}: ${(error as Error).message}`);
  }
}

console.log(`${pages.length} pages, ${refused} refused`);
if (refused > 0) process.exitCode = 1;
MEASURES.forEach(([what, target], index) => {
  const counts = pages.map(({ file, counts }) => ({
    file,
    total: 0,
    missing: [],
    ...counts[index],
  }));
  const total = counts.reduce((sum, count) => sum + count.total, 0);
  const lost = counts.reduce((sum, { missing }) => sum + missing.length, 0);
  const share = 1 - lost / total;
  console.log(
    `\n${(100 * share).toFixed(3)}% ${what}: all but ${lost} of ${total} (target ${100 * target}%)`,
  );
  const worst = counts.sort((a, b) => b.missing.length - a.missing.length).slice(0, WORST_SHOWN);
  for (const { file, missing } of worst.filter((count) => count.missing.length > 0))
    console.log(
      `  ${basename(file)}: ${missing.length}: ${missing.slice(0, 8).join(' | ').slice(0, 160)}`,
    );
  if (share < target) process.exitCode = 1;
});
