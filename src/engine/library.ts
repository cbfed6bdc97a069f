import type { RunContext } from '../core/context.js';
import type { Report, Results } from '../core/model.js';
import type { DeferMode } from '../core/policy.js';
import { runSuites } from '../core/runner.js';
import { toResults } from '../handoff/results.js';
import { formatReport } from './formats.js';
import { catalogOf, loadSuites } from './suites.js';
import { localContext, type LocalOptions } from './local-context.js';
import { UsageError } from '../core/errors.js';
import { listingOf, loadEcosystem } from '../ecosystems/index.js';

export interface CheckOptions extends Omit<LocalOptions, 'needsBase'> {
  /** Which cells are left to an agent. Default: `none`. */
  defer?: DeferMode;
}

async function run(
  name: string,
  options: unknown,
  context: RunContext,
  defer: DeferMode = 'none',
): Promise<Results> {
  const suites = await loadSuites([name]);
  return toResults(
    await runSuites(
      suites.map((suite) => ({ suite, options })),
      context,
      { defer },
    ),
    suites,
  );
}

/** Vets every dependency that changed since `base` (default: the default branch), as `prevet requirements` does. */
export async function checkRequirements(options: CheckOptions = {}): Promise<Results> {
  return run('requirements', undefined, await localContext({ ...options, needsBase: true }), options.defer);
}

/** Vets one package, given as `name==1.3.0` or `npm:name@1.3.0`, as `prevet package` does. */
export async function checkPackage(
  requirement: string,
  options: CheckOptions & { from?: string } = {},
): Promise<Results> {
  const packages = [{ requirement, from: options.from }];
  return run(
    'requirements',
    { packages, description: options.description },
    await localContext(options),
    options.defer,
  );
}

/** Runs one suite on a whole tree, or with `base` on what changed. */
export async function checkSuite(name: string, options: CheckOptions = {}): Promise<Results> {
  return run(name, undefined, await localContext(options), options.defer);
}

/** Reads the text of a results.json. Throws a `UsageError` that names the line of any fault. */
export async function readResults(text: string | Uint8Array, fileName = 'results.json'): Promise<Report> {
  return (await import('../handoff/schemas.js')).parseResults(Buffer.from(text), fileName);
}

/** A report as the command line prints it. `markdown` is the comment. */
export async function render(
  report: Report,
  format: 'text' | 'json' | 'yaml' | 'markdown' | 'sarif',
): Promise<string> {
  return formatReport(report, await catalogOf(report), format, { colour: false });
}

/** -1, 0 or 1, by an ecosystem's own order. Undefined if either is no version there, or the two have no order. */
export async function compareVersions(ecosystem: string, a: string, b: string): Promise<number | undefined> {
  const listing = listingOf(ecosystem);
  if (!listing) throw new UsageError(`There is no ecosystem "${ecosystem}".`);
  const rules = await loadEcosystem(listing);
  const order = rules.isVersion(a) && rules.isVersion(b) ? rules.compare(a, b) : NaN;
  return Number.isNaN(order) ? undefined : Math.sign(order) || 0;
}
