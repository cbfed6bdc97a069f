import {
  findEvent,
  type Job,
  parseUses,
  type WorkflowCallEvent,
  type WorkflowString,
} from '../../../syntax/workflow/index.js';
import { PLACES } from '../../../syntax/workflow/places.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import { Inference, type Scope } from '../expressions/infer.js';
import { Scopes } from '../expressions/scopes.js';
import { describeType, type Type } from '../expressions/types.js';
import type { Rule } from '../model.js';
import { error, type Problem, warning } from '../problem.js';
import { jobsOf } from '../walk.js';

const RULE = 'workflow-call';
const ACCEPTED: Record<string, Type['kind'][]> = {
  string: ['string', 'number', 'bool'],
  number: ['number'],
  boolean: ['bool'],
};

export function namesWorkflow(uses: string): boolean {
  const target = parseUses(uses);
  if (target?.kind === 'local') return target.path !== '' && !target.path.includes('@');
  return target?.kind === 'remote' && target.path !== '' && target.ref !== undefined;
}

export const workflowCall: Rule = {
  ids: {
    [RULE]:
      'A call of a reusable workflow that is malformed, or whose inputs and secrets do not match what that workflow declares.',
  },
  *check(facts) {
    const scopes = new Scopes(facts);
    for (const job of jobsOf(facts.file)) {
      const { uses } = job;
      if (!uses || uses.expr.length > 0) continue;
      const { workflow, gap, fault } = facts.used.get(uses.string) ?? {};
      const call = workflow && findEvent(workflow, 'workflow_call');
      if (!namesWorkflow(uses.string)) {
        yield error(
          RULE,
          uses.pos,
          `${quote(uses)} does not name a workflow`,
          'Write `owner/repo/.github/workflows/file.yml@ref` or `./.github/workflows/file.yml`.',
        );
      } else if (gap?.kind === 'no-file' && parseUses(uses.string)?.kind === 'local') {
        // An example or a template will find its callee in the repository that it is copied to.
        const isAway = uses.string.startsWith('/.github/', 1) && !facts.file.path.startsWith('.github/');
        yield (isAway ? warning : error)(
          RULE,
          uses.pos,
          `the workflow ${quote(uses)} does not exist in this repository`,
        );
      } else if (fault) {
        yield error(RULE, uses.pos, `the workflow ${quote(uses)} is not valid: ${fault}`);
      } else if (call) {
        yield* checkNames(job, uses, call);
        yield* checkTypes(job, call, scopes.at({ job }));
      } else if (workflow) {
        yield error(RULE, uses.pos, `${quote(uses)} cannot be called`, 'Add `workflow_call` to its `on`.');
      }
    }
  },
};

function* checkNames(job: Job, uses: WorkflowString, call: WorkflowCallEvent): Generator<Problem> {
  const sections = [
    { noun: 'input', key: 'with', given: job.with, declared: call.inputs },
    ...(job.secrets?.inherit
      ? []
      : [{ noun: 'secret', key: 'secrets', given: job.secrets?.secrets, declared: call.secrets }]),
  ];
  for (const { noun, key, given, declared } of sections) {
    for (const each of declared?.values() ?? []) {
      if (!each.required || given?.has(each.id.string) || ('default' in each && each.default)) continue;
      yield error(
        RULE,
        uses.pos,
        `${quote(uses)} requires the ${noun} ${quote(each.id)}`,
        `Add it under \`${key}\`.`,
      );
    }
    for (const { key: name } of given?.entries.filter((entry) => !declared?.has(entry.key.string)) ?? []) {
      yield error(
        RULE,
        name.pos,
        `${quote(uses)} has no ${noun} ${quote(name)}`,
        suggestName(name.string, declared?.keys() ?? []),
      );
    }
  }
}

function* checkTypes(job: Job, call: WorkflowCallEvent, scope: Scope): Generator<Problem> {
  for (const { key, value } of job.with.entries) {
    const wanted = call.inputs.get(key.string)?.type;
    if (wanted === 'string' && value.string === '' && !value.isExplicitNull) continue;
    const expression = value.soleExpression;
    const kind = expression
      ? new Inference(value, expression, PLACES.job, scope).type.kind
      : value.type === 'boolean'
        ? 'bool'
        : value.type;
    if (!wanted || kind === 'any' || ACCEPTED[wanted]?.includes(kind)) continue;
    yield error(RULE, value.pos, `the input ${quote(key)} takes a ${wanted}, not ${describeType({ kind })}`);
  }
}
