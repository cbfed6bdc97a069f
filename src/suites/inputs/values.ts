import { isRecord } from '../../core/collections.js';
import { UsageError } from '../../core/errors.js';
import { type InputSpec, MAX_INPUTS } from '../../analysis/input-rules/model.js';
import { normalizeName } from '../../analysis/input-rules/names.js';
import { readJson } from '../../syntax/json.js';
import { ParseError } from '../../syntax/positions.js';

export const MAX_VALUES_BYTES = 16 * 1024 * 1024;

/** What `toJSON(inputs)` holds. A workflow's typed inputs arrive as booleans and numbers. */
export type InputValues = Readonly<Record<string, unknown>>;

export interface Value {
  name: string;
  text: string;
  /** The caller passed nothing, so this is the action's own default. */
  isDefault?: boolean;
}

/** Parses JSON that may hold secrets: an error gives a position, and quotes nothing. */
export function parseSecretJson(text: string, source: string): unknown {
  try {
    return readJson(text).value;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line = 1, column = 1 } = error.position ?? {};
    throw new UsageError(
      `${source} is not valid JSON (line ${line}, column ${column}). Pass what \${{ toJSON(inputs) }} gives.`,
    );
  }
}

/** `toJSON(inputs)` is null where there are no inputs. */
export function asInputValues(data: unknown, source: string): InputValues {
  if (data === null) return {};
  if (isRecord(data)) return data;
  throw new UsageError(`${source} must be a JSON object of names and values.`);
}

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** The values as the action would see them. Two spellings of a name with one value count once. */
export function effectiveValues(given: InputValues, { action }: InputSpec): Value[] {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  if (entries.length > MAX_INPUTS) {
    throw new UsageError(`There are ${entries.length} inputs, more than the limit of ${MAX_INPUTS}.`);
  }
  const values: Value[] = [];
  const seen = new Map<string, Set<string>>();
  for (const [name, value] of entries) {
    const text = textOf(value);
    const texts = seen.get(normalizeName(name)) ?? new Set();
    if (!texts.has(text)) values.push({ name, text });
    seen.set(normalizeName(name), texts.add(text));
  }
  for (const [key, { name, default: text }] of action?.inputs ?? []) {
    if (!seen.has(key) && text !== undefined) values.push({ name, text, isDefault: true });
  }
  return values;
}
