import { posix } from 'node:path';
import { groupBy } from '../../core/collections.js';
import type { Contents } from './contents.js';
import type { Power, ReleaseScan } from './model.js';
import { isSampleCode } from './samples.js';

const MIN_GROWTH_BYTES = 20_000;

/** The powers that the names of a release's files show. */
export function filePowers({ compiled, files }: Contents): Power[] {
  const isUsed = (path: string): boolean => !isSampleCode(path);
  const hasWheel = files.some(({ archive }) => archive === 'wheel');
  // Without a wheel, installing it runs its build.
  const setup = files.filter(({ path, archive }) => !hasWheel && archive === 'sdist' && path === 'setup.py');
  return [
    ...[...compiled].filter(isUsed).map((path): Power => ({ kind: 'binary', key: typeOfBinary(path), path })),
    ...files
      .filter(({ path }) => path.endsWith('.pth') && isUsed(path))
      .map(({ path }): Power => ({
        kind: 'startup-file',
        key: posix.basename(path).replace(/[-\d.]+/g, ''),
        path,
      })),
    ...setup.map(({ path }): Power => ({ kind: 'install-script', key: path, path })),
  ];
}

// Which platform's wheel is read may differ between releases, so native modules are one type.
function typeOfBinary(path: string): string {
  const type = /\.([a-z]+)(\.\d+)*$/i.exec(path)?.[1]?.toLowerCase() ?? '';
  return /^(so|pyd|dylib)$/.test(type) ? 'so' : type;
}

const idOf = ({ kind, key }: Power): string => `${kind} ${key}`;

/** One place for each power that `old` lacks. */
export function powersBeyond(powers: readonly Power[], old: readonly Power[]): Power[] {
  const known = new Set(old.map(idOf));
  return [...groupBy(powers, idOf)].flatMap(([id, places]) => (known.has(id) ? [] : places.slice(0, 1)));
}

/** Where the code at least doubled: the sizes, and the file that grew most. */
export function growthOf(
  previous: ReleaseScan,
  scan: ReleaseScan,
): { from: number; to: number; path: string } | undefined {
  // An sdist repeats the wheel's files.
  const sizesOf = ({ files }: ReleaseScan): Map<string, number> => {
    const hasWheel = files.some(({ archive }) => archive === 'wheel');
    const counted = files.filter(
      ({ path, archive }) => !isSampleCode(path) && (!hasWheel || archive === 'wheel'),
    );
    return new Map(counted.map(({ path, size }) => [path, size]));
  };
  const [before, after] = [sizesOf(previous), sizesOf(scan)];
  const [from = 0, to = 0] = [before, after].map((sizes) =>
    [...sizes.values()].reduce((sum, size) => sum + size, 0),
  );
  if (to < 2 * from || to - from < MIN_GROWTH_BYTES) return undefined;
  const gain = ([path, size]: [string, number]): number => size - (before.get(path) ?? 0);
  const [[path = ''] = []] = [...after].sort((a, b) => gain(b) - gain(a));
  return { from, to, path };
}
