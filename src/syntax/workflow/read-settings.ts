import type { Concurrency, Container, ContainerCredentials, Defaults, Env } from './ast.js';
import { Dictionary } from './dictionary.js';
import { Permissions } from './permissions.js';
import { type Place, PLACES } from './places.js';
import type { Field, Reader } from './reader.js';
import type { WorkflowString } from './strings.js';

/** A mapping of names to scalars, or one expression in its place. */
export function readVariables(reader: Reader, field: Field | undefined, place: Place): Env {
  const expression = reader.expression(field, place, 'object');
  const variables = reader.dictionary(expression ? undefined : field, (entry) => {
    reader.text({ key: entry.key, value: entry.key }, place);
    return reader.text(entry, place);
  });
  return { variables, expression, get: (key) => variables.get(key) };
}

export function readPermissions(
  reader: Reader,
  field: Field | undefined,
  by: 'workflow' | 'job',
): Permissions | undefined {
  if (!field) return undefined;
  const declared = { by, pos: field.key.pos };
  if (field.value.kind === 'scalar') return new Permissions(declared, reader.string(field));
  const scopes = reader.dictionary(field, (entry) => reader.string(entry), true);
  return new Permissions(declared, undefined, scopes);
}

export function readDefaults(reader: Reader, field: Field | undefined, place: Place): Defaults | undefined {
  const run = field && reader.fields(field, '`defaults`', ['run']).run;
  if (!run) return undefined;
  const fields = reader.fields(run, '`defaults.run`', ['shell', 'working-directory']);
  return {
    pos: field.key.pos,
    shell: reader.string(fields.shell, place),
    workingDirectory: reader.string(fields['working-directory'], place),
  };
}

export function readConcurrency(
  reader: Reader,
  field: Field | undefined,
  place: Place,
): Concurrency | undefined {
  if (!field) return undefined;
  const { pos } = field.key;
  if (field.value.kind === 'scalar') return { pos, group: reader.string(field, place) };
  const fields = reader.fields(field, '`concurrency`', ['group', 'cancel-in-progress', 'queue']);
  reader.require(field, fields, 'group');
  const queue = reader.string(fields.queue, place);
  if (fields.queue && queue?.expr.length === 0 && !['single', 'max'].includes(queue.string)) {
    reader.mismatch(fields.queue, '`single` or `max`');
  }
  const cancelInProgress = reader.boolean(fields['cancel-in-progress'], place);
  if (queue?.string === 'max' && cancelInProgress === true) {
    reader.report('value-type', queue.pos, '`queue: max` cannot go with `cancel-in-progress: true`', {
      remedy: 'Remove one of them.',
    });
  }
  return { pos, group: reader.string(fields.group, place), cancelInProgress };
}

const CACHE_MODES = ['read', 'write', 'write-only', 'none'];

export function readCacheMode(
  reader: Reader,
  field: Field | undefined,
  place: Place,
): WorkflowString | undefined {
  const mode = reader.string(field, place);
  if (field && mode?.expr.length === 0 && !CACHE_MODES.includes(mode.string))
    reader.mismatch(field, '`read`, `write`, `write-only` or `none`');
  return mode;
}

const CONTAINER_KEYS = ['image', 'credentials', 'env', 'ports', 'volumes', 'options'] as const;
const SERVICE_KEYS = [...CONTAINER_KEYS, 'entrypoint', 'command'] as const;

export function readContainer(reader: Reader, field: Field, kind: 'container' | 'service'): Container {
  const { pos } = field.key;
  if (field.value.kind === 'scalar') {
    const image = field.value.isExplicitNull
      ? undefined
      : (reader.expression(field, PLACES.job, 'any') ?? reader.string(field, PLACES.job));
    return { pos, image, env: readVariables(reader, undefined, PLACES.none), ports: [], volumes: [] };
  }
  const fields = reader.fields(field, `a ${kind}`, kind === 'service' ? SERVICE_KEYS : CONTAINER_KEYS);
  reader.require(field, fields, 'image');
  reader.text(fields.entrypoint, PLACES.job);
  reader.text(fields.command, PLACES.job);
  const list = (each: Field | undefined): WorkflowString[] =>
    reader.expression(each, PLACES.job, 'array')
      ? []
      : reader.items(each).flatMap((item) => reader.string(item, PLACES.job) ?? []);
  return {
    pos,
    // An empty image is how a service is switched off.
    image:
      kind === 'service' ? reader.text(fields.image, PLACES.job) : reader.string(fields.image, PLACES.job),
    credentials: fields.credentials && readCredentials(reader, fields.credentials),
    env: readVariables(reader, fields.env, PLACES.containerEnv),
    ports: list(fields.ports),
    volumes: list(fields.volumes),
    options: reader.text(fields.options, PLACES.job),
  };
}

export function readServices(reader: Reader, field: Field | undefined): Dictionary<Container> {
  if (reader.expression(field, PLACES.job, 'object')) return new Dictionary();
  return reader.dictionary(field, (entry) => readContainer(reader, entry, 'service'));
}

function readCredentials(reader: Reader, field: Field): ContainerCredentials {
  const { pos } = field.key;
  if (reader.expression(field, PLACES.credentials, 'object')) return { pos };
  const fields = reader.fields(field, '`credentials`', ['username', 'password']);
  reader.require(field, fields, 'username', 'password');
  return {
    pos,
    username: reader.string(fields.username, PLACES.credentials),
    password: reader.string(fields.password, PLACES.credentials),
  };
}
