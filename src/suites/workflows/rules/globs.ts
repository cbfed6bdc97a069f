import { findEvent, type TagsPathsBranchesFilterEvent } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error } from '../problem.js';

type Fault = [offset: number, desc: string];
type Kind = 'ref' | 'path' | 'version';

export const globs: Rule = {
  ids: { glob: 'A branch, tag or path filter that is malformed or can match nothing.' },
  *check({ file }) {
    if (file.kind !== 'workflow') return;
    const filters = (file.on as TagsPathsBranchesFilterEvent[]).flatMap((event) => [
      ...[event.branches, event.branchesIgnore, event.tags, event.tagsIgnore].map(
        (list) => ['ref', list] as const,
      ),
      ...[event.paths, event.pathsIgnore].map((list) => ['path', list] as const),
    ]);
    const snapshots = file.jobs.values().flatMap(({ snapshotVersion }) => snapshotVersion ?? []);
    const versions = [...snapshots, ...(findEvent(file, 'image_version')?.versions ?? [])];
    for (const [kind, patterns = []] of [...filters, ['version', versions] as const]) {
      for (const pattern of patterns.filter(({ expr }) => expr.length === 0)) {
        for (const [offset, desc] of faultsIn(pattern.string, kind)) {
          yield error(
            'glob',
            pattern.posAt(offset),
            `in the pattern ${quote(pattern)}, ${desc}`,
            'Filters are globs, not regular expressions.',
          );
        }
      }
    }
  },
};

export function* faultsIn(pattern: string, kind: Kind): Generator<Fault> {
  const start = pattern.startsWith('!') ? 1 : 0;
  const body = pattern.slice(start);
  if (body === '') yield [0, 'nothing follows `!`'];
  if (kind === 'path' && body !== body.trim()) yield [start, 'white space stands at the start or end'];
  if (kind === 'path' && /(^|\/)\.\.?(\/|$)/.test(body)) yield [start, '`.` and `..` match no path'];
  if (kind === 'ref' && body.startsWith('/')) yield [start, 'a ref cannot start with `/`'];
  if (kind === 'ref' && /[/.]$/.test(body)) yield [pattern.length - 1, 'a ref cannot end with `/` or `.`'];

  let isRepeatable = false;
  for (const { 0: token, index } of body.matchAll(/\\[[\]?+*\\!]|\[[^\]]*\]?|[^]/g)) {
    const at = start + index;
    if (token.startsWith('[')) yield* faultsInSet(token, at);
    else if ('?+'.includes(token) && !isRepeatable)
      yield [at, `\`${token}\` must follow a character, not a wildcard`];
    else if (kind === 'ref' && /^[\s~^:\\]$/.test(token))
      yield [at, `a ref cannot hold ${token.trim() ? `\`${token}\`` : 'white space'}`];
    isRepeatable = !'*?+'.includes(token);
  }
}

function* faultsInSet(set: string, at: number): Generator<Fault> {
  if (!set.endsWith(']')) yield [at, '`[` is not closed'];
  else if (set === '[]') yield [at, '`[]` matches nothing'];
  else if (set.length === 3)
    yield [at, `${quote(set)} is a set of one character; escape \`[\` to match a bracket`];
  for (const { 0: range, 1: low = '', 2: high = '', index } of set.slice(1, -1).matchAll(/([^])-([^])/g)) {
    if (low > high) yield [at + 1 + index, `the range ${quote(range)} runs backwards`];
  }
}
