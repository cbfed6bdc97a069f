import { groupBy } from '../../core/collections.js';
import type { PublishedArchive } from './model.js';

/** Wheels beyond the first are read while they fit in this. */
const EXTRA_BYTES = 32 * 1024 * 1024;
const MAX_ARCHIVES = 12;

/** Most installed first. */
const PLATFORMS = [
  /-any\.whl$/,
  /manylinux.*x86_64/,
  /win_amd64/,
  /macosx.*(arm64|universal2)/,
  /linux.*aarch64/,
  /musllinux/,
  /./,
];

/**
 * The archives to read, wheels first. A release may have a hundred wheels that differ only in compiled code:
 * each platform gets a turn, newest Python first, until the budget is spent.
 */
export function chooseArchives(archives: readonly PublishedArchive[]): PublishedArchive[] {
  const others = archives.filter(({ kind }) => kind !== 'wheel');
  const wheels = archives
    .filter(({ kind }) => kind === 'wheel')
    .sort((a, b) => b.fileName.localeCompare(a.fileName, 'en', { numeric: true }));
  const byPlatform = groupBy(wheels, ({ fileName }) =>
    PLATFORMS.findIndex((platform) => platform.test(fileName)),
  );
  const inTurn = [...byPlatform]
    .flatMap(([platform, group]) => group.map((wheel, turn) => ({ wheel, platform, turn })))
    .sort((a, b) => a.turn - b.turn || a.platform - b.platform)
    .map(({ wheel }) => wheel);

  const chosen = inTurn.slice(0, 1);
  let spent = 0;
  for (const wheel of inTurn.slice(1)) {
    if (chosen.length + others.length >= MAX_ARCHIVES || spent + (wheel.size ?? 0) > EXTRA_BYTES) continue;
    spent += wheel.size ?? 0;
    chosen.push(wheel);
  }
  return [...chosen, ...others];
}
