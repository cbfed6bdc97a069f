import { spawn, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { groupBy } from '../../../core/collections.js';
import { messageOf } from '../../../core/errors.js';
import type { Env } from './environment.js';

const IS_WINDOWS = process.platform === 'win32';
/** How long processes get to end by themselves before they are killed. */
const GRACE_MS = 2000;
/** How long to wait for output from what a finished command left running. */
const LINGER_MS = 1000;
const TIMED_OUT = 124;
const SHELL_CODES: Record<number, string> = {
  126: 'The command could not be executed (exit code 126). Check its permissions.',
  127: 'A command was not found (exit code 127). Install it, or add it to PATH.',
};

export interface ProcessOptions {
  cwd: string;
  env: Env;
  timeoutMs?: number;
  signal?: AbortSignal;
  onOutput(stream: 'stdout' | 'stderr', bytes: Buffer): void;
}

export interface ProcessEnd {
  exitCode: number;
  /** Set when the exit code is not the command's own verdict. */
  problem?: string;
  wasAborted?: boolean;
}

/** Runs a shell command with no input. A time-out or an abort ends every process that it started. */
export function runProcess(command: string, options: ProcessOptions): Promise<ProcessEnd> {
  const { cwd, env, timeoutMs, signal } = options;
  const aborted: ProcessEnd = { exitCode: 130, problem: 'The command was interrupted.', wasAborted: true };
  if (signal?.aborted) return Promise.resolve(aborted);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    return Promise.resolve({
      exitCode: 126,
      problem: `The command did not start: there is no folder ${cwd}.`,
    });

  return new Promise((resolve) => {
    const child = spawn(command, {
      cwd,
      env,
      shell: true,
      detached: !IS_WINDOWS,
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const timers: NodeJS.Timeout[] = [];
    let stopped: ProcessEnd | undefined;
    let killAll = (): void => {};
    let hasExited = false;
    const stop = (end: ProcessEnd): void => {
      if (stopped || hasExited || child.pid === undefined) return;
      stopped = end;
      killAll = endTree(child.pid);
      timers.push(setTimeout(killAll, GRACE_MS));
    };
    const onAbort = (): void => stop(aborted);
    const finish = (end: ProcessEnd): void => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', onAbort);
      killAll();
      resolve(stopped ?? end);
    };

    signal?.addEventListener('abort', onAbort);
    if (timeoutMs !== undefined) {
      const problem = `The command timed out after ${timeoutMs / 1000} s, and its processes were ended.`;
      timers.push(setTimeout(() => stop({ exitCode: TIMED_OUT, problem }), timeoutMs));
    }
    for (const name of ['stdout', 'stderr'] as const)
      child[name].on('data', (bytes: Buffer) => options.onOutput(name, bytes));
    child.on('error', (error) =>
      finish({ exitCode: 126, problem: `The command did not start: ${messageOf(error)}.` }),
    );
    child.on('exit', () => {
      hasExited = true;
      // A daemon may hold the pipes open for ever. The immediate lets what is already in them be read.
      const release = (): void => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy());
      timers.push(setTimeout(() => setImmediate(release), LINGER_MS));
    });
    child.on('close', (code, name) => finish(endOf(code, name)));
  });
}

function endOf(code: number | null, signal: NodeJS.Signals | null): ProcessEnd {
  const signals = Object.entries(constants.signals);
  const exitCode = code ?? 128 + (signals.find(([name]) => name === signal)?.[1] ?? 0);
  const [name] =
    signals.find(([each, number]) => number + 128 === exitCode && (signal || /KILL|TERM|INT/.test(each))) ??
    [];
  return { exitCode, problem: name ? `The command was ended by ${name}.` : SHELL_CODES[exitCode] };
}

/** Asks a process and its descendants to end, and returns the function that kills what is left. */
function endTree(pid: number): () => void {
  if (IS_WINDOWS) {
    spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true });
    return () => {};
  }
  // The group holds orphans too; the walk finds those that moved to a group of their own.
  const targets = [-pid, ...descendantsOf(pid).flatMap((each) => [each, -each])];
  const send = (signal: NodeJS.Signals): void => {
    for (const target of targets) {
      try {
        process.kill(target, signal);
      } catch {
        // It has ended, or leads no group.
      }
    }
  };
  send('SIGTERM');
  return () => send('SIGKILL');
}

function descendantsOf(pid: number): number[] {
  const table = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout as
    string | null;
  const children = groupBy((table ?? '').matchAll(/(\d+) +(\d+)/g), (row) => Number(row[2]));
  const found = new Set([pid]);
  for (const parent of found) for (const row of children.get(parent) ?? []) found.add(Number(row[1]));
  return [...found].slice(1);
}

/** Runs `work` with a signal that fires when this process is told to end. */
export async function untilInterrupted<Value>(work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  const names = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const abort = (): void => controller.abort();
  for (const name of names) process.on(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of names) process.off(name, abort);
  }
}
