import type { Site } from '../../python-flow/scopes.js';
import { HOLES, type Mark, type Value } from '../../python-flow/values.js';
import { type Destination, destinationOf } from '../destinations.js';
import type { Secret } from './tables/secrets.js';

interface Facts {
  /** It came from the network: from this place, where that is known. */
  download: { from?: Destination };
  /** It is a connection, or a prepared request. `isAccepted`: the other side made it. */
  peer: { to?: Destination; isAccepted?: boolean };
  secret: { secret: Secret };
  /** `isEmbedded`: what was decoded is written in the package. `place`: where other data was decoded. */
  decoded: { how: string; isEmbedded: boolean; place?: string };
  /** It is a running interpreter that takes its code from its input. */
  interpreter: { program: string };
  /** It was read from this path. */
  file: { path: string };
}

export type MarkOf<Kind extends keyof Facts> = Mark & Facts[Kind];

export function mark<Kind extends keyof Facts>(kind: Kind, facts: Facts[Kind]): MarkOf<Kind> {
  return { ...facts, key: `${kind} ${JSON.stringify(facts)}` };
}

export function marksOf<Kind extends keyof Facts>(kind: Kind, marks: readonly Mark[]): MarkOf<Kind>[] {
  return marks.filter((one): one is MarkOf<Kind> => one.key.startsWith(kind));
}

/** Names the function, or the top level of the file, that a site is in. */
export function placeOf({ scope }: Site): string {
  return `${scope.module.path} ${scope.runner.node?.start ?? ''}`;
}

/** Marks and traces alike. */
export function allMarks({ marks, traces }: Value): readonly Mark[] {
  return traces.length > 0 ? [...marks, ...traces] : marks;
}

/** A text as a message shows it. */
export function shown(text: string): string {
  return text.slice(0, 80).replace(HOLES, '…').replaceAll('`', "'");
}

/** Stands in a destination for what is not known. The patterns below spell it too. */
const UNKNOWN_PART = 'x0x';

/** A chat webhook whose token is not in the code is one that the user gives. */
export function isUsersWebhook({ path }: Destination): boolean {
  return /^\/(bot|api\/webhooks\/|services\/)(x0x|[{%<]|$)/.test(path);
}

/** The destination that a text names. An unknown part may stand anywhere but in the last two labels of the host. */
export function destinationIn(text: string): Destination | undefined {
  const filled = text
    .slice(0, 2000)
    .replace(HOLES, UNKNOWN_PART)
    .replace(/^x0x(?=:\/\/)/, 'https')
    .replace(/(?<!::[\da-f:]*):x0x/i, '')
    .replace(/\s.*/s, '');
  // What follows a whole host name is most likely a path.
  const destination = destinationOf(filled.replace(/^(\w+:\/\/[\w.-]+\.(?:[a-z]{2,}?|\d+))x0x/i, '$1/'));
  if (!destination || destination.host.split('.').slice(-2).join().includes(UNKNOWN_PART)) return undefined;
  return { ...destination, host: destination.host.replace(/^.*x0x[^.]*\./, '') };
}

/** Where an address, a `(host, port)` pair or a connection leads. */
export function destinationsOf(value: Value): Destination[] {
  const address = value.fields?.get('connect') ?? value;
  const [host = address, port] = address.items ?? [];
  const named = host.texts
    .flatMap((text) => destinationIn(text) ?? [])
    .map((one) => ({ ...one, port: one.port ?? port?.number }));
  return named.length > 0 ? named : marksOf('peer', allMarks(value)).flatMap(({ to }) => to ?? []);
}
