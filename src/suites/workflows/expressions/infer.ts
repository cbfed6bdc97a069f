import { distance } from 'fastest-levenshtein';
import { nearest } from '../../../core/text.js';
import type { Expression, Place, Pos, WorkflowString } from '../../../syntax/workflow/index.js';
import { RESTRICTED_FUNCTIONS } from '../../../syntax/workflow/places.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import { error, type Problem } from '../problem.js';
import { applySignature, FUNCTION_NAMES, FUNCTIONS } from './functions.js';
import { parseExpression, pathOf, type Term, textOf } from '../../../syntax/workflow/expression.js';
import {
  ANY,
  anyPropertyOf,
  BOOL,
  describeType,
  isScalar,
  merge,
  type ObjectType,
  type Type,
  typeOfValue,
} from './types.js';

export const CONTEXT_NAMES =
  'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');

/** The type of a context, by its name in lower case. */
export type Scope = (context: string) => Type;

type Of<Kind> = Term & { kind: Kind };

const MIN_SIMILARITY = 0.8;

/** Works out the type of one expression, and notes what is wrong with it in `problems`. */
export class Inference {
  readonly problems: Problem[] = [];
  readonly type: Type;

  constructor(
    private readonly text: WorkflowString,
    private readonly expression: Expression,
    private readonly place: Place,
    private readonly scope: Scope,
  ) {
    const root = parseExpression(expression);
    this.type =
      root.kind === 'fault'
        ? this.#report('expression-syntax', root, root.desc, { remedy: root.remedy })
        : this.#typeOf(root);
  }

  #typeOf(term: Term): Type {
    switch (term.kind) {
      case 'literal':
        return typeOfValue(term.value);
      case 'context':
        return this.#context(term);
      case 'index':
        return this.#index(term);
      case 'call':
        return this.#call(term);
      case 'compare':
        return this.#compare(term);
      case 'not':
        this.#typeOf(term.args[0]);
        return BOOL;
      case 'and':
        return merge(term.args.map((arg) => this.#typeOf(arg)));
      case 'or':
        return merge(
          term.args.map((arg, index) =>
            index < term.args.length - 1 ? this.#whenTruthy(arg) : this.#typeOf(arg),
          ),
        );
      case 'star':
        return ANY;
    }
  }

  // In `a && b || c`, the value of `a` never comes out.
  #whenTruthy(term: Term): Type {
    return term.kind === 'and'
      ? (term.args.map((arg) => this.#typeOf(arg)).at(-1) ?? ANY)
      : this.#typeOf(term);
  }

  #context(term: Of<'context'>): Type {
    const name = term.name.toLowerCase();
    const { contexts } = this.place;
    if (contexts.includes(name)) return this.scope(name);
    if (!CONTEXT_NAMES.includes(name)) {
      return this.#report('expression-context', term, `${quote(term.name)} is not a context`, {
        remedy: suggestName(name, contexts),
        alias: `undefined variable "${term.name}"`,
      });
    }
    return this.#report('context-availability', term, `the ${quote(name)} context is not available here`, {
      remedy:
        contexts.length > 0
          ? `Available here: ${contexts.map(quote).join(', ')}.`
          : 'This key takes no expression.',
      alias: `context "${term.name}" is not allowed here`,
    });
  }

  #index({ args: [target, index] }: Of<'index'>): Type {
    const [type, indexType] = [this.#typeOf(target), this.#typeOf(index)];
    const name = textOf(index);
    const owner = (): string => (pathOf(target) ? quote(pathOf(target) ?? '') : 'the value');
    const refuse = (what: string): Type =>
      this.#report('expression-type', target, `${owner()} is ${describeType(type)}, so it ${what}`);
    if (type.kind === 'any') return ANY;
    if (type.kind !== 'array' && type.kind !== 'object')
      return refuse(`has no ${name === undefined ? 'items' : `property ${quote(name)}`}`);
    if (index.kind === 'star') {
      const item = type.kind === 'object' ? anyPropertyOf(type) : type.isFiltered ? ANY : type.item;
      return { kind: 'array', item, isFiltered: true };
    }
    if (type.kind === 'object') {
      if (name !== undefined) return this.#property(type, index as Of<'literal'>, name, owner);

      const isKey =
        ['string', 'any'].includes(indexType.kind) || (indexType.kind === 'number' && type.hasNumberKeys);
      return isKey ? (type.rest ?? ANY) : refuse(`cannot be indexed by ${describeType(indexType)}`);
    }
    if (type.isFiltered) {
      if (name === undefined) return indexType.kind === 'string' ? { ...type, item: ANY } : ANY;
      if (isScalar(type.item)) return refuse(`has items with no property ${quote(name)}`);
      const item =
        type.item.kind === 'object' ? this.#property(type.item, index as Of<'literal'>, name, owner) : ANY;
      return { ...type, item };
    }
    // GitHub turns a computed string into a number.
    const isNumeric =
      name === undefined ? ['number', 'string', 'any'].includes(indexType.kind) : /^\d+$/.test(name);
    return isNumeric
      ? type.item
      : refuse(`cannot be indexed by ${name === undefined ? describeType(indexType) : quote(name)}`);
  }

  #property(type: ObjectType, index: Of<'literal'>, name: string, owner: () => string): Type {
    const found = type.get(name.toLowerCase()) ?? type.rest;
    if (found) return found;
    const start = { at: index.at + (index.isQuoted ? 1 : 0) };
    const [names, reason] = [type.names(), type.explain?.(name.toLowerCase())];
    const meant = reason || type.holds ? undefined : surelyMeant(name, names);
    return this.#report('expression-context', start, `${owner()} has no property ${quote(name)}`, {
      // A caller in another repository may inherit its secrets.
      level: type.holds === 'secrets' ? 'warning' : 'error',
      remedy: reason ?? (names.length > 0 ? suggestName(name, names) : 'It has none here.'),
      alias: `property "${name.toLowerCase()}" is not defined in object type {${names.slice(0, 50).join('; ')}}`,
      fix:
        meant === undefined
          ? undefined
          : {
              desc: `changed ${quote(name)} to ${quote(meant)}`,
              edits: [{ at: this.#posOf(start).idx, old: name, text: meant }],
            },
    });
  }

  #call(term: Of<'call'>): Type {
    const name = term.name.toLowerCase();
    const types = term.args.map((arg) => this.#typeOf(arg));
    const signature = FUNCTIONS.get(name);
    if (!signature) {
      return this.#report('expression-function', term, `${quote(term.name)} is not a function`, {
        remedy: suggestName(name, FUNCTION_NAMES),
        alias: `undefined function "${term.name}"`,
      });
    }
    if (RESTRICTED_FUNCTIONS.includes(name) && !this.place.functions.includes(name)) {
      this.#report('context-availability', term, `${quote(signature.name)} cannot be called here`, {
        remedy: name === 'hashfiles' ? 'Call it in a step.' : 'Call it in an `if`, or read `job.status`.',
        alias: `calling function "${term.name}" is not allowed here`,
      });
    }
    return applySignature(signature, {
      args: term.args,
      types,
      complain: (at, desc) =>
        void this.#report('expression-function', at ?? term, `${quote(signature.name)} ${desc}`),
    });
  }

  #compare(term: Of<'compare'>): Type {
    const [left, right] = [this.#typeOf(term.args[0]), this.#typeOf(term.args[1])];
    const isSound =
      term.operator.startsWith('<') || term.operator.startsWith('>')
        ? [left, right].every(({ kind }) => ['any', 'number', 'string'].includes(kind))
        : mayBeEqual(left, right);
    if (!isSound) {
      this.#report(
        'expression-type',
        term,
        `${quote(term.operator)} cannot compare ${describeType(left)} with ${describeType(right)}`,
      );
    }
    return BOOL;
  }

  #posOf({ at }: { at: number }): Pos {
    return this.text.posAt(this.expression.offset + at);
  }

  #report(rule: string, where: { at: number }, desc: string, more?: Partial<Problem>): Type {
    this.problems.push({ ...error(rule, this.#posOf(where), desc), ...more });
    return ANY;
  }
}

function mayBeEqual(left: Type, right: Type): boolean {
  if ([left, right].some(({ kind }) => kind === 'any' || kind === 'null')) return true;
  if (left.kind === 'array' && right.kind === 'array') return mayBeEqual(left.item, right.item);
  return left.kind === right.kind || (isScalar(left) && isScalar(right));
}

/** The one name so like `name` that a fix may put it in its place. */
function surelyMeant(name: string, names: string[]): string | undefined {
  const best = nearest(name, names, Math.ceil(name.length / 3));
  if (!best || !/^[A-Za-z_][\w-]*$/.test(best)) return undefined;
  const [written, candidate] = [name.toLowerCase(), best.toLowerCase()];
  const isTied = nearest(
    name,
    names.filter((other) => other !== best),
    distance(written, candidate),
  );
  // `node18` is not a misspelling of `node20`.
  const differsInNumber = written.replace(/\d+/g, '') === candidate.replace(/\d+/g, '');
  return !isTied && !differsInNumber && similarity(written, candidate) > MIN_SIMILARITY ? best : undefined;
}

/** The share of both words that they have in common, in order. */
function similarity(a: string, b: string): number {
  let row = new Array<number>(b.length + 1).fill(0);
  for (const char of a) {
    const next = [0];
    for (let at = 0; at < b.length; at++) {
      next.push(char === b[at] ? (row[at] ?? 0) + 1 : Math.max(next[at] ?? 0, row[at + 1] ?? 0));
    }
    row = next;
  }
  return (2 * (row.at(-1) ?? 0)) / (a.length + b.length);
}
