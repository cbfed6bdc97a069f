import { groupBy } from '../../core/collections.js';
import { NotApplicable, orOutage, ServiceUnavailable } from '../../core/errors.js';
import type { Finding } from '../../core/model.js';
import { RANK, verdictOfFindings } from '../../core/status.js';
import type { Outcome } from '../../core/suite.js';
import { plural } from '../../core/text.js';
import type { ReleaseScan, ScanFinding } from './model.js';
import type { ScanTarget } from './target.js';

/** A cell lists no more than this. Its details count them all. */
const MAX_FINDINGS = 50;
const SEVERITY_ORDER = { error: 0, warning: 1, note: 2 };

/** One check's findings in a release, set against those of the old version. */
export interface Comparison {
  scan: ReleaseScan;
  /** Null for a new package, and where there was nothing to compare. */
  previous: ReleaseScan | null;
  outage?: ServiceUnavailable;
  /** The errors and warnings that decide the cell, worst first. */
  added: ScanFinding<string>[];
  /** How many more the old version had too. */
  kept: number;
  /** What the cell lists: `added`, then the rest as notes. */
  listed: Finding[];
}

export const NO_SUCH_VERSION: Outcome = {
  status: 'fail',
  details: 'This version does not exist, so there is no code to read.',
  final: true,
  echo: true,
};

/** Null when the version does not exist. The old version is fetched only if there is a finding to look for in it. */
export async function compareScans(
  target: ScanTarget<ReleaseScan>,
  findingsOf: (scan: ReleaseScan) => ScanFinding<string>[],
): Promise<Comparison | null> {
  const scan = await target.scan();
  if (!scan) return null;
  const findings = findingsOf(scan).toSorted(
    (a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity],
  );
  const serious = findings.filter(({ severity }) => severity !== 'note');
  const old = serious.length > 0 ? await orOutage(target.previousScan().catch(nullIfNotApplicable)) : null;
  const [previous, outage] = old instanceof ServiceUnavailable ? [null, old] : [old, undefined];
  const { added, kept } = splitByAge(serious, previous ? findingsOf(previous) : []);
  const notes = [...kept.map(asOldNote), ...findings.slice(serious.length)];
  const listed = await Promise.all(
    [...added, ...notes].slice(0, MAX_FINDINGS).map((finding) => withPermalink(finding, target)),
  );
  return { scan, previous, outage, added, kept: kept.length, listed };
}

/** The verdict and findings of a cell. `sentences` follow the worst finding in its details. */
export function outcomeOfComparison(comparison: Comparison, sentences: string[]): Outcome {
  const { scan, added, kept, listed, outage } = comparison;
  const verdict = verdictOfFindings(added);
  const isPartial = scan.gaps.length > 0;
  const details = [
    headline(comparison),
    isPartial ? `The scan is partial. Left out: ${scan.gaps.join('; ')}.` : '',
    kept > 0
      ? `${plural(kept, 'finding')} that the old version had too ${kept === 1 ? 'is a note' : 'are notes'}.`
      : '',
    ...sentences,
  ];
  return {
    status: isPartial && RANK[verdict] < RANK.warn ? 'warn' : verdict,
    details: details.filter(Boolean).join(' '),
    findings: listed,
    outage,
  };
}

function headline({ added, previous }: Comparison): string {
  const [worst] = added;
  if (!worst) return '';
  const place = worst.path && `\`${worst.path}${worst.line ? `:${worst.line}` : ''}\``;
  const count = plural(added.length, previous ? 'new finding' : 'finding');
  return `${count}${place ? `${added.length > 1 ? ', the worst' : ''} at ${place}` : ''}: ${worst.message}`;
}

/** Each old finding excuses one new one, so a second copy of old code is new. One in the same file goes first. */
function splitByAge<Item extends ScanFinding<string>>(
  findings: Item[],
  old: Item[],
): Record<'added' | 'kept', Item[]> {
  const unmatched = new Set(old);
  const kept = new Set<Item>();
  for (const keyOf of [(item: Item) => `${item.identity}/${item.path}`, (item: Item) => item.identity]) {
    const candidates = groupBy(unmatched, keyOf);
    for (const finding of findings) {
      const twin = kept.has(finding) ? undefined : candidates.get(keyOf(finding))?.pop();
      if (twin && unmatched.delete(twin)) kept.add(finding);
    }
  }
  return {
    added: findings.filter((item) => !kept.has(item)),
    kept: findings.filter((item) => kept.has(item)),
  };
}

function asOldNote(finding: ScanFinding<string>): ScanFinding<string> {
  return { ...finding, severity: 'note', message: `${finding.message} The old version has this too.` };
}

async function withPermalink(
  finding: ScanFinding<string>,
  target: ScanTarget<ReleaseScan>,
): Promise<Finding> {
  const { rule, severity, message, path, line, column, snippet, remedy } = finding;
  const url = path === undefined ? undefined : await target.permalink(path, line);
  return { rule, severity, message, path, line, column, snippet, url, remedy, external: true };
}

function nullIfNotApplicable(error: unknown): null {
  if (error instanceof NotApplicable) return null;
  throw error;
}
