import { posix } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import { readJson } from '../../../syntax/json.js';
import type { LocatedData } from '../../../syntax/positions.js';
import { integrityDigests, tarballFiles } from '../../common/digests.js';
import {
  type Fields,
  fieldsOf,
  pathSpec,
  refuseConflictMarkers,
  requireLockVersion,
  sectionOf,
  textOf,
  unreadEntry,
} from '../../common/fields.js';
import { type Entry, manifestOf, type Root } from '../../common/graph.js';
import { DEPENDENCY_FIELDS, lockedSpec, pairsIn, parseRequest } from '../request.js';
import type { LineNote, Manifest, Reader } from '../../common/manifest.js';

/** A folder of the installed tree, in the shape that lock versions 2 and 3 give it. */
interface Folder {
  fields: Fields;
  entry: Entry;
  /** Not under `node_modules`: the project, a workspace, or the target of a link. */
  isProject: boolean;
  askedByAddress: boolean;
}

type Tree = Map<string, Folder>;

const MODULES = 'node_modules/';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  const lock = fieldsOf(data.value);
  const lineOf = (key: string) => (): number => data.locate([key]).line;
  const version = requireLockVersion(
    'lockfileVersion',
    lock.lockfileVersion,
    [1, 2, 3],
    lineOf('lockfileVersion'),
  );
  const tree: Tree = new Map();
  // npm itself goes by which table is there. Version 2 repeats the old tree, which it then ignores.
  const isFlat = lock.packages !== undefined || (version > 1 && lock.dependencies === undefined);
  if (isFlat) {
    for (const [location, fields] of Object.entries(sectionOf(lock.packages, 'packages', lineOf('packages'))))
      tree.set(location, folderOf(location, fields, data.locate(['packages', location]).line));
  } else {
    tree.set('', folderOf('', { name: lock.name }, 1));
    addNested(tree, data, path, lock, [], '');
  }
  const roots = connect(tree, path);
  const unparsed: LineNote[] = [];
  const entries = [...tree].flatMap(([location, folder]) => {
    const entry = describe(location, folder, path);
    if (entry.spec?.kind !== 'pin' || entry.spec.version) return entry;
    // npm leaves such a stub for an optional package that it could not fetch.
    const isStub = folder.fields.optional === true && entry.files?.length === 0;
    if (!isStub) unparsed.push(unreadEntry(entry.line, location, 'has no version'));
    return [];
  });
  return manifestOf(entries, unparsed, isFlat ? roots : undefined);
}

function folderOf(location: string, value: unknown, line: number): Folder {
  const fields = fieldsOf(value);
  const start = `/${location}`.lastIndexOf(`/${MODULES}`);
  const folderName = start < 0 ? posix.basename(location) : location.slice(start + MODULES.length);
  const entry: Entry = { name: textOf(fields.name) ?? folderName, line, spec: undefined, needs: [] };
  return { fields, entry, isProject: start < 0, askedByAddress: false };
}

/** Lock version 1 nests packages, and writes an alias or an address in place of the version. */
function addNested(
  tree: Tree,
  data: LocatedData,
  path: string,
  owner: Fields,
  keys: string[],
  base: string,
): void {
  const tableKeys = [...keys, 'dependencies'];
  const table = sectionOf(owner.dependencies, 'dependencies', () => data.locate(tableKeys).line);
  for (const [key, value] of Object.entries(table)) {
    const old = fieldsOf(value);
    const written = textOf(old.version) ?? '';
    const { name, range } = parseRequest(key, written, path);
    const resolved = range === undefined ? (textOf(old.resolved) ?? written) : old.resolved;
    const location = `${base}${MODULES}${key}`;
    const fields = { ...old, name, version: range, resolved, dependencies: old.requires };
    tree.set(location, folderOf(location, fields, data.locate([...tableKeys, key]).line));
    if (isRecord(value)) addNested(tree, data, path, value, [...tableKeys, key], `${location}/`);
  }
}

/** Follows each request to the folder that Node would load, and returns those of the project. */
function connect(tree: Tree, path: string): Root[] {
  const roots: Root[] = [];
  for (const [location, folder] of tree) {
    for (const [key, value, table] of pairsIn(folder.fields, [...DEPENDENCY_FIELDS, 'peerDependencies'])) {
      const target = nearestFolder(tree, location, key);
      if (!target) continue;
      const { range } = parseRequest(key, textOf(value) ?? '', path);
      target.askedByAddress ||= range === undefined;
      folder.entry.needs.push(target.entry);
      if (folder.isProject)
        roots.push({ entry: target.entry, development: table === 'devDependencies', range });
    }
  }
  return roots;
}

function nearestFolder(tree: Tree, location: string, name: string): Folder | undefined {
  for (let end = location.length; end > 0; end = location.lastIndexOf('/', end - 1)) {
    const folder = tree.get(`${location.slice(0, end)}/${MODULES}${name}`);
    if (folder) return folder;
  }
  return tree.get(`${MODULES}${name}`);
}

function describe(
  location: string,
  { fields, entry, isProject, askedByAddress }: Folder,
  path: string,
): Entry {
  const address = textOf(fields.resolved);
  if (isProject) {
    // A folder outside the repository is reported once, by the link that points to it.
    return pathSpec(path, location) ? { ...entry, name: '' } : entry;
  }
  entry.role = fields.dev === true ? 'development' : 'production';
  if (fields.link === true) return Object.assign(entry, { spec: pathSpec(path, address ?? '') });
  entry.spec = lockedSpec(path, { version: textOf(fields.version), address, askedByAddress });
  entry.files = tarballFiles(address, integrityDigests(fields.integrity));
  const isInside = address === undefined && location.includes(`/${MODULES}`);
  if (isInside && (fields.inBundle ?? fields.bundled) === true) entry.bundled = true;
  return entry;
}
