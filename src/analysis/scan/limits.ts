const MB = 1024 * 1024;

/** Past any of these the scan is partial and says what it left out. docs/scan.md states them. */
export const LIMITS = {
  downloadBytes: 160 * MB,
  unpackedBytes: 1024 * MB,
  files: 50_000,
  sourceFileBytes: 8 * MB,
  sourceBytes: 128 * MB,
  /** Files that are not source are kept only while small: a scanner looks at few of them. */
  otherFileBytes: MB / 4,
  otherBytes: 16 * MB,
  seconds: 180,
} as const;

/** Characters of diff in a brief's cell, which may take 24,000 bytes with its findings. */
export const DIFF_LIMIT = 17_000;
