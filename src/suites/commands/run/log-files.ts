import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CommandResult } from '../model.js';

/** A command that prints without end must not fill the disk. */
const MAX_BYTES = 200 * 1024 * 1024;

/** A command's raw output, in a temporary folder that only this user can read. */
export class LogFiles {
  private readonly folder = mkdtempSync(join(tmpdir(), 'prevet-log-'));
  private readonly paths = {
    stdout: join(this.folder, 'stdout.log'),
    stderr: join(this.folder, 'stderr.log'),
    combined: join(this.folder, 'combined.log'),
  };
  private readonly handles = {
    stdout: openSync(this.paths.stdout, 'w'),
    stderr: openSync(this.paths.stderr, 'w'),
    combined: openSync(this.paths.combined, 'w'),
  };
  private size = 0;

  /** Undefined where there is no temporary folder to write to. */
  static open(): LogFiles | undefined {
    try {
      return new LogFiles();
    } catch {
      return undefined;
    }
  }

  write(stream: 'stdout' | 'stderr', bytes: Buffer): void {
    if ((this.size += bytes.length) > MAX_BYTES) return;
    try {
      for (const name of [stream, 'combined'] as const) writeFileSync(this.handles[name], bytes);
    } catch {
      // A full disk costs the copy of the log, not the verdict.
      this.size = Infinity;
    }
  }

  close(keep: boolean): CommandResult['outputFiles'] {
    Object.values(this.handles).forEach((handle) => closeSync(handle));
    if (keep) return this.paths;
    rmSync(this.folder, { recursive: true, force: true });
    return undefined;
  }
}
