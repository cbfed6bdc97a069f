import { fieldsOf, refuseConflictMarkers, textOf, valueAt } from '../../common/fields.js';
import type { Manifest, Neighbours, Reader } from '../../common/manifest.js';
import { readSettingsYaml } from './catalogs.js';
import { pnpmOverrides, readSections } from './package-json.js';
import { addNpmRegistry } from './registry-settings.js';

/** pnpm-workspace.yaml and .yarnrc.yml: catalogs, overrides, patches and registries. */
export const reader: Reader = { isLock: false, read };

async function read(text: string, path: string, neighbours: Neighbours): Promise<Manifest> {
  refuseConflictMarkers(text);
  const data = await readSettingsYaml(text);
  const manifest = await readSections(data, path, neighbours, [pnpmOverrides('overrides')]);
  const keysUnder = (table: string): string[] => Object.keys(fieldsOf(valueAt(data.value, [table])));
  const places: [scope: string | undefined, keys: string[]][] = [
    [undefined, ['npmRegistryServer']],
    [undefined, ['registry']],
    ...keysUnder('npmScopes').map((scope): [string, string[]] => [
      scope,
      ['npmScopes', scope, 'npmRegistryServer'],
    ]),
    ...keysUnder('registries').map((scope): [string | undefined, string[]] => [
      scope === 'default' ? undefined : scope,
      ['registries', scope],
    ]),
  ];
  for (const [scope, keys] of places)
    addNpmRegistry(manifest, scope, textOf(valueAt(data.value, keys)), data.locate(keys).line);
  return manifest;
}
