import {
  anyItem,
  changed,
  EMPTY,
  hole,
  isKnown,
  itemOf,
  joined,
  literal,
  madeFrom,
  mapping,
  mapTexts,
  numeric,
  sequence,
  union,
  UNKNOWN,
  type Value,
} from './values.js';

/** The values of a call's arguments. */
export interface Inputs {
  /** Of a method: the object that it is called on. */
  receiver: Value;
  args: Value[];
  /** What `**` gives, where its keys are not known, is under the empty name. */
  keywords: ReadonlyMap<string, Value>;
}

export type Fold = (inputs: Inputs, first: Value) => Value | undefined;

const MAX_REPLACED_LENGTH = 20_000;

export function allInputs({ receiver, args, keywords }: Inputs): Value[] {
  return [receiver, ...args, ...keywords.values()];
}

function only({ texts }: Value = EMPTY): string | undefined {
  return texts.length === 1 && isKnown(texts[0] ?? '') ? texts[0] : undefined;
}

const same: Fold = ({ receiver }) => receiver;
const first: Fold = (_, value) => value;
const path: Fold = ({ args }) => joinedPath(args);
const text =
  (change: (text: string) => string): Fold =>
  ({ receiver }) =>
    mapTexts(receiver, change);
const fixed =
  (value: string): Fold =>
  () =>
    literal(value);
const within: Fold = ({ receiver, args }) => sequence([joinedPath([receiver, args[0] ?? UNKNOWN])]);
const nothing: Fold = () => UNKNOWN;
const carried: Fold = (inputs) => madeFrom(allInputs(inputs));
const entry: Fold = ({ receiver, args }, key) => union([itemOf(receiver, key), args[1] ?? EMPTY]);
const parent = (of: Value): Value =>
  mapTexts(of, (whole) =>
    /^.+\/[^/]+$/.test(whole) ? whole.slice(0, whole.lastIndexOf('/')) : `${whole}/..`,
  );

/** Each key lists names that fold alike. */
function table(rows: Record<string, Fold>): Map<string, Fold> {
  return new Map(
    Object.entries(rows).flatMap(([names, fold]) => names.split(/\s+/).map((name) => [name, fold] as const)),
  );
}

/** Methods of strings, paths, lists and dicts, by name alone. */
export const METHODS = table({
  'encode decode copy expanduser resolve absolute as_posix fileno __enter__': same,
  'strip lstrip rstrip': ({ receiver, args }) =>
    args.length > 0 ? receiver : mapTexts(receiver, (whole) => whole.trim()),
  lower: text((whole) => whole.toLowerCase()),
  upper: text((whole) => whole.toUpperCase()),
  'get pop setdefault': entry,
  values: ({ receiver }) =>
    receiver.fields?.size
      ? union([sequence([...receiver.fields.values()]), madeFrom([receiver])])
      : undefined,
  items: ({ receiver }) =>
    receiver.fields?.size
      ? union([
          sequence([...receiver.fields].map(([key, value]) => sequence([literal(key), value]))),
          madeFrom([receiver]),
        ])
      : undefined,
  'path joinpath': ({ receiver, args }) => joinedPath([receiver, ...args]),
  'glob rglob iterdir': within,
  format: ({ receiver, args, keywords }) => {
    let next = 0;
    return filled(receiver, /(\{[^{}]*\})/, [...args, ...keywords.values()], (field) => {
      const name = /^\{(\w*)/.exec(field)?.[1] ?? '';
      return name === '' ? args[next++] : (keywords.get(name) ?? args[Number(name)]);
    });
  },
  join: ({ receiver }, list) => {
    const separator = only(receiver);
    if (separator === undefined) return madeFrom([receiver, list]);
    return madeFrom(
      [list],
      list.items ? joined(list.items, separator).texts : separator === '' ? list.texts : undefined,
    );
  },
  replace: ({ receiver, args }) => {
    const [from, to] = [only(args[0]), only(args[1])];
    const fits = (whole: string): boolean => whole.length * (to?.length ?? 0) < MAX_REPLACED_LENGTH * 10;
    return from && to !== undefined && receiver.texts.every(fits)
      ? mapTexts(receiver, (whole) => whole.split(from).join(to))
      : madeFrom([receiver, ...args]);
  },
  split: ({ receiver, args }) => split(receiver, args.length > 0 ? only(args[0]) : /\s+/),
  'startswith endswith count index find isdigit exists is_file is_dir hexdigest digest': nothing,
  encrypt: carried,
  getsockname: () => sequence([literal('localhost'), UNKNOWN]),
});

/** Functions of the standard library, by their full name. */
export const FUNCTIONS = table({
  [`builtins.str builtins.list builtins.tuple builtins.set builtins.sorted builtins.iter builtins.compile builtins.memoryview
    os.fspath os.fsdecode os.fsencode os.path.expanduser os.path.abspath os.path.realpath os.path.normpath
    textwrap.dedent copy.copy copy.deepcopy contextlib.closing io.BytesIO io.StringIO io.TextIOWrapper shlex.quote shutil.which shutil.make_archive
    urllib.parse.quote urllib.parse.quote_plus yarl.URL ast.parse asyncio.wait_for asyncio.run
    ssl.wrap_socket ssl.SSLContext().wrap_socket os.fdopen`]: first,
  'builtins.ord': (_, value) => changed(madeFrom([value]), { number: value.number }),
  'builtins.dict': ({ args, keywords }) => union([...args, mapping(keywords)]),
  'builtins.next': (_, value) => anyItem(value),
  'builtins.enumerate': (_, value) => sequence([sequence([UNKNOWN, anyItem(value)])]),
  'builtins.zip': ({ args }) => sequence([sequence(args.map(anyItem))]),
  'builtins.getattr': ({ args }, owner) =>
    union([owner.fields?.get(only(args[1]) ?? '') ?? madeFrom([owner]), args[2] ?? EMPTY]),
  'typing.cast': ({ args }) => args[1],
  'os.path.join pathlib.Path': path,
  'os.path.dirname': (_, value) => parent(value),
  'urllib.parse.urljoin': path,
  'shlex.split': (_, value) => split(value, /\s+/),
  'pathlib.Path.home': fixed('~'),
  'tempfile.gettempdir': fixed('/tmp'),
  'os.getcwd pathlib.Path.cwd': fixed('.'),
  'glob.glob glob.iglob': (_, pattern) => sequence([pattern]),
  'os.walk': (_, top) => sequence([sequence([joinedPath([top, UNKNOWN]), UNKNOWN, UNKNOWN])]),
  [`builtins.repr builtins.filter builtins.format json.dumps pickle.dumps urllib.parse.urlencode
    base64.b64encode base64.urlsafe_b64encode base64.b32encode base64.b16encode base64.b85encode base64.encodebytes
    binascii.hexlify zlib.compress gzip.compress codecs.encode builtins.Exception builtins.ValueError builtins.RuntimeError
    ctypes.create_string_buffer ctypes.c_char_p ctypes.addressof`]: carried,
  // A number or a truth value carries no code and no secret.
  'builtins.int builtins.float': (_, value) => changed(UNKNOWN, { isEmbedded: value.isEmbedded }),
  [`builtins.len builtins.bool builtins.isinstance builtins.hasattr builtins.type builtins.id builtins.hash builtins.range
    os.path.exists os.path.isfile os.path.isdir os.path.getsize`]: nothing,
});

export function attributeOf(owner: Value, name: string): Value {
  if (name === 'parent') return parent(owner);
  if (name === 'name' && !owner.fields) return owner;
  if (/^(status(_code)?|ok|returncode)$/.test(name)) return UNKNOWN;
  return owner.fields?.get(name) ?? madeFrom([owner]);
}

export function operateAll(operands: Value[], operators: string[]): Value {
  return operands.reduce((left, right, index) => operate(left, operators[index - 1] ?? '', right));
}

export function operate(left: Value, operator: string, right: Value): Value {
  const [a, b] = [left.number, right.number];
  if (a !== undefined && b !== undefined) {
    const result = { '+': a + b, '-': a - b, '*': a * b, '^': a ^ b }[operator];
    return result === undefined ? UNKNOWN : numeric(result);
  }
  if (operator === '+' && (left.items ?? right.items))
    return union([
      sequence([...(left.items ?? [left]), ...(right.items ?? [right])]),
      madeFrom([left, right]),
    ]);
  if (operator === '+') return joined([left, right]);
  if (operator === '/') return joinedPath([left, right]);
  if (operator === '|') return union([left, right]);
  if (operator !== '%') return madeFrom([left, right]);
  let next = 0;
  return filled(left, /(%(?:\(\w+\))?[-#\d. ]*[a-z])/, [right], (field) => {
    const name = /\((\w+)\)/.exec(field)?.[1];
    return name ? right.fields?.get(name) : right.items ? right.items[next++] : right;
  });
}

export function sliceOf(value: Value, lower?: Value, upper?: Value, step?: Value): Value {
  const isFixed = [lower, upper, step].every((bound) => !bound || bound.number !== undefined);
  const stride = step?.number ?? 1;
  if (!isFixed || (stride < 1 && (lower ?? upper))) return madeFrom([value]);
  const cut = <Item>(items: readonly Item[]): Item[] =>
    (stride < 0 ? items.toReversed() : items.slice(lower?.number, upper?.number)).filter(
      (_, index) => index % stride === 0,
    );
  if (value.items) return changed(value, { items: cut(value.items) });
  return mapTexts(value, (whole) => (isKnown(whole) ? cut(whole.split('')).join('') : hole()));
}

function joinedPath(parts: Value[]): Value {
  return mapTexts(joined(parts, '/'), (whole) => whole.replace(/(?<![:/])\/{2,}/g, '/'));
}

function split(value: Value, separator: string | RegExp | undefined): Value {
  const [whole] = value.texts;
  if (!separator || whole === undefined || value.texts.length > 1 || whole.length <= 2)
    return madeFrom([value]);
  const pieces = whole.split(separator, 200).filter((piece) => piece || typeof separator === 'string');
  return sequence(pieces.map((piece) => madeFrom([value], [piece])));
}

/** A format string with its fields filled in. Only its first text is, since `fill` counts the fields. */
function filled(
  format: Value,
  field: RegExp,
  inputs: Value[],
  fill: (field: string) => Value | undefined,
): Value {
  const [whole = hole(), ...others] = format.texts;
  const parts = whole
    .split(field, 400)
    .map((piece, index) => (index % 2 === 0 ? literal(piece) : (fill(piece) ?? UNKNOWN)));
  const rest = others.map((other) => other.replace(new RegExp(field, 'g'), hole()));
  return madeFrom([format, ...inputs], [...joined(parts).texts, ...rest]);
}
