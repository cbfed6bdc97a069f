import { posix } from 'node:path';
import { getOrCreate } from '../../../core/collections.js';
import type { Draft, ReportOptions, Sink } from '../extractors/extractor.js';
import type { ExtractedError } from '../model.js';

/** Past this many different keys, a repeat is counted again. */
const MAX_KEYS = 500_000;

export interface ToolFindings {
  name: string;
  errorCount: number;
  warningCount: number;
  /** The first of each severity. */
  listed: ExtractedError[];
  hasFailedByWarnings?: boolean;
}

/** One run of a test tool: the failed tests that its log shows, and the number that it states. */
interface TestRun {
  shown: number;
  stated: number;
}

/** Counts all that one extractor finds, and keeps the first few. */
export class Findings {
  private readonly counts = { error: 0, warning: 0 };
  private readonly kept: Record<'error' | 'warning', ExtractedError[]> = { error: [], warning: [] };
  private readonly keptByKey = new Map<number, ExtractedError>();
  private readonly seen = new Set<number>();
  private readonly openRuns = new Map<Sink, TestRun>();
  private unshown = 0;
  private hasFailedByWarnings = false;
  private lastScope = 0;

  constructor(
    private readonly name: string,
    private readonly maxErrors: number,
    private readonly issues: Set<string>,
  ) {}

  /** Where the reader of one job or task reports. Keys hold within one run of the tool. */
  sink(folder: string | undefined): Sink {
    let scope = ++this.lastScope;
    const run = (): TestRun => getOrCreate(this.openRuns, sink, () => ({ shown: 0, stated: 0 }));
    const sink: Sink = {
      report: (draft, options = {}) => {
        if (this.add(draft, options, scope, folder) && options.isTest) run().shown++;
      },
      stated: (count) => void (run().stated += count),
      unlisted: (count, severity) => void (this.counts[severity] += count),
      nextRun: () => {
        this.unshown += Math.max(0, run().stated - run().shown);
        this.openRuns.delete(sink);
        scope = ++this.lastScope;
      },
      failedByWarnings: () => void (this.hasFailedByWarnings = true),
      issue: (text) => void this.issues.add(text),
    };
    return sink;
  }

  get errorCount(): number {
    return this.counts.error;
  }

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  result(): ToolFindings {
    for (const sink of [...this.openRuns.keys()]) sink.nextRun();
    return {
      name: this.name,
      errorCount: this.counts.error + this.unshown,
      warningCount: this.counts.warning,
      hasFailedByWarnings: this.hasFailedByWarnings,
      listed: [...this.kept.error, ...this.kept.warning],
    };
  }

  private add(draft: () => Draft, options: ReportOptions, scope: number, folder?: string): boolean {
    const severity = options.severity ?? 'error';
    const key = options.key === undefined ? undefined : hash(options.key, scope);
    if (key !== undefined && this.seen.has(key)) {
      const earlier = this.keptByKey.get(key);
      if (earlier && options.merge)
        Object.assign(earlier, options.merge(earlier, this.build(draft(), severity, folder)));
      return false;
    }
    if (key !== undefined && this.seen.size < MAX_KEYS) this.seen.add(key);
    if (this.counts[severity]++ < this.maxErrors) {
      const error = this.build(draft(), severity, folder);
      this.kept[severity].push(error);
      if (key !== undefined) this.keptByKey.set(key, error);
    }
    return true;
  }

  private build(
    { file, ...rest }: Draft,
    severity: ExtractedError['severity'],
    folder?: string,
  ): ExtractedError {
    const isRelative = folder && file && !/^(?:[A-Za-z]:)?[\\/]/.test(file) && !file.startsWith(folder);
    return { tool: this.name, ...rest, file: isRelative ? posix.join(folder, file) : file, severity };
  }
}

// 53 bits from two FNV-style rounds. Keeping the keys themselves would keep the log that they were cut from.
function hash(text: string, seed: number): number {
  let low = Math.imul(seed, 0x9e3779b1) ^ 0x811c9dc5;
  let high = Math.imul(seed, 0x85ebca6b);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
