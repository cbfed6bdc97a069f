import type { ArrayExpression, Class, Function as FunctionNode, ObjectExpression } from 'acorn';
import type { Machine } from './machine.js';
import { inherit, member, prototypeOf, store } from './members.js';
import { keyOf } from './patterns.js';
import {
  arrayOf,
  Closure,
  elementOf,
  joinAll,
  listOf,
  refTo,
  Scope,
  Thing,
  thingsOf,
  UNKNOWN,
  type Value,
  wholeTexts,
} from './values.js';

const MAX_LIST = 4096;
/** This many numbers in a row may spell something. */
const MIN_EMBEDDED_NUMBERS = 8;

export function defineFunction(machine: Machine, scope: Scope, node: FunctionNode): Value {
  const closure = new Closure(node, scope, machine.file);
  if (machine.recordOf(node).runs === 0) machine.defined.push(closure);
  return refTo(closure);
}

/** The values of a list of elements or arguments. `isExact` is false if a spread of unknown length is among them. */
export function spread(
  machine: Machine,
  scope: Scope,
  elements: ArrayExpression['elements'],
): { values: Value[]; isExact: boolean } {
  const values: Value[] = [];
  let isExact = true;
  for (const element of elements) {
    if (element?.type !== 'SpreadElement') {
      values.push(element ? machine.evaluate(scope, element) : UNKNOWN);
      continue;
    }
    const source = machine.evaluate(scope, element.argument);
    const list = values.length < MAX_LIST ? listOf(source) : undefined;
    isExact &&= list !== undefined;
    values.push(...(list ?? [elementOf(source)]));
  }
  return { values, isExact };
}

export function defineArray(machine: Machine, scope: Scope, node: ArrayExpression): Value {
  const { values, isExact } = spread(machine, scope, node.elements);
  const array = arrayOf(isExact && values.length <= MAX_LIST ? values : undefined, joinAll(values));
  const isData = values.length >= MIN_EMBEDDED_NUMBERS && values.every(({ number }) => number !== undefined);
  return isData ? { ...array, embedded: true } : array;
}

function define(thing: Thing, key: Value, kind: string, value: Value): void {
  const [name] = wholeTexts(key);
  if (kind === 'get' && name !== undefined) (thing.getters ??= new Map()).set(name, value);
  else if (kind !== 'set') store(thing, name, value);
}

export function defineObject(machine: Machine, scope: Scope, node: ObjectExpression): Value {
  const thing = new Thing();
  for (const part of node.properties) {
    if (part.type === 'SpreadElement') inherit(thing, machine.evaluate(scope, part.argument));
    else define(thing, keyOf(machine, scope, part), part.kind, machine.evaluate(scope, part.value));
  }
  return refTo(thing);
}

export function defineClass(machine: Machine, outer: Scope, node: Class): Value {
  const scope = new Scope(outer);
  const parts = node.body.body;
  const maker = parts.find((part) => part.type === 'MethodDefinition' && part.kind === 'constructor');
  const parent = node.superClass ? machine.evaluate(outer, node.superClass) : UNKNOWN;
  const own = maker?.type === 'MethodDefinition' ? defineFunction(machine, scope, maker.value) : undefined;
  const [statics = new Thing()] = thingsOf(own ?? UNKNOWN);
  const value = refTo(statics);
  const instance = prototypeOf(statics);
  const [prototype = new Thing()] = thingsOf(instance);
  if (statics instanceof Closure) statics.home = instance;
  inherit(prototype, member(machine, parent, 'prototype', machine.siteOf(node)));
  scope.declare('super', parent, machine.stretch);
  if (node.id) scope.declare(node.id.name, value, machine.stretch);
  for (const part of parts) {
    if (part.type === 'StaticBlock') machine.runBody(new Scope(scope, value), part);
    else if (part !== maker && part.value) {
      const { value: initial, static: isStatic } = part;
      const read = (): Value => machine.evaluate(new Scope(scope, isStatic ? value : instance), initial);
      // A field is filled when an instance is made, not when the class is.
      const held = isStatic || machine.phase !== 'import' ? read() : machine.during('later', read);
      define(
        isStatic ? statics : prototype,
        keyOf(machine, scope, part),
        'kind' in part ? part.kind : 'init',
        held,
      );
    }
  }
  return value;
}
