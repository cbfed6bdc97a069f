import { nearest } from '../../../core/text.js';
import type { Job, WorkflowString } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import labels from '../data/runners.json' with { type: 'json' };
import { labelsOf, systemOfLabel } from '../labels.js';
import type { Rule } from '../model.js';
import { error, type Problem, warning } from '../problem.js';
import { jobsOf } from '../walk.js';

const GENERIC = ['self-hosted', 'linux', 'macos', 'windows', 'x64', 'arm', 'arm64'];
const KNOWN = new Set([...labels.hosted, ...GENERIC]);
const HOW_TO_DECLARE = 'If it is your own runner, list it under `workflows.runner-labels` in the policy.';

export const runners: Rule = {
  ids: {
    'runner-label': 'A runner label that is retired or unknown, or labels that no one runner has together.',
  },
  *check({ file, runnerLabels }) {
    for (const job of jobsOf(file)) {
      for (const label of labelsOf(job).flat()) {
        const name = label.string.toLowerCase();
        if (KNOWN.has(name) || runnerLabels.some((glob) => matchesGlob(glob.toLowerCase(), name))) continue;
        yield {
          ...unknownLabel(label, runnerLabels.length > 0),
          alias: `label "${label.string}" is unknown`,
        };
      }
      yield* checkConflicts(job);
    }
  },
};

// Anyone may name a runner anything, so a label is an error only if it imitates GitHub's or the list is given.
function unknownLabel(label: WorkflowString, areListed: boolean): Problem {
  const name = label.string.toLowerCase();
  const latest = `${name.split('-')[0]}-latest`;
  if (labels.retired.includes(name)) {
    return error(
      'runner-label',
      label.pos,
      `GitHub has retired the runner ${quote(label)}`,
      `Use a current image, such as \`${latest}\`.`,
    );
  }
  // `ubuntu-latest-4core` is somebody's larger runner, not a slip of the hand.
  const alike = labels.hosted.filter(
    (hosted) => !hosted.endsWith('-cores') && !name.startsWith(`${hosted}-`),
  );
  const meant = nearest(name, alike, 2);
  const imitates = meant !== undefined || /^(ubuntu|linux|windows|macos)(-([\d.]+|[a-z]+est))?$/.test(name);
  const remedy = `${meant ? `Did you mean \`${meant}\`? ` : ''}${HOW_TO_DECLARE}`;
  return (imitates || areListed ? error : warning)(
    'runner-label',
    label.pos,
    `the runner label ${quote(label)} is unknown`,
    remedy,
  );
}

function* checkConflicts(job: Job): Generator<Problem> {
  const earlier = new Map<string, WorkflowString>();
  for (const possible of labelsOf(job)) {
    const values = possible.filter(({ string }) => KNOWN.has(string.toLowerCase()));
    for (const label of values) {
      const other = [...earlier].find(([name]) => conflict(name, label.string.toLowerCase()))?.[1];
      if (other)
        yield error(
          'runner-label',
          label.pos,
          `no runner has both ${quote(other)} and ${quote(label)}`,
          'A job needs one runner with all its labels. Use a matrix to run on several.',
        );
    }
    for (const label of values) earlier.set(label.string.toLowerCase(), label);
  }
}

function conflict(a: string, b: string): boolean {
  const [first, second] = [systemOfLabel(a), systemOfLabel(b)];
  if (!first || !second) return false;
  const isVersioned = (name: string): boolean => /^[a-z]+-\d/.test(name);
  return first !== second || (a !== b && isVersioned(a) && isVersioned(b));
}

/** `*`, `?` and `[a-z]`. The pieces between stars have fixed lengths, so nothing backtracks. */
function matchesGlob(glob: string, name: string): boolean {
  const pieces = glob.split('*');
  let from = 0;
  return pieces.every((piece, index) => {
    const source = piece.replace(/\[\^?[\w-]+\]|[^\w]/g, (token) =>
      token === '?' ? '.' : token.length > 1 ? token : `\\${token}`,
    );
    try {
      const pattern = new RegExp(
        `${index === 0 ? '^' : ''}${source}${index === pieces.length - 1 ? '$' : ''}`,
        'g',
      );
      pattern.lastIndex = from;
      const isFound = pattern.test(name);
      from = pattern.lastIndex;
      return isFound;
    } catch {
      return false;
    }
  });
}
