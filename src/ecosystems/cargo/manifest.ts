import { readToml } from '../../syntax/toml.js';
import {
  type Fields,
  fieldsOf,
  pathSpec,
  refuseConflictMarkers,
  textOf,
  unreadEntry,
} from '../common/fields.js';
import {
  addRegistry,
  type Declaration,
  emptyManifest,
  type Manifest,
  type Reader,
  type Spec,
} from '../common/manifest.js';
import { find } from '../common/tables.js';
import { asSemverRange } from './ranges.js';

const KINDS: [table: string, role: Declaration['role']][] = [
  ['dependencies', 'production'],
  // What a build script uses runs wherever the crate is built.
  ['build-dependencies', 'production'],
  ['build_dependencies', 'production'],
  ['dev-dependencies', 'development'],
  ['dev_dependencies', 'development'],
];
const TABLES: typeof KINDS = [
  ...KINDS,
  ...KINDS.map(([table, role]): (typeof KINDS)[number] => [`target.*.${table}`, role]),
  ['workspace.dependencies', 'constraint'],
  ['patch.*', 'constraint'],
  ['replace', 'constraint'],
];

export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readToml(text);
  const manifest = emptyManifest();
  manifest.localNames = find(data, 'package.name').flatMap(({ value }) => textOf(value) ?? []);
  for (const [table, role] of TABLES) {
    for (const { keys, value } of find(data, `${table}.*`)) {
      const fields = typeof value === 'string' ? { version: value } : fieldsOf(value);
      const [key, { line }] = [String(keys.at(-1)), data.locate([...keys, 'version'])];
      const name = textOf(fields.package) ?? key.replace(/[:@].*/, '');
      const registry = fields.registry === 'crates-io' ? undefined : textOf(fields.registry);
      // The workspace's own table has the version, and the lock file shows what comes of it.
      if (fields.workspace === true) continue;
      const spec = specOf(fields, path);
      if (spec === null)
        manifest.unparsed.push(
          unreadEntry(line, `${key} = ${JSON.stringify(value)}`, 'is no version or range'),
        );
      if (!spec) continue;
      if (registry)
        addRegistry(
          manifest,
          { line, name: registry, address: registry, serves: [] },
          `registry = "${registry}"`,
        );
      const isCatalog = table.startsWith('workspace');
      manifest.declarations.push({
        name,
        spec,
        line,
        role,
        registry,
        isCatalog,
        marker: keys[0] === 'target' ? String(keys[1]) : undefined,
      });
    }
  }
  return { ...manifest, isLockable: true };
}

/** Undefined for a crate of this repository, and null for what cannot be read. */
function specOf(fields: Fields, path: string): Spec | undefined | null {
  const [git, folder, written] = [textOf(fields.git), textOf(fields.path), textOf(fields.version)?.trim()];
  const revision = textOf(fields.rev) ?? textOf(fields.tag) ?? textOf(fields.branch);
  if (git) return { kind: 'source', address: revision ? `${git}#${revision}` : git };
  if (folder) return pathSpec(path, folder);
  if (written === undefined || asSemverRange(written) === null) return null;
  const version = /^=\s*(\d+\.\d+\.\d+[\w.+-]*)$/.exec(written)?.[1];
  return version ? { kind: 'pin', version } : { kind: 'range', range: written };
}
