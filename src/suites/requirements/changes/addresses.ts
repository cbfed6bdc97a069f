import { getOrCreate } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { redactUrls, truncate } from '../../../core/text.js';
import { describeDestination, destinationsIn, siteOf } from '../../../analysis/scan/destinations.js';
import { digestsOf } from './digests.js';
import type { Mention } from './model.js';
import { findingOn } from './rules.js';
import { pinOf, type Side } from './side.js';
import type { TrackedFile } from './tracked-file.js';

const RELOCK = 'Make the lock file again from the usual registry, and find out who changed it.';
const MAX_SHOWN = 200;

function downloadsOf({ files = [] }: Mention): string[] {
  return files.flatMap(({ url }) => url ?? []);
}

export function urlsOf(entry: Mention): URL[] {
  return [...downloadsOf(entry), entry.index ?? ''].flatMap((text) =>
    /^https?:/i.test(text) && URL.canParse(text) ? [new URL(text)] : [],
  );
}

/** An index may move its files to another host of its own domain, as PyTorch's did. */
function isSameIndex({ index }: Mention, olds: Mention[], host: string): boolean {
  if (index === undefined || !URL.canParse(index) || !olds.some((old) => old.index === index)) return false;
  return siteOf(new URL(index).host) === siteOf(host);
}

/** Judges the download addresses in lock files. None of them is ever fetched. */
export function addressJudge(
  base: Side,
  homeHosts: readonly string[],
): (entry: Mention, before: TrackedFile | undefined) => Finding[] {
  const hostsByFile = new Map<TrackedFile, Set<string>>();
  const hostsIn = (file: TrackedFile): Set<string> =>
    getOrCreate(
      hostsByFile,
      file,
      () =>
        new Set(
          base
            .allIn(file)
            .flatMap(urlsOf)
            .map(({ host }) => host),
        ),
    );
  const isHome = (host: string): boolean => homeHosts.includes(host);
  const configuredHosts = new Set(
    base.files.flatMap(({ indexOptions }) =>
      indexOptions.flatMap(({ text }) => destinationsIn(text).map(describeDestination)),
    ),
  );

  function wrongPackage(entry: Mention, olds: Mention[]): Finding[] {
    const version = pinOf(entry) ?? '';
    const accepted = new Set(olds.filter((old) => pinOf(old) === version).flatMap(downloadsOf));
    const stray = downloadsOf(entry).find(
      (text) =>
        !accepted.has(text) &&
        /^https?:/i.test(text) &&
        !(URL.canParse(text) && base.ecosystem.addressFits(new URL(text), entry.name, version)),
    );
    if (stray === undefined) return [];
    const message = `The entry is for ${entry.name} ${version}, but it downloads \`${truncate(redactUrls(stray), MAX_SHOWN)}\`.`;
    return [findingOn(entry, 'error', 'address-other-package', message, RELOCK)];
  }

  function move(entry: Mention, olds: Mention[], before: TrackedFile | undefined): Finding[] {
    const oldUrls = olds.flatMap(urlsOf);
    const ownHosts = new Set(oldUrls.map(({ host }) => host));
    const usualHosts = new Set((before ? [before] : base.files).flatMap((file) => [...hostsIn(file)]));
    const finding = (severity: 'error' | 'warning', message: string): Finding[] => [
      findingOn(entry, severity, 'address-moved', message, RELOCK),
    ];
    for (const { host, protocol } of urlsOf(entry)) {
      if (ownHosts.has(host)) {
        const lostTls = protocol === 'http:' && oldUrls.every((old) => old.protocol === 'https:');
        // npm 6 did this by itself. A digest still ties the download to its content.
        const severity = digestsOf(entry).length > 0 ? 'warning' : 'error';
        if (lostTls)
          return finding(severity, `The download from \`${host}\` moved from HTTPS to plain HTTP.`);
      } else if (ownHosts.size > 0) {
        if (isHome(host) && [...ownHosts].some(isHome)) continue;
        return finding(
          isHome(host) || configuredHosts.has(host) || isSameIndex(entry, olds, host) ? 'warning' : 'error',
          `The download moved from \`${[...ownHosts][0]}\` to \`${host}\`.`,
        );
      } else if (!isHome(host) && !usualHosts.has(host) && !configuredHosts.has(host)) {
        // A first lock file, or a new package from an index that it names, may be an honest choice.
        const isChoice = olds.length === 0 && (!before || entry.index !== undefined);
        return finding(
          isChoice ? 'warning' : 'error',
          `It is downloaded from \`${host}\`, which the repository did not use before.`,
        );
      }
    }
    return [];
  }

  return (entry, before) => {
    if (!entry.file.isLock) return [];
    const olds = base.in(before, entry.name).filter((old) => pinOf(old) !== undefined);
    return [...wrongPackage(entry, olds), ...move(entry, olds, before)];
  };
}
