import { isCommitSha, parseUses, type WorkflowString } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule, Used } from '../model.js';
import { type Edit, type Problem, warning } from '../problem.js';
import { lagOf, numbersOf, type Release, releasesAmong } from '../versions.js';
import { actionSteps, repeats, usesOf } from '../walk.js';

const RULE = 'action-version';

export const actionVersions: Rule = {
  ids: {
    [RULE]: 'An action with no ref, a ref that does not exist, or a version behind the newest release.',
    'action-archived':
      'An action or reusable workflow whose repository is archived, so it gets no more fixes.',
    'action-unreachable':
      'An action or reusable workflow that could not be looked up, so its inputs and version were not checked.',
  },
  *check({ file, used }) {
    const repeated = new Set([...repeats(usesOf(file), String)].map(([uses]) => uses));
    const ofSteps = new Set(actionSteps(file).map(({ exec }) => exec.uses));
    for (const uses of usesOf(file)) {
      const [target, known] = [parseUses(uses.string), used.get(uses.string)];
      if (target?.kind !== 'remote' || !known) continue;
      const { gap } = known;
      if ((gap?.kind === 'outage' || gap?.kind === 'no-repository') && !repeated.has(uses)) {
        yield warning(
          'action-unreachable',
          uses.pos,
          `${quote(uses)} was not checked in full: ${gap.reason}`,
          'A private repository, or a spent rate limit, needs a token in `GH_TOKEN`.',
        );
      }
      if (known.tags?.isArchived && !repeated.has(uses))
        yield warning(
          'action-archived',
          uses.pos,
          `the repository of ${quote(uses)} is archived`,
          'Move to an action that is kept.',
        );
      if (!target.ref) yield withoutRef(uses, known);
      else if (gap?.kind === 'no-file')
        yield warning(
          RULE,
          uses.pos,
          `${quote(uses)} cannot be resolved: ${gap.reason}`,
          'Check the ref and the path.',
        );
      else if (known.tags && ofSteps.has(uses)) yield* checkRef(uses, target.ref, known.tags, file.text);
    }
  },
};

function withoutRef(uses: WorkflowString, { tags, newestKnown }: Used): Problem {
  const newest = tags ? releasesAmong(tags.list)[0]?.name : newestKnown;
  const problem = warning(
    RULE,
    uses.pos,
    `${quote(uses)} names no version`,
    newest && `Use \`${uses.string}@${newest}\`.`,
  );
  if (!newest) return problem;
  const edit = { at: uses.posAt(0).idx, old: uses.string, text: `${uses.string}@${newest}` };
  return { ...problem, fix: { desc: `set ${quote(uses)} to \`${newest}\``, edits: [edit] } };
}

function* checkRef(
  uses: WorkflowString,
  ref: string,
  tags: NonNullable<Used['tags']>,
  source: string,
): Generator<Problem> {
  const all = releasesAmong(tags.list);
  const isPinned = isCommitSha(ref);
  const current = isPinned ? all.find(({ commit }) => commit === ref.toLowerCase())?.name : ref;
  if (current === undefined) {
    const isTagged = tags.list.some(({ commit }) => commit === ref.toLowerCase());
    if (isTagged || tags.isPartial || !all[0]) return;
    yield warning(
      RULE,
      uses.pos,
      `${quote(uses)} is pinned to a commit that no release has`,
      `The newest is \`${all[0].name}\`. Make sure that the commit is not from a fork.`,
    );
    return;
  }
  // `1.80` beside tags such as `v1` is a branch with a meaning of its own.
  const isTag = all.some(({ name }) => name === current);
  const releases = isTag ? all : all.filter(({ name }) => name.startsWith('v') === current.startsWith('v'));
  const [numbers, [newest]] = [numbersOf(current), releases];
  const lag = numbers && newest && lagOf(numbers, newest);
  if (!lag) return;

  const successor = isPinned ? newest : equallyExact(numbers, newest, releases);
  const at = uses.posAt(uses.string.length - ref.length).idx;
  const comment = isPinned ? commentEdits(source, at + ref.length, numbers, newest) : [];
  const edits = [{ at, old: ref, text: isPinned ? newest.commit : successor.name }, ...(comment ?? [])];
  yield {
    ...warning(
      RULE,
      uses.pos,
      `${quote(uses)}${isPinned ? ` (${current})` : ''} is a ${lag} version behind \`${newest.name}\``,
      'Update it, or run `prevet workflows --fix`.',
    ),
    fix: comment && {
      desc: `updated ${quote(uses)} to ${isPinned ? 'the commit of ' : ''}\`${successor.name}\``,
      edits,
    },
  };
}

/** A floating `v3` moves to a floating `v4`, if there is one. */
function equallyExact({ length }: number[], newest: Release, releases: Release[]): Release {
  const wanted = newest.numbers.slice(0, length).join('.');
  return releases.find(({ numbers }) => numbers.join('.') === wanted) ?? newest;
}

/**
 * The version in a comment after a pin would otherwise turn into a lie. Undefined where the comment names another
 * version too, since only its author knows what that means.
 */
function commentEdits(
  source: string,
  from: number,
  current: number[],
  { name }: Release,
): Edit[] | undefined {
  const [line = ''] = source.slice(from, from + 1000).split(/[\r\n]/, 1);
  const hash = line.indexOf('#');
  const versions = [
    ...line.matchAll(/(?<![\w.])(?:v\d+(?:\.\d+){0,2}|\d+(?:\.\d+){1,2})(?!\w|\.\d)/gi),
  ].filter(({ index }) => hash >= 0 && index > hash);
  const isOfPin = (version: string): boolean =>
    `${current.join('.')}.`.startsWith(`${version.replace(/^v/i, '')}.`);
  // A comment that is a version and no more is the pin's, even if it has gone stale.
  const isBare = versions.length === 1 && line.slice(hash + 1).trim() === versions[0]?.[0];
  if (!isBare && !versions.every(([version]) => isOfPin(version))) return undefined;
  return versions.map(({ 0: old, index }) => ({
    at: from + index,
    old,
    text: /^v/i.test(old) || isBare ? name : name.replace(/^v/, ''),
  }));
}
