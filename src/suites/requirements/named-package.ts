import { UsageError } from '../../core/errors.js';
import { ParseError } from '../../syntax/positions.js';
import type { DependencyChange } from './changes/model.js';
import type { Ecosystem } from '../../ecosystems/common/ecosystem.js';
import { ECOSYSTEMS, listingOf, loadEcosystem, UNPREFIXED } from '../../ecosystems/index.js';
import { parseEntry } from './facts/names.js';

export interface NamedPackage {
  /** `name==1.3.0`, a range, a bare name for the newest release, or `npm:name@1.3.0`. */
  requirement: string;
  /** The version that it would replace. */
  from?: string;
}

/** The change that adding or bumping one package would be. */
export async function changeOfNamed({ requirement, from }: NamedPackage): Promise<DependencyChange> {
  const { ecosystem, name, spec, usage } = await parse(requirement.trim());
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
    usages: usage && [usage],
    findings: [],
    vouchers: [],
  };
}

async function parse(
  text: string,
): Promise<{ ecosystem: Ecosystem } & ReturnType<Ecosystem['parseRequest']>> {
  const purl = /^pkg:/i.test(text) ? parseEntry(text) : undefined;
  if (purl?.ecosystem === null) throw misread(text, 'prevet does not know that type of package URL');
  const prefixed = text.includes(':')
    ? listingOf(purl?.ecosystem ?? text.slice(0, text.indexOf(':')))
    : undefined;
  const ecosystem = await loadEcosystem(
    prefixed ?? ECOSYSTEMS.find(({ claims }) => claims?.test(text)) ?? UNPREFIXED,
  );
  if (purl)
    return {
      ecosystem,
      name: purl.pattern,
      spec: purl.versions ? { kind: 'pin', version: purl.versions } : { kind: 'range', range: '' },
    };
  try {
    return { ecosystem, ...ecosystem.parseRequest(prefixed ? text.slice(text.indexOf(':') + 1) : text) };
  } catch (error) {
    throw error instanceof ParseError ? misread(text, error.message) : error;
  }
}

function misread(text: string, reason: string): UsageError {
  return new UsageError(`Cannot read "${text}": ${reason}. Write name==1.3.0, or npm:name@1.3.0 for npm.`);
}
