import { unique } from '../../core/collections.js';
import { decodeText } from '../../files/decode.js';
import { type CiFiles, parseRemoteKey } from './files.js';
import type { Ecosystem, Trace } from './model.js';
import { isWorkflowFile, traceCi } from './trace.js';

export type { CiFiles };

/** A `PublicRepository` is one. */
export interface CiSource {
  ref: { host: string; path: string; forge: string };
  listFolder(path: string, revision?: string): Promise<string[]>;
  readFile(path: string, revision?: string): Promise<Uint8Array | null>;
}

export interface CollectOptions {
  ecosystem: Ecosystem;
  /** The attested commit or the version's tag. Default: the default branch. */
  revision?: string | undefined;
  /** The file that a verified attestation names. */
  workflowPath?: string | undefined;
  /** Opens `owner/name` on the same forge, for shared workflows and actions. Without it they stay unread. */
  openRepository?: (path: string) => Promise<CiSource | undefined>;
}

/** Where CI files are looked for. A name that ends in `/` is a folder to list. */
const USUAL_PLACES: Record<string, string[]> = {
  github: ['.github/workflows/'],
  gitlab: ['.gitlab-ci.yml'],
  bitbucket: ['bitbucket-pipelines.yml'],
  codeberg: ['.forgejo/workflows/', '.gitea/workflows/', '.woodpecker/', '.github/workflows/', '/'],
  other: [
    '.gitlab-ci.yml',
    '.forgejo/workflows/',
    '.gitea/workflows/',
    '.github/workflows/',
    '.build.yml',
    '.builds/',
  ],
};
const OTHER_PLACES = ['/', '.circleci/config.yml', '.github/workflows/'];
const OTHER_CI_FILE =
  /^(Jenkinsfile|(\.gitlab-ci|bitbucket-pipelines|\.?azure-pipelines[\w.-]*|\.travis|\.?appveyor|\.drone|\.woodpecker|\.build|\.cirrus|\.(woodpecker|builds)\/[^/]+)\.ya?ml)$/;

export const MAX_CI_FILES = 300;
const MAX_ROUNDS = 12;

/**
 * Reads a repository's CI files and what they call. Each round asks at once for all that the last one
 * showed to be needed, so that a forge can batch it. Other systems' files are read only if the forge's own
 * hold no upload.
 */
export async function collectCiFiles(source: CiSource, options: CollectOptions): Promise<CiFiles> {
  const collector = new Collector(source, options);
  const attested = options.workflowPath ? [options.workflowPath] : [];
  const { uploads } = await collector.add([...(USUAL_PLACES[source.ref.forge] ?? []), ...attested]);
  if (attested.length === 0 && !uploads.some(({ destination }) => destination === 'index'))
    await collector.add(OTHER_PLACES);
  if (source.ref.host === 'git.sr.ht')
    collector.files.incomplete ??= 'Sourcehut does not list the files in `.builds`';
  return collector.files;
}

class Collector {
  readonly files: CiFiles = { entries: [], texts: new Map(), folders: new Map() };

  constructor(
    private readonly source: CiSource,
    private readonly options: CollectOptions,
  ) {}

  async add(places: string[]): Promise<Trace> {
    const { files } = this;
    const named = places.filter((place) => !place.endsWith('/'));
    const folders = places.filter((place) => place.endsWith('/')).map((place) => place.slice(0, -1));
    await this.#list(folders);
    const listed = folders.flatMap((folder) => files.folders.get(folder) ?? []);
    const entries = unique([
      ...named,
      ...listed.filter((path) => isWorkflowFile(path) || OTHER_CI_FILE.test(path)),
    ]);
    await this.#read(entries);
    files.entries = unique([...files.entries, ...entries.filter((path) => files.texts.get(path))]).sort();
    for (let round = 0; ; round++) {
      const trace = traceCi(files, this.options.ecosystem);
      const { wantedFiles, wantedFolders } = trace.shelf;
      if (wantedFiles.size + wantedFolders.size === 0 || trace.unfinished) return trace;
      if (round === MAX_ROUNDS)
        files.incomplete = `its CI files call each other more than ${MAX_ROUNDS} deep`;
      else await Promise.all([this.#read([...wantedFiles]), this.#list([...wantedFolders])]);
    }
  }

  async #list(folders: string[]): Promise<void> {
    const wanted = this.#within(folders.filter((folder) => !this.files.folders.has(folder)));
    const lists = await Promise.all(
      wanted.map((folder) => this.source.listFolder(folder, this.options.revision)),
    );
    wanted.forEach((folder, index) => this.files.folders.set(folder, lists[index] ?? []));
  }

  async #read(keys: string[]): Promise<void> {
    const wanted = this.#within(keys.filter((key) => !this.files.texts.has(key)));
    const contents = await Promise.all(wanted.map((key) => this.#bytesOf(key)));
    wanted.forEach((key, index) =>
      this.files.texts.set(key, contents[index] ? decodeText(contents[index]) : null),
    );
  }

  async #bytesOf(key: string): Promise<Uint8Array | null | undefined> {
    const remote = parseRemoteKey(key);
    if (!remote) return this.source.readFile(key, this.options.revision);
    const isSelf = remote.repository.toLowerCase() === this.source.ref.path.toLowerCase();
    const repository = isSelf ? this.source : await this.options.openRepository?.(remote.repository);
    return repository?.readFile(remote.path, remote.revision);
  }

  #within(wanted: string[]): string[] {
    const room = Math.max(0, MAX_CI_FILES - this.files.texts.size - this.files.folders.size);
    if (wanted.length > room) this.files.incomplete = `it has more than ${MAX_CI_FILES} CI files and scripts`;
    return wanted.slice(0, room);
  }
}
