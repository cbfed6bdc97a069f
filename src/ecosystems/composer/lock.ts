import { readJson } from '../../syntax/json.js';
import { ParseError } from '../../syntax/positions.js';
import {
  type Fields,
  fieldsOf,
  itemsOf,
  pathSpec,
  refuseConflictMarkers,
  textOf,
  unreadEntry,
} from '../common/fields.js';
import { type Entry, manifestOf } from '../common/graph.js';
import {
  type LineNote,
  type Manifest,
  type Reader,
  type Spec,
  withOwnRegistries,
} from '../common/manifest.js';
import { downloadsOf } from './downloads.js';
import { PACKAGIST } from './manifest.js';
import { isBranch } from './order.js';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  const lock = fieldsOf(data.value);
  if (!Array.isArray(lock.packages))
    throw new ParseError('it has no list of `packages`', data.locate(['packages']));
  const entries = new Map<string, [Entry, Fields]>();
  const unparsed: LineNote[] = [];
  for (const [list, role] of [
    ['packages', 'production'],
    ['packages-dev', 'development'],
  ] as const) {
    for (const [index, fields] of itemsOf(lock[list]).map(fieldsOf).entries()) {
      const [name, version, { line }] = [
        textOf(fields.name),
        textOf(fields.version),
        data.locate([list, index, 'version']),
      ];
      const notified = textOf(fields['notification-url']);
      const registry = notified && !PACKAGIST.test(notified) ? notified : undefined;
      if (!name || !version)
        unparsed.push(unreadEntry(line, name ?? version ?? list, 'has no name or no version'));
      else
        entries.set(name.toLowerCase(), [
          {
            name,
            line,
            role,
            registry,
            spec: specOf(fields, version, path),
            files: downloadsOf(fields),
            needs: [],
          },
          fields,
        ]);
    }
  }
  for (const [entry, { require }] of entries.values())
    entry.needs = Object.keys(fieldsOf(require)).flatMap(
      (name) => entries.get(name.toLowerCase())?.[0] ?? [],
    );
  return withOwnRegistries(
    manifestOf(
      [...entries.values()].map(([entry]) => entry),
      unparsed,
    ),
  );
}

function specOf({ source, dist }: Fields, version: string, path: string): Spec | undefined {
  const [archive, repository] = [fieldsOf(dist), fieldsOf(source)];
  if (archive.type === 'path') return pathSpec(path, textOf(archive.url) ?? '');
  // Only the commit of a branch moves.
  const commit = textOf(repository.reference ?? archive.reference)?.slice(0, 12);
  return isBranch(version) ? { kind: 'source', address: `${version}#${commit}` } : { kind: 'pin', version };
}
