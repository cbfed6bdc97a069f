import type {
  AnyNode,
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  LogicalExpression,
  NewExpression,
} from 'acorn';
import { destinationOf, oddityOf } from '../../destinations.js';
import { callCompilerHelper } from '../models/compilers.js';
import { globalNamed } from '../models/names.js';
import { callMethod, callValue } from './calls.js';
import { defineArray, defineClass, defineFunction, defineObject, spread } from './definitions.js';
import type { Machine } from './machine.js';
import { member, memberAt } from './members.js';
import { importMeta, requireModule } from './modules.js';
import { bind, keyOf } from './patterns.js';
import {
  concat,
  concatAll,
  derived,
  join,
  make,
  refTo,
  type Scope,
  UNKNOWN,
  type Value,
  wholeTexts,
} from './values.js';

/** A string this long may hold code in some encoding. */
const MIN_EMBEDDED_TEXT = 16;
const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;

export function evaluate(machine: Machine, scope: Scope, node: AnyNode): Value {
  machine.tick();
  switch (node.type) {
    case 'Identifier':
      return scope.find(node.name)?.value ?? globalNamed(node.name);
    case 'Literal':
      if (typeof node.value === 'string') return literal(machine, node, node.value);
      return typeof node.value === 'number' ? make({ number: node.value }) : UNKNOWN;
    case 'MemberExpression': {
      const owner = evaluate(machine, scope, node.object);
      const site = machine.siteOf(node);
      const { property } = node;
      const name = !node.computed && property.type === 'Identifier' ? property.name : undefined;
      if (name !== undefined && name !== 'constructor') return member(machine, owner, name, site);
      const key = keyOf(machine, scope, node);
      return isFunctionConstructor(node, key) ? refTo('Function') : memberAt(machine, owner, key, site);
    }
    case 'CallExpression':
    case 'NewExpression':
      return evaluateCall(machine, scope, node);
    case 'AssignmentExpression':
      return assign(machine, scope, node);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return evaluateChain(machine, scope, node);
    case 'ThisExpression':
    case 'Super':
      return scope.thisValue;
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
      return defineFunction(machine, scope, node);
    case 'ClassExpression':
    case 'ClassDeclaration':
      return defineClass(machine, scope, node);
    case 'ObjectExpression':
      return defineObject(machine, scope, node);
    case 'ArrayExpression':
      return defineArray(machine, scope, node);
    case 'TemplateLiteral':
      return concatAll(
        node.quasis.flatMap((quasi, index) => {
          const [start, filling] = [
            literal(machine, quasi, quasi.value.cooked ?? ''),
            node.expressions[index],
          ];
          return filling ? [start, evaluate(machine, scope, filling)] : [start];
        }),
      );
    case 'TaggedTemplateExpression': {
      const tag = evaluate(machine, scope, node.tag);
      return callValue(machine, tag, {
        args: [evaluate(machine, scope, node.quasi)],
        site: machine.siteOf(node),
      });
    }
    case 'ConditionalExpression':
      evaluate(machine, scope, node.test);
      return join(
        machine.branch(() => evaluate(machine, scope, node.consequent)),
        machine.branch(() => evaluate(machine, scope, node.alternate)),
      );
    case 'SequenceExpression':
      return node.expressions.reduce((_, part) => evaluate(machine, scope, part), UNKNOWN);
    case 'UnaryExpression': {
      const { number } = evaluate(machine, scope, node.argument);
      return node.operator === '-' && number !== undefined ? make({ number: -number }) : UNKNOWN;
    }
    case 'UpdateExpression':
      if (node.argument.type === 'Identifier') bind(machine, scope, node.argument, UNKNOWN, 'assign');
      else evaluate(machine, scope, node.argument);
      return UNKNOWN;
    // A promise stands for what it resolves to.
    case 'AwaitExpression':
    case 'YieldExpression':
      return node.argument ? evaluate(machine, scope, node.argument) : UNKNOWN;
    case 'ChainExpression':
      return evaluate(machine, scope, node.expression);
    case 'ImportExpression':
      return requireModule(machine, evaluate(machine, scope, node.source), machine.siteOf(node));
    case 'MetaProperty':
      return node.meta.name === 'import' ? importMeta(machine) : UNKNOWN;
    default:
      return evaluateMarkup(machine, scope, node);
  }
}

// The expressions inside JSX.
function evaluateMarkup(machine: Machine, scope: Scope, node: AnyNode): Value {
  if (node.type.startsWith('JSX'))
    for (const child of Object.values(node).flat() as (Partial<AnyNode> | null)[])
      if (child?.type) evaluate(machine, scope, child as AnyNode);
  return UNKNOWN;
}

function literal(machine: Machine, node: AnyNode, content: string): Value {
  if (content.startsWith('http')) {
    const destination = destinationOf(content);
    if (destination && oddityOf(destination))
      machine.emit(machine.siteOf(node), { kind: 'mention', of: destination });
  }
  return make({ texts: [content], embedded: content.length >= MIN_EMBEDDED_TEXT });
}

/** `[].filter.constructor` and `x.constructor.constructor` are ways to say `Function` without the word. */
function isFunctionConstructor(node: AnyNode, key: Value): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'MemberExpression') return false;
  const { object, property } = node.object;
  const before =
    property.type === 'Identifier' ? property.name : property.type === 'Literal' && property.value;
  return (
    key.texts[0] === 'constructor' &&
    (before === 'constructor' || /^(ArrayExpression|Literal)$/.test(object.type))
  );
}

function evaluateCall(machine: Machine, scope: Scope, node: CallExpression | NewExpression): Value {
  const { callee } = node;
  const site = machine.siteOf(node);
  const isNew = node.type === 'NewExpression';
  const argsNow = (): Value[] => spread(machine, scope, node.arguments).values;
  if (callee.type === 'Super')
    return callValue(machine, scope.find('super')?.value ?? UNKNOWN, {
      args: argsNow(),
      site,
      self: scope.thisValue,
    });
  if (callee.type === 'MemberExpression' && !isNew) {
    const self = evaluate(machine, scope, callee.object);
    const key = keyOf(machine, scope, callee);
    const [name, other] = wholeTexts(key);
    const call = { args: argsNow(), site, self };
    if (isFunctionConstructor(callee, key)) return callValue(machine, refTo('Function'), call);
    if (name === undefined || other !== undefined || key.marks.length > 0)
      return callValue(machine, memberAt(machine, self, key, site), call);
    return callCompilerHelper(machine, name, call) ?? callMethod(machine, self, name, call);
  }
  const target = evaluate(machine, scope, callee);
  const call = { args: argsNow(), site, isNew };
  const helper = callee.type === 'Identifier' ? callCompilerHelper(machine, callee.name, call) : undefined;
  const result = helper ?? callValue(machine, target, call);
  // Every compiler wraps `require(…)` in a helper of its own, which gives back the module.
  const [first] = node.arguments;
  const wrapsModule =
    first?.type === 'CallExpression' &&
    first.callee.type === 'Identifier' &&
    /require$/.test(first.callee.name);
  return wrapsModule && !isNew ? join(call.args[0] ?? UNKNOWN, result) : result;
}

function assign(machine: Machine, scope: Scope, { operator, left, right }: AssignmentExpression): Value {
  const old = operator === '=' ? UNKNOWN : evaluate(machine, scope, left);
  const given = evaluate(machine, scope, right);
  const value = operator === '=' ? given : operate(operator.slice(0, -1), old, given);
  bind(machine, scope, left, value, 'assign');
  return value;
}

// A loop, because generated code joins thousands of strings.
function evaluateChain(machine: Machine, scope: Scope, last: BinaryExpression | LogicalExpression): Value {
  const links: (BinaryExpression | LogicalExpression)[] = [];
  let first: AnyNode = last;
  for (; first.type === 'BinaryExpression' || first.type === 'LogicalExpression'; first = first.left)
    links.push(first);
  return links.reduceRight(
    (left, { type, operator, right }) => {
      const read = (): Value => evaluate(machine, scope, right);
      return operate(operator, left, type === 'LogicalExpression' ? machine.branch(read) : read());
    },
    evaluate(machine, scope, first),
  );
}

function operate(operator: string, left: Value, right: Value): Value {
  if (operator === '&&') return right;
  if (operator === '||' || operator === '??') return join(left, right);
  if (COMPARISON.test(operator)) return UNKNOWN;
  const [a, b] = [left.number, right.number];
  if (a !== undefined && b !== undefined) {
    const number = operator === '+' ? a + b : operator === '-' ? a - b : operator === '^' ? a ^ b : undefined;
    return make({ number, embedded: left.embedded || right.embedded });
  }
  const isSum = left.texts.length + right.texts.length === 0;
  return operator === '+' && !isSum ? concat(left, right) : derived(left, right);
}
