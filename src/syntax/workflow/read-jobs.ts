import type { Environment, Job, RunsOn, Secrets } from './ast.js';
import { Dictionary } from './dictionary.js';
import { PLACES } from './places.js';
import {
  readCacheMode,
  readConcurrency,
  readContainer,
  readDefaults,
  readPermissions,
  readServices,
  readVariables,
} from './read-settings.js';
import { readSteps } from './read-steps.js';
import { readStrategy } from './read-strategy.js';
import { type Field, type Fields, quote, type Reader } from './reader.js';
import type { WorkflowString } from './strings.js';

const SHARED_KEYS = ['name', 'needs', 'if', 'permissions', 'concurrency', 'strategy', 'cache-mode'] as const;
const CALLER_KEYS = ['uses', 'with', 'secrets'] as const;
const RUNNER_KEYS = [
  'runs-on',
  'steps',
  'environment',
  'outputs',
  'env',
  'defaults',
  'timeout-minutes',
  'cancel-timeout-minutes',
  'continue-on-error',
  'container',
  'services',
  'snapshot',
] as const;
const JOB_KEYS = [...SHARED_KEYS, ...RUNNER_KEYS, ...CALLER_KEYS];

export function readJob(
  reader: Reader,
  field: Field,
  inherited: Pick<Job, 'permissions' | 'cacheMode'>,
): Job {
  const fields = reader.fields(field, 'a job', JOB_KEYS, true);
  if (field.value.kind !== 'broken') checkJobKind(reader, field, fields);
  reader.positiveNumber(fields['cancel-timeout-minutes'], PLACES.job);
  return {
    pos: field.key.pos,
    jobId: field.key,
    name: reader.text(fields.name, PLACES.job),
    permissions: readPermissions(reader, fields.permissions, 'job') ?? inherited.permissions,
    cacheMode: readCacheMode(reader, fields['cache-mode'], PLACES.job) ?? inherited.cacheMode,
    needs: reader.strings(fields.needs),
    if: reader.string(fields.if, PLACES.jobIf, 'condition'),
    runsOn: fields['runs-on'] && readRunsOn(reader, fields['runs-on']),
    environment: fields.environment && readEnvironment(reader, fields.environment),
    concurrency: readConcurrency(reader, fields.concurrency, PLACES.job),
    outputs: reader.dictionary(fields.outputs, (entry) => reader.text(entry, PLACES.jobOutput)),
    env: readVariables(reader, fields.env, PLACES.jobEnv),
    defaults: readDefaults(reader, fields.defaults, PLACES.jobDefaults),
    timeoutMinutes: reader.positiveNumber(fields['timeout-minutes'], PLACES.job),
    continueOnError: reader.boolean(fields['continue-on-error'], PLACES.job),
    strategy: fields.strategy && readStrategy(reader, fields.strategy),
    container: fields.container && readContainer(reader, fields.container, 'container'),
    services: readServices(reader, fields.services),
    steps: readSteps(reader, fields.steps, 'job'),
    uses: reader.string(fields.uses),
    with: reader.dictionary(fields.with, (entry) => reader.text(entry, PLACES.job, 'any')),
    secrets: fields.secrets && readSecrets(reader, fields.secrets),
    snapshotVersion: fields.snapshot && readSnapshot(reader, fields.snapshot),
    contexts: PLACES.job.contexts,
  };
}

/** A job either runs steps or calls a workflow, and each kind has keys of its own. */
function checkJobKind(reader: Reader, { key: id }: Field, fields: Fields<(typeof JOB_KEYS)[number]>): void {
  const misplaced = fields.uses
    ? { keys: RUNNER_KEYS, why: 'cannot be set on a job that calls a workflow with `uses`' }
    : { keys: CALLER_KEYS, why: 'is only for a job that calls a workflow with `uses`' };
  for (const { key } of misplaced.keys.flatMap((name) => fields[name] ?? [])) {
    reader.report('workflow-call', key.pos, `${quote(key)} ${misplaced.why}`);
  }
  if (fields.uses) return;
  if (!fields['runs-on']) {
    reader.report('missing-key', id.pos, `job ${quote(id)} needs \`runs-on\` or \`uses\``, {
      remedy: 'Add `runs-on` to choose a runner, or `uses` to call a reusable workflow.',
    });
  }
  if (!fields.steps) {
    reader.report('missing-key', id.pos, `job ${quote(id)} needs \`steps\``, {
      remedy: 'Add `steps` with at least one step.',
      field: `jobs.${id.string}.steps`,
    });
  }
}

function readRunsOn(reader: Reader, field: Field): RunsOn {
  const { pos } = field.key;
  if (field.value.kind !== 'mapping') return { pos, labels: reader.strings(field, PLACES.job, 'labels') };
  const { labels, group } = reader.fields(field, '`runs-on`', ['labels', 'group']);
  return {
    pos,
    labels: reader.strings(labels, PLACES.job, 'labels'),
    group: reader.string(group, PLACES.job),
  };
}

function readEnvironment(reader: Reader, field: Field): Environment {
  const { pos } = field.key;
  if (field.value.kind === 'scalar') {
    return { pos, name: reader.expression(field, PLACES.job, 'any') ?? reader.string(field, PLACES.job) };
  }
  const fields = reader.fields(field, '`environment`', ['name', 'url', 'deployment']);
  reader.require(field, fields, 'name');
  reader.boolean(fields.deployment, PLACES.job);
  return {
    pos,
    name: reader.string(fields.name, PLACES.job),
    url: reader.text(fields.url, PLACES.environmentUrl),
  };
}

function readSecrets(reader: Reader, field: Field): Secrets {
  const { key, value } = field;
  if (value.kind !== 'scalar') {
    const secrets = reader.dictionary(field, (entry) => reader.text(entry, PLACES.jobEnv));
    return { pos: key.pos, inherit: false, secrets };
  }
  const inherit = value.equals('inherit');
  if (!inherit) reader.mismatch(field, 'a mapping or `inherit`');
  return { pos: key.pos, inherit, secrets: new Dictionary() };
}

function readSnapshot(reader: Reader, field: Field): WorkflowString | undefined {
  if (field.value.kind === 'scalar') return void reader.string(field, PLACES.job);
  const fields = reader.fields(field, '`snapshot`', ['image-name', 'version', 'if']);
  if (field.value.kind === 'mapping') reader.require(field, fields, 'image-name');
  reader.string(fields['image-name'], PLACES.job);
  reader.string(fields.if, PLACES.job, 'condition');
  return reader.string(fields.version, PLACES.job);
}
