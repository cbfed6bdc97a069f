import type {
  Env,
  ExecAction,
  ExecRun,
  Job,
  Step,
  WorkflowString,
  Container,
} from '../../syntax/workflow/index.js';
import { parseUses } from '../../syntax/workflow/index.js';
import type { ActionFile } from './model.js';

export interface PlacedStep<Exec = Step['exec']> {
  step: Step;
  exec: Exec;
  /** Absent in a composite action. */
  job?: Job;
}

export function jobsOf(file: ActionFile): Job[] {
  return file.kind === 'workflow' ? file.jobs.values() : [];
}

/** The steps of each job, or of a composite action. */
export function stepLists(file: ActionFile): { steps: Step[]; job?: Job }[] {
  return file.kind === 'action'
    ? [{ steps: file.runs.steps }]
    : jobsOf(file).map((job) => ({ steps: job.steps, job }));
}

export function stepsOf(file: ActionFile): PlacedStep[] {
  return stepLists(file).flatMap(({ steps, job }) => steps.map((step) => ({ step, exec: step.exec, job })));
}

export function runSteps(file: ActionFile): PlacedStep<ExecRun>[] {
  return stepsOf(file).filter((each): each is PlacedStep<ExecRun> => each.exec?.kind === 'run');
}

export function actionSteps(file: ActionFile): PlacedStep<ExecAction>[] {
  return stepsOf(file).filter((each): each is PlacedStep<ExecAction> => each.exec?.kind === 'action');
}

/** Every `uses`, of steps and of jobs. */
export function usesOf(file: ActionFile): WorkflowString[] {
  return [
    ...actionSteps(file).map(({ exec }) => exec.uses),
    ...jobsOf(file).flatMap((job) => job.uses ?? []),
  ];
}

/** `owner/repo[/path]` in lower case; empty for anything but a remote action. */
export function actionName(uses: WorkflowString | string): string {
  const target = parseUses(uses.toString());
  if (target?.kind !== 'remote') return '';
  return [target.owner, target.repo, target.path].filter(Boolean).join('/').toLowerCase();
}

export function containersOf(file: ActionFile): Container[] {
  return jobsOf(file).flatMap((job) => [job.container ?? [], job.services.values()].flat());
}

export function envsOf(file: ActionFile): Env[] {
  const owners = [file.kind === 'workflow' ? file : file.runs, ...jobsOf(file), ...containersOf(file)];
  return [...owners, ...stepsOf(file).map(({ step }) => step)].map(({ env }) => env);
}

export function isOn(text: WorkflowString | undefined): boolean {
  return text?.string.trim().toLowerCase() === 'true';
}

/** Those of `items` whose key an earlier one has, each with that earlier one. */
export function* repeats<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string,
): Generator<[Item, Item]> {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const key = keyOf(item);
    const first = seen.get(key);
    if (first === undefined) seen.set(key, item);
    else yield [item, first];
  }
}
