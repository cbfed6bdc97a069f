import { posix } from 'node:path';
import { locator } from '../../../syntax/positions.js';
import { resolvePath } from '../files.js';
import { addGap, enter, newJobRun, type Scope, type Trace, type Trigger } from '../model.js';
import { addOpaque, addUpload } from '../uploads.js';
import { expand, UNKNOWN } from '../values.js';
import { runLines, setVariables } from './gitlab.js';
import {
  listOf,
  readYamlFile,
  stringOf,
  type Table,
  tableOf,
  Text,
  textsIn,
  type Tree,
} from './located-yaml.js';

// These systems differ in how they filter runs, but all keep commands under a few keys, and all but CircleCI
// have only static tokens to offer an index. So the commands are followed, and the filters are not.

const SCRIPT_KEY =
  /^(run|commands?|(\w+[_-])?script|bash|sh|cmd|ps|pwsh|powershell|inlineScript|(before|after)_\w+|on_success|tasks)$/;
const VARIABLES_KEYS = ['environment', 'env', 'variables'];
const PUSH: Trigger = { kind: 'release', label: 'a push' };
const BITBUCKET_SECTIONS = new Map<string, Trigger>([
  ['custom', { kind: 'manual', label: 'a manual start' }],
  ['pull-requests', { kind: 'open', label: 'a pull request' }],
]);

function scopeFor(trace: Trace, entry: string, trigger = PUSH): Scope {
  const job = newJobRun({ entry, trigger, oidc: false, hasHiddenVariables: true });
  const place = { path: entry, line: 1 };
  return { trace, job, place, title: '', env: new Map(), folder: '', unconditional: false, stack: [entry] };
}

/** Bitbucket, CircleCI, Azure, Sourcehut, Woodpecker, Drone, Travis and AppVeyor. */
export function traceOtherYaml(trace: Trace, entry: string): void {
  for (const document of readYamlFile(trace, entry) ?? []) {
    const sections =
      entry === 'bitbucket-pipelines.yml'
        ? tableOf(tableOf(document).get('pipelines'))
        : [['', document] as const];
    for (const [name, section] of sections)
      walk(scopeFor(trace, entry, BITBUCKET_SECTIONS.get(name)), section, false);
  }
}

function walk(outer: Scope, tree: Tree, isScript: boolean): void {
  if (outer.trace.budget-- <= 0) return;
  if (isScript) runLines(outer, textsIn(tree).map(withShellVariables));
  for (const table of listOf(tree).filter((item) => item instanceof Map)) {
    const scope = {
      ...outer,
      env: new Map(outer.env),
      title: stringOf(table.get('name') ?? table.get('displayName')) ?? outer.title,
    };
    for (const key of VARIABLES_KEYS) setVariables(scope, mapTexts(table.get(key)));
    if (table.has('deployment')) scope.job = { ...scope.job, environment: {} };
    runPlugin(scope, table);
    for (const [key, value] of table) {
      if (VARIABLES_KEYS.includes(key)) continue;
      const holdsScript = SCRIPT_KEY.test(key) || (isScript && scope.job.entry.startsWith('.build'));
      const isJob = value instanceof Map && value.has('steps');
      const job = isJob ? newJobRun({ ...scope.job, stored: undefined, mints: false }) : scope.job;
      walk({ ...scope, job, title: isJob ? key : scope.title }, value, holdsScript);
    }
  }
}

/** Azure's `$(name)` and `${{ }}`, and CircleCI's `<< >>`, are filled in before the shell sees them. */
function withShellVariables({ value, path, line }: Text): Text {
  const plain = /azure/i.test(path)
    ? value.replace(/\$\((\w[\w.]*)\)/g, (_, name: string) => `\${${name.replaceAll('.', '_')}}`)
    : value;
  return new Text(
    plain.replace(/\$\{\{[^{}]*\}\}|<<[#/^]? *(parameters|pipeline)\.[\w. -]+>>/g, UNKNOWN),
    path,
    line,
  );
}

function mapTexts(tree: Tree): Tree {
  return tree instanceof Map
    ? new Map(
        [...tree].map(([key, value]) => [key, value instanceof Text ? withShellVariables(value) : value]),
      )
    : tree;
}

/** A step that names a ready-made uploader, or a template, instead of a command. */
function runPlugin(outer: Scope, table: Table): void {
  const named = ['provider', 'pipe', 'task', 'template', 'image']
    .map((key) => table.get(key))
    .find((value) => value instanceof Text);
  if (!named) return;
  const scope = { ...outer, place: { path: named.path, line: named.line } };
  const { ecosystem } = scope.trace;
  const name = named.value.replace(/[:@][^/]*$/, '');
  if (table.has('template')) return runTemplate(scope, named);
  const settings = new Map([
    ...table,
    ...tableOf(table.get('settings')),
    ...tableOf(table.get('inputs')),
    ...tableOf(table.get('variables')),
  ]);
  const setting = (pattern: RegExp): string | undefined => {
    const value = [...settings].find(([key]) => pattern.test(key))?.[1];
    return value && (value instanceof Text ? expand(withShellVariables(value).value, scope.env) : UNKNOWN);
  };
  const isUploader = new RegExp(
    `^(${ecosystem}|(plugins|atlassian|woodpeckerci)/(plugin-)?${ecosystem}(-publish)?)$`,
  ).test(name);
  if (isUploader || (ecosystem === 'npm' && name === 'Npm' && setting(/^command$/) === 'publish')) {
    const index = setting(/^(server|repository|registry|publishFeed)$/i);
    addUpload(scope, { tool: name, credential: setting(/password|token|api_key/i), index, oidc: false });
  } else if (table.has('pipe') || table.has('task')) {
    addOpaque(scope, /^Publish/.test(name) ? '' : name);
  }
}

function runTemplate(scope: Scope, { value, path }: Text): void {
  const file = value.includes('@')
    ? undefined
    : resolvePath(value.startsWith('/') ? '' : posix.dirname(path), value.replace(/^\//, ''));
  const documents = file ? readYamlFile(scope.trace, file) : undefined;
  if (!file || !documents) return addGap(scope, 'it uses a template that could not be read');
  const inner = enter(scope, file);
  if (inner) walk(inner, documents, false);
}

const JENKINS_STEP = /\b(?:sh|bat|pwsh|powershell)\b[ (]*(?:script: *)?('''|"""|'|")/g;

/** Groovy is not parsed: the strings that its shell steps run are picked out. */
export function traceJenkinsfile(trace: Trace, entry: string): void {
  const text = (trace.shelf.read(entry) ?? '').replace(/^[ \t]*\/\/.*/gm, '');
  const scope = scopeFor(trace, entry);
  const position = locator(text);
  const steps = new RegExp(JENKINS_STEP);
  let count = 0;
  for (let match = steps.exec(text); match; match = steps.exec(text), count++) {
    const end = text.indexOf(match[1] ?? '', steps.lastIndex);
    if (end < 0) break;
    const script = text.slice(steps.lastIndex, end).replace(/\$\{(?:env|params)\./g, '${');
    runLines(scope, [new Text(script, entry, position(match.index).line)]);
    steps.lastIndex = end + 1;
  }
  if (text.trim() && (count === 0 || text.includes('@Library')))
    addGap(scope, 'it calls a shared Jenkins library');
}
