import {
  Dictionary,
  type Job,
  type Node,
  type Step,
  type WorkflowString,
} from '../../syntax/workflow/index.js';
import { isCall, parseExpression, pathOf, type Term, textOf } from '../../syntax/workflow/expression.js';

/** No runner has this many labels. */
const MAX_LABELS = 100;

/** The literal values that a text may have: its own, or those of the `matrix.x` that it consists of. */
function possibleValues(text: WorkflowString, job: Job): WorkflowString[] {
  if (text.expr.length === 0) return [text];
  const [, name] = /^matrix\.([\w-]+)$/i.exec(text.soleExpression?.string ?? '') ?? [];
  const matrix = job.strategy?.matrix;
  if (!name || !matrix) return [];
  const row = matrix.rows.get(name);
  const included = matrix.include.flatMap((extra) => (extra instanceof Dictionary && extra.get(name)) || []);
  const literals = (node: Node): WorkflowString[] =>
    node.kind === 'sequence'
      ? node.items.flatMap(literals)
      : node.kind === 'scalar' && node.expr.length === 0
        ? [node]
        : [];
  return [...(Array.isArray(row) ? row : []), ...included].flatMap(literals);
}

export type System = 'linux' | 'macos' | 'windows';

export function systemOfLabel(label: string): System | undefined {
  const family = /^(ubuntu|linux|macos|xcode|windows)(?![a-z])/.exec(label.toLowerCase())?.[1];
  return family === 'ubuntu' ? 'linux' : family === 'xcode' ? 'macos' : (family as System | undefined);
}

/** For each label of `runs-on`, the values that it may have. */
export function labelsOf(job: Job): WorkflowString[][] {
  return job.runsOn?.labels.slice(0, MAX_LABELS).map((label) => possibleValues(label, job)) ?? [];
}

const systemsByJob = new WeakMap<Job, System[]>();

/** The systems that a job's labels name, through its matrix too. */
export function systemsOf(job: Job | undefined): System[] {
  if (!job) return [];
  const systems = systemsByJob.get(job) ?? [
    ...new Set(
      labelsOf(job).flatMap((values) => values.flatMap(({ string }) => systemOfLabel(string) ?? [])),
    ),
  ];
  systemsByJob.set(job, systems);
  return systems;
}

/** The system that a term of a condition demands, as `runner.os == 'Windows'` does. */
function demandedBy(term: Term): System | undefined {
  if (term.kind === 'and') return term.args.map(demandedBy).find(Boolean);
  const isTest =
    term.kind === 'compare' ? term.operator === '==' : isCall(term, 'startswith') || isCall(term, 'contains');
  const args = isTest && 'args' in term ? term.args : [];
  if (!args.some((arg) => /^(?:runner\.os$|matrix\.)/.test(pathOf(arg) ?? ''))) return undefined;
  return args.map((arg) => systemOfLabel(textOf(arg) ?? '')).find(Boolean);
}

/** The systems on which a step can run: the job's, unless its condition names one. */
export function systemsOfStep({ if: condition }: Step, job: Job | undefined): System[] {
  const [expression] = condition?.conditions ?? [];
  const root = expression && parseExpression(expression);
  const demanded = root && root.kind !== 'fault' ? demandedBy(root) : undefined;
  // A value of the matrix may name what is built for, so only a system of the job, or `runner.os`, counts.
  const isSure =
    demanded && (/runner\.os/i.test(condition?.string ?? '') || systemsOf(job).includes(demanded));
  return isSure ? [demanded] : systemsOf(job);
}
