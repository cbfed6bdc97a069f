export interface ArchiveEntry {
  /** As the archive states it, with forward slashes. It may be absolute or hold `..`. */
  path: string;
  /** Unpacked, as the archive states it. `read` holds the entry to it. */
  size: number;
  /** Set for a symbolic or hard link: where it points, from the archive's root. */
  linkTarget?: string;
  /** May be called once, before the next entry is asked for. */
  read(): Promise<Uint8Array>;
}

export interface ArchiveLimits {
  unpackedBytes: number;
  files: number;
}

/** The archive cannot be read any further. The message completes "the archive …". */
export class ArchiveError extends Error {
  override name = 'ArchiveError';
}

export function tooLarge({ unpackedBytes }: ArchiveLimits): ArchiveError {
  return new ArchiveError(`unpacks to more than the limit of ${Math.round(unpackedBytes / 2 ** 20)} MB`);
}

/** Whether unpacking this path would write outside the target folder, on any system. */
export function escapesRoot(path: string): boolean {
  return /^(\/|[a-z]:)/i.test(path) || path.split('/').includes('..');
}
