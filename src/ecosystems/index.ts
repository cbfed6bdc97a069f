import type { EcosystemName } from './common/manifest.js';
import type { Ecosystem } from './common/ecosystem.js';

const LOADERS: Record<EcosystemName, () => Promise<{ ecosystem: Ecosystem }>> = {
  pypi: () => import('./python/ecosystem.js'),
  npm: () => import('./npm/ecosystem.js'),
};

export async function loadEcosystem(name: EcosystemName): Promise<Ecosystem> {
  return (await LOADERS[name]()).ecosystem;
}
