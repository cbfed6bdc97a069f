import { posix } from 'node:path';
import { getOrCreate } from '../../core/collections.js';
import { WORKSPACE } from './values.js';

/** What was read of a repository. */
export interface CiFiles {
  /** The files that start CI runs. */
  entries: string[];
  /** By path, or by `remoteKey`. Null: there is no such file. What was not fetched is absent. */
  texts: Map<string, string | null>;
  /** The files in each folder that was listed. */
  folders: Map<string, string[]>;
  /** Why the repository may have CI files beyond `entries`. */
  incomplete?: string;
}

export interface RemoteFile {
  repository: string;
  revision: string;
  path: string;
}

export function remoteKey({ repository, revision, path }: RemoteFile): string {
  return `${repository}@${revision}:${path}`;
}

export function parseRemoteKey(key: string): RemoteFile | undefined {
  const [, repository, revision, path] = /^([\w./-]+)@([^:]+):(.+)$/.exec(key) ?? [];
  return repository && revision && path ? { repository, revision, path } : undefined;
}

/** A path from the top of the repository ('' for the top); undefined if it lies outside or is not known. */
export function resolvePath(folder: string, written: string): string | undefined {
  const path = written.replaceAll('\\', '/');
  const fromTop = path.startsWith(WORKSPACE);
  if (!fromTop && /^[/~]/.test(path)) return undefined;
  const joined = fromTop ? posix.join('.', path.slice(WORKSPACE.length)) : posix.join(folder, path);
  if (!/^[\w.+][\w.+@/ -]{0,300}$/.test(joined) || joined.startsWith('..')) return undefined;
  return joined.replace(/\/$/, '').replace(/^\.$/, '');
}

const parsed = new WeakMap<CiFiles, Map<unknown, Map<string, unknown>>>();

/** Hands out files, and notes those that were asked for but have not been fetched. */
export class Shelf {
  readonly wantedFiles = new Set<string>();
  readonly wantedFolders = new Set<string>();
  readonly used = new Set<string>();

  constructor(readonly files: CiFiles) {}

  read(key: string): string | null | undefined {
    const text = this.files.texts.get(key);
    if (text === undefined) this.wantedFiles.add(key);
    else if (text !== null) this.used.add(key);
    return text;
  }

  /** The first that exists. A later name is not asked for until the earlier ones are known to be absent. */
  first(keys: readonly (string | undefined)[]): { path: string; text: string } | undefined {
    for (const path of keys) {
      const text = path ? this.read(path) : null;
      if (text === undefined) return undefined;
      if (path && text !== null) return { path, text };
    }
    return undefined;
  }

  list(folder: string): string[] | undefined {
    const paths = this.files.folders.get(folder);
    if (!paths) this.wantedFolders.add(folder);
    return paths;
  }

  /** Parses each text once, however often the files are traced. */
  parse<Value>(parser: (text: string) => Value, text: string): Value {
    const byParser = parsed.get(this.files) ?? new Map<unknown, Map<string, unknown>>();
    parsed.set(this.files, byParser);
    const byText = getOrCreate(byParser, parser, () => new Map<string, unknown>());
    return getOrCreate(byText, text, () => parser(text)) as Value;
  }
}
