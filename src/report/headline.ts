import { PACKAGE_SUITE, type Report } from '../core/model.js';
import { type Answer, answerOf, mayBlock, readingOf } from '../core/status.js';
import { listSome, plural, truncate } from '../core/text.js';
import { unique } from '../core/collections.js';
import { blindSpotsOf, causesOf, phraseOf } from './causes.js';
import { cellsOf, type Column, type Row, type Section } from './sections.js';

/** What a report says first. All of it is plain text. */
export interface Headline {
  answer: Answer | 'unchecked';
  sentence: string;
  /** "1 blocks · 12 passed", where there is more than one subject. */
  counts?: string;
  caveats: string[];
}

const LEADS = { blocks: 'Do not merge', review: 'Review', wait: 'Wait' };

/** @param isAdvisory The step is set never to fail. */
export function headlineOf(report: Report, sections: Section[], isAdvisory = false): Headline {
  const entries = sections.flatMap(({ rows, columns }) =>
    rows.map((row) => ({ row, columns, answer: answerOf(row.checks) })),
  );
  const rows = entries.map(({ row }) => row);
  const rest = {
    counts: rows.length > 1 ? countsOf(rows) : undefined,
    caveats: harmlessFailures(report, sections, isAdvisory),
  };
  const unfinished = unfinishedChecks(report, sections);
  for (const answer of ['blocks', 'review', 'wait'] as const) {
    const first = entries.find((entry) => entry.answer === answer);
    if (answer !== 'blocks' && (unfinished || report.incomplete.length > 0))
      return {
        answer: 'review',
        sentence: `Not fully checked: ${unfinished ?? 'this run did not finish'}.`,
        ...rest,
      };
    if (!first) continue;
    const also = unfinished ? ` Also, ${unfinished}.` : '';
    return { answer, sentence: `${LEADS[answer]}: ${statementOn(first.row, first.columns)}${also}`, ...rest };
  }
  const blind = blindSpotsOf(rows);
  if (blind)
    return {
      answer: 'unchecked',
      sentence: `Not fully checked: ${plural(blind.count, 'check was', 'checks were')} skipped (${blind.reasons}).`,
      ...rest,
    };
  const [only] = rows;
  const subjects = sections.map(({ rows, suite }) => plural(rows.length, suite.noun)).join(' and ');
  const sentence = only
    ? `Nothing new was found in ${rows.length === 1 ? nameOf(only) : subjects}.`
    : 'No dependency changes are left to check.';
  return { answer: 'pass', sentence, caveats: [] };
}

function nameOf(row: Row): string {
  const isPackage = row.suite === PACKAGE_SUITE && row.name !== row.path;
  return `\`${truncate(row.name, 120).replaceAll('`', "'")}\`${isPackage ? ` ${truncate(row.new_version ?? '', 60)}` : ''}`;
}

function statementOn(row: Row, columns: Column[]): string {
  const [cause] = causesOf(row, columns);
  if (cause?.gist) return `${nameOf(row)} ${truncate(cause.gist, 200)}.`;
  return `${nameOf(row)}. ${cause ? phraseOf(cause) : 'See below'}.`;
}

function countsOf(rows: Row[]): string {
  const words = {
    blocks: ['blocks', 'block'],
    review: ['to review', 'to review'],
    wait: ['waits', 'wait'],
    pass: ['passed', 'passed'],
  };
  const kindOf = (row: Row): string =>
    answerOf(row.checks) === 'pass' && blindSpotsOf([row]) ? 'unchecked' : answerOf(row.checks);
  const kinds = rows.map(kindOf);
  return Object.entries({ ...words, unchecked: ['not fully checked', 'not fully checked'] })
    .flatMap(([kind, [one = '', many]]) => {
      const count = kinds.filter((other) => other === kind).length;
      return count > 0 ? [plural(count, one, many)] : [];
    })
    .join(' · ');
}

function cellsIn(sections: Section[]): ReturnType<typeof cellsOf> {
  return sections.flatMap(({ rows, columns }) => rows.flatMap((row) => cellsOf(row, columns)));
}

/** Names the checks that could have blocked and did not finish. */
function unfinishedChecks(report: Report, sections: Section[]): string | undefined {
  const labels = unique(
    cellsIn(sections)
      .filter(({ column, cell }) => cell.unavailable && mayBlock(report, column.kind, cell))
      .map(({ column }) => column.label),
  );
  return labels.length > 0
    ? `the ${labels.length > 1 ? 'checks' : 'check'} ${listSome(labels, 3)} did not finish`
    : undefined;
}

/** Says so where a failure does not fail the step, and names the key that would make it. */
function harmlessFailures(report: Report, sections: Section[], isAdvisory: boolean): string[] {
  const failures = cellsIn(sections).filter(({ cell }) => readingOf(cell).status === 'fail' && !cell.echo);
  if (isAdvisory && failures.length > 0) return ['This does not fail the step, which has `fail-on: never`.'];
  const columns = unique(
    failures.filter(({ column, cell }) => !mayBlock(report, column.kind, cell)).map(({ column }) => column),
  );
  if (columns.length === 0) return [];
  const keys = columns.map(({ kind }) => `${kind}: block`).join(', ');
  return [
    `A failure of ${listSome(columns.map(({ label }) => label))} does not fail the step. To make it block, set \`checks: { ${keys} }\` in the policy.`,
  ];
}
