import { ServiceUnavailable } from '../core/errors.js';
import type { Report } from '../core/model.js';
import { exitCodeOf } from '../core/status.js';
import { oneLine, truncate } from '../core/text.js';
import { headlineOf } from '../report/headline.js';
import { type Catalog, sectionsOf } from '../report/sections.js';
import { CommentRefused, createStatus } from '../services/github/comments.js';
import type { HomeRepository } from '../services/github/repository.js';
import { log, type Step } from './step.js';

const MAX_DESCRIPTION = 140;
const STATES = ['success', 'failure', 'error'] as const;

/**
 * Sets the status `prevet` from a settled report, if the step asks for it. It is never pending, so an agent that
 * does not answer holds nothing up. False if it could not be set.
 */
export async function setCommitStatus(
  step: Step,
  home: HomeRepository | undefined,
  report: Report,
  catalog: Catalog,
  url?: string,
): Promise<boolean> {
  const sha = report.head_sha ?? /\/commit\/([\da-f]{40,64})$/.exec(report.commit_url ?? '')?.[1];
  if (!step.commitStatus || !home || !sha || process.env.GH_AW_SAFE_OUTPUTS_STAGED === 'true') return true;
  const { sentence } = headlineOf(report, sectionsOf(report, catalog));
  try {
    await createStatus(home, sha, {
      context: 'prevet',
      // A step that is told never to fail still gives its verdict here.
      state: STATES[exitCodeOf(report, step.failOn === 'never' ? 'fail' : step.failOn)],
      // GitHub refuses characters of four bytes in a description.
      description: truncate(oneLine(sentence).replace(/`|[\u{10000}-\u{10ffff}]/gu, ''), MAX_DESCRIPTION),
      target_url: url,
    });
    return true;
  } catch (error) {
    if (!(error instanceof CommentRefused || error instanceof ServiceUnavailable)) throw error;
    log.warning(`The commit status was not set: ${error.message}`);
    return false;
  }
}
