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
import { filePowers } from './powers.js';
import type { CodeReport, PublishedArchive, ReleaseScan, ScanFinding, ScanInput } from './model.js';
import { decodeText } from '../../files/decode.js';

// Syntax trees take many times the room of their source, and there is one thread to work on them.
const analysisGate = weightedGate(1);
const LICENSE_FILE =
  /^([^/]+\.dist-info\/(licenses\/)?)?((un)?licen[cs]e|copying)([-_.]\w+)?(\.(md|txt|rst))?$/i;
const MAX_LICENSE_LENGTH = 50_000;

/** Downloads a release and unpacks it in memory. */
export async function openRelease(input: ScanInput): Promise<Contents> {
  const contents = new Contents(LANGUAGES[input.language]);
  const chosen = chooseArchives(input.archives);
  for (const archive of input.archives)
    if (!chosen.includes(archive)) contents.archivesUnread.push(archive.fileName);
  for (const archive of chosen)
    if (await unpack(archive, contents)) contents.archivesRead.push(archive.fileName);
  if (chosen.length === 0) contents.gaps.push('the release has no file that can be read');
  return contents;
}

/** Adds an archive's files to `contents`. False if none of it could be looked at. */
async function unpack(archive: PublishedArchive, contents: Contents): Promise<boolean> {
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
  const scan = releaseScanOf(contents, code, input.summary);
  // A slice of a string keeps the whole of it alive, so a copy is what lets the source text go.
  return structuredClone({ ...scan, repeatable: scan.repeatable && performance.now() < deadline });
}

/** Joins what the files alone show to what was found in the code. */
export function releaseScanOf(contents: Contents, code: CodeReport, summary: string): ReleaseScan {
  const runs = new Set([...code.runs.install, ...code.runs.import]);
  return {
    ...code,
    summary,
    security: [
      ...contents.findings,
      ...(code.isRestUnused ? [] : unreadableCode(contents)),
      ...code.security,
    ].sort(compareFindings),
    powers: [...filePowers(contents), ...code.powers],
    gaps: [...contents.allGaps(), ...code.gaps],
    archivesRead: contents.archivesRead,
    archivesUnread: contents.archivesUnread,
    files: contents.published.filter(({ path }) => !code.isRestUnused || runs.has(path)),
    licenseFile: licenseFileIn(contents),
    compiled: [...contents.compiled].sort(compareText),
    repeatable:
      !code.gaps.some((gap) => / seconds\b/.test(gap)) &&
      !contents.findings.some(({ rule }) => rule === 'digest-mismatch'),
  };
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
