/** A fact that follows a value wherever it goes, such as "came from the network". */
export interface Mark {
  /** Marks with equal keys are one. */
  key: string;
  /** For a mark on a whole mapping: what one entry, taken by a known key, is instead. */
  select?: (key: string) => Value;
}

/** What is known of a value without running anything. */
export interface Value {
  /** What it may be as a string or a path. Each unknown part is one private-use character: see `hole`. */
  readonly texts: readonly string[];
  readonly number?: number;
  readonly items?: readonly Value[];
  readonly fields?: ReadonlyMap<string, Value>;
  /** Of itself, and of all that it holds. */
  readonly marks: readonly Mark[];
  /** Marks of what went into code that the analysis cannot see, and may or may not have come out again. */
  readonly traces: readonly Mark[];
  /** Made from a long literal in the source. */
  readonly isEmbedded: boolean;
  /** Depends on a parameter, so more is known once a caller is. */
  readonly isOpen: boolean;
}

const MAX_TEXTS = 48;
const MAX_HOLES_ALONE = 3;
const MAX_TEXT_LENGTH = 200_000;
const MAX_FILLED_LENGTH = 500;
const MAX_MARKS = 32;
const MAX_ITEMS = 2000;
const MAX_NESTING = 2;
const MAX_SHAPES = 16;
/** Searching a list of up to this many is quicker than making a set. */
const FEW = 16;
const EMBEDDED_LENGTH = 6;
const FIRST_HOLE = 0xf0000;
const HOLE_COUNT = 0xfffd;

export const HOLES = /[\u{f0000}-\u{ffffd}]/gu;

/** An unknown part of a text. Two with the same number are the same unknown thing; number 0 is nothing in particular. */
export function hole(number = 0): string {
  return String.fromCodePoint(FIRST_HOLE + (number && 1 + (number % (HOLE_COUNT - 1))));
}

export function isKnown(text: string): boolean {
  return text.search(HOLES) < 0;
}

export function isHole(text: string): boolean {
  return text.length === 2 && (text.codePointAt(0) ?? 0) >= FIRST_HOLE;
}

const NONE: readonly never[] = [];

// Every value is made here, so that all have one shape.
function valueWith(
  texts: Value['texts'],
  marks: Value['marks'],
  traces: Value['traces'],
  isEmbedded: boolean,
  isOpen: boolean,
  number?: number,
  items?: Value['items'],
  fields?: Value['fields'],
): Value {
  return { texts, number, items, fields, marks, traces, isEmbedded, isOpen };
}

export function changed(base: Value, changes: Partial<Value>): Value {
  return valueWith(
    changes.texts ?? base.texts,
    changes.marks ?? base.marks,
    changes.traces ?? base.traces,
    changes.isEmbedded ?? base.isEmbedded,
    changes.isOpen ?? base.isOpen,
    'number' in changes ? changes.number : base.number,
    'items' in changes ? changes.items : base.items,
    'fields' in changes ? changes.fields : base.fields,
  );
}

/** No value at all, such as `None`. It adds nothing to a union. */
export const EMPTY = valueWith(NONE, NONE, NONE, false, false);
export const UNKNOWN = changed(EMPTY, { texts: [hole()] });

export function literal(text: string): Value {
  return valueWith([text], NONE, NONE, text.length >= EMBEDDED_LENGTH, false);
}

export function numeric(number: number): Value {
  return valueWith([String(number)], NONE, NONE, false, false, number);
}

/** Something made from these values, with these texts. It keeps their marks. */
export function madeFrom(sources: readonly Value[], texts: readonly string[] = UNKNOWN.texts): Value {
  let marks: readonly Mark[] = NONE;
  let traces = marks;
  let isEmbedded = false;
  let isOpen = false;
  for (const source of sources) {
    marks = merged(marks, source.marks);
    traces = merged(traces, source.traces);
    isEmbedded ||= source.isEmbedded;
    isOpen ||= source.isOpen;
  }
  return valueWith(texts, marks, traces, isEmbedded, isOpen);
}

/** What unknown code makes of these values. */
export function tracedFrom(sources: readonly Value[], texts?: readonly string[]): Value {
  const all = madeFrom(sources, texts);
  return valueWith(all.texts, NONE, merged(all.traces, all.marks), false, all.isOpen);
}

export function marked(value: Value, ...marks: Mark[]): Value {
  return changed(value, { marks: merged(marks, value.marks) });
}

export function sequence(items: readonly Value[]): Value {
  const all = madeFrom(items);
  const isData = items.length >= 4 && items.every(({ number }) => number !== undefined);
  return changed(all, { items: items.slice(0, MAX_ITEMS), isEmbedded: all.isEmbedded || isData });
}

export function mapping(fields: ReadonlyMap<string, Value>, rest: readonly Value[] = NONE): Value {
  return changed(madeFrom([...fields.values(), ...rest]), { fields });
}

/** A value that may be any of these. */
export function union(values: readonly Value[], nesting = 0): Value {
  if (values.length <= 1) return values[0] ?? EMPTY;
  const some = distinct(values);
  if (some.length <= 1) return some[0] ?? EMPTY;
  const texts: string[] = [];
  const lists: (readonly Value[])[] = [];
  const maps: ReadonlyMap<string, Value>[] = [];
  for (const value of some) {
    addTexts(texts, value.texts);
    if (value.items && !lists.includes(value.items) && lists.length < MAX_SHAPES) lists.push(value.items);
    if (value.fields && value.fields !== maps.at(-1)) maps.push(value.fields);
  }
  const all = madeFrom(some, texts);
  if (nesting >= MAX_NESTING || (lists.length === 0 && maps.length === 0)) return all;
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), lists[0] ?? NONE);
  const items =
    lists.length <= 1
      ? lists[0]
      : longest.map((_, index) =>
          union(
            lists.map((list) => list[index] ?? EMPTY),
            nesting + 1,
          ),
        );
  if (maps.length <= 1) return changed(all, { items, fields: maps[0] });
  const byKey = new Map<string, Value[]>();
  for (const map of maps)
    for (const [key, field] of map)
      if (!byKey.get(key)?.push(field) && byKey.size < MAX_ITEMS) byKey.set(key, [field]);
  return changed(all, {
    items,
    fields: new Map([...byKey].map(([key, fields]) => [key, union(fields, nesting + 1)])),
  });
}

/** The texts of these values put end to end, in every combination up to a limit. */
export function joined(parts: readonly Value[], separator = ''): Value {
  let texts = [''];
  parts.forEach((part, index) => {
    const ends = part.texts.length > 0 ? part.texts : UNKNOWN.texts;
    const glue = index > 0 ? separator : '';
    const longer: string[] = [];
    for (const start of texts)
      for (const end of ends)
        if (longer.length < MAX_TEXTS)
          longer.push(
            start.length + end.length > MAX_TEXT_LENGTH ? start.slice(0, 2000) + hole() : start + glue + end,
          );
    texts = longer;
  });
  return madeFrom(parts, limited(texts));
}

export function mapTexts(value: Value, change: (text: string) => string): Value {
  return madeFrom([value], limited(value.texts.map(change)));
}

/** Any one item of a value. */
export function anyItem(value: Value): Value {
  const rest = madeFrom([value]);
  if (value.items?.length) return madeFromAll(union(value.items), value);
  return value.fields?.size ? madeFrom([value], [...value.fields.keys()].slice(0, MAX_TEXTS)) : rest;
}

/** The item or entry under a key. */
export function itemOf(value: Value, key: Value): Value {
  const [name] = key.texts;
  const isFixed = name !== undefined && key.texts.every(isKnown);
  const found =
    key.number !== undefined && value.items
      ? [value.items.at(key.number)]
      : isFixed
        ? key.texts.map((text) => value.fields?.get(text))
        : [];
  if (found.length > 0 && found.every((item) => item !== undefined)) {
    const item = union(found);
    return value.isOpen && !item.isOpen ? changed(item, { isOpen: true }) : item;
  }
  const parts = value.fields?.size && !isFixed ? [...value.fields.values()] : (value.items ?? []);
  const selectable = [...value.marks, ...value.traces].filter((mark) => mark.select);
  const keep = (marks: readonly Mark[]): Mark[] => marks.filter((mark) => !mark.select);
  const rest = changed(madeFrom([value]), {
    marks: keep(value.marks),
    traces: keep(value.traces),
    isOpen: value.isOpen || key.isOpen,
  });
  const selected = selectable.flatMap((mark) => key.texts.map((text) => mark.select?.(text) ?? EMPTY));
  return union([...selected, ...parts, rest]);
}

/** `shape`, with the marks of `whole` as well. */
function madeFromAll(shape: Value, whole: Value): Value {
  return changed(madeFrom([shape, whole], shape.texts), { items: shape.items, fields: shape.fields });
}

/** Whether nothing is known of it, except perhaps which unknown it is. */
export function isBlank({ texts, number, items, fields, marks, traces, isEmbedded }: Value): boolean {
  const isBare = marks.length === 0 && traces.length === 0 && !items?.length && !fields?.size && !isEmbedded;
  return isBare && (number !== undefined || texts.every(isHole));
}

/** A function's result for any caller, made that of one call without a look inside. `given` is by each parameter's hole. */
export function applied(general: Value, given: ReadonlyMap<string, Value>): Value {
  const { isOpen, traces } = tracedFrom([
    changed(general, { marks: NONE, isOpen: false }),
    ...given.values(),
  ]);
  const fill = (found: string): string => given.get(found)?.texts[0]?.slice(0, MAX_FILLED_LENGTH) ?? found;
  const texts = general.texts.map((text) =>
    text.length > MAX_FILLED_LENGTH ? text : text.replace(HOLES, fill),
  );
  return changed(general, { isOpen, traces, texts });
}

/** Without `EMPTY`. */
function distinct(values: readonly Value[]): Value[] {
  if (values.length > FEW) return [...new Set(values)].filter((value) => value !== EMPTY);
  const some: Value[] = [];
  for (const value of values) if (value !== EMPTY && !some.includes(value)) some.push(value);
  return some;
}

function limited(texts: readonly string[]): readonly string[] {
  return texts.length <= 1 ? texts : addTexts([], texts);
}

/** Adds those that are new, while there is room. */
function addTexts(kept: string[], texts: readonly string[]): string[] {
  for (const text of texts) {
    if (kept.length >= MAX_TEXTS) break;
    if (!(isHole(text) && hasEnoughHoles(kept)) && !kept.includes(text)) kept.push(text);
  }
  return kept;
}

function hasEnoughHoles(texts: readonly string[]): boolean {
  let holes = 0;
  for (const text of texts) if (isHole(text) && ++holes === MAX_HOLES_ALONE) return true;
  return false;
}

function merged(a: readonly Mark[], b: readonly Mark[]): readonly Mark[] {
  if (a.length === 0 || a === b) return b;
  if (b.length === 0 || a.length >= MAX_MARKS) return a;
  const added = b.filter(({ key }) => !a.some((mark) => mark.key === key));
  return added.length === 0 ? a : [...a, ...added];
}
