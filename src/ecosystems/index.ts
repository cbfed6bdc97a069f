import type { EcosystemName } from '../readers/manifest.js';
import type { Ecosystem } from './ecosystem.js';

const LOADERS: Record<EcosystemName, () => Promise<{ ecosystem: Ecosystem }>> = {
  pypi: () => import('./python.js'),
  npm: () => import('./npm.js'),
};

export async function loadEcosystem(name: EcosystemName): Promise<Ecosystem> {
  return (await LOADERS[name]()).ecosystem;
}
