import { execFile } from 'node:child_process';
import { access, constants, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import type { RunContext } from '../../../core/context.js';
import { codeOf, ServiceUnavailable, UsageError } from '../../../core/errors.js';
import { truncate } from '../../../core/text.js';
import { batched } from '../../../services/batch.js';

export type ToolName = 'shellcheck' | 'pyflakes';

/** One line of a tool's output. The column counts code points. */
export interface Remark {
  line: number;
  column: number;
  message: string;
  /** ShellCheck's. */
  code?: string;
  level?: string;
}

export type ScriptLinter = (script: string) => Promise<Remark[]>;

/** They misfire on a blanked expression, or on a variable or file that exists only on the runner. */
const MUTED = 'SC1090,SC1091,SC2043,SC2050,SC2153,SC2154,SC2157,SC2194';
const TOOLS = {
  shellcheck: { commands: ['shellcheck'], args: ['--norc', '--format=gcc', `--exclude=${MUTED}`] },
  pyflakes: { commands: ['pyflakes', 'pyflakes3'], args: [] },
};
const SCRIPTS_PER_RUN = 100;
const TIMEOUT_MS = 60_000;

/** Undefined if the tool is not installed, or `chosen` is empty. */
export async function findScriptLinter(
  name: ToolName,
  env: RunContext['env'],
  chosen?: string,
): Promise<ScriptLinter | undefined> {
  if (chosen === '') return undefined;
  // A relative folder on the PATH would let the files under review supply the tool.
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const candidates =
    chosen && /[/\\]/.test(chosen)
      ? [resolve(chosen)]
      : (chosen ? [chosen] : TOOLS[name].commands).flatMap((command) =>
          folders.map((folder) => join(folder, command + suffix)),
        );
  const runnable = await Promise.all(
    candidates.map((path) =>
      access(path, constants.X_OK).then(
        () => path,
        () => undefined,
      ),
    ),
  );
  const path = runnable.find(Boolean);
  if (!path && chosen) throw new UsageError(`Cannot run ${name}: there is no program "${chosen}".`);
  if (!path) return undefined;
  // One at a time: a single run of ShellCheck can take hundreds of megabytes.
  let previous: Promise<unknown> = Promise.resolve();
  return batched(SCRIPTS_PER_RUN, (scripts: string[]) => {
    const run = previous.then(() => lintAll(name, path, env, scripts));
    previous = run.catch(() => undefined);
    return run;
  });
}

async function lintAll(
  name: ToolName,
  path: string,
  env: RunContext['env'],
  scripts: string[],
): Promise<Remark[][]> {
  const cwd = await mkdtemp(join(tmpdir(), 'prevet-scripts-'));
  try {
    await Promise.all(scripts.map((script, index) => writeFile(join(cwd, String(index)), script)));
    const args = [...TOOLS[name].args, ...scripts.map((_, index) => String(index))];
    const { failure, output } = await new Promise<{ failure: unknown; output: string }>((done) => {
      execFile(
        path,
        args,
        { cwd, env, timeout: TIMEOUT_MS, maxBuffer: 64 * 1024 * 1024 },
        (error, stdout, stderr) => done({ failure: error, output: `${stdout}\n${stderr}` }),
      ).stdin?.end();
    });
    const remarks = scripts.map((): Remark[] => []);
    for (const [, index, line, column, level, message = '', code] of output.matchAll(
      /^(\d+):(\d+):(?:(\d+):?)? (?:(error|warning|note): )?(.*?)(?: \[(SC\d+)\])?\r?$/gm,
    )) {
      remarks[Number(index)]?.push({ line: Number(line), column: Number(column ?? 1), level, message, code });
    }
    // Both tools exit with 1 when they have something to say.
    if (!failure || (codeOf(failure) === '1' && remarks.some(({ length }) => length > 0))) return remarks;
    throw new ServiceUnavailable(
      name,
      truncate(output.trim(), 200) || `it failed, or ran for more than ${TIMEOUT_MS / 1000} s`,
    );
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
