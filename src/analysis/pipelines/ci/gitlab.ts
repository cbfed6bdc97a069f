import { runScript } from '../commands/run.js';
import { addGap, newJobRun, type Scope, type Trace } from '../model.js';
import { soundsLikeRelease } from '../uploads.js';
import { expand, WORKSPACE } from '../values.js';
import { jobResolver, loadConfig } from './gitlab-config.js';
import { admits, PIPELINES } from './gitlab-rules.js';
import { listOf, stringOf, tableOf, type Text, textsIn, type Tree } from './located-yaml.js';
import { and, mayFail, mayHold } from './possible.js';

const NOT_A_JOB =
  /^(\..*|default|include|stages|variables|workflow|image|services|cache|before_script|after_script|spec)$/;

export function traceGitLab(trace: Trace, entry: string): void {
  const config = loadConfig(trace, entry);
  const resolve = jobResolver(trace, config);
  const defaults = new Map([...config, ...resolve('default')]);
  for (const name of [...config.keys()].filter((key) => !NOT_A_JOB.test(key))) {
    const job = resolve(name);
    const setting = (key: string): Tree => (job.has(key) ? job.get(key) : defaults.get(key));
    const tokens = tableOf(setting('id_tokens'));
    // A token that only signs provenance or opens a vault cannot upload.
    const oidc = [...tokens].some(([key, token]) =>
      /pypi|npm/i.test(`${key} ${stringOf(tableOf(token).get('aud'))}`),
    );
    const environment = job.get('environment') && {
      url: stringOf(tableOf(job.get('environment')).get('url')),
    };
    for (const pipeline of PIPELINES) {
      const runs = and(admits(resolve('workflow'), pipeline, true), admits(job, pipeline));
      if (!mayHold(runs)) continue;
      const scope: Scope = {
        trace,
        job: newJobRun({ entry, trigger: pipeline.trigger, environment, oidc, hasHiddenVariables: true }),
        place: { path: entry, line: 1 },
        title: name,
        env: new Map([['CI_PROJECT_DIR', WORKSPACE]]),
        folder: '',
        unconditional: !mayFail(runs) && stringOf(job.get('when')) !== 'manual',
        stack: [],
      };
      for (const variables of [config.get('variables'), job.get('variables')]) setVariables(scope, variables);
      for (const key of tableOf(job.get('secrets')).keys()) scope.env.set(key, expand(`$${key}`, new Map()));
      if (job.has('trigger') && soundsLikeRelease(name))
        addGap(scope, `the job \`${name}\` starts another pipeline`);
      runLines(scope, textsIn([setting('before_script'), job.get('script'), setting('after_script')]));
    }
  }
}

/** Reads variables given as a table, or as a list of `NAME=value`. */
export function setVariables({ env }: Scope, variables: Tree): void {
  for (const item of listOf(variables)) {
    const [, key, text] = /^(\w+)=(.*)$/.exec(stringOf(item) ?? '') ?? [];
    if (key) env.set(key, expand(text ?? '', env));
    for (const [name, value] of tableOf(item)) {
      const written = stringOf(value) ?? stringOf(tableOf(value).get('value'));
      // Anything else is a reference to a secret, such as `from_secret` or `secure`.
      env.set(
        name,
        written === undefined ? expand(value ? `$${name}` : '', new Map()) : expand(written, env),
      );
    }
  }
}

/** Runs the items of a script as one shell session. */
export function runLines(scope: Scope, lines: Text[]): void {
  const places = lines.flatMap(({ value, path, line }) =>
    value.split('\n').map((_, index) => ({ path, line: line + index })),
  );
  const script = lines.map(({ value }) => value).join('\n');
  runScript(scope, script, (line) => ({ place: places[line] ?? scope.place }));
}
