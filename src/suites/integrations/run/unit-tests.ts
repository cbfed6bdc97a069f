import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { NotApplicable } from '../../../core/errors.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { truncate } from '../../../core/text.js';
import type { Integration, Listing } from '../integration.js';
import { ruleSet } from '../rules.js';
import type { TestCase } from './junit.js';
import { type Finished, type InstallFailure, lastLine, type Python, withPython } from './python.js';

const { descriptions, finding } = ruleSet({
  'unit-tests-failed': [
    'error',
    'A unit test fails, pytest cannot run, or the requirements cannot be installed.',
  ],
  'unit-tests-none': ['warning', 'There is no `tests/test_*_unit.py`.'],
});

const TOOLS = ['pytest', 'pytest-asyncio', 'pytest-cov'];
const UNIT_TEST = /^tests\/test_[^/]*_unit\.py$/;
/** pytest's exit code when it selects no test. */
const NONE_SELECTED = 5;

interface TestRun extends Finished {
  cases: TestCase[];
}

export const unitTestsCheck = defineCheck({
  kind: 'integration_tests',
  label: 'Unit tests',
  description:
    'The tests marked `unit` in `tests/test_*_unit.py` pass. This runs the code under review, so it is opt-in.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration) {
    if (!integration.options.runTests)
      throw new NotApplicable('Tests run only when asked for, with `run-tests`.');
    const files = integration.files.filter((file) => UNIT_TEST.test(file));
    const run =
      files.length > 0
        ? await withPython(integration, TOOLS, (python) => runPytest(python, files))
        : undefined;
    const output = run && ('installOutput' in run ? run.installOutput : run.code !== 0 && run.output);
    if (output) integration.context.log.info(`The tests of ${integration.path} failed:\n${output}`);
    return { folder: integration, run };
  },

  judge: ({ folder, run }) => judgeRun(folder, run),
});

async function runPytest(python: Python, files: string[]): Promise<TestRun> {
  const { folder, scratch } = python;
  const has = async (module: string): Promise<boolean> =>
    (await python.run(['-c', `import ${module}`])).code === 0;
  if (!(await has('pytest')))
    throw new NotApplicable('pytest is not installed, and nothing is installed offline.');
  const report = join(scratch, 'junit.xml');
  const finished = await python.run([
    ...['-m', 'pytest', '--import-mode=importlib', '-m', 'unit', '--tb=short', '--no-header', '-q'],
    ...['-p', 'no:cacheprovider', '-o', 'junit_family=xunit1', `--junitxml=${report}`],
    ...((await has('pytest_cov')) ? [`--cov=${folder}`, '--cov-report=term:skip-covered'] : []),
    ...files.map((file) => join(folder, file)),
  ]);
  const { readJunit } = await import('./junit.js');
  return { ...finished, cases: readJunit(await readFile(report, 'utf8').catch(() => '')) };
}

function judgeRun(folder: Listing, run: TestRun | InstallFailure | undefined): Outcome {
  const tests = { path: folder.pathOf('tests') };
  if (!run)
    return outcomeOfFindings([finding('unit-tests-none', tests, 'There is no `tests/test_*_unit.py`.')], '');
  if ('installOutput' in run) {
    const message = `The requirements cannot be installed: ${lastLine(run.installOutput)}`;
    return outcomeOfFindings(
      [finding('unit-tests-failed', { path: folder.pathOf('requirements.txt') }, message)],
      '',
    );
  }
  const ran = run.cases.filter(({ outcome }) => outcome !== 'skipped');
  const findings = ran
    .filter(({ outcome }) => outcome === 'failed')
    .map(({ name, file = '', line, message }) => {
      const own = `tests/${posix.basename(file.replaceAll('\\', '/'))}`;
      const place = folder.has(own) ? { path: folder.pathOf(own), line } : tests;
      return finding(
        'unit-tests-failed',
        place,
        `\`${name}\` failed: ${truncate(message, 300)}`,
        'The log has the full output.',
      );
    });
  const coverage = /^TOTAL\s.*?([\d.]+%)\s*$/m.exec(run.output)?.[1];
  const details = `${ran.length - findings.length} of ${ran.length} passed${coverage ? `, with ${coverage} coverage` : ''}.`;
  if (run.code === NONE_SELECTED)
    findings.push(
      finding(
        'unit-tests-failed',
        tests,
        'No test is marked `unit`.',
        'Add `pytestmark = pytest.mark.unit`.',
      ),
    );
  else if (findings.length === 0 && (run.code !== 0 || run.cases.length === 0))
    findings.push(
      finding('unit-tests-failed', tests, `pytest did not finish: ${truncate(lastLine(run.output), 300)}`),
    );
  else if (ran.length === 0) findings.push(finding('unit-tests-none', tests, 'Every unit test was skipped.'));
  return { ...outcomeOfFindings(findings, ''), details };
}
