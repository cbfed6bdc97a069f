import { isKnown, secretIn, UNKNOWN } from '../values.js';

/** Every value that an expression may have at run time. */
export type Possible = readonly (string | boolean)[];

export const EITHER: Possible = [true, false];
export const ANYTHING: Possible = [UNKNOWN];

// An input's "false" is a true string to GitHub, but never what its author meant.
const isFalse = (value: string | boolean): boolean => value === false || value === '' || value === 'false';
const mayBeEmpty = (value: string | boolean): boolean =>
  typeof value === 'string' && /^‹[^›]*›$/.test(value) && !secretIn(value);

export const mayHold = (values: Possible): boolean => values.some((value) => !isFalse(value));
export const mayFail = (values: Possible): boolean =>
  values.some((value) => isFalse(value) || mayBeEmpty(value));

const MAX_POSSIBLE = 16;

export function anyOf(values: Possible): Possible {
  const distinct = [...new Set(values)];
  return distinct.length > MAX_POSSIBLE ? ANYTHING : distinct;
}

export function not(values: Possible): Possible {
  return [...(mayFail(values) ? [true] : []), ...(mayHold(values) ? [false] : [])];
}

export function and(left: Possible, right: Possible): Possible {
  return anyOf([...(mayHold(left) ? right : []), ...(mayFail(left) ? [false] : [])]);
}

export function or(left: Possible, right: Possible): Possible {
  return anyOf([...left.filter((value) => !isFalse(value)), ...(mayFail(left) ? right : [])]);
}

export function eachPair(
  left: Possible,
  right: Possible,
  test: (a: string, b: string) => Possible,
): Possible {
  const text = (value: string | boolean, other: string | boolean): string =>
    value === '' && other === false ? 'false' : String(value).toLowerCase();
  return anyOf(left.flatMap((a) => right.flatMap((b) => test(text(a, b), text(b, a)))));
}

const knownStart = (value: string): string => value.split('‹', 1)[0] ?? '';

export function startsWith(text: string, start: string): Possible {
  const [a, b] = [knownStart(text), knownStart(start)];
  if (isKnown(start) && a.startsWith(b)) return [true];
  return (!isKnown(text) && b.startsWith(a)) || (!isKnown(start) && a.startsWith(b)) ? EITHER : [false];
}

export function equals(a: string, b: string): Possible {
  if (isKnown(a) && isKnown(b)) return [a === b];
  return mayHold(startsWith(a, b)) || mayHold(startsWith(b, a)) ? EITHER : [false];
}

export function contains(text: string, part: string): Possible {
  if (isKnown(part) && text.replace(/‹[^›]*›/g, '\0').includes(part)) return [true];
  if (part.startsWith('refs/') && text.startsWith('refs/')) return startsWith(text, part);
  return isKnown(text) && isKnown(part) ? [false] : EITHER;
}
