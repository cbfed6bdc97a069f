import type { Action, ActionInput, ActionOutput, ActionRuns } from './ast.js';
import { PLACES } from './places.js';
import { readVariables } from './read-settings.js';
import { readSteps } from './read-steps.js';
import { type Field, type Fields, isNull, quote, type Reader } from './reader.js';
import { FILE_START, type Pos } from './source.js';

/** For each kind of action, the key that it needs and then those that it may have. */
const KEYS_BY_KIND = {
  JavaScript: ['main', 'pre', 'pre-if', 'post', 'post-if'],
  Docker: ['image', 'entrypoint', 'args', 'env', 'pre-entrypoint', 'pre-if', 'post-entrypoint', 'post-if'],
  composite: ['steps'],
} as const;
const RUNS_KEYS = ['using' as const, ...new Set(Object.values(KEYS_BY_KIND).flat())];
const ROOT_KEYS = ['name', 'description', 'author', 'inputs', 'outputs', 'runs', 'branding'] as const;

/** `root` is absent for a file that is not YAML, which then lacks nothing in particular. */
export function readAction(reader: Reader, root: Field | undefined): Action {
  const fields = root
    ? reader.tolerating(['unknown-key'], () => reader.fields(root, 'an action', ROOT_KEYS, true))
    : {};
  const start = root?.value.pos ?? FILE_START;
  for (const key of ['name', 'description'] as const) {
    if (root && !fields[key])
      reader.report('action-metadata', start, `the action needs \`${key}\``, {
        field: key,
        remedy: `Add a \`${key}\` for the action.`,
        isForListing: true,
      });
  }
  if (root && !fields.runs) missing(reader, start, 'runs.using', USING_REMEDY);
  const branding = reader.tolerating(
    ['unknown-key', 'value-type'],
    () => fields.branding && reader.fields(fields.branding, '`branding`', ['icon', 'color'], true),
  );
  return {
    kind: 'action',
    name: reader.string(fields.name),
    description: reader.string(fields.description),
    author: reader.text(fields.author),
    inputs: reader.dictionary(fields.inputs, (entry) => readInput(reader, entry), true),
    outputs: reader.dictionary(fields.outputs, (entry) => readOutput(reader, entry), true),
    runs: readRuns(reader, fields.runs),
    branding: branding && { icon: reader.text(branding.icon), color: reader.text(branding.color) },
    root: root?.value,
    mistakes: reader.mistakes,
    sites: reader.sites,
  };
}

const USING_REMEDY = 'Set `runs.using` to `node24`, `node20`, `docker` or `composite`.';

function missing(reader: Reader, pos: Pos, field: string, remedy: string): void {
  reader.report('action-metadata', pos, `the action needs \`${field}\``, { field, remedy });
}

function readInput(reader: Reader, entry: Field): ActionInput {
  const keys = ['description', 'required', 'default', 'deprecationMessage'] as const;
  const fields = reader.tolerating(['unknown-key'], () => reader.fields(entry, 'an input', keys, true));
  return {
    id: entry.key,
    description: reader.text(fields.description),
    // The runner does not read `required`, so every spelling of it is in use.
    required: /^(true|yes|y|on)$/i.test(reader.text(fields.required)?.string ?? ''),
    default:
      fields.default && !isNull(fields.default.value)
        ? reader.text(fields.default, PLACES.inputDefault)
        : undefined,
    deprecationMessage: reader.text(fields.deprecationMessage),
  };
}

function readOutput(reader: Reader, entry: Field): ActionOutput {
  const { description, value } = reader.fields(entry, 'an output', ['description', 'value'], true);
  return {
    id: entry.key,
    description: reader.text(description),
    value: reader.text(value, PLACES.actionOutput),
  };
}

function readRuns(reader: Reader, field: Field | undefined): ActionRuns {
  const fields = field ? reader.fields(field, '`runs`', RUNS_KEYS, true) : {};
  const using = reader.string(fields.using);
  if (field && !fields.using) missing(reader, field.key.pos, 'runs.using', USING_REMEDY);
  if (field && using) checkKind(reader, field, fields, using.string.toLowerCase());
  return {
    using,
    main: reader.string(fields.main),
    pre: reader.string(fields.pre),
    post: reader.string(fields.post),
    preIf: reader.string(fields['pre-if'], PLACES.compositeIf, 'condition'),
    postIf: reader.string(fields['post-if'], PLACES.compositeIf, 'condition'),
    image: reader.string(fields.image),
    entrypoint: reader.string(fields.entrypoint),
    preEntrypoint: reader.string(fields['pre-entrypoint']),
    postEntrypoint: reader.string(fields['post-entrypoint']),
    args: reader.items(fields.args, true).flatMap((item) => reader.text(item, PLACES.dockerArgument) ?? []),
    env: readVariables(reader, fields.env, PLACES.dockerArgument),
    steps: readSteps(reader, fields.steps, 'action'),
  };
}

function checkKind(
  reader: Reader,
  runs: Field,
  fields: Fields<(typeof RUNS_KEYS)[number]>,
  using: string,
): void {
  const kind = using.startsWith('node') ? 'JavaScript' : using === 'docker' ? 'Docker' : using;
  if (kind !== 'JavaScript' && kind !== 'Docker' && kind !== 'composite') return;
  const [needed] = KEYS_BY_KIND[kind];
  const own: readonly string[] = ['using', ...KEYS_BY_KIND[kind]];
  if (!fields[needed])
    missing(reader, runs.key.pos, `runs.${needed}`, `Add \`${needed}\`, as every ${kind} action has.`);
  for (const { key } of Object.values(fields)) {
    if (own.includes(key.string)) continue;
    reader.report('action-metadata', key.pos, `${quote(key)} is not for a ${kind} action`, {
      remedy: 'Remove it.',
    });
  }
}
