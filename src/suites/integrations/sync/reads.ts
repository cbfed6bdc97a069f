import type {
  Assign,
  Call,
  Expression,
  If,
  Node,
  Operation,
  Statement,
  Try,
} from '../../../syntax/python/ast.js';
import { dottedName, forEachChild, walk } from '../../../syntax/python/walk.js';
import { boundNames, classNames, namesBoundBy } from '../python/syntax.js';
import type { Place } from '../rules.js';
import { bindCall, bindEntry } from './calls.js';
import { isActionMark } from './handlers.js';
import type { FunctionMeaning, Program } from './program.js';
import { bindLoop, INPUTS, type Scope, textsOf, type Value, valueOf } from './values.js';

export interface Read {
  key: string;
  /** `subscript` fails if the key is absent; `guarded` is a subscript that cannot; `test` is `in`. */
  way: 'subscript' | 'guarded' | 'get' | 'test';
  /** Asked only for a finding, since it indexes the file's lines. */
  place: () => Place;
  /** The key is written out at that place. */
  isLiteral: boolean;
  inHelper: boolean;
  /** It is in a branch of a helper, which this action may never take. */
  isDoubtful: boolean;
}

/** How one handler uses its inputs. */
export interface Usage {
  reads: Read[];
  /** Keys that the code sets itself. */
  written: Set<string>;
  /** Strings in the handler's decorators, which may read or set keys of those names. */
  mentioned: Set<string>;
  /** The inputs go somewhere that cannot be followed, so any key may be read or tested. */
  escapes: boolean;
}

interface Frame extends Scope {
  body: Statement[];
  /** How many calls lie between the handler and this function. */
  depth: number;
  isDoubtful: boolean;
  catchesKeyError: boolean;
}

const MAX_CALL_DEPTH = 6;
const MAX_CALLS = 500;
const PLAIN_DECORATORS = /^(?:staticmethod|classmethod|(?:typing\.)?(?:override|final))$/;
/** Calls that look at the inputs without using a key. */
const ONLOOKERS = /^(?:print|len|bool|isinstance|(?:\w+\.)?_?log(?:ger|ging)?\.\w+)$/i;

export function usageOf(entry: FunctionMeaning | undefined, program: Program): Usage {
  const tracer = new Tracer();
  const locals = entry && bindEntry(entry);
  if (!entry || !locals) return { ...tracer.usage, escapes: true };
  tracer.enter(entry, { program, locals, depth: 0, isDoubtful: false, catchesKeyError: false });
  return tracer.usage;
}

/** Follows the inputs through a function in the order of its statements, and into the helpers that get them. */
class Tracer {
  readonly usage: Usage = { reads: [], written: new Set(), mentioned: new Set(), escapes: false };
  /** The keys whose presence the code has asked about, at the point reached. */
  readonly #tested = new Set<string>();
  #calls = 0;

  enter({ node, file }: FunctionMeaning, start: Omit<Frame, 'file' | 'body'>): void {
    const frame = { ...start, file, body: node.body };
    for (const decorator of node.decorators) this.#decorator(decorator, { ...frame, locals: new Map() });
    for (const name of frame.program.bindings(node.body).keys())
      if (!frame.locals.has(name)) frame.locals.set(name, undefined);
    for (const [name, value] of frame.locals)
      if ((value?.kind === 'items' || value?.kind === 'mapping') && frame.program.isChanged(node.body, name))
        frame.locals.set(name, undefined);
    this.#all(node.body, frame);
  }

  #decorator(node: Expression, scope: Scope): void {
    if (isActionMark(node) || PLAIN_DECORATORS.test(dottedName(node) ?? '')) return;
    const decorator = valueOf(node.kind === 'call' ? node.callee : node, scope);
    if (decorator?.kind !== 'function') return this.#escape();
    walk([node, decorator.node], (inner) => {
      if (inner.kind === 'string') this.usage.mentioned.add(inner.value);
    });
  }

  #escape(): void {
    this.usage.escapes = true;
  }

  #all(nodes: Node[], frame: Frame): void {
    for (const node of nodes) this.#visit(node, frame);
  }

  #inside(node: Node, frame: Frame): void {
    forEachChild(node, (inner) => this.#visit(inner, frame));
  }

  #visit(node: Node, frame: Frame): void {
    switch (node.kind) {
      case 'name':
        if (isInputs(node, frame) || node.id === 'locals') this.#escape();
        return;
      case 'subscript':
        return isInputs(node.value, frame)
          ? this.#read(node.index, 'subscript', frame)
          : this.#inside(node, frame);
      case 'compare':
        return this.#compare(node, frame);
      case 'call':
        return this.#call(node, frame);
      case 'assign':
        return this.#assign(node, frame);
      case 'if':
        return this.#if(node, frame);
      case 'try':
        return this.#try(node, frame);
      case 'conditional':
        this.#condition(node.test, frame);
        return this.#all([node.body, node.orElse], branching(frame));
      case 'unary':
        return this.#condition(node.value, frame);
      case 'for':
        this.#visit(node.iterable, frame);
        this.#forget(boundNames(node.target), frame);
        bindLoop(node.target, valueOf(node.iterable, frame), frame.locals);
        this.#all([...node.body, ...node.orElse], frame);
        return this.#forget(boundNames(node.target), frame);
      case 'comprehension': {
        const inner = { ...frame, locals: new Map(frame.locals) };
        for (const { target, iterable, conditions } of node.clauses) {
          this.#visit(iterable, inner);
          bindLoop(target, valueOf(iterable, inner), inner.locals);
          this.#all(conditions, inner);
        }
        return this.#visit(node.element, inner);
      }
      case 'function':
      case 'lambda': {
        const locals = new Map(frame.locals);
        for (const parameter of node.parameters) {
          if (parameter.default) this.#visit(parameter.default, frame);
          locals.set(parameter.name, undefined);
        }
        // It runs later, if at all, so nothing is known of the tests before it.
        const body = node.kind === 'function' ? node.body : frame.body;
        return this.#all([node.body].flat(), { ...frame, locals, body, isDoubtful: true });
      }
      case 'match':
        return this.#inside(node, branching(frame));
      default:
        this.#inside(node, frame);
        this.#forget(namesBoundBy(node), frame);
    }
  }

  /** For names that are bound to something unknown. */
  #forget(names: string[], { locals }: Frame): void {
    for (const name of names) {
      if (locals.get(name) === INPUTS) this.#escape();
      locals.set(name, undefined);
    }
  }

  #keys(node: Expression | undefined, frame: Frame): string[] {
    const keys = node && textsOf(valueOf(node, frame));
    if (node) this.#visit(node, frame);
    if (!keys) this.#escape();
    return keys ?? [];
  }

  #read(node: Expression | undefined, asked: Read['way'], frame: Frame): void {
    for (const key of this.#keys(node, frame)) {
      const isSafe = frame.catchesKeyError || this.#tested.has(key);
      this.usage.reads.push({
        key,
        way: asked === 'subscript' && isSafe ? 'guarded' : asked,
        place: () => frame.file.at(node ?? { start: 0, end: 0 }),
        isLiteral: node?.kind === 'string',
        inHelper: frame.depth > 0,
        isDoubtful: frame.isDoubtful,
      });
      if (asked === 'test') this.#tested.add(key);
    }
  }

  /** Asking whether there are inputs at all uses none of them. */
  #condition(node: Expression, frame: Frame): void {
    if (node.kind === 'boolean') node.operands.forEach((operand) => this.#condition(operand, frame));
    else if (!isInputs(node, frame)) this.#visit(node, frame);
  }

  #compare(node: Operation, frame: Frame): void {
    const { operators, operands } = node;
    const [left, right] = operands;
    if (
      operators.length === 1 &&
      operators[0]?.endsWith('in') &&
      right &&
      isInputs(withoutKeysCall(right), frame)
    )
      this.#read(left, 'test', frame);
    else if (operators.every((operator) => operator.startsWith('is')))
      operands.forEach((operand) => this.#condition(operand, frame));
    else this.#inside(node, frame);
  }

  #if({ branches, orElse }: If, frame: Frame): void {
    const [only] = branches;
    // A lone `if "key" in inputs:` guards its own block, and nothing after it.
    const isLone = only && branches.length === 1 && orElse.length === 0 && isPlainTest(only.test);
    const before = isLone ? new Set(this.#tested) : undefined;
    for (const { test, body } of branches) {
      this.#condition(test, frame);
      const own = before ? [...this.#tested].filter((key) => !before.has(key)) : [];
      this.#all(body, branching(frame));
      own.forEach((key) => this.#tested.delete(key));
    }
    this.#all(orElse, branching(frame));
  }

  #try({ body, handlers, orElse, final }: Try, frame: Frame): void {
    const caught = handlers.flatMap(({ type }) => (type ? classNames(type) : []));
    const catches = caught.includes('KeyError') || caught.includes('LookupError');
    this.#all(body, catches ? { ...frame, catchesKeyError: true } : frame);
    this.#all([...handlers.flatMap((handler) => handler.body), ...orElse, ...final], frame);
  }

  #assign({ targets, value }: Assign, frame: Frame): void {
    if (!value) return;
    const { program, body, locals } = frame;
    const isBoundOnce = (name: string): boolean => program.bindings(body).get(name)?.length === 1;
    const [first] = targets;
    if (isInputs(value, frame) && targets.length === 1 && first?.kind === 'name') {
      if (locals.get(first.id) === INPUTS || isBoundOnce(first.id)) return void locals.set(first.id, INPUTS);
    }
    this.#visit(value, frame);
    // An empty collection is there to be filled.
    const isEmpty =
      (value.kind === 'dict' && value.entries.length === 0) ||
      (value.kind === 'list' && value.items.length === 0);
    const known = isEmpty ? undefined : valueOf(value, frame);
    for (const target of targets) {
      const isParameter = target.kind === 'name' && locals.get(target.id) !== undefined;
      if (target.kind === 'subscript' && isInputs(target.value, frame)) this.#write(target.index, frame);
      else if (boundNames(target).length === 0) this.#visit(target, frame);
      this.#forget(boundNames(target), frame);
      if (
        target.kind === 'name' &&
        !isParameter &&
        known &&
        known !== INPUTS &&
        isBoundOnce(target.id) &&
        !program.isChanged(body, target.id)
      )
        locals.set(target.id, known);
    }
  }

  #write(node: Expression | undefined, frame: Frame): void {
    for (const key of this.#keys(node, frame)) this.usage.written.add(key);
  }

  #call(node: Call, frame: Frame): void {
    const { callee, args, keywords } = node;
    const given = [...args, ...keywords.map(({ value }) => value)];
    if (callee.kind === 'attribute' && isInputs(callee.value, frame)) {
      const method = callee.attribute;
      if (method === 'setdefault') this.#write(args[0], frame);
      if (!['get', 'pop', 'setdefault'].includes(method)) return this.#escape();
      this.#read(args[0], method === 'pop' && args.length === 1 ? 'subscript' : 'get', frame);
      return this.#all(given.slice(1), frame);
    }
    const others = given.filter((argument) => !isInputs(argument, frame));
    this.#all([callee, ...others], frame);
    if (others.length < given.length && !ONLOOKERS.test(dottedName(callee) ?? '')) this.#follow(node, frame);
  }

  #follow(node: Call, frame: Frame): void {
    const helper = valueOf(node.callee, frame);
    if (helper?.kind !== 'function' || frame.depth >= MAX_CALL_DEPTH || ++this.#calls > MAX_CALLS)
      return this.#escape();
    const locals = bindCall(helper, node, (argument): Value =>
      isInputs(argument, frame) ? INPUTS : valueOf(argument, frame),
    );
    if (locals) this.enter(helper, { ...frame, locals, depth: frame.depth + 1 });
    else this.#escape();
  }
}

function branching(frame: Frame): Frame {
  return frame.depth > 0 ? { ...frame, isDoubtful: true } : frame;
}

/** The inputs, or a copy of them: `inputs or {}`, `dict(inputs)`, `inputs.copy()`. */
function isInputs(node: Expression, scope: Scope): boolean {
  if (node.kind === 'name') return scope.locals.get(node.id) === INPUTS;
  if (node.kind === 'boolean') {
    const [first, second, third] = node.operands;
    return (
      !third && second?.kind === 'dict' && second.entries.length === 0 && !!first && isInputs(first, scope)
    );
  }
  if (node.kind !== 'call' || node.keywords.length > 0) return false;
  const { callee, args } = node;
  if (callee.kind === 'attribute' && callee.attribute === 'copy' && args.length === 0)
    return isInputs(callee.value, scope);
  return (
    dottedName(callee) === 'dict' && args.length === 1 && args.every((argument) => isInputs(argument, scope))
  );
}

function withoutKeysCall(node: Expression): Expression {
  return node.kind === 'call' && node.callee.kind === 'attribute' && node.callee.attribute === 'keys'
    ? node.callee.value
    : node;
}

function isPlainTest(test: Expression): boolean {
  return test.kind === 'compare' && test.operators.join() === 'in';
}
