import type { Action, ActionRuns, WorkflowString } from '../../../syntax/workflow/index.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import schema from '../data/schema.json' with { type: 'json' };
import type { Rule } from '../model.js';
import { error, type Problem, warning } from '../problem.js';

const RULE = 'action-metadata';
const RUNTIMES = ['node24', 'node20', 'docker', 'composite'];
// GitHub's documentation lists black, and its schema does not.
const COLORS = [...schema.colors, 'black'];

const isLocalImage = (image: WorkflowString): boolean =>
  !/^docker:\/\/|^[\w-]+(\.[\w-]+)+\//i.test(image.string);

/** The files that an action needs beside its action.yml. */
export function filesRunBy({
  main,
  pre,
  post,
  image,
  entrypoint,
  preEntrypoint,
  postEntrypoint,
}: ActionRuns): WorkflowString[] {
  // An absolute path or a bare command lies in the image, not in the repository.
  const scripts = [entrypoint, preEntrypoint, postEntrypoint].filter((each) =>
    /^[^/].*\.\w+$/.test(each?.string ?? ''),
  );
  const built = image && isLocalImage(image) ? [image, ...scripts] : [];
  return [main, pre, post, ...built].flatMap((each) => each ?? []);
}

export const actionMetadata: Rule = {
  ids: {
    [RULE]:
      'An `action.yml` that lacks a required key or file, names an unknown runtime, or mixes keys of different kinds of action.',
  },
  *check({ file, missingFiles, isUnlisted }) {
    if (file.kind !== 'action') return;
    yield* checkRuns(file.runs);
    for (const path of filesRunBy(file.runs).filter(({ string }) => missingFiles.has(string))) {
      yield error(
        RULE,
        path.pos,
        `the file ${quote(path)} does not exist`,
        'Commit it, or correct the path. It is relative to the action.',
      );
    }
    yield* checkDeclarations(file, isUnlisted ? warning : error);
  },
};

function* checkRuns(runs: ActionRuns): Generator<Problem> {
  const { using, image } = runs;
  if (using?.string.toLowerCase() === 'node16') {
    yield warning(RULE, using.pos, 'GitHub has retired `node16`', 'Use `node24`.');
  } else if (using && !RUNTIMES.includes(using.string.toLowerCase())) {
    yield error(
      RULE,
      using.pos,
      `${quote(using)} is not a supported runtime`,
      `Use one of ${RUNTIMES.map(quote).join(', ')}.`,
    );
  }
  // The runner builds a file whose name ends in `Dockerfile` or starts with `Dockerfile.`.
  if (image && isLocalImage(image) && !/dockerfile$|(^|\/)dockerfile\.[^/]*$/i.test(image.string)) {
    yield error(
      RULE,
      image.pos,
      `the image ${quote(image)} is neither a Dockerfile nor a \`docker://\` address`,
    );
  }
  for (const stage of ['pre', 'post'] as const) {
    const condition = runs[`${stage}If`];
    if (!condition || runs[stage] || runs[`${stage}Entrypoint`]) continue;
    yield error(
      RULE,
      condition.pos,
      `\`${stage}-if\` has no \`${stage}\` to guard`,
      `Add \`${stage}\`, or remove the condition.`,
    );
  }
}

/** @param advise For what the runner does not read. */
function* checkDeclarations(
  { branding, inputs, outputs, runs }: Action,
  advise: typeof error,
): Generator<Problem> {
  for (const [key, known] of [
    ['icon', schema.icons],
    ['color', COLORS],
  ] as const) {
    const value = branding?.[key];
    if (!value || known.includes(value.string.toLowerCase())) continue;
    yield advise(
      RULE,
      value.pos,
      `${quote(value)} is not a branding ${key}`,
      suggestName(value.string, known),
    );
  }
  for (const { id, deprecationMessage } of inputs.values()) {
    if (deprecationMessage?.string.trim() !== '') continue;
    yield advise(
      RULE,
      deprecationMessage.pos,
      `the \`deprecationMessage\` of ${quote(id)} is empty`,
      'Say what to use in its place.',
    );
  }
  if (!runs.using?.equals('composite')) return;
  for (const { id } of outputs.values().filter(({ value }) => !value)) {
    yield advise(
      RULE,
      id.pos,
      `the output ${quote(id)} of a composite action needs \`value\``,
      'Add `value`, such as the output of a step.',
    );
  }
}
