import { quote } from '../../../syntax/workflow/reader.js';
import {
  expressionsAt,
  isCall,
  parseExpression,
  pathOf,
  type Term,
  termsIn,
  textOf,
} from '../../../syntax/workflow/expression.js';
import type { Rule } from '../model.js';
import { warning } from '../problem.js';

const ACTORS = ['github.actor', 'github.triggering_actor', 'github.event.sender.login'];
/** A called workflow may have any event. */
const ABOUT_PULL_REQUESTS = /^(?:pull_request|workflow_(?:run|call)$)/;

export const unsoundExpressions: Rule = {
  ids: {
    'overprovisioned-secrets': '`toJSON(secrets)` puts every secret on the runner.',
    'bot-conditions':
      'A condition trusts `github.actor` to be a bot. An outsider can make a bot the last actor on their own pull request.',
    'unsound-contains': 'A condition uses a string as a list, so any part of the string matches too.',
  },
  *check({ file }) {
    const hasPullRequest =
      file.kind === 'action' || file.on.some(({ id }) => ABOUT_PULL_REQUESTS.test(id.string));
    for (const site of file.sites) {
      for (const expression of expressionsAt(site)) {
        const terms = termsIn(parseExpression(expression));
        const negated = new Set(terms.flatMap((term) => (term.kind === 'not' ? term.args : [])));
        for (const term of terms.filter(({ kind }) => kind === 'call' || kind === 'compare')) {
          const pos = site.text.posAt(expression.offset + term.at);
          if (isCall(term, 'tojson') && /^secrets(\.\*)?$/.test(pathOf(term.args[0]) ?? '')) {
            yield warning(
              'overprovisioned-secrets',
              pos,
              '`toJSON(secrets)` puts every secret on the runner',
              'Name each secret that is needed.',
            );
          }
          if (site.expects !== 'condition') continue;
          if (hasPullRequest && trustsBot(term) && !negated.has(term)) {
            yield warning(
              'bot-conditions',
              pos,
              'the last actor being a bot does not show that the bot wrote the change',
              'Test `github.event.pull_request.user.login`.',
            );
          }
          const list =
            isCall(term, 'contains') && term.args[1]?.kind !== 'literal' ? textOf(term.args[0]) : undefined;
          if (list !== undefined) {
            yield warning(
              'unsound-contains',
              pos,
              `${quote(list)} is a string, so any part of it matches`,
              'Use a list: `contains(fromJSON(\'["a", "b"]\'), value)`.',
            );
          }
        }
      }
    }
  },
};

function trustsBot(term: Term): boolean {
  if (term.kind !== 'compare' || term.operator !== '==') return false;
  return (
    term.args.some((arg) => ACTORS.includes(pathOf(arg) ?? '')) &&
    term.args.some((arg) => textOf(arg)?.endsWith('[bot]'))
  );
}
