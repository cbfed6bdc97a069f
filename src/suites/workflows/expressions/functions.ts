import { messageOf } from '../../../core/errors.js';
import { plural } from '../../../core/text.js';
import { type Term, textOf } from '../../../syntax/workflow/expression.js';
import { ANY, BOOL, describeType, isScalar, merge, STRING, type Type, typeOfValue } from './types.js';

export interface Call {
  args: Term[];
  types: Type[];
  complain: (at: Term | undefined, desc: string) => void;
}

interface Signature {
  name: string;
  arity: [least: number, most: number];
  /** Checks the arguments, and gives the type of the result. */
  apply(call: Call): Type;
}

const isText = (type: Type): boolean => isScalar(type) || type.kind === 'null';
const isTextOrList = (type: Type): boolean => type.kind !== 'object';

/** The last of `accepts` holds for all further arguments. */
function returning(result: Type, ...accepts: ((type: Type) => boolean)[]): Signature['apply'] {
  return ({ args, types, complain }) => {
    types.forEach((type, index) => {
      if (type.kind === 'any' || (accepts[index] ?? accepts.at(-1))?.(type) !== false) return;
      complain(args[index], `cannot take ${describeType(type)} as argument ${index + 1}`);
    });
    return result;
  };
}

function contains(call: Call): Type {
  return returning(BOOL, isTextOrList, call.types[0] && isText(call.types[0]) ? isText : () => true)(call);
}

function format(call: Call): Type {
  const [pattern, ...values] = call.args;
  const text = textOf(pattern);
  if (text === undefined) return returning(STRING, isText, () => true)(call);
  const used = new Set<number>();
  for (const [token, digits] of text.matchAll(/\{\{|\}\}|\{(\d+)(?::[^{}]*)?\}|[{}]/g)) {
    if (digits) used.add(Number(digits));
    else if (token.length === 1)
      call.complain(pattern, `has a lone \`${token}\`; write it twice to keep it as text`);
  }
  for (const index of used) {
    if (index >= values.length) call.complain(pattern, `has no argument for the placeholder \`{${index}}\``);
  }
  values.forEach((value, index) => {
    if (!used.has(index)) call.complain(value, `has no placeholder \`{${index}}\` for this argument`);
  });
  return STRING;
}

function fromJson(call: Call): Type {
  const text = textOf(call.args[0]);
  if (text === undefined) return returning(ANY, isText)(call);
  try {
    return typeOfValue(JSON.parse(text));
  } catch (cause) {
    if (!isLenientJson(text))
      call.complain(call.args[0], `is given text that is not JSON (${messageOf(cause)})`);
    return ANY;
  }
}

// GitHub's reader takes a comma before a closing bracket, and working workflows rely on it.
function isLenientJson(text: string): boolean {
  try {
    JSON.parse(text.replace(/,(?=\s*[\]}])/g, ''));
    return true;
  } catch {
    return false;
  }
}

function choose({ args, types, complain }: Call): Type {
  if (args.length % 2 === 0)
    complain(undefined, 'takes pairs of a condition and a value, and then a default');
  const isCondition = (index: number): boolean => index % 2 === 0 && index < args.length - 1;
  types.forEach((type, index) => {
    if (!isCondition(index) || type.kind === 'bool' || type.kind === 'any') return;
    complain(args[index], `needs a boolean as argument ${index + 1}, not ${describeType(type)}`);
  });
  return merge(types.filter((_, index) => !isCondition(index)));
}

const SIGNATURES: Signature[] = [
  { name: 'contains', arity: [2, 2], apply: contains },
  { name: 'startsWith', arity: [2, 2], apply: returning(BOOL, isText) },
  { name: 'endsWith', arity: [2, 2], apply: returning(BOOL, isText) },
  { name: 'format', arity: [1, 255], apply: format },
  { name: 'join', arity: [1, 2], apply: returning(STRING, isTextOrList, isText) },
  { name: 'toJSON', arity: [1, 1], apply: returning(STRING) },
  { name: 'fromJSON', arity: [1, 1], apply: fromJson },
  { name: 'hashFiles', arity: [1, 255], apply: returning(STRING, isText) },
  { name: 'case', arity: [3, 255], apply: choose },
  ...['success', 'failure', 'always', 'cancelled'].map((name): Signature => ({
    name,
    arity: [0, 0],
    apply: returning(BOOL),
  })),
];

export const FUNCTIONS = new Map(SIGNATURES.map((signature) => [signature.name.toLowerCase(), signature]));
export const FUNCTION_NAMES = SIGNATURES.map(({ name }) => name);

export function applySignature(signature: Signature, call: Call): Type {
  const [least, most] = signature.arity;
  const { length } = call.args;
  if (length >= least && length <= most) return signature.apply(call);
  const wanted =
    least === most
      ? plural(least, 'argument')
      : length < least
        ? `at least ${plural(least, 'argument')}`
        : `at most ${most} arguments`;
  call.complain(undefined, `takes ${wanted}, not ${length}`);
  return ANY;
}
