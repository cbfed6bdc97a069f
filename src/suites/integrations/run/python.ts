import { spawn } from 'node:child_process';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { NotApplicable, UsageError } from '../../../core/errors.js';
import { redactUrls } from '../../../core/text.js';
import type { Integration } from '../integration.js';

const TIMEOUT_MINUTES = 10;
/** Only the end of a longer output is kept. */
const MAX_OUTPUT = 200_000;

/** What the code under review must not see: credentials, and the files through which a step steers its job. */
const WITHHELD =
  /^(?:INPUT_|ACTIONS_|GH_|GITHUB_(?:ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$)|TOKEN|SECRET|PASSWORD|CREDENTIAL|_KEY$/i;

export interface Finished {
  /** Null if it could not start, or was stopped. */
  code: number | null;
  output: string;
}

/** An interpreter that can import the integration's requirements. */
export interface Python {
  /** The integration's folder on disk, and one for this run's own files. */
  folder: string;
  scratch: string;
  run(args: string[], input?: string): Promise<Finished>;
}

/** pip's output, if the requirements could not be installed. */
export interface InstallFailure {
  installOutput: string;
}

// pip and pytest each keep a core busy.
const oneAtATime = pLimit(1);

/**
 * Gives `use` a new virtual environment with the folder's requirements and `tools`, so that folders cannot
 * hide each other's missing packages. Offline nothing is installed, and the interpreter is used as it is.
 */
export function withPython<Result>(
  integration: Integration,
  tools: string[],
  use: (python: Python) => Promise<Result>,
): Promise<Result | InstallFailure> {
  return oneAtATime(async () => {
    const folder = await folderOnDisk(integration);
    let command = await findPython(integration);
    const scratch = await mkdtemp(join(tmpdir(), 'prevet-python-'));
    const run: Python['run'] = (args, input) =>
      execute(command, args, integration, { input, coverage: join(scratch, 'coverage') });
    try {
      const wanted = [
        ...(integration.has('requirements.txt') ? ['-r', join(folder, 'requirements.txt')] : []),
        ...tools,
      ];
      if (wanted.length > 0 && !integration.context.offline) {
        const created = await run(['-I', '-m', 'venv', join(scratch, 'venv')]);
        if (created.code !== 0)
          throw new UsageError(`Python cannot make a virtual environment: ${created.output}`);
        command = join(scratch, 'venv', process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
        const installed = await run(['-I', '-m', 'pip', 'install', '--quiet', '--no-input', ...wanted]);
        if (installed.code !== 0) return { installOutput: redactUrls(installed.output) };
      }
      return await use({ folder, scratch, run });
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  });
}

async function folderOnDisk({ context, path }: Integration): Promise<string> {
  const folder = resolve(context.workspace, path);
  if (await stat(folder).catch(() => undefined)) return folder;
  throw new UsageError(`${path} is not on disk, so its code cannot run. Check out the repository first.`);
}

async function findPython(integration: Integration): Promise<string> {
  const named = integration.context.env.PREVET_PYTHON;
  const candidates = named
    ? [named]
    : [`python${integration.settings['python-version']}`, 'python3', 'python'];
  for (const command of candidates) {
    const { code, output } = await execute(command, ['--version'], integration);
    if (code === 0 && /^Python 3\./m.test(output)) return command;
  }
  throw new NotApplicable('Python 3 was not found. Install it, or set PREVET_PYTHON to its path.');
}

function execute(
  command: string,
  args: string[],
  { context }: Integration,
  { input, coverage }: { input?: string; coverage?: string } = {},
): Promise<Finished> {
  const kept = Object.entries(context.env).filter(([name]) => !WITHHELD.test(name));
  // Nothing is to be left behind in the checkout.
  const env = { ...Object.fromEntries(kept), PYTHONDONTWRITEBYTECODE: '1', COVERAGE_FILE: coverage };
  return new Promise((done) => {
    const child = spawn(command, args, { cwd: context.workspace, env });
    let output = '';
    const finish = (code: number | null, note = ''): void => {
      clearTimeout(timer);
      // A process that the tests left behind may hold the pipes open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      done({ code, output: output + note });
    };
    const timer = setTimeout(() => {
      child.kill('SIGKILL');
      finish(null, `\nIt was stopped at the limit of ${TIMEOUT_MINUTES} minutes.`);
    }, TIMEOUT_MINUTES * 60_000);
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-MAX_OUTPUT)));
    child.on('error', (error) => finish(null, error.message));
    child.on('close', (code) => finish(code));
    child.on('exit', (code) => setTimeout(finish, 1000, code).unref());
    child.stdin.on('error', () => {}).end(input);
  });
}

/** The last line of a tool's output, which is where pip, pytest and Python say what went wrong. */
export function lastLine(output: string): string {
  return output.trim().split('\n').at(-1)?.trim() ?? '';
}
