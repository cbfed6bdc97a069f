import { posix } from 'node:path';
import { groupBy } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { verdictOfFindings } from '../../../core/status.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { listSome, plural } from '../../../core/text.js';
import type { GitTree } from '../../../services/forges/forge.js';
import type { Dependency, Origin } from '../facts/dependency.js';
import type { PublishedFile, ReleaseScan, ScanFinding } from '../../../analysis/scan/model.js';
import { splitByAge } from '../../../analysis/scan/comparison.js';
import { stablePath } from '../../../analysis/scan/finding.js';
import { NO_RELEASE, withPreexisting } from './outcomes.js';

interface Facts {
  scan: ReleaseScan;
  tree: Origin & GitTree;
  publishesBuildOutput: boolean;
  /** The security findings that the old version did not have. */
  findings: ScanFinding[];
  failsAt: 'warning' | 'error';
}

/** Builds stamp a version into these, or write them whole. */
const METADATA = /^(pyproject\.toml|setup\.cfg|package\.json)$/;
const GENERATED =
  /(^|\/)(_*(\w+_)?version(_\w+)?_*\.(py|[cm]?js)|_*(about|build_info|build_meta|config)__\.py|\w+_pb2(_grpc)?\.py)$|\.(egg|dist)-info\//i;
const BUILD_FOLDER = /^(dist|lib|build|out|esm?|cjs|umd|es\d+|bundles?|commonjs|module)([-_.].*)?$/;
const COMPILED_FROM = /\.([cm]?tsx?|jsx|coffee|vue|svelte|flow|peg(js|gy)|jison|ne|g4|grammar)$/;
const EMPTY_BLOB = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const MAX_FINDINGS = 50;

export const sourceMatch = defineCheck({
  kind: 'source_match',
  label: 'Source match',
  description:
    "Every published source file equals the repository's, at the attested commit or the version's tag.",
  level: 'report',
  rules: {
    'source-differs':
      "A published file differs from the repository's. It fails if it also holds a security finding.",
    'source-only-in-release':
      'A published file is not in the repository. It fails if it also holds a security finding.',
  },

  async gather(
    dependency: Dependency,
  ): Promise<{ now: Facts; before?: Facts; previous: ReleaseScan | null } | null> {
    if (!(await dependency.release())) return null;
    const tree = await dependency.tree();
    const pair = await dependency.releases();
    if (!pair) return null;
    const { scan, previous } = pair;
    const now = {
      scan,
      tree,
      findings: splitByAge(
        scan.security.filter(({ severity }) => severity !== 'note'),
        previous?.security ?? [],
      ).added,
      publishesBuildOutput: dependency.ecosystem.code?.publishesBuildOutput === true,
      failsAt: dependency.review.settings['stray-file-fails-at'],
    };
    // The old tree costs a request, and can only excuse a file. Without it none is excused.
    const oldTree =
      previous && judge(now).findings ? await dependency.before?.tree().catch(() => undefined) : undefined;
    return {
      now,
      previous,
      before: previous && oldTree ? { ...now, scan: previous, tree: oldTree, findings: [] } : undefined,
    };
  },

  judge(facts) {
    if (!facts) return NO_RELEASE;
    const { now, before, previous } = facts;
    const strayed = new Set(before && judge(before).findings?.map(({ path = '' }) => stablePath(path)));
    const oldBlobs = new Set(previous?.files.map(({ blobLf }) => blobLf));
    const changed = new Set(
      now.scan.files.filter(({ blobLf }) => !oldBlobs.has(blobLf)).map(({ path }) => path),
    );
    // Without the old tree, a file that the old release held byte for byte is at least no new code.
    const held = ({ path = '', severity }: Finding): boolean =>
      severity !== 'error' && (before ? strayed.has(stablePath(path)) : !changed.has(path));
    const outcome = withPreexisting(judge(now), held);
    const findings = outcome.findings?.toSorted(
      (a, b) => Number(a.preexisting ?? false) - Number(b.preexisting ?? false),
    );
    return { ...outcome, findings: findings?.slice(0, MAX_FINDINGS) };
  },
});

function judge({ scan, tree, publishesBuildOutput, findings: security, failsAt }: Facts): Outcome {
  // Equal content counts wherever it lies, which covers `src/` layouts and monorepos.
  const hashes = new Set([EMPTY_BLOB, ...tree.blobs.values()]);
  const isHeld = ({ blob, blobLf }: PublishedFile): boolean => hashes.has(blob) || hashes.has(blobLf);
  const strays = [
    ...new Map(scan.files.filter((file) => !isHeld(file)).map((file) => [file.path, file])).values(),
  ];
  const matched = new Set(
    scan.files.filter((file) => isHeld(file) && !METADATA.test(file.path)).map(({ path }) => path),
  );
  const twinOf = twinFinder(tree);
  const isCompiled = publishesBuildOutput ? builtFinder(tree, matched, twinOf) : () => false;
  const isBuilt = (file: PublishedFile): boolean =>
    isCompiled(file) ||
    (file.saysGenerated === true && twinOf(file.path) === undefined && !holds(file.path, 'warning'));
  const holds = (path: string, ...severities: string[]): boolean =>
    security.some((finding) => finding.path === path && severities.includes(finding.severity));

  const built = new Set(strays.filter((file) => !METADATA.test(file.path) && isBuilt(file)));
  const isCompiledRelease = built.size > 0 && matched.size === 0;
  const isInSubmodule = ({ path }: PublishedFile): boolean =>
    (tree.submodules ?? []).some((folder) =>
      [folder, folder.replace(/^(src|lib|python)\//, '')].some((start) => path.startsWith(`${start}/`)),
    );
  const foreign = strays.filter(isInSubmodule).length;
  const unexplained = strays.filter((file) => {
    if (isInSubmodule(file)) return false;
    if (METADATA.test(file.path) || built.has(file)) return !isCompiledRelease && holds(file.path, 'error');
    // Poetry and Flit write a setup.py into the sdist.
    const isWritten =
      GENERATED.test(file.path) || (file.path === 'setup.py' && twinOf(file.path) === undefined);
    return !isWritten || holds(file.path, 'error', 'warning');
  });
  if (unexplained.length > 0 && tree.truncated)
    return {
      status: 'skipped',
      details: 'Its repository is too large for its host to list.',
      blindSpot: 'limit',
    };

  const findings = unexplained
    .map(({ path }): Finding => {
      const twin = twinOf(path);
      const isSuspect = holds(path, 'error', failsAt);
      return {
        rule: twin ? 'source-differs' : 'source-only-in-release',
        severity: isSuspect ? 'error' : 'warning',
        message: `${twin ? "It differs from the repository's file" : 'It exists only in the release'}${isSuspect ? ', and holds a security finding' : ''}.`,
        gist: `${isSuspect ? 'holds suspect code' : 'has files'} that its repository lacks`,
        path,
        url: twin && tree.repository.fileUrl(twin, undefined, tree.revision),
        external: true,
      };
    })
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const gaps = [
    ...scan.gaps,
    ...scan.security
      .filter(({ rule }) => rule === 'digest-mismatch')
      .map(() => 'a file with the wrong digest'),
  ];
  const partial = gaps.length > 0 ? ` Not all of the release was read: ${gaps.join('; ')}.` : '';
  if (findings.length > 0) {
    const status = verdictOfFindings(findings);
    const paths = listSome(
      findings.map(({ path }) => `\`${path}\``),
      3,
    );
    const suspect = status === 'fail' ? ' Code with a security finding never reached the repository.' : '';
    return {
      status,
      details: `${plural(findings.length, 'file does', 'files do')} not match ${tree.label}: ${paths}.${suspect}${partial}`,
      findings,
      blindSpot: partial ? 'limit' : undefined,
    };
  }
  if (matched.size === 0 && (built.size > 0 || gaps.length === 0)) {
    const reason =
      built.size > 0 || scan.compiled.length > 0
        ? 'The release is compiled output.'
        : 'The release has no source file to compare.';
    return { status: 'skipped', details: reason + partial };
  }
  const rest = [
    built.size > 0 ? ` ${plural(built.size, 'file')} of build output could not be compared.` : '',
    foreign > 0 ? ` ${plural(foreign, 'file')} under a submodule could not be compared.` : '',
  ].join('');
  return {
    status: partial ? 'warn' : 'pass',
    details: `${plural(matched.size, 'source file matches', 'source files match')} ${tree.label}.${rest}${partial}`,
  };
}

/** Finds the repository's file of the same path, under any folder. */
function twinFinder({ blobs }: GitTree): (path: string) => string | undefined {
  const byName = groupBy(blobs.keys(), (path) => posix.basename(path));
  return (path) =>
    blobs.has(path) ? path : byName.get(posix.basename(path))?.find((other) => other.endsWith(`/${path}`));
}

function builtFinder(
  tree: GitTree,
  matched: Set<string>,
  twinOf: (path: string) => string | undefined,
): (file: PublishedFile) => boolean {
  const stemOf = (path: string): string => posix.basename(path).split('.')[0] ?? '';
  const folderOf = (path: string): string => (path.includes('/') ? (path.split('/')[0] ?? '') : '');
  const compiledStems = new Set(
    [...tree.blobs.keys()].filter((path) => COMPILED_FROM.test(path) && !path.endsWith('.d.ts')).map(stemOf),
  );
  const sourceFolders = new Set([...matched].map(folderOf));
  const isInBuildFolder = (path: string): boolean =>
    path
      .split('/')
      .slice(0, -1)
      .some((name) => /^(dist|build|out)$/.test(name));
  return ({ path, generated }) => {
    const twin = twinOf(path);
    // A release's `index.cjs` beside the repository's `src/index.cjs` is what was built from it.
    if (twin !== undefined)
      return (
        generated ||
        folderOf(path) === 'dist' ||
        (twin !== path && twin.endsWith(`src/${path}`) && !sourceFolders.has(folderOf(path)))
      );
    return (
      generated ||
      compiledStems.has(stemOf(path)) ||
      isInBuildFolder(path) ||
      (!sourceFolders.has(folderOf(path)) && (BUILD_FOLDER.test(folderOf(path)) || matched.size === 0))
    );
  };
}
