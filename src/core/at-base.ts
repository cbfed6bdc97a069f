import { unique } from './collections.js';
import type { FileTree, RunContext } from './context.js';
import { messageOf } from './errors.js';
import type { Finding } from './model.js';
import { type LineOf, markPreexisting } from './only-new.js';
import type { Check, Outcome } from './suite.js';

async function linesOf(
  tree: FileTree,
  findings: Finding[],
  pathIn = (path: string): string => path,
): Promise<LineOf> {
  const paths = unique(
    findings.flatMap(({ path, line, external }) => (path && line && !external ? path : [])),
  );
  const files = new Map<string | undefined, string[]>();
  for (const path of paths) {
    const bytes = await tree.read(pathIn(path));
    files.set(path, new TextDecoder().decode(bytes ?? undefined).split(/\r\n?|\n/));
  }
  return ({ path, line = 0 }) => files.get(path)?.[line - 1]?.trim() ?? '';
}

/** For `only-new`: where a check objects, runs it on the base too, and marks what it found there. */
export async function comparedWithBase(
  outcome: Outcome,
  check: Check<unknown>,
  atBase: () => Promise<unknown>,
  { policy, tree, change, log }: RunContext,
): Promise<Outcome> {
  const { findings = [] } = outcome;
  if (!policy.onlyNew || !change || findings.every(({ severity }) => severity === 'note')) return outcome;
  try {
    const target = await atBase();
    const before = target === undefined ? [] : ((await check.run(target)).findings ?? []);
    if (before.length === 0) return outcome;
    const renamed = new Map((await change.files()).map(({ path, previousPath }) => [path, previousPath]));
    const marked = markPreexisting(
      { findings, lineOf: await linesOf(tree, findings) },
      { findings: before, lineOf: await linesOf(change.base, before, (path) => renamed.get(path) ?? path) },
    );
    const count = marked.filter(({ preexisting, severity }) => preexisting && severity !== 'note').length;
    const details = `${outcome.details}${count > 0 ? ` The base had ${count} of these.` : ''}`;
    return { ...outcome, details, findings: marked };
  } catch (error) {
    // A base that cannot be judged excuses nothing.
    log.debug(`${check.label} could not run on the base: ${messageOf(error)}`);
    return outcome;
  }
}

/** The run as it would be on the base's files, with no change to review. */
export function baseContext(context: RunContext): RunContext | undefined {
  return context.change && { ...context, tree: context.change.base, change: undefined };
}
