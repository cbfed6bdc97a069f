export type LanguageName = 'python' | 'javascript';

export interface PublishedArchive {
  fileName: string;
  kind: 'wheel' | 'sdist' | 'npm';
  /** As the index states it, when it does. */
  size?: number;
  /** `<algorithm>:<hex>`, as the index states them. The scan checks them against the bytes. */
  digests: string[];
  /** Throws `ServiceUnavailable`. */
  download(maxBytes: number): Promise<Uint8Array>;
}

/** One version of a package, as the scan needs it. */
export interface ScanInput {
  language: LanguageName;
  name: string;
  /** Its stated purpose. */
  summary: string;
  /** The addresses in its metadata. Their hosts are its own. */
  ownUrls: string[];
  /** What belongs to the host application, from the policy. */
  hostPaths: string[];
  /** Every file of the release. The scan chooses which to read, and says so. */
  archives: PublishedArchive[];
}

/** What `security` and `async_blocking` gather from: a dependency, or a local archive or folder. */
export interface ScanTarget<Scan> {
  /** Throws `NotApplicable` or `ServiceUnavailable`. Null when the version does not exist. */
  scan(): Promise<Scan | null>;
  /** The old version of a bump, fetched only when this is called. Null if there is none to be had. */
  previousScan(): Promise<Scan | null>;
  /** A permalink to a line of a file of `scan()`, where one exists. */
  permalink(path: string, line: number | undefined): Promise<string | undefined>;
}
