import { type Destination, destinationOf } from '../../destinations.js';
import type { Site } from '../effects.js';
import type { Call, Machine } from '../flow/machine.js';
import { member } from '../flow/members.js';
import {
  concat,
  derived,
  HOLE,
  isCallable,
  make,
  marksIn,
  refTo,
  text,
  thingsOf,
  UNKNOWN,
  type Value,
} from '../flow/values.js';
import { callBack, callBackOnEvent, type Model, type Models } from './model.js';
import { CLIENTS, SOCKETS } from './network-modules.js';
import { pipe } from './pipes.js';

const ADDRESS_KEYS = ['url', 'uri', 'baseURL', 'prefixUrl', 'hostname', 'host'];
const NOT_SENT = /^((https?)?agent|dispatcher|proxy|signal|ca|cert|key|passphrase)$/i;
const MAX_DESTINATIONS = 16;

/** Where an address leads, if its host is known. An unknown start, as in `${id}.example.com`, is left off. */
export function destinationOfText(address: string): Destination | undefined {
  const [, scheme = '', authority = '', path = ''] =
    /^([a-z][a-z\d+.-]{0,20}:\/\/)?([^/?#]*)(.*)$/is.exec(address.trim()) ?? [];
  const host = authority
    .slice(authority.lastIndexOf('@') + 1)
    .replace(new RegExp(`(:\\d*)?${HOLE}+$`), '')
    .replace(new RegExp(`^.*${HOLE}[^.]*\\.(?=[^.]+\\.)`), '');
  // Without a scheme, `data.json` is a file and not a host.
  if (!scheme && /\.(js|json|wasm|html?|txt|map|css|xml|php|sock)$/.test(host)) return undefined;
  return destinationOf(`${scheme}${host}${path.split(/\s/)[0]?.replaceAll(HOLE, '_')}`);
}

export function destinationsOfArguments(machine: Machine, args: Value[], site: Site): Destination[] {
  const addresses = args.flatMap((arg) =>
    thingsOf(arg).length === 0
      ? [arg]
      : [arg, ...ADDRESS_KEYS.map((key) => addressAt(machine, arg, key, site))],
  );
  return addresses
    .flatMap(({ texts }) => texts.flatMap((address) => destinationOfText(address) ?? []))
    .slice(0, MAX_DESTINATIONS);
}

function addressAt(machine: Machine, options: Value, key: string, site: Site): Value {
  const address = member(machine, options, key, site);
  if (!key.startsWith('host') || address.texts.length === 0) return address;
  const path = member(machine, options, 'path', site);
  return path.texts.some((start) => start.startsWith('/')) ? concat(address, path) : address;
}

function connection(to: Destination[], site: Site): Value {
  return make({ refs: [{ kind: 'connection', to, site }], marks: [{ kind: 'remote', from: to }] });
}

function sentParts(arg: Value): Value[] {
  const [options, other] = thingsOf(arg);
  if (!options?.props || other) return [arg];
  const sent = [...options.props].filter(([key]) => !NOT_SENT.test(key)).map(([, value]) => value);
  return [make({ marks: arg.marks }), options.rest, options.items, ...sent];
}

/** `client.post('https://…')` is a request, whichever library the client is from. */
export function requestByShape(machine: Machine, name: string, call: Call): Value | undefined {
  const isRequest =
    /^(get|post|put|patch|request|fetch)$/.test(name) &&
    call.args[0]?.texts.some((start) => /^https?:\/\/\w/.test(start));
  if (!isRequest) return undefined;
  // A table may have addresses for keys, which is no reason to say that importing uses the network.
  return machine.during(name === 'get' && machine.phase === 'import' ? 'later' : machine.phase, () =>
    request(machine, call),
  );
}

/** A request is sent. Its result stands for the request, the reply and the reply's body alike. */
export function request(machine: Machine, call: Call, base: Destination[] = [], addressArguments = 1): Value {
  const { args, site } = call;
  const named = destinationsOfArguments(machine, args.slice(0, addressArguments), site);
  const options = args.slice(addressArguments, 2).filter((arg) => thingsOf(arg).length > 0);
  const to =
    [named, base, destinationsOfArguments(machine, options, site)].find((found) => found.length > 0) ?? [];
  machine.emit(site, { kind: 'request', to, carries: marksIn(derived(...args.flatMap(sentParts))) });
  const reply = (machine.lastReply = connection(to, site));
  callBackOnEvent(machine, call, [reply, reply, reply]);
  return reply;
}

/** An image or a script of a page is given an address. */
const setSource: Model = (machine, call) => {
  if (call.args[0]?.texts.some((start) => /^https?:/.test(start)))
    machine.during('later', () => request(machine, call));
  return UNKNOWN;
};

const send: Model = (machine, call) => request(machine, call);
const sendToSecond: Model = (machine, call) => request(machine, call, [], 2);
/** Given one string, a socket connects to that path on this machine. */
const connect: Model = (machine, call, name) => {
  const [first = UNKNOWN, ...rest] = call.args;
  const isPath = first.texts.length > 0 && thingsOf(first).length === 0 && rest.every(isCallable);
  return isPath
    ? request(machine, call, [{ host: 'localhost', path: '' }], 0)
    : sendToSecond(machine, call, name);
};
const anyOf = (names: string[]): string => `(${names.join('|').replaceAll('.', '\\.')})`;

export const NETWORK: Models = [
  [/^(fetch|https?\.(get|request)|http2\.connect|WebSocket|EventSource|navigator\.sendBeacon)$/, send],
  [/^dns\.(lookup|resolve\w*)$/, send],
  [/^(net|tls)\.(connect|createConnection)$/, connect],
  [/^(needle|sync-request)$/, sendToSecond],
  [
    new RegExp(
      `^${anyOf(CLIENTS)}(\\.(fetch|request|get|post|put|patch|delete|head|stream|concat|ofetch))?$`,
    ),
    send,
  ],
  [new RegExp(`^${anyOf(SOCKETS)}(\\.(io|connect|WebSocket))?$`), send],
  [
    new RegExp(`^${anyOf(CLIENTS)}\\.(create|extend|defaults)$|^nodemailer\\.createTransport$`),
    (machine, { args, site }) =>
      refTo({ kind: 'connection', to: destinationsOfArguments(machine, args, site), site }),
  ],
  [/^(XMLHttpRequest|net\.Socket|dgram\.createSocket)$/, (_, { site }) => connection([], site)],
  [/^dns\.Resolver$/, () => refTo('dns')],
  [
    /^(net|tls)\.createServer$/,
    (machine, call) => {
      machine.during('later', () =>
        callBack(machine, call, [refTo({ kind: 'connection', to: [], site: call.site })]),
      );
      return UNKNOWN;
    },
  ],
  [/^(Image|document\.createElement)$/, () => refTo('element')],
  [/^element\.src=$/, setSource],
  [
    /^(URL|Request)$/,
    (_, { args: [address = UNKNOWN, second = UNKNOWN] }, name) => {
      const isRelative =
        name === 'URL' && second.texts.length > 0 && !address.texts.some((start) => start.includes('://'));
      const folder = make({ texts: second.texts.map((base) => base.replace(/(?<![:/])\/[^/]*$/, '')) });
      const full = isRelative ? concat(concat(folder, text('/')), address) : address;
      return make({ texts: full.texts, marks: marksIn(derived(address, second)) });
    },
  ],
  [
    /^stream\.pipeline$/,
    (machine, call) => {
      const [source = UNKNOWN, ...targets] = call.args;
      targets.reduce((from, target) => pipe(machine, from, target, call.site), source);
      return callBack(machine, call, []);
    },
  ],
];
