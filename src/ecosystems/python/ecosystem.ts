import { compare, explain, valid } from '@renovatebot/pep440';
import { baseFrom } from '../../services/http/service.js';
import { parseFileName, sameFileName, samePythonVersion } from './registry/file-names.js';
import { normalizeName, parseRequirement, pinnedVersion } from './syntax/pep508.js';
import { unescapeUrl } from '../common/digests.js';
import type { Ecosystem } from '../common/ecosystem.js';
import { alternativesOf, floorsOf, rangeAllows } from './ranges.js';

const isVersion = (text: string): boolean => valid(text) !== null;
const isPrerelease = (version: string): boolean => explain(version)?.is_prerelease ?? false;
const publicVersion = (version: string): string => version.replace(/\+.*/s, '');

export const ecosystem: Ecosystem = {
  name: 'pypi',
  registryName: 'the Python index',
  osv: { name: 'PyPI', spell: normalizeName },
  serves: 'all',
  code: { language: 'python', publishesBuildOutput: false },
  key: normalizeName,
  isVersion,
  compare,
  publicVersion,
  isPrivateBuild: (version) => version.includes('+'),
  sameFile: sameFileName,

  allows(range, version) {
    const alternatives = alternativesOf(range);
    return alternatives ? rangeAllows(alternatives, version) : undefined;
  },

  // As pip does: a pre-release only where the range names one, or where nothing else fits.
  newestAllowed(range, { versions }) {
    const alternatives = alternativesOf(range) ?? [];
    const allowed = versions
      .filter(({ version }) => isVersion(version) && rangeAllows(alternatives, version))
      .sort((a, b) => compare(b.version, a.version));
    const live = allowed.filter(({ yanked }) => !yanked);
    const wantsPrerelease = floorsOf(alternatives).some(isPrerelease);
    return (live.find(({ version }) => wantsPrerelease || !isPrerelease(version)) ?? live[0] ?? allowed[0])
      ?.version;
  },

  floor: (range) => floorsOf(alternativesOf(range) ?? []).sort(compare)[0],

  registry: async (context) => (await import('./registry/index.js')).pythonIndexFor(context),

  homeHosts({ env }) {
    const mirror = baseFrom(env, 'PREVET_PYPI_URL');
    return Promise.resolve(['pypi.org', 'files.pythonhosted.org', ...(mirror ? [new URL(mirror).host] : [])]);
  },

  addressFits(url, name, version) {
    const file = parseFileName(unescapeUrl(url.pathname.split('/').at(-1) ?? ''));
    // Old releases have installers and other files whose names follow no rule.
    if (!file) return true;
    return (
      file.name === normalizeName(name) &&
      samePythonVersion(publicVersion(file.version), publicVersion(version))
    );
  },

  attestations: {
    proveCredential: true,
    subjectFits: (subject, _, file) => sameFileName(subject, file.fileName),
    isKnownPredicate: ({ predicateType }) =>
      predicateType === 'https://slsa.dev/provenance/v1' ||
      predicateType.endsWith('/attestations/publish/v1'),
  },

  parseRequest(text) {
    const { name, specifier, url } = parseRequirement(text);
    const version = pinnedVersion(specifier);
    if (url !== undefined) return { name, spec: undefined };
    return {
      name,
      spec: version === undefined ? { kind: 'range', range: specifier } : { kind: 'pin', version },
    };
  },

  popularNames: async () =>
    (await import('./popular.json', { with: { type: 'json' } })).default.join(' ').split(' '),
};
