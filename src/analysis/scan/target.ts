import type { ServiceUnavailable } from '../../core/errors.js';
import type { ReleasePair } from './model.js';

/** What `security` and `async_blocking` gather from: a dependency, or a local archive or folder. */
export interface ScanTarget {
  /** Throws `NotApplicable` or `ServiceUnavailable`. Null when the version does not exist. */
  releases(): Promise<(ReleasePair & { outage?: ServiceUnavailable }) | null>;
  /** A permalink to a line of a file of the new release, where one exists. */
  permalink(path: string, line: number | undefined): Promise<string | undefined>;
}
