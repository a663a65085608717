// Gives a copy of a page of Git's manual the anchors that the page has on git-scm.com.
import type { Element, ElementContent } from 'hast';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingDepth } from '../../markup/headings.ts';
import { element } from '../../markup/nodes.ts';
import { asGitScmHtml, gitScmSectionAnchor, gitScmTermAnchor } from '../../urls/foreign-anchors.ts';
import { isOnGitScm } from '../../urls/git-manual.ts';
import type { Manpage } from '../read/model.ts';
import { plainText } from '../read/tree.ts';

/** What roff sets in bold was code in the source. */
const TAGS: Record<string, string> = { b: 'code', code: 'code', i: 'em' };

/** git-scm.com has made a term's anchor from its text, and from its HTML. A copy may have other fonts. */
const SPELLINGS: ((nodes: ElementContent[]) => string)[] = [
  (nodes) => spelt(nodes, (text) => text),
  (nodes) => spelt(nodes, asGitScmHtml),
  (nodes) => spelt(nodes, asGitScmHtml, TAGS),
];

/** Call the result on each section with its heading, in order. */
export function gitScmAnchorer(page: Manpage): (section: Element) => void {
  if (!isOnGitScm(page)) return () => undefined;
  const taken = new Set(
    page.sections.flatMap(({ anchor, body }) => [
      anchor,
      ...elementsIn(element('div', body)).flatMap(({ properties }) => properties.id ?? []),
    ]),
  );
  // Repeats are numbered within each spelling.
  const spellings = SPELLINGS.map((spell) => ({ spell, used: new Set<string>() }));

  function termAnchors(term: Element): string[] {
    return spellings.flatMap(({ spell, used }) => {
      const whole = spell(term.children);
      // In roff, the terms of one definition share a line.
      const terms = new Set([...whole.split(/, |\n/), whole.replace(/^-.*|.*\n.*/s, '')]);
      return [...terms].filter(Boolean).map((text) => {
        let anchor = gitScmTermAnchor(page.name, text);
        while (used.has(anchor)) anchor += '-1';
        used.add(anchor);
        return anchor;
      });
    });
  }

  function headingAnchors(heading: Element): string[] {
    const title = plainText(heading.children);
    const plain = gitScmSectionAnchor(title);
    let anchor = plain;
    for (let count = 2; taken.has(anchor); count++) anchor = `${plain}_${count}`;
    // Where the source names a section's anchor, it mostly repeats the title: [[FILES]].
    return heading.tagName === 'h2' ? [anchor, title.replace(/\s+/g, '_')] : [anchor];
  }

  return (section) => {
    for (const node of elementsIn(section)) {
      if (node.tagName !== 'dt' && !headingDepth(node)) continue;
      const anchors = node.tagName === 'dt' ? termAnchors(node) : headingAnchors(node);
      const free = anchors.filter((anchor) => !taken.has(anchor) && taken.add(anchor));
      node.children.unshift(...free.map((id) => ({ ...element('span'), properties: { id } })));
    }
  };
}

function spelt(
  nodes: ElementContent[],
  spellText: (text: string) => string,
  tags: Record<string, string> = {},
): string {
  const parts = nodes.map((node) => {
    if (node.type !== 'element') return node.type === 'text' ? spellText(node.value) : '';
    const tag = tags[node.tagName] ?? '';
    return node.tagName === 'br' ? '\n' : tag + spelt(node.children, spellText, tags) + tag;
  });
  return parts.join('');
}
