// Picks the code blocks of a guide, and nests one block in another as the guides tell readers to.
import { blocksOf } from '../support/entries.ts';

/** The first block in that language under that heading. */
export function guideBlock(guide: string, heading: string, language: string) {
  const block = blocksOf(`guides/${guide}`).find(
    (candidate) => candidate.heading === heading && candidate.language === language,
  );
  if (!block) throw new Error(`guide ${guide} has no ${language} block under "${heading}"`);
  return block.code;
}

/** A guide's lines to add, after the whole file that the servers' guides start from. */
export const withSettings = (...lines: string[]) =>
  [guideBlock('nginx', 'Configure gitweb', 'perl'), ...lines].join('\n');

/** nginx's host with the two parts of "Limit and cache". */
export function limitedAndCached(site: string) {
  const [above, inside] = blocksOf('guides/public-server-load').filter(
    ({ heading }) => heading === 'Limit and cache',
  );
  return above!.code + insideHost(site, inside!.code);
}

/** Puts lines at the top of the virtual host, `server` block or host condition. */
export function insideHost(site: string, lines: string) {
  const opening = /^(<VirtualHost .*>|server \{|git\.example\.org \{|\$HTTP\["host"\].*\{)\n/m;
  if (!opening.test(site)) throw new Error(`no host block in:\n${site}`);
  return site.replace(opening, (line) => line + lines);
}

/** The block that names that file. */
export function guideFile(guide: string, title: string) {
  const block = blocksOf(`guides/${guide}`).find((candidate) => candidate.title === title);
  if (!block) throw new Error(`guide ${guide} has no block for ${title}`);
  return block.code;
}

/** Leaves out the lines that hold that text, as a reader might. */
export function without(block: string, text: string) {
  if (!block.includes(text)) throw new Error(`no "${text}" in:\n${block}`);
  return block
    .split('\n')
    .filter((line) => !line.includes(text))
    .join('\n');
}
