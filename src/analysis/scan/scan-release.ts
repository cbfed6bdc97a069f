import { createHash, getHashes } from 'node:crypto';
import { posix } from 'node:path';
import { compareFindings } from '../../core/status.js';
import { compareText, megabytes } from '../../core/text.js';
import { ArchiveError, readArchive } from '../../syntax/archive/index.js';
import { chooseArchives } from './choose-archives.js';
import { Contents } from './contents.js';
import { findingIn } from './finding.js';
import { LANGUAGES } from './languages.js';
import { LIMITS } from './limits.js';
import { weightedGate } from './memory-gate.js';
import type { ReleaseScan, ScanFinding } from './model.js';
import type { PublishedArchive, ScanInput } from './target.js';
import { decodeText } from '../../files/decode.js';

// Weighed by download size. Source unpacks to about five times that.
const gate = weightedGate(16 * 1024 * 1024);
// Syntax trees take many times the room of their source, and there is one thread to work on them.
const analysisGate = weightedGate(1);
const LICENSE_FILE =
  /^([^/]+\.dist-info\/(licenses\/)?)?((un)?licen[cs]e|copying)([-_.]\w+)?(\.(md|txt|rst))?$/i;
const MAX_LICENSE_LENGTH = 50_000;
const UNKNOWN_SIZE = 2 * 1024 * 1024;

/** Downloads a release and reads it in memory. Any number may be asked for at once: they take turns. */
export function scanRelease(input: ScanInput): Promise<ReleaseScan> {
  const chosen = chooseArchives(input.archives);
  const weight = chosen.reduce((sum, { size }) => sum + (size ?? UNKNOWN_SIZE), 0);
  return gate(weight, async () => {
    const contents = new Contents(LANGUAGES[input.language]);
    const archivesRead: string[] = [];
    for (const archive of chosen) if (await unpack(archive, contents)) archivesRead.push(archive.fileName);
    if (chosen.length === 0) contents.gaps.push('the release has no file that can be read');
    const archivesUnread = input.archives
      .filter((archive) => !chosen.includes(archive))
      .map(({ fileName }) => fileName);
    return { ...(await scanContents(contents, input)), archivesRead, archivesUnread };
  });
}

/** Adds an archive's files to `contents`. False if none of it could be looked at. */
export async function unpack(archive: PublishedArchive, contents: Contents): Promise<boolean> {
  const { fileName, kind, size = 0 } = archive;
  if (size > LIMITS.downloadBytes) {
    contents.gaps.push(`\`${fileName}\` is larger than the limit of ${megabytes(LIMITS.downloadBytes)}`);
    return false;
  }
  const bytes = await archive.download(LIMITS.downloadBytes);
  const wrong = archive.digests.find((digest) => !hasDigest(bytes, digest));
  if (wrong) {
    const message = `\`${fileName}\` does not have the digest that the index states (${wrong}), so it was not read.`;
    contents.findings.push(
      findingIn(undefined, { rule: 'digest-mismatch', severity: 'error', message, key: wrong }),
    );
    return false;
  }
  try {
    await readArchive(bytes, LIMITS, contents.reader(kind));
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    contents.gaps.push(`\`${fileName}\` ${error.message}`);
  }
  return true;
}

export async function scanContents(
  contents: Contents,
  input: Omit<ScanInput, 'archives'>,
): Promise<ReleaseScan> {
  const scanCode = await LANGUAGES[input.language].load();
  let deadline = Infinity;
  const code = await analysisGate(1, () => {
    deadline = performance.now() + LIMITS.seconds * 1000;
    return scanCode(contents.files, { ...input, deadline });
  });
  const scan: ReleaseScan = {
    ...code,
    summary: input.summary,
    security: [...contents.findings, ...unreadableCode(contents), ...code.security].sort(compareFindings),
    gaps: [...contents.allGaps(), ...code.gaps],
    archivesRead: [],
    archivesUnread: [],
    files: contents.published,
    licenseFile: licenseFileIn(contents),
    compiled: [...contents.compiled].sort(compareText),
    repeatable:
      performance.now() < deadline &&
      !code.gaps.some((gap) => / seconds\b/.test(gap)) &&
      !contents.findings.some(({ rule }) => rule === 'digest-mismatch'),
  };
  // A slice of a string keeps the whole of it alive, so a copy is what lets the source text go.
  return structuredClone(scan);
}

function licenseFileIn({ files }: Contents): ReleaseScan['licenseFile'] {
  const [file] = files
    .filter(({ path }) => LICENSE_FILE.test(path))
    .sort((a, b) => a.path.length - b.path.length);
  return file && { path: file.path, text: decodeText(file.bytes).slice(0, MAX_LICENSE_LENGTH) };
}

// An algorithm that Node lacks cannot be checked; the index states others beside it.
function hasDigest(bytes: Uint8Array, digest: string): boolean {
  const [algorithm = '', hex = ''] = digest.toLowerCase().split(':');
  return !getHashes().includes(algorithm) || createHash(algorithm).update(bytes).digest('hex') === hex;
}

function unreadableCode({ compiled, published }: Contents): ScanFinding[] {
  const sources = new Set(published.map(({ path }) => path));
  const warn = (path: string, message: string): ScanFinding =>
    findingIn(path, {
      rule: 'unreadable-code',
      severity: 'warning',
      message,
      key: posix.basename(path).split('.')[0],
    });
  const orphans = [...compiled].filter((path) => {
    const source = path.replace(/__pycache__\/([^/.]+)[^/]*$/, '$1.pyc').replace(/\.py[co]$/, '.py');
    return /\.py[co]$/.test(path) && !sources.has(source);
  });
  if (orphans.length > 0)
    return orphans.map((path) =>
      warn(path, 'This is bytecode with no source beside it, so it could not be read.'),
    );
  const [first] = compiled;
  const hasCode = published.some(({ path }) => !/\.(json|toml|cfg)$/.test(path));
  return first === undefined || hasCode
    ? []
    : [warn(first, 'The release holds compiled code and no source at all.')];
}
