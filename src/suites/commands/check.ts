import type { Finding } from '../../core/model.js';
import { type Check, defineCheck, type Outcome } from '../../core/suite.js';
import type { CommandResult, ExtractedError, Extraction, SkippedStep } from './model.js';
import { isAbsolutePath } from './paths.js';

/** A command that ran, a step that did not, or a log that was read. */
export type CommandFacts =
  | (CommandResult & { continueOnError?: boolean })
  | SkippedStep
  | { extraction: Extraction; exitCode?: number };

/** The comment gives each finding a line, so it shows only this much of a log. */
const TAIL_FINDINGS = 10;

export const commandCheck: Check<CommandFacts> = defineCheck({
  kind: 'command',
  label: 'Result',
  description: "Runs one of the project's commands, and finds the errors in its output.",
  level: 'block',
  rules: {
    'command-error':
      "An error in a command's output. The message starts with the tool's own code, or the test's title.",
    'command-warning': 'A warning in the output of a command that failed.',
    'command-log': 'One of the last lines of a failed command whose errors were not recognised.',
    'command-unread': 'Part of the output was not read, or a plugin failed. There may be more errors.',
  },
  gather: (facts: CommandFacts) => facts,
  judge: judgeCommand,
});

export function judgeCommand(facts: CommandFacts): Outcome {
  if ('skipped' in facts) return { status: 'skipped', details: facts.skipped };
  const { extraction, exitCode } = facts;
  if (!extraction)
    return exitCode === 0
      ? { status: 'pass', details: 'Passed.' }
      : { status: 'fail', details: causeOf(facts) };

  const { totalErrors, totalWarnings, errors, metadata } = extraction;
  const isExcused = 'continueOnError' in facts && facts.continueOnError === true;
  const hasFailed = Boolean(exitCode) || totalErrors > totalWarnings;
  const isDoubtful = totalWarnings > 0 || metadata.issues.length > 0;
  const findings = [
    ...errors.map((error) => findingOf(error, isExcused)),
    ...metadata.issues.map((message): Finding => ({ rule: 'command-unread', severity: 'note', message })),
    ...(exitCode ? (extraction.logTail?.split('\n') ?? []) : [])
      .slice(-TAIL_FINDINGS)
      .map((snippet): Finding => ({ rule: 'command-log', severity: 'note', message: 'Log:', snippet })),
  ];
  const listed = errors.length < totalErrors ? `; ${errors.length} listed` : '';
  return {
    status: hasFailed && !isExcused ? 'fail' : hasFailed || isDoubtful ? 'warn' : 'pass',
    details: [exitCode && causeOf(facts), `${extraction.summary}${listed}.`, extraction.guidance]
      .filter(Boolean)
      .join(' '),
    findings,
  };
}

function causeOf({ problem, exitCode }: { problem?: string; exitCode?: number }): string {
  return problem ?? `Exit code ${exitCode}.`;
}

function findingOf(error: ExtractedError, isExcused: boolean): Finding {
  const { file: path, line, column, expected, received } = error;
  const values = [expected && `expected ${expected}`, received && `received ${received}`]
    .filter(Boolean)
    .join(', ');
  return {
    rule: `command-${error.severity}`,
    severity: isExcused ? 'warning' : error.severity,
    message: [error.code, error.test, error.message].filter(Boolean).join(': ') + (values && ` (${values})`),
    ...{ path, line, column },
    snippet: error.context,
    remedy: error.guidance,
    external: (path !== undefined && (isAbsolutePath(path) || path.startsWith('../'))) || undefined,
  };
}
