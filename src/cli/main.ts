import { codeOf, describeFailure } from '../core/errors.js';
import { printable } from '../core/text.js';
import { runProgram } from './program.js';

/** Runs one command. A command reports its result by setting `process.exitCode`. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early; the verdict stands.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  try {
    await runProgram(args);
  } catch (error) {
    process.stderr.write(`prevet: ${printable(describeFailure(error))}\n`);
    process.exitCode = 2;
  }
}
