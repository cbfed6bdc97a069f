import { unique } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import { PACKAGE_SUITE, type Report } from '../core/model.js';
import { levelsOf } from '../core/runner.js';
import { readNamedFile } from '../files/folder.js';
import { bind, withForkClaims } from '../handoff/binding.js';
import { MAX_RESULTS_BYTES, parseResults } from '../handoff/schemas.js';
import { readArtifactFile } from '../services/github/artifacts.js';
import type { HomeRepository } from '../services/github/repository.js';
import { loadSuites, SUITE_NAMES } from '../engine/suites.js';
import { readPolicy } from '../engine/remote-policy.js';
import { artifactName } from './artifact.js';
import type { WorkflowRun } from './event.js';
import { reviewOfPull, runReview } from './review.js';
import { log, type Step } from './step.js';
import { serverUrl } from '../services/github/api.js';

// The second workflow can write, so it believes little of what the first one uploaded.

export async function readResultsFile(path: string): Promise<Report> {
  return parseResults(await readNamedFile(path, 'the results file', MAX_RESULTS_BYTES), path);
}

/** The name under which the first workflow uploaded its results. */
export async function upstreamArtifactName(step: Step, home: HomeRepository): Promise<string> {
  const suites = step.suites ?? (await readPolicy(home, step.inputs.get('config-file'), [undefined])).suites;
  return artifactName(step, suites ?? [PACKAGE_SUITE]).name;
}

/** Undefined if the run was cancelled or skipped before it had results. */
export async function downloadClaim(
  home: HomeRepository,
  run: WorkflowRun,
  name: string,
): Promise<Report | undefined> {
  const bytes = await readArtifactFile(home, {
    runId: Number(run.id),
    name,
    fileName: 'results.json',
    maxBytes: MAX_RESULTS_BYTES,
  });
  if (bytes) return parseResults(bytes, `${name}/results.json`);
  if (!hasArtifactsOn(serverUrl(process.env)))
    throw new UsageError(
      `Run ${run.id} has no artifact named ${name}: only github.com and ghe.com have the artifact service that two workflows need. Use the set-up with one workflow.`,
    );
  if (run.conclusion === 'success' || run.conclusion === 'failure') {
    throw new UsageError(
      `Run ${run.id} has no artifact named ${name}. Check its log, and that both workflows use the same artifact-name.`,
    );
  }
  log.info(`Run ${run.id} ended as ${run.conclusion} and left no results.`);
  return undefined;
}

function hasArtifactsOn(server: string): boolean {
  return /^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(new URL(server).hostname);
}

/**
 * Binds results to their pull request, and computes a fork's dependency verdicts again unless this
 * run has done so already. Undefined if there is nothing to post.
 */
export async function verify(
  step: Step,
  home: HomeRepository,
  run: WorkflowRun,
  claim: Report,
  { isRecomputed }: { isRecomputed: boolean },
): Promise<Report | undefined> {
  if (claim.pr_number === null) {
    if (run.event === 'pull_request')
      throw new UsageError('The results name no pull request. Nothing was posted.');
    log.info('The results are not for a pull request, so there is nothing to post.');
    return undefined;
  }
  const pull = await home.pullRequest(claim.pr_number);
  const trust = bind(run, claim, pull);
  if (trust === 'stale') {
    log.info(`Pull request #${pull.number} has a newer commit or is closed, so these results were dropped.`);
    return undefined;
  }
  if (trust === 'own' || isRecomputed) return { ...claim, commit_url: home.commitUrl(pull.head.sha) };

  // The fork chooses neither whether its dependencies are checked nor which comment is written.
  const review = await reviewOfPull(step, home, pull);
  const hasPackages = review.suites.includes(PACKAGE_SUITE);
  const suites = unique([
    ...review.suites,
    ...(hasPackages ? claim.suites.filter((name) => SUITE_NAMES.includes(name)) : []),
  ]);
  const trusted = await runReview(step, { ...review, suites: hasPackages ? [PACKAGE_SUITE] : [] });
  for (const suite of await loadSuites(suites))
    Object.assign(trusted.levels, levelsOf({ suite }, review.context));
  return withForkClaims(trusted, claim, suites);
}
