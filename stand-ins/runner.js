import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { tempFolder } from './folders.js';
import { TOKEN } from './github.js';
import { runNode } from './process.js';

const manifest = parse(readFileSync(fileURLToPath(new URL('../action.yml', import.meta.url)), 'utf8'));

/** The environment in which GitHub's runner starts the action, with action.yml's defaults applied. */
export function runnerEnv({ inputs = {}, event = '', payload = {}, workspace, env } = {}) {
  const folder = tempFolder({ 'event.json': JSON.stringify(payload), output: '', summary: '' });
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [
    name,
    String(input.default ?? '').replace('${{ github.token }}', TOKEN),
  ]);
  const values = Object.entries({ ...Object.fromEntries(defaults), ...inputs });
  return {
    ...Object.fromEntries(values.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(folder, 'event.json'),
    GITHUB_OUTPUT: join(folder, 'output'),
    GITHUB_STEP_SUMMARY: join(folder, 'summary'),
    GITHUB_WORKSPACE: workspace ?? tempFolder(),
    RUNNER_TEMP: folder,
    ...env,
  };
}

/** Runs one step: `{ code, stdout, stderr, outputs, summary, annotations, results() }`. */
export async function runStep(dist, options) {
  const env = runnerEnv(options);
  const run = await runNode([join(dist, '..', manifest.runs.main)], { cwd: env.GITHUB_WORKSPACE, env });
  const pairs = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+?)<<(\S+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...pairs].map(([, name, , value]) => [name, value]));
  return {
    ...run,
    outputs,
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
    annotations: run.stdout.split('\n').filter((line) => /^::(error|warning|notice)/.test(line)),
    results: () => JSON.parse(readFileSync(outputs['results-path'], 'utf8')),
  };
}
