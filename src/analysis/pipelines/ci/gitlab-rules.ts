import type { Trigger } from '../model.js';
import { isKnown, UNKNOWN } from '../values.js';
import { listOf, stringOf, type Table, tableOf, textsIn, type Tree } from './located-yaml.js';
import { and, EITHER, equals, mayFail, mayHold, not, or, type Possible } from './possible.js';

/** One way in which a GitLab pipeline starts. */
export interface Pipeline {
  trigger: Trigger;
  /** The words of `only` and `except` that match it. */
  keywords: string[];
  variables: Record<string, string>;
}

const SET = `set${UNKNOWN}`;
const pipeline = (trigger: Trigger, source: string, keywords: string[], set: string[]): Pipeline => ({
  trigger,
  keywords,
  variables: {
    CI_PIPELINE_SOURCE: source,
    ...Object.fromEntries(
      ['COMMIT_TAG', 'COMMIT_BRANCH', 'MERGE_REQUEST_ID', 'MERGE_REQUEST_IID'].map((name) => [
        `CI_${name}`,
        set.some((prefix) => name.startsWith(prefix)) ? SET : '',
      ]),
    ),
  },
});

export const PIPELINES: Pipeline[] = [
  pipeline({ kind: 'release', label: 'a tag push' }, 'push', ['tags', 'pushes'], ['COMMIT_TAG']),
  pipeline({ kind: 'release', label: 'a push' }, 'push', ['branches', 'pushes'], ['COMMIT_BRANCH']),
  pipeline({ kind: 'manual', label: 'a manual start' }, 'web', ['branches', 'web'], ['COMMIT_BRANCH']),
  pipeline(
    { kind: 'schedule', label: 'a schedule' },
    'schedule',
    ['branches', 'schedules'],
    ['COMMIT_BRANCH'],
  ),
  pipeline({ kind: 'open', label: 'a merge request' }, 'merge_request_event', ['merge_requests'], ['MERGE']),
];

const KEYWORD = /^(api|branches|chat|external|merge_requests|pipelines|pushes|schedules|tags|triggers|web)$/;
const TOKEN = /\$\{?\w+\}?|"[^"]*"|'[^']*'|\/(?:\\.|[^/\\])*\/\w*|&&|\|\||[=!][=~]|[()!]|null/g;
const MAX_CONDITION_LENGTH = 2000;

/** Whether a job, or the `workflow` section, lets this pipeline through. */
export function admits(job: Table, run: Pipeline, isWorkflow = false): Possible {
  if (job.has('rules')) return byRules(listOf(job.get('rules')).map(tableOf), run);
  if (isWorkflow) return [true];
  const only = job.has('only')
    ? matchesRefs(job.get('only'), run)
    : [!run.keywords.includes('merge_requests')];
  return job.has('except') ? and(only, not(matchesRefs(job.get('except'), run))) : only;
}

function byRules(rules: Table[], run: Pipeline): Possible {
  const outcomes: boolean[] = [];
  for (const rule of rules) {
    const condition = stringOf(rule.get('if'));
    const extra = rule.has('changes') || rule.has('exists') ? EITHER : [true];
    const matches = and(condition === undefined ? [true] : evaluate(condition, run), extra);
    const when = stringOf(rule.get('when'));
    if (mayHold(matches)) outcomes.push(...(when === 'manual' ? [true, false] : [when !== 'never']));
    if (!mayFail(matches)) return outcomes;
  }
  return [...outcomes, false];
}

function matchesRefs(filter: Tree, run: Pipeline): Possible {
  const isRequest = run.keywords.includes('merge_requests');
  const refs = textsIn(filter instanceof Map ? filter.get('refs') : filter).map(
    ({ value }) => value.split('@')[0] ?? '',
  );
  const matches = refs.map((ref) =>
    KEYWORD.test(ref) ? [run.keywords.includes(ref)] : isRequest ? [false] : EITHER,
  );
  const byRef = refs.length > 0 ? matches.reduce(or) : [!isRequest];
  return filter instanceof Map && (filter.has('variables') || filter.has('changes'))
    ? and(byRef, EITHER)
    : byRef;
}

function evaluate(condition: string, { variables }: Pipeline): Possible {
  if (condition.length > MAX_CONDITION_LENGTH) return EITHER;
  const tokens: string[] = condition.match(TOKEN) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const operand = (): string => {
    const token = tokens.shift() ?? '';
    if (token.startsWith('$')) return variables[`CI_${/^\$\{?CI_(\w+)/.exec(token)?.[1]}`] ?? UNKNOWN;
    return token === 'null' ? '' : token.slice(1, -1);
  };
  const comparison = (): Possible => {
    if (take('!')) return not(comparison());
    if (take('(')) {
      const inner = disjunction();
      take(')');
      return inner;
    }
    const left = operand();
    const operator = /^[=!][=~]$/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
    if (!operator) return [left];
    const right = operand();
    const isMatch = operator.endsWith('~');
    // A branch is never the empty name, whatever the variable that it is compared with.
    const same =
      left === ''
        ? [right === '' && !isMatch]
        : isMatch || (!isKnown(left) && right !== '')
          ? EITHER
          : equals(left, right);
    return operator.startsWith('!') ? not(same) : same;
  };
  const conjunction = (): Possible => {
    let result = comparison();
    while (take('&&')) result = and(result, comparison());
    return result;
  };
  const disjunction = (): Possible => {
    let result = conjunction();
    while (take('||')) result = or(result, conjunction());
    return result;
  };
  return disjunction();
}
