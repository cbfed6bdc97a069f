import { getOrCreate } from '../../core/collections.js';
import type { Expression } from '../../syntax/python/ast.js';
import type { Descent } from './descent.js';
import { joinStem, type Layout } from './layout.js';
import { either, FOREIGN, gather, NOTHING, type ReferencePool } from './references.js';
import type { ImportPath, Reference, References, Scope, SourceModule, Variable } from './scopes.js';

export const PROPERTY = /^(cached_?)?property$/;
const MAX_ANCESTORS = 60;
const MAX_HEIRS = 20;
/** An interface with more implementations than this says nothing of which one is meant. */
const MAX_OVERRIDES = 3;

/** The half of the resolver that looks a name up in a module, a class or an instance. */
export abstract class Members {
  private readonly attributes = new Map<Reference, Map<string, Variable[]>>();
  private readonly lineages = new Map<Scope, References>();
  private readonly starred = new Map<SourceModule, Map<string, Variable | References>>();
  private readonly heirs = new Map<'all', Map<Scope, Scope[]>>();

  constructor(
    private readonly layout: Layout,
    protected readonly pool: ReferencePool,
    protected readonly descent: Descent,
  ) {}

  abstract resolve(node: Expression, scope: Scope): References;
  protected abstract ofVariable(variable: Variable): References;
  protected abstract resultOf(callee: Reference): References;

  /** The variables that hold an attribute of a module, a class or an instance of the package. */
  variablesOf(owner: Reference, name: string): Variable[] {
    const known = getOrCreate(this.attributes, owner, () => new Map<string, Variable[]>());
    return known.get(name) ?? this.descent.remember(known, name, [], () => this.findVariables(owner, name));
  }

  private findVariables(owner: Reference, name: string): Variable[] {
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
    const ofHeirs = this.heirsOf(owner.scope).flatMap(
      (heir) => heir.fields?.get(name) ?? heir.variables.get(name) ?? [],
    );
    return found.length > 0 && ofHeirs.length > MAX_OVERRIDES ? found : [...found, ...ofHeirs];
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
    if (owner.kind === 'external') return this.pool.member(owner.name, name);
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

  instanceOf(scope: Scope): Reference {
    return scope.as('instance')[0] as Reference;
  }

  /** A class, then all that it inherits from, nearest first. */
  lineageOf(scope: Scope): References {
    const itself = scope.as('class');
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

  protected ofStar(module: SourceModule, name: string): References {
    const found = this.fromStars(module, name);
    return 'definitions' in found ? this.ofVariable(found) : found;
  }

  /** What a class's function becomes when it is read from `owner`. */
  private bound(found: Reference, owner: Reference): References {
    if (found.kind !== 'function' || found.scope.parent?.kind !== 'class') return [found];
    const { scope } = found;
    if (scope.hasDecorator(PROPERTY)) return this.resultOf(found);
    const isBound =
      owner.kind === 'class' ? scope.hasDecorator(/^classmethod$/) : !scope.hasDecorator(/^staticmethod$/);
    return scope.as(isBound ? 'method' : 'function');
  }
}

function isPlaceholder({ definitions }: Variable): boolean {
  return definitions.every(({ meaning }) =>
    meaning.kind === 'scope'
      ? meaning.inner.isStub
      : meaning.kind === 'annotation' || (meaning.kind === 'value' && meaning.value.kind === 'constant'),
  );
}
