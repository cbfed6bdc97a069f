import { releaseFile } from '../../common/digests.js';
import { type Fields, fieldsOf, itemsOf, pathSpec, requireLockVersion, textOf } from '../../common/fields.js';
import { type Entry, manifestOf } from '../../common/graph.js';
import type { Manifest, Reader, Spec } from '../../common/manifest.js';
import { entryFinder, readEntries, readTomlLock } from '../../common/toml-lock.js';
import { isDevelopmentExtra } from './requirement.js';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  const lock = readTomlLock(text, 'package');
  const metadata = fieldsOf(lock.fields.metadata);
  requireLockVersion('lock_version', metadata.lock_version, [2, 3, 4], () => lock.lineOf('lock_version'));
  // Before 4.3 every package's files are in one table at the end.
  const oldFiles = new Map(
    Object.entries(fieldsOf(metadata.files)).map(([key, files]) => [key.toLowerCase(), files]),
  );
  const { entries, unparsed } = readEntries(lock, (fields, name) =>
    describe({ files: oldFiles.get(`${name} ${textOf(fields.version)}`.toLowerCase()), ...fields }, path),
  );
  // A package is listed once more for each set of extras, with what those add.
  const plain = new Map([...entries].filter(([, fields]) => itemsOf(fields.extras).length === 0));
  const find = entryFinder(plain);
  const kept = new Set<Entry>();
  for (const [listed, { dependencies, version }] of entries) {
    const entry = plain.has(listed) ? listed : (find(listed.name, version) ?? listed);
    const needs = itemsOf(dependencies).flatMap(
      (needed) => find(/^[\w.-]+/.exec(textOf(needed) ?? '')?.[0]) ?? [],
    );
    entry.needs.push(...needs.filter((needed) => needed !== entry));
    kept.add(entry);
  }
  return manifestOf([...kept], unparsed);
}

function describe(fields: Fields, path: string): Omit<Entry, 'name' | 'line' | 'needs'> {
  const groups = itemsOf(fields.groups).map(String);
  return {
    spec: specOf(fields, path),
    role: groups.length > 0 && groups.every(isDevelopmentExtra) ? 'development' : 'production',
    marker: textOf(fields.marker),
    files: itemsOf(fields.files)
      .map(fieldsOf)
      .map((file) => releaseFile(file.file, file.url, [file.hash])),
  };
}

function specOf(fields: Fields, path: string): Spec | undefined {
  const [remote, folder] = [textOf(fields.git) ?? textOf(fields.url), textOf(fields.path)];
  if (folder) return pathSpec(path, folder);
  if (remote?.includes('${PROJECT_ROOT}')) return pathSpec(path, remote.replace(/.*\$\{PROJECT_ROOT\}/, '.'));
  if (remote) return { kind: 'source', address: [remote, textOf(fields.revision)].filter(Boolean).join('#') };
  return { kind: 'pin', version: textOf(fields.version) ?? '' };
}
