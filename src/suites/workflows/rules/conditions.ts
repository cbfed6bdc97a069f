import { quote } from '../../../syntax/workflow/reader.js';
import { RESTRICTED_FUNCTIONS } from '../../../syntax/workflow/places.js';
import { parseExpression, type Term, termsIn } from '../../../syntax/workflow/expression.js';
import type { Rule } from '../model.js';
import { error, warning } from '../problem.js';

const varies = (term: Term): boolean =>
  term.kind === 'context' || (term.kind === 'call' && RESTRICTED_FUNCTIONS.includes(term.name.toLowerCase()));

export const conditions: Rule = {
  ids: {
    'if-condition':
      'An `if` that is constant, or that is always true because text or a line break stands around `${{ }}`.',
  },
  *check({ file }) {
    for (const { text } of file.sites.filter(({ expects }) => expects === 'condition')) {
      const [first] = text.conditions;
      if (!first) continue;
      if (first.end - first.start < text.string.length) {
        const remedy = text.soleExpression
          ? 'Remove the `${{ }}`, or the space or line break around it (`>-` in place of `>` or `|`).'
          : 'Put the whole condition inside one `${{ }}`, or use none.';
        yield {
          ...error(
            'if-condition',
            text.pos,
            'the condition is always true, since text around `${{ }}` makes it a string',
            remedy,
          ),
          alias: `if: condition ${JSON.stringify(text.string)} is always evaluated to true because extra characters are around`,
        };
        continue;
      }
      const terms = termsIn(parseExpression(first));
      if (terms.length === 0 || terms.some(varies)) continue;
      // `if: false` is how a step or a job is switched off.
      const report = /^false$/i.test(first.string.trim()) ? warning : error;
      yield {
        ...report(
          'if-condition',
          text.pos,
          `the condition ${quote(first.string)} is constant`,
          'Remove the `if`, or what it switches off.',
        ),
        alias: `constant expression "${first.string}" in condition`,
      };
    }
  },
};
