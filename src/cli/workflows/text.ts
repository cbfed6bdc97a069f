import { unique } from '../../core/collections.js';
import type { Finding, Report, Severity, Subject } from '../../core/model.js';
import { compareFindings } from '../../core/status.js';
import { oneLine, plural, withoutCommands } from '../../core/text.js';
import { FIXED, SKIPPED } from '../../suites/workflows/checks.js';

interface Style {
  colour: boolean;
  quiet?: boolean;
  oneline?: boolean;
  verbose?: boolean;
}

const CODES = { error: 31, warning: 33, fixed: 32, note: 2, path: 1 };
const MAX_SKIPS_SHOWN = 4;

const findingsOf = ({ checks }: Subject): Finding[] =>
  Object.values(checks).flatMap(({ findings }) => findings);
const isFix = ({ severity, message }: Finding): boolean => severity === 'note' && message.startsWith(FIXED);

export function countOf(report: Report, severity: Severity): number {
  return report.subjects.flatMap(findingsOf).filter((finding) => finding.severity === severity).length;
}

/** A linter's listing: each file's problems in order, then what was not checked, then the totals. */
export function renderProblems(report: Report, style: Style): string {
  const paint = (kind: keyof typeof CODES, text: string): string =>
    style.colour ? `\x1b[${CODES[kind]}m${text}\x1b[0m` : text;
  const linesOf = (finding: Finding): string[] => {
    const level = isFix(finding) ? 'fixed' : finding.severity;
    const place = `${finding.line ?? 1}:${finding.column ?? 1}`;
    const text = `${oneLine(finding.message.slice(isFix(finding) ? FIXED.length : 0))} ${paint('note', `[${oneLine(finding.rule)}]`)}`;
    if (style.oneline) return [`${oneLine(finding.path ?? '')}:${place}: ${paint(level, level)}: ${text}`];
    const remedy = finding.remedy ? [`${' '.repeat(19)}${paint('note', oneLine(finding.remedy))}`] : [];
    return [`  ${place.padEnd(7)} ${paint(level, level.padEnd(7))}  ${text}`, ...remedy];
  };
  const listing = report.subjects.flatMap((subject) => {
    const shown = findingsOf(subject).filter(({ severity }) => !style.quiet || severity !== 'warning');
    const lines = shown.sort(compareFindings).flatMap(linesOf);
    return style.oneline || (lines.length === 0 && !style.verbose)
      ? lines
      : [paint('path', oneLine(subject.name)), ...lines, ''];
  });
  const gaps = gapsOf(report, style).map((gap) => paint('note', oneLine(gap)));
  return withoutCommands(
    [...listing, ...gaps, ...(style.oneline ? [] : [totalsOf(report, style)]), ''].join('\n'),
  );
}

function gapsOf({ subjects, incomplete }: Report, { quiet, oneline, verbose }: Style): string[] {
  const cells = subjects.flatMap(({ checks }) => Object.values(checks));
  const failed = cells
    .filter(({ unavailable, findings }) => unavailable && findings.length === 0)
    .map(({ details }) => details);
  const skips = cells.flatMap(({ details }) => details.split(SKIPPED).slice(1)).map((skip) => skip.trim());
  // File by file, the lists of actions would drown the problems.
  const isBrief = !verbose && unique(skips).length > MAX_SKIPS_SHOWN;
  const texts = unique(
    skips.map((skip) => (isBrief ? skip.replace(/ of `.*/, ' of the actions that --verbose lists.') : skip)),
  );
  const shown = texts
    .filter((text) => !texts.some((other) => other.startsWith(`${text.slice(0, -1)},`)))
    .map((text) => SKIPPED + text);
  return [
    ...(quiet || oneline ? [] : shown),
    ...unique(failed),
    ...incomplete.map((reason) => `Not finished: ${reason}`),
  ];
}

function totalsOf(report: Report, { quiet }: Style): string {
  const fixes = report.subjects.flatMap(findingsOf).filter(isFix).length;
  const counts = [
    plural(countOf(report, 'error'), 'error'),
    !quiet && plural(countOf(report, 'warning'), 'warning'),
    fixes > 0 && `${fixes} fixed`,
  ];
  return `${plural(report.subjects.length, 'file')} checked: ${counts.filter(Boolean).join(', ')}.`;
}
