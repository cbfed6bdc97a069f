import { isRecord } from '../../core/collections.js';
import { locator, ParseError } from '../../syntax/positions.js';
import { type LineNote, type Spec, staysInRepository } from './manifest.js';

export type Fields = Record<string, unknown>;

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

export function valueAt(value: unknown, keys: readonly string[]): unknown {
  return keys.reduce<unknown>(
    (owner, key) => (Object.hasOwn(fieldsOf(owner), key) ? fieldsOf(owner)[key] : undefined),
    value,
  );
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** A section that may be absent. Anything else but a table would hide its packages, so it is refused. */
export function sectionOf(value: unknown, name: string, line: () => number): Fields {
  if (value === undefined || value === null || isRecord(value)) return fieldsOf(value);
  throw new ParseError(`\`${name}\` is not a table of packages`, { line: line(), column: 1 });
}

export function refuseConflictMarkers(text: string): void {
  const marker = /^(?:<{7}|={7}|>{7}|\|{7})(?= |$)/m.exec(text);
  if (marker) throw new ParseError('holds merge-conflict markers', locator(text)(marker.index));
}

/** Refuses a lock file unless the part of its `version` before any dot is one of `known`. */
export function requireLockVersion(
  key: string,
  version: unknown,
  known: readonly number[],
  line: () => number,
): number {
  const written = typeof version === 'number' ? String(version) : textOf(version);
  const major = Number(/^\d+(?=\.|$)/.exec(written ?? '')?.[0]);
  if (known.includes(major)) return major;
  const fault = written === undefined ? `has no \`${key}\`` : `has the unknown \`${key}\` ${written}`;
  throw new ParseError(`${fault}; prevet reads ${known.join(', ')}`, { line: line(), column: 1 });
}

export function unreadEntry(line: number, entry: string, fault: string): LineNote {
  return { line, text: entry, message: `The entry ${fault}.` };
}

/** Nothing for a path that stays in the repository, else a source. */
export function pathSpec(path: string, target: string, address = target): Spec | undefined {
  return staysInRepository(path, target) ? undefined : { kind: 'source', address };
}
