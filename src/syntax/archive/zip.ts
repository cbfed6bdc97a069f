import { posix } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { type ArchiveEntry, ArchiveError } from './entry.js';

const STORED = 0;
const DEFLATED = 8;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const MAX_LINK_BYTES = 4096;

export async function* zipEntries(bytes: Buffer): AsyncGenerator<ArchiveEntry> {
  // Names are decoded here, because the library stops at the first one that is unsafe.
  const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
  for await (const entry of zip.eachEntry()) {
    const path = yauzl.getFileNameLowLevel(
      entry.generalPurposeBitFlag,
      entry.fileNameRaw,
      entry.extraFields,
      false,
    );
    if (path.endsWith('/')) continue;
    const size = entry.uncompressedSize;
    const read = (): Promise<Buffer> => unpack(zip, entry, bytes, path);
    const isLink =
      ((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK && size <= MAX_LINK_BYTES;
    if (!isLink) {
      yield { path, size, read };
      continue;
    }
    // Installers unpack such an entry as a plain file, so it can still be read.
    const target = (await read()).toString();
    yield {
      path,
      size,
      read,
      linkTarget: target.startsWith('/') ? target : posix.join(posix.dirname(path), target),
    };
  }
}

async function unpack(zip: ZipFile, entry: Entry, bytes: Buffer, path: string): Promise<Buffer> {
  if (entry.isEncrypted()) throw new ArchiveError(`holds \`${path}\` in encrypted form`);
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED)
    throw new ArchiveError(`packs \`${path}\` by a method other than deflate`);
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const packed = bytes.subarray(fileDataStart, fileDataStart + entry.compressedSize);
  const room = entry.uncompressedSize + 1;
  // Stored bytes are copied, so that keeping one file does not keep the whole archive.
  const content =
    entry.compressionMethod === STORED
      ? Buffer.from(packed.subarray(0, room))
      : inflateRawSync(packed, { maxOutputLength: room, chunkSize: Math.max(room, 64) });
  if (content.length !== entry.uncompressedSize)
    throw new ArchiveError(`states a false size for \`${path}\``);
  return content;
}
