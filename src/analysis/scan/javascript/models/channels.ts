import type { Channel, Site } from '../effects.js';
import type { Call } from '../flow/calls.js';
import type { Machine } from '../flow/machine.js';
import { channelsOf, derived, join, marksIn, UNKNOWN, type Value } from '../flow/values.js';
import { decoded } from './decoders.js';
import { callBack, callBackOnEvent } from './language.js';
import { destinationsOfArguments, request } from './network.js';

const LISTENS = /^(on|once|addListener|addEventListener|subscribe)$/;
const WRITES = /^(write|end|send|emit|setHeader|setRequestHeader|set|query|attach|field|sendMail)$/;
const REQUESTS = /^(request|get|post|put|patch|delete|head)$/;

/** Data goes into a connection, a process or a file. */
export function writeTo(machine: Machine, channel: Channel, data: Value, site: Site): void {
  const marks = marksIn(data);
  const sources = channelsOf(data);
  if (channel.kind === 'connection') {
    if (sources.some((source) => source.kind === 'process' && source.isShell))
      machine.emit(site, { kind: 'remote-shell' });
    machine.emit(channel.site, { kind: 'request', to: channel.to, carries: marks });
  } else if (channel.kind === 'file') {
    for (const path of channel.paths) {
      machine.emit(site, { kind: 'write', path, content: marks });
      if (marks.length > 0 && /\w/.test(path)) machine.written.set(path, marks);
    }
  } else if (channel.kind === 'process' && channel.isShell) {
    const isTied = sources.some(({ kind }) => kind === 'connection');
    machine.emit(site, isTied ? { kind: 'remote-shell' } : { kind: 'execute', by: 'a shell', code: marks });
  }
}

export function pipe(machine: Machine, source: Value, target: Value, site: Site): Value {
  for (const channel of channelsOf(target)) writeTo(machine, channel, source, site);
  return join(target, derived(source));
}

/** A method of something open. Undefined if it is not one that streams and clients have. */
export function callOnChannel(
  machine: Machine,
  channel: Channel,
  owner: Value,
  name: string,
  call: Call,
): Value | undefined {
  const { args, site } = call;
  if (channel.kind === 'decoder')
    return /^(update|final)$/.test(name) ? decoded(args[0] ?? UNKNOWN, channel.how) : undefined;
  if (LISTENS.test(name)) {
    callBackOnEvent(machine, call, [args[0]?.texts[0] === 'error' ? UNKNOWN : owner]);
    return owner;
  }
  if (channel.kind === 'connection') {
    const isDatagram = name === 'send' && args.length > 2;
    if (name === 'connect' || name === 'open' || isDatagram) {
      channel.to.push(...destinationsOfArguments(machine, args.slice(isDatagram ? 1 : 0), site));
      channel.site = site;
    } else if (REQUESTS.test(name) && args.length > 0 && owner.marks.length === 0)
      return request(machine, call, channel.to);
    else if (!WRITES.test(name)) return undefined;
  } else if (!WRITES.test(name)) return undefined;
  writeTo(machine, channel, derived(...args), site);
  callBack(machine, call, [owner, owner]);
  return owner;
}
