import type { LocatedData } from '../../../syntax/positions.js';
import { type Fields, fieldsOf, itemsOf, textOf } from '../../common/fields.js';
import { addRegistry, type Manifest, type RegistrySetting } from '../../common/manifest.js';
import { PUBLIC_INDEX } from './requirement.js';
import { find, itemsIn } from '../../common/tables.js';

type Serves = RegistrySetting['serves'];

const uv = (key: string, serves: (fields: Fields) => Serves): [string, typeof serves][] =>
  ['tool.uv', 'tool.uv.pip'].map((table) => [`${table}.${key}`, serves]);

/** Where each tool names an index, and which packages that index serves. */
const SETTINGS: [keys: string, serves: (fields: Fields) => Serves][] = [
  ...uv('index', (fields) => (fields.explicit === true ? [] : fields.default === true ? 'all' : 'extra')),
  ...uv('index-url', () => 'all'),
  ...uv('extra-index-url', () => 'extra'),
  ...uv('find-links', () => 'extra'),
  ...uv('allow-insecure-host', () => []),
  [
    'tool.poetry.source',
    ({ priority, secondary }) =>
      priority === 'explicit'
        ? []
        : secondary === true || priority === 'supplemental' || priority === 'secondary'
          ? 'extra'
          : 'all',
  ],
  [
    'tool.pdm.source',
    ({ name, include_packages: names }) =>
      names ? itemsOf(names).flatMap((item) => textOf(item) ?? []) : name === 'pypi' ? 'all' : 'extra',
  ],
  ['tool.pdm.pypi.url', () => 'all'],
  ['tool.pdm.pypi.*.url', () => 'extra'],
  ['tool.hatch.envs.*.env-vars.PIP_INDEX_URL', () => 'extra'],
  ['tool.hatch.envs.*.env-vars.PIP_EXTRA_INDEX_URL', () => 'extra'],
];

/** Adds the indexes that a project names, and the packages that uv binds to them. */
export function addIndexes(manifest: Manifest, data: LocatedData): void {
  for (const [pattern, servesOf] of SETTINGS) {
    for (const { keys, value } of find(data, pattern).flatMap(itemsIn)) {
      const fields = fieldsOf(value);
      const address = textOf(value) ?? textOf(fields.url);
      if (!address || PUBLIC_INDEX.test(address)) continue;
      addRegistry(manifest, {
        line: data.locate(keys).line,
        address,
        name: textOf(fields.name),
        serves: servesOf(fields),
      });
    }
  }
  for (const entry of find(data, 'tool.uv.sources.*')) {
    const name = String(entry.keys.at(-1));
    for (const { keys, value } of itemsIn(entry)) {
      const { index, marker, extra } = fieldsOf(value);
      const address = manifest.registries?.find(
        (setting) => setting.name !== undefined && setting.name === index,
      )?.address;
      if (address === undefined) continue;
      // Under a condition, the public package may still be the one that is installed.
      const serves = marker === undefined && extra === undefined ? [name] : 'extra';
      addRegistry(
        manifest,
        { line: data.locate(keys).line, address, name: textOf(index), serves },
        `${name} from ${address}`,
      );
    }
  }
}

/** Pipenv's sources. The first serves every package that names none. */
export function addPipenvSources(manifest: Manifest, data: LocatedData, keys: string): void {
  find(data, keys)
    .flatMap(itemsIn)
    .forEach(({ keys: place, value }, index) => {
      const { url, name } = fieldsOf(value);
      const address = textOf(url);
      if (address && !PUBLIC_INDEX.test(address))
        addRegistry(manifest, {
          line: data.locate(place).line,
          address,
          name: textOf(name),
          serves: index === 0 ? 'all' : [],
        });
    });
}
