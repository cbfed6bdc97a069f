import { posix } from 'node:path';
import { ParseError } from '../../syntax/positions.js';

export type Spec =
  | { kind: 'pin'; version: string }
  /** As written. Empty means any version. */
  | { kind: 'range'; range: string }
  /** A URL, a VCS address, or a path outside the repository. It is never fetched. */
  | {
      kind: 'source';
      address: string;
      /** The registry's name, where the address only hints at it. */ place?: string;
    };

export type Scope = 'production' | 'development';

/** A download that a file vouches for. */
export interface LockedFile {
  fileName?: string;
  url?: string;
  /** The file that holds the digests, where that is not the one that declares the package. */
  listedIn?: string;
  /** `<algorithm>:<hex>`, such as `sha512:ab12…`. */
  digests: string[];
}

/** How one place uses a package that has several parts, as a workflow uses an action. */
export interface Usage {
  /** The folder or file of the package that is used. Empty for its root. */
  part: string;
  path?: string;
  line?: number;
  /** The names that are passed and read. Undefined where they are not known. */
  inputs?: string[];
  outputs?: string[];
  secrets?: string[];
  /** What the caller's token may do in a scope, if it says. */
  permission?: (scope: string) => string;
}

/** One mention of a dependency in one file. */
export interface Declaration {
  /** The package's real name as written; for an alias, that of its target. */
  name: string;
  spec: Spec;
  line: number;
  /**
   * A constraint (or an override) limits versions and installs nothing. A lock file that cannot tell says
   * `production` throughout, and the manifests then decide through its `dependencies`.
   */
  role: Scope | 'constraint';
  /** An environment marker. Pins under different markers do not disagree. */
  marker?: string;
  files?: LockedFile[];
  /** The project itself depends on it. Undefined: it does in a manifest; in a lock file the manifests decide. */
  direct?: boolean;
  /** In a lock file: the names of the packages that it depends on. */
  dependencies?: string[];
  /** In a lock file: the `spec` objects of those packages, which tell one version of a name from another. */
  dependencySpecs?: (Spec | undefined)[];
  /** In a compiled list: the names of the packages that depend on it. */
  dependants?: string[];
  /** In a lock file: the ranges that it was chosen for, where the format records them. */
  satisfies?: string[];
  /** In a lock file: the index that it comes from, if one is named. */
  index?: string;
  /** The registry that it is bound to, if not the public one: the `name` of a setting, or an address. */
  registry?: string;
  /** In a lock file: a checksum that no registry publishes, so only its changes can be judged. */
  checksum?: string;
  usage?: Usage;
  /** A catalog's entry: it installs nothing itself, but a lock file that holds the package must agree with it. */
  isCatalog?: boolean;
  /** In a lock file: it comes inside another package's archive, so it has no download of its own. */
  bundled?: boolean;
}

export interface LineNote {
  line: number;
  /** The text at fault, which also tells an old fault from a new one. */
  text: string;
  message: string;
}

/** A setting that names a registry other than the public one. It holds in its file's folder and below. */
export interface RegistrySetting {
  line: number;
  address: string;
  /** What declarations call it. */
  name?: string;
  /**
   * `all`: in place of the public one, so it is taken for a mirror. `extra`: beside the public one, for any name.
   * A list: these names alone, with `*` as a wildcard. An empty list: only declarations that name it.
   */
  serves: 'all' | 'extra' | string[];
}

export interface Manifest {
  declarations: Declaration[];
  /** Entries that could not be read. None is ever dropped. */
  unparsed: LineNote[];
  /** Places that declare dependencies in a way that only running the file would show. */
  computed?: LineNote[];
  /** Packages whose code the repository changes after it is downloaded. `text` changes when the patch does. */
  patches?: (LineNote & { name: string })[];
  /** A lock file serves only manifests of its own family, where one folder can hold several. */
  family?: string;
  /** Its pins say nothing of each other or of another file's: profiles, conditions or jobs may differ on purpose. */
  holdsSeveral?: boolean;
  /** A lock file beside this manifest holds all that it ships. */
  isLockable?: boolean;
  /** Names that it binds to packages of this repository, for the projects under it too. */
  workspaceNames?: string[];
  registries?: RegistrySetting[];
  /** Other settings that change where packages come from, such as `--trusted-host`. */
  indexOptions: LineNote[];
  /** The names of packages that live in this repository, so no index is asked about them. */
  localNames: string[];
  /** Other requirement files that this one pulls in, by their path in the repository. */
  includes?: string[];
  /** Those of them whose packages ship, whatever the files are called. */
  productionIncludes?: string[];
}

/** The other files of the tree that a file is read from, by their paths in the repository. */
export interface Neighbours {
  /** Decoded like the file itself. Null if there is none. A change to it counts as a change to the file that asked. */
  text(path: string): Promise<string | null>;
}

export interface Reader {
  isLock: boolean;
  /** `text` is decoded, with `\n` line endings. Throws `ParseError` if the file as a whole cannot be read. */
  read(text: string, path: string, neighbours: Neighbours): Manifest | Promise<Manifest>;
}

export function emptyManifest(): Manifest {
  return { declarations: [], unparsed: [], indexOptions: [], localNames: [] };
}

/** Adds a registry setting. A change to it gets a row. */
export function addRegistry(manifest: Manifest, setting: RegistrySetting, text = setting.address): void {
  (manifest.registries ??= []).push(setting);
  manifest.indexOptions.push({ line: setting.line, text, message: 'This changes where packages come from.' });
}

/** For a lock file that is itself the only place to name the registries of its entries. */
export function withOwnRegistries(manifest: Manifest): Manifest {
  const lines = new Map(
    manifest.declarations.flatMap(({ registry, line }) => (registry ? [[registry, line]] : [])),
  );
  for (const [address, line] of lines) addRegistry(manifest, { line, address, serves: [] });
  return manifest;
}

export function addComputed(
  manifest: Manifest,
  line: number,
  text: string,
  message = 'It is worked out when the file runs.',
): void {
  (manifest.computed ??= []).push({ line, text, message });
}

/** The folders from that of `path` up to the root, which is `.`. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' || folder === path ? ['.'] : [folder, ...foldersAbove(folder)];
}

// A folder right under `packages` is a package of that name.
const SAMPLE_FOLDER =
  /(?:^|(?<!packages)\/)(?:_*(?:tests?|fixtures?)_*|test[-_]?(?:data|fixtures)|e2e|examples?|samples?)\//i;

/** Whether a file lies under a folder of tests, fixtures or examples, where nothing ships. */
export function isSample(path: string): boolean {
  return SAMPLE_FOLDER.test(path);
}

/** Whether `target`, written in the file at `path`, is a path that stays inside the repository. */
export function staysInRepository(path: string, target: string): boolean {
  const route = target.replaceAll('\\', '/');
  if (/^([/~]|[a-z][a-z\d+.-]*:)|\$/i.test(route)) return false;
  return !`${posix.join(posix.dirname(path), route)}/`.startsWith('../');
}

/** A neighbour as `parse` reads it. One that is absent or broken is undefined: it gets a row of its own if it changed. */
export async function readNeighbour<Value>(
  neighbours: Neighbours,
  path: string,
  parse: (text: string) => Value | Promise<Value>,
): Promise<Value | undefined> {
  const text = await neighbours.text(path);
  try {
    return text === null ? undefined : await parse(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
