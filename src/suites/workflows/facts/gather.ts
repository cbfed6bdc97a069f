import { posix } from 'node:path';
import { getOrCreate } from '../../../core/collections.js';
import { type FileTree, perRun, type RunContext } from '../../../core/context.js';
import { parseUses } from '../../../syntax/workflow/index.js';
import type { ActionFile, Conventions, Facts, Used } from '../model.js';
import { isActionPath } from '../paths.js';
import { namesWorkflow } from '../rules/workflow-call.js';
import { actionSteps, jobsOf } from '../walk.js';
import { inheritsSecrets } from './callees.js';
import { lookUpLocalAction, lookUpLocalWorkflow, missingFilesOf } from './local.js';
import { lookUpRemote, withoutGitHub } from './remote.js';

/** Different `uses` values of one file that GitHub is asked about. */
const MAX_LOOK_UPS = 300;

const lookUps = perRun(() => new Map<FileTree | undefined, Map<string, Promise<Used>>>());

/** Looks up all that the file uses, and hangs each action's metadata on its step. */
export async function gatherFacts(
  context: RunContext,
  tree: FileTree,
  file: ActionFile,
  conventions: Conventions,
): Promise<Facts> {
  const steps = actionSteps(file).map(({ exec }) => exec);
  const calls = jobsOf(file).flatMap(({ uses }) => (uses && namesWorkflow(uses.string) ? [uses.string] : []));
  const wanted = new Map([
    ...steps.map(({ uses }) => [uses.string, false] as const),
    ...calls.map((uses) => [uses, true] as const),
  ]);
  const entries = await Promise.all(
    [...wanted].map(async ([uses, isWorkflow], index): Promise<[string, Used]> => {
      if (index < MAX_LOOK_UPS) return [uses, await lookUp(context, tree, uses, isWorkflow)];
      return [
        uses,
        withoutGitHub(uses, {
          kind: 'outage',
          reason: `the file passes the limit of ${MAX_LOOK_UPS} different actions`,
        }),
      ];
    }),
  );
  const used = new Map(entries);
  for (const exec of steps) exec.metadata = used.get(exec.uses.string)?.metadata;
  const hasFolder = file.kind === 'action' && isActionPath(file.path);
  return {
    ...conventions,
    file,
    used,
    isUnlisted: file.path.includes('/'),
    inheritsSecrets: await inheritsSecrets(tree, file),
    missingFiles: hasFolder ? await missingFilesOf(tree, posix.dirname(file.path), file) : new Set(),
  };
}

async function lookUp(context: RunContext, tree: FileTree, uses: string, isWorkflow: boolean): Promise<Used> {
  const target = uses.includes('${{') ? undefined : parseUses(uses);
  if (!target || target.kind === 'docker') return {};
  const known = getOrCreate(
    lookUps(context),
    target.kind === 'local' ? tree : undefined,
    () => new Map<string, Promise<Used>>(),
  );
  return getOrCreate(known, `${isWorkflow} ${uses}`, () => {
    if (target.kind === 'remote') return lookUpRemote(context, uses, target, isWorkflow);
    return isWorkflow ? lookUpLocalWorkflow(tree, target.path) : lookUpLocalAction(tree, target.path);
  });
}
