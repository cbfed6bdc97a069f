import { unique } from '../../core/collections.js';
import type { Evidence } from '../../core/model.js';
import { listSome, truncate } from '../../core/text.js';
import type { Comparison } from './comparison.js';
import type { ReleaseScan, ScanFinding } from './model.js';

const MAX_NAMES = 25;

/** What the agent reads about one release. The limits add up to 8,000 characters. */
export function evidenceOf({ scan, previous, added }: Comparison): Evidence[] {
  const notes = scan.security.filter(({ severity }) => severity === 'note');
  const parts: [title: string, text: string, limit: number][] = [
    ['Stated purpose', scan.summary || 'The package states none.', 500],
    [
      'Findings with their surrounding lines',
      [...added, ...notes].slice(0, MAX_NAMES).map(inContext).join('\n\n'),
      5000,
    ],
    ['Where its code starts to run', scan.entryPoints.join('\n'), 900],
    ['Changes since the old version', previous ? changesBetween(previous, scan) : '', 1000],
    ['Not read', [...scan.gaps, ...scan.compiled].join('\n'), 600],
  ];
  return parts
    .filter(([, text]) => text)
    .map(([title, text, limit]) => ({ title, text: truncate(text, limit) }));
}

function inContext({ rule, path, message, context }: ScanFinding<string>): string {
  return [`${rule}${path ? ` in ${path}` : ''}: ${message}`, context].filter(Boolean).join('\n');
}

function changesBetween(previous: ReleaseScan, scan: ReleaseScan): string {
  const pathsOf = ({ files }: ReleaseScan): Set<string> => new Set(files.map(({ path }) => path));
  const [before, after] = [pathsOf(previous), pathsOf(scan)];
  const oldBlobs = new Set(previous.files.map(({ blobLf }) => blobLf));
  const differing = unique(scan.files.filter(({ blobLf }) => !oldBlobs.has(blobLf)).map(({ path }) => path));
  const lists = {
    'New install hooks': scan.installHooks.filter((hook) => !previous.installHooks.includes(hook)),
    'Added files': differing.filter((path) => !before.has(path)),
    'Changed files': differing.filter((path) => before.has(path)),
    'Removed files': [...before].filter((path) => !after.has(path)),
  };
  const lines = Object.entries(lists).filter(([, names]) => names.length > 0);
  return (
    lines.map(([label, names]) => `${label}: ${listSome(names, MAX_NAMES)}`).join('\n') ||
    'No source file changed.'
  );
}
