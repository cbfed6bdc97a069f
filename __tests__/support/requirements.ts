import { runSuites } from '../../src/core/runner.js';
import { parsePolicy } from '../../src/engine/policy-file.js';
import { suite } from '../../src/suites/requirements/suite.js';
import { sealedEnv } from '../../stand-ins/process.js';
import { changeOf, testContext } from './context.js';

/** Runs the requirements suite in this process. Without `world` it runs offline. */
export async function vet(
  base,
  changes,
  { world, policy = '', description = null, only, defer = 'none', ...rest } = {},
) {
  const context = testContext({
    ...changeOf(base, changes, description),
    policy: await parsePolicy(Buffer.from(policy), 'prevet.yml'),
    offline: !world,
    env: sealedEnv(world?.env),
    ...rest,
  });
  return runSuites([{ suite, only }], context, { defer });
}

/** The cell of one check for a change to requirements.txt. */
export async function cellOf(kind, before, after, options) {
  const report = await vet(
    { 'requirements.txt': before },
    { 'requirements.txt': after },
    { only: [kind], ...options },
  );
  return report.packages[0].checks[kind];
}

export const rowsOf = (report) =>
  report.packages.map((row) => `${row.name} ${row.old_version} > ${row.new_version}`);
export const rulesOf = (cell) =>
  cell.findings.filter(({ severity }) => severity !== 'note').map(({ rule }) => rule);

export function packageLock(packages, root = {}) {
  const entries = Object.entries(packages).map(([name, entry]) => [`node_modules/${name}`, entry]);
  return JSON.stringify(
    { lockfileVersion: 3, packages: { '': root, ...Object.fromEntries(entries) } },
    null,
    2,
  );
}
