import { defineEcosystem } from '../common/define.js';
import { PACKAGE_NAME } from './manifest.js';
import { allows, compare, isPrerelease, isVersion } from './order.js';

const lowerCase = (name: string): string => name.toLowerCase();

export const ecosystem = defineEcosystem({
  name: 'composer',
  registryName: 'Packagist',
  osv: { name: 'Packagist', spell: lowerCase },
  names: PACKAGE_NAME,
  // Packagist keeps no archives. They come from the forges.
  hosts: [
    'api.github.com',
    'github.com',
    'codeload.github.com',
    'gitlab.com',
    'bitbucket.org',
    'codeberg.org',
  ],
  key: lowerCase,
  isVersion,
  isPrerelease,
  compare,
  allows,
  sameFile: () => true,
  registry: async (context) => (await import('./registry.js')).packagistFor(context),
});
