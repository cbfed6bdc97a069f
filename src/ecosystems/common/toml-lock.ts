import { parse, TomlError } from 'smol-toml';
import { once } from '../../core/collections.js';
import { type KeyPath, locator, ParseError } from '../../syntax/positions.js';
import { readToml } from '../../syntax/toml.js';
import type { LineNote } from './manifest.js';
import { type Fields, fieldsOf, refuseConflictMarkers, textOf, unreadEntry } from './fields.js';
import type { Entry } from './graph.js';

export interface TomlLock {
  fields: Fields;
  tables: { line: number; fields: Fields }[];
  /** The line of the first `key =`. */
  lineOf(key: string): number;
}

/**
 * A lock file that lists its packages as `[[<listKey>]]`. `readToml` keeps a position for every token, which
 * takes gigabytes on a large lock file, so values come from a plain parser and lines from the headers.
 */
export function readTomlLock(text: string, listKey: string): TomlLock {
  refuseConflictMarkers(text);
  const position = locator(text);
  const fields = parseValues(text);
  const linesOf = (pattern: string): number[] =>
    Array.from(text.matchAll(new RegExp(`^[ \\t]*${pattern}`, 'gm')), (match) => position(match.index).line);
  const located = once(() => readToml(text));
  const exactLine = (path: KeyPath): number => located().locate(path).line;
  const list = fields[listKey] ?? [];
  if (!Array.isArray(list))
    throw new ParseError(`\`${listKey}\` is not a list of packages`, {
      line: exactLine([listKey]),
      column: 1,
    });
  const headers = linesOf(`\\[\\[[ \\t]*${listKey}[ \\t]*\\]\\]`);
  const lines = headers.length === list.length ? headers : [];
  return {
    fields,
    tables: list.map((item, index) => ({
      fields: fieldsOf(item),
      line: lines[index] ?? exactLine([listKey, index]),
    })),
    lineOf: (key) => linesOf(`${key}[ \\t]*=`)[0] ?? 1,
  };
}

function parseValues(text: string): Fields {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [summary = ''] = error.message.replace('Invalid TOML document: ', '').split('\n');
    throw new ParseError(summary, { line: error.line, column: error.column });
  }
}

/** The entry of each table. One without a name, or from an index without a version, is noted as unread. */
export function readEntries(
  lock: TomlLock,
  describe: (fields: Fields, name: string) => Omit<Entry, 'name' | 'line' | 'needs'>,
): { entries: Map<Entry, Fields>; unparsed: LineNote[] } {
  const entries = new Map<Entry, Fields>();
  const unparsed: LineNote[] = [];
  for (const { fields, line } of lock.tables) {
    const name = textOf(fields.name) ?? '';
    const entry: Entry = { name, line, needs: [], ...describe(fields, name) };
    if (!name) unparsed.push(unreadEntry(line, `version = "${textOf(fields.version) ?? ''}"`, 'has no name'));
    else if (entry.spec?.kind === 'pin' && !entry.spec.version)
      unparsed.push(unreadEntry(line, name, 'has no version'));
    else entries.set(entry, fields);
  }
  return { entries, unparsed };
}

/** Finds what a dependency means: by name, and by version where one name is locked at several. */
export function entryFinder(
  entries: Map<Entry, Fields>,
): (name: unknown, version?: unknown) => Entry | undefined {
  const keyOf = (name: unknown, version: unknown): string =>
    `${textOf(name)
      ?.toLowerCase()
      .replace(/[-_.]+/g, '-')} ${textOf(version)}`;
  const index = new Map<string, Entry>();
  for (const [entry, { version }] of entries)
    index.set(keyOf(entry.name, version), entry).set(keyOf(entry.name, undefined), entry);
  return (name, version) => index.get(keyOf(name, version));
}
