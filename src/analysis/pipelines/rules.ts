export const PIPELINE_RULES: Record<string, string> = {
  'pipeline-static-token':
    'CI publishes with a long-lived token, which works for whoever steals it. Trusted publishing (OIDC) has none.',
  'pipeline-hard-coded-credential':
    'A CI file holds the credential that publishes the package, in plain text.',
  'pipeline-manual-only': 'Publishing starts only by hand, so nothing ties a release to a tag or a branch.',
  'pipeline-ungated-upload':
    'An upload runs on an event that is no release, such as a pull request, and no environment guards it.',
  'pipeline-no-publish-job':
    'No CI job uploads the package, so it is probably published from a personal machine.',
  'pipeline-unclear':
    'Code could not tell how the package is published. A person or an agent must read the CI files.',
  'pipeline-trusted-publishing': 'A note that cites the step which publishes through OIDC.',
};

export const PIPELINE_GISTS: Record<string, string> = {
  'pipeline-static-token': 'is published with a static token',
  'pipeline-hard-coded-credential': 'has its publishing credential written in a file',
  'pipeline-manual-only': 'is published on manual dispatch only',
  'pipeline-ungated-upload': 'can be published without a release',
  'pipeline-no-publish-job': 'is probably published by hand',
  'pipeline-unclear': 'is published in a way that could not be read',
};

export const PIPELINE_INSTRUCTIONS = `Decide how this package's repository publishes it. The evidence holds the CI files that matter.
Find the step that uploads to the public index, following any workflow, action or script that it calls. An upload to a test index, or to another registry, is not the release. Then name the credential and the trigger.
- pass: it uploads through OIDC (trusted publishing), on a release, a push of a tag or branch, or a workflow_run after one. If the details say that an attestation proves the credential, judge only the trigger.
- warn: a static token (a CI secret or protected variable) and the package is being bumped; manual dispatch only, behind an environment; no job uploads; a further upload runs ungated; or you cannot tell.
- fail: a static token and the package is new; a credential written in a file; manual dispatch only, with no environment.
Cite the file and line. Never quote a credential.`;
