import { findEvent, type Step, type WorkflowString } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error, warning } from '../problem.js';
import { actionName, type PlacedStep, runSteps, stepsOf } from '../walk.js';

const PRIVILEGED = ['pull_request_target', 'workflow_run'];
/** These have secrets too, but are a risk only with the pull request's code. */
const COMMENTS = ['issue_comment'];
const PULL_REQUEST_CODE =
  /github\.head_ref|pull_request\.(head\.(sha|ref|repo)|merge_commit_sha)|workflow_run\.(head_(sha|branch|commit|repository)|pull_requests)|\bpull\/\S.*\/(?:head|merge)|refs\/pull\//i;
const CHECKOUT_COMMAND = /\bgh pr checkout\b.*|\bgit (?:checkout|switch|merge|reset|pull)(?![\w-]).*/g;
const ENVIRONMENT_WRITE =
  /(?:>|\btee\b|Out-File|Add-Content)[^\n>|;&]{0,40}?[$%](?:\{|env:)?(GITHUB_(?:ENV|PATH))\b/gi;

export const triggers: Rule = {
  ids: {
    'dangerous-triggers':
      "`pull_request_target` and `workflow_run` give secrets to runs that outsiders can start. An error when the pull request's code is checked out under these or `issue_comment`.",
    'github-env':
      'Under such a trigger, a script writes computed text to `GITHUB_ENV` or `GITHUB_PATH`, which can run code in later steps.',
  },
  *check({ file }) {
    if (file.kind !== 'workflow') return;
    const privileged = file.on.map(({ id }) => id).filter(({ string }) => PRIVILEGED.includes(string));
    const trigger = privileged[0] ?? file.on.find(({ id }) => COMMENTS.includes(id.string))?.id;
    if (!trigger) return;
    for (const id of privileged) {
      yield warning(
        'dangerous-triggers',
        id.pos,
        `${quote(id)} gives secrets and a write token to runs that outsiders can start`,
        'Use `pull_request` if you can. Otherwise treat all that comes from the pull request as data.',
      );
    }
    const isFiltered = privileged.length === 1 && findEvent(file, 'workflow_run')?.branches !== undefined;
    for (const placed of stepsOf(file)) {
      const checkout = checkoutOfPullRequest(placed);
      if (!checkout) continue;
      // A filter, a condition or an environment's approval may keep outsiders out, which only a person can judge.
      const isGated =
        isFiltered ||
        placed.job?.environment !== undefined ||
        (privileged.length === 0 && mayFollowACheck(placed)) ||
        [placed.job?.if, placed.step.if].some((condition) => GATE.test(condition?.string ?? ''));
      yield (isGated ? warning : error)(
        'dangerous-triggers',
        checkout.pos,
        `the pull request's code is checked out under ${quote(trigger)}`,
        'Build it in a `pull_request` workflow, and pass on the results as an artifact.',
      );
    }
    for (const { run } of privileged.length > 0 ? runSteps(file).map(({ exec }) => exec) : []) {
      for (const { 1: name = '', index } of run.string.matchAll(ENVIRONMENT_WRITE)) {
        if (
          /(^|\n)\s*echo [^$`|\n]*$/.test(run.string.slice(Math.max(0, index - 300), index).replace(/>$/, ''))
        )
          continue;
        yield warning(
          'github-env',
          run.posAt(index),
          `${quote(name)} is written under ${quote(trigger)}, where a crafted value can run code`,
          'Pass the value through `GITHUB_OUTPUT`.',
        );
      }
    }
  },
};

const GATE =
  /(head\.repo|head_repository)\.(full_name|fork|owner|id)|author_association|\.labels?\.|\.merged\b|workflow_run\.event == '(push|schedule|release)'|user\.login ==/i;

/** An earlier job or step often asks GitHub whether the commenter has the right. */
function mayFollowACheck({ job, step }: PlacedStep): boolean {
  const earlier = job?.steps.slice(0, job.steps.indexOf(step)) ?? [];
  const asks = ({ exec }: Step): boolean =>
    /permission|collaborator|membership|association|github-script|command/i.test(
      exec?.kind === 'run' ? exec.run.string : exec?.kind === 'action' ? exec.uses.string : '',
    );
  return Boolean(job?.needs.length) || /actor|\.login/.test(job?.if?.string ?? '') || earlier.some(asks);
}

function checkoutOfPullRequest({ exec }: PlacedStep): WorkflowString | undefined {
  if (exec?.kind === 'action' && actionName(exec.uses) === 'actions/checkout') {
    return [exec.with.get('ref'), exec.with.get('repository')].find((value) =>
      PULL_REQUEST_CODE.test(value?.string ?? ''),
    );
  }
  if (exec?.kind !== 'run') return undefined;
  const commands = exec.run.string.match(CHECKOUT_COMMAND) ?? [];
  return commands.some((command) => command.startsWith('gh') || PULL_REQUEST_CODE.test(command))
    ? exec.run
    : undefined;
}
