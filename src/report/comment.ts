import { PACKAGE_SUITE, type Report } from '../core/model.js';
import { plural, truncate } from '../core/text.js';
import { renderAnswers } from './comment-answers.js';
import { type Detail, renderEveryCheck, renderSection } from './comment-section.js';
import { type Headline, headlineOf } from './headline.js';
import { code, details, link, prose } from './markdown.js';
import { type Catalog, type Section, sectionsOf } from './sections.js';

/** GitHub refuses more than 65,536 characters. The rest is a margin for how it counts them. */
export const COMMENT_LIMIT = 60_000;
/** A step's summary may hold 1 MiB, and a character takes up to three bytes. */
export const SUMMARY_LIMIT = 340_000;

const MAX_REASONS = 10;
const ALERTS = { blocks: 'CAUTION', review: 'WARNING', wait: 'NOTE', unchecked: 'NOTE' };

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

export interface CommentOptions {
  limit?: number;
  /** Characters to leave free for what is appended. */
  reserved?: number;
  /** Where a reader finds what had to be left out. */
  overflow?: string;
  /** The step is set never to fail. */
  isAdvisory?: boolean;
}

/** The comment. Deferred cells appear as placeholders, so fill them first for one that people read. */
export function renderComment(report: Report, catalog: Catalog, options: CommentOptions = {}): string {
  const { limit = COMMENT_LIMIT, reserved = 0, overflow = 'the job summary' } = options;
  const sections = sectionsOf(report, catalog);
  const opening = openingOf(report, sections, options);
  let text = '';
  for (const [step, detail] of DETAIL_STEPS.entries()) {
    const shortened = step > 0 ? `This report was shortened to fit. See ${overflow} for the rest.` : '';
    const blocks = [
      ...opening,
      ...sections.flatMap((section) => [
        sections.length > 1 ? `### ${prose(section.suite.title)}` : '',
        ...bodyOf(report, section, detail),
      ]),
      shortened,
      closingLine(report),
    ];
    text = blocks.filter(Boolean).join('\n\n');
    if (text.length + reserved <= limit) break;
  }
  return text;
}

// While placeholders remain, nothing may be said that an agent's verdict would make stale.
function bodyOf(report: Report, section: Section, detail: Detail): string[] {
  if (report.needs_agent || section.suite.name !== PACKAGE_SUITE)
    return renderSection(section, detail, !report.needs_agent);
  const { icons, results } = renderEveryCheck(section, detail);
  const folded = [report.unfold_checks ? '' : icons, results].filter(Boolean).join('\n\n');
  return [
    ...renderAnswers(report, section, detail),
    report.unfold_checks ? icons : '',
    folded && details('Every check', folded, false),
  ];
}

function openingOf(report: Report, sections: Section[], { isAdvisory }: CommentOptions): string[] {
  const reasons = report.incomplete
    .slice(0, MAX_REASONS)
    .map((reason) => `> - Cause: ${prose(truncate(reason, 500))}`);
  if (report.incomplete.length > MAX_REASONS)
    reasons.push(`> - and ${plural(report.incomplete.length - MAX_REASONS, 'other')}`);
  const headline = headlineOf(report, sections, isAdvisory);
  const first = report.suites.includes(PACKAGE_SUITE)
    ? report.needs_agent
      ? '{{SUMMARY}}'
      : alertOf(headline)
    : otherSuitesOpening(report, headline, sections.length === 0);
  return [
    `${markerOf(report.suites)}\n${first}`,
    reasons.length > 0 ? ['> **This run did not finish.**', ...reasons].join('\n') : '',
  ];
}

function alertOf({ answer, sentence, counts, caveats }: Headline): string {
  if (answer === 'pass') return `✅ **${prose(sentence)}**`;
  const lines = [
    `[!${ALERTS[answer]}]`,
    `**${prose(sentence)}**`,
    ...[counts ?? [], caveats].flat().map(prose),
  ];
  return lines.map((line) => `> ${line}`).join('\n');
}

function otherSuitesOpening(report: Report, headline: Headline, isEmpty: boolean): string {
  const names = reportKey(report.suites).replaceAll('-', ', ');
  const summary =
    report.status !== 'pass'
      ? '⚠️ Some checks require attention — see the details below.'
      : headline.answer === 'pass'
        ? `All ${names} checks passed. ✅`
        : prose(headline.sentence);
  return [
    `## Check ${names}`,
    ...(report.needs_agent ? ['{{SUMMARY}}'] : [summary, ...headline.caveats.map(prose)]),
    ...(isEmpty && report.incomplete.length === 0 ? ['Nothing is left to check.'] : []),
  ].join('\n\n');
}

function closingLine({ head_sha: sha, commit_url: url, base }: Report): string {
  if (sha) return `Checked at commit ${link(code(sha.slice(0, 7)), url)}.`;
  return base ? `Compared with ${code(base)}.` : '';
}
