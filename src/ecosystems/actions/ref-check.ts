import type { RunContext } from '../../core/context.js';
import type { Finding, Severity } from '../../core/model.js';
import { listSome } from '../../core/text.js';
import { historyFor } from '../../services/github/history.js';
import { isCommitSha } from '../../syntax/workflow/uses.js';
import type { InspectedChange } from '../common/ecosystem.js';
import type { REF_CHECK } from './checks.js';
import { MAX_BRANCHES, type Placement, resolve, type Resolved } from './resolve.js';
import { commentOf, isWithin, refOf, shown } from './versions.js';

export interface RefFacts extends Pick<Resolved, 'commit' | 'tags' | 'version' | 'allTags'> {
  /** As it is written, with any comment. */
  written: string;
  placement: Placement;
  isAmbiguous: boolean;
  isImmutable: boolean;
  /** What is known of the old ref. Each part is asked for only where it could matter. */
  old?: {
    written: string;
    commit: string;
    isVersioned: boolean;
    placement?: Placement;
    isImmutable?: boolean;
  };
}

type Rule = keyof typeof REF_CHECK.rules;

/** Null if there is no such ref. */
export async function gatherRef(
  { name, version: written, oldVersion }: Omit<InspectedChange, 'usages'>,
  context: RunContext,
): Promise<RefFacts | null> {
  const ref = refOf(written);
  const [now, before] = await Promise.all([
    resolve(context, name, ref),
    oldVersion ? resolve(context, name, refOf(oldVersion)) : null,
  ]);
  if (!now) return null;
  const isTag = now.tags.includes(ref);
  const [placement, release, isBranch] = await Promise.all([
    // A named ref that is no tag is a branch.
    isTag || isCommitSha(ref) ? now.placement() : ('on-branch' as const),
    now.release(),
    isTag && historyFor(context).hasBranch(now.repository.ref.path, ref),
  ]);
  const isImmutable = release?.isImmutable === true;
  const old = before && {
    written: oldVersion ?? '',
    commit: before.commit,
    isVersioned: before.version !== undefined,
    placement: placement === 'on-branch' ? undefined : await before.placement(),
    isImmutable: isImmutable ? undefined : (await before.release())?.isImmutable,
  };
  return { ...now, written, placement, isAmbiguous: isBranch, isImmutable, old: old ?? undefined };
}

function finding(
  rule: Rule,
  severity: Severity,
  gist: string,
  message: string,
  more?: Partial<Finding>,
): Finding[] {
  return [{ rule, severity, gist, message, ...more }];
}

export function judgeRef(facts: RefFacts): Finding[] {
  const { written, version, isAmbiguous, isImmutable, old } = facts;
  const placed = placementFindings(facts);
  return [
    ...placed,
    ...commentFindings(facts),
    ...(version === undefined && placed.length === 0
      ? finding(
          'version-unknown',
          'warning',
          'is a commit that no version names',
          'Its version is unknown: no tag names the commit, so no advisory can be matched to it.',
        )
      : []),
    ...(isAmbiguous
      ? finding(
          'ambiguous-ref',
          'warning',
          'is both a branch and a tag',
          `\`${refOf(written)}\` is both a branch and a tag.`,
          { remedy: 'Pin the commit.' },
        )
      : []),
    ...(old?.isImmutable && !isImmutable
      ? finding(
          'release-mutable',
          'warning',
          'has no immutable release, unlike the last',
          `The release of ${shown(old.written)} was immutable, and this one is not.`,
        )
      : []),
  ];
}

function placementFindings({ commit, tags, placement, written, old }: RefFacts): Finding[] {
  if (placement === 'on-branch') return [];
  const id = `\`${commit.slice(0, 12)}\``;
  const remedy = "Look at the commit. GitHub serves a fork's commits under the parent's name.";
  // Some actions are always built into a commit that only a tag holds.
  const preexisting =
    (tags.length > 0 &&
      old?.isVersioned &&
      old.placement !== 'on-branch' &&
      shown(old.written) !== shown(written)) ||
    undefined;
  if (placement === 'unknown')
    return finding(
      'commit-not-placed',
      'warning',
      'is a commit that was found on no branch',
      `${id} is not on the default branch, nor on the ${MAX_BRANCHES} likeliest others.`,
      { remedy, preexisting },
    );
  if (tags.length === 0)
    return finding(
      'impostor-commit',
      'error',
      "is a commit that is not its repository's",
      `${id} is on none of the repository's branches, and has no tag.`,
      { remedy },
    );
  // Where every tag is moved at once, the old commit is left with none.
  const wasMoved =
    old?.placement === 'on-branch' &&
    old.commit !== commit &&
    (tags.includes(shown(old.written)) || (!old.isVersioned && commentOf(old.written) !== undefined));
  return wasMoved
    ? finding(
        'commit-on-no-branch',
        'error',
        'is a tag that was moved to a commit on no branch',
        `\`${shown(old.written)}\` was moved away from its commit, and ${id} is on no branch.`,
        { remedy },
      )
    : finding(
        'commit-on-no-branch',
        'warning',
        'is a commit that is on no branch',
        `${id} has a tag, but is on no branch.`,
        { remedy, preexisting },
      );
}

function commentFindings({ written, tags, allTags, old }: RefFacts): Finding[] {
  const comment = commentOf(written);
  if (comment === undefined || tags.some((tag) => isWithin(tag, comment))) return [];
  const named = allTags.list.find(({ name }) => isWithin(name, comment));
  // With no tag on the commit, a short comment may name the branch that it was taken from.
  if (tags.length === 0 && (!comment.includes('.') || (!named && allTags.isPartial))) return [];
  const has =
    tags.length > 0
      ? listSome(
          tags.map((tag) => `\`${tag}\``),
          3,
        )
      : 'no tag';
  const isWritten = old === undefined || commentOf(old.written) !== comment;
  return finding(
    'version-comment',
    isWritten ? 'error' : 'warning',
    'is not the commit that its comment names',
    `The comment says \`${comment}\`, but the commit has ${has}.`,
    {
      remedy: 'Correct the pin or the comment.',
    },
  );
}
