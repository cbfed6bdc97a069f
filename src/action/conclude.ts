import { allSubjects, type Report } from '../core/model.js';
import { type ExitCode, exitCodeOf } from '../core/status.js';
import { type AgentVerdict, fill } from '../handoff/fill.js';
import { internalErrorComment } from '../handoff/instructions.js';
import { renderComment } from '../report/comment.js';
import type { HomeRepository } from '../services/github/repository.js';
import { catalogOf } from '../engine/suites.js';
import { annotate, setOutputs, writeBeside, writeResults, writeSummary } from './job-output.js';
import type { StickyComment } from './sticky-comment.js';
import { log, type Step } from './step.js';
import { adapterFor } from '../engine/steps.js';
import { setCommitStatus } from './commit-status.js';

interface Ending {
  home?: HomeRepository;
  /** Where the results are already. Without it the filled results are written. */
  resultsPath?: string;
  verdicts: AgentVerdict[];
  isRecheck: boolean;
}

/** The end of `check` and `publish`: fill, post, tell the runner, and decide the exit code. */
export async function conclude(
  step: Step,
  open: Report,
  ending: Ending,
): Promise<{ exitCode: ExitCode; isPosted: boolean }> {
  const catalog = await catalogOf(open);
  const sticky = await stickyCommentFor(step, open, ending.home);
  const fault = internalErrorComment(open, catalog);
  if (fault) {
    log.warning(fault.slice(fault.indexOf('\n') + 1));
    await sticky?.post(fault, { mayCreate: true });
    await setCommitStatus(step, ending.home, { ...open, incomplete: ['An internal error.'] }, catalog);
    return { exitCode: 2, isPosted: true };
  }

  const memory = sticky && open.needs_agent ? await import('../handoff/memory.js') : undefined;
  const earlier =
    memory && !ending.isRecheck ? memory.recall(open, catalog, await sticky?.currentBody()) : [];
  const verdicts = memory?.mergeVerdicts(earlier, ending.verdicts) ?? ending.verdicts;
  const { report, warnings } = fill(open, verdicts);
  warnings.slice(0, 50).forEach((warning) => log.warning(warning));

  const state = memory?.remember(open, catalog, verdicts) ?? '';
  const isAdvisory = step.mode === 'check' && step.failOn === 'never';
  const body = renderComment(report, catalog, { reserved: state.length, isAdvisory });
  const isEmpty = report.packages.length + report.subjects.length + report.incomplete.length === 0;
  const posted = await sticky?.post(body + state, { mayCreate: isWorthAComment(step, report) });
  const isStatusSet = await setCommitStatus(step, ending.home, report, catalog, posted?.url);

  const resultsPath = ending.resultsPath ?? (await writeResults(report, catalog));
  const commentPath = isEmpty ? '' : await writeBeside(resultsPath, 'comment.md', body);
  annotate(report, catalog);
  await writeSummary(report, catalog, { isAdvisory });
  const isWaiting = step.mode === 'check' && open.needs_agent;
  setOutputs(
    { ...report, needs_agent: isWaiting, all_clear: report.all_clear && !isWaiting },
    { 'results-path': resultsPath, 'comment-url': posted?.url ?? '' },
  );

  let { failOn } = step;
  for (const adapter of await Promise.all(report.suites.map(adapterFor))) {
    setOutputs(undefined, adapter.outputs?.(report, step.inputs, { commentPath }) ?? {});
    failOn = adapter.failOn?.(step.inputs) ?? failOn;
  }
  const isUnsaid = !isStatusSet || (posted?.failed && step.comment === 'always');
  return {
    exitCode: isUnsaid ? 2 : exitCodeOf(report, failOn),
    isPosted: posted !== undefined && !posted.failed,
  };
}

/** Whether a new comment is due. One that exists is always brought up to date. */
function isWorthAComment({ comment, failOn }: Step, report: Report): boolean {
  if (comment === 'on-failure') return exitCodeOf(report, failOn === 'never' ? 'fail' : failOn) > 0;
  return report.incomplete.length > 0 || allSubjects(report).some(({ quiet }) => !quiet);
}

export async function stickyCommentFor(
  step: Step,
  report: Report,
  home: HomeRepository | undefined,
): Promise<StickyComment | undefined> {
  if (!home || report.pr_number === null || step.comment === 'never') return undefined;
  const { StickyComment } = await import('./sticky-comment.js');
  return new StickyComment(home, report, step.comment === 'always' ? 'always' : 'auto');
}
