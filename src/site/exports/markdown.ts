// Writes a tree as GitHub-flavoured Markdown.
import type { ElementContent, Root } from 'hast';
import { toMdast } from 'hast-util-to-mdast';
import type { Root as MarkdownRoot } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, toMarkdown, type Handle, type Options } from 'mdast-util-to-markdown';
import { element, hasClass, text } from '../../markup/nodes.ts';
import type { ToUrl } from '../../urls/routes.ts';
import { definitionsOf } from './elements.ts';

/** The writer tries some 70 rules of escaping on every text. Only those for its characters can match. */
const root: Handle = (node: MarkdownRoot, parent, state, info) => {
  const { safe, unsafe } = state;
  state.safe = (value, config) => {
    const whole = `${config.before}${value ?? ''}${config.after}`;
    state.unsafe = unsafe.filter(({ character }) => whole.includes(character));
    const escaped = safe.call(state, value, config);
    state.unsafe = unsafe;
    return escaped;
  };
  return defaultHandlers.root(node, parent, state, info);
};

/** Shared by all pages, since the writer keeps the patterns that it compiles in here. */
const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  handlers: { root },
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
};

export function markdownOf(tree: Root, toUrl: ToUrl): string {
  const children = simplified(tree.children as ElementContent[], toUrl);
  return toMarkdown(toMdast({ type: 'root', children }), OPTIONS);
}

/**
 * A copy, in which what the site says with classes is said with elements that Markdown has.
 * It leaves out what Markdown cannot show, since toMdast clones every node and then walks it often.
 */
function simplified(nodes: ElementContent[], toUrl: ToUrl): ElementContent[] {
  const result: ElementContent[] = [];
  for (const node of nodes.flatMap((each) => plainly(each, toUrl))) {
    const last = result.at(-1);
    if (node.type === 'text' && last?.type === 'text') last.value += node.value;
    else result.push(node);
  }
  return result;
}

function plainly(node: ElementContent, toUrl: ToUrl): ElementContent | ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? text(node.value) : node;
  const { tagName } = node;
  const copy = element(tagName, simplified(node.children, toUrl));
  const { children } = copy;
  if (tagName === 'dl') {
    const items = definitionsOf(copy).map(([term, body]) =>
      element('li', [element('strong', [...term, text(':')]), text(' '), ...body]),
    );
    return element('ul', items);
  }
  if (tagName === 'ins') return element('strong', children);
  if (tagName === 'figcaption') return element('p', [...children, text(':')]);
  if (tagName === 'span' && hasClass(node, 'note')) return [text('– '), ...children];
  if (hasClass(node, 'callout')) return element('blockquote', children);
  if (tagName === 'span') return children;
  copy.properties = { ...node.properties };
  for (const name of ['href', 'src'] as const) {
    const address = copy.properties[name];
    if (typeof address === 'string' && /^\/(?!\/)/.test(address)) {
      copy.properties[name] = toUrl(address);
    }
  }
  return copy;
}
