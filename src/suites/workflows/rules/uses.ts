import { parseUses } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error } from '../problem.js';
import { actionSteps } from '../walk.js';

const IMAGE = /^\w[\w.-]*(:\d+(?=\/))?(\/[\w.-]+)*(:\w[\w.-]*)?(@\w+:[0-9a-f]+)?$/i;

export const usesFormat: Rule = {
  ids: {
    'uses-format': "A step's `uses` that is not `owner/repo[/path]@ref`, `./path` or `docker://image[:tag]`.",
  },
  *check({ file, used }) {
    for (const { uses } of actionSteps(file).map(({ exec }) => exec)) {
      if (uses.expr.length > 0) continue;
      const target = parseUses(uses.string);
      const fault = used.get(uses.string)?.fault;
      if (!target) {
        yield error(
          'uses-format',
          uses.pos,
          `${quote(uses)} does not name an action`,
          'Write `owner/repo@ref`, `./path` or `docker://image`.',
        );
      } else if (target.kind === 'remote' && !target.ref) {
        yield error(
          'uses-format',
          uses.pos,
          `${quote(uses)} has no \`@ref\`, which GitHub requires`,
          'Add a tag or a commit.',
        );
      } else if (target.kind === 'docker' && !IMAGE.test(target.image)) {
        yield error(
          'uses-format',
          uses.pos,
          `${quote(target.image)} is not the name of an image`,
          'Write `docker://image:tag`.',
        );
      } else if (fault) {
        yield error('action-metadata', uses.pos, `the action ${quote(uses)} is not valid: ${fault}`);
      }
    }
  },
};
