import { ParseError } from '../../syntax/positions.js';
import { type Fields, fieldsOf, itemsOf, requireLockVersion, textOf } from '../common/fields.js';
import { type Entry, manifestOf } from '../common/graph.js';
import { type Manifest, type Reader, withOwnRegistries } from '../common/manifest.js';
import { entryFinder, readEntries, readTomlLock } from '../common/toml-lock.js';

const CRATES_IO =
  /^(registry\+https:\/\/github\.com\/rust-lang\/crates\.io-index|sparse\+https:\/\/index\.crates\.io\/?)$/;

export const reader: Reader = { isLock: true, read };

function read(text: string): Manifest {
  const lock = readTomlLock(text, 'package');
  if (lock.tables.length === 0 && lock.fields.version === undefined)
    throw new ParseError('it lists no package');
  // Versions 1 and 2 do not say which they are.
  requireLockVersion('version', lock.fields.version ?? 2, [2, 3, 4], () => lock.lineOf('version'));
  const { entries, unparsed } = readEntries(lock, (fields, name) =>
    describe(fields, name, fieldsOf(lock.fields.metadata)),
  );
  const find = entryFinder(entries);
  for (const [entry, { dependencies }] of entries)
    entry.needs = itemsOf(dependencies).flatMap((needed) => {
      const [name, version] = String(needed).split(' ');
      return find(name, version) ?? [];
    });
  const direct = new Set([...entries.keys()].flatMap(({ spec, needs }) => (spec ? [] : needs)));
  for (const entry of entries.keys()) entry.direct = direct.has(entry);
  // The lock file does not say what only development needs, so it gives no roots and the manifests decide.
  return withOwnRegistries(manifestOf([...entries.keys()], unparsed));
}

function describe(fields: Fields, name: string, metadata: Fields): Omit<Entry, 'name' | 'line' | 'needs'> {
  const [source, version = ''] = [textOf(fields.source), textOf(fields.version)];
  if (source === undefined) return { spec: undefined };
  if (!/^(registry|sparse)\+/.test(source))
    return { spec: { kind: 'source', address: source.replace(/^git\+/, '') } };
  const checksum = textOf(fields.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
  return {
    spec: { kind: 'pin', version },
    registry: CRATES_IO.test(source) ? undefined : source.replace(/^\w+\+/, ''),
    files: checksum ? [{ digests: [`sha256:${checksum.toLowerCase()}`] }] : [],
  };
}
