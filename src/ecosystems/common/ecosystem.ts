import type { RunContext } from '../../core/context.js';
import type { OsvEcosystem } from '../../services/osv.js';
import type { Project, Registry, Release, ReleaseFile } from './registry.js';
import type { Statement } from '../../services/sigstore/verify.js';
import type { Outcome } from '../../core/suite.js';
import type { Spec, Usage } from './manifest.js';

/** All that differs between package ecosystems, so that no check asks which one it has. */
export interface Ecosystem {
  /** That of its listing. */
  name: string;
  /** For use in a sentence: "the Python index". */
  registryName: string;
  osv: OsvEcosystem;
  /** The kinds of the checks that it has facts for. The others are skipped with the reason. */
  serves: 'all' | readonly string[];
  /** Absent where its code is not read. */
  code?: {
    language: 'python' | 'javascript' | 'rust' | 'action';
    /** Releases commonly hold compiler output that no repository has. */
    publishesBuildOutput: boolean;
  };
  /** Set where what the registry lacks may still exist. It is then not known, which is not the same as missing. */
  ifMissing?: {
    /** Why that may be, as the end of a sentence. */
    reason: string;
    /** The versions of a package that it does have are all listed. */
    onlyNames?: boolean;
  };
  /** The checks that its listing declares, by their kinds. */
  inspections?: Record<string, (change: InspectedChange, context: RunContext) => Promise<Outcome>>;
  /** Absent where its registry serves none. */
  attestations?: AttestationRules;
  /** A package as `prevet package` takes it, after any prefix. Throws `ParseError`. */
  parseRequest(text: string): { name: string; spec: Spec | undefined; usage?: Usage };
  /** The form in which names compare. */
  key(name: string): string;
  isVersion(text: string): boolean;
  /** A version as reports show it, where that is not as it is held. */
  shown?(version: string): string;
  /** Both must be versions. NaN for two that differ and have no order. */
  compare(a: string, b: string): number;
  /** The version as the public registry would list it, and without any label of a private build. */
  publicVersion(version: string): string;
  /** It has a label that the public registry never carries. */
  isPrivateBuild?(version: string): boolean;
  /** Undefined where only the registry can tell, as for a tag. */
  allows(range: string, version: string): boolean | undefined;
  newestAllowed(range: string, project: Project): string | undefined;
  /** The lowest version that a range names. */
  floor(range: string): string | undefined;
  registry(context: RunContext): Promise<Registry>;
  /** The hosts from which the registry in use serves its files. `seen` are those that the lock files name. */
  homeHosts(context: RunContext, seen: string[]): Promise<string[]>;
  /** Whether a setting names the public registry, where the readers cannot tell. */
  isPublicRegistry?(url: URL, context: RunContext): Promise<boolean>;
  /** Whether a download address is that of this version of this package. */
  addressFits(url: URL, name: string, version: string): boolean;
  sameFile(a: string, b: string): boolean;
  /** The most used names, most used first. */
  popularNames?(): Promise<string[]>;
}

/** What an ecosystem's own check is told of a change. */
export interface InspectedChange {
  name: string;
  version: string;
  /** Undefined for a new package. */
  oldVersion?: string;
  usages: Usage[];
}

export interface AttestationRules {
  /** One can be uploaded only through trusted publishing. */
  proveCredential: boolean;
  /** Whether a statement's subject has the name of this file. */
  subjectFits(subject: string, release: Release, file: ReleaseFile): boolean;
  isKnownPredicate(statement: Statement): boolean;
}

export function sameVersion(ecosystem: Ecosystem, a: string, b: string): boolean {
  return a === b || (ecosystem.isVersion(a) && ecosystem.isVersion(b) && ecosystem.compare(a, b) === 0);
}

export function isOlder(ecosystem: Ecosystem, a: string, b: string): boolean {
  return ecosystem.isVersion(a) && ecosystem.isVersion(b) && ecosystem.compare(a, b) < 0;
}

export function sameSpec(ecosystem: Ecosystem, a: Spec, b: Spec): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === 'pin') return sameVersion(ecosystem, a.version, writtenAs(b));
  const canonical = (spec: Spec): string =>
    spec.kind === 'range'
      ? spec.range.replace(/\s+/g, '').split(',').sort().join(',') || '*'
      : writtenAs(spec);
  return canonical(a) === canonical(b);
}

/** Undefined where it cannot be told. */
export function specAllows(ecosystem: Ecosystem, spec: Spec, version: string): boolean | undefined {
  if (spec.kind === 'source' || !ecosystem.isVersion(version)) return undefined;
  if (spec.kind === 'range') return ecosystem.allows(spec.range, version);
  return [version, ecosystem.publicVersion(version)].some((held) =>
    sameVersion(ecosystem, spec.version, held),
  );
}

export function writtenAs(spec: Spec): string {
  return spec.kind === 'pin' ? spec.version : spec.kind === 'range' ? spec.range || '*' : spec.address;
}
