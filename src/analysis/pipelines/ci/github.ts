import { posix } from 'node:path';
import {
  type Dictionary,
  type Env,
  type ExecAction,
  type ExecRun,
  findEvent,
  type Job,
  parseAction,
  parseUses,
  parseWorkflow,
  type Step,
  type Workflow,
  type WorkflowString,
} from '../../../syntax/workflow/index.js';
import { runScript } from '../commands/run.js';
import { parseRemoteKey, remoteKey, resolvePath } from '../files.js';
import { addGap, addUnreadFile, enter, newJobRun, type Scope, type Trace } from '../model.js';
import { addOpaque, credentialIn, mayUpload, noteUnusedToken, soundsLikeRelease } from '../uploads.js';
import { secret, UNKNOWN, variable, WORKSPACE } from '../values.js';
import { keepGivenCredential, runKnownAction } from './github-actions.js';
import { dispatchingLines, type Start, startsOf, type WorkflowFile } from './github-events.js';
import { conditionOf, type Contexts, interpolate, textOf, valuesOf } from './github-expressions.js';
import { and, anyOf, ANYTHING, mayFail, mayHold, type Possible } from './possible.js';

/** The file being followed, and what its expressions see. */
interface Frame {
  key: string;
  github: Start['github'];
  inputs: Map<string, Possible>;
  /** Absent where every secret of the repository is at hand. */
  secrets?: Map<string, Possible> | undefined;
  matrix?: Job['strategy'];
  /** What the calling job allows; a called workflow cannot add to it. */
  callerOidc?: boolean;
}

export function traceWorkflows(trace: Trace, paths: string[]): void {
  const files = paths.flatMap((path): WorkflowFile[] => {
    const text = trace.shelf.read(path);
    if (!text?.trim()) return [];
    const workflow = trace.shelf.parse(parseWorkflow, text);
    const [mistake] = workflow.mistakes;
    if (!workflow.root && /^[^#\n]*\w/m.test(text)) {
      addUnreadFile(trace, path, mistake?.desc ?? 'not a workflow', mistake?.pos.line);
    }
    return [{ path, workflow, dispatches: trace.shelf.parse(dispatchingLines, text) }];
  });
  for (const file of files) {
    for (const { trigger, github, inputs } of startsOf(file, files)) {
      const job = newJobRun({ entry: file.path, trigger, oidc: false, hasHiddenVariables: false });
      const place = { path: file.path, line: 1 };
      const scope = {
        trace,
        job,
        place,
        title: '',
        env: new Map(),
        folder: '',
        unconditional: true,
        stack: [file.path],
      };
      runWorkflow(scope, { key: file.path, github, inputs }, file.workflow);
    }
  }
}

function contextsOf({ env }: Scope, frame: Frame): Contexts {
  const lookUp = (path: string): Possible => {
    const [context = '', ...keys] = path.replace(/^github\.event\.inputs\./, 'inputs.').split('.');
    const name = keys.join('.');
    if (context === 'inputs') return name ? (frame.inputs.get(name.toLowerCase()) ?? ['']) : ANYTHING;
    if (context === 'secrets') return frame.secrets?.get(name.toLowerCase()) ?? unpassedSecret(frame, name);
    if (context === 'env') return [env.get(name) ?? variable(name)];
    if (context === 'matrix') return matrixValues(frame, name);
    if (context === 'vars' || context === 'steps')
      return [variable(context === 'vars' ? name : (keys.at(-1) ?? ''))];
    if (context !== 'github') return ANYTHING;
    if (name === 'token') return [secret('GITHUB_TOKEN')];
    if (name === 'workspace') return [WORKSPACE];
    if (name === 'action_path' && !parseRemoteKey(frame.key))
      return [`${WORKSPACE}/${posix.dirname(frame.key)}`];
    return Object.hasOwn(frame.github, name) ? (frame.github[name] ?? ANYTHING) : ANYTHING;
  };
  return { lookUp };
}

function unpassedSecret(frame: Frame, name: string): Possible {
  if (!/\w/.test(name)) return [secret('secrets')];
  return frame.secrets && !/^github_token$/i.test(name) ? [''] : [secret(name)];
}

function matrixValues({ matrix }: Frame, name: string): Possible {
  const values = matrix?.combinations?.map((row) => row.get(name));
  const texts = values?.map((value) =>
    !value ? '' : value.kind === 'scalar' && !value.expr.length ? value.string : UNKNOWN,
  );
  return texts && !name.includes('.') ? anyOf(texts) : ANYTHING;
}

/** Lines of another repository's file are cited at the call that leads there. */
function at(scope: Scope, frame: Frame, line: number): Partial<Scope> {
  const remote = parseRemoteKey(frame.key);
  return remote
    ? { inside: `${remote.repository}/${remote.path}:${line}` }
    : { place: { path: frame.key, line }, inside: scope.inside };
}

function withEnv(scope: Scope, frame: Frame, { variables }: Env): Scope {
  const contexts = contextsOf(scope, frame);
  const added = variables.entries.map(
    ({ key, value }) => [key.string, interpolate(value, contexts)] as const,
  );
  return { ...scope, env: new Map([...scope.env, ...added]) };
}

function runWorkflow(outer: Scope, frame: Frame, workflow: Workflow): void {
  const scope = withEnv({ ...outer, env: new Map([['GITHUB_WORKSPACE', WORKSPACE]]) }, frame, workflow.env);
  const conditions = new Map<Job, Possible>();
  const runs = (job: Job | undefined, depth = 0): Possible => {
    if (!job || depth > 100) return [true];
    const known = conditions.get(job);
    if (known) return known;
    conditions.set(job, [true]);
    const needs = /\b(always|cancelled|failure)\(/.test(job.if?.string ?? '') ? [] : job.needs;
    const own = conditionOf(job.if, contextsOf(scope, frame));
    const result = needs.reduce(
      (all, { string }) => and(all, runs(workflow.jobs.get(string), depth + 1)),
      own,
    );
    conditions.set(job, result);
    return result;
  };
  for (const job of workflow.jobs.values()) {
    if (scope.trace.budget-- <= 0) return;
    if (!mayHold(runs(job))) continue;
    const inJob = { ...frame, matrix: job.strategy, secrets: secretsOf(frame, job) };
    const { name, url } = job.environment ?? {};
    const contexts = contextsOf(scope, inJob);
    const isGranted = job.permissions.declared ? job.permissions.level('id-token') === 'write' : undefined;
    const run = newJobRun({
      entry: scope.job.entry,
      trigger: scope.job.trigger,
      hasHiddenVariables: false,
      oidc: frame.callerOidc !== false && (isGranted ?? frame.callerOidc ?? false),
      environment:
        name && interpolate(name, contexts) ? { url: url && interpolate(url, contexts) } : undefined,
    });
    const directory = job.defaults?.workingDirectory ?? workflow.defaults?.workingDirectory;
    const here: Scope = {
      ...scope,
      ...at(scope, frame, (job.uses ?? job).pos.line),
      job: run,
      title: job.jobId.string,
      folder: (directory && resolvePath('', interpolate(directory, contexts))) ?? '',
      unconditional: scope.unconditional && !mayFail(runs(job)),
    };
    if (job.uses) callWorkflow(here, inJob, job, job.uses.string);
    else runSteps(withEnv(here, inJob, job.env), inJob, job.steps);
  }
}

// A called workflow also sees the secrets of an environment that its job names.
function secretsOf({ secrets }: Frame, job: Job): Frame['secrets'] {
  return job.environment ? undefined : secrets;
}

function valuesIn(given: Dictionary<WorkflowString> | undefined, contexts: Contexts): Map<string, Possible> {
  return new Map(
    given?.entries.map(({ key, value }) => [key.string.toLowerCase(), valuesOf(value, contexts)]),
  );
}

function textsOf(values: Map<string, Possible>): Map<string, string> {
  return new Map([...values].map(([key, value]) => [key.replaceAll('_', '-'), textOf(value)]));
}

/** Where `uses` leads. `./` in a step means the checkout, and in a job the calling file's own repository. */
function keyOf(uses: string, frame: Frame, file: string): string | undefined {
  const target = parseUses(uses.replace(/^\$\//, './'));
  if (!target || target.kind === 'docker') return undefined;
  const path = resolvePath('', posix.join(target.path, file));
  if (!path) return undefined;
  if (target.kind === 'remote')
    return remoteKey({ repository: `${target.owner}/${target.repo}`, revision: target.ref ?? 'HEAD', path });
  const home = file === '' || uses.startsWith('$') ? parseRemoteKey(frame.key) : undefined;
  return home ? remoteKey({ ...home, path }) : path;
}

function callWorkflow(scope: Scope, frame: Frame, job: Job, uses: string): void {
  const contexts = contextsOf(scope, frame);
  const [inputs, secrets] = [valuesIn(job.with, contexts), valuesIn(job.secrets?.secrets, contexts)];
  const key = keyOf(uses, frame, '');
  const name = uses.split('@')[0] ?? '';
  const given = textsOf(new Map([...inputs, ...secrets]));
  const hasToken = credentialIn(given, scope.trace.ecosystem) !== undefined;
  const isSuspect = hasToken || soundsLikeRelease(`${name} ${scope.title} ${scope.job.entry}`);
  const hasMeans = hasToken || scope.job.oidc || job.secrets !== undefined;
  if (!key || name.startsWith('slsa-framework/slsa-github-generator/.github/workflows/generator')) return;
  if (parseRemoteKey(key) && !(isSuspect && hasMeans) && !scope.job.oidc && !job.secrets?.inherit) return;
  const text = scope.trace.shelf.read(key);
  const workflow = text ? scope.trace.shelf.parse(parseWorkflow, text) : undefined;
  if (!workflow?.root) {
    if (isSuspect || scope.job.oidc) addGap(scope, `it calls \`${name}\`, which could not be read`, hasToken);
    return;
  }
  for (const { key: id, value } of findEvent(workflow, 'workflow_call')?.inputs.entries ?? []) {
    if (value.default && !inputs.has(id.string.toLowerCase()))
      inputs.set(id.string.toLowerCase(), valuesOf(value.default, contexts));
  }
  const inner = enter(scope, key);
  const passed = job.secrets?.inherit ? frame.secrets : secrets;
  if (inner)
    runWorkflow(
      inner,
      { key, github: frame.github, inputs, secrets: passed, callerOidc: scope.job.oidc },
      workflow,
    );
}

function runSteps(outer: Scope, frame: Frame, steps: Step[]): void {
  for (const step of steps) {
    if (outer.trace.budget-- <= 0) return;
    const { exec } = step;
    if (!exec || exec.kind === 'control') continue;
    const scope = withEnv({ ...outer, env: new Map([...outer.env, ...outer.job.exported]) }, frame, step.env);
    const condition = conditionOf(step.if, contextsOf(scope, frame));
    if (!mayHold(condition)) continue;
    Object.assign(scope, at(scope, frame, exec.pos.line), {
      title: step.name?.string ?? outer.title,
      unconditional: outer.unconditional && !mayFail(condition),
    });
    if (exec.kind === 'run') runCommands(scope, frame, exec);
    else runAction(scope, frame, exec);
    if (step.env.variables.size > 0 || step === steps.at(-1)) noteUnusedToken(scope);
  }
}

function runCommands(scope: Scope, frame: Frame, { run, workingDirectory }: ExecRun): void {
  const contexts = contextsOf(scope, frame);
  const folder =
    (workingDirectory && resolvePath('', interpolate(workingDirectory, contexts))) ?? scope.folder;
  const starts = [0, ...Array.from(run.string.matchAll(/\n/g), ({ index }) => index + 1)];
  const locate = (line: number): Partial<Scope> => at(scope, frame, run.posAt(starts[line] ?? 0).line);
  runScript({ ...scope, folder }, interpolate(run, contexts), locate);
}

function runAction(scope: Scope, frame: Frame, exec: ExecAction): void {
  const contexts = contextsOf(scope, frame);
  const uses = exec.uses.string.replace(/^https:\/\/[^/]+\//, '');
  const name = uses.split('@')[0] ?? '';
  const inputs = valuesIn(exec.with, contexts);
  const given = textsOf(inputs);
  const isLocal = /^[.$]\//.test(uses);
  if (!isLocal && runKnownAction(scope, name, given)) return;
  const hasToken = credentialIn([...given, ...scope.env], scope.trace.ecosystem) !== undefined;
  const isSuspect = soundsLikeRelease(`${name} ${scope.title}`) && (hasToken || scope.job.oidc);
  const isWanted = isLocal
    ? hasToken ||
      mayUpload({ ...scope, env: new Map([...scope.env, ...given]) }) ||
      soundsLikeRelease(`${name} ${scope.title}`)
    : isSuspect;
  const keys = isWanted ? ['action.yml', 'action.yaml'].map((file) => keyOf(uses, frame, file)) : [];
  const file = scope.trace.shelf.first(keys);
  const action = file && scope.trace.shelf.parse(parseAction, file.text);
  if (!file || !action || action.runs.steps.length === 0) {
    addOpaque(scope, name, given);
    keepGivenCredential(scope, given);
    return;
  }
  for (const { key, value } of action.inputs.entries) {
    if (value.default && !inputs.has(key.string.toLowerCase()))
      inputs.set(key.string.toLowerCase(), valuesOf(value.default, contexts));
  }
  const inner = enter(scope, file.path);
  if (!inner) return;
  const inAction = { key: file.path, github: frame.github, inputs };
  inner.env.set('GITHUB_ACTION_PATH', textOf(contextsOf(inner, inAction).lookUp('github.action_path')));
  runSteps({ ...inner, folder: '' }, inAction, action.runs.steps);
}
