import { isRecord } from '../../../core/collections.js';
import { isLocal } from '../destinations.js';
import { powerAt, stablePath } from '../finding.js';
import type { Power, PowerKind } from '../model.js';
import type { Effect } from './effects.js';
import type { Entries } from './manifest.js';
import { placeOf } from './place.js';
import type { Release } from './release.js';

/** What the effects show that the code can do. */
export function powersOf(effects: readonly Effect[]): Power[] {
  const powers = new Map<string, Power>();
  for (const effect of effects) {
    for (const [kind, key] of kindsOf(effect)) {
      const id = [kind, key, effect.site.file.path].join();
      if (!powers.has(id)) powers.set(id, powerAt(placeOf(effect.site), kind, key));
    }
  }
  return [...powers.values()];
}

function kindsOf(effect: Effect): [PowerKind, string?][] {
  switch (effect.kind) {
    case 'request': {
      const hosts = effect.to.filter((destination) => !isLocal(destination));
      const staysHere = effect.to.length > 0 && hosts.length === 0;
      return staysHere ? [] : [['network'], ...hosts.map(({ host }): [PowerKind, string] => ['host', host])];
    }
    case 'uses':
      return [[effect.power]];
    case 'obfuscation':
      return [['obfuscation', stablePath(effect.site.file.path)]];
    default:
      return [];
  }
}

export function installPowers(release: Release, entries: Entries): Power[] {
  const [file, { scripts }] = [release.open('package.json'), release.manifest()];
  const build: Power[] = entries.hasNativeBuild
    ? [{ kind: 'install-script', key: 'node-gyp', path: 'binding.gyp' }]
    : [];
  if (!file || !isRecord(scripts)) return build;
  return [
    ...entries.scripts.map((name) => {
      const start = Math.max(0, file.text.indexOf(`"${name}"`, file.text.indexOf('"scripts"')));
      return powerAt(
        placeOf({ file, start, end: start + 1 }),
        'install-script',
        `${name}: ${String(scripts[name])}`,
      );
    }),
    ...build,
  ];
}
