import type { RegistrySetting } from '../../../ecosystems/common/manifest.js';
import { writtenAs } from '../../../ecosystems/common/ecosystem.js';
import { nameMatches } from '../facts/names.js';
import { shown } from './file-notes.js';
import type { DependencyChange, Mention } from './model.js';
import { findingOn } from './rules.js';
import { pinOf, type Side } from './side.js';
import type { TrackedFile } from './tracked-file.js';

/** Where a side's settings send a package. */
interface Origin {
  /** The registry that alone serves it. */
  bound?: Pick<RegistrySetting, 'address' | 'name'>;
  /** A mirror or a further index, which may serve it as well as the public one. */
  beside?: string;
}

const withoutSlash = (address: string): string => address.replace(/\/+$/, '');
const indexCounts = new WeakMap<TrackedFile, number>();

function indexesIn(lock: TrackedFile): number {
  const count = indexCounts.get(lock) ?? new Set(lock.declarations.map(({ index }) => index)).size;
  indexCounts.set(lock, count);
  return count;
}

export function originOf(mention: Mention, side: Side): Origin {
  const { file, name, registry, index } = mention;
  const settings = side
    .filesOver(file)
    // A script's settings and a Pipfile's hold for that family alone.
    .filter(({ family }) => family === undefined || family === file.family)
    .flatMap(({ registries = [] }) => registries);
  const isFor = ({ serves }: RegistrySetting): boolean =>
    Array.isArray(serves) && serves.some((pattern) => nameMatches(pattern, name, side.ecosystem));
  // A lock file says which index it used. If it used no other, that one is a mirror.
  const isChosen = ({ name: alias, address, serves }: RegistrySetting): boolean =>
    (registry !== undefined && (registry === alias || registry === address)) ||
    (file.isLock &&
      withoutSlash(index ?? '') === withoutSlash(address) &&
      (indexesIn(file) > 1 || Array.isArray(serves)));
  return {
    bound: settings.find((setting) => setting.serves !== 'all' && (isFor(setting) || isChosen(setting))),
    beside: settings.find(({ serves }) => !Array.isArray(serves))?.address,
  };
}

function describe({ name, address }: NonNullable<Origin['bound']>): string {
  return name === undefined ? `\`${shown(address)}\`` : `\`${shown(name)}\` (\`${shown(address)}\`)`;
}

/** Only a registry that the base had already keeps a package from the public checks. */
export function withRegistry(
  change: DependencyChange,
  mentions: Mention[],
  base: Side,
  head: Side,
): DependencyChange {
  if (change.notAPackage) return change;
  const origins = mentions.map((mention) => ({
    mention,
    now: originOf(mention, head),
    before: originOf(mention, base),
  }));
  const bound = origins.find(({ now }) => now.bound);
  if (!bound?.now.bound) {
    const beside = origins.find(({ now }) => now.beside)?.now.beside;
    return { ...change, mayComeFrom: beside && `\`${shown(beside)}\`` };
  }
  const place = describe(bound.now.bound);
  const [rebound] = newBinding(bound.mention, base.anywhere(change.name), base, head);
  const findings = [...change.findings, ...(rebound?.findings ?? [])];
  const isSettled = !rebound && bound.before.bound?.address === bound.now.bound.address;
  return isSettled
    ? { ...change, comesFrom: place, vouchers: [] }
    : { ...change, findings, mayComeFrom: place };
}

/** A row for a package that the change itself sends to a registry of the repository's. */
export function newBinding(mention: Mention, olds: Mention[], base: Side, head: Side): DependencyChange[] {
  if (mention.registry === undefined || olds.length === 0) return [];
  const { bound } = originOf(mention, head);
  if (!bound || olds.some((old) => originOf(old, base).bound?.address === bound.address)) return [];
  const version = pinOf(mention) ?? shown(writtenAs(mention.spec));
  const message = `It now comes from ${describe(bound)}.`;
  return [
    {
      ecosystem: head.ecosystem,
      name: mention.name,
      oldVersion: version,
      newVersion: version,
      path: mention.file.path,
      line: mention.line,
      findings: [
        findingOn(
          mention,
          'warning',
          'index-option',
          message,
          'Check that this source is trusted. It was not contacted.',
        ),
      ],
      vouchers: [],
      notAPackage: 'The version did not change.',
    },
  ];
}
