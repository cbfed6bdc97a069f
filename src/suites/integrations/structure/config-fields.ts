import { isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { isText } from '../../../core/text.js';
import { type Config, describeFault, entryPointOf, type Fault, isFault, typeName } from '../config.js';
import type { Listing } from '../integration.js';
import { ruleSet } from '../rules.js';
import { parseVersion } from '../semver.js';
import { howToAdd } from './layout.js';
import { schemaFaults } from './schema.js';

const { descriptions, finding } = ruleSet({
  'config-json': ['error', '`config.json` is not a JSON object in UTF-8.'],
  'config-required-field': [
    'error',
    '`name`, `version`, `description`, `entry_point` or `actions` is absent or blank.',
  ],
  'config-field-type': ['error', 'A value in `config.json` has the wrong type.'],
  'config-display-name': ['warning', '`display_name` is absent or blank.'],
  'entry-point-missing': ['error', 'The file that `entry_point` names does not exist.'],
  'version-format': ['warning', '`version` is not of the form x.y.z.'],
  'auth-provider': ['error', 'Platform auth has no `provider`.'],
  'auth-scopes': ['error', "Platform auth's `scopes` is not an array of strings."],
  'auth-fields': ['error', 'Custom auth has no `fields.properties`.'],
  'auth-type': ['warning', "Auth's `type` is neither `platform` nor `custom`."],
  'actions-invalid': ['error', '`actions` is not an object, or is empty.'],
  'action-name': ['warning', "An action's name has an upper-case letter."],
  'action-field': [
    'warning',
    'An action lacks `display_name`, `description`, `input_schema` or `output_schema`.',
  ],
  'schema-invalid': [
    'warning',
    "A schema has an unknown `type`, or a keyword whose value is not JSON Schema's.",
  ],
  'schema-required-undeclared': ['warning', "A name in a schema's `required` is not among its `properties`."],
});
export const CONFIG_RULES = descriptions;

const REQUIRED_TEXT = ['name', 'version', 'description', 'entry_point'];
const ACTION_FIELDS = {
  display_name: 'a string',
  description: 'a string',
  input_schema: 'an object',
  output_schema: 'an object',
};

export function configFindings(config: Config | Fault, folder: Listing): Finding[] {
  if (isFault(config)) return [finding('config-json', config, describeFault(config))];
  return [...topFindings(config, folder), ...authFindings(config), ...actionFindings(config)];
}

function wrongType(config: Config, keys: string[], value: unknown, wanted: string): Finding {
  const message = `\`${keys.join('.')}\` must be ${wanted}, not ${typeName(value)}.`;
  return finding('config-field-type', config.at(...keys), message);
}

function* topFindings(config: Config, folder: Listing): Iterable<Finding> {
  const { data, at, foreignEncoding } = config;
  if (foreignEncoding) {
    const message = `\`config.json\` is saved as ${foreignEncoding}, which the SDK cannot load.`;
    yield finding('config-json', at(), message, 'Save it as UTF-8 without a byte-order mark.');
  }
  for (const key of [...REQUIRED_TEXT, 'display_name']) {
    const value = data[key];
    const rule = REQUIRED_TEXT.includes(key) ? 'config-required-field' : 'config-display-name';
    if (value !== undefined && typeof value !== 'string') yield wrongType(config, [key], value, 'a string');
    else if (!isText(value))
      yield finding(rule, at(key), `\`${key}\` is ${value === undefined ? 'missing' : 'blank'}.`);
  }
  if (isText(data.version) && !parseVersion(data.version))
    yield finding(
      'version-format',
      at('version'),
      `The version \`${data.version}\` is not of the form x.y.z.`,
    );
  const entry = entryPointOf(config);
  if (entry && !folder.has(entry)) {
    const message = `The entry point \`${entry}\` does not exist in the folder.`;
    yield finding('entry-point-missing', at('entry_point'), message, howToAdd(folder, entry));
  }
}

function* authFindings(config: Config): Iterable<Finding, void, void> {
  const { data, at } = config;
  if (data.auth === undefined) return;
  if (!isRecord(data.auth)) return yield wrongType(config, ['auth'], data.auth, 'an object');
  const { type, provider, scopes, fields } = data.auth;
  if (type === 'platform') {
    if (!isText(provider))
      yield finding('auth-provider', at('auth', 'provider'), 'Platform auth must name a `provider`.');
    if (
      scopes !== undefined &&
      !(Array.isArray(scopes) && scopes.every((scope) => typeof scope === 'string'))
    )
      yield finding('auth-scopes', at('auth', 'scopes'), '`auth.scopes` must be an array of strings.');
  } else if (type === 'custom') {
    if (isRecord(fields) && isRecord(fields.properties))
      yield* schemaFindings(config, ['auth', 'fields'], fields);
    else
      yield finding(
        'auth-fields',
        at('auth', 'fields'),
        'Custom auth needs `fields` with a `properties` object.',
      );
  } else if (Object.values(data.auth).some((value) => value !== null)) {
    const message =
      typeof type === 'string' ? `The auth type \`${type}\` is unknown.` : '`auth` names no `type`.';
    yield finding(
      'auth-type',
      at('auth', 'type'),
      message,
      'Use `platform` or `custom`; leave `auth` out for a public API.',
    );
  }
}

function* actionFindings(config: Config): Iterable<Finding> {
  const { actions } = config.data;
  const place = (): ReturnType<Config['at']> => config.at('actions');
  if (actions === undefined) yield finding('config-required-field', place(), '`actions` is missing.');
  else if (!isRecord(actions))
    yield finding('actions-invalid', place(), `\`actions\` must be an object, not ${typeName(actions)}.`);
  else if (Object.keys(actions).length === 0)
    yield finding('actions-invalid', place(), '`actions` is empty.', 'Define an action.');
  else for (const [name, action] of Object.entries(actions)) yield* oneAction(config, name, action);
}

function* oneAction(config: Config, name: string, action: unknown): Iterable<Finding, void, void> {
  if (name !== name.toLowerCase())
    yield finding(
      'action-name',
      config.at('actions', name),
      `The action name \`${name}\` should be in snake_case.`,
    );
  if (!isRecord(action)) return yield wrongType(config, ['actions', name], action, 'an object');
  for (const [field, wanted] of Object.entries(ACTION_FIELDS)) {
    const [keys, value] = [['actions', name, field], action[field]];
    if (value !== undefined && typeName(value) !== wanted) yield wrongType(config, keys, value, wanted);
    else if (isRecord(value)) yield* schemaFindings(config, keys, value);
    else if (!isText(value))
      yield finding('action-field', config.at(...keys), `The action \`${name}\` has no \`${field}\`.`);
  }
}

function schemaFindings(config: Config, root: string[], schema: Record<string, unknown>): Finding[] {
  return schemaFaults(schema).map(({ rule, keys, message }) =>
    finding(rule, config.at(...root, ...keys), `In \`${root.join('.')}\`, ${message}.`),
  );
}
