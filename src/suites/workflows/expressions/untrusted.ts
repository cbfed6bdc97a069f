import { pathOf, type Term } from '../../../syntax/workflow/expression.js';

const PEOPLE = ['author', 'committer'].flatMap((role) => [`${role}.name`, `${role}.email`]);
const COMMIT = ['message', ...PEOPLE];
const under = (prefix: string, paths: string[]): string[] => paths.map((path) => `${prefix}.${path}`);

/** What anyone who can open an issue or a pull request may write. */
const UNTRUSTED = [
  'github.head_ref',
  ...under('github.event', [
    ...['issue', 'pull_request', 'discussion'].flatMap((item) => under(item, ['title', 'body'])),
    ...['comment', 'review', 'review_comment'].map((item) => `${item}.body`),
    ...under('pull_request.head', [
      'ref',
      'label',
      'repo.default_branch',
      'repo.description',
      'repo.homepage',
    ]),
    ...under('changes', ['title.from', 'body.from']),
    'pages.*.page_name',
    ...under('commits.*', COMMIT),
    ...under('head_commit', COMMIT),
    ...under('workflow_run', [
      'head_branch',
      'display_title',
      'pull_requests.*.head.ref',
      ...under('head_commit', COMMIT),
    ]),
  ]),
].map((path) => path.split('.'));

const PASS_THROUGH = new Set(['format', 'join', 'fromjson']);

export interface Flow {
  term: Term;
  path: string;
  /** Everything under the path is written out, not just the path. */
  isDeep: boolean;
}

/** The references whose own text can end up in the value of `term`. */
export function flowsInto(term: Term, isDeep = false): Flow[] {
  const path = pathOf(term);
  if (path) return [{ term, path, isDeep }];
  const from = (terms: Term[], deep = isDeep): Flow[] => terms.flatMap((each) => flowsInto(each, deep));
  if (term.kind === 'or') return from(term.args);
  // An earlier operand comes out only when it is empty.
  if (term.kind === 'and') return from(term.args.slice(-1));
  if (term.kind === 'index') {
    const [target, index] = term.args;
    const name =
      index.kind === 'literal' && typeof index.value === 'string' ? index.value.toLowerCase() : '*';
    return from([target]).map((flow) =>
      isUntrusted({ ...flow, isDeep: false }) ? flow : { ...flow, path: `${flow.path}.${name}` },
    );
  }
  if (term.kind !== 'call') return [];
  const name = term.name.toLowerCase();
  if (name === 'tojson') return from(term.args, true);
  if (name === 'case')
    return from(term.args.filter((_, index, all) => index % 2 === 1 || index === all.length - 1));
  return PASS_THROUGH.has(name) ? from(term.args) : [];
}

export function isUntrusted({ path, isDeep }: Flow): boolean {
  if (!path.startsWith('github') || (path.endsWith('*') && !isDeep)) return false;
  const parts = path.split('.');
  return UNTRUSTED.some(
    (known) =>
      (isDeep ? parts.length <= known.length : parts.length === known.length) &&
      parts.every((part, index) => part === '*' || known[index] === '*' || part === known[index]),
  );
}
