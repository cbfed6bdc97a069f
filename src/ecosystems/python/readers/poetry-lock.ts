import { releaseFile } from '../../common/digests.js';
import { type Fields, fieldsOf, itemsOf, pathSpec, requireLockVersion, textOf } from '../../common/fields.js';
import { type Entry, manifestOf } from '../../common/graph.js';
import { entryFinder, readEntries, readTomlLock } from '../../common/toml-lock.js';
import type { Manifest, Reader, Spec } from '../../common/manifest.js';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  const lock = readTomlLock(text, 'package');
  const metadata = fieldsOf(lock.fields.metadata);
  // Poetry wrote no version before 1.1.
  const version = metadata['lock-version'] ?? (metadata['content-hash'] === undefined ? undefined : 1);
  requireLockVersion('lock-version', version, [1, 2], () => lock.lineOf('lock-version'));
  // Lock version 1 keeps every package's files in one table at the end.
  const oldFiles = new Map(
    Object.entries(fieldsOf(metadata.files)).map(([name, files]) => [name.toLowerCase(), files]),
  );
  const { entries, unparsed } = readEntries(lock, (fields, name) =>
    describe({ files: oldFiles.get(name.toLowerCase()), ...fields }, path),
  );
  const find = entryFinder(entries);
  for (const [entry, { dependencies }] of entries)
    entry.needs = Object.keys(fieldsOf(dependencies)).flatMap((name) => find(name) ?? []);
  return manifestOf([...entries.keys()], unparsed);
}

function describe(fields: Fields, path: string): Omit<Entry, 'name' | 'line' | 'needs'> {
  const source = fieldsOf(fields.source);
  const spec = specOf(source, textOf(fields.version) ?? '', path);
  const groups = fields.groups === undefined ? [fields.category ?? 'main'] : itemsOf(fields.groups);
  // Markers that differ between groups come as a table.
  const markers = [fields.markers, ...Object.values(fieldsOf(fields.markers))].flatMap(
    (item) => textOf(item) ?? [],
  );
  return {
    spec,
    role: groups.includes('main') ? 'production' : 'development',
    index: spec?.kind === 'pin' ? textOf(source.url) : undefined,
    marker: markers.join(' or ') || undefined,
    files: itemsOf(fields.files)
      .map(fieldsOf)
      .map((file) => releaseFile(file.file, file.url, [file.hash])),
  };
}

function specOf(source: Fields, version: string, path: string): Spec | undefined {
  const [type, url] = [textOf(source.type), textOf(source.url)];
  if (url === undefined || type === undefined || type === 'legacy') return { kind: 'pin', version };
  if (type === 'directory' || type === 'file') return pathSpec(path, url);
  const commit = textOf(source.resolved_reference) ?? textOf(source.reference);
  return { kind: 'source', address: commit ? `${url}#${commit}` : url };
}
