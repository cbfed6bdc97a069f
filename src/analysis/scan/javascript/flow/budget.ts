import type { Mark } from '../effects.js';
import type { Machine } from './machine.js';
import { type Closure, isNotable, type Value } from './values.js';

const MAX_CALL_DEPTH = 40;
/** A function this short is followed at every call: it may be a bundler's `require` or a decoder. */
const SMALL_FUNCTION = 400;
/** How often a function is read for one kind of argument. */
const MAX_RUNS = { small: 32, large: 6 };

function labelOf(mark: Mark): string {
  return mark.kind === 'secret'
    ? mark.label
    : mark.kind === 'remote'
      ? `from ${mark.from[0]?.host}`
      : mark.kind;
}

/** Data that would fail the scan if it went astray has a budget of its own, and running out of that is reported. */
function canFail(mark: Mark): boolean {
  return mark.kind === 'secret'
    ? mark.grade === 'store'
    : mark.kind === 'remote'
      ? mark.from.length > 0
      : mark.kind === 'hidden';
}

function isKnown({ texts, refs, number, embedded }: Value): boolean {
  return texts.length + refs.length > 0 || number !== undefined || embedded;
}

/** Every function is read once. Reading it again is paid for, which keeps the work in proportion to the source. */
export function isWorthReading(
  machine: Machine,
  closure: Closure,
  args: Value[],
  marks: readonly Mark[],
): boolean {
  const record = machine.recordOf(closure.node);
  if (machine.frames.length >= MAX_CALL_DEPTH) return false;
  if (record.runs === 0) return true;
  const size = closure.node.end - closure.node.start;
  const isSmall = size <= SMALL_FUNCTION;
  const matters = record.hasEffects || args.some(isNotable);
  // A bundler's `require` is entered again for each module. Other recursion is not followed.
  const isLookUp =
    isSmall &&
    args.length === 1 &&
    args.every(({ number, texts }) => number !== undefined || texts.length === 1);
  if (record.isRunning && !isLookUp) return false;
  if (!matters && (!isSmall || (closure.hasRun && !args.some(isKnown)))) return false;

  const tank = marks.some(canFail) ? 'marked' : matters ? 'notable' : 'plain';
  if (matters && !isLookUp) {
    const kind = marks.map(labelOf).sort().join();
    const runs = (record.runsByKind ??= new Map<string, number>()).get(kind) ?? 0;
    if (runs >= (isSmall ? MAX_RUNS.small : MAX_RUNS.large * (record.hasEffects ? 4 : 1))) return false;
    record.runsByKind.set(kind, runs + 1);
  }
  if (machine.fuel[tank] < size) {
    if (tank === 'marked')
      machine.ledger.unread.set(closure.file.path, 'has more calls than the scan follows');
    return false;
  }
  machine.fuel[tank] -= size;
  return true;
}
