import { posix } from 'node:path';
import { getOrCreate, groupBy, unique } from '../../../core/collections.js';
import { compareText, listSome, oneLine, plural } from '../../../core/text.js';
import { decodeText } from '../../../files/decode.js';
import { stablePath } from '../finding.js';
import type { ReleaseDiff, ReleaseFile, ReleasePair } from '../model.js';
import { powersBeyond } from '../powers.js';
import { isSampleCode } from '../samples.js';
import { type Hunk, hunksBetween } from './hunks.js';

interface Piece extends Hunk {
  path: string;
  isNewFile: boolean;
  rank: number;
  text: string;
}

const NOT_CODE: [reason: string, pattern: RegExp][] = [
  [
    'documentation',
    /\.(md|mdx|markdown|rst|txt|html?|svg|css)$|(^|\/)(licen[cs]e|copying|notice|authors|change(log|s)|history|readme)[^/.]*$/i,
  ],
  ['source maps', /\.map$/],
  ['types', /\.(d\.[cm]?ts|pyi|flow)$/],
  ['metadata', /\.(dist|egg)-info\/(?!entry_points)|^PKG-INFO$|\.lock$|(^|\/)\.[^/]+(\/|$)/],
];
/** Calls and comparisons that a reviewer should see, whether or not the scan made anything of them. */
const RISKY =
  /\b(eval|exec\w*|spawn\w*|popen|system|subprocess|child_process|fetch|urlopen|socket|environ|process\.env|atob|b64decode|fromCharCode|pickle|chmod)\b|https?:\/\/|(token|passw|secret|auth|admin|signature|verif|user)\w*\W{0,3}\s*(===?|!==?|in)\s*[("'`]|verify\s*=\s*False|rejectUnauthorized/i;
const SENSITIVE =
  /token|passw|secret|auth|admin|credential|private.?key|signature|verif|permission|session|cookie/i;
const COMMENT = /^[-+]\s*(#|\/\/|\/?\*|$)/;
const SCRIPT = /\.(py|ps1|rb|pl|sh)$/;
const RANKS = { install: 0, power: 1, risky: 2, sensitive: 3, entry: 4, rest: 5, generated: 6, remarks: 7 };

/** What changed between two releases, ordered by what runs. For a new package, its code in that order. */
export function diffReleases(
  before: readonly ReleaseFile[],
  after: readonly ReleaseFile[],
  pair: ReleasePair,
  limit: number,
): ReleaseDiff {
  const leftOut = new Map<string, string[]>();
  const leaveOut = (reason: string, path: string): void =>
    void getOrCreate(leftOut, reason, () => []).push(path);
  const marks = marksOf(pair);
  const rankOf = ranker(pair, marks);
  const runs = new Set([...pair.scan.runs.install, ...pair.scan.runs.import, ...marks.keys()]);
  const pieces: Piece[] = [];
  for (const [old, file] of changedFiles(before, after)) {
    const { path } = file;
    const reason =
      pair.scan.isRestUnused && !SCRIPT.test(path)
        ? 'not run'
        : isSampleCode(path)
          ? 'tests and examples'
          : NOT_CODE.find(([, pattern]) => !file.isSource && pattern.test(path))?.[0];
    if (reason && !runs.has(path)) {
      leaveOut(reason, path);
      continue;
    }
    for (const hunk of hunksBetween(old ? decodeText(old.bytes) : '', decodeText(file.bytes)))
      pieces.push({ ...hunk, path, isNewFile: !old, rank: rankOf(path, hunk), text: hunk.lines.join('\n') });
  }

  // Small edits come first among equals: they are cheap to show, and a back door is small.
  const sizeOf = ({ text, isNewFile }: Piece): number => (isNewFile ? limit : text.length);
  pieces.sort(
    (a, b) => a.rank - b.rank || sizeOf(a) - sizeOf(b) || compareText(a.path, b.path) || a.start - b.start,
  );
  const shown = excerptsOf(pair);
  let room = limit - shown.join('\n').length;
  for (const [first, ...twins] of groupBy(pieces, editOf).values()) {
    if (!first) continue;
    const text = `@@ ${oneLine(first.path)}:${first.start}${first.isNewFile ? ' (new file)' : ''}\n${first.text}`;
    if (text.length > room) {
      for (const { path } of [first, ...twins]) leaveOut(NO_ROOM, path);
      continue;
    }
    room -= text.length + 1;
    shown.push(text);
    for (const { path } of twins) leaveOut('the same edit as one that is shown', path);
  }
  const kept = new Set(after.map(({ path }) => stablePath(path)));
  for (const { path, isSource } of before)
    if (isSource && !kept.has(stablePath(path))) leaveOut('removed', path);
  return {
    text: shown.join('\n'),
    leftOut: [...leftOut].map(([reason, all]) => {
      const paths = unique(all).map(oneLine);
      return `${reason}, ${plural(paths.length, 'file')}: ${listSome(paths, reason === NO_ROOM ? 10 : 3)}`;
    }),
    isCut: leftOut.has(NO_ROOM),
  };
}

const NO_ROOM = 'CODE THAT DID NOT FIT';

/** Each file that differs, with the old one that it follows, even where a build renamed it. */
function changedFiles(
  before: readonly ReleaseFile[],
  after: readonly ReleaseFile[],
): [ReleaseFile | undefined, ReleaseFile][] {
  const byName = groupBy(before, ({ path }) => stablePath(path));
  return after.flatMap((file): [ReleaseFile | undefined, ReleaseFile][] => {
    const olds = byName.get(stablePath(file.path)) ?? [];
    if (olds.some(({ bytes }) => Buffer.compare(bytes, file.bytes) === 0)) return [];
    const distance = ({ path, bytes }: ReleaseFile): number =>
      path === file.path ? -1 : Math.abs(bytes.length - file.bytes.length);
    return [[olds.toSorted((a, b) => distance(a) - distance(b))[0], file]];
  });
}

/** The lines of each file that hold a new power or a finding. */
function marksOf({ scan, previous }: ReleasePair): Map<string, number[]> {
  const places = [
    ...powersBeyond(scan.powers, previous?.powers ?? []),
    ...scan.security.filter(({ severity }) => severity !== 'note'),
  ];
  const byPath = groupBy(places, ({ path = '' }) => path);
  return new Map([...byPath].map(([path, here]) => [path, here.map(({ line = 1 }) => line)]));
}

function ranker(
  { scan, previous }: ReleasePair,
  marks: Map<string, number[]>,
): (path: string, hunk: Hunk) => number {
  const [install, entries] = [new Set(scan.runs.install), new Set(scan.runs.import)];
  const generated = new Set(scan.files.filter((file) => file.generated).map(({ path }) => path));
  return (path, { start, end, lines }) => {
    const edits = lines.filter((line) => !line.startsWith(' ') && !COMMENT.test(line));
    if (edits.length === 0) return RANKS.remarks;
    if (install.has(path) || /^(setup\.py|package\.json|.*\.pth)$/.test(path)) return RANKS.install;
    const isMinified = start === end && lines.length > 1;
    if (!isMinified && marks.get(path)?.some((line) => start <= line && line <= end)) return RANKS.power;
    if (!previous && entries.has(path) && !isMinified)
      return RANKS.power + (posix.dirname(path).split('/').length > 1 ? 1 : 0);
    if (edits.some((line) => RISKY.test(line))) return RANKS.risky;
    if (generated.has(path)) return RANKS.generated;
    if (SENSITIVE.test(path) || edits.some((line) => SENSITIVE.test(line))) return RANKS.sensitive;
    return entries.has(path) ? RANKS.entry : RANKS.rest;
  };
}

/** A line number says little in a minified file, so each new power there is quoted. */
function excerptsOf({ scan, previous }: ReleasePair): string[] {
  return powersBeyond(scan.powers, previous?.powers ?? [])
    .filter(({ column = 0 }) => column > 400)
    .slice(0, 10)
    .map(
      ({ kind, path, line, column, snippet }) =>
        `@@ ${oneLine(path)}:${line}:${column} (minified, excerpt: ${kind})\n+${snippet}`,
    );
}

/** Equal for the same edit in another file or build. */
function editOf({ lines }: Piece): string {
  return lines.flatMap((line) => (line.startsWith(' ') ? [] : line.replace(/\s+/g, ''))).join('\n');
}
