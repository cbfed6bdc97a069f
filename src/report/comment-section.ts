import { type Cell, type Finding, PACKAGE_SUITE } from '../core/model.js';
import { readingOf, statusOf } from '../core/status.js';
import { listSome, plural, truncate } from '../core/text.js';
import { code, details, escapeHtml, link, prose, table } from './markdown.js';
import {
  bySeverity,
  cellsOf,
  type Column,
  iconOf,
  needsAttention,
  placeOf,
  repeats,
  type Row,
  type Section,
  versionsOf,
} from './sections.js';

/** How much of a section is shown. */
export interface Detail {
  /** What passed: with its text, as table rows, or only counted. */
  passing: 'all' | 'rows' | 'count';
  /** Findings per cell. */
  findings: number;
  subjects: number;
}

/** In a longer table the rows that passed are folded away. */
const MAX_OPEN_ROWS = 15;
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'Note:' };

const isDeferred = (cell: Cell): boolean => cell.status === 'needs_agent';
const isWaived = (cell: Cell): boolean => cell.waived !== undefined;
const isNotable = (cell: Cell): boolean => needsAttention(cell) || isDeferred(cell) || isWaived(cell);

/** One suite's blocks of Markdown: the table, then a `<details>` per subject. */
export function renderSection(section: Section, detail: Detail): string[] {
  const { rows, suite } = section;
  const notable = rows.filter((row) => Object.values(row.checks).some(isNotable));
  const quiet = rows.filter((row) => !Object.values(row.checks).some(isNotable));
  const indirect = quiet.filter((row) => row.indirect);
  const direct = quiet.filter((row) => !row.indirect);
  const isFolded = detail.passing === 'count' || notable.length + direct.length > MAX_OPEN_ROWS;
  const shown = [...notable, ...(isFolded ? [] : direct)].slice(0, detail.subjects);
  const blocksOf = (some: Row[]): string[] =>
    some.length === 0
      ? []
      : [renderTable(section, some), ...some.map((row) => renderSubject(section, row, detail))];

  const blocks = [rows.length > 1 ? tally(section) : '', ...blocksOf(shown)];
  if (rows.some((row) => row.reported_by_fork))
    blocks.unshift("_Reported by the fork's own run, and not checked again._");
  if (notable.length > shown.length) {
    blocks.push(
      `Not shown: ${plural(notable.length - shown.length, `more ${suite.noun}`)}, none worse than those above.`,
    );
  }
  if (isFolded && direct.length > 0) {
    const line = `✅ ${plural(direct.length, suite.noun)} passed`;
    blocks.push(
      detail.passing === 'count'
        ? `${line}.`
        : details(line, blocksOf(direct).filter(Boolean).join('\n\n'), false),
    );
  }
  if (indirect.length > 0) {
    const names = listSome(
      indirect.map((row) => code(truncate(row.name, 80))),
      10,
    );
    blocks.push(`✅ ${plural(indirect.length, `indirect ${suite.noun}`)} passed: ${names}.`);
  }
  return blocks;
}

function tally({ rows, suite }: Section): string {
  const counts = Object.entries({ fail: 'failed', warn: 'with warnings', pass: 'passed' })
    .map(([status, word]) => [rows.filter((row) => statusOf(row.checks) === status).length, word] as const)
    .filter(([count]) => count > 0);
  return `**${plural(rows.length, suite.noun)}:** ${counts.map((entry) => entry.join(' ')).join(', ')}.`;
}

function renderTable({ suite, columns }: Section, rows: Row[]): string {
  const isPackages = suite.name === PACKAGE_SUITE;
  const lead = isPackages
    ? ['Package', 'Type', 'Old→New']
    : [suite.noun.replace(/^./, (char) => char.toUpperCase())];
  const cells = rows.map((row) => [
    prose(truncate(row.name, 120)),
    ...(isPackages ? [typeOf(row), prose(truncate(versionsOf(row), 60))] : []),
    ...columns.map((column) => {
      const cell = cellsOf(row, [column])[0]?.cell;
      if (cell && isDeferred(cell)) return `{{CHECK_CELL:${row.id}:${column.kind}}}`;
      return iconOf(cell ? readingOf(cell).status : 'skipped', column);
    }),
  ]);
  return table(
    [...lead, ...columns.map((column) => `<sub>${prose(column.column ?? column.label)}</sub>`)],
    cells,
    lead.length,
  );
}

function typeOf(row: Row): string {
  return `${row.indirect ? 'indirect ' : ''}${row.old_version ? 'bump' : 'new'}`;
}

function renderSubject({ suite, columns }: Section, row: Row, detail: Detail): string {
  const cells = cellsOf(row, columns).filter(({ cell }) => detail.passing === 'all' || isNotable(cell));
  if (cells.length === 0) return '';
  const title = suite.name === PACKAGE_SUITE ? `📦 ${row.name}: ${versionsOf(row)}` : row.name;
  const via = row.via?.length ? ` (through ${escapeHtml(truncate(listSome(row.via, 3), 200))})` : '';
  const waived = cells.some(({ cell }) => isWaived(cell)) ? ' (waived in part)' : '';
  const bullets = cells.flatMap(({ column, cell }) => [
    `- **${prose(column.label)}**: ${isDeferred(cell) ? `{{CHECK_DETAIL:${row.id}:${column.kind}}}` : lineOf(cell, column)}`,
    ...findingLines(cell, detail.findings),
  ]);
  const summary = `<strong>${escapeHtml(truncate(title, 200))}</strong>${via}${waived}`;
  return details(summary, bullets.join('\n'), statusOf(row.checks) !== 'pass');
}

function lineOf(cell: Cell, column: Column): string {
  const reviewer =
    cell.reviewed_by &&
    { agent: ' _(agent review)_', nobody: ' _(not reviewed by an agent)_' }[cell.reviewed_by];
  const source = cell.findings.find(
    (finding) => finding.url && repeats(finding, cell) && cell.findings.length === 1,
  );
  const reference = source ? ` ${link(source.path ? code(placeOf(source)) : 'Details', source.url)}` : '';
  return `${iconOf(readingOf(cell).status, column)} ${prose(cell.details)}${reference}${reviewer ?? ''}`;
}

function findingLines(cell: Cell, limit: number): string[] {
  const [only, second] = cell.findings;
  // The bullet has said it all, unless the finding adds a place that no link shows.
  if (only && !second && !isDeferred(cell) && repeats(only, cell) && !only.remedy && (only.url || !only.line))
    return [];
  const lines = bySeverity(cell.findings).slice(0, limit).map(findingLine);
  if (cell.findings.length > limit) lines.push(`and ${plural(cell.findings.length - limit, 'more finding')}`);
  return lines.map((line) => `  - ${line}`);
}

function findingLine(finding: Finding): string {
  const place = finding.path === undefined ? '' : link(code(truncate(placeOf(finding), 200)), finding.url);
  return [
    SEVERITY_ICONS[finding.severity],
    place,
    prose(truncate([finding.message, finding.remedy].filter(Boolean).join(' '), 700)),
    finding.snippet ? code(truncate(finding.snippet, 200)) : '',
    `<sub>${link(prose(truncate(finding.rule, 80)), place ? undefined : finding.url)}</sub>`,
  ]
    .filter(Boolean)
    .join(' ');
}
