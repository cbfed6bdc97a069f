import type { CallGraph, Edge } from './call-graph.js';
import type { Scope } from './scopes.js';

/** Values under one chain of callers, the nearest first. */
export interface Context<Result> {
  result: Result;
  callers: Edge[];
}

const MAX_DEPTH = 6;
/** Past the direct callers of a function, which are all followed. */
const MAX_CONTEXTS = 30;

/** Reads something in a scope under the callers `start`, and again under each caller for as long as the result `isOpen`. */
export function underCallers<Result>(
  scope: Scope,
  graph: CallGraph | undefined,
  read: (callers: Edge[]) => Result,
  isOpen: (result: Result) => boolean,
  start: Edge[],
): Context<Result>[] {
  const contexts: Context<Result>[] = [];
  const chains: Edge[][] = [start];
  for (const callers of chains) {
    const result = read(callers);
    const outermost = (callers.at(-1)?.site.scope ?? scope).runner;
    const mayGoOn = callers.length === 0 || (callers.length < MAX_DEPTH && chains.length < MAX_CONTEXTS);
    const next =
      mayGoOn && isOpen(result)
        ? (graph?.callers(outermost) ?? []).filter((edge) => !callers.includes(edge))
        : [];
    if (next.length === 0) contexts.push({ result, callers });
    for (const edge of callers.length === 0 ? next : next.slice(0, MAX_CONTEXTS))
      chains.push([...callers, edge]);
  }
  return contexts;
}
