import type { Dictionary } from './dictionary.js';
import type {
  InputType,
  ScheduleEvent,
  WorkflowCallEvent,
  WorkflowEvent,
  WorkflowInput,
  WorkflowOutput,
  WorkflowSecret,
} from './events.js';
import { PLACES } from './places.js';
import { type Field, type Fields, quote, type Reader, suggestName } from './reader.js';
import type { WorkflowString } from './strings.js';

const FILTER_EVENTS = {
  branches: ['push', 'pull_request', 'pull_request_target', 'merge_group', 'workflow_run'],
  paths: ['push', 'pull_request', 'pull_request_target'],
  tags: ['push'],
};
type Filter = keyof typeof FILTER_EVENTS;
const FILTERS = ['branches', 'paths', 'tags'] as const;
const WEBHOOK_KEYS = ['types', ...FILTERS, ...FILTERS.map((name) => `${name}-ignore`)];
const CALL_TYPES: InputType[] = ['boolean', 'number', 'string'];
const DISPATCH_TYPES: InputType[] = [...CALL_TYPES, 'choice', 'environment'];

export function readEvents(reader: Reader, field: Field): WorkflowEvent[] {
  if (field.value.kind === 'mapping') {
    return reader.entries(field).map((entry) => readEvent(reader, entry.key, entry));
  }
  return reader.strings(field).map((id) => readEvent(reader, id));
}

function readEvent(reader: Reader, id: WorkflowString, field?: Field): WorkflowEvent {
  const fieldsOf = <Key extends string>(keys: readonly Key[]): Fields<Key> =>
    field ? reader.fields(field, `the ${quote(id)} event`, keys, true) : {};
  switch (id.string) {
    case 'schedule':
      return readSchedule(reader, id, field);
    case 'workflow_call':
      return readCall(reader, id, fieldsOf(['inputs', 'outputs', 'secrets']));
    case 'workflow_dispatch':
      return { id, types: [], inputs: readInputs(reader, fieldsOf(['inputs']).inputs, 'dispatch') };
    case 'image_version': {
      const { types, names, versions } = fieldsOf(['types', 'names', 'versions']);
      return {
        id,
        types: reader.strings(types),
        names: reader.strings(names),
        versions: reader.strings(versions),
      };
    }
    case 'workflow_run': {
      const fields = fieldsOf([...WEBHOOK_KEYS, 'workflows']);
      reader.require(field ?? { key: id, value: id }, fields, 'workflows');
      return { ...readWebhook(reader, id, fields), workflows: reader.strings(fields.workflows) };
    }
    default:
      return readWebhook(reader, id, fieldsOf(WEBHOOK_KEYS));
  }
}

function readWebhook(reader: Reader, id: WorkflowString, fields: Fields<string>): WorkflowEvent {
  const filters: Partial<Record<Filter | `${Filter}Ignore`, WorkflowString[]>> = {};
  for (const name of FILTERS) {
    const [only, ignore] = [fields[name], fields[`${name}-ignore`]];
    const written = [only, ignore].flatMap((each) => each?.key ?? []).sort((a, b) => a.pos.idx - b.pos.idx);
    if (!FILTER_EVENTS[name].includes(id.string)) {
      const remedy = `Remove it; it is for ${FILTER_EVENTS[name].map(quote).join(', ')}.`;
      for (const key of written) {
        reader.report('event', key.pos, `the ${quote(id)} event has no ${quote(key)} filter`, { remedy });
      }
      continue;
    }
    if (written[1]) {
      reader.report('event', written[1].pos, `\`${name}\` and \`${name}-ignore\` cannot be used together`, {
        remedy: `Keep \`${name}\`, and start the patterns to leave out with \`!\`.`,
      });
    }
    if (only) filters[name] = reader.strings(only);
    if (ignore) filters[`${name}Ignore`] = reader.strings(ignore);
  }
  return { id, types: reader.strings(fields.types), ...filters };
}

function readSchedule(reader: Reader, id: WorkflowString, field?: Field): ScheduleEvent {
  if (!field) reader.report('event', id.pos, 'the `schedule` event needs a list of `cron` entries');
  const entries = reader.items(field).map((item) => {
    const fields = reader.fields(item, 'a schedule', ['cron', 'timezone']);
    if (fields.timezone && !fields.cron)
      reader.report('missing-key', item.value.pos, 'a schedule needs `cron`');
    return fields;
  });
  return {
    id,
    types: [],
    cron: entries.flatMap(({ cron }) => reader.string(cron) ?? []),
    timezones: entries.flatMap(({ timezone }) => reader.string(timezone) ?? []),
  };
}

function readCall(
  reader: Reader,
  id: WorkflowString,
  { inputs, outputs, secrets }: Fields<'inputs' | 'outputs' | 'secrets'>,
): WorkflowCallEvent {
  const readOutput = (entry: Field): WorkflowOutput => {
    const fields = reader.fields(entry, 'an output', ['description', 'value'], true);
    reader.require(entry, fields, 'value');
    const value = reader.string(fields.value, PLACES.workflowOutput);
    return { id: entry.key, value, description: reader.text(fields.description) };
  };
  const readSecret = (entry: Field): WorkflowSecret => {
    const { description, required } = reader.fields(entry, 'a secret', ['description', 'required'], true);
    return {
      id: entry.key,
      description: reader.text(description),
      required: reader.boolean(required) === true,
    };
  };
  return {
    id,
    types: [],
    inputs: readInputs(reader, inputs, 'call'),
    outputs: reader.dictionary(outputs, readOutput, true),
    secrets: secrets && reader.dictionary(secrets, readSecret, true),
  };
}

function readInputs(
  reader: Reader,
  field: Field | undefined,
  kind: 'call' | 'dispatch',
): Dictionary<WorkflowInput> {
  return reader.dictionary(field, (entry) => readInput(reader, entry, kind === 'call'), true);
}

function readInput(reader: Reader, entry: Field, isCall: boolean): WorkflowInput {
  const keys = ['description', 'required', 'default', 'type', ...(isCall ? [] : ['options'])];
  const fields = reader.fields(entry, 'an input', keys, true);
  if (isCall) reader.require(entry, fields, 'type');
  const types = isCall ? CALL_TYPES : DISPATCH_TYPES;
  const written = reader.string(fields.type);
  const type = types.find((each) => written?.equals(each));
  if (written && !type) {
    const remedy = suggestName(written.string, types);
    reader.report('event-input', written.pos, `${quote(written)} is not an input type here`, { remedy });
  }
  const expects = type === 'boolean' || type === 'number' ? type : 'text';
  return {
    id: entry.key,
    description: reader.text(fields.description),
    default: reader.text(fields.default, isCall ? PLACES.workflow : PLACES.none, expects),
    required: reader.boolean(fields.required) === true,
    type,
    options: fields.options && reader.items(fields.options).flatMap((item) => reader.text(item) ?? []),
  };
}
