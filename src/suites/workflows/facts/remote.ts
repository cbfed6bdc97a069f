import { posix } from 'node:path';
import type { RunContext } from '../../../core/context.js';
import { orOutage, ServiceUnavailable } from '../../../core/errors.js';
import type { ActionHost } from '../../../services/github/actions.js';
import { ACTION_FILES } from '../../../syntax/workflow/uses.js';
import { parseAction, parseWorkflow, type UsesTarget } from '../../../syntax/workflow/index.js';
import type { Gap, Used } from '../model.js';
import { bundled } from './bundled.js';
import { metadataOf } from './metadata.js';

type Remote = UsesTarget & { kind: 'remote' };

export function withoutGitHub(
  uses: string,
  gap: Gap = { kind: 'offline', reason: 'GitHub was not asked' },
): Used {
  return { ...bundled(uses), gap };
}

/** Asks GitHub about an action or a reusable workflow, and falls back on the bundled table. */
export async function lookUpRemote(
  context: RunContext,
  uses: string,
  target: Remote,
  isWorkflow: boolean,
): Promise<Used> {
  if (context.offline) return withoutGitHub(uses);
  if ([target.repo, ...target.path.split('/')].includes('..') || target.repo === '.') {
    return { gap: { kind: 'no-file', reason: 'its path leaves the repository' } };
  }
  const { actionHosts } = await import('../../../services/github/actions.js');
  for (const host of actionHosts(context)) {
    const used = await lookUpOn(host, uses, target, isWorkflow);
    if (used) return used;
  }
  return withoutGitHub(uses, { kind: 'no-repository', reason: 'GitHub shows no such repository' });
}

/** Undefined if the host has no such repository. */
async function lookUpOn(
  host: ActionHost,
  uses: string,
  target: Remote,
  isWorkflow: boolean,
): Promise<Used | undefined> {
  const repository = `${target.owner}/${target.repo}`;
  const paths = (isWorkflow ? [''] : ACTION_FILES).map((name) => posix.join(target.path, name));
  const read = (files: string[]): Promise<string | null> => host.text(repository, target.ref, files);
  const [text, listed] = await Promise.all([orOutage(read(paths)), orOutage(host.tags(repository))]);
  const tags = listed instanceof ServiceUnavailable ? undefined : (listed ?? undefined);
  const outage = [text, listed].find((each) => each instanceof ServiceUnavailable);
  const gap: Gap | undefined = outage && { kind: 'outage', reason: outage.message };
  if (typeof text === 'string') {
    const workflow = isWorkflow ? parseWorkflow(text) : undefined;
    const metadata = isWorkflow ? undefined : metadataOf(parseAction(text), tags?.list);
    if (workflow?.root ?? metadata) return { workflow, metadata, tags, gap };
    return { tags, gap: { kind: 'outage', reason: 'its file is not valid YAML' } };
  }
  if (gap) return { ...withoutGitHub(uses, gap), tags };
  if (!tags) return undefined;
  // A Dockerfile alone is an action too, and declares nothing.
  if (!isWorkflow && (await orOutage(read([posix.join(target.path, 'Dockerfile')]))) !== null)
    return { tags };
  return { tags, gap: { kind: 'no-file', reason: `\`${repository}\` has no \`${paths[0]}\` at that ref` } };
}
