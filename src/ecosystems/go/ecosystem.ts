import { defineEcosystem } from '../common/define.js';
import { inBounds } from '../common/versions.js';
import { compare, isPrerelease, isVersion } from './order.js';

export const ecosystem = defineEcosystem({
  name: 'go',
  registryName: 'the Go module proxy',
  osv: { name: 'Go' },
  names: /^[\w.~-]+(\/[\w.~+-]+)*$/,
  ifMissing: { reason: 'the Go module proxy does not have it, so it may be private' },
  isVersion,
  isPrerelease,
  compare,
  publicVersion: (version) => version.replace(/^v?/, 'v'),
  allows: (range, version) => inBounds(range, version, (a, b) => (isVersion(b) ? compare(a, b) : NaN)),
  registry: async (context) => (await import('./registry.js')).goProxyFor(context),
});
