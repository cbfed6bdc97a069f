import type { RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import type { Report, Subject } from '../../core/model.js';
import { readingOf } from '../../core/status.js';
import { truncate } from '../../core/text.js';
import { gitChange, gitRoot } from '../../files/git.js';
import { renderText } from '../../report/text.js';
import { GROUPS, kindsOf } from './groups.js';
import type { IntegrationOptions } from './integration.js';
import { PYTHON_VERSIONS, type PythonVersion } from './settings.js';
import { suite } from './suite.js';
import type { StepInputs, SuiteAdapter } from '../../core/step.js';

/** These events run with the repository's secrets and a token that can write, even for a fork. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** A job's outputs may hold 1 MB in all, counted in UTF-16. */
const MAX_OUTPUT = 60_000;

export const adapter: SuiteAdapter = {
  async options(inputs, context): Promise<IntegrationOptions> {
    const [runTests, verifyNames] = [inputs.flag('run-tests'), inputs.flag('verify-names')];
    const event = context.env.GITHUB_EVENT_NAME ?? '';
    if ((runTests || verifyNames) && PRIVILEGED_EVENTS.includes(event)) {
      throw new UsageError(
        `"run-tests" and "verify-names" run the pull request's code, which is not safe on ${event}. Use the pull_request event.`,
      );
    }
    return {
      paths: inputs.get('directories')?.split(/\s+/),
      source: await sourceOf(inputs.get('base_ref'), context),
      pythonVersion: pythonVersionOf(inputs),
      runTests,
      verifyNames,
    };
  },

  outputs(report, _inputs, { commentPath }) {
    const subjects = report.subjects.filter((subject) => subject.suite === suite.name);
    const outputs: Record<string, string> = {
      directories: subjects.map(({ name }) => name).join(' '),
      comment_path: commentPath,
    };
    const couldNotStart =
      subjects.length === 0 && report.incomplete.some((reason) => reason.includes(`${suite.name} suite`));
    for (const [group, names] of Object.entries(GROUPS)) {
      const part = {
        ...report,
        packages: [],
        incomplete: [],
        subjects: subjects.map((subject) => keeping(kindsOf(names), subject)),
      };
      const result = couldNotStart ? 'failure' : resultOf(part);
      outputs[`${group}_result`] = result;
      outputs[`${group}_output`] =
        subjects.length > 0 && result !== 'skipped'
          ? truncate(renderText(part, [suite], { colour: false }).trimEnd(), MAX_OUTPUT)
          : '';
    }
    return outputs;
  },
};

/** With `base_ref` the checkout is compared with that ref; without a checkout, the event's change stands. */
async function sourceOf(
  base: string | undefined,
  context: RunContext,
): Promise<IntegrationOptions['source']> {
  if (base === undefined) return undefined;
  const root = await gitRoot(context.workspace);
  if (root) return gitChange(root, { base });
  if (context.change) return undefined;
  throw new UsageError(
    'The input "base_ref" needs a checkout with history. Run actions/checkout with `fetch-depth: 0` first.',
  );
}

function pythonVersionOf(inputs: StepInputs): PythonVersion | undefined {
  const given = inputs.get('python_version');
  if (given === undefined) return undefined;
  const version = PYTHON_VERSIONS.find((known) => `${given}.`.startsWith(`${known}.`));
  if (version) return version;
  throw new UsageError(
    `The input "python_version" must be one of ${PYTHON_VERSIONS.join(', ')}, in quotes, not "${truncate(given, 50)}".`,
  );
}

function keeping(kinds: string[], subject: Subject): Subject {
  return {
    ...subject,
    checks: Object.fromEntries(Object.entries(subject.checks).filter(([kind]) => kinds.includes(kind))),
  };
}

/** A check that could not look is no success. */
function resultOf({ subjects }: Report): 'success' | 'failure' | 'skipped' {
  const cells = subjects.flatMap(({ checks }) => Object.values(checks));
  if (cells.some((cell) => readingOf(cell).status === 'fail' || cell.unavailable)) return 'failure';
  return cells.every((cell) => cell.status === 'skipped') ? 'skipped' : 'success';
}
