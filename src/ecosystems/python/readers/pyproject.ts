import { posix } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import type { LocatedData } from '../../../syntax/positions.js';
import { normalizeName } from '../syntax/pep508.js';
import { readToml } from '../../../syntax/toml.js';
import { type Fields, fieldsOf, refuseConflictMarkers, textOf } from '../../common/fields.js';
import {
  type Declaration,
  emptyManifest,
  type Manifest,
  type Reader,
  staysInRepository,
} from '../../common/manifest.js';
import {
  addressSpec,
  declare,
  declareText,
  isDevelopmentExtra,
  type Place,
  unreadLine,
} from './requirement.js';
import { addIndexes } from './indexes.js';
import { entriesIn, find, type Found, itemsIn } from '../../common/tables.js';

type Section = [keys: string, role: Declaration['role']];

/** Lists of PEP 508 strings. A `*` stands for every key of a table. */
const LISTS: Section[] = [
  ['project.dependencies', 'production'],
  ['project.optional-dependencies.*', 'production'],
  ['dependency-groups.*', 'development'],
  ['build-system.requires', 'development'],
  ['tool.uv.dev-dependencies', 'development'],
  ['tool.uv.constraint-dependencies', 'constraint'],
  ['tool.uv.build-constraint-dependencies', 'constraint'],
  ['tool.uv.override-dependencies', 'constraint'],
  ['tool.pdm.dev-dependencies.*', 'development'],
  ['tool.rye.dev-dependencies', 'development'],
  ['tool.hatch.env.requires', 'development'],
  ['tool.hatch.build.dependencies', 'development'],
  ['tool.hatch.build.hooks.*.dependencies', 'development'],
  ['tool.hatch.build.targets.*.hooks.*.dependencies', 'development'],
  ['tool.hatch.envs.*.dependencies', 'development'],
  ['tool.hatch.envs.*.extra-dependencies', 'development'],
];
const POETRY_TABLES: Section[] = [
  ['tool.poetry.dependencies', 'production'],
  ['tool.poetry.dev-dependencies', 'development'],
  ['tool.poetry.group.*.dependencies', 'development'],
  ['tool.poetry.requires-plugins', 'development'],
];
const REQUIREMENT_FILES = [
  'tool.setuptools.dynamic.dependencies.file',
  'tool.setuptools.dynamic.optional-dependencies.*.file',
];

export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readToml(text);
  // uv.toml, hatch.toml and pdm.toml hold what pyproject.toml has under `tool`.
  const tool = /(?:^|\/)(uv|hatch|pdm)\.toml$/i.exec(path)?.[1]?.toLowerCase();
  return tool ? readProject(asToolTable(data, tool), path) : { ...readProject(data, path), isLockable: true };
}

/** The same data, as if it were written under `[tool.<name>]`. */
function asToolTable(data: LocatedData, name: string): LocatedData {
  return { value: { tool: { [name]: data.value } }, locate: (keys) => data.locate(keys.slice(2)) };
}

export function readProject(data: LocatedData, path: string): Manifest {
  const manifest = emptyManifest();
  const lineOf = ({ keys }: Found): number => data.locate(keys).line;

  for (const [pattern, sectionRole] of LISTS) {
    for (const list of find(data, pattern)) {
      const role = isDevelopmentExtra(String(list.keys.at(-1))) ? 'development' : sectionRole;
      if (!Array.isArray(list.value)) manifest.unparsed.push(misshapen(list, lineOf(list), 'a list'));
      else
        for (const item of itemsIn(list).filter(
          ({ value }) => !(isRecord(value) && 'include-group' in value),
        ))
          declareText(manifest, path, withoutEditable(item.value), { line: lineOf(item), role });
    }
  }
  for (const [pattern, role] of POETRY_TABLES) {
    for (const table of find(data, pattern)) {
      if (!isRecord(table.value)) manifest.unparsed.push(misshapen(table, lineOf(table), 'a table'));
      for (const entry of entriesIn(table).filter(({ keys }) => keys.at(-1) !== 'python'))
        for (const item of itemsIn(entry))
          declareEntry(manifest, path, String(entry.keys.at(-1)), item.value, { line: lineOf(item), role });
    }
  }
  for (const entry of find(data, 'tool.pdm.resolution.overrides.*'))
    declareEntry(manifest, path, String(entry.keys.at(-1)), overrideOf(entry.value), {
      line: lineOf(entry),
      role: 'constraint',
    });
  addIndexes(manifest, data);

  const filesAt = (patterns: string[]): string[] =>
    patterns
      .flatMap((pattern) => find(data, pattern))
      .flatMap(itemsIn)
      .flatMap(({ value }) => textOf(value) ?? [])
      .filter((target) => staysInRepository(path, target))
      .map((target) => posix.join(posix.dirname(path), target));
  manifest.includes = filesAt(REQUIREMENT_FILES);
  manifest.productionIncludes = filesAt(REQUIREMENT_FILES.slice(0, 1));

  const ownNames = ['project.name', 'tool.poetry.name'].flatMap((pattern) => find(data, pattern));
  manifest.localNames = ownNames.flatMap(({ value }) => textOf(value) ?? []);
  // An extra may name the project itself, and uv can send an ordinary name to another place.
  const elsewhere = new Set(manifest.localNames.map(normalizeName));
  const sources: Declaration[] = [];
  for (const entry of find(data, 'tool.uv.sources.*')) {
    const name = String(entry.keys.at(-1));
    for (const item of itemsIn(entry)) {
      const fields = fieldsOf(item.value);
      const address = fields.workspace === true ? '.' : addressIn(fields);
      if (fields.workspace === true) (manifest.workspaceNames ??= []).push(name);
      if (address === undefined) continue;
      if (fields.marker === undefined) elsewhere.add(normalizeName(name));
      const spec = addressSpec(path, address);
      if (spec) sources.push({ name, spec, line: lineOf(item), role: 'production' });
    }
  }
  const fromIndex = manifest.declarations.filter(
    ({ name, spec }) => spec.kind === 'source' || !elsewhere.has(normalizeName(name)),
  );
  return { ...manifest, declarations: [...fromIndex, ...sources] };
}

function misshapen({ keys, value }: Found, line: number, shape: string): Manifest['unparsed'][number] {
  return unreadLine(line, `${keys.join('.')} = ${JSON.stringify(value)}`, `expected ${shape}`);
}

// PDM writes pip's `-e` into its lists.
function withoutEditable(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('-e ')) return value;
  const rest = value.slice('-e '.length).trim();
  const egg = /[#&]egg=([\w.-]+)/.exec(rest)?.[1];
  return /^[\w.-]+\s*(\[.*\])?\s*@/.test(rest) ? rest : `${egg ?? 'unnamed'} @ ${rest}`;
}

// PDM takes a bare version, a range or an address.
function overrideOf(value: unknown): unknown {
  return typeof value === 'string' && value.includes('://') ? { url: value } : value;
}

function addressIn(fields: Fields): string | undefined {
  const revision = textOf(fields.rev) ?? textOf(fields.ref) ?? textOf(fields.tag) ?? textOf(fields.branch);
  const git = textOf(fields.git);
  if (git) return `${/^[a-z+]+:/.test(git) ? '' : 'git+ssh://'}${git}${revision ? `@${revision}` : ''}`;
  return textOf(fields.url) ?? textOf(fields.path) ?? textOf(fields.file);
}

/** A `name = "range"` or `name = { … }`, as Poetry and Pipenv write them. */
export function declareEntry(
  manifest: Manifest,
  path: string,
  name: string,
  value: unknown,
  place: Place,
): void {
  const fields = typeof value === 'string' ? { version: value } : fieldsOf(value);
  const url = addressIn(fields);
  if (url === undefined && typeof fields.version !== 'string') {
    // A table without a version only adds to what `project.dependencies` says.
    if (!isRecord(value) || 'version' in value)
      manifest.unparsed.push(
        unreadLine(place.line, `${name} = ${JSON.stringify(value)}`, 'expected a version in quotes'),
      );
    return;
  }
  const written = textOf(fields.version)?.trim() ?? '';
  const exact = /^={0,2}\s*([^\s,|*^~<>=!]+)(?<!\.x)$/i.exec(written)?.[1];
  const marker = [fields.markers, fields.python, fields.platform]
    .flatMap((part) => textOf(part) ?? [])
    .join(' and ');
  declare(
    manifest,
    path,
    { name, specifier: exact ? `==${exact}` : written, url, marker: marker || undefined },
    { ...place, registry: textOf(fields.source) ?? textOf(fields.index) },
  );
}
