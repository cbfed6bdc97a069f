import type { Phase } from './effects.js';
import { callValue, runUncalled } from './flow/calls.js';
import { evaluate } from './flow/expressions.js';
import { type Ledger, Machine, OutOfTime } from './flow/machine.js';
import { loadFile, MAX_HELD_SOURCE } from './flow/modules.js';
import { runBody, runStatement } from './flow/statements.js';
import { type Closure, text } from './flow/values.js';
import type { Entries } from './manifest.js';
import { runNpmScript, runProgram } from './shell/programs.js';
import { runCommandLine } from './shell/run.js';
import { collectGarbage } from '../memory-gate.js';

const INTERPRETER = { evaluate, runStatement, runBody, callValue, runProgram };

/**
 * Fills the ledger with what the code may do: first at install, then on import, then in every other file and
 * function. Code is reported under the earliest of these that reaches it. False if time ran out.
 */
export async function trace(ledger: Ledger, entries: Entries, sources: string[]): Promise<boolean> {
  let machine = new Machine(ledger, INTERPRETER);
  const isDone = (path: string): boolean => ledger.read.has(path) || ledger.unread.has(path);
  const load = async (path: string, phase: Phase): Promise<void> => {
    if (isDone(path) && (phase === 'later' || ledger.started.has(path))) return;
    if (machine.held > 0 && machine.held + ledger.release.sizeOf(path) > MAX_HELD_SOURCE) {
      finish(machine);
      machine = new Machine(ledger, INTERPRETER);
      // Lets other work go on, and the files of the last machine be collected.
      await new Promise(setImmediate);
      collectGarbage();
    }
    machine.during(phase, () => loadFile(machine, path));
  };
  const loadPostponed = async (): Promise<void> => {
    for (const [path, phase] of ledger.postponed) if (!isDone(path)) await load(path, phase);
  };
  try {
    machine.during('install', () => {
      for (const name of entries.scripts) runNpmScript(machine, name);
      for (const { command, site } of entries.buildCommands) runCommandLine(machine, text(command), site);
      // Nobody imports an install script, so a function in it is there to be run.
      runRemaining(
        machine,
        ({ file }) => ledger.installScripts.has(file.path) && !entries.modules.includes(file.path),
      );
    });
    await loadPostponed();
    for (const { command, site } of entries.steps ?? [])
      machine.during('import', () => runCommandLine(machine, text(command), site));
    for (const path of entries.modules) await load(path, 'import');
    await loadPostponed();
    for (const path of sources) await load(path, 'later');
    finish(machine);
    return true;
  } catch (error) {
    if (error instanceof OutOfTime) return false;
    throw error;
  }
}

function finish(machine: Machine): void {
  // One function may store what another one sends, so those with effects are read again once all have been.
  const roots = runRemaining(machine, () => true);
  for (const closure of roots) if (machine.recordOf(closure.node).hasEffects) runSafely(machine, closure);
}

function runRemaining(machine: Machine, isWanted: (closure: Closure) => boolean): Closure[] {
  const roots: Closure[] = [];
  for (const closure of machine.defined) {
    if (machine.recordOf(closure.node).runs > 0 || !isWanted(closure)) continue;
    roots.push(closure);
    runSafely(machine, closure);
  }
  return roots;
}

function runSafely(machine: Machine, closure: Closure): void {
  try {
    runUncalled(machine, closure);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    machine.ledger.unread.set(closure.file.path, 'is nested too deeply');
  }
}
