// Parses HTML into a tree, and gives the text of one.
import type { Element, Nodes, Properties } from 'hast';
import { Parser } from 'htmlparser2';
import { element } from '../../markup/nodes.ts';
import { MAX_DEPTH, Refusal, TOO_DEEP } from './limits.ts';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

export const HEADINGS: ReadonlySet<string> = setOf('h1 h2 h3 h4 h5 h6');

export const BLOCKS: ReadonlySet<string> = setOf(
  'address article aside blockquote body caption center dd details div dl dt figcaption figure ' +
    'footer form h1 h2 h3 h4 h5 h6 header hr html li main nav ol p pre section summary table ' +
    'tbody td tfoot th thead tr ul',
);

/** What these hold is not the page's text. */
export const NOT_TEXT: ReadonlySet<string> = setOf(
  'applet audio button canvas embed iframe noembed noframes noscript object script select ' +
    'style svg template textarea title video',
);

export interface ParsedHtml {
  tree: Element;
  comments: string[];
}

const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));
const KEPT_AS_TEXT = new Set(['id', 'href', 'alt', 'style', 'width', 'compact']);
/** An item ends whatever is open inside its nearest container. */
const CONTAINERS = new Map([
  ['dd', ['dl']],
  ['dt', ['dl']],
  ['li', ['ul', 'ol']],
  ['td', ['tr']],
  ['th', ['tr']],
  ['tr', ['table', 'tbody', 'thead', 'tfoot']],
]);

/**
 * htmlparser2 is several times as fast as a browser's algorithm, but ends only the innermost
 * element by implication. man2html leaves out most end tags, so the open elements are kept here.
 */
export function parseHtml(html: string): ParsedHtml {
  const tree = element('div');
  const comments: string[] = [];
  const open = [tree];
  const current = (): Element => open[open.length - 1] ?? tree;

  const parser = new Parser(
    {
      onopentag(name, attributes): void {
        if (BLOCKS.has(name)) endImplied(open, name);
        const node = element(name);
        node.properties = propertiesOf(attributes);
        current().children.push(node);
        if (!VOID.has(name) && open.push(node) > MAX_DEPTH) throw new Refusal(TOO_DEEP);
      },
      onclosetag(name, isImplied): void {
        // XHTML's <a id="x"/> is reported as an implied end.
        if (isImplied && (current().tagName !== name || current().children.length > 0)) return;
        const index = open.findLastIndex((node) => node.tagName === name);
        if (index > 0) open.length = index;
      },
      ontext(value): void {
        const { children } = current();
        const last = children[children.length - 1];
        if (last?.type === 'text') last.value += value;
        else children.push({ type: 'text', value });
      },
      oncomment: (comment) => comments.push(comment),
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return { tree, comments };
}

function endImplied(open: Element[], name: string): void {
  const block = open.findLastIndex((node) => BLOCKS.has(node.tagName));
  if (open[block]?.tagName === 'p') open.length = block;
  const containers = CONTAINERS.get(name);
  if (containers) {
    const index = open.findLastIndex((node) => containers.includes(node.tagName));
    if (index > 0) open.length = index + 1;
  } else if (HEADINGS.has(name)) {
    const index = open.findIndex((node) => node.tagName === 'dl' || node.tagName === 'pre');
    // DocBook heads a note inside a definition, but always in a division of its own.
    if (index > 0 && open.at(-1)?.tagName !== 'div') open.length = index;
  }
}

function propertiesOf(attributes: Record<string, string>): Properties {
  const properties: Properties = {};
  for (const name in attributes) {
    const value = attributes[name] ?? '';
    if (name === 'class') properties.className = value.split(' ');
    else if (name === 'colspan') properties.colSpan = Number(value) || 1;
    else if (name === 'rowspan') properties.rowSpan = Number(value) || 1;
    else if (name === 'start') properties.start = Number(value) || 0;
    else if (KEPT_AS_TEXT.has(name)) {
      properties[name] = value;
    }
  }
  return properties;
}

export function plainText(nodes: Nodes[]): string {
  return collect(nodes).trim();
}

/** The same on one line. */
export function lineOf(node: Nodes | undefined): string {
  return node ? plainText([node]).replace(/\s+/g, ' ') : '';
}

function collect(nodes: Nodes[]): string {
  let text = '';
  let afterBlock = false;
  for (const node of nodes) {
    const tag = node.type === 'element' ? node.tagName : '';
    const isBlock = BLOCKS.has(tag);
    if ((isBlock || afterBlock) && text) text += tag === 'td' || tag === 'th' ? '\t' : '\n';
    if (node.type === 'text') text += node.value;
    else if ('children' in node) text += tag === 'br' ? '\n' : collect(node.children);
    afterBlock = isBlock;
  }
  return text;
}
