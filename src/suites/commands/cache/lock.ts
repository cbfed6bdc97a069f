import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../../core/errors.js';

const POLL_MS = 50;
/** A lock is empty only between its creation and its first write. */
const EMPTY_LOCK_MS = 5000;

export interface LockOptions {
  waitMs: number;
  signal?: AbortSignal;
  onWait?: (holder: number) => void;
}

/** Takes the lock at `path`, and resolves to the function that frees it; undefined if it stayed taken. */
export async function takeLock(
  path: string,
  { waitMs, signal, onWait }: LockOptions,
): Promise<(() => void) | undefined> {
  const deadline = Date.now() + waitMs;
  for (let isFirstWait = true; ;) {
    try {
      writeFileSync(path, String(process.pid), { flag: 'wx' });
      return () => rmSync(path, { force: true });
    } catch (error) {
      // Where nothing can be written, nothing is recorded either, so there is nothing to guard.
      if (codeOf(error) !== 'EEXIST') return () => {};
    }
    const holder = holderOf(path);
    if (holder === undefined) continue;
    if (Date.now() >= deadline || signal?.aborted) return undefined;
    if (isFirstWait) onWait?.(holder);
    isFirstWait = false;
    await sleep(POLL_MS);
  }
}

/** The process that holds a lock. A lock that outlived its process is removed. */
function holderOf(path: string): number | undefined {
  try {
    const pid = Number(readFileSync(path, 'utf8'));
    if (pid > 0 ? isAlive(pid) : Date.now() - statSync(path).mtimeMs < EMPTY_LOCK_MS) return pid;
    rmSync(path);
    return undefined;
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? undefined : 0;
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
