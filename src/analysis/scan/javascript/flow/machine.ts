import type { AnyNode, BlockStatement, Node, Program, StaticBlock } from 'acorn';
import { getOrCreate } from '../../../../core/collections.js';
import type { Action, Effect, Mark, Phase, Site, SourceFile } from '../effects.js';
import type { Release } from '../release.js';
import { type Closure, Scope, UNKNOWN, type Value } from './values.js';

const STEPS_BETWEEN_CLOCK_READS = 20_000;

export class OutOfTime extends Error {}

/** What outlives a machine: the effects, and the account of what was read. */
export class Ledger {
  readonly effects: Effect[] = [];
  readonly read = new Set<string>();
  /** Why a file was not read, or not to its end. */
  readonly unread = new Map<string, string>();
  /** Files that were met when there was no room for them, with the phase that they run in. */
  readonly postponed = new Map<string, Phase>();
  /** Files that run at install or on import. */
  readonly started = new Set<string>();
  /** The files that each file loads or runs. */
  readonly loads = new Map<string, Set<string>>();
  /** Files that evaluate code which is put together at run time. */
  readonly dynamic = new Set<string>();
  /** Files that an install script gives to Node. */
  readonly installScripts = new Set<string>();
  /** One file loads another for which there was no room, so no data was followed between them. */
  isInParts = false;

  constructor(
    readonly release: Release,
    readonly deadline: number,
  ) {}
}

export interface FunctionRecord {
  runs: number;
  runsByKind?: Map<string, number>;
  isRunning: boolean;
  hasEffects: boolean;
}

export interface Frame {
  closure: Closure;
  result?: Value;
}

export interface Call {
  args: Value[];
  site: Site;
  self?: Value;
  isNew?: boolean;
}

/** Where the reading of code calls back into itself: a getter, a default value, a module's body, a subshell. */
export interface Interpreter {
  evaluate(machine: Machine, scope: Scope, node: AnyNode): Value;
  runStatement(machine: Machine, scope: Scope, node: AnyNode): void;
  runBody(machine: Machine, scope: Scope, body: Body): void;
  callValue(machine: Machine, callee: Value, call: Call): Value;
  runProgram(machine: Machine, words: Value[], input: Value, site: Site): Value;
}

type Body = BlockStatement | Program | StaticBlock;

/** The state of one walk through a package's code. Nothing is executed: values stand for what the code may do. */
export class Machine {
  phase: Phase = 'later';
  file: SourceFile = { path: '', text: '' };
  /** Numbers each run of straight code; see `Cell`. */
  stretch = 0;
  /** The latest reply from the network, which a `catch` may receive. */
  lastReply = UNKNOWN;
  /** Characters of source that are held as syntax trees. */
  held = 0;
  /** Characters that may still be read: of functions a second time, by what they are given, and of code in strings. */
  readonly fuel = { plain: 200_000, notable: 500_000, marked: 3_000_000, inline: 2_000_000 };
  nesting = 0;

  readonly globals = new Scope();
  readonly modules = new Map<string, Value>();
  /** What was written to each file, which a later read gives back. */
  readonly written = new Map<string, readonly Mark[]>();
  readonly frames: Frame[] = [];
  /** Callbacks to read once more when the present body ends, by which time its variables are set. */
  readonly pending: (() => void)[] = [];
  /** Functions that were defined, so that those nobody calls are read too. */
  readonly defined: Closure[] = [];

  private readonly records = new Map<Node, FunctionRecord>();
  private stretches = 0;
  private steps = 0;

  constructor(
    readonly ledger: Ledger,
    private readonly interpreter: Interpreter,
  ) {}

  evaluate(scope: Scope, node: AnyNode): Value {
    return this.interpreter.evaluate(this, scope, node);
  }

  runStatement(scope: Scope, node: AnyNode): void {
    this.interpreter.runStatement(this, scope, node);
  }

  runBody(scope: Scope, body: Body): void {
    this.interpreter.runBody(this, scope, body);
  }

  callValue(callee: Value, call: Call): Value {
    return this.interpreter.callValue(this, callee, call);
  }

  runProgram(words: Value[], input: Value, site: Site): Value {
    return this.interpreter.runProgram(this, words, input, site);
  }

  recordOf(node: Node): FunctionRecord {
    return getOrCreate(this.records, node, () => ({ runs: 0, isRunning: false, hasEffects: false }));
  }

  siteOf({ start, end }: Pick<Node, 'start' | 'end'>): Site {
    return this.file.shownAt ?? { file: this.file, start, end };
  }

  emit(site: Site, action: Action, dependsOnArguments = true): void {
    if (dependsOnArguments) this.noteEffect();
    this.ledger.effects.push({ ...action, site, phase: this.phase });
  }

  /** The running functions do something that depends on their arguments, so each call of them is followed. */
  noteEffect(): void {
    for (const { closure } of this.frames.slice(-4)) this.recordOf(closure.node).hasEffects = true;
  }

  /** Reads code that may or may not run. */
  branch<Result>(read: () => Result): Result {
    const outer = this.stretch;
    this.stretch = ++this.stretches;
    const result = read();
    this.stretch = outer;
    return result;
  }

  during<Result>(phase: Phase, read: () => Result): Result {
    const outer = this.phase;
    this.phase = phase;
    try {
      return read();
    } finally {
      this.phase = outer;
    }
  }

  tick(): void {
    if (this.steps++ % STEPS_BETWEEN_CLOCK_READS === 0 && performance.now() > this.ledger.deadline)
      throw new OutOfTime();
  }
}
