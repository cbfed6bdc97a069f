import { ParseError } from '../../../syntax/positions.js';
import { parseRequirement, pinnedVersion, type Requirement } from '../syntax/pep508.js';
import { alternativesOf } from '../ranges.js';
import {
  type Declaration,
  type LineNote,
  type Manifest,
  type Spec,
  staysInRepository,
} from '../../common/manifest.js';

export type Place = Pick<Declaration, 'line' | 'role'>;

export const PUBLIC_INDEX = /^https:\/\/pypi\.(python\.)?org\/(simple|pypi)\/?$/;
const DEVELOPMENT_EXTRA = /^(dev|develop(ment)?|tests?|testing|docs?|lint|typing)$/i;

export function isDevelopmentExtra(name: string): boolean {
  return DEVELOPMENT_EXTRA.test(name);
}

export function unreadLine(line: number, text: string, reason: string): LineNote {
  return { line, text, message: `The line cannot be read: ${reason}.` };
}

/** Undefined for a path that stays in the repository. `path` is that of the file which names it. */
export function addressSpec(path: string, address: string): Spec | undefined {
  // Hatch and PDM have a word for the project's folder.
  const target = address
    .replace(/^(?:\{root:uri\}|file:\/{2,3}\$\{PROJECT_ROOT\})/, '.')
    .replace(/^file:(?!\/)/, '');
  return staysInRepository(path, target) ? undefined : { kind: 'source', address };
}

/** Adds a requirement to `manifest`, as a declaration or as a line that cannot be read. */
export function declare(
  manifest: Manifest,
  path: string,
  { name, specifier, url, marker }: Omit<Requirement, 'extras'>,
  place: Place & Partial<Declaration>,
): void {
  const version = pinnedVersion(specifier);
  if (url !== undefined) {
    const spec = addressSpec(path, url);
    if (spec) manifest.declarations.push({ name, spec, marker, ...place });
  } else if (version !== undefined) {
    manifest.declarations.push({ name, spec: { kind: 'pin', version }, marker, ...place });
  } else if (alternativesOf(specifier)) {
    manifest.declarations.push({ name, spec: { kind: 'range', range: specifier }, marker, ...place });
  } else {
    manifest.unparsed.push(unreadLine(place.line, `${name} ${specifier}`, 'its version range is not valid'));
  }
}

/** The same for a value that should be a PEP 508 string. */
export function declareText(
  manifest: Manifest,
  path: string,
  value: unknown,
  place: Place & Partial<Declaration>,
): void {
  try {
    if (typeof value !== 'string') throw new ParseError('expected a requirement in quotes');
    declare(manifest, path, parseRequirement(value), place);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const text = typeof value === 'string' ? value : String(JSON.stringify(value));
    manifest.unparsed.push(unreadLine(place.line, text, error.message));
  }
}
