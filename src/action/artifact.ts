import { dirname, join } from 'node:path';
import { messageOf } from '../core/errors.js';
import { PACKAGE_SUITE } from '../core/model.js';
import { reportKey } from '../report/comment.js';
import { scratchFolder } from './job-output.js';
import { log, type Step } from './step.js';

const DEFAULT_NAME = 'prevet-results';
const RETENTION_DAYS = 7;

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

/** Uploads files that share a folder. The report does not depend on it, so a failure only warns. */
export async function uploadArtifact(name: string, files: [string, ...string[]]): Promise<void> {
  try {
    if (!hasArtifactService()) throw new Error('artifacts are not supported on this runner');
    const { default: artifacts } = await import('@actions/artifact');
    await artifacts.uploadArtifact(name, files, dirname(files[0]), { retentionDays: RETENTION_DAYS });
  } catch (error) {
    log.warning(
      `The artifact ${name} was not uploaded: ${messageOf(error)}. The results are in the file that the output results-path names.`,
    );
  }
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
