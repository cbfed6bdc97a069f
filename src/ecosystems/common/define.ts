import { ParseError } from '../../syntax/positions.js';
import type { Ecosystem } from './ecosystem.js';
import type { Spec } from './manifest.js';

/** The checks that need only what is said about a release, and not its code or its attestations. */
export const METADATA_CHECKS = [
  'license',
  'vulnerabilities',
  'yanked',
  'repo_public',
  'pr_link',
  'diff_consistency',
  'release_risk',
];

export const DEPS_DEV_LAGS: Ecosystem['ifMissing'] = {
  reason: 'deps.dev, which can lag by hours or weeks, does not have it',
};

type Needed = 'name' | 'registryName' | 'osv' | 'isVersion' | 'compare' | 'registry';

interface Definition extends Pick<Ecosystem, Needed>, Partial<Omit<Ecosystem, Needed>> {
  /** What a package's name looks like. */
  names: RegExp;
  /** The hosts of its public downloads. */
  hosts?: string[];
  /** A range takes such a version only if nothing else fits. */
  isPrerelease?: (version: string) => boolean;
}

/** An ecosystem with the usual answers filled in. */
export function defineEcosystem({ names, hosts = [], isPrerelease, ...own }: Definition): Ecosystem {
  const ecosystem: Ecosystem = {
    serves: METADATA_CHECKS,
    key: (name) => name,
    publicVersion: (version) => version,
    allows: () => undefined,
    floor: (range) =>
      /^[\s=^~>[]*(v?\d[\w.-]*?)(\.\*)?(?:[\s,\]|]|$)/
        .exec(range)
        ?.slice(1, 2)
        .find((first) => own.isVersion(first)),
    homeHosts: () => Promise.resolve(hosts),
    addressFits: () => true,
    sameFile: (a, b) => a === b,

    newestAllowed(range, { versions }) {
      const allowed = versions
        .filter(
          ({ version, yanked }) =>
            !yanked && own.isVersion(version) && (range === '' || ecosystem.allows(range, version)),
        )
        .map(({ version }) => version)
        .sort((a, b) => own.compare(b, a));
      return allowed.find((version) => !isPrerelease?.(version)) ?? allowed[0];
    },

    parseRequest(text) {
      const [, name = '', version = ''] = /^([^@=\s]*)\s*(?:(?:@|==)\s*(.*))?$/s.exec(text) ?? [];
      if (!names.test(name)) throw new ParseError('it does not name a package');
      const spec: Spec = own.isVersion(version)
        ? { kind: 'pin', version }
        : { kind: 'range', range: version };
      return { name, spec };
    },
    ...own,
  };
  return ecosystem;
}
