import { findEvent, type WorkflowEvent, type WorkflowInput } from '../../../syntax/workflow/index.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import schema from '../data/schema.json' with { type: 'json' };
import type { Rule } from '../model.js';
import { error, type Problem, warning } from '../problem.js';
import { repeats } from '../walk.js';

/** Null: the sender chooses the types. */
const ACTIVITY_TYPES = new Map<string, string[] | null>(Object.entries(schema.events));
const MAX_DISPATCH_INPUTS = 25;

export const events: Rule = {
  ids: {
    event: 'An unknown event or activity type, or a filter that the event does not take.',
    'event-input':
      'An input of `workflow_dispatch` or `workflow_call` whose type, options and default do not fit together.',
  },
  *check({ file }) {
    if (file.kind !== 'workflow') return;
    for (const event of file.on) yield* checkEvent(event);
    const [dispatch, call] = [findEvent(file, 'workflow_dispatch'), findEvent(file, 'workflow_call')];
    if (dispatch && dispatch.inputs.size > MAX_DISPATCH_INPUTS) {
      yield error(
        'event-input',
        dispatch.id.pos,
        `\`workflow_dispatch\` has ${dispatch.inputs.size} inputs, and GitHub allows ${MAX_DISPATCH_INPUTS}`,
      );
    }
    for (const input of dispatch?.inputs.values() ?? []) yield* checkOptions(input);
    for (const input of [dispatch, call].flatMap((event) => event?.inputs.values() ?? []))
      yield* checkDefault(input);
    for (const { id, required, default: fallback } of call?.inputs.values() ?? []) {
      if (!required || !fallback || fallback.type === 'null') continue;
      yield warning(
        'event-input',
        fallback.pos,
        `the default of ${quote(id)} is never used, since the input is required`,
        'Remove `default` or `required`.',
      );
    }
  },
};

function* checkEvent({ id, types }: WorkflowEvent): Generator<Problem> {
  const known = ACTIVITY_TYPES.get(id.string);
  if (known === undefined) {
    yield {
      ...error(
        'event',
        id.pos,
        `${quote(id)} is not an event`,
        suggestName(id.string, [...ACTIVITY_TYPES.keys()]),
      ),
      alias: `unknown Webhook event "${id.string}"`,
    };
  }
  for (const type of known ? types.filter(({ string }) => !known.includes(string)) : []) {
    yield {
      ...error(
        'event',
        type.pos,
        `${quote(type)} is not an activity type of ${quote(id)}`,
        suggestName(type.string, known ?? []),
      ),
      alias: `invalid activity type "${type.string}" for "${id.string}" Webhook event`,
    };
  }
}

function* checkOptions({ id, type, options, default: fallback }: WorkflowInput): Generator<Problem> {
  if (type !== 'choice') {
    if (options)
      yield warning(
        'event-input',
        id.pos,
        `${quote(id)} has \`options\`, but is not a choice`,
        'Set `type: choice`.',
      );
    return;
  }
  if (!options?.length) {
    yield error(
      'event-input',
      id.pos,
      `the choice ${quote(id)} has no \`options\``,
      'List them under `options`.',
    );
    return;
  }
  for (const [option] of repeats(options, String))
    yield warning('event-input', option.pos, `the option ${quote(option)} is listed twice`);
  if (fallback?.string && !options.some((option) => option.equals(fallback))) {
    yield error(
      'event-input',
      fallback.pos,
      `the default ${quote(fallback)} is not among the options`,
      suggestName(fallback.string, options.map(String)),
    );
  }
}

function* checkDefault({ id, type, default: fallback }: WorkflowInput): Generator<Problem> {
  if (!fallback?.string || fallback.expr.length > 0) return;
  const fits =
    type === 'boolean'
      ? /^(true|false)$/i.test(fallback.string)
      : type !== 'number' || !Number.isNaN(Number(fallback.string));
  if (!fits)
    yield error(
      'event-input',
      fallback.pos,
      `the default ${quote(fallback)} of ${quote(id)} is not a ${type}`,
    );
}
