import type { Site } from '../effects.js';
import { memberOfName, writeToName } from '../models/names.js';
import type { Machine } from './machine.js';
import {
  channelsOf,
  Closure,
  derived,
  isCallable,
  join,
  make,
  refTo,
  Thing,
  thingsOf,
  UNKNOWN,
  type Value,
  wholeTexts,
} from './values.js';

const MAX_INHERITANCE = 4;
/** A look-up by an unknown key gives any value of a table this small. */
const SMALL_TABLE = 32;
const CARRIES_NO_DATA = /^(length|size|byteLength|status|statusCode|ok)$/;

/** `owner[key]`. */
export function memberAt(machine: Machine, owner: Value, key: Value, site: Site): Value {
  const names = wholeTexts(key);
  if (names.length > 0) {
    const found = names.map((name) => member(machine, owner, name, site)).reduce(join);
    if (key.marks.some(({ kind }) => kind === 'hidden')) reportDisguise(machine, found, site);
    return found;
  }
  let found = make({ marks: owner.marks, embedded: owner.embedded });
  // A key that came from the environment's own list reads all of it.
  if (owner.refs.includes('process.env')) found = join(found, derived(key));
  for (const thing of thingsOf(owner)) found = join(found, anyValueOf(thing));
  return found;
}

export function anyValueOf({ props, items }: Thing): Value {
  return props && props.size <= SMALL_TABLE ? [...props.values()].reduce(join, items) : items;
}

const POWERFUL = /^(eval|Function|require|fetch|process\.env|(child_process|vm|https?|net|dns)(\.\w+)?)$/;

export function reportDisguise(machine: Machine, { refs }: Value, site: Site): void {
  for (const name of refs)
    if (typeof name === 'string' && POWERFUL.test(name)) machine.emit(site, { kind: 'disguise', name });
}

/** `owner.name`. */
export function member(machine: Machine, owner: Value, name: string, site: Site, depth = 0): Value {
  if (owner === UNKNOWN || CARRIES_NO_DATA.test(name)) return UNKNOWN;
  const isPlain = owner.marks.length === 0 && !owner.embedded;
  let found = isPlain ? undefined : make({ marks: owner.marks, embedded: owner.embedded });
  for (const ref of owner.refs) {
    const value =
      typeof ref === 'string'
        ? memberOfName(machine, ref, name)
        : ref instanceof Thing
          ? memberOfThing(machine, ref, name, site, depth)
          : ref.kind === 'native'
            ? UNKNOWN
            : refTo(ref);
    found = found ? join(found, value) : value;
  }
  return found ?? UNKNOWN;
}

function memberOfThing(machine: Machine, thing: Thing, name: string, site: Site, depth: number): Value {
  const own = thing.props?.get(name);
  const getter = thing.getters?.get(name);
  if (getter) return machine.callValue(getter, { args: [], self: refTo(thing), site });
  if (own) return own;
  if (thing instanceof Closure && name === 'prototype') return prototypeOf(thing);
  if (thing instanceof Closure && name === 'constructor') return refTo('Function');
  if (/^\d+$/.test(name)) return thing.list?.[Number(name)] ?? thing.items;
  const inherited = depth < MAX_INHERITANCE ? member(machine, thing.rest, name, site, depth + 1) : UNKNOWN;
  if (inherited !== UNKNOWN) return inherited;
  // To an importer, a CommonJS module is its own default export.
  return name === 'default' ? refTo(thing) : UNKNOWN;
}

/** One object stands for a class's prototype and for all its instances. */
export function prototypeOf(owner: Thing): Value {
  owner.props ??= new Map();
  if (!owner.props.has('prototype')) owner.props.set('prototype', refTo(new Thing()));
  return owner.props.get('prototype') ?? UNKNOWN;
}

export function store(thing: Thing, name: string | undefined, value: Value): void {
  thing.hold(value);
  for (const ref of value.refs) if (ref instanceof Closure) ref.home ??= refTo(thing);
  if (name === undefined || (thing.list && /^\d+$/.test(name))) {
    thing.items = join(value, thing.items);
    thing.list = undefined;
    return;
  }
  const old = (thing.props ??= new Map<string, Value>()).get(name);
  thing.props.set(name, old ? join(value, old) : value);
}

export function inherit(thing: Thing, from: Value): void {
  thing.rest = join(thing.rest, from);
  thing.hold(from);
}

/** `owner[key] = value`. */
export function setMember(machine: Machine, owner: Value, key: Value, value: Value, site: Site): void {
  const names = wholeTexts(key);
  const name = names.length === 1 ? names[0] : undefined;
  for (const ref of owner.refs) {
    if (ref instanceof Thing) store(ref, name, value);
    else if (typeof ref === 'string' && name) writeToName(machine, ref, name, value, site);
  }
  if (name?.startsWith('on') && channelsOf(owner).length > 0 && isCallable(value))
    machine.callValue(value, { args: [owner], self: owner, site });
}
