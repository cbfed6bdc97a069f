import { anyValueOf, inherit, member, store } from '../flow/members.js';
import { requireModule } from '../flow/modules.js';
import {
  arrayOf,
  derived,
  elementOf,
  isCallable,
  join,
  joinAll,
  listOf,
  make,
  refTo,
  Thing,
  thingsOf,
  UNKNOWN,
  type Value,
  wholeTexts,
} from '../flow/values.js';
import { execute } from './execution.js';
import { callBack, type Model, type Models } from './model.js';

export const firstArgument: Model = (_, { args }) => args[0] ?? UNKNOWN;

const timer: Model = (machine, call) => {
  const [task = UNKNOWN] = call.args;
  // In a browser, a string is run as code.
  if (task.refs.length === 0 && task.texts.length > 0) return execute(machine, task, 'a timer', call.site);
  callBack(machine, call, call.args.slice(2));
  return UNKNOWN;
};

const promise: Model = (machine, call) => {
  let result = UNKNOWN;
  const settle = ([value = UNKNOWN]: Value[]): Value => {
    result = join(result, value);
    return UNKNOWN;
  };
  callBack(machine, call, [refTo({ kind: 'native', call: settle })]);
  return result;
};

const defineProperty: Model = (
  machine,
  { args: [target = UNKNOWN, key = UNKNOWN, descriptor = UNKNOWN], site },
) => {
  const [name] = wholeTexts(key);
  const getter = member(machine, descriptor, 'get', site);
  for (const thing of thingsOf(target)) {
    if (name !== undefined && isCallable(getter)) (thing.getters ??= new Map()).set(name, getter);
    else store(thing, name, member(machine, descriptor, 'value', site));
  }
  return target;
};

const valuesOf = (owner: Value): Value => joinAll([derived(owner), ...thingsOf(owner).map(anyValueOf)]);

/** The parts of the language that move values about. */
export const LANGUAGE: Models = [
  [/^require$/, (machine, { args, site }) => requireModule(machine, args[0] ?? UNKNOWN, site)],
  [/^module\.createRequire$/, () => refTo('require')],
  [
    /^(util\.promisify|Promise\.(resolve|all|allSettled)|Object\.(freeze|seal|getPrototypeOf)|String|encodeURI(Component)?|url\.(parse|fileURLToPath|pathToFileURL))$/,
    firstArgument,
  ],
  [/^Promise\.(race|any)$/, (_, { args }) => elementOf(args[0] ?? UNKNOWN)],
  [/^Promise$/, promise],
  [/^(set(Timeout|Interval|Immediate)|queueMicrotask|process\.nextTick)$/, timer],
  [/^Object\.defineProperty$/, defineProperty],
  [
    /^Object\.(assign|create)$/,
    (_, { args }, name) => {
      const [target = UNKNOWN, ...sources] = name === 'Object.create' ? [UNKNOWN, ...args.slice(0, 1)] : args;
      const things = target.refs.length > 0 ? thingsOf(target) : [new Thing()];
      for (const thing of things) for (const source of sources) inherit(thing, source);
      return join(target, make({ refs: things }));
    },
  ],
  [/^Object\.values$/, (_, { args }) => arrayOf(undefined, valuesOf(args[0] ?? UNKNOWN))],
  [
    /^Object\.entries$/,
    (_, { args: [owner = UNKNOWN] }) => arrayOf(undefined, arrayOf([derived(owner), valuesOf(owner)])),
  ],
  [
    /^Array\.from$/,
    (machine, call) => {
      const [source = UNKNOWN, change] = call.args;
      return change ? arrayOf(undefined, callBack(machine, call, [elementOf(source)])) : source;
    },
  ],
  [
    /^Reflect\.(apply|construct)$/,
    (machine, { args: [target = UNKNOWN, ...others], site }, name) => {
      const list = others[name === 'Reflect.apply' ? 1 : 0] ?? UNKNOWN;
      return machine.callValue(target, { args: listOf(list) ?? [elementOf(list)], site });
    },
  ],
  [
    /^(parseInt|JSON\.parse|Uint8Array(\.from)?|Buffer\.concat)$/,
    (_, { args: [source = UNKNOWN] }) => derived(source, elementOf(source)),
  ],
  [
    /^(Boolean|Number|Array\.isArray|Buffer\.(byteLength|isBuffer)|Object\.(is|hasOwn|prototype\..*))$/,
    () => UNKNOWN,
  ],
];
