import { getOrCreate } from '../../core/collections.js';
import type { Attribute, Call, Expression, Name, Subscript } from './ast.js';
import type { Descent } from './descent.js';
import { classOfReceiver } from './index-module.js';
import { joinStem, type Layout } from './layout.js';
import {
  either,
  FOREIGN,
  gather,
  NOTHING,
  type Reference,
  type ReferencePool,
  type References,
} from './references.js';
import {
  type Definition,
  definitionsAt,
  type ImportPath,
  type Scope,
  type SourceModule,
  type Variable,
} from './scopes.js';
import { lastName } from './walk.js';

export const PROPERTY = /^(cached_?)?property$/;
const MAX_ANCESTORS = 60;
const MAX_TABLE = 50;
const MAX_HEIRS = 20;
const TYPE_WRAPPER = /^(Optional|Union|Final|ClassVar|Annotated)$/;

/** What the resolver cannot work out by itself. */
export interface ResolverHelp {
  /** The strings that an expression folds to, for `getattr(os, name)` and the like. */
  namesIn(expression: Expression, scope: Scope): string[];
  /** What callers are known to pass for a parameter. */
  passedTo(parameter: Definition): References;
}

/** Works out which module, function, class or object an expression stands for. */
export class Resolver {
  private readonly known = new Map<object, References>();
  private readonly lineages = new Map<Scope, References>();
  private readonly starred = new Map<SourceModule, Map<string, Variable | References>>();
  private readonly heirs = new Map<'all', Map<Scope, Scope[]>>();

  constructor(
    private readonly layout: Layout,
    private readonly pool: ReferencePool,
    private readonly help: ResolverHelp,
    private readonly descent: Descent,
  ) {}

  resolve(node: Expression, scope: Scope): References {
    const { descent } = this;
    if (descent.depth === 0) return descent.run(() => this.resolve(node, scope));
    descent.depth++;
    const references = this.resolveNode(node, scope);
    descent.depth--;
    return references;
  }

  /** The variables that hold an attribute of a module, a class or an instance of the package. */
  variablesOf(owner: Reference, name: string): Variable[] {
    if (owner.kind === 'module')
      return this.layout.modulesAt(owner.stem).flatMap((module) => {
        const found = module.scope.variables.get(name) ?? this.fromStars(module, name);
        return 'definitions' in found ? found : [];
      });
    if (owner.kind === 'external' || owner.scope.kind !== 'class') return [];
    const found: Variable[] = [];
    let isDeclared = false;
    for (const ancestor of this.lineageOf(owner.scope)) {
      if (ancestor.kind !== 'class' || (owner.kind === 'super' && ancestor.scope === owner.scope)) continue;
      const field = ancestor.scope.fields?.get(name);
      const declared: Variable | undefined = isDeclared ? undefined : ancestor.scope.variables.get(name);
      if (field) found.push(field);
      if (declared) found.push(declared);
      isDeclared ||= declared !== undefined;
    }
    if (owner.kind !== 'instance' || !found.every(isPlaceholder)) return found;
    // A mixin or an abstract class uses what its heirs define.
    return [
      ...found,
      ...this.heirsOf(owner.scope).flatMap(
        (heir) => heir.fields?.get(name) ?? heir.variables.get(name) ?? [],
      ),
    ];
  }

  /** The variables that a name or an attribute means. */
  variablesNamedBy(node: Expression, scope: Scope): Variable[] {
    if (node.kind === 'attribute')
      return this.resolve(node.value, scope).flatMap((owner) => this.variablesOf(owner, node.attribute));
    const variable = node.kind === 'name' ? scope.lookUp(node.id) : undefined;
    return variable ? [variable] : [];
  }

  /** What `from … import *` gives a name, if anything. */
  fromStars(module: SourceModule, name: string): Variable | References {
    if (module.starImports.length === 0) return NOTHING;
    const known = getOrCreate(this.starred, module, () => new Map<string, Variable | References>());
    return this.descent.remember(known, name, NOTHING, () => {
      const candidates = gather(module.starImports, (from) => this.imported(from, module)).map(
        (owner) => this.variablesOf(owner, name)[0] ?? this.member(owner, name),
      );
      return (
        candidates.findLast((one) => 'definitions' in one || (one.length > 0 && one !== FOREIGN)) ?? NOTHING
      );
    });
  }

  imported(from: ImportPath, importer: SourceModule): References {
    const own = gather(this.layout.locate(from, importer.path), (stem) => this.pool.module(stem));
    // A file named like a library must not hide that library's calls.
    const external = from.level > 0 ? FOREIGN : this.pool.external(from.parts.join('.'));
    return own.length > 0 && external === FOREIGN ? own : either(own, external);
  }

  member(owner: Reference, name: string): References {
    if (name === '__call__' || name === '__dict__') return [owner];
    if (owner.kind === 'external')
      return owner === FOREIGN[0] ? FOREIGN : this.pool.external(`${owner.name}.${name}`);
    const variables = this.variablesOf(owner, name);
    const found = gather(variables, (variable) => this.ofVariable(variable));
    if (owner.kind === 'module') {
      const stem = joinStem(owner.stem, name);
      const stars = gather(variables.length > 0 ? [] : this.layout.modulesAt(owner.stem), (module) =>
        this.ofStar(module, name),
      );
      return either(either(found, stars), this.layout.has(stem) ? this.pool.module(stem) : NOTHING);
    }
    if (variables.length > 0) return gather(found, (one) => this.bound(one, owner));
    if (owner.scope.kind !== 'class') return NOTHING;
    const inherited = this.lineageOf(owner.scope).filter(({ kind }) => kind === 'external');
    return gather(
      gather(inherited, (base) => this.resultOf(base)),
      (base) => this.member(base, name),
    );
  }

  /** A class, then all that it inherits from, nearest first. */
  lineageOf(scope: Scope): References {
    const itself = this.pool.of('class', scope);
    return this.descent.remember(this.lineages, scope, itself, () => {
      const inherited = (scope.node?.kind === 'class' ? scope.node.bases : [])
        .flatMap((base) => this.resolve(base.kind === 'subscript' ? base.value : base, scope.parent ?? scope))
        .flatMap((base) =>
          base.kind === 'class' ? this.lineageOf(base.scope) : base.kind === 'external' ? base : [],
        );
      // A base that two parents share comes after both.
      return [...new Set([...itself, ...[...new Set(inherited.reverse())].reverse()])].slice(
        0,
        MAX_ANCESTORS,
      );
    });
  }

  private heirsOf(scope: Scope): Scope[] {
    const all = this.descent.remember(this.heirs, 'all', new Map<Scope, Scope[]>(), () => {
      const heirs = new Map<Scope, Scope[]>();
      for (const heir of this.layout.modules.flatMap(({ scopes }) =>
        scopes.filter(({ kind }) => kind === 'class'),
      ))
        for (const base of this.lineageOf(heir).slice(1))
          if (base.kind === 'class') getOrCreate(heirs, base.scope, () => []).push(heir);
      return heirs;
    });
    return all.get(scope)?.slice(0, MAX_HEIRS) ?? [];
  }

  private resolveNode(node: Expression, scope: Scope): References {
    switch (node.kind) {
      case 'name':
        return this.ofName(node, scope);
      case 'attribute':
        return gather(this.resolve(node.value, scope), (owner) => this.member(owner, node.attribute));
      case 'call':
        return this.remember(node, () => this.ofCall(node, scope));
      case 'subscript':
        return this.ofSubscript(node, scope);
      case 'await':
      case 'walrus':
        return this.resolve(node.value, scope);
      case 'conditional':
        return either(this.resolve(node.body, scope), this.resolve(node.orElse, scope));
      case 'boolean':
        return gather(node.operands, (operand) => this.resolve(operand, scope));
      case 'binary':
        if (node.operators.at(-1) !== '/') return NOTHING;
        return gather(this.resolve(node.operands[0] ?? node, scope), (left) => this.operated(left, '/'));
      case 'lambda':
        return this.pool.of('function', scope.module.scopeOf.get(node) ?? scope);
      default:
        return NOTHING;
    }
  }

  private ofName({ id, start }: Name, scope: Scope): References {
    const variable = scope.lookUp(id);
    if (variable && variable.scope.runner !== scope.runner) return this.ofVariable(variable);
    const definitions = variable ? definitionsAt(variable, scope, start) : [];
    if (definitions.length > 0) return gather(definitions, (definition) => this.ofDefinition(definition));
    const outer = variable?.scope.kind === 'class' ? variable.scope.parent?.lookUp(id) : undefined;
    if (outer) return this.ofVariable(outer);
    const builtin = this.pool.external(id === '__builtins__' ? 'builtins' : `builtins.${id}`);
    const starred = this.ofStar(scope.module, id);
    return starred.length > 0 ? starred : builtin;
  }

  private ofStar(module: SourceModule, name: string): References {
    const found = this.fromStars(module, name);
    return 'definitions' in found ? this.ofVariable(found) : found;
  }

  private ofVariable(variable: Variable): References {
    return this.remember(variable, () => gather(variable.definitions, (one) => this.ofDefinition(one)));
  }

  private ofDefinition(definition: Definition): References {
    const { meaning, scope } = definition;
    return this.remember(definition, () => {
      switch (meaning.kind) {
        case 'scope':
          return this.pool.of(meaning.inner.kind === 'class' ? 'class' : 'function', meaning.inner);
        case 'import': {
          const { from, member } = meaning;
          const modules = this.imported(from, scope.module);
          return member === undefined ? modules : gather(modules, (owner) => this.member(owner, member));
        }
        case 'annotation':
          return this.ofType(meaning.annotation, scope);
        case 'parameter': {
          const owner = classOfReceiver(definition);
          if (owner) return this.pool.of(scope.hasDecorator(/^classmethod$/) ? 'class' : 'instance', owner);
          const { annotation, default: fallback } = meaning.parameter;
          const outer = scope.parent ?? scope;
          const stated = either(
            this.ofType(annotation, outer),
            fallback ? this.resolve(fallback, outer) : NOTHING,
          );
          return either(stated, this.help.passedTo(definition));
        }
        case 'value': {
          const { value, steps } = meaning;
          const held =
            steps.length === 1 && steps[0] === 'each' && value.kind !== 'dict'
              ? this.heldBy(value, scope)
              : NOTHING;
          if (held.length > 0) return held;
          return steps.reduce<References>(
            (whole, step) => gather(whole, (one) => this.operated(one, step === 'each' ? '[]' : `[${step}]`)),
            this.resolve(value, scope),
          );
        }
      }
    });
  }

  /** The objects that an annotation allows. */
  private ofType(type: Expression | undefined, scope: Scope): References {
    if (!type) return NOTHING;
    if (type.kind === 'binary') return gather(type.operands, (part) => this.ofType(part, scope));
    if (type.kind === 'tuple') return gather(type.items, (part) => this.ofType(part, scope));
    if (type.kind === 'subscript') {
      const { value, index } = type;
      const name = lastName(value);
      return this.ofType(TYPE_WRAPPER.test(name) ? index : value, scope);
    }
    const classes = type.kind === 'string' ? this.ofDottedText(type.value, scope) : this.resolve(type, scope);
    return gather(classes, (one) =>
      one.kind === 'class' || (one.kind === 'external' && one !== FOREIGN[0]) ? this.resultOf(one) : NOTHING,
    );
  }

  private ofDottedText(text: string, scope: Scope): References {
    const [id = '', ...rest] = text.replace(/^Optional\[|\]$| ?\| ?None$/g, '').split('.', 8);
    const first = this.ofName(
      { kind: 'name', id, start: scope.module.text.length, end: 0 },
      scope.module.scope,
    );
    return rest.reduce((owners, name) => gather(owners, (owner) => this.member(owner, name)), first);
  }

  private ofCall(node: Call, scope: Scope): References {
    const isLookUp = node.callee.kind === 'attribute' && node.callee.attribute === 'get';
    const held = isLookUp ? this.heldBy((node.callee as Attribute).value, scope, node.args[0]) : NOTHING;
    if (held.length > 0) return held;
    return gather(this.resolve(node.callee, scope), (callee) =>
      callee.kind === 'external'
        ? (this.ofReflection(callee.name, node, scope) ?? this.resultOf(callee))
        : this.resultOf(callee),
    );
  }

  /** Calls that give a module, an attribute or a function by its name. */
  private ofReflection(name: string, { callee, args }: Call, scope: Scope): References | undefined {
    const [first, second] = args;
    const resolve = (node: Expression | undefined): References =>
      node ? this.resolve(node, scope) : NOTHING;
    switch (name) {
      case 'builtins.super':
        for (let outer = scope.parent; outer; outer = outer.parent)
          if (outer.kind === 'class') return this.pool.of('super', outer);
        return NOTHING;
      case 'builtins.getattr':
        return this.membersNamed(resolve(first), second, scope);
      case 'builtins.__import__':
      case 'importlib.import_module':
      case 'sys.modules.get':
        return gather(first ? this.help.namesIn(first, scope) : [], (written) => {
          const parts = written.split('.');
          const whole = this.imported({ level: 0, parts }, scope.module);
          return name === 'builtins.__import__'
            ? either(whole, this.imported({ level: 0, parts: parts.slice(0, 1) }, scope.module))
            : whole;
        });
      case 'builtins.globals':
        return this.pool.external('builtins');
      case 'builtins.eval':
        return first?.kind === 'name'
          ? NOTHING
          : gather(first ? this.help.namesIn(first, scope) : [], (text) => this.ofDottedText(text, scope));
      case 'builtins.vars':
      case 'builtins.staticmethod':
      case 'contextlib.closing':
      case 'functools.partial':
        return resolve(first);
      case 'typing.cast':
        return either(this.ofType(first, scope), resolve(second));
      case 'builtins.get':
        return callee.kind === 'attribute'
          ? this.membersNamed(resolve(callee.value), first, scope)
          : undefined;
    }
    return undefined;
  }

  private ofSubscript({ value, index }: Subscript, scope: Scope): References {
    const held = this.heldBy(value, scope, index);
    if (held.length > 0) return held;
    return gather(this.resolve(value, scope), (owner) => {
      if (owner.kind === 'class') return [owner];
      if (owner.kind !== 'external' || owner === FOREIGN[0]) return NOTHING;
      if (owner.name === 'sys.modules')
        return gather(this.help.namesIn(index, scope), (name) =>
          this.imported({ level: 0, parts: name.split('.') }, scope.module),
        );
      if (/^\w+$/.test(owner.name)) return this.membersNamed([owner], index, scope);
      return this.operated(owner, index.kind === 'constant' ? `[${index.value}]` : '[]');
    });
  }

  /** What a table holds, if it is written out here or where the name is defined. */
  private heldBy(table: Expression, scope: Scope, key?: Expression): References {
    const entries = ({
      value,
      scope: written,
    }: Pick<Definition, 'scope'> & { value: Expression }): References => {
      const all =
        'items' in value
          ? value.items
          : value.kind === 'dict'
            ? value.entries
                .filter(
                  (entry) =>
                    key?.kind !== 'string' || entry.key?.kind !== 'string' || entry.key.value === key.value,
                )
                .map((entry) => entry.value)
            : [];
      return gather(all.slice(0, MAX_TABLE), (item) => this.resolve(item, written));
    };
    const variables = this.variablesNamedBy(table, scope);
    if (variables.length === 0) return entries({ value: table, scope });
    return gather(
      variables.flatMap(({ definitions }) => definitions.slice(0, MAX_TABLE)),
      ({ meaning, scope: written }) =>
        meaning.kind === 'value' && meaning.steps.length === 0
          ? entries({ value: meaning.value, scope: written })
          : NOTHING,
    );
  }

  private membersNamed(owners: References, name: Expression | undefined, scope: Scope): References {
    const isWorthFolding =
      name?.kind === 'string' || owners.some((one) => one.kind === 'external' && one !== FOREIGN[0]);
    if (!name || !isWorthFolding) return NOTHING;
    return gather(this.help.namesIn(name, scope), (text) =>
      text === '__builtins__'
        ? this.pool.external('builtins')
        : gather(owners, (owner) => this.member(owner, text)),
    );
  }

  private operated(owner: Reference, suffix: string): References {
    const result = owner.kind === 'external' ? this.pool.external(owner.name + suffix) : NOTHING;
    return result === FOREIGN ? NOTHING : result;
  }

  private resultOf(callee: Reference): References {
    if (callee.kind === 'external')
      return callee === FOREIGN[0] ? FOREIGN : this.pool.external(`${callee.name}()`);
    if (callee.kind === 'class') return this.pool.of('instance', callee.scope);
    if (callee.kind !== 'function' && callee.kind !== 'method') return NOTHING;
    const { scope } = callee;
    return this.remember(scope, () => {
      const stated = this.ofType(
        scope.node?.kind === 'function' ? scope.node.returns : undefined,
        scope.parent ?? scope,
      );
      return either(
        stated,
        gather(scope.results, (result) => this.resolve(result, scope)),
      );
    });
  }

  /** What a class's function becomes when it is read from `owner`. */
  private bound(found: Reference, owner: Reference): References {
    if (found.kind !== 'function' || found.scope.parent?.kind !== 'class') return [found];
    const { scope } = found;
    if (scope.hasDecorator(PROPERTY)) return this.resultOf(found);
    const isBound =
      owner.kind === 'class' ? scope.hasDecorator(/^classmethod$/) : !scope.hasDecorator(/^staticmethod$/);
    return this.pool.of(isBound ? 'method' : 'function', scope);
  }

  private remember(key: object, compute: () => References): References {
    return this.descent.remember(this.known, key, NOTHING, compute);
  }
}

function isPlaceholder({ definitions }: Variable): boolean {
  return definitions.every(({ meaning }) =>
    meaning.kind === 'scope'
      ? meaning.inner.isStub
      : meaning.kind === 'annotation' || (meaning.kind === 'value' && meaning.value.kind === 'constant'),
  );
}
