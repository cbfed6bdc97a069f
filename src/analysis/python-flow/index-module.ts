import type {
  Call,
  ClassDefinition,
  Comprehension,
  Expression,
  FunctionDefinition,
  Import,
  ImportFrom,
  Lambda,
  Module,
  Node,
  Span,
  Statement,
  Try,
} from '../../syntax/python/ast.js';
import {
  type Definition,
  type Guard,
  type Meaning,
  newVariable,
  type ParameterDefinition,
  Scope,
  SourceModule,
  type Step,
  type Update,
  type Variable,
} from './scopes.js';
import {
  capturesOf,
  classCalls,
  contextCalls,
  decoratorCalls,
  impliedStore,
  impliedWrite,
  made,
  recordConstructor,
} from './implied.js';
import { fieldOf } from './receivers.js';
import { importsOf } from './imports.js';
import { updateBy } from './mutators.js';
import { forEachChild, lastName } from '../../syntax/python/walk.js';

/** Past any offset. `Infinity` would make each definition keep its number in an object of its own. */
const TO_THE_END = 2 ** 30 - 1;
const WHOLE: readonly Step[] = [];

/** Finds the scopes, variables, imports and calls of a parsed file. */
export function indexModule(path: string, text: string, { body }: Module): SourceModule {
  const module = new SourceModule(path, text);
  new Indexer(module).run(body);
  return module;
}

class Indexer {
  private scope: Scope;
  private until = TO_THE_END;
  private loop: number | undefined;
  private guard: Guard | undefined;
  private awaited: Expression | undefined;
  /** What the body of the innermost `try` raises itself. */
  private raised: Expression[] | undefined;
  /** These name variables that may be defined further down. */
  private readonly pending: (() => void)[] = [];

  constructor(private readonly module: SourceModule) {
    this.scope = module.scope;
  }

  run(body: Statement[]): void {
    body.forEach(this.visit);
    for (const finish of this.pending) finish();
  }

  private readonly visit = (node: Node): void => {
    const { scope, guard } = this;
    switch (node.kind) {
      case 'name':
      case 'constant':
        return;
      case 'string':
        if (/^[a-z]{2,5}:\/\/\S+$/i.test(node.value)) this.module.urls.push(node);
        return;
      case 'attribute':
        scope.runner.reads.push({ node, scope, guard });
        return this.visit(node.value);
      case 'call':
        return this.call(node);
      case 'dict':
        if (node.entries.some(({ value }) => lastName(value))) this.module.dicts.push({ node, scope, guard });
        break;
      case 'await':
        this.awaited = node.value;
        return this.visit(node.value);
      case 'expression':
        return node.value.kind === 'string' ? undefined : this.visit(node.value);
      case 'yield':
      case 'return':
        if (node.value) scope.runner.results.push(node.value);
        scope.runner.isGenerator ||= node.kind === 'yield';
        break;
      case 'walrus':
        this.visit(node.value);
        return this.define(
          node.target.id,
          { kind: 'value', value: node.value, steps: WHOLE },
          node.end,
          scope.kind === 'comprehension' ? scope.runner : scope,
        );
      case 'assign':
        if (node.value) this.visit(node.value);
        this.annotation(node.annotation);
        for (const target of node.targets) {
          if (node.value) this.assign(target, node.value, WHOLE, node.end);
          if (node.annotation)
            this.bind(target, { kind: 'annotation', annotation: node.annotation }, node.end);
        }
        return;
      case 'augmented': {
        const { start, end, target, operator, value } = node;
        this.visit(value);
        const sum: Expression = {
          kind: 'binary',
          start,
          end,
          operators: [operator],
          operands: [target, value],
        };
        return this.assign(target, target.kind === 'subscript' ? value : sum, WHOLE, end);
      }
      case 'import':
      case 'import-from':
        return this.import(node);
      case 'global':
      case 'nonlocal':
        for (const name of node.names) (scope.declared ??= new Map()).set(name, node.kind);
        return;
      case 'if':
        for (const { test, body } of node.branches) {
          this.visit(test);
          this.guard = { test, outer: guard };
          this.block(body);
          this.guard = guard;
        }
        return this.block(node.orElse);
      case 'while':
        this.looping(node, () => {
          this.visit(node.test);
          this.block(node.body);
        });
        return this.block(node.orElse);
      case 'for':
        this.visit(node.iterable);
        this.looping(node, () =>
          this.block(node.body, () => this.assign(node.target, node.iterable, ['each'], node.iterable.end)),
        );
        return this.block(node.orElse);
      case 'try':
        return this.try(node);
      case 'raise':
        if (node.values[0]?.kind === 'call') this.raised?.push(node.values[0]);
        break;
      case 'with':
        for (const { value, target } of node.items) {
          if (node.isAsync) this.awaited = value;
          else contextCalls(value).forEach(this.addCall);
          this.visit(value);
          if (target) this.assign(target, value, WHOLE, target.end);
        }
        return node.body.forEach(this.visit);
      case 'match':
        this.visit(node.subject);
        return node.cases.forEach(({ test, body }) =>
          this.block(body, () => {
            for (const capture of capturesOf(test, node.subject, this.module.text))
              this.store(...capture, WHOLE, test.start);
            this.visit(test);
          }),
        );
      case 'function':
      case 'lambda':
        return this.function(node);
      case 'class':
        return this.class(node);
      case 'comprehension':
        return this.comprehension(node);
    }
    forEachChild(node, this.visit);
  };

  private try({ body, handlers, orElse, final }: Try): void {
    const outer = this.raised;
    const raised = (this.raised = []);
    this.block(body);
    this.raised = outer;
    for (const { type, name, body: handling } of handlers) {
      if (type) this.visit(type);
      this.block(handling, () => {
        if (name && raised.length > 0) this.store(name, made(name, raised), WHOLE, name.end);
      });
    }
    this.block(orElse);
    final.forEach(this.visit);
  }

  private block(body: Statement[], first?: () => void): void {
    const { until } = this;
    this.until = body.at(-1)?.end ?? 0;
    first?.();
    body.forEach(this.visit);
    this.until = until;
  }

  private looping({ start }: Span, visit: () => void): void {
    const { loop } = this;
    this.loop ??= start;
    visit();
    this.loop = loop;
  }

  private within(inner: Scope, node: Node, visit: () => void): void {
    const { scope, until, loop, guard, raised } = this;
    this.module.scopeOf.set(node, inner);
    this.scope = inner;
    this.raised = undefined;
    if (inner.kind === 'function') {
      this.until = TO_THE_END;
      this.loop = this.guard = undefined;
    }
    visit();
    this.scope = scope;
    this.until = until;
    this.loop = loop;
    this.guard = guard;
    this.raised = raised;
  }

  private call(node: Call): void {
    const { callee, args, keywords } = node;
    this.addCall(node);
    const write = impliedWrite(node);
    if (write) this.addCall(write);
    this.visit(callee.kind === 'attribute' ? callee.value : callee);
    args.forEach(this.visit);
    for (const { value } of keywords) this.visit(value);
    const store = impliedStore(node);
    if (store) this.store(...store, WHOLE, node.end);
  }

  private readonly addCall = (node: Call): void => {
    const { scope, guard } = this;
    const { callee } = node;
    scope.runner.calls.push({ node, scope, guard, isAwaited: this.awaited === node });
    if (callee.kind !== 'attribute') return;
    const update = updateBy(callee.attribute, node, scope);
    if (update) this.update(callee.value, update);
  };

  private function(node: FunctionDefinition | Lambda): void {
    const inner = new Scope('function', this.module, this.scope, node);
    for (const parameter of node.parameters) {
      if (parameter.default) this.visit(parameter.default);
      this.annotation(parameter.annotation);
    }
    if (node.kind === 'function') {
      this.annotation(node.returns);
      this.declare(node, inner);
    }
    this.within(inner, node, () => {
      inner.parameters = node.parameters.map((parameter, index) => {
        const definition = this.definition({ kind: 'parameter' as const, parameter, index }, node.start);
        inner.variables.set(parameter.name, newVariable(inner, [definition]));
        return definition satisfies ParameterDefinition;
      });
      if (node.kind === 'function') return node.body.forEach(this.visit);
      inner.results.push(node.body);
      this.visit(node.body);
    });
  }

  /** An annotation is code too, and runs where it stands. Nearly all are names, which do nothing. */
  private annotation(node: Expression | undefined): void {
    if (node && node.kind !== 'name' && this.module.text.slice(node.start, node.end).includes('('))
      this.visit(node);
  }

  private class(node: ClassDefinition): void {
    const inner = new Scope('class', this.module, this.scope, node);
    node.bases.forEach(this.visit);
    for (const { value } of node.keywords) this.visit(value);
    classCalls(node).forEach(this.addCall);
    this.declare(node, inner);
    this.within(inner, node, () => node.body.concat(recordConstructor(node) ?? []).forEach(this.visit));
  }

  private declare(node: FunctionDefinition | ClassDefinition, inner: Scope): void {
    decoratorCalls(node).forEach(this.visit);
    const earlier = this.scope.variables.get(node.name)?.definitions.at(-1)?.meaning;
    if (earlier?.kind === 'scope' && inner.hasDecorator(/^setter$/)) earlier.inner.setter = inner;
    if (!inner.hasDecorator(/^(overload|setter|deleter)$/))
      this.define(node.name, { kind: 'scope', inner }, node.end);
  }

  private comprehension(node: Comprehension): void {
    this.within(new Scope('comprehension', this.module, this.scope), node, () => {
      for (const { target, iterable, conditions } of node.clauses) {
        this.visit(iterable);
        this.assign(target, iterable, ['each'], node.start);
        conditions.forEach(this.visit);
      }
      this.visit(node.element);
    });
  }

  private import(node: Import | ImportFrom): void {
    const { scope, guard, module } = this;
    for (const { from, members, names } of importsOf(node)) {
      scope.runner.imports.push({ node, scope, guard, from, members });
      for (const [name, meaning] of names)
        if (name === '*') module.starImports.push(from);
        else this.define(name, meaning, node.end);
    }
  }

  private assign(target: Expression, value: Expression, steps: readonly Step[], at: number): void {
    if (target.kind === 'starred') return this.assign(target.value, value, steps.slice(0, -1), at);
    if (target.kind === 'tuple' || target.kind === 'list') {
      const isPaired =
        steps.length === 0 && value.kind === 'tuple' && value.items.length === target.items.length;
      return target.items.forEach((item, index) =>
        isPaired
          ? this.assign(item, value.items[index] ?? value, WHOLE, at)
          : this.assign(item, value, [...steps, index], at),
      );
    }
    forEachChild(target, this.visit);
    this.store(target, value, steps, at);
  }

  private store(target: Expression, value: Expression, steps: readonly Step[], at: number): void {
    const { scope, guard } = this;
    if (target.kind === 'attribute') scope.runner.reads.push({ node: target, scope, guard, assigned: value });
    if (this.bind(target, { kind: 'value', value, steps }, at)) return;
    if (target.kind === 'attribute') {
      this.module.stores.push({ target, definition: this.definition({ kind: 'value', value, steps }, at) });
      this.update(target.value, { scope, values: [value], key: target.attribute });
    }
    if (target.kind !== 'subscript') return;
    const key = target.index.kind === 'string' ? target.index.value : undefined;
    this.update(target.value, { scope, values: [value], key });
  }

  /** False if the target is neither a name nor a field of `self`. */
  private bind(target: Expression, meaning: Meaning, at: number): boolean {
    if (target.kind === 'name') this.define(target.id, meaning, at);
    const field = fieldOf(target, this.scope);
    field?.definitions.push(this.definition(meaning, at));
    return target.kind === 'name' || field !== undefined;
  }

  private definition<Of extends Meaning>(meaning: Of, at: number): Definition<Of> {
    const { scope, until, loop } = this;
    return { meaning, scope, at, until, from: loop ?? at, references: undefined, round: 0 };
  }

  private define(name: string, meaning: Meaning, at: number, scope = this.scope): void {
    const definition = this.definition(meaning, at);
    const declared = scope.declared?.get(name);
    if (declared === 'nonlocal')
      this.pending.push(() => scope.parent?.lookUp(name, scope)?.definitions.push(definition));
    else {
      const owner = declared ? this.module.scope : scope;
      const variable = owner.variables.get(name);
      if (variable) variable.definitions.push(definition);
      else owner.variables.set(name, newVariable(owner, [definition]));
    }
  }

  /** A change deep within an object counts for the variable that holds it. */
  private update(object: Expression, update: Update): void {
    const { scope } = this;
    update.test = this.guard?.test;
    const add = (variable: Variable | undefined): void => {
      if (variable) (variable.updates ??= []).push(update);
    };
    const field = fieldOf(object, scope);
    if (field) add(field);
    else if (object.kind === 'name') this.pending.push(() => add(scope.lookUp(object.id)));
    else if (object.kind === 'attribute' || object.kind === 'subscript')
      this.update(object.value, { scope, values: update.values });
  }
}
