// Reports what the oldest browsers lack in a script. It goes by types, so it tells a Set's `union`
// from ours, and an iterator's `map` from an array's.
import type { Rule } from 'eslint';
import ts from 'typescript';
import { complaintAbout, featureAt } from './browser-support.ts';

/** No build can rewrite these. They are also sought in strings, which may become patterns. */
const PATTERNS = {
  'javascript.regular_expressions.lookbehind_assertion': /\(\?<[=!]/,
  'javascript.regular_expressions.modifier': /\(\?[ims]*(-[ims]+|[ims]):/,
};
const V_FLAG = 'javascript.builtins.RegExp.unicodeSets';

export const scriptsRule: Rule.RuleModule = {
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const checker: ts.TypeChecker = program.getTypeChecker();
    // A mixin's member has a path for each interface that includes it. One that is old will do.
    const check = (node: Rule.Node, paths: string[]) => {
      const complaints = paths.filter(featureAt).map(complaintAbout);
      if (complaints[0] && complaints.every(Boolean))
        context.report({ node, message: complaints[0] });
    };
    const checkPattern = (node: Rule.Node, text: string) => {
      for (const [path, sign] of Object.entries(PATTERNS)) if (sign.test(text)) check(node, [path]);
    };
    return {
      Identifier(node) {
        const name: ts.Node = esTreeNodeToTSNodeMap.get(node);
        if (ts.findAncestor(name, ts.isTypeNode)) return;
        const declarations = symbolOf(checker, name)?.declarations ?? [];
        const builtIn = declarations.filter((declaration) =>
          program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
        );
        check(
          node,
          builtIn.flatMap((declaration) => pathsOf(declaration, node.name)),
        );
      },
      Literal(node) {
        checkPattern(node, node.raw ?? '');
        const flags = 'regex' in node ? node.regex.flags : isFlags(node) && String(node.value);
        if (flags && flags.includes('v')) check(node, [V_FLAG]);
      },
      TemplateElement: (node) => checkPattern(node, node.value.raw),
    };
  },
};

function isFlags(node: Rule.Node): boolean {
  const { parent } = node;
  if (!parent || !('callee' in parent) || parent.callee.type !== 'Identifier') return false;
  return parent.callee.name === 'RegExp' && parent.arguments[1] === node;
}

/** A key in `{ role: … }` or `const { role } = …` stands for a property of the other side. */
function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const { parent } = name;
  const isKey =
    ts.isObjectLiteralExpression(parent.parent) &&
    (parent as ts.ObjectLiteralElement).name === name;
  const holder = isKey
    ? checker.getContextualType(parent.parent as ts.Expression)
    : ts.isObjectBindingPattern(parent.parent) && checker.getTypeAtLocation(parent.parent);
  if (!holder) return checker.getSymbolAtLocation(name);
  return holder.getNonNullableType().getProperty(name.getText());
}

/** Where MDN may list what TypeScript's library declares. */
function pathsOf({ parent }: ts.Declaration, name: string): string[] {
  const scope = ts.isVariableDeclarationList(parent) ? parent.parent.parent : parent;
  if (ts.isSourceFile(scope) || scope.parent.flags & ts.NodeFlags.GlobalAugmentation)
    return [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`];
  if (ts.isInterfaceDeclaration(scope)) {
    return interfacesOf(scope).flatMap((owner) => [
      `javascript.builtins.${owner}.${name}`,
      `javascript.builtins.Intl.${owner}.${name}`,
      `api.${owner}.${name}`,
      `api.${owner}.${name.replace(/^on(.*)/, '$1_event')}`,
    ]);
  }
  // A member of a namespace such as Intl, or a static one such as URL.parse.
  const owner = (scope.parent as ts.NamedDeclaration).name?.getText();
  return [`javascript.builtins.${owner}.${name}`, `api.${owner}.${name}_static`];
}

/** MDN's names for an interface. It lists a mixin's members under each interface that has them. */
function interfacesOf(declaration: ts.InterfaceDeclaration): string[] {
  const name = declaration.name.text.replace(/^Readonly|Constructor$|\BObject$/g, '');
  if (/\dArray$/.test(name)) return [name, 'TypedArray'];
  if (featureAt(`api.${name}`) ?? featureAt(`javascript.builtins.${name}`)) return [name];
  const heirs = declaration
    .getSourceFile()
    .statements.filter(ts.isInterfaceDeclaration)
    .filter(({ heritageClauses }) =>
      heritageClauses?.[0]?.types.some(({ expression }) => expression.getText() === name),
    );
  return [name, ...heirs.map((heir) => heir.name.text)];
}
