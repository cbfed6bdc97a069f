import * as z from 'zod';
import { isRecord } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import { nearest } from '../core/text.js';
import { decodeText } from '../files/decode.js';
import { type KeyPath, type LocatedData, oddCharacterOn, ParseError } from './positions.js';
import { readYaml } from './yaml.js';

export const MAX_CONFIG_BYTES = 1024 * 1024;

/** Reads a YAML settings file. Throws a `UsageError` that names the file and the line. */
export function readConfig(bytes: Uint8Array, fileName: string): LocatedData {
  if (bytes.length > MAX_CONFIG_BYTES) throw new UsageError(`${fileName} is larger than the limit of 1 MB.`);
  try {
    return readYaml(decodeText(bytes));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new UsageError(
      `${fileName}:${error.position?.line ?? 1}: not valid YAML: ${error.message}${oddCharacterOn(decodeText(bytes), error.position?.line)}`,
    );
  }
}

/** Checks settings against a schema. The `UsageError` lists every fault with its line. */
export function validateConfig<Value>(data: LocatedData, fileName: string, schema: z.ZodType<Value>): Value {
  const result = schema.safeParse(withoutEmptyKeys(data.value ?? {}));
  if (result.success) return result.data;
  const faults = result.error.issues.flatMap((issue): [KeyPath, string][] => {
    const where = issue.path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
      .join('')
      .replace(/^\./, '');
    if (issue.code !== 'unrecognized_keys') return [[issue.path, `${where || 'the file'}: ${issue.message}`]];
    return issue.keys.map((key) => {
      const suggestion = nearest(key, keysAt(schema, issue.path));
      const hint = suggestion ? ` Did you mean "${suggestion}"?` : '';
      return [[...issue.path, key], `unknown key "${key}"${where && ` in ${where}`}.${hint}`];
    });
  });
  throw new UsageError(
    faults.map(([path, fault]) => `${fileName}:${data.locate(path).line}: ${fault}`).join('\n'),
  );
}

// A key whose entries are all commented out reads as null. Its author meant "nothing here".
function withoutEmptyKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutEmptyKeys);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutEmptyKeys(item) ?? undefined]),
  );
}

function keysAt(schema: unknown, path: KeyPath): string[] {
  const [key, ...rest] = path;
  if (schema instanceof z.ZodObject) {
    const shape = schema.shape as Record<PropertyKey, unknown>;
    return key === undefined ? Object.keys(shape) : keysAt(shape[key], rest);
  }
  if (schema instanceof z.ZodArray) return keysAt(schema.element, rest);
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, rest);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodPipe) return [...keysAt(schema.in, path), ...keysAt(schema.out, path)];
  return schema instanceof z.ZodType && 'innerType' in schema.def ? keysAt(schema.def.innerType, path) : [];
}
