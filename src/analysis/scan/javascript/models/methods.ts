import type { Call, Machine } from '../flow/machine.js';
import { store } from '../flow/members.js';
import {
  arrayOf,
  concatAll,
  derived,
  elementOf,
  HOLE,
  isCallable,
  join,
  joinAll,
  listOf,
  make,
  mapTexts,
  marked,
  refTo,
  text,
  thingsOf,
  UNKNOWN,
  type Value,
  wholeTexts,
} from '../flow/values.js';
import { decoded, hiddenBy } from './decoders.js';
import { execute } from './execution.js';
import { callBack } from './model.js';
import { pipe } from './pipes.js';

/** A list this short is followed element by element. */
const SHORT_LIST = 64;
const MAX_SPLIT = 512;

type Method = (owner: Value, call: Call, machine: Machine) => Value | undefined;

const same: Method = (owner) => owner;
const nothing: Method = () => UNKNOWN;

const add: Method = (owner, { args }) => {
  for (const thing of thingsOf(owner)) for (const value of args) store(thing, undefined, value);
  return UNKNOWN;
};

function each(owner: Value, call: Call, machine: Machine): Value {
  const list = listOf(owner);
  const one = (element: Value): Value =>
    machine.callValue(call.args[0] ?? UNKNOWN, { args: [element], site: call.site, self: call.args[1] });
  const isSpelling = list && list.length <= SHORT_LIST && list.every(({ refs }) => refs.length === 0);
  if (!isSpelling || list.length === 0) return arrayOf(undefined, one(elementOf(owner)));
  const origin = make({ marks: owner.marks, embedded: owner.embedded });
  return arrayOf(list.map((element) => one({ ...join(element, origin), number: element.number })));
}

const joinList: Method = (owner, { args: [separator = text(',')] }) => {
  const [list, [glue]] = [listOf(owner), wholeTexts(separator)];
  const origin = derived(owner, elementOf(owner));
  return list && glue !== undefined ? join(concatAll(list, glue), origin) : origin;
};

const split: Method = (owner, { args: [separator = UNKNOWN] }) => {
  const [[content, other], [cut]] = [wholeTexts(owner), wholeTexts(separator)];
  const isKnown =
    content !== undefined && other === undefined && cut !== undefined && content.length <= MAX_SPLIT;
  return isKnown ? join(arrayOf(content.split(cut).map(text)), derived(owner)) : derived(owner);
};

function cut(take: (content: string, from: number, to?: number) => string): Method {
  return (owner, { args }) => {
    if (thingsOf(owner).length > 0) return arrayOf(undefined, elementOf(owner));
    const [from = 0, to] = args.map(({ number }) => number);
    const isKnown = args.every(({ number }) => number !== undefined);
    return join(
      derived(owner),
      make({ texts: isKnown ? wholeTexts(owner).map((content) => take(content, from, to)) : [] }),
    );
  };
}

const reverse: Method = (owner) => {
  const list = listOf(owner);
  if (!list) return owner.embedded && owner.refs.length === 0 ? marked(owner, hiddenBy('reversal')) : owner;
  const reversed = join(arrayOf(list.toReversed()), derived(owner));
  const isText = list.length > 1 && list.every(({ texts }) => texts[0]?.length === 1);
  return isText ? marked(reversed, hiddenBy('reversal')) : reversed;
};

// A pattern from the package is never run, so only a replacement of plain text is worked out.
const replace: Method = (owner, call, machine) => {
  const [pattern = UNKNOWN, replacement = UNKNOWN] = call.args;
  if (isCallable(replacement))
    return derived(owner, callBack(machine, call, [derived(owner), derived(owner)]));
  const [[from], [to = HOLE]] = [wholeTexts(pattern), wholeTexts(replacement)];
  const changed = mapTexts(owner, (content) =>
    from === undefined ? content : content.replace(from, () => to),
  );
  return join(changed, make({ marks: replacement.marks }));
};

const bound: Method = (owner, { args: [self, ...early], site }, machine) =>
  early.length === 0
    ? owner
    : refTo({
        kind: 'native',
        call: (late) => machine.callValue(owner, { args: [...early, ...late], self, site }),
      });

const METHODS: [names: string, method: Method][] = [
  [
    'call',
    (owner, { args: [self, ...args], site }, machine) =>
      owner.refs.length > 0 ? machine.callValue(owner, { args, self, site }) : undefined,
  ],
  [
    'apply',
    (owner, { args: [self, list = UNKNOWN], site }, machine) =>
      owner.refs.length > 0
        ? machine.callValue(owner, { args: listOf(list) ?? [elementOf(list)], self, site })
        : undefined,
  ],
  ['bind', bound],
  [
    'then',
    (owner, { args: [next = UNKNOWN], site }, machine) => machine.callValue(next, { args: [owner], site }),
  ],
  ['catch finally', (owner, call, machine) => join(owner, callBack(machine, call, [derived(owner)]))],
  ['trim trimEnd trimStart valueOf normalize sort flat unref', same],
  [
    'toString',
    (owner, { args: [encoding = UNKNOWN] }) =>
      /^(base64|hex)/.test(encoding.texts[0] ?? '')
        ? { ...derived(owner), embedded: false }
        : owner.refs.length > 0
          ? derived(owner)
          : mapTexts(owner, String),
  ],
  ['toLowerCase', (owner) => mapTexts(owner, (content) => content.toLowerCase())],
  [
    'test includes indexOf lastIndexOf startsWith endsWith has hasOwnProperty localeCompare search digest',
    nothing,
  ],
  ['push unshift add append', add],
  ['set', (owner, call, machine) => add(owner, { ...call, args: call.args.slice(1) }, machine)],
  ['pop shift at', (owner) => elementOf(owner)],
  ['get', (owner, { args }) => (args.some(isCallable) ? undefined : elementOf(owner))],
  ['map', each],
  ['flatMap', (owner, call, machine) => arrayOf(undefined, elementOf(elementOf(each(owner, call, machine))))],
  ['forEach some every findIndex', (owner, call, machine) => (each(owner, call, machine), UNKNOWN)],
  ['filter', (owner, call, machine) => (each(owner, call, machine), owner)],
  ['find', (owner, call, machine) => (each(owner, call, machine), elementOf(owner))],
  [
    'reduce',
    (owner, { args: [step = UNKNOWN, start = UNKNOWN], site }, machine) =>
      join(start, machine.callValue(step, { args: [start, elementOf(owner)], site })),
  ],
  ['join', joinList],
  ['split', split],
  ['reverse', reverse],
  ['replace replaceAll', replace],
  ['slice', cut((content, from, to) => content.slice(from, to))],
  ['substring', cut((content, from, to) => content.substring(from, to))],
  ['substr', cut((content, from, length) => content.slice(from).slice(0, length))],
  [
    'concat',
    (owner, { args }) =>
      owner.texts.length > 0
        ? concatAll([owner, ...args])
        : arrayOf(
            undefined,
            joinAll([owner, ...args].map((part) => (thingsOf(part).length > 0 ? elementOf(part) : part))),
          ),
  ],
  ['decode', (_, { args: [data = UNKNOWN] }) => (data.embedded ? decoded(data, 'an encoding') : undefined)],
  ['pipe', (owner, { args: [target = UNKNOWN], site }, machine) => pipe(machine, owner, target, site)],
  [
    '_compile',
    (_, { args: [code = UNKNOWN], site }, machine) => execute(machine, code, 'the module loader', site),
  ],
];

let byName: Map<string, Method> | undefined;

/** The methods of strings, arrays, promises and functions. Undefined if `name` is none of them. */
export function callBuiltInMethod(
  machine: Machine,
  owner: Value,
  name: string,
  call: Call,
): Value | undefined {
  byName ??= new Map(
    METHODS.flatMap(([names, method]) => names.split(' ').map((one) => [one, method] as const)),
  );
  return byName.get(name)?.(owner, call, machine);
}
