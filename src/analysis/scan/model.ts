import type { Finding } from '../../core/model.js';
import type { BlockingRule, SecurityRule } from './rules.js';
import type { PublishedArchive, ScanInput } from './target.js';

/** Raise it whenever the shape of `ReleaseScan` or a rule changes, so that stored scans are not reused. */
export const SCAN_VERSION = 1;

export type ArchiveKind = PublishedArchive['kind'] | 'folder';

export interface ScanFinding<Rule extends string = SecurityRule> extends Finding {
  rule: Rule;
  /** Equal for the same code in another version, wherever its lines moved. */
  identity: string;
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
  /** Minified or compiled output, which no repository is expected to hold. */
  generated: boolean;
}

/** What a language's scanner found. */
export interface CodeReport {
  security: ScanFinding[];
  /** Null where the language has no such analysis. */
  blocking: { coroutines: number; findings: ScanFinding<BlockingRule>[] } | null;
  filesRead: number;
  /** What was left out and why, a phrase each: "`a.py` is nested too deeply". Any entry makes the scan partial. */
  gaps: string[];
  /** What a reader should know about how the code was read, a sentence each. */
  remarks: string[];
  /** Where the package's code starts to run, a phrase each. */
  entryPoints: string[];
  /** What runs when the package is installed, as "setup.py" or "postinstall". */
  installHooks: string[];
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

export interface ScanSubject extends Pick<ScanInput, 'name' | 'summary' | 'ownUrls' | 'hostPaths'> {
  /** A time on the clock of `performance.now()`. Files not read by then are reported as a gap. */
  deadline: number;
}

export type LanguageScanner = (files: ReleaseFile[], subject: ScanSubject) => Promise<CodeReport>;

export function emptyReport(): CodeReport {
  return {
    security: [],
    blocking: null,
    filesRead: 0,
    gaps: [],
    remarks: [],
    entryPoints: [],
    installHooks: [],
  };
}
