import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error } from '../problem.js';
import { envsOf, jobsOf, repeats, stepLists } from '../walk.js';

export const names: Rule = {
  ids: {
    'id-format': 'A job or step id that does not match `[A-Za-z_][\\w-]*`.',
    'duplicate-step-id': 'Two steps of a job with the same id.',
    'env-name': 'A variable name that holds `=`, `&` or a space.',
  },
  *check({ file }) {
    const stepIds = stepLists(file).map(({ steps }) => steps.flatMap(({ id }) => id ?? []));
    for (const id of [...jobsOf(file).map(({ jobId }) => jobId), ...stepIds.flat()]) {
      if (id.expr.length > 0 || /^[A-Za-z_][\w-]*$/.test(id.string)) continue;
      yield error(
        'id-format',
        id.pos,
        `${quote(id)} is not a valid id`,
        'Start with a letter or `_`, and go on with letters, digits, `-` or `_`.',
      );
    }
    for (const ids of stepIds) {
      for (const [id, first] of repeats(ids, ({ string }) => string.toLowerCase())) {
        yield error(
          'duplicate-step-id',
          id.pos,
          `the step id ${quote(id)} is taken by the step on line ${first.pos.line}`,
          'Rename one of them.',
        );
      }
    }
    for (const { key } of envsOf(file).flatMap(({ variables }) => variables.entries)) {
      if (key.expr.length > 0 || !/[=&\s]/.test(key.string)) continue;
      yield error(
        'env-name',
        key.pos,
        `${quote(key)} cannot name a variable`,
        'Leave out `=`, `&` and spaces.',
      );
    }
  },
};
