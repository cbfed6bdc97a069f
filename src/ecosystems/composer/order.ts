import { compareLists, compareNumbers, isNumber, nextAt, satisfiesOrder } from '../common/versions.js';

/** PHP's order of words. A number stands between a release candidate and a patch. */
const STAGES = [/^dev$/, /^a/, /^b/, /^rc/, /^(\d+|stable|)$/, /^p/];
const RELEASE = STAGES.length - 2;

export const isVersion = (text: string): boolean =>
  /^v?\d[\w.+-]*$/i.test(text) && !isBranch(text) && !/\.x$/i.test(text);
export const isBranch = (text: string): boolean => /^dev-|[.-]dev$/i.test(text);
export const isPrerelease = (version: string): boolean =>
  partsOf(version).rest.some((part) => stageOf(part) < RELEASE);

function stageOf(part: string): number {
  return STAGES.findIndex((stage) => stage.test(part));
}

function partsOf(version: string): { numbers: string[]; rest: string[] } {
  const [, numbers = '', rest = ''] = /^v?([\d.]*)([^+]*)/.exec(version.toLowerCase()) ?? [];
  return { numbers: numbers.split('.').filter(Boolean), rest: rest.match(/\d+|[a-z]+/g) ?? [] };
}

export function compare(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    compareLists(left.numbers, right.numbers, '0', compareNumbers) ||
    compareLists(
      left.rest,
      right.rest,
      '',
      (x, y) => stageOf(x) - stageOf(y) || (isNumber(x) || isNumber(y) ? compareNumbers(x, y) : 0),
    )
  );
}

/** Undefined where the range cannot be read. */
export function allows(range: string, version: string): boolean | undefined {
  const alternatives = range
    .replace(/@\w+/g, '')
    .split(/\|\|?/)
    .map((alternative) =>
      alternative
        .replace(/(\S+) +- +(\S+)/, '>=$1 <=$2')
        .replace(/([<>=^~]) +/g, '$1')
        .split(/[\s,]+/)
        .filter(Boolean),
    )
    .map((clauses) => clauses.map((clause) => fits(clause, version)));
  if (alternatives.some((clauses) => clauses.every(Boolean))) return true;
  return alternatives.flat().includes(undefined) ? undefined : false;
}

function fits(clause: string, version: string): boolean | undefined {
  if (clause === '*') return true;
  if (isBranch(clause)) return false;
  const [, operator = '', bound, wildcard] =
    /^(\^|~|[<>]=?|!=|<>|==?|)(v?\d[\w.-]*?)((?:\.[*x])+)?$/i.exec(clause) ?? [];
  if (bound === undefined) return undefined;
  const { numbers } = partsOf(bound);
  const firstNonZero = numbers.findIndex((number) => Number(number) > 0);
  const fixed =
    { '^': firstNonZero < 0 ? numbers.length : firstNonZero + 1, '~': Math.max(1, numbers.length - 1) }[
      operator
    ] ?? (wildcard && !operator ? numbers.length : 0);
  // A lower bound takes in the pre-releases of its version, and an upper one leaves them out.
  const lowest = (of: string): string => (partsOf(of).rest.length > 0 ? of : `${of}-dev`);
  if (fixed === 0)
    return satisfiesOrder(
      operator,
      compare(version, operator === '>=' || operator === '<' ? lowest(bound) : bound),
    );
  return compare(version, lowest(bound)) >= 0 && compare(version, lowest(nextAt(bound, fixed))) < 0;
}
