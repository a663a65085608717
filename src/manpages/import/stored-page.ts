// The form in which a converted page is cached: highlighted, with its names marked, ready to render.
import type { Element, ElementContent } from 'hast';
import type { Manpage, Section } from '../read/model.ts';
import { plainText } from '../read/tree.ts';
import { gitScmAnchorer } from '../official/git-scm-anchors.ts';
import { crossLink, type Linker } from '../../markup/cross-link.ts';
import { markingLinker, withoutMarks } from '../../markup/deferred-links.ts';
import { elementsIn } from '../../markup/elements-in.ts';
import { guessLanguage } from '../../markup/guess-language.ts';
import { highlight } from '../../markup/highlighter.ts';
import { element } from '../../markup/nodes.ts';
import { toPageHtml } from '../../markup/to-page-html.ts';
import { MANUAL } from '../../urls/routes.ts';

export interface StoredSection extends Omit<Section, 'body'> {
  /** With its heading. markup/deferred-links.ts resolves the marks in it. */
  html: string;
}

export interface StoredPage {
  sections: StoredSection[];
  notices: string[];
  /** For the full-text index. */
  text: string;
  /** The start of each term's definition, in the order of the terms. */
  termSummaries: string[];
}

const LONGEST_HIGHLIGHTED = 20_000;
const TERM_SUMMARY_LENGTH = 110;
/** One short word, such as $version, which any script might use. */
const COMMON_VARIABLE = /^[$@%][A-Za-z]{1,10}$/;

/** Runs in a worker thread, once for each page that is not in the cache. */
export async function toStoredPage(manpage: Manpage): Promise<StoredPage> {
  const { name, sections, notices, terms } = manpage;
  const text = sections.map(({ title, body }) => `${title}\n${plainText(body)}`).join('\n');
  const linker = markingLinker(wantedNames(name, text));

  const addGitScmAnchors = gitScmAnchorer(manpage);
  const stored: StoredSection[] = [];
  for (const { body, ...section } of sections) {
    const { title, level, anchor } = section;
    const heading = element(`h${Math.min(6, level + 1)}`, [{ type: 'text', value: title }]);
    heading.properties.id = anchor;
    const tree = element('div', title ? [heading, ...body] : body);
    addGitScmAnchors(tree);
    for (const pre of prepare(tree, [])) await toCodeBlock(pre);
    crossLink(tree, linker);
    if (name === MANUAL.name) markFeatureTerms(tree, linker);
    stored.push({ ...section, html: toPageHtml(tree.children) });
  }
  return {
    sections: stored,
    notices,
    text,
    termSummaries: terms.map((term) => opening(term.text)),
  };
}

/** Manpages link everywhere. Settings link where the page shows that they are gitweb's. */
function wantedNames(pageName: string, text: string): (key: string) => boolean {
  const isAboutGitweb = /gitweb/i.test(pageName);
  const mentionsGitweb = /gitweb/i.test(text);
  return (key) =>
    !key.startsWith('`') &&
    (key.endsWith(')') || isAboutGitweb || (mentionsGitweb && !COMMON_VARIABLE.test(key)));
}

/** One pass that clears the text of our marks and gathers the blocks of code. */
function prepare(node: ElementContent, blocks: Element[]): Element[] {
  if (node.type === 'text') node.value = withoutMarks(node.value);
  if (node.type !== 'element') return blocks;
  if (node.tagName === 'pre') blocks.push(node);
  if (node.properties.href) node.properties.href = withoutMarks(String(node.properties.href));
  for (const child of node.children) prepare(child, blocks);
  return blocks;
}

/** A feature's name is an ordinary word, so it is a link only where it stands as a term. */
function markFeatureTerms(tree: Element, linker: Linker): void {
  for (const term of elementsIn(tree).filter(({ tagName }) => tagName === 'dt')) {
    const word = plainText([term]);
    if (!/^[a-z][\w-]*$/.test(word)) continue;
    term.children = linker(`feature:${word}`)?.(term.children) ?? term.children;
  }
}

async function toCodeBlock(pre: Element): Promise<void> {
  // Bold and italics in a synopsis say more than colours would.
  const isPlain = pre.children.every((child) => child.type === 'text');
  const code = isPlain
    ? pre.children.map((child) => ('value' in child ? child.value : '')).join('')
    : '';
  const language = code.length <= LONGEST_HIGHLIGHTED ? guessLanguage(code) : undefined;
  const inner = element('code', language ? await highlight(code, language) : pre.children);
  if (language) inner.properties.className = [`language-${language}`];
  Object.assign(pre, {
    tagName: 'figure',
    properties: { className: ['code'] },
    children: [element('pre', [inner])],
  });
}

function opening(text: string): string {
  const start = text
    .slice(0, 2 * TERM_SUMMARY_LENGTH)
    .replace(/\s+/g, ' ')
    .trim();
  if (start.length <= TERM_SUMMARY_LENGTH) return start;
  return `${start.slice(0, TERM_SUMMARY_LENGTH).replace(/ \S*$/, '')}…`;
}
