import compare from 'semver/functions/compare.js';
import prerelease from 'semver/functions/prerelease.js';
import valid from 'semver/functions/valid.js';
import { defineEcosystem } from '../common/define.js';
import { inBounds } from '../common/versions.js';

export const ecosystem = defineEcosystem({
  name: 'go',
  registryName: 'the Go module proxy',
  osv: { name: 'Go' },
  names: /^[\w.~-]+(\/[\w.~+-]+)*$/,
  ifMissing: { reason: 'the Go module proxy does not have it, so it may be private' },
  isVersion: (text) => valid(text) !== null,
  isPrerelease: (version) => prerelease(version) !== null,
  compare,
  publicVersion: (version) => version.replace(/^v?/, 'v'),
  allows: (range, version) => inBounds(range, version, (a, b) => (valid(b) ? compare(a, b) : NaN)),
  registry: async (context) => (await import('./registry.js')).goProxyFor(context),
});
