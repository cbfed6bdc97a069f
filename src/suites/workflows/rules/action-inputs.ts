import { oneLine, truncate } from '../../../core/text.js';
import type { ActionMetadata, ExecAction } from '../../../syntax/workflow/index.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import type { Rule, Used } from '../model.js';
import { error, type Problem, warning } from '../problem.js';
import { actionName, actionSteps } from '../walk.js';

/** Actions whose purpose is to pass on inputs that they cannot declare. */
const FREE_INPUTS = new Set(['octokit/request-action', 'octokit/graphql-action']);
/** These call services that are gone. */
const SWITCHED_OFF =
  /^(?:actions\/(?:upload|download)-artifact node1|actions\/cache node12|github\/codeql-action\S* node1)/;
const DOCKER_INPUTS = ['args', 'entrypoint'];

export const actionInputs: Rule = {
  ids: {
    'action-input':
      'An input that the action requires and is not given, does not declare, or has deprecated.',
    'action-input-value': "A literal input that the local action's `rules.yml` would reject at run time.",
    'action-runtime':
      'A version of an action that is written for a Node that GitHub retires. An error where GitHub has switched that version of the action off.',
  },
  *check({ file, used }) {
    for (const { exec } of actionSteps(file)) {
      const action = used.get(exec.uses.string);
      if (!action?.metadata) continue;
      yield* checkRuntime(exec, action.metadata);
      if (!exec.withExpression) yield* checkNames(exec, action.metadata);
      yield* checkValues(exec, action);
    }
  },
};

function* checkRuntime({ uses }: ExecAction, { using = '' }: ActionMetadata): Generator<Problem> {
  const name = actionName(uses);
  if (!name || !/^node(?:1\d|20)$/.test(using)) return;
  // The runner moves an action to a newer Node by itself.
  const report = using !== 'node20' && SWITCHED_OFF.test(`${name} ${using}`) ? error : warning;
  yield {
    ...report(
      'action-runtime',
      uses.pos,
      `${quote(uses)} is written for ${quote(using)}, which GitHub ${using === 'node20' ? 'is retiring' : 'has retired'}`,
      'Move to a newer version of the action.',
    ),
    alias: `the runner of "${uses.string}" action is too old to run on GitHub Actions`,
  };
}

function* checkNames({ uses, with: given }: ExecAction, metadata: ActionMetadata): Generator<Problem> {
  for (const name of metadata.requiredInputs.filter((each) => !given.has(each))) {
    yield {
      ...error(
        'action-input',
        uses.pos,
        `${quote(uses)} requires the input ${quote(name)}`,
        'Add it under `with`.',
      ),
      alias: `missing input "${name}" which is required by action "${uses.string}"`,
    };
  }
  const declared = new Map(metadata.possibleInputs.map((name) => [name.toLowerCase(), name]));
  for (const { key } of given.entries) {
    const lower = key.string.toLowerCase();
    const name = declared.get(lower);
    if (name === undefined) {
      if (key.expr.length > 0 || FREE_INPUTS.has(actionName(uses))) continue;
      if (metadata.using === 'docker' && DOCKER_INPUTS.includes(lower)) continue;
      yield {
        ...error(
          'action-input',
          key.pos,
          `${quote(uses)} has no input ${quote(key)}`,
          suggestName(key.string, metadata.possibleInputs),
        ),
        alias: `input "${key.string}" is not defined in action "${uses.string}"`,
      };
    } else if (Object.hasOwn(metadata.deprecatedInputs, name) && !metadata.requiredInputs.includes(name)) {
      const advice = truncate(oneLine(metadata.deprecatedInputs[name] ?? ''), 300);
      yield {
        ...warning(
          'action-input',
          key.pos,
          `the input ${quote(key)} of ${quote(uses)} is deprecated`,
          advice || undefined,
        ),
        alias: `avoid using deprecated input "${key.string}" in action "${uses.string}"`,
      };
    }
  }
}

function* checkValues(
  { uses, with: given }: ExecAction,
  { rejection, rulesFault }: Used,
): Generator<Problem> {
  if (rulesFault)
    yield error(
      'action-input-value',
      uses.pos,
      `the inputs of ${quote(uses)} cannot be checked: ${rulesFault}`,
    );
  for (const { key, value } of given.entries) {
    const reason = rejection?.(key.string, value.string);
    if (reason)
      yield error(
        'action-input-value',
        value.pos,
        reason,
        "The action's `rules.yml` would stop the run here.",
      );
  }
}
