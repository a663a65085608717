// Reports what the oldest browsers lack in a stylesheet, or in a component's styles and markup.
import { parse, walk, type CssNode } from '@eslint/css-tree';
import type { Rule } from 'eslint';
import { complaintAbout } from './browser-support.ts';

/** The parser of .astro files gives markup as JSX. */
type Markup = Rule.Node & { name: { name?: string }; parent: Markup; children: Rule.Node[] };

export const stylesRule: Rule.RuleModule = {
  create(context) {
    const { sourceCode } = context;
    const checkStyles = (start: number, end: number) => {
      for (const { offset, message } of complaintsAboutStyles(sourceCode.text.slice(start, end)))
        context.report({ loc: sourceCode.getLocFromIndex(start + offset), message });
    };
    const checkMarkup = (node: Markup, ...paths: string[]) => {
      const message = paths.map(complaintAbout).find(Boolean);
      if (message) context.report({ node, message });
    };
    return {
      StyleSheet: () => checkStyles(0, sourceCode.text.length),
      'JSXElement[openingElement.name.name="style"]': ({ children }: Markup) =>
        children.forEach(({ range }) => checkStyles(...range!)),
      JSXOpeningElement: (node: Markup) => checkMarkup(node, `html.elements.${node.name.name}`),
      JSXAttribute: (node: Markup) =>
        checkMarkup(
          node,
          `html.global_attributes.${node.name.name}`,
          `html.elements.${node.parent.name.name}.${node.name.name}`,
        ),
    };
  },
};

export function complaintsAboutStyles(css: string): { offset: number; message: string }[] {
  const complaints: { offset: number; message: string }[] = [];
  walk(parse(css, { positions: true, parseCustomProperty: true }), function (node) {
    // What stands in @supports is an extra, for the browsers that have it.
    if (node.type === 'Atrule' && node.name === 'supports') return this.skip;
    const paths =
      this.rule && (node.type === 'Rule' || node.type === 'Atrule')
        ? ['selectors.nesting']
        : pathsOf(node, this.declaration?.property, this.atrule?.name);
    const message = paths.map((path) => complaintAbout(`css.${path}`)).find(Boolean);
    if (message) complaints.push({ offset: node.loc!.start.offset, message });
  });
  return complaints;
}

function pathsOf(node: CssNode, property?: string, atRule?: string): string[] {
  switch (node.type) {
    case 'Atrule':
      return [`at-rules.${node.name}`];
    case 'Feature':
      return [`at-rules.${atRule}.${node.name}`];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`selectors.${node.name}`];
    case 'Declaration':
      return [`properties.${node.property}`];
    case 'Identifier':
      return [`properties.${property}.${node.name}`];
    case 'Function':
      return ['types', 'types.color', 'types.image'].map((type) => `${type}.${node.name}`);
    case 'Dimension':
      return [`types.length.${node.unit}`];
    default:
      return [];
  }
}
