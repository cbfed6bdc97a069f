import type {
  AnyNode,
  BlockStatement,
  IfStatement,
  Program,
  StaticBlock,
  TryStatement,
  VariableDeclaration,
} from 'acorn';
import { defineClass, defineFunction } from './definitions.js';
import { evaluate } from './expressions.js';
import type { Machine } from './machine.js';
import { runExport, runImport } from './modules.js';
import { bind, namesIn } from './patterns.js';
import { derived, elementOf, join, Scope, UNKNOWN } from './values.js';

const RUN_AS_PROGRAM =
  /require\.main ?===? ?module|module ?===? ?require\.main|^!module\.parent|import\.meta\.main/;

/** Reads the body of a function or a module. Both sides of every branch are taken, and a loop once. */
export function runBody(machine: Machine, scope: Scope, body: BlockStatement | Program | StaticBlock): void {
  for (const name of hoistedNames(body)) if (!scope.has(name)) scope.declare(name, UNKNOWN, machine.stretch);
  const waiting = machine.pending.length;
  runAll(machine, scope, body.body);
  for (const callBack of machine.pending.splice(waiting)) callBack();
}

function runAll(machine: Machine, scope: Scope, statements: AnyNode[]): void {
  for (const statement of statements) {
    const node =
      statement.type.startsWith('Export') && 'declaration' in statement ? statement.declaration : statement;
    if (node?.type === 'FunctionDeclaration' && node.id)
      scope.declare(node.id.name, defineFunction(machine, scope, node), machine.stretch);
    else if (node?.type === 'VariableDeclaration' && node.kind !== 'var') declareNames(machine, scope, node);
    else if (node?.type === 'ImportDeclaration') runImport(machine, scope, node);
  }
  for (const statement of statements) runStatement(machine, scope, statement);
}

function declareNames(machine: Machine, scope: Scope, { declarations }: VariableDeclaration): void {
  for (const { id } of declarations)
    for (const name of namesIn(id)) scope.declare(name, UNKNOWN, machine.stretch);
}

export function runStatement(machine: Machine, scope: Scope, node: AnyNode): void {
  const maybe = (body: AnyNode, inner = scope): void =>
    machine.branch(() => runStatement(machine, inner, body));
  switch (node.type) {
    case 'ExpressionStatement':
      return void evaluate(machine, scope, node.expression);
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations)
        if (init) bind(machine, scope, id, evaluate(machine, scope, init), 'assign');
      return;
    case 'ReturnStatement': {
      const value = node.argument && evaluate(machine, scope, node.argument);
      const frame = machine.frames.at(-1);
      if (frame && value) frame.result = frame.result ? join(frame.result, value) : value;
      return;
    }
    case 'IfStatement':
      return runIf(machine, scope, node);
    case 'BlockStatement':
      return runAll(machine, new Scope(scope), node.body);
    case 'ThrowStatement':
      return void evaluate(machine, scope, node.argument);
    case 'ClassDeclaration':
      if (node.id) scope.declare(node.id.name, defineClass(machine, scope, node), machine.stretch);
      return;
    case 'ForStatement': {
      const inner = new Scope(scope);
      if (node.init?.type === 'VariableDeclaration') runAll(machine, inner, [node.init]);
      else if (node.init) evaluate(machine, inner, node.init);
      // The update goes first, so that the counter is not taken for its first value.
      for (const part of [node.update, node.test]) if (part) evaluate(machine, inner, part);
      return maybe(node.body, inner);
    }
    case 'ForInStatement':
    case 'ForOfStatement': {
      const inner = new Scope(scope);
      const source = evaluate(machine, scope, node.right);
      const each = node.type === 'ForOfStatement' ? elementOf(source) : derived(source);
      const { left } = node;
      if (left.type !== 'VariableDeclaration') bind(machine, inner, left, each, 'assign');
      else for (const { id } of left.declarations) bind(machine, inner, id, each, 'declare');
      return maybe(node.body, inner);
    }
    case 'WhileStatement':
    case 'DoWhileStatement':
      evaluate(machine, scope, node.test);
      return maybe(node.body);
    case 'SwitchStatement': {
      const inner = new Scope(scope);
      evaluate(machine, scope, node.discriminant);
      for (const { test, consequent } of node.cases) {
        if (test) evaluate(machine, inner, test);
        machine.branch(() => runAll(machine, inner, consequent));
      }
      return;
    }
    case 'TryStatement':
      return runTry(machine, scope, node);
    case 'WithStatement':
      evaluate(machine, scope, node.object);
      return maybe(node.body);
    case 'LabeledStatement':
      return maybe(node.body);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportAllDeclaration':
      return runExport(machine, scope, node);
  }
}

// A loop, because generated code chains thousands of `else if`.
function runIf(machine: Machine, scope: Scope, first: IfStatement): void {
  let node: AnyNode | null | undefined = first;
  for (; node?.type === 'IfStatement'; node = node.alternate) {
    const { test, consequent } = node;
    evaluate(machine, scope, test);
    const read = (): void => machine.branch(() => runStatement(machine, scope, consequent));
    const condition =
      machine.phase === 'import'
        ? machine.file.text.slice(test.start, Math.min(test.end, test.start + 200))
        : '';
    if (RUN_AS_PROGRAM.test(condition)) machine.during('later', read);
    else read();
  }
  const last = node;
  if (last) machine.branch(() => runStatement(machine, scope, last));
}

function runTry(machine: Machine, scope: Scope, { block, handler, finalizer }: TryStatement): void {
  const before = machine.lastReply;
  machine.branch(() => runStatement(machine, scope, block));
  if (handler) {
    const inner = new Scope(scope);
    // The error of a failed request holds the server's reply.
    const error = machine.lastReply === before ? UNKNOWN : derived(machine.lastReply);
    if (handler.param) bind(machine, inner, handler.param, error, 'declare');
    machine.branch(() => runStatement(machine, inner, handler.body));
  }
  if (finalizer) runStatement(machine, scope, finalizer);
}

const NESTED = [
  'body',
  'consequent',
  'alternate',
  'init',
  'left',
  'block',
  'handler',
  'finalizer',
  'cases',
  'declaration',
];
const hoisted = new WeakMap<AnyNode, string[]>();

/** The names that `var` declares anywhere in a body. */
function hoistedNames(body: AnyNode): string[] {
  let names = hoisted.get(body);
  if (names) return names;
  names = [];
  const queue = [body];
  for (const node of queue) {
    if (node.type === 'VariableDeclaration') {
      if (node.kind === 'var') for (const { id } of node.declarations) names.push(...namesIn(id));
    } else if (!/Expression|Function|Class|Return/.test(node.type))
      for (const key of NESTED) {
        const child = (node as unknown as Record<string, AnyNode | AnyNode[] | null | undefined>)[key];
        if (Array.isArray(child)) for (const item of child) queue.push(item);
        else if (child) queue.push(child);
      }
  }
  hoisted.set(body, names);
  return names;
}
