import { runAction } from '../../support/action.js';
import { tempFolder } from '../../support/bundle.js';

export const ACTION = `name: deploy
description: Deploys a site.
inputs:
  target:
    required: true
  token:
    required: true
    default: \${{ github.token }}
  max-retries:
    default: '3'
  all-platforms:
    default: 'false'
  mode:
    default: fast
runs:
  using: composite
  steps: []
`;

export const fakeToken = (fill = 'Zq7') => `ghp_${fill.repeat(12)}`;

/** One validation step for the action in deploy/, whose files are given. */
export function validateStep(values, files = {}, inputs = {}, env = {}) {
  const inFolder = Object.entries({ 'action.yml': ACTION, ...files }).map(([name, text]) => [
    `deploy/${name}`,
    text,
  ]);
  return runAction({
    workspace: tempFolder(Object.fromEntries(inFolder)),
    inputs: { inputs: JSON.stringify(values), 'action-path': 'deploy', ...inputs },
    env,
  });
}

/** All that a step shows or stores. */
export function everythingOf(step) {
  const results = step.outputs['results-path'] ? step.results() : null;
  return JSON.stringify([step.stdout, step.stderr, step.outputs, step.summary, results]);
}
