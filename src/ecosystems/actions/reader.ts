import { ParseError } from '../../syntax/positions.js';
import {
  type Action,
  isCommitSha,
  parseUses,
  parseWorkflowOrAction,
  type Step,
  type Workflow,
  type WorkflowString,
} from '../../syntax/workflow/index.js';
import { refuseConflictMarkers, unreadEntry } from '../common/fields.js';
import { emptyManifest, type Manifest, type Reader, type Usage } from '../common/manifest.js';

/** `# v1.2.3`, `# tag=v1.2.3`, `# pin@v1`, or `# ratchet:owner/name@v1`. */
const VERSION_COMMENT =
  /#\s*(?:(?:tag|version|ver)\s*[=:]\s*|\S*@)?(v?\d+(?:\.\d+)*(?:-[a-z\d][\w.-]*)?)(?=\s|$|[;,])/i;

export const reader: Reader = { isLock: false, read };

/** Each `uses` of a workflow or a composite action, with what is passed to it and read from it. */
export function usesIn(file: Workflow | Action): { uses: WorkflowString; usage: Omit<Usage, 'part'> }[] {
  const references = file.sites.flatMap(({ text, expects, job }) =>
    (expects === 'condition' ? text.conditions : text.expr).flatMap(({ references: all }) =>
      all.map((parts) => ({ job, names: parts.map(({ string }) => string.toLowerCase()) })),
    ),
  );
  const outputsOf = (contexts: string[], id: WorkflowString | undefined, among = references): string[] =>
    among.flatMap(({ names: [context = '', name, outputs, output] }) =>
      contexts.includes(context) && name === id?.string.toLowerCase() && outputs === 'outputs' && output
        ? [output]
        : [],
    );
  const ofSteps = (steps: Step[], among = references): ReturnType<typeof usesIn> =>
    steps.flatMap(({ exec, id }) =>
      exec?.kind === 'action'
        ? [
            {
              uses: exec.uses,
              usage: {
                inputs: exec.withExpression ? undefined : exec.with.keys(),
                outputs: outputsOf(['steps'], id, among),
              },
            },
          ]
        : [],
    );
  if (file.kind === 'action') return ofSteps(file.runs.steps);
  return file.jobs.values().flatMap((job) => {
    const { uses, permissions, secrets } = job;
    if (!uses)
      return ofSteps(
        job.steps,
        references.filter((reference) => reference.job === job),
      );
    const usage = {
      inputs: job.with.keys(),
      outputs: outputsOf(['needs', 'jobs'], job.jobId),
      secrets: secrets?.inherit ? undefined : (secrets?.secrets.keys() ?? []),
      permission: permissions.declared && ((scope: string) => permissions.level(scope)),
    };
    return [{ uses, usage }];
  });
}

function read(text: string, path: string): Manifest {
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  if (!text.includes('uses')) return manifest;
  refuseConflictMarkers(text);
  const file = parseWorkflowOrAction(text, path);
  const [mistake] = file.mistakes;
  if (!file.root)
    throw new ParseError(mistake?.desc ?? 'it is not valid YAML', {
      line: mistake?.pos.line ?? 1,
      column: 1,
    });
  const rows = text.split('\n');
  for (const { uses, usage } of usesIn(file)) {
    const [target, { line }] = [parseUses(uses.string), uses.pos];
    if (target?.kind === 'local' || target?.kind === 'docker' || uses.string.startsWith('$/')) continue;
    if (!target?.ref) {
      manifest.unparsed.push(unreadEntry(line, uses.string, 'is not `owner/name@ref`'));
      continue;
    }
    const comment = isCommitSha(target.ref)
      ? VERSION_COMMENT.exec(rows[line - 1]?.slice(0, 1000) ?? '')?.[1]
      : undefined;
    manifest.declarations.push({
      name: `${target.owner}/${target.repo}`,
      spec: { kind: 'pin', version: comment ? `${target.ref}#${comment}` : target.ref },
      line,
      // It runs with the repository's secrets.
      role: 'production',
      usage: { ...usage, part: target.path, path, line },
    });
  }
  return manifest;
}
