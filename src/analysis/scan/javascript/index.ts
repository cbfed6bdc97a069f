import { groupBy, unique } from '../../../core/collections.js';
import { messageOf } from '../../../core/errors.js';
import { listSome, plural } from '../../../core/text.js';
import { readJson } from '../../../syntax/json.js';
import { findingAt } from '../finding.js';
import {
  type CodeReport,
  emptyReport,
  type LanguageScanner,
  type ScanFinding,
  type ScanSubject,
} from '../model.js';
import { Ledger } from './flow/machine.js';
import { judge } from './judge.js';
import { dependenciesByAddress, type Entries, entriesOf } from './manifest.js';
import { invisibleCharactersIn } from './obfuscation.js';
import { placeOf } from './place.js';
import { Release } from './release.js';
import { trace } from './trace.js';
import { installPowers, powersOf } from './powers.js';
import { isSampleCode } from '../samples.js';

const OTHER_LANGUAGE = /(?<!\.d)\.([cm]?ts|tsx|jsx|vue|svelte|coffee)$/;
const WEIGHT = { error: 2, warning: 1, note: 0 };

const quoted = (paths: string[]): string =>
  listSome(
    paths.map((path) => `\`${path}\``),
    3,
  );

export const scanJavaScript: LanguageScanner = async (files, subject) => {
  const release = new Release(files);
  const sources = release.files
    .filter(({ path, isSource }) => isSource && !/\.json$/i.test(path))
    .map(({ path }) => path);
  const report = await scanEntries(release, entriesOf(release), sources, subject);
  const others = release.files
    .map(({ path }) => path)
    .filter((path) => OTHER_LANGUAGE.test(path) && !report.runs.import.includes(path));
  if (others.length > 0 && sources.length === 0)
    report.gaps.push(`${quoted(others)} (the release has no JavaScript, and other languages are not read)`);
  else if (others.length > 0)
    report.remarks.push(
      `${plural(others.length, 'file')} in TypeScript or another language that needs compiling not read.`,
    );
  return {
    ...report,
    security: [...report.security, ...dependenciesByAddress(release)],
    filesRead: report.filesRead + (release.open('package.json') ? 1 : 0),
    gaps: [...manifestFault(release), ...report.gaps],
  };
};

/** Reads from these entries on, and then the rest of `sources`. */
export async function scanEntries(
  release: Release,
  entries: Entries,
  sources: string[],
  subject: ScanSubject,
): Promise<CodeReport> {
  const ledger = new Ledger(release, subject.deadline);
  const isFinished = await trace(ledger, entries, sources);

  const loaded = new Set([...ledger.started, ...entries.modules, ...entries.programs]);
  for (const path of loaded) for (const next of ledger.loads.get(path) ?? []) loaded.add(next);
  // Tests and examples that nothing loads can fail the scan, but their habits are no reason to warn.
  const isAside = (path: string): boolean => isSampleCode(path) && !loaded.has(path);
  // Nor is the source of built code, which may be in a dialect such as Flow that Node cannot run.
  const isDialect = (path: string): boolean =>
    entries.modules.length > 0 && !loaded.has(path) && /does not parse/.test(ledger.unread.get(path) ?? '');
  const invisible = [...ledger.read].flatMap((path) => {
    const file = release.open(path);
    return file ? invisibleCharactersIn(file) : [];
  });
  const findings = [...findingsOf(ledger, subject), ...invisible];
  const unread = [...ledger.unread];
  const aside = new Set(unread.filter(([path]) => isAside(path) || isDialect(path)).map(([path]) => path));
  const untouched = sources.filter((path) => !ledger.read.has(path) && !ledger.unread.has(path));
  const gaps = unread.filter(([path]) => !aside.has(path)).map(([path, reason]) => `\`${path}\` ${reason}`);
  const dynamic = [...ledger.dynamic].filter((path) => !isAside(path));
  const hooks = [...entries.scripts, ...(entries.hasNativeBuild ? ['binding.gyp'] : [])];
  return {
    ...emptyReport(),
    security: findings.filter(({ path = '', severity }) => severity === 'error' || !isAside(path)),
    filesRead: ledger.read.size,
    gaps: [
      ...(gaps.length > 0 ? [listSome(gaps, 3)] : []),
      ...(isFinished
        ? []
        : [`the time limit was reached${untouched.length > 0 ? ` before ${quoted(untouched)}` : ''}`]),
    ],
    remarks: [
      ...(dynamic.length > 0
        ? [`Code that is put together at run time could not be judged, in ${quoted(dynamic)}.`]
        : []),
      ...(aside.size > 0 ? [`Files that nothing loads could not be read: ${quoted([...aside])}.`] : []),
    ],
    entryPoints: [
      ...hooks.map((name) => `${name}, at install`),
      ...entries.modules.map((path) => `${path}, on import`),
      ...entries.programs.map((path) => `${path}, as a command`),
    ],
    installHooks: hooks,
    powers: [
      ...installPowers(release, entries),
      ...powersOf(ledger.effects).filter(({ path }) => !isAside(path)),
    ],
    runs: {
      install: [...(hooks.length > 0 ? ['package.json', 'binding.gyp'] : []), ...ledger.installScripts],
      import: unique([...entries.modules, ...ledger.started, ...entries.programs]),
    },
    isInParts: ledger.isInParts,
  };
}

function manifestFault(release: Release): string[] {
  try {
    readJson(release.open('package.json')?.text ?? '{}');
    return [];
  } catch (error) {
    return [`\`package.json\` cannot be read (${messageOf(error)}), so its install scripts are not known`];
  }
}

/** One finding for each rule at each place, and no lesser one beside it. A host is noted once. */
function findingsOf({ effects }: Ledger, subject: ScanSubject): ScanFinding[] {
  const places = groupBy(judge(effects, subject), ({ site }) => `${site.file.path}:${site.start}`);
  const worstOnly = [...places].flatMap(([place, here]) => {
    const worst = here.reduce((most, { seen }) => Math.max(most, WEIGHT[seen.severity]), 0);
    return here.filter(({ seen }) => WEIGHT[seen.severity] === worst).map((one) => ({ ...one, place }));
  });
  const alike = groupBy(worstOnly, ({ seen, place }) =>
    seen.severity === 'note' ? seen.key : `${seen.rule} ${place}`,
  );
  return [...alike.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const keys = unique([first, ...others].map(({ seen }) => seen.key ?? '')).sort();
    const more =
      keys.length > 1 ? ` There ${keys.length > 2 ? 'are' : 'is'} ${keys.length - 1} more like it here.` : '';
    return findingAt(placeOf(first.site), {
      ...first.seen,
      message: first.seen.message + more,
      key: keys.join(),
    });
  });
}
