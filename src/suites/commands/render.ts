import { oneLine, withoutCommands } from '../../core/text.js';
import {
  type CommandResult,
  type ExtractedError,
  type Extraction,
  hasRun,
  placeOf,
  type RunResult,
  type ValidationResult,
} from './model.js';

const STYLES = { pass: 32, warning: 33, error: 31, faint: 2, bold: 1 };

/** Results for people. */
export class TextRenderer {
  constructor(private readonly colour: boolean) {}

  extraction(extraction: Extraction): string {
    return finish(this.extractionLines(extraction));
  }

  run(result: RunResult): string {
    const excerpts = (['head', 'tail'] as const).flatMap((end) =>
      result[end] ? [`The ${end} of the output:`, ...indent([result[end]])] : [],
    );
    return finish([...this.commandLines(result.command, result), ...indent(excerpts)]);
  }

  validation(result: ValidationResult): string {
    const phases = result.phases.flatMap(({ name, steps }) => [
      this.paint('bold', oneLine(name)),
      ...indent(
        steps.flatMap((step) =>
          hasRun(step)
            ? this.commandLines(step.name, step)
            : [this.paint('faint', `skip  ${oneLine(step.name)}: ${oneLine(step.skipped)}`)],
        ),
      ),
    ]);
    const again = result.passed ? '--force' : '--retry-failed';
    const origin = result.isCachedResult
      ? ` This result was cached at ${oneLine(result.timestamp)}; \`prevet validate ${again}\` runs again.`
      : '';
    return finish([
      ...phases,
      '',
      this.paint(result.passed ? 'pass' : 'error', oneLine(result.summary)) + origin,
    ]);
  }

  private commandLines(name: string, result: CommandResult & { continueOnError?: boolean }): string[] {
    const failure = result.continueOnError ? this.paint('warning', 'warn') : this.paint('error', 'FAIL');
    const notes = [
      !result.passed && `exit code ${result.exitCode}`,
      result.isCachedResult ? 'cached' : `${result.durationSecs} s`,
    ];
    return [
      `${result.passed ? this.paint('pass', 'pass') : failure}  ${oneLine(name)} ${this.paint('faint', `(${notes.filter(Boolean).join(', ')})`)}`,
      ...indent([
        ...(result.problem ? [oneLine(result.problem)] : []),
        ...(result.extraction ? this.extractionLines(result.extraction) : []),
        ...(result.outputFiles
          ? [this.paint('faint', `The whole log: ${oneLine(result.outputFiles.combined)}`)]
          : []),
      ]),
    ];
  }

  private extractionLines({
    errors,
    totalErrors,
    summary,
    guidance,
    logTail,
    metadata,
  }: Extraction): string[] {
    const rest =
      errors.length < totalErrors ? ` ${totalErrors - errors.length} not listed: see --max-errors.` : '';
    return [
      ...errors.flatMap((error, index) => this.errorLines(error, index + 1)),
      this.paint('bold', `${summary}.`) + rest,
      ...(guidance ? [guidance] : []),
      ...metadata.issues.map((issue) => `${this.paint('warning', 'warning:')} ${issue}`),
      ...(logTail ? ['The end of the log:', ...indent([logTail])] : []),
    ];
  }

  private errorLines(error: ExtractedError, number: number): string[] {
    const kind = this.paint(error.severity, [error.severity, error.code].filter(Boolean).join(' '));
    const details = [
      error.test && `Test: ${error.test}`,
      error.message,
      error.expected && `Expected: ${error.expected}`,
      error.received && `Received: ${error.received}`,
      ...(error.context?.split('\n') ?? []).map((line) => this.paint('faint', line)),
      error.guidance,
    ];
    return [
      `${number}. ${[placeOf(error), kind].filter(Boolean).join(' - ')}`,
      ...details.flatMap((line) => (line ? [`   ${line}`] : [])),
    ];
  }

  private paint(style: keyof typeof STYLES, text: string): string {
    return this.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }
}

function indent(texts: string[]): string[] {
  return texts.flatMap((text) => text.split('\n')).map((line) => `  ${line}`);
}

function finish(lines: string[]): string {
  return withoutCommands(`${lines.join('\n')}\n`);
}
