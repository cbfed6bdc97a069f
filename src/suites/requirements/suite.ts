import type { Change, ChangedFile } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import type { Candidate, Check, Suite } from '../../core/suite.js';
import { trackingOf } from './changes/tracked.js';
import { asyncBlocking } from './checks/async-blocking.js';
import { ciUpload } from './checks/ci-upload.js';
import { diffConsistency } from './checks/diff-consistency.js';
import { license } from './checks/license.js';
import { prLink } from './checks/pr-link.js';
import { releasePipeline } from './checks/release-pipeline.js';
import { releaseRisk } from './checks/release-risk.js';
import { repoPublic } from './checks/repo-public.js';
import { security } from './checks/security.js';
import { sourceMatch } from './checks/source-match.js';
import { vulnerabilities } from './checks/vulnerabilities.js';
import { yanked } from './checks/yanked.js';
import type { Dependency, Review } from './facts/dependency.js';
import type { NamedPackage } from './named-package.js';
import { ownCheck, whereServed } from './served.js';
import { settingsSchema } from './settings-schema.js';
import { requirementsSettings } from './settings.js';
import { DIFF_LIMIT } from '../../analysis/scan/limits.js';
import { capabilities } from './checks/capabilities.js';
import { withSniffed } from './changes/sniffed.js';
import { coverage } from './checks/coverage.js';
import { computedParts, unopenedScripts, type UnreadFile, unreadFiles } from './coverage/unread-files.js';
import { ECOSYSTEMS } from '../../ecosystems/index.js';

export interface RequirementsOptions {
  /** In place of the context's own. */
  change?: Change;
  /** Vets these, and reads no file. */
  packages?: NamedPackage[];
  /** The description to judge `packages` by. */
  description?: string;
  /** Is given the diff of each package whose code is read. */
  onDiff?: Review['onDiff'];
}

const PRINTED_DIFF_LIMIT = 500_000;

/** A row is about a package, or about a file that was not read. */
type Target = Dependency | UnreadFile;

const isFile = (target: Target): target is UnreadFile => 'reason' in target;
const forPackages = (check: Check<Dependency>): Check<Target> => ({
  ...check,
  appliesTo: (target) => !isFile(target) && check.appliesTo?.(target) !== false,
});
const forFiles = (check: Check<UnreadFile>): Check<Target> => ({ ...check, appliesTo: isFile });

export const suite: Suite<Target, RequirementsOptions> = {
  name: 'requirements',
  title: 'Requirements',
  noun: 'package',
  checks: [
    license,
    vulnerabilities,
    yanked,
    repoPublic,
    ciUpload,
    releasePipeline,
    prLink,
    diffConsistency,
    releaseRisk,
    sourceMatch,
    security,
    capabilities,
    asyncBlocking,
    ...ECOSYSTEMS.flatMap(({ checks = [] }) => checks.map(ownCheck)),
  ]
    .map(whereServed)
    .map(forPackages)
    .concat(forFiles(coverage)),
  settings: settingsSchema,
  // Packages wait on the network together, so that their look-ups share requests.
  concurrency: 100,

  // The deny list holds even where the rest of its check is off.
  levelOf: (kind, level, policy) =>
    kind === releaseRisk.kind && level === 'off' && requirementsSettings(policy).deny.length > 0
      ? 'report'
      : level,

  async applies({ tree, policy }) {
    const tracking = await trackingOf(requirementsSettings(policy));
    return (await tree.list()).some((path) => tracking.formatOf(path));
  },

  async discover(
    context,
    { packages, description, change = context.change, onDiff } = {},
    { defer } = { defer: 'none' },
  ) {
    const settings = requirementsSettings(context.policy);
    const review = {
      context,
      settings,
      description: description ?? change?.description ?? null,
      diffLimit: onDiff ? PRINTED_DIFF_LIMIT : defer === 'none' ? 0 : DIFF_LIMIT,
      onDiff,
      isPastReview: change?.isPastReview ?? false,
    };
    if (packages) {
      const [{ changeOfNamed }, { candidatesOf }] = await Promise.all([
        import('./named-package.js'),
        import('./candidates.js'),
      ]);
      return candidatesOf(await Promise.all(packages.map(changeOfNamed)), { ...review, ownNames: new Map() });
    }
    if (!change)
      throw new UsageError(
        'There is no change to vet. Pass --base, or run it in a repository that has a commit.',
      );
    const candidates = await candidatesIn(change, review);
    if (candidates.length === 0 && change.doubt) throw new UsageError(change.doubt);
    return candidates;
  },
};

async function candidatesIn(
  change: Change,
  review: Omit<Review, 'ownNames' | 'changes'>,
): Promise<Candidate<Target>[]> {
  const { context, settings } = review;
  const changed = await change.files();
  const { tracking, unopened } = await withSniffed(await trackingOf(settings), context.tree, changed);
  const mayDeclare = ({ path, status }: ChangedFile): boolean =>
    status === 'removed'
      ? tracking.formatOf(path)?.isSettings === true
      : tracking.formatOf(path) !== undefined ||
        tracking.mayBeIncluded(path) ||
        tracking.consultersOf(path).length > 0;
  const isCovered = context.policy.checks[coverage.kind] !== 'off';
  const [found, unread] = await Promise.all([
    changed.some(mayDeclare)
      ? import('./changes/index.js').then(({ findChanges }) =>
          findChanges(context, change, changed, tracking, settings),
        )
      : undefined,
    isCovered
      ? unreadFiles(context.tree, change, { tracking, isListed: Array.isArray(settings.ecosystems) })
      : [],
  ]);
  const packages = found
    ? await (
        await import('./candidates.js')
      ).candidatesOf(found.changes, { ...review, ownNames: found.ownNames })
    : [];
  const files = isCovered
    ? [...unread, ...computedParts(found?.pairs ?? []), ...unopenedScripts(unopened, tracking)]
    : [];
  return [...packages, ...files.map(fileCandidate)];
}

function fileCandidate(file: UnreadFile): Candidate<UnreadFile> {
  const { path, line, ecosystem } = file;
  const identity = {
    ecosystem,
    old_version: null,
    new_version: 'unread',
    repo_url: null,
    publisher_kind: null,
  };
  return {
    name: path,
    open: () => file,
    identify: () => Promise.resolve({ ...identity, quiet: true, path, line }),
  };
}
