// Cuts a page's text into the passages that a hit can quote and lead to.
import type { Element, ElementContent, Nodes, RootContent } from 'hast';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingDepth } from '../../markup/headings.ts';
import { leadOf, PITFALLS } from '../../markup/items.ts';
import type { Passage } from '../rank/records.ts';

export interface WrittenPassage extends Passage {
  /** Its heading is an error message. */
  isMessage?: boolean;
  /** It stands under "What goes wrong", so it answers a symptom and not a task. */
  isFault?: boolean;
  /** Its blocks of code, which are searched, and quoted where the prose has less of the query. */
  code: string;
}

/** Blocks under one heading are joined up to this length, since one alone says too little. */
const CHARACTERS = 600;
const CONTAINERS = ['ul', 'ol', 'dl', 'div', 'section', 'table', 'tbody', 'blockquote', 'details'];
const SPACED = ['p', 'li', 'td', 'th', 'dt', 'dd', 'br', 'pre', 'figcaption'];

export function passagesOf(nodes: (RootContent | ElementContent)[]): WrittenPassage[] {
  const passages: WrittenPassage[] = [];
  let section = { anchor: '', heading: '' };
  let fault: Pick<WrittenPassage, 'isFault'> = {};
  let open: WrittenPassage | undefined;

  const visit = (node: RootContent | ElementContent): void => {
    if (node.type !== 'element' || node.tagName === 'thead') return;
    const { id } = node.properties;
    if (headingDepth(node)) {
      if (node.tagName === 'h2') fault = id === PITFALLS ? { isFault: true } : {};
      section = { anchor: id ?? section.anchor, heading: proseOf(node), ...fault };
      passages.push((open = { ...section, text: '', code: '' }));
    } else if (CONTAINERS.includes(node.tagName)) {
      node.children.forEach(visit);
    } else if (id) {
      const lead = leadOf(node);
      const heading = lead ? proseOf(lead) : '';
      const text = proseOf(node).slice(heading.length).trim();
      passages.push({ anchor: id, heading, text, code: codeOf(node), ...fault });
      open = undefined;
    } else if (node.tagName === 'tr') {
      // Rows are about different things, so the words of two must not add up.
      passages.push({ ...section, text: proseOf(node), code: '' });
      open = undefined;
    } else {
      const text = proseOf(node);
      if (!open || (open.text && text && open.text.length + text.length > CHARACTERS)) {
        passages.push((open = { ...section, text: '', code: '' }));
      }
      open.text = `${open.text} ${text}`.trim();
      open.code = `${open.code} ${codeOf(node)}`.trim();
    }
  };
  nodes.forEach(visit);
  return passages.filter(({ text, code }) => text || code);
}

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type !== 'element') return '';
  const text = node.children.map((child) => (isCode(child) ? ' ' : textOf(child))).join('');
  if (node.tagName === 'td') return `${text} · `;
  return SPACED.includes(node.tagName) ? `${text} ` : text;
}

function isCode(node: Nodes): boolean {
  return node.type === 'element' && ['pre', 'figure'].includes(node.tagName);
}

function proseOf(node: Element): string {
  return isCode(node) ? '' : tidy(textOf(node)).replace(/ ·$/, '');
}

function codeOf(node: Element): string {
  const blocks = elementsIn(node).filter(({ tagName }) => tagName === 'pre');
  return tidy(blocks.map(textOf).join(' '));
}
