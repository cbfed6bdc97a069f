import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error, warning } from '../problem.js';
import { containersOf, envsOf, jobsOf } from '../walk.js';

export const secrets: Rule = {
  ids: {
    'hardcoded-credentials': 'The password of a container or service is written in the file.',
    'secrets-inherit': '`secrets: inherit` hands every secret to the called workflow.',
    'insecure-commands':
      '`ACTIONS_ALLOW_UNSECURE_COMMANDS` lets any output of a step set variables and paths.',
  },
  *check({ file }) {
    for (const password of containersOf(file).flatMap(({ credentials }) => credentials?.password ?? [])) {
      if (password.expr.length > 0) continue;
      yield error(
        'hardcoded-credentials',
        password.pos,
        'the registry password is written in the file',
        'Change the password, and keep the new one in a secret.',
      );
    }
    for (const { secrets: passed, uses } of jobsOf(file)) {
      if (!passed?.inherit || !uses) continue;
      yield warning(
        'secrets-inherit',
        passed.pos,
        `${quote(uses)} gets every secret`,
        'Pass only those that it needs, by name.',
      );
    }
    for (const { variables } of envsOf(file)) {
      const entry = variables.entry('ACTIONS_ALLOW_UNSECURE_COMMANDS');
      if (!entry || !/^(true|1)$/i.test(entry.value.string.trim())) continue;
      yield error(
        'insecure-commands',
        entry.key.pos,
        `${quote(entry.key)} lets any output of a step set variables and paths`,
        'Remove it, and write to `GITHUB_ENV` or `GITHUB_PATH`.',
      );
    }
  },
};
