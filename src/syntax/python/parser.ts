import type { Module } from './ast.js';
import { parseDirectly } from './direct/index.js';

/**
 * Takes text whose lines end in `\n`. Throws `ParseError` past a limit; a syntax error only sets `errorAt`.
 * tree-sitter takes longer over a file than all that is then done with it, so it gets only those that need it.
 */
export async function parsePython(text: string): Promise<Module> {
  const module = parseDirectly(text);
  if (module) return module;
  const { loadRecoveringParser } = await import('./recovering/index.js');
  return (await loadRecoveringParser())(text);
}
