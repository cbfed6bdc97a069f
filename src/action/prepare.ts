import { UsageError } from '../core/errors.js';
import type { ExitCode } from '../core/status.js';
import { renderBrief } from '../handoff/brief.js';
import { fill } from '../handoff/fill.js';
import { internalErrorComment } from '../handoff/instructions.js';
import { hasOpenQuestions, recall } from '../handoff/memory.js';
import { catalogOf } from '../engine/suites.js';
import { uploadArtifact, verifiedName } from './artifact.js';
import { conclude, stickyCommentFor } from './conclude.js';
import { isRecheck, readEvent } from './event.js';
import { NO_RESULTS, setOutputs, writeBeside, writeResults, writeSummary } from './job-output.js';
import { openHome } from './review.js';
import { log, type Step } from './step.js';
import { downloadClaim, readResultsFile, upstreamArtifactName, verify } from './upstream.js';

/** Verifies the first workflow's results and writes the brief. A failing verdict does not fail this step. */
export async function run(step: Step): Promise<ExitCode> {
  const event = readEvent();
  const upstream = event.workflow_run;
  if (!upstream)
    throw new UsageError(`mode: prepare runs on workflow_run, not on "${event.name}". Use mode: check here.`);
  const home = await openHome(step);
  const name = await upstreamArtifactName(step, home);
  const file = step.inputs.get('results-file');
  const claim = file ? await readResultsFile(file) : await downloadClaim(home, upstream, name);
  const report = claim && (await verify(step, home, upstream, claim, { isRecomputed: false }));
  if (!report) {
    setOutputs(undefined, NO_RESULTS);
    return 0;
  }

  const catalog = await catalogOf(report);
  if (internalErrorComment(report, catalog))
    return (await conclude(step, report, { home, verdicts: [], isRecheck: false })).exitCode;
  const sticky =
    report.needs_agent && !isRecheck(event) ? await stickyCommentFor(step, report, home) : undefined;
  const earlier = recall(report, catalog, await sticky?.currentBody());
  const needsAgent = hasOpenQuestions(report, earlier);
  if (report.needs_agent && !needsAgent)
    log.info('The deferred cells and their evidence are as last time, so their verdicts are kept.');

  const resultsPath = await writeResults(report, catalog);
  const briefPath = await writeBeside(resultsPath, 'brief.md', renderBrief(report, catalog));
  await uploadArtifact(verifiedName(name), [resultsPath, briefPath], true);
  const filled = fill(report, earlier).report;
  await writeSummary(filled, catalog);
  setOutputs(
    { ...filled, needs_agent: needsAgent, all_clear: filled.all_clear && !needsAgent },
    { 'results-path': resultsPath, 'brief-path': briefPath },
  );
  return 0;
}
