import { posix } from 'node:path';
import { isRecord } from '../../core/collections.js';
import { isText } from '../../core/text.js';
import { decode } from '../../files/decode.js';
import { readJson } from '../../syntax/json.js';
import { type LocatedData, ParseError } from '../../syntax/positions.js';
import { perIntegration } from './integration.js';
import type { Place } from './rules.js';

export const MAX_JSON_BYTES = 20 * 1024 * 1024;

/** A `config.json` that holds an object. Nothing in it has been validated. */
export interface Config {
  data: Record<string, unknown>;
  /** Where the key at this path is written, else its nearest ancestor. */
  at: (...keys: PropertyKey[]) => Place;
  /** How it is saved, if not as the plain UTF-8 that Python's `json` reads. */
  foreignEncoding?: string;
}

/** Why a file could not be read, worded to follow its name. */
export interface Fault extends Place {
  fault: string;
}

export function isFault<Value extends object>(value: Value | Fault | undefined): value is Fault {
  return value !== undefined && 'fault' in value;
}

export function describeFault({ path = '', fault }: Fault): string {
  return `\`${posix.basename(path)}\` ${fault.replace(/\.$/, '')}.`;
}

/** Undefined if there is no `config.json`. */
export const configOf = perIntegration(async (integration) =>
  integration.has('config.json')
    ? readConfig(await integration.read('config.json'), integration.pathOf('config.json'))
    : undefined,
);

export function readConfig(bytes: Uint8Array | null, path: string): Config | Fault {
  const json = readJsonFile(bytes, path);
  if (isFault(json)) return json;
  if (!isRecord(json.value))
    return { path, line: 1, fault: `must hold an object, not ${typeName(json.value)}` };
  return {
    data: json.value,
    foreignEncoding: json.foreignEncoding,
    at(...keys) {
      try {
        return { path, ...json.locate(keys) };
      } catch {
        // Valid JSON can still be nested too deeply to be located.
        return { path, line: 1 };
      }
    },
  };
}

export const UNREADABLE = 'cannot be read: it is a link that leads nowhere, or out of the repository';

export function readJsonFile(
  bytes: Uint8Array | null,
  path: string,
): (LocatedData & Pick<Config, 'foreignEncoding'>) | Fault {
  if (!bytes) return { path, fault: UNREADABLE };
  if (bytes.length > MAX_JSON_BYTES) return { path, fault: 'is larger than the limit of 20 MB' };
  const { text, encoding, bom } = decode(bytes);
  const foreignEncoding =
    encoding !== 'utf-8' ? encoding.toUpperCase() : bom ? 'UTF-8 with a byte-order mark' : undefined;
  try {
    return { ...readJson(text), foreignEncoding };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { path, ...error.position, fault: `is not valid JSON: ${error.message}` };
  }
}

/** The entry point's path from the folder, if the config names one. */
export function entryPointOf({ data }: Config): string | undefined {
  return isText(data.entry_point) ? posix.normalize(data.entry_point) : undefined;
}

export function actionsOf({ data }: Config): Map<string, unknown> {
  return new Map(isRecord(data.actions) ? Object.entries(data.actions) : []);
}

/** A JSON value's type, with its article. */
export function typeName(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'an array' : isRecord(value) ? 'an object' : `a ${typeof value}`;
}
