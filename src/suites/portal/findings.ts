import { isRecord } from '../../core/collections.js';
import type { Finding } from '../../core/model.js';
import { truncate } from '../../core/text.js';
import type { KeyPath, LocatedData } from '../../syntax/positions.js';

export type Place = Pick<Finding, 'path' | 'line' | 'column'>;

export function error(rule: string, place: Place, message: string, remedy?: string): Finding {
  return { rule, severity: 'error', message, ...place, ...(remedy && { remedy }) };
}

export function warning(rule: string, place: Place, message: string, remedy?: string): Finding {
  return { ...error(rule, place, message, remedy), severity: 'warning' };
}

/** A JSON or YAML file that was read. `path` is from the repository's root. */
export interface DataFile extends LocatedData {
  path: string;
  text: string;
}

export function at(file: DataFile, ...keys: KeyPath): Place {
  return { path: file.path, ...file.locate(keys) };
}

/** A value from a tenant's file, as a message shows it. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? 'a list' : 'an empty list';
  if (isRecord(value)) return 'a mapping';
  if (value === undefined) return 'missing';
  if (value === null || (typeof value === 'string' && value.trim() === '')) return 'empty';
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const code = `\`${truncate(text, 200).replaceAll('`', "'")}\``;
  return typeof value === 'string' ? code : `the ${typeof value} ${code}`;
}

export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null;
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function fieldsOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** Drops repeats, as from a file that several specs refer to. */
export function distinct(findings: Finding[]): Finding[] {
  const keyOf = ({ path, line, column, rule, message }: Finding): string =>
    JSON.stringify([path, line, column, rule, message]);
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}

export const SYNTAX_RULE = {
  syntax: 'A file cannot be read: it is not valid JSON or YAML, or it is past a limit of size or nesting.',
};
