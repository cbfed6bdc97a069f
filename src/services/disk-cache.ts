import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { RunContext } from '../core/context.js';
import { messageOf } from '../core/errors.js';
import { VERSION } from '../core/version.js';
import { once } from '../core/collections.js';

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Changes whenever prevet's own code does, so that changed rules never serve an old verdict. */
export const buildId = once(async (): Promise<string> => {
  const folder = import.meta.dirname;
  const hash = createHash('sha256');
  for (const name of (await readdir(folder)).filter((file) => file.endsWith('.js')).sort())
    hash.update(await readFile(join(folder, name)));
  return hash.digest('hex');
});

/**
 * Keeps a fact that cannot change, as JSON. An entry starts with its own checksum, so a damaged one
 * is ignored. A fact that changes slowly can be kept for `maxAgeMs`.
 */
export async function cached<Value>(
  { cacheDir, log }: Pick<RunContext, 'cacheDir' | 'log'>,
  key: unknown[],
  compute: () => Promise<Value>,
  isWorthKeeping: (value: Value) => boolean,
  maxAgeMs?: number,
): Promise<Value> {
  if (!cacheDir) return compute();
  const name = sha256(JSON.stringify([VERSION, ...key]));
  const path = join(cacheDir, 'facts', name);
  const [checksum, stored = ''] = (await readFile(path, 'utf8').catch(() => '')).split('\n');
  const isFresh = async (): Promise<boolean> =>
    maxAgeMs === undefined ||
    stat(path).then(
      ({ mtimeMs }) => Date.now() - mtimeMs < maxAgeMs,
      () => false,
    );
  if (checksum === sha256(name + stored) && (await isFresh())) return JSON.parse(stored) as Value;

  const value = await compute();
  if (!isWorthKeeping(value)) return value;
  try {
    const [json, draft] = [JSON.stringify(value), `${path}.${randomUUID()}`];
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(draft, `${sha256(name + json)}\n${json}`);
    await rename(draft, path);
  } catch (error) {
    log.debug(`The cache could not be written: ${messageOf(error)}`);
  }
  return value;
}
