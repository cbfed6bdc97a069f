import type { Call, Machine } from '../flow/machine.js';
import { isCallable, joinAll, type Value } from '../flow/values.js';

/** What a call of something outside the package does. `name` is its dotted name. */
export type Model = (machine: Machine, call: Call, name: string) => Value;
export type Models = [name: RegExp, model: Model][];

/** Calls the functions among a call's arguments. */
export function callBack(machine: Machine, { args, site }: Call, given: Value[]): Value {
  return joinAll(
    args.filter(isCallable).map((callback) => machine.callValue(callback, { args: given, site })),
  );
}

/** The same for functions that wait for an event, which comes after the code that follows has run. */
export function callBackOnEvent(machine: Machine, call: Call, given: Value[]): void {
  const { phase } = machine;
  callBack(machine, call, given);
  if (call.args.some(isCallable))
    machine.pending.push(() => machine.during(phase, () => callBack(machine, call, given)));
}
