import { posix } from 'node:path';
import { decodeText } from '../../files/decode.js';
import { normalizeName, type Requirement } from '../../ecosystems/python/syntax/pep508.js';
import { parseRequirementsFile } from '../../ecosystems/python/syntax/requirements-file.js';
import { type Fault, UNREADABLE } from './config.js';
import { perIntegration } from './integration.js';
import type { Place } from './rules.js';
import { parseVersion, type Version } from './semver.js';

export interface Declared extends Requirement {
  place: Place;
}

/** `requirements.txt` and the files that it includes. */
export interface Requirements {
  path: string;
  packages: Declared[];
  /** The entries of `-c` files, which bound a package without asking for it. */
  constraints: Declared[];
  /** Lines that install something whose name is not written: an address, or a file outside the folder. */
  opaque: Place[];
  /** It names an index of its own, so a package may be absent from the public one. */
  hasOwnIndex: boolean;
  faults: Fault[];
}

const INDEX_OPTIONS = new Set(['--index-url', '--extra-index-url', '--find-links']);

/** Undefined if there is no `requirements.txt`. */
export const requirementsOf = perIntegration(async (integration): Promise<Requirements | undefined> => {
  if (!integration.has('requirements.txt')) return undefined;
  const path = integration.pathOf('requirements.txt');
  const found: Requirements = {
    path,
    packages: [],
    constraints: [],
    opaque: [],
    hasOwnIndex: false,
    faults: [],
  };
  const queue = new Map([['requirements.txt', found.packages]]);
  for (const [file, entries] of queue) {
    const bytes = await integration.read(file);
    if (!bytes) found.faults.push({ path: integration.pathOf(file), fault: UNREADABLE });
    for (const entry of bytes ? parseRequirementsFile(decodeText(bytes)) : []) {
      const place = { path: integration.pathOf(file), line: entry.line };
      if (entry.kind === 'requirement') entries.push({ ...entry.requirement, place });
      else if (entry.kind === 'unparsed')
        found.faults.push({ ...place, fault: `has a line that pip cannot read: ${entry.reason}` });
      else if (entry.kind === 'location') {
        if (entry.name)
          entries.push({ name: entry.name, extras: [], specifier: '', url: entry.address, place });
        else found.opaque.push(place);
      } else if (INDEX_OPTIONS.has(entry.option)) found.hasOwnIndex = true;
      else if (entry.option === '--requirement' || entry.option === '--constraint') {
        const included = posix.join(posix.dirname(file), entry.value);
        if (included.startsWith('../') || /^\/|:/.test(entry.value)) found.opaque.push(place);
        else if (!integration.has(included))
          found.faults.push({ ...place, fault: `includes \`${included}\`, which does not exist` });
        else if (!queue.has(included))
          queue.set(included, entry.option === '--constraint' ? found.constraints : entries);
      }
    }
  }
  return found;
});

export interface SdkRequirement {
  place: Place;
  pin?: { operator: string; version: Version };
}

export function findSdk(requirements: Requirements, name: string): SdkRequirement | undefined {
  const entries = requirements.packages.filter((entry) => normalizeName(entry.name) === normalizeName(name));
  for (const { specifier, place } of entries) {
    const [, operator, line, patch = '.0'] = /(?:^|,)(~=|===?)(\d+\.\d+)(\.\d+)?/.exec(specifier) ?? [];
    const version = parseVersion(`${line}${patch}`);
    if (operator && version) return { place, pin: { operator, version } };
  }
  return entries[0] && { place: entries[0].place };
}
