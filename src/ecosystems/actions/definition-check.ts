import type { Finding, Severity } from '../../core/model.js';
import { truncate } from '../../core/text.js';
import {
  type Action,
  findEvent,
  isCommitSha,
  parseUses,
  type Workflow,
} from '../../syntax/workflow/index.js';
import type { Usage } from '../common/manifest.js';
import type { DEFINITION_CHECK } from './checks.js';
import { usesIn } from './reader.js';

/** One action or reusable workflow at both ends of a bump, and the places that use it. */
export interface DefinitionFacts {
  part: string;
  /** Null if there is none. A Dockerfile alone is an action that declares nothing. */
  now: Action | Workflow | null;
  before?: Action | Workflow | null;
  usages: Usage[];
}

interface Parameter {
  id: { string: string };
  required: boolean;
  default?: { string: string };
}

const HOOKS = {
  pre: 'pre',
  post: 'post',
  preEntrypoint: 'pre-entrypoint',
  postEntrypoint: 'post-entrypoint',
} as const;
const LEVELS = ['none', 'read', 'write'];

function finding(
  rule: keyof typeof DEFINITION_CHECK.rules,
  severity: Severity,
  gist: string,
  usage?: Usage,
): Finding {
  return { rule, severity, gist, message: `It ${gist}.`, path: usage?.path, line: usage?.line };
}

const quoted = (text: string): string => `\`${truncate(text, 80).replaceAll('`', "'")}\``;

export function judgeDefinition({ part, now, before, usages }: DefinitionFacts): Finding[] {
  if (!now)
    return [
      finding('definition-missing', 'error', `has nothing to run at ${quoted(part || '/')}`, usages[0]),
    ];
  const own = now.kind === 'action' && before?.kind === 'action' ? runsFindings(now, before) : [];
  const unpinned = (before ? changedUses(now, before) : []).filter((uses) => canMove(uses));
  // A nested action that could move before, and still can, is no news.
  const wasUnpinned = new Set(before ? nestedIn(before).filter(canMove).map(withoutRef) : []);
  return [
    ...own,
    ...usages.flatMap((usage) => usageFindings(usage, now, before ?? undefined)),
    ...unpinned.map((uses) => ({
      ...finding('nested-unpinned', 'warning', `newly uses ${quoted(uses)}, which no pin covers`),
      preexisting: wasUnpinned.has(withoutRef(uses)) || undefined,
    })),
  ];
}

const withoutRef = (uses: string): string => uses.replace(/[@:][^@:/]*$/, '');

function nestedIn(file: Action | Workflow): string[] {
  const image =
    file.kind === 'action' && file.runs.image?.string.startsWith('docker://') ? [file.runs.image.string] : [];
  return [...image, ...usesIn(file).map(({ uses }) => uses.string)];
}

/** What a definition uses and its old version did not. */
export function changedUses(now: Action | Workflow, before: Action | Workflow | null | undefined): string[] {
  const old = new Set(before ? nestedIn(before) : []);
  return [...new Set(nestedIn(now))].filter((uses) => !old.has(uses));
}

function canMove(uses: string): boolean {
  const target = parseUses(uses);
  return target?.kind === 'docker'
    ? !uses.includes('@sha256:')
    : target?.kind === 'remote' && !isCommitSha(target.ref);
}

function runsFindings({ runs }: Action, { runs: old }: Action): Finding[] {
  const [using = '', oldUsing = ''] = [runs, old].map((one) => one.using?.string.toLowerCase());
  const isNode = [using, oldUsing].every((runtime) => runtime.startsWith('node'));
  const hooks = (Object.keys(HOOKS) as (keyof typeof HOOKS)[]).filter((hook) => runs[hook] && !old[hook]);
  return [
    ...(using === oldUsing
      ? []
      : [
          finding(
            'definition-runtime',
            isNode ? 'note' : 'warning',
            `runs as ${quoted(using)}, in place of ${quoted(oldUsing)}`,
          ),
        ]),
    ...hooks.map((hook) => finding('definition-hook', 'warning', `has a new ${quoted(HOOKS[hook])} step`)),
  ];
}

function interfaceOf(
  file: Action | Workflow | undefined,
): Record<'input' | 'secret' | 'output', Map<string, Parameter>> {
  const call = file?.kind === 'workflow' ? findEvent(file, 'workflow_call') : undefined;
  const own = file?.kind === 'action' ? file : call;
  const byName = (list: Partial<Parameter>[] = []): Map<string, Parameter> =>
    new Map(
      list.flatMap(({ id, required = false, default: value }) =>
        id ? [[id.string.toLowerCase(), { id, required, default: value }]] : [],
      ),
    );
  return {
    input: byName(own?.inputs.values()),
    secret: byName(call?.secrets?.values()),
    output: byName(own?.outputs.values()),
  };
}

function usageFindings(
  usage: Usage,
  now: Action | Workflow,
  before: Action | Workflow | undefined,
): Finding[] {
  const [has, had] = [interfaceOf(now), interfaceOf(before)];
  // A wrong call of a workflow stops the run from starting. The runner only warns of a wrong input to an action.
  const isCall = now.kind === 'workflow';
  const severity = isCall ? 'error' : 'warning';
  const findings: Finding[] = [];
  for (const [noun, given] of [
    ['input', usage.inputs],
    ['secret', usage.secrets],
  ] as const) {
    if (!given) continue;
    const passed = given.map((name) => name.toLowerCase());
    for (const name of passed.filter((one) => !has[noun].has(one) && (isCall || had[noun].has(one))))
      findings.push(
        finding(
          'definition-input',
          severity,
          `has no ${noun} ${quoted(name)}${before ? ' any more' : ''}, which is passed`,
          usage,
        ),
      );
    for (const [name, { required, default: value }] of [...has[noun]].filter(
      ([one]) => !passed.includes(one),
    )) {
      const old = had[noun].get(name);
      if (required && !value && (isCall || (before && !(old?.required && !old.default))))
        findings.push(
          finding(
            'definition-input',
            severity,
            `requires the ${noun} ${quoted(name)}, which is not passed`,
            usage,
          ),
        );
      else if (old && (old.default?.string ?? '') !== (value?.string ?? ''))
        findings.push(
          finding(
            'definition-input',
            'warning',
            `changed the default of ${quoted(name)} from ${quoted(old.default?.string || 'none')} to ${quoted(value?.string || 'none')}`,
            usage,
          ),
        );
    }
  }
  for (const name of new Set(usage.outputs?.filter((one) => had.output.has(one) && !has.output.has(one))))
    findings.push(
      finding('definition-output', 'warning', `has no output ${quoted(name)} any more, which is read`, usage),
    );
  return [...findings, ...(now.kind === 'workflow' ? permissionFindings(usage, now) : [])];
}

function permissionFindings(usage: Usage, workflow: Workflow): Finding[] {
  const asked = workflow.jobs
    .values()
    .flatMap(({ permissions }) =>
      (permissions.all ? ['contents', 'issues', 'pull-requests'] : permissions.scopes.keys()).map(
        (scope) => `${scope}: ${permissions.level(scope)}`,
      ),
    );
  return [...new Set(asked)].flatMap((request) => {
    const [scope = '', level = ''] = request.split(': ');
    const isGranted = LEVELS.indexOf(usage.permission?.(scope) ?? 'write') >= LEVELS.indexOf(level);
    return isGranted
      ? []
      : [
          finding(
            'definition-permissions',
            'error',
            `asks for ${quoted(request)}, which its caller does not grant`,
            usage,
          ),
        ];
  });
}
