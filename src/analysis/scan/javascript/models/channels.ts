import type { Channel } from '../effects.js';
import type { Call, Machine } from '../flow/machine.js';
import { derived, UNKNOWN, type Value } from '../flow/values.js';
import { decoded } from './decoders.js';
import { callBack, callBackOnEvent } from './model.js';
import { destinationsOfArguments, request } from './network.js';
import { writeTo } from './pipes.js';

const LISTENS = /^(on|once|addListener|addEventListener|subscribe)$/;
const WRITES = /^(write|end|send|emit|setHeader|setRequestHeader|set|query|attach|field|sendMail)$/;
const REQUESTS = /^(request|get|post|put|patch|delete|head)$/;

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
