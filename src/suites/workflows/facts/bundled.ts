import { isCommitSha, parseUses } from '../../../syntax/workflow/index.js';
import table from '../data/actions.json' with { type: 'json' };
import type { Used } from '../model.js';
import { releasesAmong } from '../versions.js';
import { actionName } from '../walk.js';

const REVISIONS = new Map(Object.entries(table));
const COMMIT_DIGITS = 12;

const words = (text: string): string[] => text.split(' ').filter(Boolean);
const undescribed = (text: string): Record<string, string> =>
  Object.fromEntries(words(text).map((name) => [name, '']));

/** What the bundled table knows of one of GitHub's own actions. */
export function bundled(uses: string): Used {
  const [target, revisions] = [parseUses(uses), REVISIONS.get(actionName(uses))];
  if (target?.kind !== 'remote' || !revisions) return {};
  const { ref } = target;
  if (ref === undefined) {
    const tags = revisions.flatMap(({ refs }) => words(refs)).map((name) => ({ name, commit: '' }));
    return { newestKnown: releasesAmong(tags)[0]?.name };
  }
  const wanted = isCommitSha(ref) ? ref.slice(0, COMMIT_DIGITS).toLowerCase() : ref;
  const found = revisions.find(({ refs }) => ` ${refs} `.includes(` ${wanted} `));
  return {
    metadata: found && {
      using: found.using,
      requiredInputs: words(found.required),
      possibleInputs: words(found.inputs),
      deprecatedInputs: undescribed(found.deprecated),
      outputs: undescribed(found.outputs),
      versionTags: [],
    },
  };
}
