import { orOutage, ServiceUnavailable } from '../../core/errors.js';
import { chooseArchives } from './choose-archives.js';
import type { Contents } from './contents.js';
import { collectGarbage, keepHeapTight, weightedGate } from './memory-gate.js';
import { emptyReport, type Power, type ReleasePair, type ReleaseScan, type ScanInput } from './model.js';
import { filePowers, powersBeyond } from './powers.js';
import { openRelease, releaseScanOf, scanContents } from './scan-release.js';

// Weighed by download size. Source unpacks to about five times that.
const gate = weightedGate(16 * 1024 * 1024);
const UNKNOWN_SIZE = 2 * 1024 * 1024;
/** After this much source, the syntax trees are collected before more are built. */
const MUCH_SOURCE = 2 * 1024 * 1024;

/**
 * Downloads a release and the one before it, and reads them in memory. Any number may be asked for at once: they
 * take turns. If only the old one cannot be had, the new one is still read, and `outage` says why.
 * @param diffLimit How many characters of diff are wanted.
 */
export function scanPair(
  input: ScanInput,
  old: ScanInput | undefined,
  diffLimit = 0,
): Promise<ReleasePair & { outage?: ServiceUnavailable }> {
  const archives = [input, old].flatMap((one) => (one ? chooseArchives(one.archives) : []));
  const weight = archives.reduce((sum, { size }) => sum + (size ?? UNKNOWN_SIZE), 0);
  return gate(weight, async () => {
    const [contents, opened] = await Promise.all([openRelease(input), old && orOutage(openRelease(old))]);
    const [oldContents, outage] =
      opened instanceof ServiceUnavailable ? [undefined, opened] : [opened, undefined];
    const scan = await analyse(contents, input);
    const previous = old && oldContents ? await scanOld(oldContents, old, { scan, contents }) : null;
    if (diffLimit === 0) return { scan, previous, outage };
    const { diffReleases } = await import('./diff/index.js');
    const diff = diffReleases(oldContents?.files ?? [], contents.files, { scan, previous }, diffLimit);
    return { scan, previous, outage, diff: structuredClone(diff) };
  });
}

async function analyse(contents: Contents, input: ScanInput): Promise<ReleaseScan> {
  const isMuch = contents.published.reduce((sum, { size }) => sum + size, 0) > MUCH_SOURCE;
  if (isMuch) keepHeapTight();
  const scan = await scanContents(contents, input);
  if (isMuch) collectGarbage();
  return scan;
}

/** The old code is parsed only if the files that stayed the same leave a finding or a power unexplained. */
async function scanOld(
  oldContents: Contents,
  old: ScanInput,
  { scan, contents }: { scan: ReleaseScan; contents: Contents },
): Promise<ReleaseScan> {
  const oldBlobs = new Set(oldContents.published.map(({ path, blob }) => `${blob} ${path}`));
  const changed = new Set(
    scan.files.filter(({ path, blob }) => !oldBlobs.has(`${blob} ${path}`)).map(({ path }) => path),
  );
  const findings = [...scan.security, ...(scan.blocking?.findings ?? [])].filter(
    ({ severity }) => severity !== 'note',
  );
  const sources = new Map(
    contents.files.flatMap(({ path, isSource, bytes }) => (isSource ? [[path, bytes]] : [])),
  );
  // A host may be named in another file than the one that contacts it.
  const stayed = ({ kind, key, path }: Power): boolean => {
    // What runs at build time is known by all of its files, and not by one.
    const bytes =
      changed.has(path) || kind === 'build-script' || kind === 'macro' ? undefined : sources.get(path);
    return (
      bytes !== undefined &&
      (kind !== 'host' || Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(key))
    );
  };
  const powers = scan.powers.filter(stayed);
  const isExplained =
    findings.length === 0 &&
    !scan.isRestUnused &&
    powersBeyond(scan.powers, [...powers, ...filePowers(oldContents)]).length === 0;
  return isExplained
    ? releaseScanOf(oldContents, { ...emptyReport(), powers }, old.summary)
    : analyse(oldContents, old);
}
