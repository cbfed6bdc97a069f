import type { Cell, Finding, Report, Verdict } from '../core/model.js';
import { readingOf, statusOf } from '../core/status.js';
import { oneLine, plural, withoutCommands } from '../core/text.js';
import {
  type Catalog,
  cellsOf,
  type Column,
  needsAttention,
  placeOf,
  repeats,
  type Row,
  type Section,
  sectionsOf,
  versionsOf,
} from './sections.js';
import { type Headline, headlineOf } from './headline.js';

export interface TextOptions {
  colour: boolean;
  /** Also lists what passed in a long report. */
  verbose?: boolean;
}

type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { pass: 32, warn: 33, fail: 31, skipped: 2, bold: 1 };
const WORDS: Record<Verdict, string> = { pass: 'pass', warn: 'warn', fail: 'FAIL', skipped: 'skip' };
const SEVERITY_STYLES = { error: 'fail', warning: 'warn', note: 'skipped' } as const;
/** With more subjects than this, only what needs attention is listed. */
const MAX_FULL_SUBJECTS = 10;

export function renderText(report: Report, catalog: Catalog, options: TextOptions): string {
  const paint: Paint = (style, text) => (options.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const sections = sectionsOf(report, catalog);
  const blocks = sections.flatMap((section) => {
    const isFull = options.verbose || section.rows.length <= MAX_FULL_SUBJECTS;
    const rows = section.rows.filter((row) => isFull || statusOf(row.checks) !== 'pass');
    return [...rows.map((row) => subjectBlock(row, section.columns, isFull, paint)), tally(section, paint)];
  });
  if (report.packages.length > 0) blocks.unshift(headlineBlock(headlineOf(report, sections), paint));
  blocks.push(...report.incomplete.map((reason) => `${paint('fail', 'Not finished:')} ${oneLine(reason)}`));
  const base = report.base ? `\nCompared with ${oneLine(report.base)}.` : '';
  return withoutCommands(`${blocks.join('\n\n') || 'Nothing to check.'}${base}\n`);
}

function headlineBlock({ answer, sentence, counts, caveats }: Headline, paint: Paint): string {
  const style = answer === 'blocks' ? 'fail' : answer === 'pass' ? 'pass' : 'warn';
  return [paint(style, oneLine(sentence)), counts ?? [], caveats].flat().join('\n');
}

function subjectBlock(row: Row, columns: Column[], isFull: boolean, paint: Paint): string {
  const all = cellsOf(row, columns);
  // Where the package does not exist, one line says so.
  const isMissing =
    all.some(({ cell }) => cell.echo) &&
    all.some(({ cell }) => needsAttention(cell) && !cell.echo && !cell.unavailable);
  const cells = all.filter(({ cell }) =>
    isMissing ? needsAttention(cell) && !cell.echo : isFull || needsAttention(cell) || cell.waived,
  );
  const width = Math.max(...cells.map(({ column }) => column.label.length));
  const lines = cells.flatMap(({ column, cell }) => {
    const { status, details } = readingOf(cell);
    return [
      `  ${cell.noted ? paint('skipped', 'note') : paint(status, WORDS[status])}  ${oneLine(column.label).padEnd(width)}  ${oneLine(details)}`,
      ...cell.findings
        .flatMap((finding) => findingLines(finding, cell, paint))
        .map((line) => `        ${line}`),
    ];
  });
  const traits = [row.scope === 'development' && 'dev', row.indirect && 'indirect']
    .filter(Boolean)
    .join(', ');
  return [paint('bold', oneLine(`${row.name} ${versionsOf(row)} ${traits && `(${traits})`}`)), ...lines].join(
    '\n',
  );
}

function findingLines(finding: Finding, cell: Cell, paint: Paint): string[] {
  const isRepeat = repeats(finding, cell);
  const headline = [
    oneLine(placeOf(finding)),
    isRepeat
      ? ''
      : `${paint(SEVERITY_STYLES[finding.severity], finding.severity)} ${oneLine(finding.message)}`,
    paint('skipped', `[${oneLine(finding.rule)}]`),
  ];
  const isSaid = cell.details.includes(finding.remedy ?? '');
  const extras = [finding.snippet && `> ${finding.snippet}`, !isSaid && finding.remedy, finding.url].flatMap(
    (text) => (text ? [`  ${oneLine(text)}`] : []),
  );
  return [headline.filter(Boolean).join(' '), ...extras];
}

function tally({ rows, suite }: Section, paint: Paint): string {
  const count = (status: Verdict, word: string): string => {
    const total = rows.filter((row) => statusOf(row.checks) === status).length;
    return total > 0 ? paint(status, `${total} ${word}`) : `0 ${word}`;
  };
  return `${plural(rows.length, suite.noun)}: ${count('fail', 'failed')}, ${count('warn', 'with warnings')}, ${count('pass', 'passed')}.`;
}
