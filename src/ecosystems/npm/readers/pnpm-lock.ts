import { posix } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import { readLargeYaml } from '../../../syntax/large-yaml.js';
import { type LocatedData, ParseError } from '../../../syntax/positions.js';
import { integrityDigests, tarballFiles } from '../../common/digests.js';
import {
  type Fields,
  fieldsOf,
  refuseConflictMarkers,
  requireLockVersion,
  sectionOf,
  textOf,
  unreadEntry,
} from '../../common/fields.js';
import { type Entry, manifestOf, type Root } from '../../common/graph.js';
import {
  DEPENDENCY_FIELDS,
  EXACT_VERSION,
  lockedSpec,
  pairsIn,
  parseRequest,
  splitDescriptor,
} from '../request.js';
import type { LineNote, Manifest, Reader } from '../../common/manifest.js';

/** How one lock version spells the key of a package. */
interface Dialect {
  keyOf(name: string, reference: string): string;
  split(key: string): [name: string, version: string];
}

const withoutPeers = (key: string): string => key.replace(/\(.*/s, '');
// Before version 9, a key starts with a slash, or with the host of another registry.
const withoutHost = (key: string): string => key.slice(key.indexOf('/') + 1);

const VERSION_9: Dialect = {
  keyOf: (name, reference) => `${name}@${reference}`,
  split: (key) => splitDescriptor(withoutPeers(key)),
};
const DIALECTS: Record<number, Dialect> = {
  5: {
    keyOf: (name, reference) => `/${name}/${reference}`,
    split: (key) => [posix.dirname(withoutHost(key)), posix.basename(key).replace(/_.*/s, '')],
  },
  6: {
    keyOf: (name, reference) => `/${name}@${reference}`,
    split: (key) => splitDescriptor(withoutPeers(withoutHost(key))),
  },
  9: VERSION_9,
};

/** The first of two documents locks pnpm itself and its plugins under these. */
const TOOL_FIELDS = ['configDependencies', 'packageManagerDependencies'];

interface Graph {
  entries: Entry[];
  roots: Root[];
  unparsed: LineNote[];
}

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  if (text.trim() === '') throw new ParseError('it is empty');
  const graph: Graph = { entries: [], roots: [], unparsed: [] };
  for (const document of readLargeYaml(text)) if (document.value) addDocument(graph, document, path);
  return manifestOf(graph.entries, graph.unparsed, graph.roots);
}

function addDocument(graph: Graph, document: LocatedData, path: string): void {
  const lock = fieldsOf(document.value);
  const lineOf = (...keys: string[]): number => document.locate(keys).line;
  const section = (name: string): Fields => sectionOf(lock[name] || undefined, name, () => lineOf(name));
  const known = Object.keys(DIALECTS).map(Number);
  const version = requireLockVersion('lockfileVersion', lock.lockfileVersion, known, () =>
    lineOf('lockfileVersion'),
  );
  const dialect = DIALECTS[version] ?? VERSION_9;

  const byKey = new Map<string, Entry>();
  for (const [key, value] of Object.entries(section('packages'))) {
    const entry = entryOf(key, fieldsOf(value), dialect, path, lineOf('packages', key));
    if (entry) graph.entries.push(entry);
    if (entry) byKey.set(key, entry);
    else graph.unparsed.push(unreadEntry(lineOf('packages', key), key, 'does not say what it resolves to'));
  }
  const find = (key: string): Entry | undefined => byKey.get(key) ?? byKey.get(withoutPeers(key));
  const follow = (name: string, reference: string): Entry | undefined =>
    find(dialect.keyOf(name, reference)) ?? find(reference);

  const edges = dialect === VERSION_9 ? 'snapshots' : 'packages';
  for (const [key, value] of Object.entries(section(edges))) {
    const entry = find(key);
    if (!entry && edges === 'snapshots')
      graph.unparsed.push(unreadEntry(lineOf(edges, key), key, 'is missing from `packages`'));
    for (const [name, reference] of pairsIn(fieldsOf(value), DEPENDENCY_FIELDS)) {
      const needed = follow(name, textOf(reference) ?? '');
      if (needed) entry?.needs.push(needed);
    }
  }

  const importers = lock.importers ? section('importers') : { '.': lock };
  for (const [folder, value] of Object.entries(importers)) {
    const importer = fieldsOf(value);
    const manifestPath = posix.join(posix.dirname(path), folder, 'package.json');
    for (const [name, wanted, table] of pairsIn(importer, [...DEPENDENCY_FIELDS, ...TOOL_FIELDS])) {
      const { specifier, version } = isRecord(wanted)
        ? wanted
        : { specifier: fieldsOf(importer.specifiers)[name], version: wanted };
      const reference = textOf(version) ?? '';
      let entry = follow(name, reference);
      if (!entry && reference.startsWith('link:')) {
        const line = lock.importers ? lineOf('importers', folder) : lineOf(table, name);
        graph.entries.push((entry = { ...parseRequest(name, reference, manifestPath), line, needs: [] }));
      }
      const { range } = parseRequest(name, textOf(specifier) ?? '', manifestPath);
      const development = table === 'devDependencies' || TOOL_FIELDS.includes(table);
      if (entry) graph.roots.push({ entry, development, range });
    }
  }
}

function entryOf(
  key: string,
  fields: Fields,
  dialect: Dialect,
  path: string,
  line: number,
): Entry | undefined {
  if (!isRecord(fields.resolution)) return undefined;
  const { tarball, integrity, repo, commit, directory, url } = fields.resolution;
  const [keyName, keyVersion] = dialect.split(key);
  const ownName = textOf(fields.name);
  // A key that is an address, such as `host/owner/repo/1.0.0`, comes with the real name beside it.
  const fromRegistry =
    EXACT_VERSION.test(keyVersion) && (key.startsWith('/') || dialect === VERSION_9 || ownName === keyName);
  const address =
    textOf(tarball) ??
    (textOf(repo) && `git+${String(repo).replace(/^git\+/, '')}#${textOf(commit) ?? ''}`) ??
    (textOf(directory) && `file:${String(directory)}`) ??
    textOf(url) ??
    (fromRegistry ? undefined : keyVersion || key);
  // Old versions write a registry's address relative to that registry.
  const isRelative = fromRegistry && address !== undefined && !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
  const version = fromRegistry ? keyVersion : undefined;
  return {
    name: fromRegistry ? keyName : (ownName ?? keyName),
    spec: lockedSpec(path, {
      version,
      address: isRelative ? undefined : address,
      askedByAddress: !fromRegistry,
    }),
    line,
    files: tarballFiles(isRelative ? undefined : address, integrityDigests(integrity)),
    needs: [],
  };
}
