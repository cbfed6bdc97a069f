import type { Action, Mistake, Node, Workflow } from './ast.js';
import { Permissions } from './permissions.js';
import { PLACES } from './places.js';
import { readAction } from './read-action.js';
import { readEvents } from './read-events.js';
import { readJob } from './read-jobs.js';
import {
  readCacheMode,
  readConcurrency,
  readDefaults,
  readPermissions,
  readVariables,
} from './read-settings.js';
import { type Field, Reader } from './reader.js';
import { FILE_START, Source } from './source.js';
import { WorkflowString } from './strings.js';
import { readTree } from './tree.js';

const ROOT_KEYS = [
  'name',
  'description',
  'run-name',
  'on',
  'permissions',
  'env',
  'defaults',
  'concurrency',
  'cache-mode',
  'jobs',
] as const;
const REMEDIES = {
  on: 'Add `on` with the events that start the workflow.',
  jobs: 'Add `jobs` with at least one job.',
};

/** Never throws: what cannot be read is left out and listed in `mistakes`. `root` is absent for broken YAML. */
export function parseWorkflow(text: string): Workflow {
  return readWorkflow(...open(text));
}

/** Never throws, like `parseWorkflow`. */
export function parseAction(text: string): Action {
  return readAction(...open(text));
}

/** A file with `jobs` is a workflow and one with `runs` is an action; with neither, its path decides. */
export function parseWorkflowOrAction(text: string, path = ''): Workflow | Action {
  const [reader, root] = open(text);
  return isAction(root?.value, path) ? readAction(reader, root) : readWorkflow(reader, root);
}

function isAction(root: Node | undefined, path: string): boolean {
  const has = (name: string): boolean =>
    root?.kind === 'mapping' && root.entries.some(({ key }) => key.equals(name));
  if (has('jobs') || /(^|[/\\])\.github[/\\]workflows[/\\][^/\\]*$/.test(path)) return false;
  return has('runs') || /(^|[/\\])action\.ya?ml$/i.test(path) || (!has('on') && has('description'));
}

function open(text: string): [Reader, Field | undefined] {
  const mistakes: Mistake[] = [];
  const reader = new Reader(mistakes);
  const value = readTree(text, mistakes);
  if (!value) return [reader, undefined];
  if (value.kind !== 'mapping') {
    reader.report('value-type', value.pos, 'the file must hold a mapping of keys to values');
    return [reader, undefined];
  }
  const key = new WorkflowString('', FILE_START, 'null', { source: new Source(''), start: 0, end: 0 });
  return [reader, { key, value }];
}

function readWorkflow(reader: Reader, root: Field | undefined): Workflow {
  const fields = root ? reader.fields(root, 'a workflow', ROOT_KEYS, true) : {};
  for (const field of ['on', 'jobs'] as const) {
    if (!root || fields[field]) continue;
    reader.report('missing-key', root.value.pos, `the workflow needs \`${field}\``, {
      field,
      remedy: REMEDIES[field],
    });
  }
  const permissions = readPermissions(reader, fields.permissions, 'workflow') ?? new Permissions();
  const cacheMode = readCacheMode(reader, fields['cache-mode'], PLACES.workflow);
  return {
    kind: 'workflow',
    name: reader.text(fields.name),
    runName: reader.text(fields['run-name'], PLACES.workflow),
    on: fields.on ? readEvents(reader, fields.on) : [],
    permissions,
    env: readVariables(reader, fields.env, PLACES.workflowEnv),
    defaults: readDefaults(reader, fields.defaults, PLACES.none),
    concurrency: readConcurrency(reader, fields.concurrency, PLACES.workflow),
    jobs: reader.dictionary(fields.jobs, (entry) =>
      reader.owning('job', () => readJob(reader, entry, { permissions, cacheMode })),
    ),
    contexts: PLACES.workflow.contexts,
    root: root?.value,
    mistakes: reader.mistakes,
    sites: reader.sites,
  };
}
