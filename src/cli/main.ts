import { codeOf, describeFailure } from '../core/errors.js';
import { printable } from '../core/text.js';

/** Runs one command. A command reports its result by setting `process.exitCode`. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early; the verdict stands.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  try {
    const command = plainRun(args);
    if (command) await (await import('./command-output/run.js')).run(command, { failOn: 'fail' });
    else await (await import('./program.js')).runProgram(args);
  } catch (error) {
    process.stderr.write(`prevet: ${printable(describeFailure(error))}\n`);
    process.exitCode = 2;
  }
}

/** The command of a `prevet run` with no flags. Loading the argument parser would be a sixth of a cached run. */
function plainRun([name, first, ...rest]: string[]): string[] | undefined {
  if (name !== 'run' || first === undefined) return undefined;
  if (first === '--') return rest.length > 0 ? rest : undefined;
  return first.startsWith('-') ? undefined : [first, ...rest];
}
