import { groupBy } from '../../core/collections.js';
import type { ServiceUnavailable } from '../../core/errors.js';
import type { Finding } from '../../core/model.js';
import { bySeverity, RANK, verdictOfFindings } from '../../core/status.js';
import type { Outcome } from '../../core/suite.js';
import { plural } from '../../core/text.js';
import type { ReleasePair, ReleaseScan, ScanFinding } from './model.js';
import type { ScanTarget } from './target.js';

/** A cell lists no more than this. Its details count them all. */
const MAX_FINDINGS = 50;

export const IN_PARTS =
  'The code is so large that it was read in parts, and data was not followed from one to another.';

/** One check's findings in a release, set against those of the old version. */
export interface Comparison extends ReleasePair {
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

/** Null when the version does not exist. */
export async function compareScans(
  target: ScanTarget,
  findingsOf: (scan: ReleaseScan) => ScanFinding<string>[],
): Promise<Comparison | null> {
  const pair = await target.releases();
  if (!pair) return null;
  const { scan, previous } = pair;
  const findings = bySeverity(findingsOf(scan));
  const serious = findings.filter(({ severity }) => severity !== 'note');
  const { added, kept } = splitByAge(serious, previous ? findingsOf(previous) : []);
  const notes = [...kept.map(asOldNote), ...findings.slice(serious.length)];
  const listed = await Promise.all(
    [...added, ...notes].slice(0, MAX_FINDINGS).map((finding) => withPermalink(finding, target)),
  );
  // The old version matters only where there is a finding to look for in it.
  return { ...pair, outage: serious.length > 0 ? pair.outage : undefined, added, kept: kept.length, listed };
}

/** The verdict and findings of a cell. `sentences` follow the worst finding in its details. */
export function outcomeOfComparison(comparison: Comparison, sentences: string[]): Outcome {
  const { scan, added, kept, listed, outage } = comparison;
  const verdict = verdictOfFindings(added);
  const isPartial = scan.gaps.length > 0 || scan.isInParts === true;
  const details = [
    headline(comparison),
    scan.gaps.length > 0 ? `The scan is partial. Left out: ${scan.gaps.join('; ')}.` : '',
    scan.isInParts ? IN_PARTS : '',
    kept > 0
      ? `${plural(kept, 'finding')} that the old version had too ${kept === 1 ? 'is a note' : 'are notes'}.`
      : '',
    ...sentences,
  ];
  return {
    status: isPartial && RANK[verdict] < RANK.warn ? 'warn' : verdict,
    details: details.filter(Boolean).join(' '),
    findings: listed,
    blindSpot: isPartial ? 'limit' : undefined,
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
export function splitByAge<Item extends ScanFinding<string>>(
  findings: Item[],
  old: Item[],
): Record<'added' | 'kept', Item[]> {
  const unmatched = new Set(old);
  const kept = new Set<Item>();
  const keys = [(item: Item) => `${item.identity}/${item.path}`, (item: Item) => item.identity];
  const loosely = (item: Item): string => (isRebuilt(item.path) ? item.looseIdentity : item.identity);
  for (const keyOf of [...keys, loosely]) {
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

// A bundler renames variables from one build to the next.
function isRebuilt(path = ''): boolean {
  return /(^|\/)(dist|build|chunks)\/.*js$|\.min\.[cm]?js$/.test(path);
}

function asOldNote(finding: ScanFinding<string>): ScanFinding<string> {
  return {
    ...finding,
    severity: 'note',
    preexisting: true,
    set_by_policy: true,
    message: `${finding.message} The old version has this too.`,
  };
}

/** "The code sends X to Y." becomes "sends X to Y", which can follow the package's name. */
function gistOf(message: string): string | undefined {
  const [sentence = ''] = message.split(/\.(?: |$)/);
  const phrase = sentence.replace(/, (which has no claim to it|through `).*/, '');
  const [, subject, rest] =
    /^(The code|This|Installing the package|Importing the package) (?!file|is|path)(.*)/.exec(phrase) ?? [];
  if (!subject) return undefined;
  return (
    rest +
    (subject.startsWith('Installing') ? ' on install' : subject.startsWith('Importing') ? ' on import' : '')
  );
}

async function withPermalink(finding: ScanFinding<string>, target: ScanTarget): Promise<Finding> {
  const { rule, severity, message, path, line, column, snippet, remedy, preexisting, set_by_policy } =
    finding;
  const url = path === undefined ? undefined : await target.permalink(path, line);
  return {
    rule,
    severity,
    message,
    path,
    line,
    column,
    snippet,
    url,
    remedy,
    gist: gistOf(message),
    preexisting,
    set_by_policy,
    external: true,
  };
}
