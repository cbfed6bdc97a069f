import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { getOrCreate } from '../../core/collections.js';
import type { Severity } from '../../core/model.js';
import { listSome, megabytes } from '../../core/text.js';
import { type ArchiveEntry, escapesRoot } from '../../syntax/archive/index.js';
import { findingIn } from './finding.js';
import type { Language } from './languages.js';
import { LIMITS } from './limits.js';
import type { ArchiveKind, PublishedFile, ReleaseFile, ScanFinding } from './model.js';

export const COMPILED = /\.(so(\.\d+)*|pyd|dll|dylib|exe|node|wasm|py[co]|jsc)$/i;
const PROGRAM_MAGIC = /^(7f454c46|[cf][ef]faedfe|4d5a90)/;
const MINIFIED_LINE = 500;
const GENERATED_NOTICE =
  /^\s*(#|\/\/|\/?\*|""").*(@generated|\bgenerated (by|from|with|automatically)|(auto|automatically)[- ]?generated)/im;
const BUNDLER_HELPER =
  /\b(__webpack_require__|__commonJS|__toCommonJS|__toESM|getDefaultExportFromCjs|__nccwpck_require__)\b/;

/** What the archives of one release hold. Files are added one at a time and most are not kept. */
export class Contents {
  readonly files: ReleaseFile[] = [];
  readonly published: PublishedFile[] = [];
  readonly compiled = new Set<string>();
  readonly findings: ScanFinding[] = [];
  readonly gaps: string[] = [];
  readonly archivesRead: string[] = [];
  readonly archivesUnread: string[] = [];

  private readonly leftOut = new Map<string, string[]>();
  private readonly keptPaths = new Map<string, string[]>();
  private readonly listed = new Set<string>();
  private readonly spent = { source: 0, other: 0 };

  constructor(private readonly language: Language) {}

  /** Gives the function that takes each entry of one archive. */
  reader(archive: ArchiveKind): (entry: ArchiveEntry) => Promise<void> {
    const seen = new Set<string>();
    const hasTopFolder = archive !== 'wheel' && archive !== 'folder';
    return async (entry) => {
      const stated = posix.normalize(entry.path);
      const escapes = escapesRoot(entry.path);
      const path = escapes ? entry.path : hasTopFolder ? stated.slice(stated.indexOf('/') + 1) : stated;
      const isSource = this.language.source.test(path);
      if (escapes)
        this.flag(path, 'error', 'This path leads out of the folder that the archive is unpacked in.');
      if (seen.has(stated) && isSource)
        this.flag(
          path,
          'warning',
          'The archive holds two files under this name, and installers differ in which they keep.',
        );
      seen.add(stated);
      if (entry.linkTarget !== undefined && !this.language.isRepository)
        this.flagLink(path, entry.linkTarget, isSource);
      // Node cannot load what Python left in its cache.
      if (path.includes('__pycache__/') && path.endsWith('.pyc') && !this.language.source.test('a.py'))
        return;
      if (COMPILED.test(path)) this.compiled.add(path);
      else if (entry.linkTarget === undefined || entry.size > 0)
        await this.add(path, archive, isSource, entry);
    };
  }

  /** A phrase for each reason why something was not read. */
  allGaps(): string[] {
    const skipped = [...this.leftOut].map(
      ([reason, paths]) =>
        `${listSome(
          paths.map((path) => `\`${path}\``),
          3,
        )} (${reason})`,
    );
    return [...this.gaps, ...skipped];
  }

  leaveOut(path: string, reason: string): void {
    getOrCreate(this.leftOut, reason, () => []).push(path);
  }

  private async add(
    path: string,
    archive: ArchiveKind,
    isNamedSource: boolean,
    entry: ArchiveEntry,
  ): Promise<void> {
    const { fileBytes = LIMITS.sourceFileBytes } = this.language;
    const mayBeScript = !posix.basename(path).includes('.');
    const isCommand = mayBeScript && /(^|\/)bin\//.test(path);
    if (entry.size > (isNamedSource || mayBeScript ? fileBytes : LIMITS.otherFileBytes)) {
      if (isNamedSource) this.leaveOut(path, `larger than the limit of ${megabytes(fileBytes)} a file`);
      else if (isCommand) this.compiled.add(path);
      return;
    }
    if (isNamedSource && this.spent.source + entry.size > LIMITS.sourceBytes)
      return this.leaveOut(path, `past the limit of ${megabytes(LIMITS.sourceBytes)} of source`);
    const hasRoom = entry.size <= LIMITS.otherFileBytes && this.spent.other + entry.size <= LIMITS.otherBytes;
    if (!isNamedSource && !mayBeScript && !hasRoom) return;

    const bytes = await entry.read();
    const head = Buffer.from(bytes.subarray(0, 200));
    const isSource = isNamedSource || (mayBeScript && this.language.shebang.test(head.toString('latin1')));
    const isProgram = PROGRAM_MAGIC.test(head.toString('hex', 0, 4)) || (isCommand && head.includes(0));
    if (!isSource && isProgram) this.compiled.add(path);
    if (!isSource && (!hasRoom || head.includes(0))) return;

    const blob = blobOf(bytes);
    if (isSource) this.publish(path, archive, blob, bytes);
    // An sdist repeats the wheel's files, often under `src/`. Its top-level files may be build scripts, so they stay.
    const twins = getOrCreate(this.keptPaths, `${blob}/${posix.basename(path)}`, () => []);
    const isBuildFile = archive === 'sdist' && /^(setup\.(py|cfg)|pyproject\.toml)$/.test(path);
    if (
      !isBuildFile &&
      twins.some((twin) => path === twin || (archive === 'sdist' && path.endsWith(`/${twin}`)))
    )
      return;
    if (archive === 'wheel') twins.push(path);
    this.spent[isSource ? 'source' : 'other'] += bytes.length;
    this.files.push({ path, archive, isSource, bytes });
  }

  private publish(path: string, archive: ArchiveKind, blob: string, bytes: Uint8Array): void {
    const key = `${archive}/${blob}/${path}`;
    if (this.listed.has(key)) return;
    this.listed.add(key);
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const blobLf = text.includes('\r\n')
      ? blobOf(Buffer.from(text.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))
      : blob;
    this.published.push({
      path,
      archive,
      blob,
      blobLf,
      size: bytes.length,
      generated: isGenerated(path, text),
      saysGenerated: GENERATED_NOTICE.test(text.toString('latin1', 0, 600)) || undefined,
    });
  }

  private flagLink(path: string, target: string, isSource: boolean): void {
    if (escapesRoot(posix.normalize(target)))
      this.flag(path, 'error', `This is a link to \`${target}\`, outside the archive.`);
    else
      this.flag(
        path,
        isSource ? 'warning' : 'note',
        `This is a link to \`${target}\`, and was not followed.`,
      );
  }

  private flag(path: string, severity: Severity, message: string): void {
    this.findings.push(findingIn(path, { rule: 'unsafe-archive', severity, message }));
  }
}

function blobOf(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

// Only JavaScript is published as build output. Python that looks minified is no excuse to skip a comparison.
function isGenerated(path: string, text: Buffer): boolean {
  if (!/\.[cm]?js$/.test(path)) return false;
  if (/\.min\.[cm]?js$/.test(path) || text.includes('//# sourceMappingURL=', Math.max(0, text.length - 300)))
    return true;
  if (BUNDLER_HELPER.test(text.toString('latin1', 0, 20_000))) return true;
  let lines = 1;
  for (let at = text.indexOf(10); at >= 0; at = text.indexOf(10, at + 1)) lines++;
  return text.length / lines > MINIFIED_LINE;
}
