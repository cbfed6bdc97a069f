import { UsageError } from '../../../core/errors.js';
import { oneLine } from '../../../core/text.js';
import { workTree } from '../../../files/git.js';
import { startExtracting, type Toolkit } from '../extract.js';
import type { CommandResult } from '../model.js';
import { secretsIn } from '../secrets.js';
import { depthOf, type Env, stepEnv } from './environment.js';
import { LogFiles } from './log-files.js';
import { runProcess } from './process.js';

const MAX_DEPTH = 8;

/** What all the commands of one run share. */
export interface Setting {
  root: string;
  env: Env;
  toolkit: Toolkit;
  maxErrors?: number;
  /** Which commands leave their raw output on disk. */
  keepLogs: 'all' | 'failed' | 'none';
  /** Values to blank out, besides those in the environment. */
  secrets?: string[];
  signal?: AbortSignal;
  /** Gets the raw output as it comes. */
  echo?: (bytes: Buffer) => void;
}

export interface Job {
  name?: string;
  command: string;
  cwd: string;
  env?: Record<string, string | number | boolean>;
  timeoutMs?: number;
  head?: number;
  tail?: number;
}

/** Runs one command, and reads its output as it comes. */
export async function execute(job: Job, setting: Setting): Promise<CommandResult & { wasAborted?: boolean }> {
  const { command, cwd, head = 0, tail = 0 } = job;
  const { root, toolkit, maxErrors, keepLogs } = setting;
  if (depthOf(setting.env) >= MAX_DEPTH)
    throw new UsageError(
      `prevet is running inside itself ${MAX_DEPTH} deep. Does a step run prevet validate?`,
    );
  const env = stepEnv(setting.env, job.env);
  const extracting = startExtracting({
    ...{ command, toolkit, maxErrors, step: job.name },
    project: { root, cwd, listFiles: () => workTree(root).list() },
    secrets: [...secretsIn(env), ...(setting.secrets ?? [])],
    edgeLines: Math.max(head, tail),
  });
  const inlets = { stdout: extracting.stream(), stderr: extracting.stream() };
  const files = keepLogs === 'none' ? undefined : LogFiles.open();

  const started = performance.now();
  const { exitCode, problem, wasAborted } = await runProcess(command, {
    ...{ cwd, env, timeoutMs: job.timeoutMs, signal: setting.signal },
    onOutput(stream, bytes) {
      inlets[stream](bytes);
      files?.write(stream, bytes);
      setting.echo?.(bytes);
    },
  });
  const durationSecs = secondsSince(started);
  const passed = exitCode === 0;
  const hasFailed = !passed && !wasAborted;
  const log = await extracting.finish();
  return {
    ...{ command, exitCode, durationSecs, passed, problem, wasAborted },
    extraction: hasFailed ? await log.extract(exitCode) : undefined,
    outputFiles: files?.close(hasFailed || keepLogs === 'all'),
    head: head > 0 ? log.edges.slice(0, head).map(oneLine).join('\n') : undefined,
    tail: tail > 0 ? log.edges.slice(-tail).map(oneLine).join('\n') : undefined,
  };
}

export function secondsSince(started: number): number {
  return Math.round((performance.now() - started) / 10) / 100;
}
