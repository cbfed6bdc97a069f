import { ParseError } from '../../../syntax/positions.js';
import { releaseFile } from '../../common/digests.js';
import { type Fields, fieldsOf, itemsOf, pathSpec, requireLockVersion, textOf } from '../../common/fields.js';
import { type Entry, manifestOf, type Root } from '../../common/graph.js';
import { entryFinder, readEntries, readTomlLock } from '../../common/toml-lock.js';
import type { Manifest, Reader, Spec } from '../../common/manifest.js';

const PATH_SOURCES = ['virtual', 'editable', 'directory', 'path'];

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  const lock = readTomlLock(text, 'package');
  requireLockVersion('version', lock.fields.version, [1], () => lock.lineOf('version'));
  if (lock.fields.distribution) throw new ParseError('is in the format of an early uv; run `uv lock` again');
  const { entries, unparsed } = readEntries(lock, (fields) => describe(fields, path));
  const find = entryFinder(entries);
  const roots: Root[] = [];
  for (const [entry, fields] of entries) {
    const source = fieldsOf(fields.source);
    const isProject = !entry.spec && (source.virtual ?? source.editable) !== undefined;
    const metadata = fieldsOf(fields.metadata);
    const asked = [...tablesIn(metadata['requires-dist']), ...tablesInGroups(metadata['requires-dev'])];
    const link = (dependencies: Fields[], development: boolean): void => {
      for (const { name, version } of dependencies) {
        const needed = find(name, version);
        if (!needed) continue;
        if (!development) entry.needs.push(needed);
        if (isProject) roots.push({ entry: needed, development });
      }
    };
    link([...tablesIn(fields.dependencies), ...tablesInGroups(fields['optional-dependencies'])], false);
    link(tablesInGroups(fields['dev-dependencies']), true);
    // A name that is locked at several versions has no one entry for its range.
    for (const { name, specifier } of isProject ? asked : []) {
      const needed = find(name);
      if (needed && !needed.marker) (needed.satisfies ??= []).push(textOf(specifier) ?? '');
    }
  }
  // A script, or a workspace whose root is no package, lists its own needs here.
  const { requirements, 'dependency-groups': groups } = fieldsOf(lock.fields.manifest);
  for (const [list, development] of [
    [tablesIn(requirements), false],
    [tablesInGroups(groups), true],
  ] as const) {
    for (const entry of list.flatMap(({ name }) => find(name) ?? [])) roots.push({ entry, development });
  }
  return { ...manifestOf([...entries.keys()], unparsed, roots), family: /^(.*\.py)\.lock$/i.exec(path)?.[1] };
}

function describe(fields: Fields, path: string): Omit<Entry, 'name' | 'line' | 'needs'> {
  const source = fieldsOf(fields.source);
  const files = [...tablesIn([fields.sdist]), ...tablesIn(fields.wheels)]
    .map((file) => releaseFile(file.filename, file.url ?? file.path, [file.hash]))
    .filter((file) => file.url !== undefined || file.digests.length > 0);
  const markers = itemsOf(fields['resolution-markers']).flatMap((marker) => textOf(marker) ?? []);
  return {
    spec: specOf(source, textOf(fields.version) ?? '', path),
    index: textOf(source.registry),
    marker: markers.map((marker) => (markers.length > 1 ? `(${marker})` : marker)).join(' or ') || undefined,
    files,
  };
}

function specOf(source: Fields, version: string, path: string): Spec | undefined {
  const registry = textOf(source.registry);
  // A registry may also be a folder of wheels.
  if (registry) return /^https?:/i.test(registry) ? { kind: 'pin', version } : pathSpec(path, registry);
  const address = textOf(source.git) ?? textOf(source.url);
  if (address) return { kind: 'source', address };
  const [folder] = PATH_SOURCES.flatMap((key) => textOf(source[key]) ?? []);
  return folder === undefined ? { kind: 'pin', version } : pathSpec(path, folder);
}

function tablesIn(list: unknown): Fields[] {
  return itemsOf(list).map(fieldsOf);
}

function tablesInGroups(groups: unknown): Fields[] {
  return Object.values(fieldsOf(groups)).flatMap(tablesIn);
}
