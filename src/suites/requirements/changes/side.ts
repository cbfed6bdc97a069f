import { posix } from 'node:path';
import { getOrCreate, groupBy } from '../../../core/collections.js';
import { type Ecosystem, specAllows } from '../../../ecosystems/common/ecosystem.js';
import type { Mention } from './model.js';
import type { TrackedFile } from './tracked-file.js';
import { foldersAbove } from '../../../ecosystems/common/manifest.js';

const MAX_VIA = 5;
const MAX_ANCESTORS = 1000;

/** One ecosystem's tracked files at one end of the change, indexed by package. */
export class Side {
  readonly #byFile = new Map<TrackedFile, Map<string, Mention[]>>();
  readonly #byKey: Map<string, Mention[]>;
  readonly #locks: Map<string, TrackedFile[]>;
  readonly #dependants = new Map<TrackedFile, Map<string, string[]>>();
  readonly #byFolder: Map<string, TrackedFile[]>;
  readonly #localNames: Set<string>;

  constructor(
    readonly ecosystem: Ecosystem,
    readonly files: readonly TrackedFile[],
  ) {
    const keyOf = ({ name }: Mention): string => ecosystem.key(name);
    for (const file of files)
      this.#byFile.set(
        file,
        groupBy(
          file.declarations.map((entry) => ({ ...entry, file })),
          keyOf,
        ),
      );
    this.#byKey = groupBy(
      files.flatMap((file) => this.allIn(file)),
      keyOf,
    );
    this.#locks = groupBy(
      files.filter(({ isLock, fault }) => isLock && !fault),
      ({ path }) => posix.dirname(path),
    );
    this.#byFolder = groupBy(files, ({ path }) => posix.dirname(path));
    this.#localNames = new Set(
      files.flatMap(({ localNames }) => localNames.map((name) => ecosystem.key(name))),
    );
  }

  keys(): string[] {
    return [...this.#byKey.keys()];
  }

  allIn(file: TrackedFile): Mention[] {
    return [...(this.#byFile.get(file)?.values() ?? [])].flat();
  }

  anywhere(name: string): Mention[] {
    return this.#byKey.get(this.ecosystem.key(name)) ?? [];
  }

  in(file: TrackedFile | undefined, name: string): Mention[] {
    return (file && this.#byFile.get(file)?.get(this.ecosystem.key(name))) ?? [];
  }

  /** Whether the repository itself holds a package of this name. */
  isLocal(name: string): boolean {
    return this.#localNames.has(this.ecosystem.key(name));
  }

  /** The lock files beside a manifest, else the nearest above it. */
  locksOver({ path, family }: TrackedFile): TrackedFile[] {
    for (const folder of foldersAbove(path)) {
      const locks = this.#locks.get(folder)?.filter((lock) => lock.family === family);
      if (locks?.length) return locks;
    }
    return [];
  }

  /** The files in the folder of this one and above it. */
  filesOver({ path }: TrackedFile): TrackedFile[] {
    return foldersAbove(path).flatMap((folder) => this.#byFolder.get(folder) ?? []);
  }

  /** The entry of a lock file that a manifest's range resolves to. */
  lockedFor(mention: Mention): Mention | undefined {
    const { ecosystem } = this;
    const range = mention.spec.kind === 'range' ? mention.spec.range : undefined;
    const fit = (entry: Mention): number =>
      Number(range !== undefined && entry.satisfies?.includes(range) === true) * 2 +
      Number(entry.direct === true);
    return this.locksOver(mention.file)
      .flatMap((lock) => this.in(lock, mention.name))
      .filter((entry) => {
        const version = pinOf(entry);
        return (
          version !== undefined &&
          ecosystem.isVersion(version) &&
          specAllows(ecosystem, mention.spec, version) !== false
        );
      })
      .sort((a, b) => fit(b) - fit(a) || ecosystem.compare(pinOf(b) ?? '', pinOf(a) ?? ''))[0];
  }

  /** The manifests' mentions of an entry's package, in the projects that its lock file serves. */
  requestsFor(entry: Mention): Mention[] {
    return this.anywhere(entry.name).filter(
      ({ file, role, direct }) =>
        !file.isLock &&
        role !== 'constraint' &&
        direct !== false &&
        this.locksOver(file).includes(entry.file),
    );
  }

  /** The entries of its lock file that an entry depends on. */
  needsOf({ file, dependencies = [], dependencySpecs }: Mention): Mention[] {
    const named = dependencies.flatMap((name) => this.in(file, name));
    const specs = dependencySpecs && new Set(dependencySpecs);
    return specs ? named.filter(({ spec }) => specs.has(spec)) : named;
  }

  /** Whether the project itself asks for it. */
  isDirect(entry: Mention): boolean {
    if (entry.direct !== undefined || !entry.file.isLock) return entry.direct ?? true;
    const version = pinOf(entry);
    return this.requestsFor(entry).some(
      ({ spec }) => version === undefined || specAllows(this.ecosystem, spec, version) !== false,
    );
  }

  /** The nearest direct dependencies that lead to an indirect one. */
  via(entry: Mention): string[] {
    const dependants = getOrCreate(this.#dependants, entry.file, () => {
      const index = new Map<string, string[]>();
      const dependantsOf = (name: string): string[] => getOrCreate(index, this.ecosystem.key(name), () => []);
      for (const { name, dependencies = [], dependants = [] } of entry.file.declarations) {
        for (const needed of dependencies) dependantsOf(needed).push(name);
        for (const dependant of dependants) dependantsOf(name).push(dependant);
      }
      return index;
    });
    const found = new Set<string>();
    const seen = new Set([entry.name]);
    for (const name of seen) {
      if (seen.size > MAX_ANCESTORS) break;
      for (const dependant of dependants.get(this.ecosystem.key(name)) ?? []) {
        if (seen.has(dependant) || found.has(dependant)) continue;
        const isDirect = this.in(entry.file, dependant).some((candidate) => this.isDirect(candidate));
        (isDirect ? found : seen).add(dependant);
        if (found.size === MAX_VIA) return [...found];
      }
    }
    return [...found];
  }
}

export function pinOf({ spec }: Pick<Mention, 'spec'>): string | undefined {
  return spec.kind === 'pin' ? spec.version : undefined;
}
