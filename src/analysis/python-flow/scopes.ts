import { getOrCreate } from '../../core/collections.js';
import type {
  Attribute,
  Call,
  ClassDefinition,
  Dict,
  Expression,
  FunctionDefinition,
  Lambda,
  Node,
  Parameter,
  Span,
  StringLiteral,
} from '../../syntax/python/ast.js';
import { lastName } from '../../syntax/python/walk.js';

/** One file: its scopes, and all that is defined, imported and called in them. */
export class SourceModule {
  readonly scope: Scope;
  /** Every scope, the module's own first. */
  readonly scopes: Scope[] = [];
  readonly scopeOf = new Map<Node, Scope>();
  /** Assignments to an attribute of anything but `self`. Whose it is, is known only once names are resolved. */
  readonly stores: { target: Attribute; definition: Definition }[] = [];
  /** Dict literals that hold a name or an attribute, as a table of classes or functions does. */
  readonly dicts: Site<Dict>[] = [];
  /** The modules of each `from … import *`. */
  readonly starImports: ImportPath[] = [];
  /** String literals that are a URL. Docstrings are not among them. */
  readonly urls: StringLiteral[] = [];
  readonly makesPartials: boolean;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.scope = new Scope('module', this);
    this.makesPartials = text.includes('partial(');
  }
}

/**
 * What an expression may stand for. An `external` name is a path from a module outside the package, with `()`
 * for the result of a call: `requests.Session().get`. A `method` is a function with its first parameter bound.
 */
export type Reference =
  { kind: 'external'; name: string } | { kind: 'module'; stem: string } | { kind: ScopedKind; scope: Scope };

export type ScopedKind = 'function' | 'method' | 'class' | 'instance' | 'super';

export type References = readonly Reference[];

/** Keeps what it stands for on itself: a large package has too many of these for a `Map` to be quick. */
export interface Resolved {
  references: References | undefined;
  /** The round of resolving that `references` is from. */
  round: number;
}

export class Scope implements Resolved {
  readonly variables = new Map<string, Variable>();
  /** The function or module whose call runs this code. A class body or a comprehension runs where it stands. */
  readonly runner: Scope;
  /** Of a runner, these hold all that it runs. */
  readonly calls: CallSite[] = [];
  readonly imports: ImportSite[] = [];
  readonly reads: AttributeRead[] = [];
  /** What a function returns or yields. */
  readonly results: Expression[] = [];
  parameters: ParameterDefinition[] = [];
  isGenerator = false;
  /** Of a property. */
  setter?: Scope;
  /** Of a class: what its methods set on `self`. */
  fields?: Map<string, Variable>;
  declared?: Map<string, 'global' | 'nonlocal'>;
  /** Of a function: what it returns. */
  references: References | undefined;
  round = 0;

  private readonly selves: Record<ScopedKind, References | undefined> = {
    function: undefined,
    method: undefined,
    class: undefined,
    instance: undefined,
    super: undefined,
  };

  constructor(
    readonly kind: 'module' | 'function' | 'class' | 'comprehension',
    readonly module: SourceModule,
    readonly parent?: Scope,
    readonly node?: FunctionDefinition | Lambda | ClassDefinition,
  ) {
    this.runner = parent && kind !== 'function' ? parent.runner : this;
    module.scopes.push(this);
  }

  /** Such as `Client.connect`. Empty for a module. */
  get name(): string {
    const { node, parent } = this;
    return [parent?.name, node?.kind === 'lambda' ? 'lambda' : node?.name].filter(Boolean).join('.');
  }

  /** A reference to this function or class. There is one of each kind, so that lists can be merged by identity. */
  as(kind: ScopedKind): References {
    return (this.selves[kind] ??= [{ kind, scope: this }]);
  }

  get isAsync(): boolean {
    return this.node?.kind === 'function' && this.node.isAsync;
  }

  /** Its body does nothing, or only raises. */
  get isStub(): boolean {
    return (
      this.node?.kind === 'function' &&
      this.node.body.every(
        (one) =>
          one.kind === 'pass' ||
          one.kind === 'raise' ||
          (one.kind === 'expression' && one.value.kind !== 'call' && one.value.kind !== 'await'),
      )
    );
  }

  /** The variable for an attribute of this class's instances, or of this module. It is made on first use. */
  field(name: string): Variable {
    const variables = this.kind === 'class' ? (this.fields ??= new Map<string, Variable>()) : this.variables;
    return getOrCreate(variables, name, () => newVariable(this, []));
  }

  /** By the last part of its name: `setter` for `@value.setter`. */
  hasDecorator(name: RegExp): boolean {
    if (!this.node || this.node.kind === 'lambda') return false;
    for (const decorator of this.node.decorators)
      if (name.test(lastName(decorator.kind === 'call' ? decorator.callee : decorator))) return true;
    return false;
  }

  /** The variable that a name means here, by Python's rules. Undefined for a built-in or an unknown name. */
  lookUp(name: string, from: Scope = this): Variable | undefined {
    if (this.declared?.get(name) === 'global') return this.module.scope.variables.get(name);
    const isVisible = this.kind !== 'class' || from.runner === this.runner;
    return (isVisible ? this.variables.get(name) : undefined) ?? this.parent?.lookUp(name, from);
  }
}

export interface Variable extends Resolved {
  scope: Scope;
  /** In the order of the text. */
  definitions: Definition[];
  updates: Update[] | undefined;
}

export function newVariable(scope: Scope, definitions: Definition[]): Variable {
  return { scope, definitions, updates: undefined, references: undefined, round: 0 };
}

/** `level` counts the leading dots. */
export interface ImportPath {
  level: number;
  parts: string[];
}

/** How a target takes its part of a value: by position, or as each item in turn. */
export type Step = number | 'each';

export type Meaning =
  | { kind: 'value'; value: Expression; steps: readonly Step[] }
  | { kind: 'import'; from: ImportPath; member?: string }
  | { kind: 'scope'; inner: Scope }
  | { kind: 'parameter'; parameter: Parameter; index: number }
  | { kind: 'annotation'; annotation: Expression };

export interface Definition<Of extends Meaning = Meaning> extends Resolved {
  meaning: Of;
  /** Where it is written, which for a global or a field is not its variable's scope. */
  scope: Scope;
  /** Between these offsets it has surely happened. */
  at: number;
  until: number;
  /** The start of the outermost loop around it, else `at`. From there on it may have happened. */
  from: number;
}

export type ParameterDefinition = Definition<Extract<Meaning, { kind: 'parameter' }>>;

/** A change to the object that a variable holds: `a[key] = value`, `a.key = value` or `a.method(value)`. */
export interface Update {
  scope: Scope;
  values: Expression[];
  key?: string;
  method?: string;
  /** Of the innermost `if` around it. */
  test?: Expression;
}

/** The tests of the `if` statements around some code, innermost first. */
export interface Guard {
  test: Expression;
  outer?: Guard;
}

export interface Site<At extends Span = Span> {
  node: At;
  scope: Scope;
  guard?: Guard;
}

export interface CallSite extends Site<Call> {
  /** Under `await` or `async with`. */
  isAwaited: boolean;
}

export interface AttributeRead extends Site<Attribute> {
  /** Set if the attribute is given this value, and is not read. */
  assigned?: Expression;
}

export interface ImportSite extends Site {
  from: ImportPath;
  members: string[];
}

/** The definitions of a variable that may hold at an offset in `scope`. */
export function definitionsAt(variable: Variable, scope: Scope, offset: number): Definition[] {
  const { definitions } = variable;
  const { runner } = scope;
  if (variable.scope.runner !== runner || variable.scope.kind === 'comprehension') return definitions;
  if (definitions.length === 1 && (definitions[0] as Definition).from <= offset) return definitions;
  const reaching: Definition[] = [];
  let isSettled = false;
  for (let index = definitions.length - 1; index >= 0; index--) {
    const definition = definitions[index] as Definition;
    if (definition.scope.runner !== runner) reaching.push(definition);
    else if (!isSettled && definition.from <= offset) {
      reaching.push(definition);
      const { at, until, from, meaning } = definition;
      isSettled = at <= offset && offset < until && meaning.kind !== 'annotation';
      // Set within the loop, it hides what later lines of that loop left behind.
      if (isSettled && from < at)
        return reaching.filter((other) => other.at <= offset || other.scope.runner !== runner).reverse();
    }
  }
  return reaching.reverse();
}
