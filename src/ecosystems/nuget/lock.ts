import { getOrCreate } from '../../core/collections.js';
import { readJson } from '../../syntax/json.js';
import {
  fieldsOf,
  refuseConflictMarkers,
  requireLockVersion,
  sectionOf,
  textOf,
  unreadEntry,
} from '../common/fields.js';
import { type Entry, manifestOf } from '../common/graph.js';
import type { LineNote, Manifest, Reader } from '../common/manifest.js';

/** packages.lock.json, which lists every package again for each framework. */
export const reader: Reader = { isLock: true, read };

function read(text: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  const lock = fieldsOf(data.value);
  requireLockVersion('version', lock.version, [1, 2, 3], () => data.locate(['version']).line);
  const entries = new Map<string, Entry>();
  const unparsed: LineNote[] = [];
  for (const [framework, table] of Object.entries(
    sectionOf(lock.dependencies, 'dependencies', () => data.locate(['dependencies']).line),
  )) {
    const here = new Map<string, [Entry, unknown]>();
    for (const [name, value] of Object.entries(fieldsOf(table))) {
      const { type, resolved, contentHash, dependencies } = fieldsOf(value);
      const [version, { line }] = [
        textOf(resolved),
        data.locate(['dependencies', framework, name, 'resolved']),
      ];
      if (type === 'Project') continue;
      if (!version) {
        unparsed.push(unreadEntry(line, name, 'has no version'));
        continue;
      }
      const checksum = textOf(contentHash) && `sha512/${textOf(contentHash)}`;
      const entry = getOrCreate(entries, `${name.toLowerCase()} ${version} ${checksum}`, (): Entry => ({
        name,
        line,
        spec: { kind: 'pin', version },
        checksum,
        needs: [],
      }));
      entry.direct = entry.direct === true || type === 'Direct';
      here.set(name.toLowerCase(), [entry, dependencies]);
    }
    for (const [entry, needed] of here.values())
      entry.needs.push(
        ...Object.keys(fieldsOf(needed)).flatMap((name) => here.get(name.toLowerCase())?.[0] ?? []),
      );
  }
  return manifestOf([...entries.values()], unparsed);
}
