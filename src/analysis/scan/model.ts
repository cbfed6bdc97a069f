import type { Finding } from '../../core/model.js';
import type { BlockingRule, SecurityRule } from './rules.js';

export type LanguageName = 'python' | 'javascript' | 'rust' | 'action';

export interface PublishedArchive {
  fileName: string;
  /** A `tarball`, like an sdist or npm's, has one top folder. */
  kind: 'wheel' | 'sdist' | 'npm' | 'tarball';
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
  /** For an action: the folders or workflows of its repository that are used. */
  parts?: string[];
  /** Every file of the release. The scan chooses which to read, and says so. */
  archives: PublishedArchive[];
}

export type ArchiveKind = PublishedArchive['kind'] | 'folder';

export interface ScanFinding<Rule extends string = SecurityRule> extends Finding {
  rule: Rule;
  /** Equal for the same code in another version, wherever its lines moved. */
  identity: string;
  /** The same without its code, which a bundler may spell anew in each build. */
  looseIdentity: string;
  /** The numbered lines around it, for the agent. */
  context?: string;
}

/** A published source file, as `source_match` compares it with the repository. */
export interface PublishedFile {
  /** Without the archive's top folder. */
  path: string;
  archive: ArchiveKind;
  /** Its git blob SHA-1. */
  blob: string;
  /** The same with CRLF turned to LF. */
  blobLf: string;
  size: number;
  /** Minified or compiled output, which no repository is expected to hold. */
  generated: boolean;
  /** Its first lines say that a tool wrote it, as a parser generator's do. */
  saysGenerated?: boolean;
}

export type PowerKind =
  | 'install-script'
  | 'build-script'
  | 'macro'
  | 'startup-file'
  | 'binary'
  | 'network'
  | 'host'
  | 'shell'
  | 'evaluation'
  | 'computed-load'
  | 'obfuscation';

/** Something that a release can do, and one place where it does. */
export interface Power extends Pick<Finding, 'line' | 'column' | 'snippet'> {
  kind: PowerKind;
  /** What tells it from others of its kind: the host, the script, the type of binary. */
  key: string;
  path: string;
}

/** What a language's scanner found. */
export interface CodeReport {
  security: ScanFinding[];
  /** Null where the language has no such analysis. */
  blocking: { coroutines: number; findings: ScanFinding<BlockingRule>[] } | null;
  /** At most one of a kind and key in each file. */
  powers: Power[];
  filesRead: number;
  /** What was left out and why, a phrase each: "`a.py` is nested too deeply". Any entry makes the scan partial. */
  gaps: string[];
  /** What a reader should know about how the code was read, a sentence each. */
  remarks: string[];
  /** Where the package's code starts to run, a phrase each. */
  entryPoints: string[];
  /** What runs when the package is installed, as "setup.py" or "postinstall". */
  installHooks: string[];
  /** The paths of the files that run at install, and on import. */
  runs: { install: string[]; import: string[] };
  /** The release is a whole repository, and nothing in it runs but what `runs` lists. */
  isRestUnused?: boolean;
  /** What runs is, in part, in a language that is not read. */
  unreadCode?: string;
  /** The code was too large to follow as a whole, so a flow from one part to another would be missed. */
  isInParts?: boolean;
}

/** All that is known of one release. Plain JSON. */
export interface ReleaseScan extends CodeReport {
  /** Its stated purpose. */
  summary: string;
  archivesRead: string[];
  /** Wheels for other platforms, which were not downloaded. */
  archivesUnread: string[];
  files: PublishedFile[];
  licenseFile?: { path: string; text: string };
  /** Native modules, programs and bytecode, which cannot be read. */
  compiled: string[];
  /** False if another try might differ (a time limit, a damaged download), so it must not be stored. */
  repeatable: boolean;
}

/** A text file of the release. One that several archives share is given once. */
export interface ReleaseFile {
  /** Without the archive's top folder. Two archives may hold different files under one path. */
  path: string;
  archive: ArchiveKind;
  /** Source code by its name or its `#!` line. Other files are given only if they are small. */
  isSource: boolean;
  bytes: Uint8Array;
}

export interface ScanSubject extends Pick<ScanInput, 'name' | 'summary' | 'ownUrls' | 'hostPaths' | 'parts'> {
  /** A time on the clock of `performance.now()`. Files not read by then are reported as a gap. */
  deadline: number;
}

export type LanguageScanner = (files: ReleaseFile[], subject: ScanSubject) => Promise<CodeReport>;

/** A release, set against the one before it. Plain JSON. */
export interface ReleasePair {
  scan: ReleaseScan;
  /** Null for a new package. Its code is analysed only where that could excuse something in the new one. */
  previous: ReleaseScan | null;
  /** For the agent, if it was asked for. */
  diff?: ReleaseDiff;
}

export interface ReleaseDiff {
  /** The hunks that fit, those that matter most first. Empty if no code differs. */
  text: string;
  /** What is not in `text`, a line for each reason. */
  leftOut: string[];
  /** Some changed code did not fit. */
  isCut: boolean;
}

export function emptyReport(): CodeReport {
  return {
    security: [],
    blocking: null,
    filesRead: 0,
    gaps: [],
    remarks: [],
    entryPoints: [],
    installHooks: [],
    powers: [],
    runs: { install: [], import: [] },
  };
}
