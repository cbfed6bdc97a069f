import { getOrCreate } from '../../core/collections.js';
import type { Attribute, Call, Comprehension, Expression, Name } from '../../syntax/python/ast.js';
import type { Arguments, CallGraph, Edge } from './call-graph.js';
import { constantItems, dictOf, partOf, withUpdates } from './containers.js';
import { isSpelledInEscapes } from '../../syntax/python/literals.js';
import { externalNames } from './references.js';
import { filtered, type Sources } from './sources.js';
import { type Context, underCallers } from './contexts.js';
import type { Descent } from './descent.js';
import { attributeOf, type Inputs, operate, operateAll, sliceOf } from './folding.js';
import { Frame, inputsFrom, type Passing, positionalValues, withHeld } from './frames.js';
import { classOfReceiver } from './receivers.js';
import { PROPERTY } from './members.js';
import type { Resolver } from './resolver.js';
import {
  type Definition,
  definitionsAt,
  type ParameterDefinition,
  type References,
  type Scope,
  type Update,
  type Variable,
} from './scopes.js';
import { partialBehind, type Target, targetOf } from './targets.js';
import {
  anyItem,
  applied,
  changed,
  EMPTY,
  hole,
  isBlank,
  itemOf,
  joined,
  literal,
  madeFrom,
  numeric,
  sequence,
  tracedFrom,
  union,
  UNKNOWN,
  type Value,
} from './values.js';

type Read = (frame?: Frame) => Value;

const MAX_CALL_DEPTH = 12;
/** Calls that one question may look into. After that, what goes into a call is taken to come out of it. */
const MAX_FRAMES = 20;

/** Works out, on demand and backwards from an expression, what it may hold and where that came from. */
export class Flow {
  private readonly known = new Map<object, Value>();
  private readonly closed = new Map<object, Value>();
  private readonly targets = new Map<Call, Target>();
  private readonly holes = new Map<object, string>();

  /** The variable of a comprehension that is being worked out item by item. */
  private readonly unrolled = new Map<Variable, Value>();
  private frames = 0;

  constructor(
    private readonly resolver: Resolver,
    private readonly sources: Sources,
    private readonly descent: Descent,
    /** Without it, parameters stay unknown. */
    private readonly graph?: CallGraph,
  ) {}

  /** Reads values in a scope once for each chain of callers that makes a difference to them. */
  inContexts<Result>(
    scope: Scope,
    read: (frame?: Frame) => Result,
    valuesOf: (result: Result) => Value[],
    start: Edge[] = [],
  ): Context<Result>[] {
    const frameOf = (outer: Frame | undefined, edge: Edge): Frame =>
      this.frameOf(edge, edge.site.scope, outer);
    return underCallers(
      scope,
      this.graph,
      (callers) => this.question(() => read(callers.reduceRight(frameOf, undefined))),
      (result) => valuesOf(result).some(({ isOpen }) => isOpen),
      start,
    );
  }

  inputsOf({ args, keywords }: Arguments, callee: Expression, scope: Scope, frame?: Frame): Inputs {
    const evaluate = (node: Expression): Value => this.evaluate(node, scope, frame);
    const given = inputsFrom(callee, args, keywords, evaluate);
    const partial = partialBehind(callee, scope, this.resolver);
    if (!partial) return given;
    const read = (node: Expression): Value =>
      this.anywhere(partial, (within) => this.evaluate(node, partial.scope, within), node);
    return withHeld(partial.node, read, given);
  }

  /** What an expression holds, whoever calls its function. */
  valueOf(node: Expression, scope: Scope): Value {
    return this.question(() => this.evaluate(node, scope));
  }

  /** What an expression holds under each chain of callers. */
  valuesOf(node: Expression, scope: Scope): Value[] {
    const read: Read = (frame) => this.evaluate(node, scope, frame);
    return this.inContexts(scope, read, (value) => [value]).map(({ result }) => result);
  }

  private question<Result>(ask: () => Result): Result {
    const { frames } = this;
    const result = this.descent.run(() => {
      this.frames = 0;
      return ask();
    });
    this.frames = frames;
    return result;
  }

  private evaluate(node: Expression, scope: Scope, frame?: Frame): Value {
    this.descent.depth++;
    const value = this.ofNode(node, scope, frame);
    this.descent.depth--;
    return value;
  }

  private ofNode(node: Expression, scope: Scope, frame?: Frame): Value {
    const evaluate = (inner: Expression): Value => this.evaluate(inner, scope, frame);
    switch (node.kind) {
      case 'string':
        return isSpelledInEscapes(node, scope.module.text)
          ? this.sources.scrambled(literal(node.value))
          : literal(node.value);
      case 'constant':
        return node.value === null || node.value === undefined ? EMPTY : numeric(Number(node.value));
      case 'template':
        return joined(node.parts.map(evaluate));
      case 'name':
        return this.ofName(node, scope, frame);
      case 'attribute':
        return this.ofAttribute(node, scope, frame);
      case 'call':
        return this.ofCall(node, scope, frame);
      case 'subscript': {
        const { value, index } = node;
        if (index.kind !== 'slice') return itemOf(evaluate(value), evaluate(index));
        const [lower, upper, step] = [index.lower, index.upper, index.step].map(
          (bound) => bound && evaluate(bound),
        );
        const part = sliceOf(evaluate(value), lower, upper, step);
        return step?.number === -1 && !part.items ? this.sources.scrambled(part) : part;
      }
      case 'binary': {
        const result = operateAll(node.operands.map(evaluate), node.operators);
        return node.operators.includes('^') ? this.sources.scrambled(result) : result;
      }
      case 'boolean':
        return union(node.operands.map(evaluate));
      case 'conditional':
        return union([evaluate(node.body), evaluate(node.orElse)]);
      case 'unary':
        return node.operator === '-' ? operate(numeric(0), '-', evaluate(node.value)) : UNKNOWN;
      case 'await':
      case 'walrus':
        return evaluate(node.value);
      case 'starred':
        return anyItem(evaluate(node.value));
      case 'list':
      case 'tuple':
      case 'set':
        return sequence(positionalValues(node.items, evaluate));
      case 'dict':
        return dictOf(node, evaluate);
      case 'comprehension':
        return this.ofComprehension(node, scope.module.scopeOf.get(node) ?? scope, frame);
      case 'other':
        return madeFrom(node.parts.map(evaluate));
      default:
        return UNKNOWN;
    }
  }

  private ofComprehension({ element, clauses }: Comprehension, scope: Scope, frame?: Frame): Value {
    const conditions = clauses.flatMap((clause) => clause.conditions);
    const any = filtered(this.sources, this.evaluate(element, scope, frame), conditions, scope);
    if (element.kind === 'dict') return any;
    const [only] = clauses;
    const variable =
      clauses.length === 1 &&
      conditions.length === 0 &&
      this.unrolled.size === 0 &&
      only?.target.kind === 'name'
        ? scope.lookUp(only.target.id)
        : undefined;
    const items = only && variable && constantItems(this.evaluate(only.iterable, scope, frame));
    if (!variable || !items) return sequence([any, madeFrom([any])]);
    try {
      const each = items.map((item) => {
        this.unrolled.set(variable, item);
        return this.evaluate(element, scope, frame);
      });
      return changed(madeFrom([any, ...each]), { items: each });
    } finally {
      this.unrolled.clear();
    }
  }

  private ofName(node: Name, scope: Scope, frame?: Frame): Value {
    const variable = scope.lookUp(node.id) ?? this.resolver.fromStars(scope.module, node.id);
    if (!('definitions' in variable))
      return (
        this.ofExternal(variable) ?? (node.id === '__file__' ? literal(`./${scope.module.path}`) : UNKNOWN)
      );
    if (variable.scope.runner !== scope.runner) return this.ofVariable(variable);
    const item = this.unrolled.get(variable);
    if (item) return item;
    const here = (written: Definition | Update, read: Read): Value =>
      written.scope.runner === scope.runner
        ? this.remember(written, frame, read)
        : this.anywhere(written, read);
    const values = definitionsAt(variable, scope, node.start).map((one) =>
      here(one, (within) => this.ofDefinition(one, within)),
    );
    return this.updated(union(values), variable, here);
  }

  /** What a variable may hold at any time. */
  private ofVariable(variable: Variable): Value {
    return this.remember(variable, undefined, () => {
      const values = variable.definitions.map((one) =>
        this.anywhere(one, (frame) => this.ofDefinition(one, frame)),
      );
      return this.updated(union(values), variable, (update, read) => this.anywhere(update, read));
    });
  }

  private updated(value: Value, variable: Variable, reader: (update: Update, read: Read) => Value): Value {
    const [first] = variable.definitions;
    if (!variable.updates || first?.meaning.kind === 'import' || (first && classOfReceiver(first)))
      return value;
    return withUpdates(
      value,
      variable.updates.map((update) => {
        const { values, scope, test } = update;
        const all = reader(update, (frame) =>
          sequence(
            values.map((node) =>
              filtered(this.sources, this.evaluate(node, scope, frame), test ? [test] : [], scope),
            ),
          ),
        );
        return [update, all];
      }),
    );
  }

  private ofDefinition(definition: Definition, frame?: Frame): Value {
    const { meaning, scope } = definition;
    switch (meaning.kind) {
      case 'value':
        return meaning.steps.reduce(partOf, this.evaluate(meaning.value, scope, frame));
      case 'import': {
        const { from, member } = meaning;
        return (
          (member === undefined
            ? undefined
            : this.ofMember(this.resolver.imported(from, scope.module), member)) ?? UNKNOWN
        );
      }
      case 'parameter': {
        if (classOfReceiver(definition)) return UNKNOWN;
        const stated = meaning.parameter.default;
        const fallback = (): Value =>
          stated ? changed(this.evaluate(stated, scope.parent ?? scope), { isOpen: false }) : EMPTY;
        if (frame) return frame.valueOf(definition as ParameterDefinition, fallback);
        return union([fallback(), changed(UNKNOWN, { texts: [this.holeFor(definition)], isOpen: true })]);
      }
      default:
        return meaning.kind === 'scope' ? UNKNOWN : EMPTY;
    }
  }

  private ofAttribute({ value, attribute }: Attribute, scope: Scope, frame?: Frame): Value {
    const owners = this.resolver.resolve(value, scope);
    return this.ofMember(owners, attribute) ?? attributeOf(this.evaluate(value, scope, frame), attribute);
  }

  private ofMember(owners: References, name: string): Value | undefined {
    const values: Value[] = [];
    for (const owner of owners) {
      const external = owner.kind === 'external' && this.ofExternal(this.resolver.member(owner, name));
      if (external) values.push(external);
      for (const variable of owner.kind === 'external' ? [] : this.resolver.variablesOf(owner, name)) {
        const meaning = variable.definitions.at(-1)?.meaning;
        if (meaning?.kind === 'scope' && meaning.inner.hasDecorator(PROPERTY))
          values.push(this.resultOf(meaning.inner));
        // The fields of a data class are set by code that is not in the source.
        else if (variable.definitions.some((one) => one.meaning.kind !== 'annotation'))
          values.push(this.ofVariable(variable));
      }
    }
    return values.length > 0 ? union(values) : undefined;
  }

  private ofExternal(references: References): Value | undefined {
    return externalNames(references)
      .map((name) => this.sources.object(name))
      .find(Boolean);
  }

  private ofCall(node: Call, scope: Scope, frame?: Frame): Value {
    const { call, names, own, fold, isInstance } = this.targetOf(node, scope);
    if (own.length > 0) return union(own.map((passing) => this.called(passing, scope, frame)));
    const { callee } = call;
    const inputs = this.inputsOf(call, callee, scope, frame);
    const fresh = this.holeFor(node);
    const result =
      this.sources.call(names, inputs, { node, scope }, fresh) ?? fold?.(inputs, inputs.args[0] ?? EMPTY);
    if (result) return result;
    const { receiver, args, keywords } = inputs;
    const made = madeFrom(
      [receiver, tracedFrom(keywords.size > 0 ? [...args, ...keywords.values()] : args)],
      [fresh],
    );
    return isInstance && keywords.size > 0 ? changed(made, { fields: keywords }) : made;
  }

  private targetOf(node: Call, scope: Scope): Target {
    return getOrCreate(this.targets, node, () => targetOf(node, scope, this.resolver));
  }

  private called(call: Passing, scope: Scope, caller?: Frame): Value {
    const { callee } = call;
    const general = this.resultOf(callee);
    if (!general.isOpen) return general;
    const frame = this.frameOf(call, scope, caller);
    const given = callee.parameters.map((one) =>
      getOrCreate(frame.known, one, () => this.ofDefinition(one, frame)),
    );
    const isWorthIt = !given.every(isBlank) && frame.depth <= MAX_CALL_DEPTH && !caller?.isWithin(callee);
    if (isWorthIt && ++this.frames <= MAX_FRAMES) return this.resultOf(callee, frame);
    return applied(
      general,
      new Map(callee.parameters.map((one, index) => [this.holeFor(one), given[index] ?? UNKNOWN])),
    );
  }

  private resultOf(callee: Scope, frame?: Frame): Value {
    return this.remember(callee, frame, (within) => {
      const result = union(callee.results.map((node) => this.evaluate(node, callee, within)));
      // A generator that is a context manager stands for what it yields.
      return callee.isGenerator && !callee.hasDecorator(/contextmanager$/) ? sequence([result]) : result;
    });
  }

  private frameOf(call: Passing, scope: Scope, caller?: Frame): Frame {
    return new Frame(call, (node) => this.evaluate(node, scope, caller), caller);
  }

  /** What a definition or an update gives under any caller of the function that holds it. */
  private anywhere(written: { scope: Scope }, read: Read, key: object = written): Value {
    return this.descent.remember(this.closed, key, EMPTY, () => {
      const contexts = this.inContexts(
        written.scope,
        (frame) => this.remember(key, frame, read),
        (value) => [value],
      );
      const value = union(contexts.map(({ result }) => result));
      return value.isOpen ? changed(value, { isOpen: false }) : value;
    });
  }

  /** A value that depends on no parameter is worked out once, and any other once a frame. */
  private remember(key: object, frame: Frame | undefined, read: Read): Value {
    const general = this.known.get(key) ?? this.descent.remember(this.known, key, EMPTY, read);
    if (!frame || !general.isOpen) return general;
    let value = frame.known.get(key);
    if (value) return value;
    // Too deep to follow: whatever the function was given may be in it.
    if (this.descent.isExhausted) return union([general, madeFrom(frame.given())]);
    this.descent.tick();
    frame.known.set(key, EMPTY);
    frame.known.set(key, (value = read(frame)));
    return value;
  }

  /** The unknown text that stands for a parameter, or for the result of a call. */
  holeFor(key: object): string {
    return getOrCreate(this.holes, key, () => hole(this.holes.size + 1));
  }
}
