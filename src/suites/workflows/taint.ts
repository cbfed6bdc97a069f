import type { Env, Job, Step, WorkflowString } from '../../syntax/workflow/index.js';
import { parseExpression } from '../../syntax/workflow/expression.js';
import { type Flow, flowsInto } from './expressions/untrusted.js';
import type { ActionFile, Used } from './model.js';
import { actionName, jobsOf, stepsOf } from './walk.js';

/** The input of each of these actions that is run as code. */
const CODE_INPUTS = new Map([
  ['actions/github-script', 'script'],
  ['azure/cli', 'inlineScript'],
  ['azure/powershell', 'inlineScript'],
  ['appleboy/ssh-action', 'script'],
  ['nick-fields/retry', 'command'],
]);

/** A reference that text comes from. */
export interface Origin extends Flow {
  /** It passed through a script, which may have cleaned it. */
  isThroughScript?: boolean;
}

/** One reference whose value becomes part of a script. */
export interface Expansion {
  text: WorkflowString;
  offset: number;
  path: string;
  origins: Origin[];
  step?: Step;
  /** The local action or workflow whose script it reaches. */
  callee?: WorkflowString;
}

interface Scope {
  /** From the innermost to the outermost; a variable is made from those further out. */
  envs: (Env | undefined)[];
  job?: Job;
}

function flowsIn(text: WorkflowString | undefined): { flow: Flow; offset: number }[] {
  return (text?.expr ?? []).flatMap((expression) => {
    const root = parseExpression(expression);
    return root.kind === 'fault'
      ? []
      : flowsInto(root).map((flow) => ({ flow, offset: expression.offset + flow.term.at }));
  });
}

const distinct = (origins: Origin[]): Origin[] => [
  ...new Map(origins.map((each) => [each.path, each])).values(),
];

/** Follows references back through `env`, the outputs of steps and those of jobs. */
class Tracer {
  readonly #known = new Map<object, Origin[]>();
  readonly #outputs = new Map<Step, Map<string, Origin[]>>();

  constructor(private readonly file: ActionFile) {}

  scopeOf(job: Job | undefined, step?: Step): Scope {
    return { job, envs: [step?.env, job?.env, this.file.kind === 'workflow' ? this.file.env : undefined] };
  }

  originsOf(flow: Flow, scope: Scope): Origin[] {
    const [context, name = '', outputs, output = ''] = flow.path.split('.');
    if (context === 'env') return this.#ofVariable(name, scope);
    if (outputs !== 'outputs') return [flow];
    if (context === 'needs' && this.file.kind === 'workflow') {
      const job = this.file.jobs.get(name);
      return this.#ofText(job?.outputs.get(output), this.scopeOf(job));
    }
    const steps = scope.job?.steps ?? (this.file.kind === 'action' ? this.file.runs.steps : []);
    const step = context === 'steps' && steps.find(({ id }) => id?.string.toLowerCase() === name);
    return step ? (this.#outputsOf(step, scope.job).get(output) ?? []) : [flow];
  }

  #ofVariable(name: string, { envs, job }: Scope): Origin[] {
    const level = envs.findIndex((env) => env?.get(name));
    return this.#ofText(envs[level]?.get(name), { job, envs: envs.slice(level + 1) });
  }

  #ofText(text: WorkflowString | undefined, scope: Scope): Origin[] {
    if (!text) return [];
    if (!this.#known.has(text)) {
      // Set first, so that a circle of references ends.
      this.#known.set(text, []);
      this.#known.set(text, distinct(flowsIn(text).flatMap(({ flow }) => this.originsOf(flow, scope))));
    }
    return this.#known.get(text) ?? [];
  }

  /** What a script copies from its variables to `GITHUB_OUTPUT`. What goes through a command is not followed. */
  #outputsOf(step: Step, job: Job | undefined): Map<string, Origin[]> {
    const outputs = this.#outputs.get(step) ?? new Map<string, Origin[]>();
    if (this.#outputs.has(step) || step.exec?.kind !== 'run') return outputs;
    this.#outputs.set(step, outputs);
    const [scope, locals] = [this.scopeOf(job, step), new Map<string, Origin[]>()];
    for (const line of step.exec.run.string.split('\n')) {
      const [, name = '', value = ''] = /(?<![\w-])([\w-]+)=(.*)/.exec(line) ?? [];
      const variables = /\$\(|`/.test(value) ? [] : [...value.matchAll(/\$\{?(?:env:)?(\w+)/g)];
      const origins = variables.flatMap(([, read = '']) => locals.get(read) ?? this.#ofVariable(read, scope));
      const copied = distinct(origins).map((origin) => ({ ...origin, isThroughScript: true }));
      if (line.includes('GITHUB_OUTPUT')) outputs.set(name.toLowerCase(), copied);
      else locals.set(name, copied);
    }
    return outputs;
  }
}

/** Every reference that is expanded into a script: this file's own, or that of a local callee. */
export function* expansionsIn(file: ActionFile, used: ReadonlyMap<string, Used>): Generator<Expansion> {
  const tracer = new Tracer(file);
  function* into(
    text: WorkflowString | undefined,
    job?: Job,
    step?: Step,
    callee?: WorkflowString,
  ): Generator<Expansion> {
    for (const { flow, offset } of flowsIn(text)) {
      const origins = tracer.originsOf(flow, tracer.scopeOf(job, step));
      if (text) yield { text, offset, path: flow.path, origins, step, callee };
    }
  }
  const inputsOf = (uses?: WorkflowString): string[] => [
    ...(used.get(uses?.string ?? '')?.scriptInputs ?? []),
  ];
  for (const { step, exec, job } of stepsOf(file)) {
    if (exec?.kind === 'run') yield* into(exec.run, job, step);
    if (exec?.kind !== 'action') continue;
    const code = CODE_INPUTS.get(actionName(exec.uses));
    if (code) yield* into(exec.with.get(code), job, step);
    for (const input of inputsOf(exec.uses)) yield* into(exec.with.get(input), job, step, exec.uses);
  }
  for (const job of jobsOf(file))
    for (const input of inputsOf(job.uses)) yield* into(job.with.get(input), job, undefined, job.uses);
}
