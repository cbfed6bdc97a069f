import { groupBy } from '../../../../core/collections.js';
import { messageOf } from '../../../../core/errors.js';
import { listSome, plural } from '../../../../core/text.js';
import { readJson } from '../../../../syntax/json.js';
import { findingAt } from '../finding.js';
import { emptyReport, type LanguageScanner, type ScanFinding, type ScanSubject } from '../model.js';
import { Ledger } from './flow/machine.js';
import { judge } from './judge.js';
import { dependenciesByAddress, entriesOf } from './manifest.js';
import { invisibleCharactersIn } from './obfuscation.js';
import { placeOf } from './place.js';
import { Release } from './release.js';
import { trace } from './trace.js';

const NOT_FOR_USERS =
  /(^|\/)(tests?|__tests__|spec|fixtures?|examples?|demos?|samples?|bench(marks?)?|docs?|templates?)\/|(^|[/.-])(test|spec)\.[cm]?js$/i;
const OTHER_LANGUAGE = /(?<!\.d)\.([cm]?ts|tsx|jsx|vue|svelte|coffee)$/;
const WEIGHT = { error: 2, warning: 1, note: 0 };

const quoted = (paths: string[]): string =>
  listSome(
    paths.map((path) => `\`${path}\``),
    3,
  );

export const scanJavaScript: LanguageScanner = async (files, subject) => {
  const release = new Release(files);
  const ledger = new Ledger(release, subject.deadline);
  const entries = entriesOf(release);
  const sources = release.files
    .filter(({ path, isSource }) => isSource && !/\.json$/i.test(path))
    .map(({ path }) => path);
  const isFinished = await trace(ledger, entries, sources);

  // Tests and examples that nothing loads can fail the scan, but their habits are no reason to warn.
  const isAside = (path: string): boolean =>
    NOT_FOR_USERS.test(path) && !ledger.reached.has(path) && !entries.programs.includes(path);
  const invisible = [...ledger.read].flatMap((path) => {
    const file = release.open(path);
    return file ? invisibleCharactersIn(file) : [];
  });
  const findings = [...findingsOf(ledger, subject), ...invisible, ...dependenciesByAddress(release)];
  const unread = [...ledger.unread];
  const aside = unread.filter(([path]) => isAside(path)).map(([path]) => path);
  const untouched = sources.filter((path) => !ledger.read.has(path) && !ledger.unread.has(path));
  const others = release.files
    .map(({ path }) => path)
    .filter((path) => OTHER_LANGUAGE.test(path) && !ledger.read.has(path));
  const hasOnlyOthers = others.length > 0 && sources.length === 0;
  const gaps = unread.filter(([path]) => !isAside(path)).map(([path, reason]) => `\`${path}\` ${reason}`);
  const dynamic = [...ledger.dynamic].filter((path) => !isAside(path));
  const hooks = [...entries.scripts, ...(entries.hasNativeBuild ? ['binding.gyp'] : [])];
  return {
    ...emptyReport(),
    security: findings.filter(({ path = '', severity }) => severity === 'error' || !isAside(path)),
    filesRead: ledger.read.size + (release.open('package.json') ? 1 : 0),
    gaps: [
      ...manifestFault(release),
      ...(gaps.length > 0 ? [listSome(gaps, 3)] : []),
      ...(isFinished
        ? []
        : [`the time limit was reached${untouched.length > 0 ? ` before ${quoted(untouched)}` : ''}`]),
      ...(hasOnlyOthers
        ? [`${quoted(others)} (the release has no JavaScript, and other languages are not read)`]
        : []),
    ],
    remarks: [
      ...(dynamic.length > 0
        ? [`Code that is put together at run time could not be judged, in ${quoted(dynamic)}.`]
        : []),
      ...(aside.length > 0
        ? [`Tests or examples that nothing loads could not be read: ${quoted(aside)}.`]
        : []),
      ...(others.length > 0 && !hasOnlyOthers
        ? [
            `${plural(others.length, 'file')} in TypeScript or another language that needs compiling not read.`,
          ]
        : []),
    ],
    entryPoints: [
      ...hooks.map((name) => `${name}, at install`),
      ...entries.modules.map((path) => `${path}, on import`),
      ...entries.programs.map((path) => `${path}, as a command`),
    ],
    installHooks: hooks,
  };
};

function manifestFault(release: Release): string[] {
  try {
    readJson(release.open('package.json')?.text ?? '{}');
    return [];
  } catch (error) {
    return [`\`package.json\` cannot be read (${messageOf(error)}), so its install scripts are not known`];
  }
}

/** One finding for each thing at each place, and no lesser one beside it. A host is noted once. */
function findingsOf({ effects }: Ledger, subject: ScanSubject): ScanFinding[] {
  const places = groupBy(judge(effects, subject), ({ site }) => `${site.file.path}:${site.start}`);
  const distinct = new Map<string, ScanFinding>();
  for (const [place, here] of places) {
    const worst = here.reduce((most, { seen }) => Math.max(most, WEIGHT[seen.severity]), 0);
    for (const { site, seen } of here) {
      const key = [seen.rule, seen.key, seen.severity === 'note' ? '' : place].join(' ');
      if (WEIGHT[seen.severity] === worst && !distinct.has(key))
        distinct.set(key, findingAt(placeOf(site), seen));
    }
  }
  return [...distinct.values()];
}
