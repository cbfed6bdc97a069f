import { stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../core/errors.js';
import { PACKAGE_SUITE } from '../core/model.js';
import { reportKey } from '../report/comment.js';
import { scratchFolder } from './job-output.js';
import { log, type Step } from './step.js';

const DEFAULT_NAME = 'prevet-results';
const RETENTION_DAYS = 7;
const UPLOAD_SECONDS = 12;
const SLOW_BYTES_A_SECOND = 100_000;

export function artifactName(step: Step, suites: readonly string[]): { name: string; isDefault: boolean } {
  const given = step.inputs.get('artifact-name') ?? DEFAULT_NAME;
  if (given !== DEFAULT_NAME) return { name: given, isDefault: false };
  const key = reportKey(suites);
  return { name: key === PACKAGE_SUITE ? DEFAULT_NAME : `${DEFAULT_NAME}-${key}`, isDefault: true };
}

/** What `prepare` uploads, kept apart from what the first workflow claimed. */
export function verifiedName(name: string): string {
  return `${name}-verified`;
}

function hasArtifactService(): boolean {
  return Boolean(process.env.ACTIONS_RUNTIME_TOKEN && process.env.ACTIONS_RESULTS_URL);
}

/**
 * Uploads files that share a folder. The report does not depend on it, so a failure only warns.
 * @param isAwaited Another workflow or job has nothing to go on without it.
 */
export async function uploadArtifact(
  name: string,
  files: [string, ...string[]],
  isAwaited: boolean,
): Promise<void> {
  try {
    if (!hasArtifactService()) throw new Error('artifacts are not supported on this runner');
    const { default: artifacts } = await import('@actions/artifact');
    const upload = artifacts.uploadArtifact(name, files, dirname(files[0]), {
      retentionDays: RETENTION_DAYS,
    });
    await Promise.race([upload, giveUpAfter(await secondsFor(files))]);
  } catch (error) {
    const loss = isAwaited ? 'A second workflow or job that reads it will have nothing to post. ' : '';
    log.warning(
      `The artifact ${name} was not uploaded: ${messageOf(error)}. ${loss}The results are in the file that the output results-path names.`,
    );
  }
}

async function secondsFor(files: string[]): Promise<number> {
  const sizes = await Promise.all(files.map(async (file) => (await stat(file)).size));
  return UPLOAD_SECONDS + Math.floor(sizes.reduce((sum, size) => sum + size) / SLOW_BYTES_A_SECOND);
}

// The library retries for over a minute, and cannot be stopped. `main` ends the process without waiting for it.
async function giveUpAfter(seconds: number): Promise<never> {
  await sleep(seconds * 1000, undefined, { ref: false });
  throw new Error(`the service did not take it within ${seconds} seconds`);
}

/** The path of the results.json that an earlier step or job of this same run uploaded, if one did. */
export async function downloadOwnResults(name: string): Promise<string | undefined> {
  if (!hasArtifactService()) return undefined;
  try {
    const { default: artifacts } = await import('@actions/artifact');
    const { artifact } = await artifacts.getArtifact(name);
    const path = await scratchFolder();
    await artifacts.downloadArtifact(artifact.id, { path });
    return join(path, 'results.json');
  } catch (error) {
    log.debug(`This run has no artifact ${name}: ${messageOf(error)}`);
    return undefined;
  }
}
