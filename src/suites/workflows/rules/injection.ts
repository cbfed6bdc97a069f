import { quote } from '../../../syntax/workflow/reader.js';
import { isUntrusted } from '../expressions/untrusted.js';
import type { Rule } from '../model.js';
import { error, warning } from '../problem.js';
import { expansionsIn } from '../taint.js';

export const injection: Rule = {
  ids: {
    'template-injection':
      'Text that an outsider writes, such as a title or a branch name, is expanded into a script: directly, or through `env`, an output, or an input of a local action or workflow.',
  },
  *check({ file, used }) {
    for (const { text, offset, path, origins, step, callee } of expansionsIn(file, used)) {
      const source = origins.find(isUntrusted);
      if (!source) continue;
      const route = source.path === path ? '' : `, through ${quote(path)},`;
      const script = callee ? `a script in ${quote(callee)}` : 'this script';
      const read = callee || step?.exec?.kind === 'run' ? '`"$NAME"`' : 'an environment variable';
      yield {
        ...(source.isThroughScript ? warning : error)(
          'template-injection',
          text.posAt(offset),
          `${quote(source.path)} is written by outsiders and${route} becomes part of ${script}`,
          `${callee ? 'There, put' : 'Put'} it in a variable under \`env\`, and read that as ${read}.`,
        ),
        alias: `"${source.path}" is potentially untrusted`,
      };
    }
  },
};
