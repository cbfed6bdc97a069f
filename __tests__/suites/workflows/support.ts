import { runSuites } from '../../../src/core/runner.js';
import { memoryTree } from '../../../src/files/memory.js';
import { suite } from '../../../src/suites/workflows/suite.js';
import { testContext } from '../../support/context.js';

export const CI = '.github/workflows/ci.yml';

export const withJob = (job, on = 'push') => `on: ${on}\njobs:\n  a:\n${job.replace(/^/gm, '    ')}\n`;
export const withSteps = (steps, on = 'push') =>
  withJob(`runs-on: ubuntu-latest\nsteps:\n${steps.replace(/^/gm, '  ')}`, on);

export const findingsOf = ({ subjects }) =>
  subjects.flatMap(({ checks }) => Object.values(checks).flatMap(({ findings }) => findings));

/** Runs the suite on files in memory: offline and without ShellCheck, unless `overrides` say otherwise. */
export async function check(files, { settings, ...overrides } = {}) {
  const policy = { checks: {}, waivers: [], sections: { workflows: settings } };
  const tree = memoryTree(typeof files === 'string' ? { [CI]: files } : files);
  const report = await runSuites(
    [{ suite }],
    testContext({ tree, offline: true, env: {}, policy, ...overrides }),
    { defer: 'none' },
  );
  if (report.incomplete.length > 0) throw new Error(report.incomplete.join('\n'));
  return { report, findings: findingsOf(report) };
}

/** `line rule` of each finding, and the same for each `#! rule` in the text. `#? rule` expects a warning. */
export async function foundAndMarked(files, overrides) {
  const { findings } = await check(files, overrides);
  const marked = Object.entries(typeof files === 'string' ? { [CI]: files } : files).flatMap(([path, text]) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        [...line.matchAll(/#([!?]) ([\w-]+)/g)].map(
          ([, mark, rule]) => `${path}:${index + 1} ${mark === '!' ? 'error' : 'warning'} ${rule}`,
        ),
      ),
  );
  return [
    findings.map(({ path, line, severity, rule }) => `${path}:${line} ${severity} ${rule}`).sort(),
    marked.sort(),
  ];
}
