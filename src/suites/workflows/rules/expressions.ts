import type { Expression, Site } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import { Inference } from '../expressions/infer.js';
import { expressionsAt } from '../../../syntax/workflow/expression.js';
import { Scopes } from '../expressions/scopes.js';
import { describeType, isScalar, type Type } from '../expressions/types.js';
import type { Rule } from '../model.js';
import { error, type Problem } from '../problem.js';
import { repeats } from '../walk.js';

const ACCEPTED: Partial<Record<Site['expects'], Type['kind'][]>> = {
  boolean: ['bool'],
  number: ['number'],
  object: ['object'],
  array: ['array'],
  labels: ['string', 'array'],
};

export const expressions: Rule = {
  ids: {
    'expression-syntax': 'An expression that GitHub cannot parse, in `${{ }}` or in a bare `if`.',
    'expression-context':
      'A context or property that does not exist at that point: a later step, a job that is not in `needs`, an undeclared input or output.',
    'expression-function': 'An unknown function, or arguments of the wrong number or type.',
    'expression-type':
      'A value used against its type, such as an object in text or a string where a key takes a number.',
    'context-availability': 'A context or function that GitHub does not offer under that key.',
  },
  *check(facts) {
    const scopes = new Scopes(facts);
    // Through an alias, one text stands in several places, and a fix for one could break another.
    const shared = new Set(
      [...repeats(facts.file.sites, ({ text }) => String(text.pos.idx))].map(([{ text }]) => text),
    );
    for (const site of facts.file.sites) {
      for (const expression of expressionsAt(site)) {
        const { type, problems } = new Inference(site.text, expression, site.place, scopes.at(site));
        for (const problem of problems) {
          const level = isHarmless(problem, site, facts.file.text) ? 'warning' : problem.level;
          yield { ...problem, level, fix: shared.has(site.text) ? undefined : problem.fix };
        }
        if (type.kind !== 'any') yield* checkResult(site, expression, type);
      }
    }
  },
};

/** A property that does not exist is empty. That does no harm in a title, or where `||` gives a value in its place. */
function isHarmless({ desc, pos }: Problem, { text, job, step, expects }: Site, source: string): boolean {
  if (!desc.includes(' has no property ')) return false;
  return (
    text === job?.name ||
    text === step?.name ||
    (expects !== 'condition' && /^[\w.-]+\s*\|\|/.test(source.slice(pos.idx, pos.idx + 200)))
  );
}

function* checkResult({ text, expects }: Site, expression: Expression, type: Type): Generator<Problem> {
  if (expects === 'condition') return;
  const [pos, subject] = [text.posAt(expression.start), quote(expression.string)];
  if (expects === 'text' || !text.soleExpression) {
    if (isScalar(type)) return;
    const remedy =
      type.kind === 'null' ? "Use `''` for empty text." : 'Pick one of its values, or wrap it in `toJSON()`.';
    yield {
      ...error(
        'expression-type',
        pos,
        `${subject} is ${describeType(type)}, which cannot stand in text`,
        remedy,
      ),
      alias: 'object, array, and null values should not be evaluated in template',
    };
    return;
  }
  const accepted = ACCEPTED[expects];
  if (!accepted || accepted.includes(type.kind)) return;
  const wanted = accepted.map((kind) => describeType({ kind })).join(' or ');
  const remedy = type.kind === 'string' ? 'Wrap it in `fromJSON()`.' : undefined;
  yield error(
    'expression-type',
    pos,
    `${subject} is ${describeType(type)}, but this key takes ${wanted}`,
    remedy,
  );
}
