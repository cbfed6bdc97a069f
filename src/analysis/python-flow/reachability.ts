import { getOrCreate } from '../../core/collections.js';
import type { Expression, If, Span, Statement, Try } from '../../syntax/python/ast.js';
import type { Scope, Site } from './scopes.js';

/** Finds the code in functions that cannot run, whatever they are given. */
export class Reachability {
  private readonly dead = new Map<Scope, Span[]>();

  canRun({ node, scope }: Site): boolean {
    for (let around: Scope | undefined = scope; around; around = around.parent) {
      if (around.node?.kind !== 'function') continue;
      const { body } = around.node;
      const spans = getOrCreate(this.dead, around, () => deadSpansOf(body));
      if (isWithin(spans, node.start)) return false;
    }
    return true;
  }
}

/** In the order of the text, and with no overlap. */
function deadSpansOf(body: Statement[]): Span[] {
  const dead: Span[] = [];
  completes(body, dead);
  return dead;
}

function isWithin(spans: Span[], offset: number): boolean {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Span).end <= offset) low = middle + 1;
    else high = middle;
  }
  return (spans[low]?.start ?? Infinity) <= offset;
}

/** Whether a block may run to its end. What it cannot run is added to `dead`. */
function completes(block: Statement[], dead: Span[]): boolean {
  const last = block.findIndex((statement) => !goesOn(statement, dead));
  return last < 0 || skip(block.slice(last + 1), dead);
}

function skip(block: Statement[], dead: Span[]): false {
  for (const statement of block) dead.push(statement);
  return false;
}

function goesOn(statement: Statement, dead: Span[]): boolean {
  switch (statement.kind) {
    case 'raise':
    case 'return':
    case 'break':
    case 'continue':
      return false;
    case 'if':
      return goesOnAfterIf(statement, dead);
    case 'try':
      return goesOnAfterTry(statement, dead);
    case 'while':
    case 'for':
      (statement.kind === 'while' && truthOf(statement.test) === false ? skip : completes)(
        statement.body,
        dead,
      );
      completes(statement.orElse, dead);
      return true;
    case 'with':
      // The context may swallow what its body raises.
      completes(statement.body, dead);
      return true;
    case 'match':
      for (const { body } of statement.cases) completes(body, dead);
      return true;
    default:
      return true;
  }
}

function goesOnAfterIf({ branches, orElse }: If, dead: Span[]): boolean {
  let isDecided = false;
  let mayGoOn = false;
  for (const { test, body } of branches) {
    const truth = truthOf(test);
    if ((isDecided || truth === false ? skip : completes)(body, dead)) mayGoOn = true;
    isDecided ||= truth === true;
  }
  return (isDecided ? skip : completes)(orElse, dead) || mayGoOn;
}

function goesOnAfterTry({ body, handlers, orElse, final }: Try, dead: Span[]): boolean {
  const succeeds = completes(body, dead);
  const recovers = handlers.map((handler) => completes(handler.body, dead)).includes(true);
  const finishes = (succeeds ? completes : skip)(orElse, dead);
  return completes(final, dead) && (finishes || recovers);
}

function truthOf(test: Expression): boolean | undefined {
  return test.kind === 'constant' && test.value !== undefined && !Number.isNaN(test.value)
    ? Boolean(test.value)
    : undefined;
}
