import { setImmediate } from 'node:timers/promises';
import { unique } from '../../../core/collections.js';
import { compareFindings } from '../../../core/status.js';
import { compareText, listSome, plural } from '../../../core/text.js';
import { decodeText } from '../../../files/decode.js';
import { locator, ParseError } from '../../../syntax/positions.js';
import { indexModule } from '../../python-flow/index-module.js';
import { parsePython } from '../../../syntax/python/parser.js';
import type { SourceModule } from '../../python-flow/scopes.js';
import { LIMITS } from '../limits.js';
import { collectGarbage } from '../memory-gate.js';
import { type CodeReport, emptyReport, type LanguageScanner, type ReleaseFile } from '../model.js';
import { analyse, securitySightings, type Work } from './analyse.js';
import type { Sighting } from './analysis.js';
import { readBuildFile } from './build-files.js';
import { findingsOf, lessened } from './findings.js';
import { isAside } from './roles.js';
import { asyncBlocking, coroutinesOf } from './rules/async-blocking.js';
import { sourceTextOf } from './source-text.js';
import { powersOf } from './powers.js';

/** How many expressions are analysed together: about 7 MB of ordinary code. */
const PART_SIZE = 500_000;
/** So much source takes room of its own, and leaves half as much for a part. */
const MUCH_SOURCE = 48 * 1024 * 1024;
const PAUSE_EVERY_MS = 50;
const BUILD_FILE = /^(setup\.cfg|pyproject\.toml)$/i;

class OutOfTime extends Error {}

type Report = CodeReport & { blocking: NonNullable<CodeReport['blocking']> };

export const scanPython: LanguageScanner = async (files, subject) => {
  const report: Report = { ...emptyReport(), blocking: { coroutines: 0, findings: [] } };
  const work: Work = { subject, hooks: [], ...clock(subject.deadline) };
  const sources = files.filter(({ isSource }) => isSource);
  for (const { path, bytes } of sources.filter((file) => BUILD_FILE.test(file.path))) {
    const { hooks, findings, gaps } = readBuildFile(path, decodeText(bytes));
    work.hooks.push(...hooks);
    report.security.push(...findings);
    report.gaps.push(...gaps);
    report.filesRead++;
  }

  const waiting = inOrder(sources.filter(({ path }) => !BUILD_FILE.test(path)));
  const isMuch = waiting.reduce((sum, { bytes }) => sum + bytes.length, 0) > MUCH_SOURCE;
  let parts = 0;
  for (; waiting.length > 0; parts++) {
    const left = [...waiting];
    if (parts > 0) collectGarbage();
    // Tests come last, and nothing flows from them into the package.
    if (parts > 0 && left.some(({ path }) => !isAside(path))) report.isInParts = true;
    try {
      await scanPart(await readModules(waiting, isMuch ? PART_SIZE / 2 : PART_SIZE, work), work, report);
    } catch (error) {
      if (error instanceof OutOfTime) {
        report.gaps.push(`${filesFrom(left)} (past the limit of ${LIMITS.seconds} seconds)`);
        break;
      }
      if (!(error instanceof RangeError)) throw error;
      report.gaps.push(`${filesFrom(left.slice(0, left.length - waiting.length))} (too tangled to analyse)`);
    }
  }
  report.blocking.findings.sort(compareFindings);
  return report;
};

function filesFrom(files: ReleaseFile[]): string {
  return `${plural(files.length, 'file')} from \`${files[0]?.path}\` on`;
}

function clock(deadline: number): Pick<Work, 'pause' | 'check'> {
  let last = performance.now();
  const check = (): void => {
    if (performance.now() > deadline) throw new OutOfTime();
  };
  const pause = async (): Promise<void> => {
    check();
    if (performance.now() - last < PAUSE_EVERY_MS) return;
    await setImmediate();
    last = performance.now();
  };
  return { pause, check };
}

/** Build scripts come first and tests last, and the files of a folder stay together. */
function inOrder(files: ReleaseFile[]): ReleaseFile[] {
  const rank = ({ path }: ReleaseFile): number => (isAside(path) ? 2 : path.includes('/') ? 1 : 0);
  return files.toSorted((a, b) => rank(a) - rank(b) || compareText(a.path, b.path));
}

async function scanPart({ modules, sightings, gaps }: Part, work: Work, report: Report): Promise<void> {
  const analysis = await analyse(modules, work);
  const { roles } = analysis;
  const seen = [...sightings, ...(await securitySightings(analysis, work))];
  report.security.push(...findingsOf(seen.map((one) => (roles.aside.has(one.module) ? lessened(one) : one))));
  report.blocking.findings.push(...findingsOf([...asyncBlocking(analysis)]));
  report.blocking.coroutines += coroutinesOf(analysis).length;
  report.filesRead += modules.length;

  // Tests hold broken code on purpose, and nothing runs them.
  const isHarmless = ({ path }: Gap): boolean =>
    isAside(path) && !modules.some((module) => module.path === path && !roles.aside.has(module));
  report.gaps.push(...phrases(gaps.filter((gap) => !isHarmless(gap))));
  report.remarks.push(
    ...phrases(gaps.filter(isHarmless)).map(
      (phrase) => `Among its tests and examples, not read in full: ${phrase}.`,
    ),
  );

  const hooks = unique(roles.hooks.map(({ path }) => path));
  const tops = modules.filter(
    (module) => !roles.aside.has(module) && /^(src\/)?[^/]+\/__(init|main)__\.py$/.test(module.path),
  );
  report.installHooks.push(...hooks);
  report.powers.push(...powersOf(analysis));
  report.runs.install.push(...hooks);
  report.runs.import.push(...tops.map(({ path }) => path));
  report.entryPoints.push(
    ...hooks.map((path) => `${path}, when it is installed or Python starts`),
    ...tops.map(({ path }) => `${path}, when it is ${path.endsWith('__main__.py') ? 'run' : 'imported'}`),
  );
}

interface Part {
  modules: SourceModule[];
  sightings: Sighting[];
  gaps: Gap[];
}

interface Gap {
  path: string;
  place: string;
  reason: string;
}

function phrases(gaps: Gap[]): string[] {
  return unique(gaps.map(({ reason }) => reason)).map((reason) => {
    const places = gaps.filter((gap) => gap.reason === reason).map(({ place }) => `\`${place}\``);
    return `${listSome(places, 3)} (${reason})`;
  });
}

/** Takes from `files` until their trees hold `limit` expressions. */
async function readModules(files: ReleaseFile[], limit: number, { pause }: Work): Promise<Part> {
  const [modules, sightings, gaps]: [SourceModule[], Sighting[], Gap[]] = [[], [], []];
  for (let size = 0, file; size < limit && (file = files.shift());) {
    const { path, bytes } = file;
    await pause();
    const { text, oddEncoding } = sourceTextOf(path, bytes);
    try {
      const tree = await parsePython(text);
      const module = indexModule(path, text, tree);
      modules.push(module);
      size += tree.size;
      if (tree.errorAt !== undefined)
        gaps.push({
          path,
          place: `${path}:${locator(text)(tree.errorAt).line}`,
          reason: 'a syntax error, so what follows may be misread',
        });
      if (oddEncoding) {
        const { name, offset } = oddEncoding;
        const message = `The file declares the encoding \`${name}\`, under which a comment or a string can be code.`;
        sightings.push({
          module,
          span: { start: offset, end: text.length },
          rule: 'hidden-code',
          severity: 'warning',
          message,
        });
      }
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      gaps.push({ path, place: path, reason: error.message });
    }
  }
  return { modules, sightings, gaps };
}
