name: prevet
description: Vets every dependency that a pull request adds or bumps, and keeps one comment up to date.
branding:
  icon: shield
  color: green

inputs:
  # Every suite
  mode:
    description: "`check` runs the suites and uploads the artifact. On `workflow_run`, `prepare` verifies the artifact and writes the agent's brief, and `publish` fills and posts."
    default: check
  suites:
    description: The suites to run, separated by commas or lines. Without it, those that the policy names, else `requirements`.
  preset:
    description: A ready-made policy, `recommended` or `home-assistant`. A preset that the policy file names wins, and so do the file's own keys.
  github-token:
    description: Reads the pull request and writes the comment.
    default: ${{ github.token }}
  pull-request-number:
    description: The pull request to check. Without it, the event's, or that in a `workflow_dispatch` input named `pull_request_number`.
  base-ref:
    description: What to compare with, on an event that names no change, such as `schedule`. For the `integrations` suite, a ref in the checkout.
  head-ref:
    description: With `base-ref`, the end of the change. Without it, the commit of the run.
  config-file:
    description: The policy, as a path on the base branch or as `owner/repo/path@ref`.
    default: .github/prevet.yml
  defer:
    description: Which cells go to an agent. `none`; `uncertain`, those that code could not settle; or `security`, those and every security cell.
    default: security
  comment:
    description: '`auto` posts if the token may; `always` fails the step if it may not; `on-failure` starts no comment unless something blocks; `never`.'
    default: auto
  commit-status:
    description: '`true` also sets a commit status named `prevet` from the final verdict. The token needs `statuses: write`.'
    default: 'false'
  fail-on:
    description: What fails the step, among the checks that block. `fail`, `warn` or `never`.
    default: fail
  artifact-name:
    description: The artifact that holds `results.json`. A step without the `requirements` suite adds its suites' names to the default.
    default: prevet-results
  results-file:
    description: For `prepare` and `publish`, a `results.json` to use in place of the artifact. `publish` believes its verdicts.
  verdicts-file:
    description: For `publish`, a JSON list of verdicts. Without it, the agent's safe-output items.
  base_ref:
    description: Another name for `base-ref`.
  post_comment:
    description: '`false` means `comment: never`.'

  # The inputs suite
  inputs:
    description: For the `inputs` suite, the values to validate, as JSON.
  action-path:
    description: For the `inputs` suite, the folder of the calling action.
  action-type:
    description: For the `inputs` suite, the calling action's name, for messages and for finding its folder.
  action:
    description: Another name for `action-type`.
  rules-file:
    description: For the `inputs` suite, a file to use in place of the action's `rules.yml`.
  fail-on-error:
    description: For the `inputs` suite, `false` lets the step pass with invalid values. Broken rules still fail it.
    default: 'true'

  # The integrations suite
  directories:
    description: For the `integrations` suite, the folders to check, separated by spaces. Without it, those that changed.
  python_version:
    description: For the `integrations` suite, the Python that the code runs on. Without it, the policy's, else 3.13.
  run-tests:
    description: For the `integrations` suite, `true` installs each folder's requirements and runs its unit tests. This runs the pull request's code.
  verify-names:
    description: For the `integrations` suite, `true` checks that imported names exist. This runs the pull request's code.

  # The portal suite
  portal-path:
    description: For the `portal` suite, the tenant's folder. Without it, the policy's `portal.path`.
  portal-only:
    description: For the `portal` suite, the validators to run, separated by commas or lines. Without it, all.
  portal-internal:
    description: For the `portal` suite, `true` for an internal tenant. Without it, the policy's `portal.internal`.
  portal-zip:
    description: For the `portal` suite, `true` writes the spec and Postman zip files to the tenant's `assets/`.

  # The commands suite
  max-errors:
    description: For the `commands` suite, how many errors to list for each step. Without it, 10.

outputs:
  # Every suite
  status:
    description: '`pass`, `warn` or `fail`. A deferred cell counts as its provisional verdict.'
  all-clear:
    description: '`true` only if some dependency changed, and everything was checked and found clean. Test this before you merge unread.'
  head-sha:
    description: The commit of the pull request that was checked.
  needs-agent:
    description: '`true` if there are cells for an agent to settle.'
  pull-request-number:
    description: The pull request that was checked; empty if there is none, or if the results were dropped.
  subject-count:
    description: How many packages, files or folders were checked.
  results-path:
    description: The path of `results.json`.
  brief-path:
    description: After `prepare`, the path of the agent's brief.
  comment-url:
    description: The comment's address; empty if none was posted.

  # The inputs suite
  validation-status:
    description: From the `inputs` suite, `success` or `failure`.
  valid:
    description: From the `inputs` suite, `true` or `false`.
  action:
    description: From the `inputs` suite, the name of the action that was validated.
  inputs_validated:
    description: From the `inputs` suite, how many values there were.
  error:
    description: From the `inputs` suite, every error on one line, joined by `; `.
  errors:
    description: From the `inputs` suite, how many errors there were.
  result:
    description: From the `inputs` suite, `passed`, or `failed with N errors`.
  rules:
    description: From the `inputs` suite, how many inputs had a type.
  error-message:
    description: Another name for `error`.
  errors-found:
    description: Another name for `errors`.
  validation-result:
    description: Another name for `result`.
  rules-applied:
    description: Another name for `rules`.

  # The integrations suite
  directories:
    description: The integration folders that were checked, separated by spaces.
  comment_path:
    description: With the `integrations` suite, a file that holds the comment; empty if there was nothing to check.
  structure_result:
    description: For the integrations' structure check, `success`, `failure` or `skipped`.
  structure_output:
    description: The report of the integrations' structure check, as text.
  code_result:
    description: For the integrations' code checks, `success`, `failure` or `skipped`.
  code_output:
    description: The report of the integrations' code checks, as text.
  tests_result:
    description: For the integrations' unit tests, `success`, `failure` or `skipped`.
  tests_output:
    description: The report of the integrations' unit tests, as text.
  readme_result:
    description: For the integrations' README check, `success`, `failure` or `skipped`.
  readme_output:
    description: The report of the integrations' README check, as text.
  version_result:
    description: For the integrations' version check, `success`, `failure` or `skipped`.
  version_output:
    description: The report of the integrations' version check, as text.

runs:
  using: node20
  main: dist/action.js
