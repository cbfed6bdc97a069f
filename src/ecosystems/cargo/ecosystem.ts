import compare from 'semver/functions/compare.js';
import prerelease from 'semver/functions/prerelease.js';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import minVersion from 'semver/ranges/min-version.js';
import { defineEcosystem, METADATA_CHECKS } from '../common/define.js';
import { asSemverRange } from './ranges.js';

export const ecosystem = defineEcosystem({
  name: 'cargo',
  registryName: 'crates.io',
  osv: { name: 'crates.io' },
  serves: [...METADATA_CHECKS, 'capabilities'],
  code: { language: 'rust', publishesBuildOutput: false },
  names: /^[\w-]+$/,
  key: (name) => name.toLowerCase().replaceAll('_', '-'),
  isVersion: (text) => /^\d/.test(text) && valid(text) !== null,
  isPrerelease: (version) => prerelease(version) !== null,
  compare,
  sameFile: () => true,

  allows(range, version) {
    const semver = asSemverRange(range);
    return semver === null ? undefined : satisfies(version, semver);
  },

  floor(range) {
    const lowest = minVersion(asSemverRange(range) ?? '*')?.version;
    return lowest === '0.0.0' ? undefined : lowest;
  },

  registry: async (context) => (await import('./registry.js')).cratesFor(context),
});
