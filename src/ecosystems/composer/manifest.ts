import { isRecord } from '../../core/collections.js';
import { readJson } from '../../syntax/json.js';
import { ParseError } from '../../syntax/positions.js';
import { fieldsOf, refuseConflictMarkers, sectionOf, textOf, unreadEntry } from '../common/fields.js';
import {
  addRegistry,
  emptyManifest,
  type Manifest,
  type Reader,
  type Spec,
  staysInRepository,
} from '../common/manifest.js';
import { isBranch, isVersion } from './order.js';

/** PHP, its extensions and Composer's own interfaces have no vendor, and are no packages. */
export const PACKAGE_NAME = /^[\w.-]+\/[\w.-]+$/;
export const PACKAGIST = /^https:\/\/(repo\.)?packagist\.org(\/|$)/;

export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  if (!isRecord(data.value)) throw new ParseError('is not a JSON object', data.locate([]));
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  manifest.localNames.push(...[textOf(data.value.name) ?? []].flat());
  for (const [table, role] of [
    ['require', 'production'],
    ['require-dev', 'development'],
  ] as const) {
    const written = data.value[table];
    // PHP writes an empty table as an empty list.
    const entries =
      Array.isArray(written) && written.length === 0
        ? {}
        : sectionOf(written, table, () => data.locate([table]).line);
    for (const [name, value] of Object.entries(entries).filter(([key]) => key.includes('/'))) {
      const { line } = data.locate([table, name]);
      if (typeof value !== 'string' || !PACKAGE_NAME.test(name))
        manifest.unparsed.push(
          unreadEntry(line, `"${name}": ${JSON.stringify(value)}`, 'is no package with a version'),
        );
      else if (value !== 'self.version')
        manifest.declarations.push({ name, spec: specOf(value), line, role });
    }
  }
  const { repositories } = data.value;
  for (const [key, value] of Object.entries(
    Array.isArray(repositories) ? { ...repositories } : fieldsOf(repositories),
  )) {
    const { type, url, package: inline } = fieldsOf(value);
    const address = textOf(url) ?? (inline === undefined ? undefined : JSON.stringify(inline));
    if (address === undefined || PACKAGIST.test(address)) continue;
    const setting = { line: data.locate(['repositories', key]).line, address, serves: 'extra' as const };
    if (type === 'path' && staysInRepository(path, address)) (manifest.registries ??= []).push(setting);
    else addRegistry(manifest, setting);
  }
  return manifest;
}

function specOf(written: string): Spec {
  const wanted = written.replace(/\s+as\s.*/s, '').trim();
  if (!/[\s|]/.test(wanted) && isBranch(wanted.replace(/[#@].*/s, '')))
    return { kind: 'source', address: wanted };
  return isVersion(wanted) ? { kind: 'pin', version: wanted } : { kind: 'range', range: wanted };
}
