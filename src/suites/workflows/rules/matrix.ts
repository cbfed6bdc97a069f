import { Dictionary, type Matrix, type Node } from '../../../syntax/workflow/index.js';
import { canonical, mayMatch } from '../../../syntax/workflow/matrix.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error, type Problem, warning } from '../problem.js';
import { jobsOf, repeats } from '../walk.js';

const MAX_JOBS = 256;

const show = (node: Node): string => quote(node.kind === 'scalar' ? node : canonical(node));

export const matrix: Rule = {
  ids: {
    matrix:
      'A repeated matrix value, an `exclude` that matches nothing, or a matrix with no job or more than 256.',
  },
  *check({ file }) {
    for (const { strategy } of jobsOf(file)) {
      if (!strategy?.matrix || strategy.matrix.expression) continue;
      const { rows, exclude, pos } = strategy.matrix;
      for (const { key, value: row } of rows.entries) {
        for (const [value] of repeats(Array.isArray(row) ? row : [], canonical)) {
          yield warning(
            'matrix',
            value.pos,
            `${show(value)} is listed twice under ${quote(key)}`,
            'Remove one.',
          );
        }
      }
      yield* checkExcludes(strategy.matrix);
      const count = strategy.combinations?.length;
      if (count === 0 && exclude.length > 0)
        yield error('matrix', pos, '`exclude` leaves no combination of the matrix');
      if (count && count > MAX_JOBS)
        yield error('matrix', pos, `the matrix gives ${count} jobs, and GitHub allows ${MAX_JOBS}`);
    }
  },
};

function* checkExcludes({ rows, include, exclude }: Matrix): Generator<Problem> {
  const extras = include.filter((extra) => extra instanceof Dictionary);
  if (extras.length < include.length) return;
  for (const { key, value } of exclude.flatMap((filter) =>
    filter instanceof Dictionary ? filter.entries : [],
  )) {
    const row = rows.get(key.string) ?? [];
    if (!Array.isArray(row)) continue;
    const values = [...row, ...extras.flatMap((extra) => extra.get(key.string) ?? [])];
    if (values.length === 0) {
      yield error(
        'matrix',
        key.pos,
        `\`exclude\` names ${quote(key)}, which is not in the matrix`,
        suggestName(key.string, rows.keys()),
      );
    } else if (!values.some((each) => mayMatch(value, each))) {
      const remedy = `It has ${values.slice(0, 10).map(show).join(', ')}.`;
      yield warning(
        'matrix',
        value.pos,
        `\`exclude\` matches nothing: ${quote(key)} has no value ${show(value)}`,
        remedy,
      );
    }
  }
}
