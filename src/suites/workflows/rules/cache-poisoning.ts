import { type ExecAction, findEvent, type Step, type Workflow } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { warning } from '../problem.js';
import { actionName, isOn } from '../walk.js';

/** The input that switches each action's cache, and whether it is on when that is left out. */
const CACHES = new Map<string, { input?: string; byDefault: boolean }>([
  ['actions/cache', { byDefault: true }],
  ['actions/cache/restore', { byDefault: true }],
  ['swatinem/rust-cache', { byDefault: true }],
  ['mozilla-actions/sccache-action', { byDefault: true }],
  ['actions/setup-go', { input: 'cache', byDefault: true }],
  ['astral-sh/setup-uv', { input: 'enable-cache', byDefault: true }],
  ['actions/setup-node', { input: 'cache', byDefault: false }],
  ['actions/setup-python', { input: 'cache', byDefault: false }],
  ['actions/setup-java', { input: 'cache', byDefault: false }],
  ['actions/setup-dotnet', { input: 'cache', byDefault: false }],
  ['ruby/setup-ruby', { input: 'bundler-cache', byDefault: false }],
]);
const PUBLISHERS = new Set([
  'pypa/gh-action-pypi-publish',
  'softprops/action-gh-release',
  'ncipollo/release-action',
  'goreleaser/goreleaser-action',
  'rubygems/release-gem',
  'js-devtools/npm-publish',
]);
const PUBLISH_COMMAND =
  /\b(?:(?:npm|pnpm|yarn|cargo|uv|poetry|hatch|flit) publish|twine upload|gem push|gh release (?:create|upload))\b(?![^\n;&|]*--dry-run(?![=\w-]))/;

export const cachePoisoning: Rule = {
  ids: {
    'cache-poisoning':
      'A job that makes a release restores a cache, which a less trusted run may have written.',
  },
  *check({ file }) {
    if (file.kind !== 'workflow') return;
    for (const { steps } of file.jobs
      .values()
      .filter(({ cacheMode }) => !['none', 'write-only'].includes(cacheMode?.string ?? ''))
      .filter((job) => runsOnlyForReleases(file) || job.steps.some(publishes))) {
      for (const { exec } of steps) {
        if (exec?.kind !== 'action' || !restoresCache(exec)) continue;
        yield warning(
          'cache-poisoning',
          exec.uses.pos,
          `${quote(exec.uses)} restores a cache in a job that makes a release`,
          'Build releases without a cache.',
        );
      }
    }
  },
};

function runsOnlyForReleases(workflow: Workflow): boolean {
  const push = findEvent(workflow, 'push');
  const isAlsoForTests = findEvent(workflow, 'pull_request') !== undefined;
  return (
    !isAlsoForTests &&
    (findEvent(workflow, 'release') !== undefined || (push?.tags !== undefined && !push.branches))
  );
}

function publishes({ exec }: Step): boolean {
  return exec?.kind === 'run'
    ? PUBLISH_COMMAND.test(exec.run.string.replace(/\\\r?\n/g, ' '))
    : exec?.kind === 'action' && PUBLISHERS.has(actionName(exec.uses));
}

function restoresCache({ uses, with: inputs }: ExecAction): boolean {
  const cache = CACHES.get(actionName(uses));
  if (!cache || isOn(inputs.get('lookup-only'))) return false;
  const setting = cache.input === undefined ? undefined : inputs.get(cache.input);
  return setting ? setting.expr.length === 0 && !/^(false)?$/i.test(setting.string) : cache.byDefault;
}
