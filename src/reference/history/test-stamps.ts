// The stamps of the tests that the record of runs rests on, read from their source.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, type ESTree } from 'vite';
import { PACKAGE_ROOT } from '../package-root.ts';
import { stampOf } from './stamp.ts';

const FOLDERS = ['tests/proof', 'tests/servers'];
/** The package has no tests, so it carries the stamps that they had when it was packed. */
const PACKED = 'program/test-stamps.json';
/** `it`, `test.each(…)`, `it.skipIf(…)` and so on. `it.extend` makes no test. */
const TEST = /^(it|test)($|\.(?!extend\b))/;

interface Span {
  start: number;
  end: number;
}

interface StampedTest {
  firstLine: number;
  lastLine: number;
  stamp: string;
}

const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
const wordsIn = (code: string): string[] => code.match(/[\w$]+/g) ?? [];

/**
 * A test's stamp covers its own code, the `describe` and `for` lines round it, the hooks that run
 * for it, and the declarations in its file that any of those use. It leaves out other tests, and
 * what the file imports. The last stamp is that of the whole file, for a test that a helper makes.
 */
export function stampTests(source: string): StampedTest[] {
  const code = ({ start, end }: Span): string => source.slice(start, end);
  const lineAt = (offset: number): number => source.slice(0, offset).split('\n').length;
  const { program } = parseSync('test.ts', source);
  const tests: Span[] = [];
  const scopes: (ESTree.Program | ESTree.BlockStatement)[] = [program];
  // Vite's Visitor would also walk each test's body, which is most of a file, in every build.
  function collect(value: unknown): void {
    if (typeof value !== 'object' || !value) return;
    const node = value as ESTree.Node;
    if (node.type === 'CallExpression' && TEST.test(code(node.callee)))
      return void tests.push(node);
    if (node.type === 'BlockStatement') scopes.push(node);
    Object.values(node).forEach(collect);
  }
  collect(program);

  function stamp(test: Span): string {
    const around = scopes.filter((scope) => scope === program || holds(scope, test));
    const used: string[] = [];
    const declared = new Map<string, string[]>();
    for (const [depth, { body }] of around.entries()) {
      for (const statement of body) {
        const names = namesDeclaredBy(statement).flatMap((name) => wordsIn(code(name)));
        if (holds(statement, test)) {
          const end = around[depth + 1]?.start ?? statement.end;
          used.push(code({ start: statement.start, end }));
        } else if (names.length > 0) {
          for (const name of names)
            declared.set(name, [...(declared.get(name) ?? []), code(statement)]);
        } else if (statement.type !== 'ImportDeclaration') {
          if (!tests.some((other) => holds(statement, other))) used.push(code(statement));
        }
      }
    }
    // A set's loop also visits what is added on the way.
    const parts = new Set(used);
    for (const part of parts) {
      for (const word of wordsIn(part)) declared.get(word)?.forEach((more) => parts.add(more));
    }
    return stampOf(...parts);
  }

  return [
    ...tests.map((test) => ({
      firstLine: lineAt(test.start),
      lastLine: lineAt(test.end),
      stamp: stamp(test),
    })),
    { firstLine: 0, lastLine: Infinity, stamp: stampOf(source) },
  ];
}

function namesDeclaredBy(statement: ESTree.Directive | ESTree.Statement): Span[] {
  if (statement.type === 'VariableDeclaration') return statement.declarations.map(({ id }) => id);
  return 'id' in statement && statement.id ? [statement.id] : [];
}

/** Of every test as it is now. Undefined in a copy that has neither the tests nor their stamps. */
export function currentTestStamps(root: string = PACKAGE_ROOT): string[] | undefined {
  const folders = FOLDERS.map((folder) => join(root, folder)).filter(existsSync);
  if (folders.length === 0) {
    const packed = join(root, PACKED);
    return existsSync(packed) ? (JSON.parse(readFileSync(packed, 'utf8')) as string[]) : undefined;
  }
  return folders
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
    )
    .filter((file) => file.endsWith('.test.ts'))
    .flatMap((file) => stampTests(readFileSync(file, 'utf8')).map(({ stamp }) => stamp))
    .sort();
}

export function packTestStamps(root: string = PACKAGE_ROOT): void {
  const stamps = currentTestStamps(root);
  if (stamps) writeFileSync(join(root, PACKED), JSON.stringify(stamps));
}
