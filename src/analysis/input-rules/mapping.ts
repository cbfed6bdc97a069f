import { isRecord } from '../../core/collections.js';
import { decodeText } from '../../files/decode.js';
import { type KeyPath, type LocatedData, ParseError } from '../../syntax/positions.js';
import { readYaml } from '../../syntax/yaml.js';
import { BrokenFile, type Fault, MAX_INPUTS } from './model.js';

export const MAX_MAPPING_BYTES = 1024 * 1024;

/** A YAML file that is being read. */
export interface Mapping {
  root: Record<string, unknown>;
  lineOf(at: KeyPath): number;
  fault(at: KeyPath, message: string): void;
  /** The entries under a key that maps input names to something. An empty key has none. */
  entries(key: string): [name: string, value: unknown][];
}

/** Runs `read` over a YAML mapping, then throws a `BrokenFile` with every fault that was found. */
export function readMapping<Result>(
  bytes: Uint8Array,
  path: string,
  read: (file: Mapping) => Result,
): Result {
  const data = parse(bytes, path);
  const root = data.value ?? {};
  if (!isRecord(root)) {
    throw new BrokenFile(path, [{ line: data.locate([]).line, message: 'expected `key: value` lines.' }]);
  }
  const faults: Fault[] = [];
  const file: Mapping = {
    root,
    lineOf: (at) => data.locate(at).line,
    fault: (at, message) => void faults.push({ line: file.lineOf(at), message }),
    entries(key) {
      const section = root[key] ?? {};
      if (isRecord(section) && Object.keys(section).length <= MAX_INPUTS) return Object.entries(section);
      if (isRecord(section)) file.fault([key], `"${key}" has more than the limit of ${MAX_INPUTS} inputs.`);
      else if (!Array.isArray(section) || section.length > 0) {
        file.fault([key], `"${key}" must be a mapping with one key for each input.`);
      }
      return [];
    },
  };
  const result = read(file);
  if (faults.length === 0) return result;
  throw new BrokenFile(
    path,
    faults.sort((a, b) => a.line - b.line),
  );
}

function parse(bytes: Uint8Array, path: string): LocatedData {
  if (bytes.length > MAX_MAPPING_BYTES) {
    throw new BrokenFile(path, [{ line: 1, message: 'larger than the limit of 1 MB.' }]);
  }
  try {
    return readYaml(decodeText(bytes), { looseIndent: true });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new BrokenFile(path, [
      { line: error.position?.line ?? 1, message: `not valid YAML: ${error.message}` },
    ]);
  }
}

/** A scalar as the text that a runner makes of it. */
export function scalarText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}
