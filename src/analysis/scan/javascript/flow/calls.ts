import { callOnChannel } from '../models/channels.js';
import { modelOf } from '../models/index.js';
import { callBuiltInMethod } from '../models/methods.js';
import { requestByShape } from '../models/network.js';
import { marksOfParameter } from '../secrets.js';
import { isWorthReading } from './budget.js';
import type { Call, Frame, Machine } from './machine.js';
import { member, prototypeOf } from './members.js';
import { bind } from './patterns.js';
import {
  arrayOf,
  channelsOf,
  Closure,
  derived,
  isCallable,
  isNotable,
  join,
  make,
  refTo,
  Scope,
  Thing,
  UNKNOWN,
  type Value,
} from './values.js';

export function callValue(machine: Machine, callee: Value, call: Call): Value {
  let result: Value | undefined;
  for (const ref of callee.refs) {
    let value: Value | undefined;
    if (typeof ref === 'string')
      value = modelOf(ref)?.(machine, call, ref) ?? callUnknown(machine, UNKNOWN, call);
    else if (ref instanceof Closure) value = callClosure(machine, ref, call);
    else if (ref.kind === 'native') value = ref.call(call.args);
    else if (ref.kind === 'connection') value = callOnChannel(machine, ref, refTo(ref), 'request', call);
    else if (call.isNew && ref instanceof Thing && ref.props?.has('prototype')) value = prototypeOf(ref);
    if (value) result = result ? join(result, value) : value;
  }
  return result ?? callUnknown(machine, callee, call);
}

/** `owner.name(…)`. */
export function callMethod(machine: Machine, owner: Value, name: string, call: Call): Value {
  const onOwner = { ...call, self: owner };
  const channels = channelsOf(owner);
  if (channels.length > 0) {
    const results = channels.flatMap(
      (channel) => callOnChannel(machine, channel, owner, name, onOwner) ?? [],
    );
    if (results.length > 0) return results.reduce(join);
    return callBuiltInMethod(machine, owner, name, onOwner) ?? callUnknown(machine, owner, call);
  }
  const method = member(machine, owner, name, call.site);
  const isOwn = method.refs.some((ref) => typeof ref !== 'string');
  const isOutside = method.refs.length > 0 && !/^(call|apply|bind|then)$/.test(name);
  if (isOwn || isOutside) return callValue(machine, method, onOwner);
  return (
    requestByShape(machine, name, call) ??
    callBuiltInMethod(machine, owner, name, onOwner) ??
    callUnknown(machine, owner, call)
  );
}

/** Code from elsewhere: its result is made of its arguments, and it may call the functions among them. */
export function callUnknown(machine: Machine, from: Value, { args, site, isNew }: Call): Value {
  const result = derived(make({ marks: from.marks, embedded: from.embedded }), ...args.map(withoutBulk));
  if (machine.phase === 'install' || result.marks.length > 0) {
    const phase = machine.phase === 'install' ? 'install' : 'later';
    for (const callback of args.filter(isCallable))
      machine.during(phase, () => callValue(machine, callback, { args: [result, result], site }));
  }
  return isNew ? join(refTo(new Thing()), result) : result;
}

function withoutBulk(value: Value): Value {
  return value.embedded ? { ...value, embedded: false } : value;
}

function callClosure(machine: Machine, closure: Closure, call: Call): Value {
  const self = call.isNew ? prototypeOf(closure) : call.self;
  const { marks } = derived(...call.args);
  let result: Value;
  if (isWorthReading(machine, closure, call.args, marks)) {
    result = run(machine, closure, call.args, self);
    // Strings and data depend on the arguments of this one call.
    if (marks.length === 0)
      closure.result =
        closure.node.params.length > 0 ? make({ refs: result.refs, marks: result.marks }) : result;
  } else result = closure.result ?? UNKNOWN;
  return call.isNew && self ? join(self, make({ refs: result.refs })) : result;
}

/** Reads a function as if someone outside the package called it. */
export function runUncalled(machine: Machine, closure: Closure): void {
  const args = closure.node.params.map((param) => {
    const marks = param.type === 'Identifier' ? marksOfParameter(param.name) : [];
    return marks.length > 0 ? make({ marks }) : UNKNOWN;
  });
  const result = run(machine, closure, args, undefined);
  if (!args.some(isNotable)) closure.result ??= result;
}

function run(machine: Machine, closure: Closure, args: Value[], self: Value | undefined): Value {
  const { node } = closure;
  const record = machine.recordOf(node);
  const isArrow = node.type === 'ArrowFunctionExpression';
  const scope = new Scope(closure.scope, isArrow ? undefined : (self ?? closure.home ?? UNKNOWN));
  const frame: Frame = { closure };
  const [outerFile, wasRunning] = [machine.file, record.isRunning];
  record.runs++;
  record.isRunning = closure.hasRun = true;
  machine.file = closure.file;
  machine.frames.push(frame);
  try {
    machine.branch(() => {
      if (node.type === 'FunctionExpression' && node.id)
        scope.declare(node.id.name, refTo(closure), machine.stretch);
      if (!isArrow) scope.declare('arguments', args.length > 0 ? arrayOf(args) : UNKNOWN, machine.stretch);
      node.params.forEach((param, index) => {
        const value = param.type === 'RestElement' ? arrayOf(args.slice(index)) : (args[index] ?? UNKNOWN);
        bind(machine, scope, param, value, 'declare');
      });
      if (node.body.type === 'BlockStatement') machine.runBody(scope, node.body);
      else frame.result = machine.evaluate(scope, node.body);
    });
  } finally {
    machine.frames.pop();
    machine.file = outerFile;
    record.isRunning = wasRunning;
  }
  return frame.result ?? UNKNOWN;
}
