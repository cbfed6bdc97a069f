import { posix } from 'node:path';
import { collectCiFiles } from '../../../src/analysis/pipelines/collect.js';
import { judgePipeline } from '../../../src/analysis/pipelines/judge.js';

export const WORKFLOW = '.github/workflows/release.yml';
export const PYPA = { uses: 'pypa/gh-action-pypi-publish@release/v1' };
export const OIDC = { permissions: { 'id-token': 'write' } };
export const secret = (name) => `\${{ secrets.${name} }}`;

/** JSON is YAML too. */
export const yaml = (value) => JSON.stringify(value, null, 1);

/** A workflow with one job. A step given as text is a `run` step. */
export function workflow(steps, job = {}, on: unknown = 'release') {
  const list = [steps].flat().map((step) => (typeof step === 'string' ? { run: step } : step));
  return yaml({ on, jobs: { main: { 'runs-on': 'ubuntu-latest', ...job, steps: list } } });
}

export function sourceOf(files, forge = 'github', requests: string[] = []) {
  return {
    ref: { host: `${forge}.example`, path: 'quillfern/lampkit', forge },
    async listFolder(folder) {
      requests.push(`${folder}/`);
      return Object.keys(files).filter((path) => posix.dirname(path) === (folder || '.'));
    },
    async readFile(path) {
      requests.push(path);
      return Object.hasOwn(files, path) ? Buffer.from(files[path]) : null;
    },
  };
}

/** `given` is a repository's files, or the text of its one workflow. */
export async function judge(given, options = {}) {
  const { ecosystem = 'pypi', forge, neighbours = {}, requests, ...facts } = options as Record<string, never>;
  const files = await collectCiFiles(
    sourceOf(typeof given === 'string' ? { [WORKFLOW]: given } : given, forge, requests),
    {
      ecosystem,
      workflowPath: facts.attested?.['workflowPath'],
      openRepository: async (path) => neighbours[path] && sourceOf(neighbours[path]),
    },
  );
  const outcome = judgePipeline({
    files,
    ecosystem,
    isNew: false,
    fileUrl: (path, line) => `https://forge.example/${path}#L${line}`,
    ...facts,
  });
  const rules = (outcome.findings ?? []).map(({ rule }) => rule.replace('pipeline-', ''));
  return { ...outcome, summary: `${outcome.status} ${rules.join(' ')}` };
}

export const TRUSTED = 'pass trusted-publishing';
export const TOKEN = 'warn static-token';
export const NONE = 'warn no-publish-job';
export const UNCLEAR = 'warn unclear';
