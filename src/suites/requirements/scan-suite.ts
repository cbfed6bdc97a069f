import { once } from '../../core/collections.js';
import { UsageError } from '../../core/errors.js';
import type { Suite } from '../../core/suite.js';
import { toPosix } from '../../files/folder.js';
import { asyncBlocking } from './checks/async-blocking.js';
import { security } from './checks/security.js';
import { DIFF_LIMIT } from '../../analysis/scan/limits.js';
import type { ScanTarget } from '../../analysis/scan/target.js';
import { requirementsSettings } from './settings.js';

export interface ScanOptions {
  /** Archives, folders or single files on this machine. */
  paths: string[];
  /** The old version of the one path. */
  from?: string;
}

export const suite: Suite<ScanTarget, ScanOptions> = {
  name: 'scan',
  title: 'Source scan',
  noun: 'release',
  checks: [security, asyncBlocking],
  // The work is all on this thread, so more at once would only cost memory.
  concurrency: 1,
  applies: () => Promise.resolve(false),
  // Whoever asks for a scan wants its verdict in the exit code, unless the policy says otherwise.
  levelOf: (kind, _, policy) => policy.checks[kind] ?? 'block',

  async discover({ policy }, { paths, from } = { paths: [] }, { defer } = { defer: 'none' }) {
    if (from !== undefined && paths.length > 1) throw new UsageError('--from goes with one path only.');
    const { scanLocalPair } = await import('../../analysis/scan/local/scan-local.js');
    const { openLocal } = await import('../../analysis/scan/local/source.js');
    const hostPaths = requirementsSettings(policy)['host-paths'];
    // A mistyped path is bad usage. Among several, it must not hide the others.
    if (paths.length === 1)
      for (const path of [...paths, ...(from === undefined ? [] : [from])]) await openLocal(path);
    const options = { hostPaths, diffLimit: defer === 'none' ? 0 : DIFF_LIMIT };
    return paths.map((path) => ({
      name: toPosix(path),
      open: () => ({
        releases: once(async () =>
          scanLocalPair(
            await openLocal(path),
            from === undefined ? undefined : await openLocal(from),
            options,
          ),
        ),
        permalink: () => Promise.resolve(undefined),
      }),
    }));
  },
};
