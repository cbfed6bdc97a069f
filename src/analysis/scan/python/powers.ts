import { getOrCreate } from '../../../core/collections.js';
import { locator } from '../../../syntax/positions.js';
import type { SourceModule } from '../../python-flow/scopes.js';
import { isKnown } from '../../python-flow/values.js';
import { lastName } from '../../../syntax/python/walk.js';
import { isLocal } from '../destinations.js';
import { powerAt } from '../finding.js';
import type { Power, PowerKind } from '../model.js';
import type { Act } from './acts.js';
import { type Analysis, at, type Sighting } from './analysis.js';
import { packedCode } from './rules/packed-code.js';

type Use = Pick<Sighting, 'module' | 'span'> & { kind: PowerKind; key?: string };

const LOADS_BY_NAME = /^(__import__|import_module)$/;

/** What the analysis shows that the code can do, tests and examples apart. */
export function powersOf(analysis: Analysis): Power[] {
  const uses: Use[] = [
    ...analysis.acts.flatMap((act) => kindsOf(act).map(([kind, key]) => ({ ...at(act), kind, key }))),
    ...computedLoads(analysis),
    ...[...packedCode(analysis)].map((seen): Use => ({
      ...seen,
      kind: 'obfuscation',
      key: seen.module.path,
    })),
  ];
  const locators = new Map<SourceModule, ReturnType<typeof locator>>();
  const powers = new Map<string, Power>();
  for (const { module, span, kind, key } of uses.filter(({ module }) => !analysis.roles.aside.has(module))) {
    const { path, text } = module;
    getOrCreate(powers, [kind, key, path].join(), () => {
      const position = getOrCreate(locators, module, () => locator(text))(span.start);
      return powerAt({ path, text, start: span.start, end: span.end, ...position }, kind, key);
    });
  }
  return [...powers.values()];
}

function kindsOf({ kind, usesNetwork, destinations }: Act): [PowerKind, string?][] {
  const hosts = destinations.filter((destination) => !isLocal(destination));
  const kinds: [PowerKind, string?][] = [];
  if (usesNetwork && (hosts.length > 0 || destinations.length === 0))
    kinds.push(['network'], ...hosts.map(({ host }): [PowerKind, string] => ['host', host]));
  if (kind === 'shell' || kind === 'spawn' || kind === 'spawn-arguments') kinds.push(['shell']);
  if (kind === 'evaluate' || kind === 'jump') kinds.push(['evaluation']);
  return kinds;
}

function computedLoads({ program }: Analysis): Use[] {
  const ownNames = new Set(program.modules.flatMap(({ path }) => path.split('/').slice(0, 2)));
  // Every module of the release is read, so a name that stays inside it hides nothing.
  const isFollowed = (name: string): boolean =>
    isKnown(name) || name.startsWith('.') || ownNames.has(name.split('.')[0] ?? '');
  return program.modules
    .flatMap(({ scopes }) => scopes.flatMap(({ calls }) => calls))
    .filter(({ node, scope }) => {
      const [name] = node.args;
      if (!name || !LOADS_BY_NAME.test(lastName(node.callee))) return false;
      const { texts } = program.flow.valueOf(name, scope);
      return texts.length === 0 || !texts.every(isFollowed);
    })
    .map((site) => ({ ...at({ site }), kind: 'computed-load' }));
}
