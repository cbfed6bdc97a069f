import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { pack } from 'tar-stream';

export const digest = (algorithm, bytes, encoding = 'hex') =>
  createHash(algorithm).update(bytes).digest(encoding);

export const blobHash = (content) =>
  digest('sha1', Buffer.concat([Buffer.from(`blob ${Buffer.byteLength(content)}\0`), Buffer.from(content)]));

export function zipOf(files) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    new Uint8Array(Buffer.from(content)),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0, 1) }));
}

export async function tarballOf(topFolder, files) {
  const archive = pack();
  for (const [path, content] of Object.entries(files))
    archive.entry({ name: `${topFolder}/${path}`, mtime: new Date(0) }, Buffer.from(content));
  archive.finalize();
  const chunks = [];
  for await (const chunk of archive) chunks.push(chunk);
  return gzipSync(Buffer.concat(chunks));
}
