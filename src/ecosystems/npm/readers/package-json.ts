import validRange from 'semver/ranges/valid.js';
import { isRecord } from '../../../core/collections.js';
import { readJson } from '../../../syntax/json.js';
import { ParseError } from '../../../syntax/positions.js';
import { fieldsOf, refuseConflictMarkers, sectionOf, textOf, unreadEntry } from '../../common/fields.js';
import { PACKAGE_NAME, parseRequest, splitDescriptor } from '../request.js';
import { type Declaration, emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';

interface Section {
  keys: string[];
  role: Declaration['role'];
  /** The package that a key is about. Default: the key. */
  nameOf?: (key: string) => string;
  nests?: boolean;
}

const withoutRange = (selector: string): string => splitDescriptor(selector)[0];

const SECTIONS: Section[] = [
  { keys: ['dependencies'], role: 'production' },
  { keys: ['optionalDependencies'], role: 'production' },
  { keys: ['devDependencies'], role: 'development' },
  { keys: ['peerDependencies'], role: 'constraint' },
  { keys: ['overrides'], role: 'constraint', nameOf: withoutRange, nests: true },
  { keys: ['resolutions'], role: 'constraint', nameOf: (key) => lastInChain(lastInPath(key)) },
  { keys: ['pnpm', 'overrides'], role: 'constraint', nameOf: lastInChain },
];

export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  if (!isRecord(data.value)) throw new ParseError('is not a JSON object', data.locate([]));
  const manifest = emptyManifest();
  const ownName = textOf(data.value.name);
  if (ownName) manifest.localNames.push(ownName);

  function visit(section: Section, table: Record<string, unknown>, keys: string[]): void {
    for (const [key, value] of Object.entries(table)) {
      const { line } = data.locate([...keys, key]);
      // In `overrides`, "." stands for the package whose table this is.
      const selector = section.nests && key === '.' ? (keys.at(-1) ?? key) : key;
      if (section.nests && isRecord(value)) visit(section, value, [...keys, key]);
      else if (!isRemark(section, key, value))
        add(manifest, path, section.nameOf?.(selector) ?? key, value, { line, role: section.role });
    }
  }

  for (const section of SECTIONS) {
    const { keys } = section;
    const value = keys.reduce<unknown>((owner, key) => fieldsOf(owner)[key], data.value);
    // Old tools wrote an empty table as an empty list.
    if (Array.isArray(value) && value.length === 0) continue;
    const table = sectionOf(value, keys.join('.'), () => data.locate(keys).line);
    visit(section, table, keys);
  }
  return manifest;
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
  place: Pick<Declaration, 'line' | 'role'>,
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
