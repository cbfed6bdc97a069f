import { BOOL, NUMBER, objectOf, STRING, STRING_MAP, stringsNamed } from './types.js';

// The contexts that are the same in every file.

export const GITHUB_PROPERTIES = [
  ...stringsNamed(
    `action action_path action_ref action_repository action_status actor actor_id api_url base_ref env
    event_name event_path graphql_url head_ref job job_workflow_sha output path ref ref_name ref_type repository
    repository_id repository_owner repository_owner_id repository_visibility repositoryUrl run_attempt run_id
    run_number secret_source server_url sha state step_summary token triggering_actor workflow workflow_ref
    workflow_sha workspace`.split(/\s+/),
  ),
  ['artifact_cache_size_limit', NUMBER],
  ['retention_days', NUMBER],
  ['ref_protected', BOOL],
] as const;

export const RUNNER = objectOf(
  stringsNamed('arch debug environment name os temp tool_cache workspace'.split(' ')),
);

export const JOB = objectOf([
  ...stringsNamed('status workflow_ref workflow_sha workflow_repository workflow_file_path'.split(' ')),
  ['check_run_id', NUMBER],
  ['container', objectOf({ id: STRING, network: STRING })],
  [
    'services',
    objectOf({}, objectOf({ id: STRING, network: STRING, ports: { ...STRING_MAP, hasNumberKeys: true } })),
  ],
]);

export const STRATEGY = objectOf({
  'fail-fast': BOOL,
  'job-index': NUMBER,
  'job-total': NUMBER,
  'max-parallel': NUMBER,
});

export const BUILT_IN_SECRETS = ['GITHUB_TOKEN', 'ACTIONS_STEP_DEBUG', 'ACTIONS_RUNNER_DEBUG'];
