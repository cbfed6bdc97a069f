import compare from 'semver/functions/compare.js';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import maxSatisfying from 'semver/ranges/max-satisfying.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
import { unescapeUrl } from '../common/digests.js';
import type { Ecosystem } from '../common/ecosystem.js';
import { ParseError } from '../../syntax/positions.js';
import { PACKAGE_NAME, parseRequest, splitDescriptor } from './request.js';

const LOOSE = { loose: true };
/** Yarn writes this other name for npm's registry into its lock files. */
const YARN_HOST = 'registry.yarnpkg.com';

const isRange = (text: string): boolean => validRange(text, LOOSE) !== null;

export const ecosystem: Ecosystem = {
  name: 'npm',
  registryName: 'the npm registry',
  osv: { name: 'npm' },
  serves: 'all',
  code: { language: 'javascript', publishesBuildOutput: true },
  // Old names with capitals are other packages than their lower-case twins.
  key: (name) => name,
  isVersion: (text) => valid(text, LOOSE) !== null,
  compare: (a, b) => compare(a, b, LOOSE),
  publicVersion: (version) => version.replace(/\+.*/s, ''),
  sameFile: () => true,

  allows: (range, version) =>
    isRange(range) ? satisfies(version, range, { ...LOOSE, includePrerelease: true }) : undefined,

  // As npm does: a version that is not deprecated comes first, and among equals the one tagged `latest`.
  newestAllowed(range, { versions, tags }) {
    if (!isRange(range)) return Object.hasOwn(tags, range) ? tags[range] : undefined;
    const current = versions.filter(({ deprecated }) => !deprecated).map(({ version }) => version);
    if (tags.latest && current.includes(tags.latest) && satisfies(tags.latest, range, LOOSE))
      return tags.latest;
    const all = versions.map(({ version }) => version);
    return maxSatisfying(current, range, LOOSE) ?? maxSatisfying(all, range, LOOSE) ?? undefined;
  },

  floor(range) {
    const lowest = isRange(range) ? minVersion(range, LOOSE)?.version : undefined;
    return lowest === '0.0.0' ? undefined : lowest;
  },

  registry: async (context) => (await import('./registry/index.js')).npmRegistryFor(context),

  async homeHosts(context, seen) {
    const { publicHost, registryInUse } = await import('./registry/address.js');
    // Without npm there is no registry to call home. The checks that need one say so.
    const inUse = await registryInUse(context).catch(() => undefined);
    const known = [YARN_HOST, ...(inUse ? [new URL(inUse.base).host] : [])];
    // Asking npm starts a process, so it is asked only about a host that is not known yet.
    return seen.every((host) => known.includes(host))
      ? known
      : [...known, (await publicHost(context)) ?? []].flat();
  },

  async isPublicRegistry(url, context) {
    const { publicHost } = await import('./registry/address.js');
    return url.protocol === 'https:' && (url.host === YARN_HOST || url.host === (await publicHost(context)));
  },

  addressFits(url, name, version) {
    const path = unescapeUrl(url.pathname);
    const [folder = '', fileName] = path.split('/-/').slice(-2);
    // GitHub Packages and the like have no `/-/`: their paths hold the name and the version as folders.
    if (fileName === undefined) return path.includes(`/${name}/`) && path.includes(version);
    const owner = folder.slice(0, -name.length - 1);
    const isOwnFolder = folder.endsWith(`/${name}`) && (name.startsWith('@') || !/\/@[^/]+$/.test(owner));
    const stems = [name, name.replace(/^@.*\//, '')];
    const versions = [version, version.replace(/\+.*/s, '')];
    return (
      isOwnFolder && stems.some((stem) => versions.some((number) => fileName === `${stem}-${number}.tgz`))
    );
  },

  attestations: {
    // `npm publish --provenance` works with a token too.
    proveCredential: false,
    subjectFits: (subject, { name, version }) => unescapeUrl(subject) === `pkg:npm/${name}@${version}`,
    isKnownPredicate: ({ predicateType }) =>
      /^https:\/\/slsa\.dev\/provenance\/v(1|0\.2)$/.test(predicateType),
  },

  parseRequest(text) {
    const request = parseRequest(...splitDescriptor(text), 'package.json');
    if (!PACKAGE_NAME.test(request.name)) throw new ParseError('it does not name a package');
    return request;
  },

  popularNames: async () =>
    (await import('./popular.json', { with: { type: 'json' } })).default.join(' ').split(' '),
};
