import type { ExitCode } from '../core/status.js';
import { catalogOf } from '../engine/suites.js';
import { artifactName, uploadArtifact } from './artifact.js';
import { conclude } from './conclude.js';
import { isRecheck, readEvent } from './event.js';
import { writeResults } from './job-output.js';
import { isInputsOnly, reviewOfEvent, runReview } from './review.js';
import type { Step } from './step.js';

export async function run(step: Step): Promise<ExitCode> {
  const event = readEvent();
  const review = await reviewOfEvent(step, event);
  const report = await runReview(step, review);
  const resultsPath = await writeResults(report, await catalogOf(report));
  const { name, isDefault } = artifactName(step, report.suites);
  let isPosted = false;
  try {
    const ending = await conclude(step, report, {
      home: review.home,
      resultsPath,
      verdicts: [],
      isRecheck: isRecheck(event),
    });
    isPosted = ending.isPosted;
    return ending.exitCode;
  } finally {
    // The comment goes first, so that it never waits for a service that is down.
    const isAwaited = report.pr_number !== null && (!isPosted || report.needs_agent);
    if (!isDefault || !isInputsOnly(report.suites)) await uploadArtifact(name, [resultsPath], isAwaited);
  }
}
