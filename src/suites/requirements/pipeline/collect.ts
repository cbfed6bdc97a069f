import { decodeText } from '../../../files/decode.js';

/** A `PublicRepository` is one. */
export interface CiSource {
  ref: { host: string; path: string; forge: string; subpath?: string };
  listFolder(path: string, revision?: string): Promise<string[]>;
  readFile(path: string, revision?: string): Promise<Uint8Array | null>;
}

export interface CollectOptions {
  ecosystem: 'pypi' | 'npm';
  /** The attested commit or the version's tag. Default: the default branch. */
  revision?: string | undefined;
  /** The file that a verified attestation names. */
  workflowPath?: string | undefined;
  /** Opens `owner/name` on the same forge, for shared workflows and actions. Without it they stay unread. */
  openRepository?: (path: string) => Promise<CiSource | undefined>;
}

export type CiFiles = ReadonlyMap<string, string | null>;

export async function collectCiFiles(source: CiSource, { revision }: CollectOptions): Promise<CiFiles> {
  const paths = await source.listFolder('.github/workflows', revision);
  const read = async (path: string): Promise<[string, string | null]> => {
    const bytes = await source.readFile(path, revision);
    return [path, bytes && decodeText(bytes)];
  };
  return new Map(await Promise.all(paths.map(read)));
}
