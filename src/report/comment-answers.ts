import { getOrCreate, groupBy, unique } from '../core/collections.js';
import type { Report } from '../core/model.js';
import { answerOf, mayBlock, readingOf, wasNotChecked } from '../core/status.js';
import { listSome, plural, truncate } from '../core/text.js';
import { blindSpotsOf, type Cause, causesOf, phraseOf } from './causes.js';
import type { Detail } from './comment-section.js';
import { code, link, prose, table } from './markdown.js';
import { placeOf, type Row, type Section, versionsOf } from './sections.js';

interface Entry {
  row: Row;
  label: string;
  causes: Cause[];
  why: string;
}

const LABELS = { blocks: '❌ Blocks', review: '⚠️ Review', wait: '⏳ Wait', pass: '✅' };
/** More rows than this with one answer and one reason become a single row. */
const MAX_ALIKE_ROWS = 5;
const MAX_CLEAN_ROWS = 15;
const MAX_PHRASES = 2;
const MAX_CAUSES = 5;

/** The table that gives each package its answer, and under it the evidence for what is not a pass. */
export function renderAnswers(report: Report, section: Section, detail: Detail): string[] {
  const entries = section.rows.map((row) => entryOf(report, row, section));
  const notable = entries.filter(({ label }) => label !== LABELS.pass);
  const shown = notable.slice(0, detail.subjects);
  const rows = [
    ...[...groupBy(shown, ({ label, why }) => `${label} ${why}`).values()].flatMap((alike) =>
      alike.length > MAX_ALIKE_ROWS ? [sharedRow(alike)] : alike.map(ownRow),
    ),
    ...cleanRows(entries.filter(({ label }) => label === LABELS.pass)),
  ];
  const hidden = notable.length - shown.length;
  return [
    table(['', 'Package', 'Change', 'Why'], rows, Infinity),
    hidden > 0 ? `Not shown: ${plural(hidden, 'more package')}, none worse than those above.` : '',
    evidenceLines(shown, Math.min(detail.findings, MAX_CAUSES)).join('\n'),
  ];
}

function entryOf(report: Report, row: Row, { columns }: Section): Entry {
  const causes = causesOf(row, columns);
  const answer = answerOf(row.checks);
  const cells = Object.entries(row.checks);
  if (answer !== 'pass') {
    const isHarmless = !cells.some(
      ([kind, cell]) => readingOf(cell).status === 'fail' && mayBlock(report, kind, cell),
    );
    const phrases = unique(causes.map(phraseOf));
    const more = phrases.length > MAX_PHRASES ? `; and ${phrases.length - MAX_PHRASES} more` : '';
    const label = answer === 'blocks' && isHarmless ? '❌ Fails' : LABELS[answer];
    return { row, label, causes, why: phrases.slice(0, MAX_PHRASES).join('. ') + more };
  }
  const blind = blindSpotsOf([row]);
  const remarks = cells.flatMap(([, { gist, waived }]) =>
    waived ? `waived: ${waived.reason}` : (gist ?? []),
  );
  if (blind && !cells.some(([, cell]) => cell.gist && wasNotChecked(cell)))
    remarks.unshift(`${plural(blind.count, 'check')} skipped (${blind.reasons})`);
  const why = unique(remarks)
    .map((gist) => phraseOf({ gist, message: '' }))
    .join('. ');
  return { row, label: blind ? '❔ Not checked' : LABELS.pass, causes, why };
}

function ownRow({ row, label, why }: Entry): string[] {
  const traits = [
    row.scope === 'development' && 'dev',
    row.indirect && (row.via?.length ? `through ${listSome(row.via, 2)}` : 'indirect'),
  ].filter(Boolean);
  const name = truncate(row.name, 120) + (traits.length > 0 ? ` (${truncate(traits.join(', '), 120)})` : '');
  return [label, prose(name), changeOf(row), prose(why)];
}

function changeOf(row: Row): string {
  if (row.name === row.path) return '';
  const [from, to] = [row.old_version, row.new_version].map(
    (version) => /^v?(\d+)(\.|$)/.exec(version ?? '')?.[1],
  );
  const remark = !row.old_version ? ', new' : from && to && Number(to) > Number(from) ? ', major' : '';
  return link(prose(truncate(versionsOf(row), 60)), row.changes_url) + remark;
}

function sharedRow(alike: Entry[]): string[] {
  const names = listSome(
    alike.map(({ row }) => truncate(row.name, 60)),
    3,
  );
  return [alike[0]?.label ?? '', prose(`${alike.length} packages: ${names}`), '', prose(alike[0]?.why ?? '')];
}

/** Those that have something to say come first. An indirect package is shown by name only if it is all there is. */
function cleanRows(entries: Entry[]): string[][] {
  const isNamed = ({ row, why }: Entry): boolean => !row.indirect || why !== '' || entries.length === 1;
  const named = entries.filter(isNamed).sort((a, b) => Number(b.why !== '') - Number(a.why !== ''));
  const counted = [
    [named.length - MAX_CLEAN_ROWS, 'more package'],
    [entries.length - named.length, 'indirect package'],
  ] as const;
  return [
    ...named.slice(0, MAX_CLEAN_ROWS).map(ownRow),
    ...counted
      .filter(([count]) => count > 0)
      .map(([count, noun]) => [LABELS.pass, plural(count, noun), '', '']),
  ];
}

/** One bullet a cause, however many packages share it. A remedy is given once. */
function evidenceLines(entries: Entry[], limit: number): string[] {
  const groups = new Map<string, { cause: Cause; rows: Set<Row>; isInTable: boolean }>();
  for (const { row, causes, why } of entries) {
    for (const cause of causes.slice(0, limit)) {
      const isInTable = why.includes(cause.message.replace(/\.$/, ''));
      const key = cause.passes_with_time
        ? cause.rule
        : [cause.message, cause.external && placeOf(cause)].join();
      const group = getOrCreate(groups, key, () => ({ cause, rows: new Set<Row>(), isInTable }));
      group.rows.add(row);
      // Of releases that are young, the youngest says how long to wait.
      if (cause.passes_with_time && (cause.remedy ?? '') > (group.cause.remedy ?? '')) group.cause = cause;
    }
  }
  const said = new Set<string | undefined>([undefined]);
  return [...groups.values()].flatMap(({ cause, rows, isInTable }) => {
    const place = rows.size > 1 && !cause.external ? '' : truncate(placeOf(cause), 200);
    const isCited = cause.message.includes(`\`${place}\``) && !cause.url;
    const parts = [
      isInTable || cause.passes_with_time ? '' : prose(truncate(cause.message, 700)),
      place && !isCited ? link(code(place), cause.url) : cause.url ? link('Details', cause.url) : '',
      said.has(cause.snippet) ? '' : code(truncate(cause.snippet ?? '', 200)),
      said.has(cause.remedy) ? '' : prose(truncate(cause.remedy ?? '', 700)),
    ].filter(Boolean);
    said.add(cause.remedy).add(cause.snippet);
    const names = listSome(
      [...rows].map(({ name }) => truncate(name, 80)),
      3,
    );
    return parts.length > 0 ? [`- **${prose(names)}**, ${prose(cause.check.label)}: ${parts.join(' ')}`] : [];
  });
}
