import { groupBy } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { nearest, plural } from '../../../core/text.js';
import {
  actionsOf,
  type Config,
  configOf,
  describeFault,
  entryPointOf,
  type Fault,
  isFault,
} from '../config.js';
import { localModulesOf } from '../imports/statements.js';
import type { Integration, Listing } from '../integration.js';
import { productFilesOf } from '../python/files.js';
import { ruleSet } from '../rules.js';
import { type Declared, declaredBy } from './declared.js';
import { type Handler, handlersIn } from './handlers.js';
import { Program } from './program.js';
import { type Read, type Usage, usageOf } from './reads.js';

const { descriptions, finding } = ruleSet({
  'sync-unreadable': ['error', '`config.json` or the entry point is absent, or the config cannot be read.'],
  'sync-unparsed': ['error', 'A Python file does not parse, so its handlers are unknown.'],
  'sync-unchecked': [
    'warning',
    'An action has no visible handler, and some code that may register one cannot be followed.',
  ],
  'sync-action-no-handler': ['error', 'An action in `config.json` has no handler.'],
  'sync-action-undeclared': ['error', 'A handler has no action in `config.json`.'],
  'sync-input-undeclared': ['warning', 'A handler reads an input that its schema does not declare.'],
  'sync-input-unused': ['warning', 'An input is declared, and neither its handler nor a helper reads it.'],
  'sync-required-get': ['warning', 'A required input is read only with `.get`, as if it were optional.'],
  'sync-optional-subscript': [
    'warning',
    'An optional input is read by subscript with no guard, which raises `KeyError` when it is absent.',
  ],
});

export const syncCheck = defineCheck({
  kind: 'integration_sync',
  label: 'Config and code agree',
  description: 'The actions and inputs in `config.json` are those that the code handles and reads.',
  level: 'block',
  rules: descriptions,

  async gather(folder: Integration) {
    const [config, files, modules] = await Promise.all([
      configOf(folder),
      productFilesOf(folder),
      localModulesOf(folder),
    ]);
    return { folder, config: withEntryPoint(config, folder), program: new Program(files, modules) };
  },

  judge({ config, program }) {
    if (isFault(config))
      return outcomeOfFindings([finding('sync-unreadable', config, describeFault(config))], '');
    return outcomeOfFindings(
      [...syncFindings(config, program)],
      `No problem in ${plural(actionsOf(config).size, 'action')}.`,
    );
  },
});

function withEntryPoint(config: Config | Fault | undefined, folder: Listing): Config | Fault {
  if (!config) return { path: folder.pathOf('config.json'), fault: 'is missing' };
  if (isFault(config) || folder.has(entryPointOf(config) ?? '')) return config;
  return { ...config.at('entry_point'), fault: 'names no `entry_point` that exists' };
}

function* syncFindings(config: Config, program: Program): Iterable<Finding> {
  const schemas = new Map([...actionsOf(config)].map(([name, action]) => [name, declaredBy(action)]));
  const found = handlersIn(program);
  // As in the SDK, a later handler replaces an earlier one.
  const handlers = new Map(found.map((handler) => [handler.action, handler]));
  const unread = program.files.flatMap(({ fault, isBroken }) => (fault ? [{ fault, isBroken }] : []));
  for (const { fault, isBroken } of unread)
    yield finding(isBroken ? 'sync-unparsed' : 'sync-unchecked', fault, describeFault(fault));

  const unhandled = [...schemas.keys()].filter((name) => !handlers.has(name));
  if (unread.length === 0) yield* unhandledFindings(unhandled, config, handlers.get(undefined));

  const everyKey = new Set([...schemas.values()].flatMap(({ properties }) => [...properties]));
  const reported = new Set<string>();
  for (const [action, { place, entry }] of handlers) {
    if (action === undefined) continue;
    const declared = schemas.get(action);
    if (!declared) {
      const message = `\`${action}\` has a handler, and is not an action in \`config.json\`.`;
      yield finding(
        'sync-action-undeclared',
        place,
        message,
        didYouMean(action, unhandled) ?? 'Declare it, or remove the handler.',
      );
      continue;
    }
    const usage = usageOf(entry, program);
    yield* unusedFindings(action, declared, usage, config);
    for (const [key, reads] of groupBy(usage.reads, (read) => read.key)) {
      if (usage.written.has(key) || usage.mentioned.has(key) || declared.conditional.has(key)) continue;
      const one = declared.properties.has(key)
        ? accessFinding(action, reads, declared.required.has(key), usage)
        : undeclaredFinding(action, reads, declared, everyKey);
      // A helper that many actions share is reported once.
      const identity = JSON.stringify([key, one?.rule, one?.path, one?.line]);
      if (one && !reported.has(identity)) yield one;
      reported.add(identity);
    }
  }
}

function unhandledFindings(names: string[], config: Config, computed: Handler | undefined): Finding[] {
  if (!computed)
    return names.map((name) =>
      finding(
        'sync-action-no-handler',
        config.at('actions', name),
        `The action \`${name}\` has no handler.`,
        `Add a class with \`@….action("${name}")\`, or remove the action.`,
      ),
    );
  if (names.length === 0) return [];
  const message = `This action's name is computed, so ${plural(names.length, 'action')} with no visible handler could not be checked.`;
  return [finding('sync-unchecked', computed.place, message)];
}

function unusedFindings(action: string, { properties }: Declared, usage: Usage, config: Config): Finding[] {
  if (usage.escapes) return [];
  const read = new Set(usage.reads.map(({ key }) => key));
  return [...properties]
    .filter((key) => !read.has(key) && !usage.mentioned.has(key))
    .map((key) => {
      const place = config.at('actions', action, 'input_schema', 'properties', key);
      return finding(
        'sync-input-unused',
        place,
        `\`${action}\` declares \`${key}\` and never reads it.`,
        'Use it, or remove it from the schema.',
      );
    });
}

function isUnguarded({ way, isDoubtful }: Read): boolean {
  return way === 'subscript' && !isDoubtful;
}

function undeclaredFinding(
  action: string,
  reads: Read[],
  declared: Declared,
  everyKey: Set<string>,
): Finding | undefined {
  // A shared helper may look for what only its other callers declare.
  const read =
    reads.find(({ inHelper }) => !inHelper) ??
    reads.find((entry) => isUnguarded(entry) || !everyKey.has(entry.key));
  if (!read || declared.isOpen || declared.required.has(read.key)) return undefined;
  const message = `\`${action}\` reads \`${read.key}\`, which its \`input_schema\` does not declare.`;
  return finding(
    'sync-input-undeclared',
    read.place(),
    message,
    didYouMean(read.key, [...declared.properties]) ?? 'Declare it, or stop reading it.',
  );
}

function accessFinding(
  action: string,
  reads: Read[],
  isRequired: boolean,
  { escapes }: Usage,
): Finding | undefined {
  if (isRequired) {
    const read = reads.find(({ isLiteral, inHelper }) => isLiteral && !inHelper);
    if (!read || reads.some(({ way }) => way !== 'get')) return undefined;
    const message = `\`${action}\` requires \`${read.key}\`, and reads it as if it were optional.`;
    return finding(
      'sync-required-get',
      read.place(),
      message,
      'Read it by subscript, or take it out of `required`.',
    );
  }
  const read = reads.find(isUnguarded);
  // What cannot be followed may be the guard.
  if (!read || escapes || reads.some(({ way }) => way === 'get')) return undefined;
  const message = `\`${action}\` fails with \`KeyError\` when its optional \`${read.key}\` is absent.`;
  return finding(
    'sync-optional-subscript',
    read.place(),
    message,
    'Read it with `.get`, or add it to `required`.',
  );
}

function didYouMean(name: string, candidates: string[]): string | undefined {
  const match = nearest(name, candidates, 2);
  return match && `Did you mean \`${match}\`?`;
}
