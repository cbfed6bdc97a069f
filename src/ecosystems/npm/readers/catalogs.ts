import { posix } from 'node:path';
import { readJson } from '../../../syntax/json.js';
import type { LocatedData } from '../../../syntax/positions.js';
import { fieldsOf, valueAt } from '../../common/fields.js';
import { foldersAbove, type Neighbours, readNeighbour } from '../../common/manifest.js';

/** pnpm, Yarn and Bun each keep catalogs in a file of their own. */
const HOMES = ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json'];

/** Each catalog of a file, by its name. Bun also takes them under `workspaces`. */
export function catalogPlaces(value: unknown): { name: string; keys: string[] }[] {
  return [[], ['workspaces']]
    .flatMap((owner) => [
      { name: 'default', keys: [...owner, 'catalog'] },
      ...Object.keys(fieldsOf(valueAt(value, [...owner, 'catalogs']))).map((name) => ({
        name,
        keys: [...owner, 'catalogs', name],
      })),
    ])
    .filter(({ keys }) => valueAt(value, keys) !== undefined);
}

/** Looks a package up in the nearest catalogs over the file at `path`, whose own data is `own`. */
export async function catalogsOver(
  path: string,
  own: LocatedData,
  neighbours: Neighbours,
): Promise<(catalog: string, name: string) => unknown> {
  for (const home of foldersAbove(path).flatMap((folder) => HOMES.map((name) => posix.join(folder, name)))) {
    const parse = home.endsWith('.json') ? readJson : readSettingsYaml;
    const value = (home === path ? own : await readNeighbour(neighbours, home, parse))?.value;
    const places = catalogPlaces(value);
    if (places.length === 0) continue;
    return (catalog, name) =>
      places
        .filter((place) => place.name === (catalog.trim() || 'default'))
        .map(({ keys }) => valueAt(value, [...keys, name]))
        .find((request) => request !== undefined);
  }
  return () => undefined;
}

/** Every scalar is text, so that a range of `1.10` stays what it is. */
export async function readSettingsYaml(text: string): Promise<LocatedData> {
  return (await import('../../../syntax/yaml.js')).readYaml(text, { literal: true });
}
