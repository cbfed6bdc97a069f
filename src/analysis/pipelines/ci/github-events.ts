import { posix } from 'node:path';
import { findEvent, type Workflow } from '../../../syntax/workflow/index.js';
import type { Trigger, TriggerKind } from '../model.js';
import { UNKNOWN } from '../values.js';
import { ANYTHING, EITHER, type Possible } from './possible.js';

/** One way in which a workflow starts, with what the `github` and `inputs` contexts then hold. */
export interface Start {
  trigger: Trigger;
  github: Record<string, Possible>;
  inputs: Map<string, Possible>;
}

export interface WorkflowFile {
  path: string;
  workflow: Workflow;
  /** The lines that may start another workflow. */
  dispatches: string[];
}

const TAG = { ref: [`refs/tags/${UNKNOWN}`], ref_type: ['tag'] };
const BRANCH = { ref: [`refs/heads/${UNKNOWN}`], ref_type: ['branch'] };
const PULL = { ref: [`refs/pull/${UNKNOWN}`], ref_type: ['branch'] };
const DISPATCHES = /gh workflow run|workflow-dispatch|createWorkflowDispatch|[/ ]dispatch/;
const MAX_CHAIN = 3;

const TRIGGERS: Record<string, Trigger> = {
  release: { kind: 'release', label: 'a release' },
  push: { kind: 'release', label: 'a push' },
  create: { kind: 'release', label: 'a new tag or branch' },
  workflow_run: { kind: 'release', label: 'the end of another workflow' },
  workflow_dispatch: { kind: 'manual', label: 'manual dispatch' },
  schedule: { kind: 'schedule', label: 'a schedule' },
  pull_request: { kind: 'open', label: 'a pull request' },
  pull_request_target: { kind: 'open', label: 'a pull request' },
  merge_group: { kind: 'open', label: 'a merge queue' },
  issue_comment: { kind: 'open', label: 'a comment' },
  issues: { kind: 'open', label: 'an issue' },
};

export function triggerOf(event: string): Trigger {
  const known = Object.hasOwn(TRIGGERS, event) ? TRIGGERS[event] : undefined;
  return known ?? { kind: 'unclear', label: `\`${event.replace(/\W/g, '')}\`` };
}

/** `all` holds the repository's workflows, since one may start another. */
export function startsOf(file: WorkflowFile, all: WorkflowFile[], depth = 0): Start[] {
  const { workflow } = file;
  const inherited = (sources: WorkflowFile[]): TriggerKind[] =>
    depth >= MAX_CHAIN
      ? []
      : sources
          .slice(0, 5)
          .flatMap((other) => startsOf(other, all, depth + 1).map(({ trigger }) => trigger.kind));
  return workflow.on.flatMap(({ id, types }): Start[] => {
    const event = id.string;
    const start = (github: Start['github'], trigger = triggerOf(event)): Start => ({
      trigger,
      github: { event_name: [event], ...github },
      inputs: new Map(),
    });
    switch (event) {
      case 'workflow_call':
        return [];
      case 'push': {
        const filters = findEvent(workflow, 'push');
        const [tags, branches] = [
          filters?.tags ?? filters?.tagsIgnore,
          filters?.branches ?? filters?.branchesIgnore,
        ];
        return [
          ...(tags || !branches ? [start(TAG, { kind: 'release', label: 'a tag push' })] : []),
          ...(branches || !tags ? [start(BRANCH)] : []),
        ];
      }
      case 'release':
        return [start(TAG)];
      case 'schedule':
        return [start(BRANCH)];
      case 'pull_request':
      case 'pull_request_target': {
        const merged = { 'event.pull_request.merged': [true], 'event.action': ['closed'] };
        const open = { ...(event === 'pull_request' ? PULL : BRANCH), 'event.pull_request.merged': [false] };
        const isClosed = types.map((type) => type.equals('closed'));
        return [
          ...(isClosed.includes(true)
            ? [start(merged, { kind: 'release', label: 'a merged pull request' })]
            : []),
          ...(types.length === 0 || isClosed.includes(false) ? [start(open)] : []),
        ];
      }
      case 'workflow_run': {
        const names = findEvent(workflow, 'workflow_run')?.workflows.map(String) ?? [];
        const kinds = inherited(
          all.filter((other) => names.includes(other.workflow.name?.string ?? other.path)),
        );
        const kind = kinds.includes('release')
          ? 'release'
          : kinds.includes('manual')
            ? 'manual'
            : (kinds[0] ?? 'unclear');
        return [start(BRANCH, { ...triggerOf(event), kind })];
      }
      case 'workflow_dispatch': {
        const names = [posix.basename(file.path), workflow.name?.string ?? file.path];
        const isAutomatic = inherited(
          all.filter((other) => other !== file && dispatches(other, names)),
        ).includes('release');
        const trigger = isAutomatic
          ? ({ kind: 'release', label: 'a dispatch by another workflow' } as const)
          : undefined;
        return [{ ...start({}, trigger), inputs: dispatchInputs(workflow) }];
      }
      default:
        return [start({})];
    }
  });
}

export function dispatchingLines(text: string): string[] {
  const lines = DISPATCHES.test(text) ? text.split('\n') : [];
  return lines.filter((line) => /^[^#]*(workflow run|workflow(_id)?:|dispatch)/.test(line)).slice(0, 20);
}

function dispatches(file: WorkflowFile, names: string[]): boolean {
  return file.dispatches.some((line) =>
    names.some(
      (name) => line.includes(name) && (name.includes(' ') || line.split(/[\s"'/,]+/).includes(name)),
    ),
  );
}

function dispatchInputs(workflow: Workflow): Map<string, Possible> {
  const inputs = findEvent(workflow, 'workflow_dispatch')?.inputs.entries ?? [];
  return new Map(
    inputs.map(({ key, value }) => [
      key.string.toLowerCase(),
      value.type === 'boolean' ? EITHER : (value.options?.map(String) ?? ANYTHING),
    ]),
  );
}
