import type { Function as FunctionNode } from 'acorn';
import type { Channel, Mark, SourceFile } from '../effects.js';

/** Stands for the part of a string that is known only at run time. */
export const HOLE = '\uf8ff';

const MAX_TEXTS = 32;
const MAX_TEXT_LENGTH = 8192;
const MAX_REFS = 8;
const MAX_MARKS = 8;
const MAX_HOLDERS = 4;
const MAX_DEPTH = 4;

/** All that an expression may be. With nothing in it, it is simply unknown. */
export interface Value {
  readonly texts: readonly string[];
  readonly refs: readonly Ref[];
  /** Where its data came from. */
  readonly marks: readonly Mark[];
  /** Made from a sizeable piece of the package's own data, so that decoding it hides something. */
  readonly embedded: boolean;
  readonly number?: number;
}

/** A string is the dotted name of something outside the package, such as `child_process.exec`. */
export type Ref = string | Thing | Channel | Native;

export interface Native {
  kind: 'native';
  call(args: Value[]): Value;
}

/** An object, an array or a function. */
export class Thing {
  readonly kind = 'thing';
  props?: Map<string, Value>;
  getters?: Map<string, Value>;
  /** What was stored under keys that are not known. */
  items = UNKNOWN;
  /** An array's elements, while they are known exactly. */
  list?: Value[];
  /** Where other keys are looked for: a prototype, or what was spread into it. */
  rest = UNKNOWN;
  /** Holds something that a rule cares about. */
  notable = false;
  /** The marks of all that it holds, at any depth. */
  marks: readonly Mark[] = NONE;
  private holders?: Thing[];

  /** Takes note of a value that is put into it. */
  hold(value: Value): void {
    this.notable ||= isNotable(value);
    for (const ref of value.refs) {
      if (!(ref instanceof Thing) || ref instanceof Closure) continue;
      ref.holders ??= [];
      if (ref.holders.length < MAX_HOLDERS && !ref.holders.includes(this)) ref.holders.push(this);
    }
    this.gain(marksIn(value), 0);
  }

  private gain(marks: readonly Mark[], depth: number): void {
    const before = this.marks;
    this.marks = unionOfMarks(before, marks);
    if (this.marks.length === before.length) return;
    this.notable = true;
    if (depth < MAX_DEPTH) for (const holder of this.holders ?? []) holder.gain(marks, depth + 1);
  }
}

export class Closure extends Thing {
  /** What it gave when it was run with nothing notable. */
  result?: Value;
  hasRun = false;
  /** The object whose method it is. */
  home?: Value;

  constructor(
    readonly node: FunctionNode,
    readonly scope: Scope,
    readonly file: SourceFile,
  ) {
    super();
  }
}

/** A variable. A write replaces an earlier one from the same stretch of straight code, and adds to any other. */
export class Cell {
  private fromElsewhere = UNKNOWN;
  private isAlone = true;

  constructor(
    public value: Value,
    private stretch: number,
  ) {}

  write(value: Value, stretch: number): void {
    if (stretch !== this.stretch)
      [this.fromElsewhere, this.stretch, this.isAlone] = [this.value, stretch, false];
    // The newest goes first, because a full value drops what comes last.
    this.value = this.isAlone ? value : join(value, this.fromElsewhere);
  }
}

export class Scope {
  private cells?: Map<string, Cell>;

  /** `self` is given for a function's own scope, and for a module's. */
  constructor(
    readonly parent?: Scope,
    readonly self?: Value,
  ) {}

  find(name: string): Cell | undefined {
    let cell = this.cells?.get(name);
    for (let scope = this.parent; scope && !cell; scope = scope.parent) cell = scope.cells?.get(name);
    return cell;
  }

  has(name: string): boolean {
    return this.cells?.has(name) ?? false;
  }

  declare(name: string, value: Value, stretch: number): void {
    (this.cells ??= new Map()).set(name, new Cell(value, stretch));
  }

  get thisValue(): Value {
    return this.self ?? this.parent?.thisValue ?? UNKNOWN;
  }
}

const NONE: readonly never[] = [];
export const UNKNOWN: Value = { texts: NONE, refs: NONE, marks: NONE, embedded: false, number: undefined };

export function make(parts: Partial<Value>): Value {
  const { texts = NONE, refs = NONE, marks = NONE, embedded = false, number } = parts;
  return { texts, refs, marks, embedded, number };
}

export const text = (content: string): Value => make({ texts: [content] });
export const refTo = (ref: Ref): Value => make({ refs: [ref] });
export const marked = (value: Value, mark: Mark): Value => join(value, make({ marks: [mark] }));

export function arrayOf(list: Value[] | undefined, items = joinAll(list ?? [])): Value {
  const array = new Thing();
  array.list = list;
  array.items = items;
  array.hold(items);
  return refTo(array);
}

function union<Item>(a: readonly Item[], b: readonly Item[], limit: number): readonly Item[] {
  if (a.length === 0) return b;
  if (b.length === 0 || a === b || a.length >= limit) return a;
  const added = b.filter((item) => !a.includes(item));
  return added.length === 0 ? a : [...a, ...added].slice(0, limit);
}

// A flood of one kind of mark must not crowd out another kind.
function unionOfMarks(a: readonly Mark[], b: readonly Mark[]): readonly Mark[] {
  if (a.length < MAX_MARKS) return union(a, b, Infinity);
  const fresh = b.filter((mark) => !a.some(({ kind }) => kind === mark.kind));
  return union(a, fresh, Infinity);
}

export function join(a: Value, b: Value): Value {
  if (a === b) return a;
  if (a === UNKNOWN && b.number === undefined) return b;
  if (b === UNKNOWN && a.number === undefined) return a;
  return {
    texts: union(a.texts, b.texts, MAX_TEXTS),
    refs: union(a.refs, b.refs, MAX_REFS),
    marks: unionOfMarks(a.marks, b.marks),
    embedded: a.embedded || b.embedded,
    number: a.number === b.number ? a.number : undefined,
  };
}

export function joinAll(values: readonly Value[]): Value {
  return values.length === 0 ? UNKNOWN : values.reduce(join);
}

export function textsOf(value: Value): readonly string[] {
  return value.number === undefined ? value.texts : [String(value.number)];
}

/** The strings that it may be, of those that are known whole. */
export function wholeTexts(value: Value): string[] {
  return textsOf(value).filter((content) => !content.includes(HOLE));
}

export function concat(a: Value, b: Value): Value {
  const [left, right] = [textsOf(a), textsOf(b)];
  const texts: string[] = [];
  if (left.length + right.length > 0)
    for (const start of left.length > 0 ? left : [HOLE])
      for (const end of right.length > 0 ? right : [HOLE]) {
        if (texts.length === MAX_TEXTS) break;
        const whole = start + end;
        texts.push(whole.length > MAX_TEXT_LENGTH ? whole.slice(0, MAX_TEXT_LENGTH) + HOLE : whole);
      }
  const isOwn = (part: Value): boolean => part.embedded || textsOf(part).length > 0;
  const embedded = (a.embedded || b.embedded) && isOwn(a) && isOwn(b);
  return make({ texts, marks: unionOfMarks(marksIn(a), marksIn(b)), embedded });
}

export function concatAll(parts: readonly Value[], separator = ''): Value {
  const [first = text(''), ...others] = parts;
  const gap = text(separator);
  return others.reduce((all, part) => concat(separator ? concat(all, gap) : all, part), first);
}

export function mapTexts(value: Value, change: (content: string) => string): Value {
  return make({ texts: textsOf(value).map(change), marks: value.marks, embedded: value.embedded });
}

const WHOLE_STORES = new Map<Ref, Mark[]>([
  ['process.env', [{ kind: 'secret', label: 'the whole environment', grade: 'store' }]],
  ['localStorage', [{ kind: 'secret', label: "all of the page's storage", grade: 'credential' }]],
]);

/** The marks of a value and of all that it holds. */
export function marksIn(value: Value): readonly Mark[] {
  let { marks } = value;
  for (const ref of value.refs) {
    const held =
      typeof ref === 'string'
        ? WHOLE_STORES.get(ref)
        : ref.kind === 'thing' && !(ref instanceof Closure)
          ? ref.marks
          : NONE;
    marks = unionOfMarks(marks, held ?? NONE);
  }
  return marks;
}

/** An unknown value that was computed from these. */
export function derived(...values: Value[]): Value {
  let marks: readonly Mark[] = NONE;
  let embedded = false;
  for (const value of values) {
    marks = unionOfMarks(marks, marksIn(value));
    embedded ||= value.embedded;
  }
  return marks.length === 0 && !embedded ? UNKNOWN : make({ marks, embedded });
}

const NOTABLE_NAME = /^(process\.env$|eval|Function$|fetch|require$|(child_process|https?|net|vm|axios)\b)/;

export function isNotable({ marks, refs }: Value): boolean {
  return (
    marks.length > 0 ||
    refs.some((ref) =>
      typeof ref === 'string'
        ? NOTABLE_NAME.test(ref)
        : ref.kind === 'thing'
          ? ref.notable
          : ref.kind !== 'native',
    )
  );
}

export function thingsOf(value: Value): Thing[] {
  return value.refs.filter((ref) => ref instanceof Thing);
}

export function channelsOf(value: Value): Channel[] {
  return value.refs.filter(
    (ref): ref is Channel => typeof ref !== 'string' && ref.kind !== 'thing' && ref.kind !== 'native',
  );
}

export function isCallable({ refs }: Value): boolean {
  return refs.some(
    (ref) =>
      ref instanceof Closure ||
      (typeof ref === 'string'
        ? /^(eval|Function|atob|child_process\..*)$/.test(ref)
        : ref.kind === 'native'),
  );
}

/** The elements of an array, if it is one array and they are known. */
export function listOf(value: Value): Value[] | undefined {
  const [only, other] = value.refs;
  return only instanceof Thing && !other ? only.list : undefined;
}

/** Any one element of a collection. */
export function elementOf(value: Value): Value {
  const own = make({ marks: value.marks, embedded: value.embedded });
  return thingsOf(value).reduce((all, { items }) => join(all, items), own);
}
