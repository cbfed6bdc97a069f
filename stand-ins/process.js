import { spawn } from 'node:child_process';

// Nothing listens on this port, so a service without a stand-in fails at once and on this machine.
const NOWHERE = 'http://127.0.0.1:9';
const SERVICES = [
  'GITHUB_API',
  'PREVET_PYPI',
  'PREVET_NPM',
  'PREVET_OSV',
  'PREVET_GITHUB_API',
  'PREVET_GITLAB',
  'PREVET_CODEBERG',
  'PREVET_BITBUCKET_API',
  'PREVET_DEPS_DEV',
  'PREVET_CRATES_INDEX',
  'PREVET_CRATES_FILES',
  'PREVET_GO_PROXY',
  'PREVET_GO_SUMDB',
  'PREVET_PACKAGIST',
];

/** An environment with no token, no CI variable, no cache and no way to a real service. */
export function sealedEnv(overrides = {}) {
  const { PATH, HOME, SystemRoot, TMPDIR } = process.env;
  const services = Object.fromEntries(SERVICES.map((name) => [`${name}_URL`, NOWHERE]));
  return { PATH, HOME, SystemRoot, TMPDIR, PREVET_CACHE_DIR: 'off', ...services, ...overrides };
}

/** Runs Node in a sealed environment. Resolves to `{ code, stdout, stderr }`. */
export function runNode(args, { cwd, env, input } = {}) {
  const child = spawn(process.env.PREVET_NODE ?? process.execPath, args, { cwd, env: sealedEnv(env) });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => {}).end(input);
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...output })),
  );
}
