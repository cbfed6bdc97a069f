import { isCommitSha, parseUses, type Workflow } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { type Problem, warning } from '../problem.js';
import { actionName, actionSteps, containersOf, usesOf } from '../walk.js';

export const pinning: Rule = {
  ids: {
    'unpinned-uses': 'An action or reusable workflow is named by a tag or branch, which its owner can move.',
    'unpinned-images': 'A container image has no digest.',
  },
  *check({ file }) {
    const images = containersOf(file).flatMap(({ image }) => image ?? []);
    if (file.kind === 'action' && file.runs.image?.string.startsWith('docker://'))
      images.push(file.runs.image);
    for (const uses of usesOf(file)) {
      const target = parseUses(uses.string);
      if (target?.kind === 'docker') images.push(uses);
      if (target?.kind !== 'remote' || isCommitSha(target.ref)) continue;
      yield warning(
        'unpinned-uses',
        uses.pos,
        `${quote(uses)} is not pinned to a commit`,
        'Use the full commit hash, with the version in a comment.',
      );
    }
    for (const image of images) {
      if (image.string === '' || image.expr.length > 0 || /@sha256:[0-9a-f]{64}$/.test(image.string))
        continue;
      yield warning(
        'unpinned-images',
        image.pos,
        `the image ${quote(image)} has no digest`,
        'Add `@sha256:` and its digest.',
      );
    }
  },
};

export const leastPrivilege: Rule = {
  ids: {
    'excessive-permissions':
      "A job has the repository's default permissions, `write-all`, or a write scope that is granted to the whole workflow.",
    artipacked: '`actions/checkout` leaves the token on disk unless `persist-credentials` is set.',
  },
  *check({ file }) {
    if (file.kind === 'workflow') yield* checkPermissions(file);
    for (const { exec } of actionSteps(file)) {
      const setting = exec.with.get('persist-credentials');
      if (
        actionName(exec.uses) !== 'actions/checkout' ||
        setting?.expr.length ||
        setting?.string.toLowerCase() === 'false'
      )
        continue;
      yield warning(
        'artipacked',
        exec.uses.pos,
        'the checkout leaves the token on disk for later steps and artifacts',
        'Set `persist-credentials: false`.',
      );
    }
  },
};

function* checkPermissions({ permissions, jobs, on }: Workflow): Generator<Problem> {
  const rule = 'excessive-permissions';
  const isOnlyCalled = on.length > 0 && on.every(({ id }) => id.equals('workflow_call'));
  for (const job of jobs.values().filter((each) => !each.permissions.declared && !isOnlyCalled)) {
    yield warning(
      rule,
      job.pos,
      `job ${quote(job.jobId)} has the repository's default permissions`,
      'Declare `permissions`, starting from `{}`.',
    );
  }
  for (const { all } of [permissions, ...jobs.values().map((job) => job.permissions)]) {
    if (all?.equals('write-all'))
      yield warning(rule, all.pos, '`write-all` grants every scope', 'List the scopes that are needed.');
  }
  for (const { key } of permissions.scopes.entries.filter(({ value }) => value.equals('write'))) {
    yield warning(
      rule,
      key.pos,
      `\`${key.string}: write\` is granted to the whole workflow`,
      'Grant it on the job that needs it.',
    );
  }
}
