import type { RunContext } from '../core/context.js';
import { UsageError } from '../core/errors.js';
import { PACKAGE_SUITE, type Report } from '../core/model.js';
import { DEFAULT_POLICY } from '../core/policy.js';
import { runSuites } from '../core/runner.js';
import { folderTree } from '../files/folder.js';
import type { HomeRepository, PullRequest } from '../services/github/repository.js';
import { loadSuites } from '../engine/suites.js';
import { requestedNumber, type WorkflowEvent } from './event.js';
import { setOutputs } from './job-output.js';
import { log, type Step } from './step.js';
import { adapterFor } from '../engine/steps.js';
import { Pauses } from '../core/pauses.js';

/** What a step checks, and where its comment would go. */
export interface Review {
  context: RunContext;
  suites: string[];
  origin: Pick<Report, 'pr_number' | 'head_sha' | 'commit_url'>;
  home?: HomeRepository;
}

const pauses = new Pauses();
const NO_COMMIT = /^0+$/;

export function isInputsOnly(suites: readonly string[] | undefined): boolean {
  return suites?.length === 1 && suites[0] === 'inputs';
}

export async function openHome(step: Step): Promise<HomeRepository> {
  const name = process.env.GITHUB_REPOSITORY;
  if (!step.token)
    throw new UsageError(
      'The input "github-token" is empty. Leave it out to use the workflow\'s own token, or pass one.',
    );
  if (!name)
    throw new UsageError('GITHUB_REPOSITORY is not set. Outside GitHub Actions, use the prevet command.');
  const { HomeRepository } = await import('../services/github/repository.js');
  return new HomeRepository(name, { env: process.env, githubToken: step.token, pauses, log });
}

/** Works out from the event what is to be checked. */
export async function reviewOfEvent(step: Step, event: WorkflowEvent): Promise<Review> {
  const isLocal =
    step.suites !== undefined && !step.suites.includes(PACKAGE_SUITE) && !(step.token && event.name);
  if (isLocal || (isInputsOnly(step.suites) && step.comment !== 'always')) return reviewOfWorkspace(step);

  const requested = requestedNumber(step.inputs, event);
  const number = requested ?? event.pull_request?.number;
  const home = await openHome(step);
  if (number !== undefined) {
    // The description is read afresh, since a job that is run again replays its old event.
    const pull = await home.pullRequest(number);
    return reviewOfPull(
      step,
      home,
      pull,
      number === event.pull_request?.number ? event.pull_request.head?.sha : undefined,
    );
  }
  const head =
    event.merge_group?.head_sha ??
    // For an annotated tag, `after` is the tag's own id.
    (event.name === 'push' ? (event.head_commit?.id ?? event.after) : undefined) ??
    process.env.GITHUB_SHA;
  const before = event.merge_group?.base_sha ?? (event.name === 'push' ? event.before : undefined);
  if (head && NO_COMMIT.test(head)) return reviewOf(step, home, { base: before, head: before });
  const base = before && NO_COMMIT.test(before) ? (event.repository?.default_branch ?? 'HEAD') : before;
  const review = await reviewOf(step, home, base ? { base, head } : namedRefs(step, head));
  if (review.context.change || !review.suites.includes(PACKAGE_SUITE)) return review;
  throw new UsageError(
    `The event "${event.name}" names no change to check. Set the input "pull-request-number", or give the workflow_dispatch trigger an input named pull_request_number. To compare two refs, set "base-ref" and "head-ref".`,
  );
}

/** What the inputs name, for an event that names no change. */
function namedRefs(step: Step, own: string | undefined): { base?: string; head?: string } {
  const [base, head] = ['base-ref', 'head-ref'].map((name) =>
    step.inputs.get(name)?.replace(/^origin\//, ''),
  );
  // For the integrations suite alone, `base_ref` is a ref of the checkout, which GitHub may not know.
  return base === undefined || step.suites?.join() === 'integrations'
    ? { head: own }
    : { base, head: head ?? own };
}

export function reviewOfPull(
  step: Step,
  home: HomeRepository,
  pull: PullRequest,
  head = pull.head.sha,
): Promise<Review> {
  return reviewOf(step, home, { base: pull.base.sha, head, pull });
}

async function reviewOf(
  step: Step,
  home: HomeRepository,
  { base, head, pull }: { base?: string; head?: string; pull?: PullRequest },
): Promise<Review> {
  const { readPolicy } = await import('../engine/remote-policy.js');
  const [policy, source] = await Promise.all([
    readPolicy(
      home,
      step.inputs.get('config-file'),
      pull ? [pull.base.ref, pull.base.sha] : [base ?? head],
      step.preset,
    ),
    base && head ? home.changeBetween(base, head, pull) : { tree: home.tree(head) },
  ]);
  return {
    home,
    context: { ...runnerContext(step), policy, ...source },
    suites: step.suites ?? policy.suites ?? [PACKAGE_SUITE],
    origin: {
      pr_number: pull?.number ?? null,
      head_sha: pull && head ? head : null,
      commit_url: head && home.commitUrl(head),
    },
  };
}

/** For suites that need nothing from GitHub. */
async function reviewOfWorkspace(step: Step): Promise<Review> {
  const context = runnerContext(step);
  const tree = folderTree(context.workspace);
  const policy = isInputsOnly(step.suites)
    ? DEFAULT_POLICY
    : await (
        await import('../engine/load-policy.js')
      ).policyIn(tree, step.inputs.get('config-file'), step.preset);
  return {
    context: { ...context, policy, tree },
    suites: step.suites ?? [],
    origin: { pr_number: null, head_sha: null },
  };
}

function runnerContext(step: Step): Omit<RunContext, 'policy' | 'tree'> {
  const { env } = process;
  return {
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    offline: false,
    now: new Date(),
    env,
    githubToken: step.token,
    pauses,
    log,
  };
}

export async function runReview(step: Step, { context, suites, origin }: Review): Promise<Report> {
  const runs = await Promise.all(
    (await loadSuites(suites)).map(async (suite) => ({
      suite,
      options: await (
        await adapterFor(suite.name)
      ).options?.(step.inputs, context, (outputs) => setOutputs(undefined, outputs)),
    })),
  );
  return runSuites(runs, context, { defer: step.defer, origin });
}
