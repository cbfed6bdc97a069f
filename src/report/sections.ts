import { groupBy, unique } from '../core/collections.js';
import {
  allSubjects,
  type Cell,
  type Finding,
  type PackageIdentity,
  type Report,
  type Subject,
  type Verdict,
} from '../core/model.js';
import { type Answer, answerOf, RANK, readingOf } from '../core/status.js';
import type { CheckInfo, SuiteInfo } from '../core/suite.js';

/** The suites that a report may mention. Labels come from here, never from a results file. */
export type Catalog = readonly SuiteInfo[];

export type Row = Subject & Partial<PackageIdentity>;
export type Column = Pick<CheckInfo, 'kind' | 'label' | 'baseline'>;

export interface Section {
  suite: Omit<SuiteInfo, 'checks'>;
  columns: Column[];
  /** The worst first. */
  rows: Row[];
}

const ICONS: Record<Verdict, string> = { pass: '✅', warn: '⚠️', fail: '❌', skipped: '—' };
const ANSWER_ORDER: Answer[] = ['blocks', 'review', 'wait', 'pass'];

/** Arranges a report for people: one section per suite that found subjects. */
export function sectionsOf(report: Report, catalog: Catalog): Section[] {
  return [...groupBy(allSubjects(report), (subject) => subject.suite)].map(([name, rows]) => {
    const suite = catalog.find((entry) => entry.name === name) ?? {
      name,
      title: name,
      noun: 'subject',
      checks: [],
    };
    const present = new Set(rows.flatMap((row) => Object.keys(row.checks)));
    const kinds = unique([...suite.checks.map((check) => check.kind), ...present]).filter((kind) =>
      present.has(kind),
    );
    return {
      suite,
      columns: kinds.map(
        (kind) => suite.checks.find((check) => check.kind === kind) ?? { kind, label: kind },
      ),
      rows: rows.toSorted((a, b) => placeOfAnswer(a) - placeOfAnswer(b)),
    };
  });
}

function placeOfAnswer({ checks }: Row): number {
  return ANSWER_ORDER.indexOf(answerOf(checks));
}

/** A row's cells with their columns, the worst first. */
export function cellsOf(row: Row, columns: Column[]): { column: Column; cell: Cell }[] {
  return columns
    .flatMap((column) => {
      const cell = Object.hasOwn(row.checks, column.kind) ? row.checks[column.kind] : undefined;
      return cell ? [{ column, cell }] : [];
    })
    .sort((a, b) => RANK[readingOf(b.cell).status] - RANK[readingOf(a.cell).status]);
}

export function needsAttention(cell: Cell): boolean {
  return RANK[readingOf(cell).status] > 0;
}

export function iconOf(cell: Cell | undefined, column: Pick<Column, 'baseline'>): string {
  const status = cell ? readingOf(cell).status : 'skipped';
  if (status !== 'pass') return ICONS[status];
  return cell?.noted ? 'ℹ️' : column.baseline ? '☑️' : ICONS.pass;
}

export function versionsOf(row: Row): string {
  return [row.old_version, row.new_version].filter(Boolean).join(' → ');
}

/** `path:line:column`, as far as they are known. */
export function placeOf({ path, line, column }: Finding): string {
  return path === undefined ? '' : [path, line, line && column].filter(Boolean).join(':');
}

/** Whether a finding only repeats the cell's line of detail. */
export function repeats(finding: Finding, cell: Cell): boolean {
  return cell.details.includes(finding.message) && !finding.snippet;
}
