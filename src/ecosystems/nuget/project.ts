import { posix } from 'node:path';
import { groupBy } from '../../core/collections.js';
import { elementsAt, readXml, textAt, type XmlElement } from '../../syntax/xml.js';
import { refuseConflictMarkers } from '../common/fields.js';
import {
  addComputed,
  type Declaration,
  emptyManifest,
  foldersAbove,
  type Manifest,
  type Neighbours,
  readNeighbour,
  type Reader,
} from '../common/manifest.js';
import { expand, type Expanded } from '../common/properties.js';
import { specOf } from './order.js';

const REFERENCE = /\$\(([^()]*)\)/;
const ITEMS = /^(package(reference|version|download)?|globalpackagereference|dotnetclitoolreference|sdk)$/i;
const SHARED_FILES = ['Directory.Packages.props', 'Directory.Build.props'];
const MAX_IMPORTS = 30;

/** MSBuild's projects and imports, and packages.config. */
export const reader: Reader = { isLock: false, read };

/** MSBuild takes a value as an attribute or as a child, in any case. */
function valueOf(element: XmlElement, ...names: string[]): string | undefined {
  const attributes = new Map(
    Object.entries(element.attributes).map(([key, value]) => [key.toLowerCase(), value.trim()]),
  );
  return names.map((name) => attributes.get(name) || textAt(element, name)).find(Boolean);
}

function descendantsOf(element: XmlElement): XmlElement[] {
  return element.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

async function read(text: string, path: string, neighbours: Neighbours): Promise<Manifest> {
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  // Other tools use these endings too.
  if (!/<\s*(project|packages)\b/i.test(text) && /\.(props|targets)$/i.test(path)) return manifest;
  refuseConflictMarkers(text);
  const project = readXml(text);
  const items = descendantsOf(project).flatMap((element) => {
    const [names, version] = [
      valueOf(element, 'include', 'update', 'id', 'name'),
      valueOf(element, 'versionoverride', 'version'),
    ];
    return ITEMS.test(element.name) && names && version
      ? names
          .split(';')
          .filter(Boolean)
          .map((name) => ({ element, name, version }))
      : [];
  });
  for (const sdk of valueOf(project, 'sdk')?.split(';') ?? []) {
    const [name = '', version] = sdk.trim().split('/');
    if (version) items.push({ element: project, name, version });
  }
  const needsProperties = items.some(({ name, version }) => REFERENCE.test(name + version));
  const valuesOf = needsProperties ? await propertiesOf(project, path, neighbours) : (): Expanded[] => [];
  const isTest =
    /tests?\.\w+proj$/i.test(path) ||
    /<IsTestProject>\s*true|"Microsoft\.NET\.Test\.Sdk"/i.test(/proj$/i.test(path) ? text : '');

  for (const { element, name, version } of items) {
    const [[id], versions] = [expand(name, REFERENCE, valuesOf), expand(version, REFERENCE, valuesOf)];
    if (!id || versions.length === 0)
      addComputed(
        manifest,
        element.line,
        `${name} ${version}`,
        'No file that it imports gives that property a plain value.',
      );
    const role = roleOf(element, isTest);
    const own = elementsAt(element, 'version')[0]?.line ?? element.line;
    for (const found of id ? versions : [])
      manifest.declarations.push({
        name: id?.text.trim() ?? '',
        spec: specOf(found.text),
        line: found.line ?? own,
        role,
      });
  }
  return manifest;
}

function roleOf(element: XmlElement, isTest: boolean): Declaration['role'] {
  const kind = element.name.toLowerCase();
  if (kind === 'packageversion') return 'constraint';
  const isPrivate =
    valueOf(element, 'privateassets')?.toLowerCase() === 'all' ||
    valueOf(element, 'developmentdependency') === 'true';
  return isTest || isPrivate || !/^package(reference)?$/.test(kind) ? 'development' : 'production';
}

/** The properties of a file, then of what it imports, then of the shared files above it. Conditions may give several values. */
async function propertiesOf(
  project: XmlElement,
  path: string,
  neighbours: Neighbours,
): Promise<(name: string) => Expanded[]> {
  const files = new Map([[path, project]]);
  const queue = [
    ...importsOf(project, path),
    ...foldersAbove(path).flatMap((folder) => SHARED_FILES.map((name) => posix.join(folder, name))),
  ];
  for (const next of queue) {
    const imported =
      files.has(next) || files.size > MAX_IMPORTS
        ? undefined
        : await readNeighbour(neighbours, next, readXml);
    if (!imported) continue;
    files.set(next, imported);
    queue.push(...importsOf(imported, next));
  }
  const tables = [...files.values()].map((file) => {
    const groups = descendantsOf(file).filter(({ name }) => name.toLowerCase() === 'propertygroup');
    return groupBy(
      groups.flatMap(({ children }) => children),
      ({ name }) => name.toLowerCase(),
    );
  });
  return (name) => {
    const index = tables.findIndex((table) => table.has(name.toLowerCase()));
    return (tables[index]?.get(name.toLowerCase()) ?? []).map(({ text, line }) => ({
      text,
      line: index === 0 ? line : undefined,
    }));
  };
}

function importsOf(file: XmlElement, path: string): string[] {
  return descendantsOf(file).flatMap((element) => {
    const target = element.name.toLowerCase() === 'import' ? valueOf(element, 'project') : undefined;
    const relative = target
      ?.replace(/^\$\(MSBuild(ThisFile|Project)Directory\)[\\/]?/i, '')
      .replaceAll('\\', '/');
    return relative && !/[$*]/.test(relative) ? [posix.join(posix.dirname(path), relative)] : [];
  });
}
