import { PACKAGE_SUITE, type Report } from '../core/model.js';
import { plural, truncate } from '../core/text.js';
import { type Detail, renderSection } from './comment-section.js';
import { code, link, prose } from './markdown.js';
import { type Catalog, type Section, sectionsOf } from './sections.js';

/** GitHub refuses more than 65,536 characters. The rest is a margin for how it counts them. */
export const COMMENT_LIMIT = 60_000;
/** A step's summary may hold 1 MiB, and a character takes up to three bytes. */
export const SUMMARY_LIMIT = 340_000;

const MAX_REASONS = 10;

// Each step gives up the least useful text that is left.
const DETAIL_STEPS: Detail[] = [
  { passing: 'all', findings: 25, subjects: Infinity },
  { passing: 'rows', findings: 25, subjects: Infinity },
  { passing: 'count', findings: 10, subjects: Infinity },
  ...[Infinity, 400, 200, 150, 100, 70, 50, 35, 20, 10, 5, 1, 0].map((subjects): Detail => ({
    passing: 'count',
    findings: 3,
    subjects,
  })),
];

/** Names the comment and the artifact of a step, so that two steps never overwrite each other. */
export function reportKey(suites: readonly string[]): string {
  if (suites.includes(PACKAGE_SUITE)) return PACKAGE_SUITE;
  return suites
    .toSorted()
    .join('-')
    .replace(/[^a-z-]/g, '');
}

export function markerOf(suites: readonly string[]): string {
  return `<!-- ${reportKey(suites)}-check -->`;
}

export function summaryLine(report: Report): string {
  if (report.status !== 'pass') return '⚠️ Some checks require attention — see the details below.';
  return `All ${reportKey(report.suites).replaceAll('-', ', ')} checks passed. ✅`;
}

export interface CommentOptions {
  limit?: number;
  /** Characters to leave free for what is appended. */
  reserved?: number;
  /** Where a reader finds what had to be left out. */
  overflow?: string;
}

/** The comment. Deferred cells appear as placeholders, so fill them first for one that people read. */
export function renderComment(report: Report, catalog: Catalog, options: CommentOptions = {}): string {
  const { limit = COMMENT_LIMIT, reserved = 0, overflow = 'the job summary' } = options;
  const sections = sectionsOf(report, catalog);
  let text = '';
  for (const [step, detail] of DETAIL_STEPS.entries()) {
    const shortened = step > 0 ? `This report was shortened to fit. See ${overflow} for the rest.` : '';
    const blocks = [
      ...opening(report, sections),
      ...sections.flatMap((section) => [
        sections.length > 1 ? `### ${prose(section.suite.title)}` : '',
        ...renderSection(section, detail),
      ]),
      shortened,
      commitLine(report),
    ];
    text = blocks.filter(Boolean).join('\n\n');
    if (text.length + reserved <= limit) break;
  }
  return text;
}

function opening(report: Report, sections: Section[]): string[] {
  const key = reportKey(report.suites);
  const reasons = report.incomplete
    .slice(0, MAX_REASONS)
    .map((reason) => `> - Cause: ${prose(truncate(reason, 500))}`);
  if (report.incomplete.length > MAX_REASONS)
    reasons.push(`> - and ${plural(report.incomplete.length - MAX_REASONS, 'other')}`);
  const nothing =
    key === PACKAGE_SUITE ? 'No dependency changes are left to check.' : 'Nothing is left to check.';
  return [
    `${markerOf(report.suites)}\n## Check ${key.replaceAll('-', ', ')}`,
    report.needs_agent ? '{{SUMMARY}}' : summaryLine(report),
    reasons.length > 0 ? ['> **This run did not finish.**', ...reasons].join('\n') : '',
    sections.length === 0 && reasons.length === 0 ? nothing : '',
  ];
}

function commitLine({ head_sha: sha, commit_url: url }: Report): string {
  return sha ? `Checked at commit ${link(code(sha.slice(0, 7)), url)}.` : '';
}
