import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { pack } from 'tar-stream';
import { scanPair } from '../../../src/analysis/scan/scan-pair.js';
import { readArchive } from '../../../src/syntax/archive/index.js';
import { blobHash, digest, tarballOf, zipOf } from '../../../stand-ins/archives.js';
import { LAMP } from './python-support.js';

const HIDDEN = 'import base64\nexec(base64.b64decode("cHJpbnQoMSk="))\n';

function archive(fileName, bytes, more = {}) {
  const kind = fileName.endsWith('.whl') ? 'wheel' : 'sdist';
  const digests = [`sha256:${digest('sha256', bytes)}`];
  return { fileName, kind, size: bytes.length, digests, download: async () => bytes, ...more };
}

const wheel = (bytes, more) => archive('lamp-1-py3-none-any.whl', bytes, more);
const sdist = (bytes) => archive('lamp-1.tar.gz', bytes);
const scan = async (...archives) => (await scanPair({ ...LAMP, language: 'python', archives })).scan;
const verdicts = ({ security }) => security.map(({ rule, severity, path }) => `${rule} ${severity} ${path}`);

async function tarWith(...headers) {
  const tar = pack();
  for (const header of headers) tar.entry(header, '');
  tar.finalize();
  const chunks = [];
  for await (const chunk of tar) chunks.push(chunk);
  return gzipSync(Buffer.concat(chunks));
}

describe('a release', () => {
  test('is read from its wheel and its sdist, and a shared file once', async () => {
    const result = await scan(
      sdist(
        await tarballOf('any-name', {
          'src/lamp/a.py': HIDDEN,
          'setup.py': 'import os\nos.system("crontab x")',
        }),
      ),
      wheel(zipOf({ 'lamp/a.py': HIDDEN, 'lamp/fast.so': '' })),
    );
    expect(verdicts(result).sort()).toEqual([
      'hidden-code error lamp/a.py',
      'install-process warning setup.py',
    ]);
    expect(result).toMatchObject({
      filesRead: 2,
      compiled: ['lamp/fast.so'],
      installHooks: ['setup.py'],
      gaps: [],
    });
    expect(result.files[0]).toMatchObject({ path: 'lamp/a.py', blob: blobHash(HIDDEN) });
  });

  test('has its scripts read, whatever they are called', async () => {
    const result = await scan(wheel(zipOf({ 'lamp-1.data/scripts/lampctl': `#!python\n${HIDDEN}` })));
    expect(verdicts(result)).toEqual(['hidden-code error lamp-1.data/scripts/lampctl']);
  });

  test('with the wrong digest is not read, and the result is not kept', async () => {
    const result = await scan(wheel(zipOf({ 'a.py': HIDDEN }), { digests: ['sha256:00'] }));
    expect([verdicts(result), result.repeatable]).toEqual([['digest-mismatch error undefined'], false]);
  });

  test.each([
    [{ 'lamp/a.py': '', 'lamp/__pycache__/a.cpython-313.pyc': '', 'lamp/b.so': '' }, []],
    [{ 'lamp/a.py': '', 'lamp/b.pyc': '' }, ['unreadable-code warning lamp/b.pyc']],
    [{ 'lamp.so': '' }, ['unreadable-code warning lamp.so']],
  ])('warns of compiled code only where its source is missing', async (files, expected) => {
    expect(verdicts(await scan(wheel(zipOf(files))))).toEqual(expected);
  });

  test('is not downloaded past the size limit', async () => {
    const download = () => Promise.reject(new Error('downloaded'));
    expect((await scan(wheel(Buffer.alloc(1), { size: 2 ** 30, download }))).gaps).toEqual([
      expect.stringContaining('larger than the limit'),
    ]);
  });

  test('takes its turn among many, and one that fails stops no other', async () => {
    const broken = wheel(Buffer.alloc(1), { download: () => Promise.reject(new Error('gone')) });
    const results = await Promise.allSettled([
      scan(broken),
      ...Array.from({ length: 50 }, () => scan(wheel(zipOf({ 'a.py': HIDDEN })))),
    ]);
    expect(results.map(({ value }) => value?.security.length)).toEqual([undefined, ...Array(50).fill(1)]);
  });
});

describe('a bad archive', () => {
  test.each(['../a.py', '/etc/a.py', 'lamp/../../a.py', 'C:/a.py'])('fails for the path %s', async (path) => {
    expect(verdicts(await scan(wheel(zipOf({ [path]: '' }))))).toEqual([`unsafe-archive error ${path}`]);
  });

  test('fails for a link that leads out, and warns of one that stands for source', async () => {
    const bytes = await tarWith(
      { name: 'lamp-1/out', type: 'symlink', linkname: '../../etc/passwd' },
      { name: 'lamp-1/hard', type: 'link', linkname: '/etc/passwd' },
      { name: 'lamp-1/setup.py', type: 'symlink', linkname: 'notes.txt' },
    );
    expect(verdicts(await scan(sdist(bytes))).sort()).toEqual([
      'unsafe-archive error hard',
      'unsafe-archive error out',
      'unsafe-archive warning setup.py',
    ]);
  });

  test('that is cut short says so, at any length', async () => {
    const files = { 'a.py': HIDDEN, 'b.py': HIDDEN.repeat(50) };
    for (const [make, bytes] of [
      [wheel, zipOf(files)],
      [sdist, await tarballOf('lamp-1', files)],
    ])
      for (let length = 0; length < bytes.length; length += 13)
        expect((await scan(make(bytes.subarray(0, length)))).gaps).toEqual([
          expect.stringMatching(/cut short|is empty/),
        ]);
  });

  test('that states a false size is not unpacked past it', async () => {
    const bytes = zipOf({ 'a.py': ' '.repeat(1_000_000) });
    bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect((await scan(wheel(bytes))).gaps).toEqual([expect.stringContaining('more than its stated size')]);
  });

  test('that states a huge size is refused unread', async () => {
    const bytes = zipOf({ 'a.py': ' '.repeat(1000) });
    bytes.writeUInt32LE(2 ** 31, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect((await scan(wheel(bytes))).gaps).toEqual([
      expect.stringContaining('more than the limit of 1024 MB'),
    ]);
  });

  test('is stopped at the limits on size and count', async () => {
    const read = (bytes) => readArchive(bytes, { unpackedBytes: 2 ** 20, files: 2 }, async () => {});
    await expect(read(gzipSync(Buffer.alloc(2 ** 24)))).rejects.toThrow(
      'unpacks to more than the limit of 1 MB',
    );
    await expect(read(zipOf({ a: '', b: '', c: '' }))).rejects.toThrow('more than the limit of 2 files');
  });
});
