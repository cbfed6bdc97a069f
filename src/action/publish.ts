import { UsageError } from '../core/errors.js';
import type { Report } from '../core/model.js';
import type { ExitCode } from '../core/status.js';
import { readNamedFile } from '../files/folder.js';
import type { AgentVerdict } from '../handoff/fill.js';
import { MAX_VERDICTS_BYTES, parseVerdicts } from '../handoff/verdicts.js';
import type { HomeRepository } from '../services/github/repository.js';
import { downloadOwnResults, verifiedName } from './artifact.js';
import { conclude } from './conclude.js';
import { isRecheck, readEvent, requestedNumber, type WorkflowEvent } from './event.js';
import { NO_RESULTS, setOutputs } from './job-output.js';
import { openHome, reviewOfEvent, runReview } from './review.js';
import { log, type Step } from './step.js';
import { downloadClaim, readResultsFile, upstreamArtifactName, verify } from './upstream.js';

export async function run(step: Step): Promise<ExitCode> {
  const event = readEvent();
  const home = await openHome(step);
  const report = await resultsToPublish(step, event, home);
  if (report)
    return (
      await conclude(step, report, { home, verdicts: await readVerdicts(step), isRecheck: isRecheck(event) })
    ).exitCode;
  setOutputs(undefined, NO_RESULTS);
  return 0;
}

async function resultsToPublish(
  step: Step,
  event: WorkflowEvent,
  home: HomeRepository,
): Promise<Report | undefined> {
  const upstream = event.workflow_run;
  const name = await upstreamArtifactName(step, home);
  const file =
    step.inputs.get('results-file') ?? (await downloadOwnResults(upstream ? verifiedName(name) : name));
  const prepared = file === undefined ? undefined : await readResultsFile(file);
  if (upstream) {
    const claim = prepared ?? (await downloadClaim(home, upstream, name));
    return claim && verify(step, home, upstream, claim, { isRecomputed: prepared !== undefined });
  }
  if (!prepared) return runReview(step, await reviewOfEvent(step, event));
  const number = requestedNumber(step.inputs, event) ?? event.pull_request?.number ?? prepared.pr_number;
  if (number !== prepared.pr_number)
    throw new UsageError(`The results in ${file} are not for pull request #${number}. Nothing was posted.`);
  return prepared;
}

/** An agent that was silent, crashed or wrote nonsense leaves the provisional verdicts standing. */
async function readVerdicts(step: Step): Promise<AgentVerdict[]> {
  const path = step.inputs.get('verdicts-file') ?? process.env.GH_AW_AGENT_OUTPUT;
  if (!path) return [];
  try {
    const { verdicts, warnings } = parseVerdicts(
      await readNamedFile(path, 'the verdicts file', MAX_VERDICTS_BYTES),
      path,
    );
    warnings.slice(0, 50).forEach((warning) => log.warning(warning));
    return verdicts;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    log.warning(`${error.message} The provisional verdicts stand.`);
    return [];
  }
}
