import type { Pos, WorkflowString } from '../../syntax/workflow/index.js';
import type { Remark, ToolName } from './facts/script-linters.js';
import { systemsOfStep } from './labels.js';
import type { ActionFile } from './model.js';
import { error, type Problem, warning } from './problem.js';
import { runSteps } from './walk.js';

export const SCRIPT_RULES = {
  shellcheck: 'What ShellCheck finds in a `bash` or `sh` script, if it is installed.',
  pyflakes: 'What Pyflakes finds in a `python` script, if it is installed.',
};

export interface Script {
  tool: ToolName;
  run: WorkflowString;
  /** Put before the script, to tell the tool how it is run. */
  header: string;
}

/** The scripts of a file that a tool can read. */
export function scriptsOf(file: ActionFile): Script[] {
  const fallback = file.kind === 'workflow' ? file.defaults?.shell : undefined;
  return runSteps(file).flatMap(({ step, exec: { run, shell }, job }) => {
    const systems = systemsOfStep(step, job);
    const isUnknown = systems.length === 0 && (job?.runsOn?.labels[0]?.expr.length ?? 0) > 0;
    // Where the runner may be Windows, a script with no `shell` may be PowerShell.
    const ofRunner = !job || isUnknown || systems.includes('windows') ? 'pwsh' : 'bash';
    const [command = ''] = ((shell ?? job?.defaults?.shell ?? fallback)?.string ?? ofRunner)
      .toLowerCase()
      .split(/\s/);
    const name = command.split('/').at(-1) ?? '';
    const tool =
      name === 'bash' || name === 'sh' ? 'shellcheck' : /^python3?$/.test(name) ? 'pyflakes' : undefined;
    // The runner stops a script at its first failure, which ShellCheck has to be told.
    const header = tool === 'shellcheck' ? `#!/bin/${name} -e\n` : '';
    return tool ? [{ tool, run, header }] : [];
  });
}

/** What the tool reads: the script with its expressions blanked at equal length. */
export function scriptText({ header, run: { string, expr } }: Script): string {
  const pieces = expr.map(
    ({ start, end }, index) => string.slice(expr[index - 1]?.end ?? 0, start) + '_'.repeat(end - start),
  );
  // A shebang of the script's own is no longer on the first line, and the runner ignores it too.
  return header + (pieces.join('') + string.slice(expr.at(-1)?.end ?? 0)).replace(/^(\s*)#!/, '$1##');
}

/** The runner's own files, whose paths have no spaces. */
const RUNNER_FILE = /^\$\{?GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)\b/;

/** These say that a word is constant, or is no number, which only the blank for an expression is. */
const JUDGES_A_VALUE = /^SC2(?:04[1-9]|066|07[0-8]|15[7-9]|16[01]|170|19[3-5]|242|309)$/;
const HARMLESS_PYTHON =
  /unused|never used|redefinition|missing placeholders|import \*|may be undefined|shadowed/;

export function* scriptProblems(script: Script, remarks: Remark[]): Generator<Problem> {
  const { tool, run, header } = script;
  const text = scriptText(script);
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  for (const { line, column, message, code, level } of remarks) {
    const start = lineStarts[line - 1] ?? text.length;
    const offset = start + [...text.slice(start, start + 2 * column)].slice(0, column - 1).join('').length;
    if (code === 'SC2086' && RUNNER_FILE.test(text.slice(offset, offset + 30))) continue;
    // A remark on a blanked expression is about the blank.
    if (tool === 'shellcheck' && /^["']?_{5}/.test(text.slice(offset, offset + 6))) continue;
    if (JUDGES_A_VALUE.test(code ?? '') && text.slice(start, lineStarts[line]).includes('_____')) continue;
    if (tool === 'pyflakes' && /^undefined name '\w*_{5}\w*'/.test(message)) continue;
    const pos: Pos = run.posAt(Math.max(0, Math.min(offset - header.length, run.string.trimEnd().length)));
    const isFatal = tool === 'shellcheck' ? level === 'error' : !HARMLESS_PYTHON.test(message);
    const lead = `${tool} reported issue in this script: `;
    const levels = level === 'note' ? ['info', 'style'] : [level];
    yield {
      ...(isFatal ? error : warning)(tool, pos, code ? `${code}: ${message}` : message),
      alias: code
        ? levels.map((each) => `${lead}${code}:${each}:${line - 1}:${column}: ${message}`).join('\n')
        : `${lead}${line}:${column}: ${message}`,
    };
  }
}
