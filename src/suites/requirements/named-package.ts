import { UsageError } from '../../core/errors.js';
import { ParseError } from '../../syntax/positions.js';
import { parseRequirement, pinnedVersion } from '../../ecosystems/python/syntax/pep508.js';
import type { DependencyChange } from './changes/model.js';
import { loadEcosystem } from '../../ecosystems/index.js';
import { PACKAGE_NAME, parseRequest, splitDescriptor } from '../../ecosystems/npm/request.js';
import type { EcosystemName, Spec } from '../../ecosystems/common/manifest.js';

export interface NamedPackage {
  /** `name==1.3.0`, a range, a bare name for the newest release, or `npm:name@1.3.0`. */
  requirement: string;
  /** The version that it would replace. */
  from?: string;
}

/** The change that adding or bumping one package would be. */
export async function changeOfNamed({ requirement, from }: NamedPackage): Promise<DependencyChange> {
  const parsed = parse(requirement.trim());
  const { name, spec } = parsed;
  const ecosystem = await loadEcosystem(parsed.ecosystem);
  if (!spec || spec.kind === 'source') throw misread(requirement, 'it must name a package of a registry');
  const version = spec.kind === 'pin' ? spec.version : undefined;
  for (const given of [version, from])
    if (given !== undefined && !ecosystem.isVersion(given))
      throw new UsageError(`"${given}" is not a valid version.`);
  const range = spec.kind === 'range' ? { written: spec.range } : undefined;
  return {
    ecosystem,
    name,
    oldVersion: from ?? null,
    newVersion: version ?? (range?.written || '*'),
    version,
    baseline: from,
    replaces: from === undefined ? [] : [from],
    range,
    findings: [],
    vouchers: [],
  };
}

function parse(text: string): { ecosystem: EcosystemName; name: string; spec: Spec | undefined } {
  if (text.startsWith('npm:')) {
    const request = parseRequest(...splitDescriptor(text.slice('npm:'.length)), 'package.json');
    if (!PACKAGE_NAME.test(request.name)) throw misread(text, 'it does not name a package');
    return { ecosystem: 'npm', ...request };
  }
  try {
    const { name, specifier, url } = parseRequirement(text.replace(/^pypi:/, ''));
    const version = pinnedVersion(specifier);
    const spec: Spec = version === undefined ? { kind: 'range', range: specifier } : { kind: 'pin', version };
    return { ecosystem: 'pypi', name, spec: url === undefined ? spec : undefined };
  } catch (error) {
    throw error instanceof ParseError ? misread(text, error.message) : error;
  }
}

function misread(text: string, reason: string): UsageError {
  return new UsageError(`Cannot read "${text}": ${reason}. Write name==1.3.0, or npm:name@1.3.0 for npm.`);
}
