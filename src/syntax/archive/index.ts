import { codeOf, messageOf } from '../../core/errors.js';
import { type ArchiveEntry, ArchiveError, type ArchiveLimits, tooLarge } from './entry.js';

export { type ArchiveEntry, ArchiveError, escapesRoot } from './entry.js';

/**
 * Visits the files and links of a zip or tar.gz archive in order, in memory. The format is told from the
 * bytes. Throws `ArchiveError` at the point where it is damaged or passes a limit.
 */
export async function readArchive(
  bytes: Uint8Array,
  limits: ArchiveLimits,
  visit: (entry: ArchiveEntry) => Promise<void>,
): Promise<void> {
  let files = 0;
  let unpacked = 0;
  try {
    for await (const entry of await entriesOf(
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
      limits,
    )) {
      if (++files > limits.files)
        throw new ArchiveError(`holds more than the limit of ${limits.files} files`);
      if ((unpacked += entry.size) > limits.unpackedBytes) throw tooLarge(limits);
      await visit(entry);
    }
  } catch (error) {
    if (error instanceof ArchiveError) throw error;
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
      throw new ArchiveError('holds a file that unpacks to more than its stated size');
    throw new ArchiveError(`is cut short or damaged (${messageOf(error).split('. ')[0]})`);
  }
}

async function entriesOf(bytes: Buffer, limits: ArchiveLimits): Promise<AsyncIterable<ArchiveEntry>> {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return (await import('./tar.js')).tarEntries(bytes, limits);
  if (bytes.toString('latin1', 0, 2) === 'PK') return (await import('./zip.js')).zipEntries(bytes);
  throw new ArchiveError(bytes.length === 0 ? 'is empty' : 'is not a zip or tar.gz file');
}
