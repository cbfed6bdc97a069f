import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import tar from 'tar-stream';
import { type ArchiveEntry, type ArchiveLimits, tooLarge } from './entry.js';

const CHUNK_BYTES = 256 * 1024;

export async function* tarEntries(bytes: Buffer, limits: ArchiveLimits): AsyncGenerator<ArchiveEntry> {
  // The library's types lack this option, which lets it read the oldest tar format.
  const extract = tar.extract({ allowUnknownFormat: true } as Parameters<typeof tar.extract>[0]);
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // Errors reach the loop below through `extract`.
  pipeline(gunzip, extract, () => {});
  // Padding belongs to no entry, so the stream is counted too.
  let unpacked = 0;
  gunzip.on('data', (chunk: Buffer) => {
    unpacked += chunk.length;
    if (unpacked > limits.unpackedBytes) gunzip.destroy(tooLarge(limits));
  });
  gunzip.end(bytes);

  for await (const stream of extract) {
    const { name, size = 0, type, linkname } = stream.header;
    const path = name.replaceAll('\\', '/');
    const read = async (): Promise<Buffer> => {
      const chunks: Buffer[] = [];
      for await (const chunk of stream) chunks.push(chunk as Buffer);
      return Buffer.concat(chunks);
    };
    const target = (linkname ?? '').replaceAll('\\', '/');
    if (type === 'symlink' || type === 'link') {
      const isFromRoot = type === 'link' || target.startsWith('/');
      yield { path, size, read, linkTarget: isFromRoot ? target : posix.join(posix.dirname(path), target) };
    } else if (type !== 'directory') yield { path, size, read };
    stream.resume();
  }
}
