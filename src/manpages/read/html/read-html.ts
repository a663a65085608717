// Cuts a manpage out of an HTML document, whichever generator or site made it.
import type { Element, ElementContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { visit } from 'unist-util-visit';
import { elementsIn } from '../../../markup/elements-in.ts';
import { element, find, hasClass, isTag, text } from '../../../markup/nodes.ts';
import { Refusal } from '../limits.ts';
import type { Draft } from '../model.ts';
import { noticesIn, parseTitle, type Title } from '../metadata.ts';
import { looksLikeManpageText, readText } from '../text/read-text.ts';
import { HEADINGS, lineOf, parseHtml } from '../tree.ts';
import {
  findMandocBody,
  isFromGroff,
  readMandocTree,
  restoreGroffStructure,
} from './generators.ts';

const FIRST_HEADINGS = /^(?:name|synopsis)\W*$/i;

export function readHtml(html: string): Draft {
  const { tree, comments } = parseHtml(html);
  const hadTopLinks = tidyLinks(tree).includes('top');
  if (findMandocBody(tree)) {
    const draft = readMandocTree(tree);
    // A site may leave out mandoc's header.
    const title = draft.name ? {} : titleOf(tree, false);
    return { ...draft, ...title, notices: noticesIn(comments), gaps: [] };
  }

  const byGroff = isFromGroff(comments);
  const inBody = byGroff ? restoreGroffStructure(tree) : mendDocBookHeadings(tree);
  const title = inBody.name ? inBody : titleOf(tree, byGroff);
  const first =
    find(tree, (node) => HEADINGS.has(node.tagName) && FIRST_HEADINGS.test(lineOf(node))) ??
    (title.section ? find(tree, (node) => node.tagName === 'h2') : undefined);
  const printed = printedText(tree, first);
  if (printed) {
    const { name = title.name, section = title.section, ...draft } = readText(printed);
    return { ...draft, name, section, hadTopLinks, notices: noticesIn(comments) };
  }
  if (!first) throw new Refusal('HTML, but not a manpage: it has no NAME or SYNOPSIS heading');

  removeLinkColours(tree);
  const { content, footers } = pageContent(tree, first);
  return {
    ...title,
    hadTopLinks,
    hasLooseLists: find(tree, (node) => 'compact' in node.properties) !== undefined,
    body: { type: 'root', children: content },
    notices: noticesIn([...comments, ...footers]),
    gaps: [],
  };
}

/** Reads git-scm.com's `git[1]` as git(1). Drops and returns the marks that link to headings. */
function tidyLinks(tree: Element): string[] {
  const marks: string[] = [];
  for (const link of elementsIn(tree).filter(({ tagName }) => tagName === 'a')) {
    const [href, label] = [String(link.properties.href), lineOf(link)];
    const [, name, section] = /^(\S+)\[(\d\w*)\]$/.exec(label) ?? [];
    if (name && href.includes(name)) link.children = [text(`${name}(${section})`)];
    else if (href.includes('#') && /^(?:[¶§#↑]|🔗|top)$/.test(label)) {
      link.children = [];
      marks.push(label);
    }
  }
  return marks;
}

/** Some sites show what `man` prints: in one block, or in one under each heading. */
function printedText(tree: Element, first: Element | undefined): string | undefined {
  const all = elementsIn(tree);
  if (!first) {
    const blocks = all.filter((node) => node.tagName === 'pre').map((pre) => toString(pre));
    return blocks.find(looksLikeManpageText);
  }
  const holder = all.find(({ children }) => children.includes(first));
  const siblings = holder?.children.filter((node) => isTag(node, 'hr') || lineOf(node)) ?? [];
  const start = siblings.indexOf(first);
  const isPart = (node: ElementContent): boolean =>
    isTag(node, 'pre') || isTag(node, first.tagName);
  const end = siblings.findIndex((node, index) => index > start && !isPart(node));
  const parts = siblings.slice(start, end < 0 ? undefined : end);
  const [, summary] = parts;
  const goesOn = end >= 0 && siblings.slice(end).some((node) => isTag(node, 'pre'));
  if (!isTag(summary, 'pre') || goesOn || !/^\s*[ \t]\S/.test(toString(summary))) return undefined;
  const header = siblings[start - 1];
  return [...(isTag(header, 'pre') ? [header] : []), ...parts]
    .map((node) => (isTag(node, 'pre') ? toString(node).replace(/^\n/, '') : `\n${lineOf(node)}`))
    .join('\n');
}

/** man2html prints the escapes with which DocBook colours a link. */
function removeLinkColours(tree: Element): void {
  visit(tree, 'text', (node, index = 0, parent) => {
    const after = parent?.children[index + 2];
    if (!node.value.endsWith('m[blue]') || after?.type !== 'text') return;
    node.value = node.value.slice(0, -'m[blue]'.length);
    after.value = after.value.replace(/^m\[\]/, '');
  });
}

function titleOf(tree: Element, isNamedByHeading: boolean): Title {
  const heading = lineOf(find(tree, (node) => node.tagName === 'h1'));
  const candidates = [
    heading,
    lineOf(find(tree, (node) => node.tagName === 'title')),
    lineOf(find(tree, (node) => hasClass(node, 'titlepage'))),
  ];
  const titled = candidates.map(parseTitle).find(({ name }) => name);
  if (titled) return titled;
  // man2html puts the name in the heading, and "Section: System Calls (2)" after it.
  const section = /\bSection: [^()]{0,80}\((\w+)\)/.exec(lineOf(tree))?.[1];
  // groff gives the name alone.
  return (section ?? isNamedByHeading) && /^\S+$/.test(heading) ? { name: heading, section } : {};
}

const ADMONITIONS = ['note', 'tip', 'important', 'caution', 'warning'];

/** Leaves only the headings of sections. Returns the title, if it stood in the place of NAME. */
function mendDocBookHeadings(tree: Element): Title {
  let title: Title = {};
  visit(tree, 'element', (node, _index, parent) => {
    if (!HEADINGS.has(node.tagName) || parent?.type !== 'element') return;
    if (hasClass(parent, 'refnamediv')) {
      if (!title.name) title = parseTitle(lineOf(node));
      if (!/^name$/i.test(lineOf(node))) node.children = [text('Name')];
    } else if (hasClass(node, 'title') && ADMONITIONS.some((name) => hasClass(parent, name))) {
      node.tagName = 'p';
      node.children = [element('b', node.children)];
    }
  });
  return title;
}

interface PageContent {
  content: ElementContent[];
  /** The text of the footers, which may hold a copyright notice. */
  footers: string[];
}

const NAVIGATION = ['nav', 'toc', 'navheader', 'navfooter', 'sidebar', 'menu', 'headerlink'];
const FOOTERS = ['footer', 'copyright', 'legalnotice'];

/** Keeps what follows the first heading, inside the element that holds all the sections. */
function pageContent(tree: Element, first: Element): PageContent {
  const level = levelOf(first);
  // man2html ends a page with a list of links to its sections, and a signature.
  const hasIndex = find(tree, (node) => String(node.properties.href).includes('#lbA'));
  const footers: string[] = [];
  const headings: Element[] = [];
  let place: 'before' | 'inside' | 'after' = 'before';

  function keep(node: ElementContent): boolean {
    if (node.type !== 'element') return place === 'inside';
    if (node === first) place = 'inside';
    const isChrome = isNamed(node, FOOTERS) || isNamed(node, NAVIGATION);
    if (isChrome && !holds(node, first)) {
      if (isNamed(node, FOOTERS)) footers.push(lineOf(node));
      return false;
    }
    if (place === 'inside' && HEADINGS.has(node.tagName)) {
      if (hasIndex && lineOf(node) === 'Index') place = 'after';
      else if (levelOf(node) === level) headings.push(node);
      node.tagName = levelOf(node) <= level ? 'h2' : 'h3';
    }
    const wasInside = place === 'inside';
    node.children = node.children.filter(keep);
    return wasInside || node.children.length > 0;
  }

  keep(tree);
  const last = headings.at(-1) ?? first;
  const holder = last === first ? tree : commonParent(tree, first, last);
  const footnotes = find(tree, (node) => node.properties.id === 'footnotes');
  const more = footnotes && !holds(holder, footnotes) ? [footnotes] : [];
  return { content: [element('div', holder.children), ...more], footers };
}

function levelOf(heading: Element): number {
  return Number(heading.tagName[1]);
}

function isNamed(node: Element, names: string[]): boolean {
  if (HEADINGS.has(node.tagName) || node.tagName === 'dt' || node.tagName === 'section')
    return false;
  return names.some(
    (name) => node.tagName === name || node.properties.id === name || hasClass(node, name),
  );
}

function holds(parent: Element, descendant: Element): boolean {
  return find(parent, (node) => node === descendant) !== undefined;
}

function commonParent(parent: Element, first: Element, last: Element): Element {
  const inner = parent.children.find(
    (child): child is Element =>
      child.type === 'element' && holds(child, first) && holds(child, last),
  );
  return inner ? commonParent(inner, first, last) : parent;
}
