import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { sealedEnv } from '../stand-ins/process.js';

export const DIST = resolve(process.env.PREVET_DIST ?? join(import.meta.dirname, '../dist'));
export const CLI = join(DIST, 'cli.js');

const REPORT_MEMORY = `data:text/javascript,import{writeSync}from'node:fs';import{isMainThread}from'node:worker_threads';process.on('exit',()=>isMainThread&&writeSync(3,JSON.stringify(process.resourceUsage())))`;

/** Runs a command once: `{ ms, code, stdout, stderr }`, and `megabytes` (peak) and `cpuMs` with `memory: true` for Node. */
export function measure(command, args, { cwd, env, memory = false } = {}) {
  const started = performance.now();
  const fullArgs = memory ? ['--import', REPORT_MEMORY, ...args] : args;
  const child = spawn(command, fullArgs, {
    cwd,
    env: sealedEnv(env),
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const text = ['', '', '', ''];
  for (const fd of [1, 2, 3]) child.stdio[fd].setEncoding('utf8').on('data', (chunk) => (text[fd] += chunk));
  return new Promise((done, reject) =>
    child.on('error', reject).on('close', (code) => {
      const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(text[3] || '{}');
      done({
        ms: performance.now() - started,
        code,
        stdout: text[1],
        stderr: text[2],
        megabytes: maxRSS / 1024,
        cpuMs: (userCPUTime + systemCPUTime) / 1000,
      });
    }),
  );
}

/** The median time of each contender. They take turns, so that load on the machine falls on all alike. */
export async function race(contenders, rounds = 5) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) times[name].push((await run()).ms);
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, all]) => [name, all.sort((a, b) => a - b)[all.length >> 1]]),
  );
}

export const bareNode = () => measure(process.execPath, ['-e', '']);

/** Prints one figure against its target, given as `{ atMost }` or `{ atLeast }`. */
export function figure(label, value, { atMost, atLeast, unit = '', note = '' } = {}) {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target =
    atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : '';
  const verdict = target && ` (target ${target}${unit}: ${met ? 'met' : 'MISSED'})`;
  console.log(`${label}: ${Number(value.toPrecision(3))}${unit}${verdict}${note && `  [${note}]`}`);
}
