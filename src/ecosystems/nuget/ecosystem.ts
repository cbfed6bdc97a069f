import { defineEcosystem, DEPS_DEV_LAGS } from '../common/define.js';
import { inBounds, inIntervals } from '../common/versions.js';
import { compare, isVersion, normalized } from './order.js';

const lowerCase = (name: string): string => name.toLowerCase();

export const ecosystem = defineEcosystem({
  name: 'nuget',
  registryName: 'NuGet',
  osv: { name: 'NuGet', needsOwnSpelling: true },
  names: /^\w[\w.-]*$/,
  ifMissing: DEPS_DEV_LAGS,
  key: lowerCase,
  isVersion,
  isPrerelease: (version) => normalized(version).includes('-'),
  compare,
  publicVersion: (version) => (isVersion(version) ? normalized(version) : version),
  allows: (range, version) =>
    range.includes('*')
      ? lowerCase(version).startsWith(lowerCase(range.replace(/-?\*.*/s, '')))
      : (inIntervals(range, version, compare) ?? inBounds(range, version, compare)),
  registry: async (context) =>
    (await import('../common/deps-dev-registry.js')).depsDevRegistry(context, 'nuget', lowerCase),
});
