import type { Channel, Site } from '../effects.js';
import type { Machine } from '../flow/machine.js';
import { channelsOf, derived, join, marksIn, type Value } from '../flow/values.js';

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
