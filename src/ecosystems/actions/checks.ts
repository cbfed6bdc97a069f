import type { CheckInfo } from '../../core/suite.js';

export const REF_CHECK = {
  kind: 'action_ref',
  label: 'Action commit',
  description:
    "An action's ref leads to a commit on one of its own branches, and to the version that its comment names.",
  level: 'block',
  rules: {
    'impostor-commit':
      "The commit is on no branch and has no tag. GitHub serves a fork's commits under the parent's name.",
    'commit-on-no-branch':
      'A tag points at a commit that is on no branch. It fails if that tag was moved there from one that is.',
    'commit-not-placed': 'The commit is on none of the branches that were searched, and there are more.',
    'version-comment': 'The comment beside the pin names another version than the commit has.',
    'version-unknown': 'No tag names the commit, so no advisory can be matched to it.',
    'ambiguous-ref': 'The ref is both a branch and a tag.',
    'release-mutable': "The old version's release was immutable, and this one's is not.",
  },
} satisfies CheckInfo;

export const DEFINITION_CHECK = {
  kind: 'action_definition',
  label: 'Action definition',
  description: 'Nothing that changed in an action or a reusable workflow touches the places that use it.',
  level: 'block',
  rules: {
    'definition-missing': 'There is no action or workflow at that path in this version.',
    'definition-runtime': 'It runs on another runtime than before. A newer Node is a note.',
    'definition-hook': 'It has a new step that runs before or after the job, whatever the outcome.',
    'definition-input':
      'An input that is passed is gone, a required one is not passed, or a default that is relied on changed.',
    'definition-output': 'An output that is read is gone.',
    'definition-permissions': 'A reusable workflow asks for more permissions than its caller grants.',
    'nested-unpinned':
      "It newly uses an action or an image by a name that can move, which the caller's pin does not cover.",
    'nested-action': 'An action that it newly uses has a fault of its own.',
  },
} satisfies CheckInfo;
