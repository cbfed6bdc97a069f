import type {
  Assign,
  Call,
  ClassDefinition,
  Expression,
  FunctionDefinition,
  Name,
  Parameter,
} from './ast.js';
import { lastName } from './walk.js';

/** Code that Python runs and the source does not spell out. Each node stands where its cause does. */

const RECORD = /^(dataclass|define|frozen|attrs|s|NamedTuple|BaseModel)$/;

/** A bare decorator is a call. */
export function decoratorCall(callee: Expression): Call {
  const { start, end } = callee;
  return callee.kind === 'call' ? callee : { kind: 'call', start, end, callee, args: [], keywords: [] };
}

/** What `with` calls. */
export function contextCalls(value: Expression): Call[] {
  const { start, end } = value;
  return ['__enter__', '__exit__'].map((attribute) =>
    decoratorCall({ kind: 'attribute', start, end, value, attribute }),
  );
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
