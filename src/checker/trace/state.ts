// The variables of a file as it is followed from top to bottom, and a record of what it does.
import type { Node, NodeOf, Span } from '../perl/tree.ts';
import { forget, openHash, openList, UNKNOWN, type Address, type Value } from './values.ts';

export interface Variable {
  /** With its sigil. */
  name: string;
  global: boolean;
  value: Value;
  /** Every place that uses its value. */
  reads: Node[];
  /** A subroutine or a reference can change it at any time. */
  volatile: boolean;
  /** How many subroutines and open-ended loops enclose its declaration. */
  repeatDepth: number;
  written: boolean;
}

/** A change to a global variable. */
export interface Write extends Address {
  value: Value;
  /** The whole assignment or call, and its right-hand side. */
  node: Node;
  source: Node | undefined;
  /** False under a condition, in a loop that was not followed, or in a subroutine. */
  certain: boolean;
  inSub: boolean;
  /** True for `=`, false for `push`, `.=` and others that build on the old value. */
  replaces: boolean;
  /** How many other files had been read by then. */
  includesBefore: number;
}

interface Scope {
  variables: Map<string, Variable>;
  strict: boolean;
  utf8: boolean;
  package: string;
}

const SPECIAL = /^\$\d|^.(?:\W.*|_|ENV|INC|ARGV|SIG|STDIN|STDOUT|STDERR|ARGVOUT)$|^\$[ab]$/s;

/** Perl's own variables, and those of other packages. */
export const isForeign = (name: string): boolean => SPECIAL.test(name) || name.includes('::');

export class State {
  readonly globals = new Map<string, Variable>();
  readonly writes: Write[] = [];
  /** `my`, `state` and `local` declarations outside subroutines and loops. */
  readonly hidden: { declaration: NodeOf<'declare'>; variable: Variable; at: Node }[] = [];
  /** Globals that `use strict` rejects. */
  readonly undeclared: NodeOf<'variable'>[] = [];
  /** Variables inside double quotes. */
  readonly interpolated: { variable: Variable; at: Node; string: NodeOf<'string'> }[] = [];
  /** `do FILE`, `require FILE` and `eval STRING`. */
  readonly includes: Node[] = [];
  /** Those of them that name a file which Perl looks for in `@INC`. */
  readonly searched = new Set<Node>();
  readonly fileTests: Node[] = [];
  readsConfig = false;
  /** Calls of `print` and its like that always run while the file is read. */
  readonly prints: Node[] = [];
  /** Statements whose value is thrown away. */
  readonly statements = new Set<Node>();
  readonly strings = new Set<NodeOf<'string'>>();
  /** The parts of the file that a template may leave out or repeat. */
  optional: Span[] = [];
  /** The first arguments of `push` that are not arrays. */
  readonly scalarPushes: Node[] = [];
  /** Substitutions that `=~` points at something other than `$_`. */
  readonly bound = new Set<Node>();
  readonly featuresRead = new Set<string>();
  /** The file's own subroutines and constants, and whether each has been passed. */
  readonly subs = new Map<string, boolean>();
  readonly imported = new Set<string>();
  /** A module is loaded, which may bring functions and variables. */
  usesModules = false;
  /** The first `use utf8`. */
  utf8: Node | undefined;
  /** Assignments such as `*name = sub { … }` that always run, and replace a subroutine. */
  readonly redefinitions: NodeOf<'assign'>[] = [];
  /** A subroutine was called before its definition, so any variable may have changed. */
  blind = false;

  /** Above zero in code that may not run, code that cannot, and code that runs at other times. */
  maybe = 0;
  dead = 0;
  repeatDepth = 0;
  inSub = false;
  /** Steps left. After them, loops and copies of lists give unknown values. */
  budget = 200_000;

  private readonly scopes: Scope[] = [];
  scope: Scope = { variables: new Map(), strict: false, utf8: false, package: 'main' };

  scoped<Result>(run: () => Result): Result {
    const outer = this.scope;
    this.scopes.push(outer);
    this.scope = { ...outer, variables: new Map() };
    const result = run();
    this.scopes.pop();
    this.scope = outer;
    return result;
  }

  /** Follows code that runs always (true), never (false) or perhaps (undefined). */
  when<Result>(runs: boolean | undefined, run: () => Result): Result {
    if (runs) return run();
    const counter = runs === false ? 'dead' : 'maybe';
    this[counter]++;
    const result = run();
    this[counter]--;
    return result;
  }

  declare(name: string, word = 'my'): Variable {
    const variable = word === 'our' ? this.global(name) : this.create(name, false);
    this.scope.variables.set(name, variable);
    return variable;
  }

  find(node: NodeOf<'variable'>): Variable {
    const name = node.sigil + node.name;
    const declared =
      this.scope.variables.get(name) ??
      this.scopes.findLast(({ variables }) => variables.has(name))?.variables.get(name);
    if (declared) return declared;
    if (this.scope.strict && !isForeign(name) && !this.imported.has(name)) {
      this.undeclared.push(node);
    }
    return this.global(name);
  }

  include(node: Node): void {
    if (this.dead) return;
    this.includes.push(node);
    for (const variable of this.touched) {
      const { value } = variable;
      if (!variable.name.startsWith('$') && (value.type === 'list' || value.type === 'hash')) {
        forget(value);
      } else variable.value = UNKNOWN;
    }
    this.touched.clear();
  }

  /** The globals that have been used since another file was last read. */
  readonly touched = new Set<Variable>();

  private global(written: string): Variable {
    const [sigil, bare] = [written.charAt(0), written.slice(1)];
    const elsewhere = this.scope.package !== 'main' && !isForeign(written);
    const name =
      sigil + (elsewhere ? `${this.scope.package}::${bare}` : bare.replace(/^(?:main)?::/, ''));
    const variable = this.globals.get(name) ?? this.create(name, true);
    this.globals.set(name, variable);
    return variable;
  }

  private create(name: string, global: boolean): Variable {
    const value = name.startsWith('@') ? openList() : name.startsWith('%') ? openHash() : UNKNOWN;
    const repeatDepth = global ? 0 : this.repeatDepth;
    return { name, global, value, reads: [], volatile: false, repeatDepth, written: false };
  }
}
