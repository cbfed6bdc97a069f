import { defineEcosystem, DEPS_DEV_LAGS } from '../common/define.js';
import { inBounds, inIntervals } from '../common/versions.js';
import { ARTIFACT, isVersion } from './coordinates.js';
import { compare } from './order.js';

export const ecosystem = defineEcosystem({
  name: 'maven',
  registryName: 'the Maven repositories',
  osv: { name: 'Maven' },
  names: ARTIFACT,
  ifMissing: DEPS_DEV_LAGS,
  isVersion,
  isPrerelease: (version) => compare(version, /^[\d.]*\d/.exec(version)?.[0] ?? version) < 0,
  compare,
  // Gradle also has `1.+` and `latest.release`.
  allows: (range, version) =>
    /\+$|^(latest|release)/i.test(range)
      ? version.startsWith(range.replace(/\+$|^(latest|release).*/i, ''))
      : (inIntervals(range, version, compare) ?? inBounds(range, version, compare)),
  registry: async (context) =>
    (await import('../common/deps-dev-registry.js')).depsDevRegistry(context, 'maven'),
});
