import type { GitTree } from '../github/contents.js';
import type { RepoRef } from './repo-ref.js';

export type { GitTree };

export interface Tag {
  name: string;
  /** What to ask the forge for: the tag's commit, or its name. */
  revision: string;
}

/** A dependency's repository that anyone can read. With no `revision`, a method reads the default branch. */
export interface PublicRepository {
  state: 'public';
  /** Where it is now, after any rename. */
  ref: RepoRef;
  archived: boolean;
  /** Tags among which is the one for `version`, if it can be found. `guesses` are its likely names. */
  tags(version: string, isWanted: (name: string) => boolean, guesses: string[]): Promise<Tag[]>;
  readFile(path: string, revision?: string): Promise<Uint8Array | null>;
  /** The paths of the files directly in a folder. */
  listFolder(path: string, revision?: string): Promise<string[]>;
  /** Null if there is no such revision. Absent where the forge does not give git hashes. */
  tree?(revision: string): Promise<GitTree | null>;
  fileUrl(path: string, line?: number, revision?: string): string;
}

export type RepositoryLookup =
  | PublicRepository
  /** Forges give the same answer for one that is private and one that is gone. */
  | { state: 'missing' }
  /** It is public, but its files cannot be read through any API that prevet knows. */
  | { state: 'opaque' }
  | { state: 'unknown'; reason: string };

/** No CI file or script comes near this size. */
export const MAX_REPOSITORY_FILE_BYTES = 2 * 1024 * 1024;
/** Bounds the requests for one tree on forges that page it. */
export const MAX_TREE_PAGES = 30;

/** The same repository under the name that its forge now gives it. */
export function renamed(ref: RepoRef, path: string): RepoRef {
  return path === '' ? ref : { ...ref, path, url: ref.url.slice(0, -ref.path.length) + path };
}
