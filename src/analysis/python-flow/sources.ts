import type { Call, Expression } from '../../syntax/python/ast.js';
import type { Inputs } from './folding.js';
import type { Scope, Site } from './scopes.js';
import type { Value } from './values.js';

/** Says where marks come from. Each gives undefined for what it does not know. */
export interface Sources {
  /** An external object, such as `os.environ`. */
  object(name: string): Value | undefined;
  /** A call of these external names; of none, if the target is not known. `fresh` is a text for this result alone. */
  call(names: string[], inputs: Inputs, site: Site<Call>, fresh: string): Value | undefined;
  /** The result of `^`, of a slice that reverses, or of a literal that is spelled in escapes. */
  scrambled(result: Value): Value;
  /** What is left of the entries of a marked mapping that pass a test, given as source text. */
  filtered(entries: Value, test: string): Value;
}

/** A value that is kept only where these tests hold. They matter to the entries of a marked mapping. */
export function filtered(sources: Sources, value: Value, tests: Expression[], { module }: Scope): Value {
  if (tests.length === 0 || !value.marks.some((mark) => mark.select)) return value;
  return sources.filtered(value, tests.map(({ start, end }) => module.text.slice(start, end)).join(' '));
}
