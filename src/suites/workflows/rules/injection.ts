import type { Env, WorkflowString } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import { parseExpression } from '../expressions/parse.js';
import { type Flow, flowsInto, isUntrusted } from '../expressions/untrusted.js';
import type { Rule } from '../model.js';
import { error } from '../problem.js';
import { actionName, type PlacedStep, stepsOf } from '../walk.js';

/** The input of each of these actions that is run as code. */
const CODE_INPUTS = new Map([
  ['actions/github-script', 'script'],
  ['azure/cli', 'inlineScript'],
  ['azure/powershell', 'inlineScript'],
  ['appleboy/ssh-action', 'script'],
  ['nick-fields/retry', 'command'],
]);

export const injection: Rule = {
  ids: {
    'template-injection':
      'Text that an outsider writes, such as a title or a branch name, is expanded into a script, directly or through `env`.',
  },
  *check({ file }) {
    for (const placed of stepsOf(file)) {
      const script = scriptOf(placed);
      const envs = [placed.step.env, placed.job?.env, file.kind === 'workflow' ? file.env : undefined];
      for (const { flow, offset } of flowsIn(script)) {
        const source = untrustedSource(flow, envs);
        if (!source || !script) continue;
        const route = source === flow.path ? '' : `, through ${quote(flow.path)},`;
        const remedy = `Put it in a variable under \`env\`, and read that as ${placed.exec?.kind === 'run' ? '`"$NAME"`' : 'an environment variable'}.`;
        yield {
          ...error(
            'template-injection',
            script.posAt(offset),
            `${quote(source)} is written by outsiders and${route} becomes part of this script`,
            remedy,
          ),
          alias: `"${source}" is potentially untrusted`,
        };
      }
    }
  },
};

function scriptOf({ exec }: PlacedStep): WorkflowString | undefined {
  if (exec?.kind === 'run') return exec.run;
  const input = exec?.kind === 'action' && CODE_INPUTS.get(actionName(exec.uses));
  return input ? exec.with.get(input) : undefined;
}

function flowsIn(text: WorkflowString | undefined): { flow: Flow; offset: number }[] {
  return (text?.expr ?? []).flatMap((expression) => {
    const root = parseExpression(expression);
    return root.kind === 'fault'
      ? []
      : flowsInto(root).map((flow) => ({ flow, offset: expression.offset + flow.term.at }));
  });
}

/** `envs` runs from the innermost to the outermost; a variable is made from those further out. */
function untrustedSource(flow: Flow, envs: (Env | undefined)[]): string | undefined {
  if (isUntrusted(flow)) return flow.path;
  if (!flow.path.startsWith('env.')) return undefined;
  const values = envs.map((env) => env?.get(flow.path.slice('env.'.length)));
  const level = values.findIndex(Boolean);
  const value = values[level];
  if (value && !sources.has(value)) {
    sources.set(
      value,
      flowsIn(value)
        .map((inner) => untrustedSource(inner.flow, envs.slice(level + 1)))
        .find(Boolean),
    );
  }
  return value && sources.get(value);
}

const sources = new WeakMap<WorkflowString, string | undefined>();
