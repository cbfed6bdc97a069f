// The table of GitHub's own actions, which the workflows suite uses when it cannot ask GitHub.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parse } from 'yaml';

export const ACTIONS = `attest-build-provenance cache cache/restore cache/save checkout configure-pages
  create-github-app-token dependency-review-action deploy-pages download-artifact github-script labeler
  setup-dotnet setup-go setup-java setup-node setup-python stale upload-artifact upload-pages-artifact`.split(
  /\s+/,
);
const COMMIT_DIGITS = 12;

function shapeOf({ inputs, outputs, runs }) {
  const declared = Object.entries(inputs ?? {});
  const namesWhere = (test) =>
    declared
      .filter(([, input]) => test(input ?? {}))
      .map(([name]) => name)
      .join(' ');
  return {
    using: runs.using ?? '',
    inputs: namesWhere(() => true),
    required: namesWhere((input) => String(input.required) === 'true' && !('default' in input)),
    deprecated: namesWhere((input) => 'deprecationMessage' in input),
    outputs: Object.keys(outputs ?? {}).join(' '),
  };
}

/** One entry for each shape that the action has had, with the tags and commits that have it. */
function revisionsOf(folder, action) {
  const [name, ...path] = action.split('/');
  const git = (...args) =>
    execFileSync('git', ['-C', join(folder, name), ...args], { encoding: 'utf8' }).trim();
  const keys = new Map();
  for (const tag of git('tag', '--sort=version:refname')
    .split('\n')
    .filter((each) => /^v\d+(\.\d+){0,2}$/.test(each))) {
    const [file] = git(
      'ls-tree',
      '--name-only',
      tag,
      ...['action.yml', 'action.yaml'].map((each) => [...path, each].join('/')),
    ).split('\n');
    if (!file) continue;
    const key = JSON.stringify(
      shapeOf(parse(git('show', `${tag}:${file}`), { strict: false, uniqueKeys: false, logLevel: 'silent' })),
    );
    const commit = git('rev-parse', `${tag}^{commit}`).slice(0, COMMIT_DIGITS);
    // A major version follows its newest release, whether it is kept as a tag or as a branch.
    for (const ref of [tag, commit, tag.split('.')[0]]) keys.set(ref, key);
  }
  return [...new Set(keys.values())].map((key) => ({
    refs: [...keys.keys()].filter((ref) => keys.get(ref) === key).join(' '),
    ...JSON.parse(key),
  }));
}

/** `folder` holds a clone, with tags, of each action's repository, by its name. */
export function actionTable(folder) {
  return Object.fromEntries(ACTIONS.map((action) => [`actions/${action}`, revisionsOf(folder, action)]));
}
