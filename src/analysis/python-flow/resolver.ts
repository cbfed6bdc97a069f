import type { Attribute, Call, Expression, Name, Subscript } from '../../syntax/python/ast.js';
import type { Descent } from './descent.js';
import { impliedGetattr } from './implied.js';
import { classOfReceiver } from './receivers.js';
import { type Layout } from './layout.js';
import { either, FOREIGN, gather, NOTHING, type ReferencePool, type Round } from './references.js';
import {
  type Definition,
  definitionsAt,
  type Reference,
  type References,
  type Resolved,
  type Scope,
  type Variable,
} from './scopes.js';
import { Members } from './members.js';
import { lastName } from '../../syntax/python/walk.js';

const MAX_TABLE = 50;
const HTTP_CLIENT = /^(requests|httpx)(\.\w*(Session|Client)\(\))?$/;
const TYPE_WRAPPER = /^(Optional|Union|Final|ClassVar|Annotated)$/;

/** What the resolver cannot work out by itself. */
export interface ResolverHelp {
  /** The strings that an expression folds to, for `getattr(os, name)` and the like. */
  namesIn(expression: Expression, scope: Scope): string[];
  /** What callers are known to pass for a parameter. */
  passedTo(parameter: Definition): References;
}

/** Works out which module, function, class or object an expression stands for. */
export class Resolver extends Members {
  private readonly reflected = new Map<Call, References>();
  private readonly held = new Map<Expression, References>();

  constructor(
    layout: Layout,
    pool: ReferencePool,
    private readonly help: ResolverHelp,
    descent: Descent,
    private readonly round: Round,
  ) {
    super(layout, pool, descent);
  }

  resolve(node: Expression, scope: Scope): References {
    const { descent } = this;
    if (descent.depth === 0) return descent.run(() => this.resolve(node, scope));
    descent.depth++;
    const references = this.resolveNode(node, scope);
    descent.depth--;
    return references;
  }

  private resolveNode(node: Expression, scope: Scope): References {
    switch (node.kind) {
      case 'name':
        return this.ofName(node, scope);
      case 'attribute':
        return gather(this.resolve(node.value, scope), (owner) => this.member(owner, node.attribute));
      case 'call':
        return this.ofCall(node, scope);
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
        return (scope.module.scopeOf.get(node) ?? scope).as('function');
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
    const builtin = id === '__builtins__' ? this.pool.external('builtins') : this.pool.member('builtins', id);
    const starred = this.ofStar(scope.module, id);
    return starred.length > 0 ? starred : builtin;
  }

  protected ofVariable(variable: Variable): References {
    return (
      this.round.get(variable) ??
      this.remember(variable, () => gather(variable.definitions, (one) => this.ofDefinition(one)))
    );
  }

  private ofDefinition(definition: Definition): References {
    return this.round.get(definition) ?? this.remember(definition, () => this.ofMeaning(definition));
  }

  private ofMeaning(definition: Definition): References {
    const { meaning, scope } = definition;
    switch (meaning.kind) {
      case 'scope':
        return meaning.inner.as(meaning.inner.kind === 'class' ? 'class' : 'function');
      case 'import': {
        const { from, member } = meaning;
        const modules = this.imported(from, scope.module);
        return member === undefined ? modules : gather(modules, (owner) => this.member(owner, member));
      }
      case 'annotation':
        return this.ofType(meaning.annotation, scope);
      case 'parameter': {
        const owner = classOfReceiver(definition);
        if (owner) return owner.as(scope.hasDecorator(/^classmethod$/) ? 'class' : 'instance');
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
    const getattr = impliedGetattr(node);
    if (getattr) return this.membersNamed(this.resolve(getattr[0], scope), getattr[1], scope);
    const isLookUp = node.callee.kind === 'attribute' && node.callee.attribute === 'get';
    const held = isLookUp ? this.heldBy((node.callee as Attribute).value, scope, node.args[0]) : NOTHING;
    if (held.length > 0) return held;
    const callees = this.resolve(node.callee, scope);
    const results = (): References =>
      gather(callees, (callee) =>
        callee.kind === 'external'
          ? (this.ofReflection(callee.name, node, scope) ?? this.resultOf(callee))
          : this.resultOf(callee),
      );
    // Each of several may read the arguments, which may be such calls in turn.
    return callees.length > 1 ? this.descent.remember(this.reflected, node, NOTHING, results) : results();
  }

  /** Calls that give a module, an attribute or a function by its name. */
  private ofReflection(name: string, { callee, args }: Call, scope: Scope): References | undefined {
    const [first, second] = args;
    const resolve = (node: Expression | undefined): References =>
      node ? this.resolve(node, scope) : NOTHING;
    switch (name) {
      case 'builtins.super':
        for (let outer = scope.parent; outer; outer = outer.parent)
          if (outer.kind === 'class') return outer.as('super');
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
    return this.descent.remember(this.held, table, NOTHING, () => this.entriesOf(table, scope, key));
  }

  private entriesOf(table: Expression, scope: Scope, key?: Expression): References {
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
    const texts = this.help.namesIn(name, scope);
    // `getattr(session, method)` is how an HTTP verb is chosen.
    if (texts.length === 0)
      return gather(owners, (owner) =>
        owner.kind === 'external' && HTTP_CLIENT.test(owner.name) ? this.member(owner, 'get') : NOTHING,
      );
    return gather(texts, (text) =>
      text === '__builtins__'
        ? this.pool.external('builtins')
        : gather(owners, (owner) => this.member(owner, text)),
    );
  }

  private operated(owner: Reference, suffix: string): References {
    const result = owner.kind === 'external' ? this.pool.external(owner.name + suffix) : NOTHING;
    return result === FOREIGN ? NOTHING : result;
  }

  protected resultOf(callee: Reference): References {
    if (callee.kind === 'external')
      return callee === FOREIGN[0] ? FOREIGN : this.pool.member(callee.name, '()');
    if (callee.kind === 'class') return callee.scope.as('instance');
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

  private remember(key: Resolved, compute: () => References): References {
    return this.descent.remember(this.round, key, NOTHING, compute);
  }
}
