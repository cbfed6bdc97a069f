import type {
  Assign,
  Call,
  ClassDefinition,
  Expression,
  FunctionDefinition,
  Name,
  Parameter,
  Span,
} from '../../syntax/python/ast.js';
import { lastName } from '../../syntax/python/walk.js';

/** Code that Python runs and the source does not spell out. Each node stands where its cause does. */

const RECORD = /^(dataclass|define|frozen|attrs|s|NamedTuple|BaseModel)$/;

/** A bare decorator is a call. */
export function decoratorCall(callee: Expression): Call {
  const { start, end } = callee;
  return callee.kind === 'call' ? callee : { kind: 'call', start, end, callee, args: [], keywords: [] };
}

function methodCall(
  { start, end }: Span,
  value: Expression,
  attribute: string,
  args: Expression[] = [],
): Call {
  return { ...decoratorCall({ kind: 'attribute', start, end, value, attribute }), args };
}

/** The calls of a definition's decorators. A bare one is given what it decorates. */
export function decoratorCalls({ decorators, name, end }: FunctionDefinition | ClassDefinition): Call[] {
  return decorators.map((one) =>
    one.kind === 'call'
      ? one
      : { ...decoratorCall(one), args: [{ kind: 'name', id: name, start: end, end }] },
  );
}

/** What `with` calls. */
export function contextCalls(value: Expression): Call[] {
  return ['__enter__', '__exit__'].map((method) => methodCall(value, value, method));
}

/** What a `class` statement calls. */
export function classCalls({ bases, keywords }: ClassDefinition): Call[] {
  return [
    ...bases.filter(lastName).map((base) => methodCall(base, base, '__init_subclass__')),
    ...keywords.flatMap(({ name, value }) =>
      name === 'metaclass' && lastName(value) ? decoratorCall(value) : [],
    ),
  ];
}

/** The `out.write(data)` within `print(data, file=out)`, `json.dump(data, out)` and the like. */
export function impliedWrite(call: Call): Call | undefined {
  const { callee, args, keywords } = call;
  const write = (out: Expression | undefined, data: Expression[]): Call | undefined =>
    out && !/^std(out|err)$/.test(lastName(out))
      ? methodCall(call, out, 'write', [made(call, data)])
      : undefined;
  switch (lastName(callee)) {
    case 'print':
      return write(keywords.find(({ name }) => name === 'file')?.value, args);
    case 'dump':
    case 'safe_dump':
    case 'copyfileobj':
      return write(args[1], args.slice(0, 1));
    case 'setopt':
      return callee.kind === 'attribute' && args[0] && lastName(args[0]) === 'WRITEDATA'
        ? write(args[1], [methodCall(call, callee.value, 'perform')])
        : undefined;
  }
  return undefined;
}

/** A value that holds something of each part. */
export function made({ start, end }: Span, parts: Expression[]): Expression {
  return { kind: 'other', start, end, parts };
}

/** The `target = value` that a call of `setattr` with a written name is. */
export function impliedStore({ callee, args, start, end }: Call): [Expression, Expression] | undefined {
  const [owner, name, value] = args;
  if (!owner || name?.kind !== 'string' || !value || lastName(callee) !== 'setattr') return undefined;
  return [{ kind: 'attribute', start, end, value: owner, attribute: name.value }, value];
}

/** The object and the name, where a call is `getattr` by another spelling. */
export function impliedGetattr({ callee, args }: Call): [Expression, Expression] | undefined {
  const [first] = args;
  if (!first || args.length > 1) return undefined;
  if (callee.kind === 'attribute' && callee.attribute === '__getattribute__') return [callee.value, first];
  const name = callee.kind === 'call' && lastName(callee.callee) === 'attrgetter' && callee.args[0];
  return name ? [first, name] : undefined;
}

/** Each name that a `case` sets, with the part of the subject that it gets. */
export function capturesOf(pattern: Expression, subject: Expression, text: string): [Name, Expression][] {
  if (pattern.kind === 'other') return pattern.parts.flatMap((part) => capturesOf(part, subject, text));
  if (pattern.kind !== 'name') return [];
  const { start, end } = pattern;
  // The tree keeps the names of classes, constants, keywords and the guard too.
  const isRead =
    /(\.|\bif[ (]*)$/.test(text.slice(Math.max(0, start - 8), start)) ||
    /^ *[(.=]/.test(text.slice(end, end + 4));
  return isRead ? [] : [[pattern, made(subject, [subject])]];
}

/** The `__init__` of a data class that has none of its own. */
export function recordConstructor({
  start,
  end,
  decorators,
  bases,
  body,
}: ClassDefinition): FunctionDefinition | undefined {
  const isRecord = [...decorators.map((one) => decoratorCall(one).callee), ...bases].some((one) =>
    RECORD.test(lastName(one)),
  );
  if (!isRecord || body.some((one) => one.kind === 'function' && one.name === '__init__')) return undefined;
  const fields = body.flatMap((one) =>
    one.kind === 'assign' && one.annotation ? one.targets.map(lastName) : [],
  );
  const name = (id: string): Name => ({ kind: 'name', start, end, id });
  return {
    kind: 'function',
    start,
    end,
    name: '__init__',
    isAsync: false,
    decorators: [],
    parameters: ['self', ...fields].map((field): Parameter => ({
      start,
      end,
      name: field,
      role: 'positional',
    })),
    body: fields.map((attribute): Assign => ({
      kind: 'assign',
      start,
      end,
      targets: [{ kind: 'attribute', start, end, value: name('self'), attribute }],
      value: name(attribute),
    })),
  };
}
