import { UsageError } from '../core/errors.js';
import { PACKAGE_SUITE, type Report } from '../core/model.js';
import { idMaker } from '../core/runner.js';
import { withTotals } from '../core/status.js';

interface RepositoryId {
  id: number | bigint;
  full_name: string;
}

/** The run that uploaded the results, as GitHub itself describes it. */
export interface UpstreamRun {
  event: string;
  head_sha: string;
  head_branch: string | null;
  head_repository: RepositoryId | null;
}

export interface BoundPull {
  number: number;
  state: string;
  head: { sha: string; ref: string; repo: RepositoryId | null };
  base: { repo: RepositoryId };
}

/** These run the repository's own copy of the workflow, whoever opened the pull request. */
const OWN_WORKFLOW_EVENTS = ['workflow_dispatch', 'pull_request_target'];

const isSame = (a: RepositoryId | null, b: RepositoryId | null): boolean =>
  a !== null && b !== null && a.id === b.id && a.full_name === b.full_name;

/** How far results may be believed for the pull request that they name. Throws if they are not for it. */
export function bind(
  run: UpstreamRun,
  claim: Pick<Report, 'head_sha'>,
  pull: BoundPull,
): 'own' | 'fork' | 'stale' {
  const refuse = (cause: string): never => {
    throw new UsageError(`The results name pull request #${pull.number}, but ${cause}. Nothing was posted.`);
  };
  const isOwnWorkflow = OWN_WORKFLOW_EVENTS.includes(run.event);
  if (!isOwnWorkflow) {
    if (run.event !== 'pull_request') refuse(`their run was started by "${run.event}"`);
    if (!isSame(run.head_repository, pull.head.repo)) refuse('their run came from another repository');
    if (run.head_branch !== pull.head.ref) refuse('their run came from another branch');
    if (claim.head_sha !== run.head_sha) refuse('they are for another commit than their run');
  }
  if (claim.head_sha !== pull.head.sha || (pull.state !== 'open' && !isOwnWorkflow)) return 'stale';
  return isOwnWorkflow || isSame(pull.head.repo, pull.base.repo) ? 'own' : 'fork';
}

/** Adds to a trusted report what a fork said about `suites`, marked as the fork's word. */
export function withForkClaims(trusted: Report, claim: Report, suites: string[]): Report {
  const nextId = idMaker();
  trusted.packages.forEach(({ id }) => nextId(id));
  const others = suites.filter((suite) => suite !== PACKAGE_SUITE);
  const unfinished = others.filter((suite) => !claim.suites.includes(suite) || claim.incomplete.length > 0);
  return withTotals({
    ...trusted,
    suites,
    incomplete: [
      ...trusted.incomplete,
      ...unfinished.map((suite) => `The fork's run did not finish the ${suite} suite.`),
    ],
    subjects: claim.subjects
      .filter(({ suite }) => others.includes(suite))
      .map((subject) => ({ ...subject, id: nextId(subject.name), reported_by_fork: true })),
  });
}
