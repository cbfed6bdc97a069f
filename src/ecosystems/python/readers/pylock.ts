import { releaseFile } from '../../common/digests.js';
import { type Fields, fieldsOf, itemsOf, pathSpec, requireLockVersion, textOf } from '../../common/fields.js';
import { type Entry, manifestOf } from '../../common/graph.js';
import { entryFinder, readEntries, readTomlLock } from '../../common/toml-lock.js';
import type { LockedFile, Manifest, Reader, Spec } from '../../common/manifest.js';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  const lock = readTomlLock(text, 'packages');
  requireLockVersion('lock-version', lock.fields['lock-version'], [1], () => lock.lineOf('lock-version'));
  const { entries, unparsed } = readEntries(lock, (fields) => describe(fields, path));
  const find = entryFinder(entries);
  for (const [entry, { dependencies }] of entries) {
    entry.needs = itemsOf(dependencies)
      .map(fieldsOf)
      .flatMap(({ name, version }) => find(name, version) ?? []);
  }
  return manifestOf([...entries.keys()], unparsed);
}

function describe(fields: Fields, path: string): Omit<Entry, 'name' | 'line' | 'needs'> {
  const downloads = [fields.archive, fields.sdist, ...itemsOf(fields.wheels)].filter(Boolean).map(fieldsOf);
  return {
    spec: specOf(fields, downloads, path),
    index: textOf(fields.index),
    marker: textOf(fields.marker),
    files: downloads.map(fileOf),
  };
}

function fileOf({ name, url, path, hashes }: Fields): LockedFile {
  const digests = Object.entries(fieldsOf(hashes)).map(
    ([algorithm, hex]) => `${algorithm}:${textOf(hex) ?? ''}`,
  );
  return releaseFile(name, url ?? path, digests);
}

function specOf(fields: Fields, downloads: Fields[], path: string): Spec | undefined {
  const direct = fields.vcs ?? fields.directory ?? fields.archive;
  const isOnDisk = downloads.length > 0 && downloads.every((file) => file.url === undefined);
  if (direct === undefined && !isOnDisk) return { kind: 'pin', version: textOf(fields.version) ?? '' };
  const places = direct === undefined ? downloads : [fieldsOf(direct)];
  return places.map((place) => placeSpec(place, path)).find(Boolean);
}

function placeSpec(place: Fields, path: string): Spec | undefined {
  const [url, commit] = [textOf(place.url), textOf(place['commit-id'])];
  if (url === undefined) return pathSpec(path, textOf(place.path) ?? '.');
  return { kind: 'source', address: commit ? `${url}#${commit}` : url };
}
