import validRange from 'semver/ranges/valid.js';
import { isRecord, once } from '../../../core/collections.js';
import { readJson } from '../../../syntax/json.js';
import { type LocatedData, ParseError } from '../../../syntax/positions.js';
import {
  type Fields,
  refuseConflictMarkers,
  sectionOf,
  textOf,
  unreadEntry,
  valueAt,
} from '../../common/fields.js';
import { PACKAGE_NAME, parseRequest, splitDescriptor } from '../request.js';
import {
  addComputed,
  type Declaration,
  emptyManifest,
  type Manifest,
  type Neighbours,
  type Reader,
} from '../../common/manifest.js';
import { catalogPlaces, catalogsOver } from './catalogs.js';
import { describePatch, patchesIn, yarnPatchesIn } from './patches.js';

export interface Section {
  keys: string[];
  role: Declaration['role'];
  /** The package that a key is about. Default: the key. */
  nameOf?: (key: string) => string;
  nests?: boolean;
  isCatalog?: boolean;
}

const withoutRange = (selector: string): string => splitDescriptor(selector)[0];

const SECTIONS: Section[] = [
  { keys: ['dependencies'], role: 'production' },
  { keys: ['optionalDependencies'], role: 'production' },
  { keys: ['devDependencies'], role: 'development' },
  { keys: ['peerDependencies'], role: 'constraint' },
  { keys: ['overrides'], role: 'constraint', nameOf: withoutRange, nests: true },
  { keys: ['resolutions'], role: 'constraint', nameOf: (key) => lastInChain(lastInPath(key)) },
  pnpmOverrides('pnpm', 'overrides'),
];

export function pnpmOverrides(...keys: string[]): Section {
  return { keys, role: 'constraint', nameOf: lastInChain };
}

export const reader: Reader = { isLock: false, read };

async function read(text: string, path: string, neighbours: Neighbours): Promise<Manifest> {
  refuseConflictMarkers(text);
  const data = readJson(text);
  if (!isRecord(data.value)) throw new ParseError('is not a JSON object', data.locate([]));
  const manifest = await readSections(data, path, neighbours, SECTIONS);
  const ownName = textOf(data.value.name);
  if (ownName) manifest.localNames.push(ownName);
  return { ...manifest, isLockable: true };
}

/** These tables of requests, and any catalogs and patches, in package.json or in a workspace's settings. */
export async function readSections(
  data: LocatedData,
  path: string,
  neighbours: Neighbours,
  sections: Section[],
): Promise<Manifest> {
  const manifest = emptyManifest();
  const catalogs = once(() => catalogsOver(path, data, neighbours));
  const patches = patchesIn(data);

  async function visit(section: Section, table: Fields, keys: string[]): Promise<void> {
    for (const [key, value] of Object.entries(table)) {
      const { line } = data.locate([...keys, key]);
      // In `overrides`, "." stands for the package whose table this is.
      const selector = section.nests && key === '.' ? (keys.at(-1) ?? key) : key;
      if (section.nests && isRecord(value)) await visit(section, value, [...keys, key]);
      if ((section.nests && isRecord(value)) || isRemark(section, key, value)) continue;
      const name = section.nameOf?.(selector) ?? key;
      const catalog = /^catalog:(.*)/s.exec(textOf(value) ?? '')?.[1];
      const request = catalog === undefined ? value : (await catalogs())(catalog, name);
      if (request === undefined)
        addComputed(manifest, line, `"${key}": "catalog:${catalog}"`, 'No catalog has it.');
      else add(manifest, path, name, request, { line, role: section.role, isCatalog: section.isCatalog });
      patches.push(...yarnPatchesIn(name, request, line));
    }
  }

  const ownCatalogs = catalogPlaces(data.value).map(({ keys }): Section => ({
    keys,
    role: 'constraint',
    isCatalog: true,
  }));
  for (const section of [...sections, ...ownCatalogs]) {
    const { keys } = section;
    const value = valueAt(data.value, keys);
    // Old tools wrote an empty table as an empty list.
    if (value === '' || (Array.isArray(value) && value.length === 0)) continue;
    await visit(
      section,
      sectionOf(value, keys.join('.'), () => data.locate(keys).line),
      keys,
    );
  }
  return {
    ...manifest,
    patches: await Promise.all(patches.map((patch) => describePatch(patch, path, neighbours))),
  };
}

// A comment, or an override that removes a package ("-") or repeats the project's own request ("$name").
function isRemark(section: Section, key: string, value: unknown): boolean {
  return key.startsWith('//') || (section.nameOf !== undefined && /^(?:-$|\$)/.test(textOf(value) ?? ''));
}

function add(
  manifest: Manifest,
  path: string,
  key: string,
  value: unknown,
  place: Pick<Declaration, 'line' | 'role' | 'isCatalog'>,
): void {
  const refuse = (fault: string): void =>
    void manifest.unparsed.push(unreadEntry(place.line, `"${key}": ${JSON.stringify(value)}`, fault));
  if (typeof value !== 'string') return refuse('is not a version in quotes');
  const { name, spec } = parseRequest(key, value, path);
  if (!PACKAGE_NAME.test(name)) return refuse('does not name a package');
  if (spec?.kind === 'range' && !isRangeOrTag(spec.range)) return refuse('is no version, range or tag');
  if (spec) manifest.declarations.push({ name, spec, ...place });
  else manifest.localNames.push(name);
}

function isRangeOrTag(text: string): boolean {
  return /^[a-z][\w.-]*$/i.test(text) || validRange(text, { loose: true }) !== null;
}

/** Yarn's `parent/@scope/child@^1`. */
function lastInPath(key: string): string {
  const [parent, last = ''] = ['', ...key.split('/')].slice(-2);
  return parent?.startsWith('@') ? `${parent}/${last}` : last;
}

/** pnpm's `parent@1>child@>2`, where a `>` may also belong to a range. */
function lastInChain(key: string): string {
  return withoutRange(key.split(/(?<=[^ |@])>/).at(-1) ?? key);
}
