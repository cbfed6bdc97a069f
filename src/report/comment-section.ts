import { groupBy } from '../core/collections.js';
import { type Cell, type Finding, PACKAGE_SUITE } from '../core/model.js';
import { bySeverity, statusOf } from '../core/status.js';
import { listSome, plural, truncate } from '../core/text.js';
import { code, details, escapeHtml, link, prose, table } from './markdown.js';
import {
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
/** A longer table pushes the details off the screen, so the first failures are said above it. */
const MAX_GLANCE_ROWS = 5;
const MAX_SKIP_REASONS = 12;
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'Note:' };

const isDeferred = (cell: Cell): boolean => cell.status === 'needs_agent';
const isWaived = (cell: Cell): boolean => cell.waived !== undefined;
const isNotable = (cell: Cell): boolean => needsAttention(cell) || isDeferred(cell) || isWaived(cell);

/** Every check's result for the packages, with no fold inside. What passed goes first when room is short. */
export function renderEveryCheck(section: Section, detail: Detail): { icons: string; results: string } {
  const isKept = (row: Row): boolean =>
    detail.passing !== 'count' || Object.values(row.checks).some(isNotable);
  const rows = section.rows.filter(isKept).slice(0, detail.subjects);
  const results = rows.flatMap((row) => {
    const cells = cellsOf(row, section.columns).filter(
      ({ cell }) => detail.passing === 'all' || isNotable(cell),
    );
    const bullets = cells.flatMap(({ column, cell }) => bulletOf(row, column, cell, detail));
    const title = `**${prose(truncate(`${row.name} ${versionsOf(row)}`, 200))}**`;
    return bullets.length > 0 ? [title, bullets.join('\n')] : [];
  });
  return { icons: rows.length > 0 ? renderTable(section, rows) : '', results: results.join('\n\n') };
}

/** One suite's blocks of Markdown: the table, then a `<details>` per subject. */
export function renderSection(section: Section, detail: Detail, hasTally: boolean): string[] {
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

  const blocks = [
    hasTally && rows.length > 1 ? tally(section) : '',
    shown.length > MAX_GLANCE_ROWS ? firstFailures(section) : '',
    ...blocksOf(shown),
  ];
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
  return [...blocks, skippedNote(section, detail.passing === 'all' ? indirect : rows)];
}

function tally({ rows, suite }: Section): string {
  const counts = Object.entries({ fail: 'failed', warn: 'with warnings', pass: 'passed' })
    .map(([status, word]) => [rows.filter((row) => statusOf(row.checks) === status).length, word] as const)
    .filter(([count]) => count > 0);
  return `**${plural(rows.length, suite.noun)}:** ${counts.map((entry) => entry.join(' ')).join(', ')}.`;
}

function firstFailures({ rows, columns }: Section): string {
  return rows
    .slice(0, MAX_GLANCE_ROWS)
    .flatMap((row) => {
      const failed = cellsOf(row, columns).find(({ cell }) => cell.status === 'fail');
      return failed
        ? [
            `- ❌ ${code(truncate(row.name, 120))}, ${prose(failed.column.label)}: ${prose(truncate(failed.cell.details, 160))}`,
          ]
        : [];
    })
    .join('\n');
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
      return iconOf(cell, column);
    }),
  ]);
  return table(
    [...lead, ...columns.map((column) => `<sub>${prose(column.label)}</sub>`)],
    cells,
    lead.length,
  );
}

function typeOf(row: Row): string {
  return `${row.indirect ? 'indirect ' : ''}${row.scope === 'development' ? 'dev ' : ''}${row.old_version ? 'bump' : 'new'}`;
}

function renderSubject({ suite, columns }: Section, row: Row, detail: Detail): string {
  const cells = cellsOf(row, columns).filter(({ cell }) => detail.passing === 'all' || isNotable(cell));
  if (cells.length === 0) return '';
  const title = suite.name === PACKAGE_SUITE ? `📦 ${row.name}: ${versionsOf(row)}` : row.name;
  const via = row.via?.length ? ` (through ${escapeHtml(truncate(listSome(row.via, 3), 200))})` : '';
  const waived = cells.some(({ cell }) => isWaived(cell)) ? ' (waived in part)' : '';
  const bulletsOf = (some: typeof cells): string =>
    some.flatMap(({ column, cell }) => bulletOf(row, column, cell, detail)).join('\n');
  const summary = `<strong>${escapeHtml(truncate(title, 200))}</strong>${via}${waived}`;
  if (statusOf(row.checks) === 'pass') return details(summary, bulletsOf(cells), false);
  // An open block shows only what needs a look.
  const quiet = cells.filter(({ cell }) => !isNotable(cell));
  const rest =
    quiet.length > 0 ? `\n\n${details(plural(quiet.length, 'other check'), bulletsOf(quiet), false)}` : '';
  return details(summary, bulletsOf(cells.filter(({ cell }) => isNotable(cell))) + rest, true);
}

function bulletOf(row: Row, column: Column, cell: Cell, detail: Detail): string[] {
  const label = `- **${prose(column.label)}**:`;
  if (isDeferred(cell))
    return [
      `${label} {{CHECK_DETAIL:${row.id}:${column.kind}}}`,
      ...findingLines(cell.findings, detail.findings),
    ];
  // A lone finding that the details already state adds only its remedy and its place.
  const [lone] = cell.findings.filter((finding) => cell.findings.length === 1 && repeats(finding, cell));
  const reviewer =
    cell.reviewed_by &&
    { agent: '_(agent review)_', nobody: '_(not reviewed by an agent)_' }[cell.reviewed_by];
  const line = [
    label,
    iconOf(cell, column),
    ...(lone ? withFinding(cell.details, lone) : [prose(cell.details)]),
    reviewer,
  ];
  return [line.filter(Boolean).join(' '), ...findingLines(lone ? [] : cell.findings, detail.findings)];
}

function withFinding(text: string, finding: Finding): string[] {
  const place = truncate(placeOf(finding), 200);
  const reference = place ? link(code(place), finding.url) : finding.url ? link('Details', finding.url) : '';
  const remedy = text.includes(finding.remedy ?? '') ? '' : prose(truncate(finding.remedy ?? '', 700));
  const isCited = place !== '' && text.includes(`\`${place}\``);
  if (!isCited) return [prose(text), remedy, reference];
  return finding.url
    ? [prose(text.replace(` See \`${place}\`.`, '')), remedy, reference]
    : [prose(text), remedy];
}

function findingLines(findings: Finding[], limit: number): string[] {
  const lines = bySeverity(findings)
    .slice(0, limit)
    .map((finding, index, all) =>
      findingLine(finding.snippet === all[index - 1]?.snippet ? { ...finding, snippet: undefined } : finding),
    );
  if (findings.length > limit) lines.push(`and ${plural(findings.length - limit, 'more finding')}`);
  return lines.map((line) => `  - ${line}`);
}

/** Why checks were skipped, for rows whose own details are not shown. */
function skippedNote({ suite, columns }: Section, rows: Row[]): string {
  const skipped = rows
    .flatMap((row) => cellsOf(row, columns))
    .filter(({ cell }) => cell.status === 'skipped');
  const reasons = [
    ...groupBy(
      skipped,
      ({ column, cell }) => `**${prose(column.label)}**: ${prose(truncate(cell.details, 200))}`,
    ),
  ]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MAX_SKIP_REASONS)
    .map(([reason, cells]) => `- ${reason} (${plural(cells.length, suite.noun)})`);
  return reasons.length === 0
    ? ''
    : details(`${plural(skipped.length, 'check')} skipped`, reasons.join('\n'), false);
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
