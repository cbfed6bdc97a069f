import type { AssignmentProperty, MemberExpression, Pattern, Property, PropertyDefinition } from 'acorn';
import type { Machine } from './machine.js';
import { memberAt, setMember } from './members.js';
import { elementOf, join, listOf, type Scope, text, type Value } from './values.js';

type Keyed = MemberExpression | Pick<Property | AssignmentProperty | PropertyDefinition, 'key' | 'computed'>;

/** The key of `a.b`, `a[b]` or `{ b: … }`. */
export function keyOf(machine: Machine, scope: Scope, node: Keyed): Value {
  const key = 'property' in node ? node.property : node.key;
  if (key.type === 'PrivateIdentifier') return text(`#${key.name}`);
  return key.type === 'Identifier' && !node.computed ? text(key.name) : machine.evaluate(scope, key);
}

/** Gives a value to the names and members of a pattern. */
export function bind(
  machine: Machine,
  scope: Scope,
  target: Pattern,
  value: Value,
  mode: 'declare' | 'assign',
): void {
  const inner = (pattern: Pattern, part: Value): void => bind(machine, scope, pattern, part, mode);
  switch (target.type) {
    case 'Identifier': {
      const cell = mode === 'assign' ? scope.find(target.name) : undefined;
      if (cell) cell.write(value, machine.stretch);
      else (mode === 'assign' ? machine.globals : scope).declare(target.name, value, machine.stretch);
      return;
    }
    case 'MemberExpression': {
      const owner = machine.evaluate(scope, target.object);
      return setMember(machine, owner, keyOf(machine, scope, target), value, machine.siteOf(target));
    }
    case 'AssignmentPattern':
      return inner(target.left, join(value, machine.evaluate(scope, target.right)));
    case 'RestElement':
      return inner(target.argument, value);
    case 'ArrayPattern':
      return target.elements.forEach((element, index) => {
        if (element)
          inner(
            element,
            element.type === 'RestElement' ? value : (listOf(value)?.[index] ?? elementOf(value)),
          );
      });
    case 'ObjectPattern':
      for (const part of target.properties) {
        if (part.type === 'RestElement') inner(part, value);
        else inner(part.value, memberAt(machine, value, keyOf(machine, scope, part), machine.siteOf(part)));
      }
  }
}

export function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'RestElement' ? part : part.value));
    default:
      return [];
  }
}
