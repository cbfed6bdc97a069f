// A value that is known only at run time travels through scripts as a marker inside ordinary text.

export const UNKNOWN = '‹unknown›';
/** The repository's top folder. */
export const WORKSPACE = '‹workspace›';
/** Longer text is cut, so that variables which repeat each other cannot grow without bound. */
export const MAX_VALUE_LENGTH = 20_000;

export const secret = (name: string): string => `‹secret:${name.replace(/[^\w.-]/g, '')}›`;
/** A variable that no file sets. Outside GitHub, this is how a secret looks. */
export const variable = (name: string): string => `‹variable:${name.replace(/[^\w.-]/g, '')}›`;

export const isKnown = (value: string): boolean => !value.includes('‹');
export const secretIn = (value: string): string | undefined => /‹secret:([\w.-]*)›/.exec(value)?.[1];
export const variableIn = (value: string): string | undefined => /‹variable:([\w.-]*)›/.exec(value)?.[1];

const REHEARSAL = /(?<![a-z])test|pypi.?test|dry.?run/i;

export const isRehearsal = (value: string): boolean => REHEARSAL.test(value);

/** Of the values that something may have, the one that it has in a real release. */
export function inRelease(options: readonly string[]): string {
  const real = options.filter((option) => !isRehearsal(option));
  const left = real.length > 0 ? real : options;
  return left.find(secretIn) ?? left.find((option) => option !== '') ?? '';
}

const REFERENCE = /\$\{(?:env:)?(!?)(\w+)(?::?([-=?+])([^{}]*))?\}|\$(?:env:)?(\w+|[@*])/gi;

/** Fills in `$NAME`, `${NAME}`, `${NAME:-default}` and PowerShell's `$env:NAME`. */
export function expand(text: string, env: ReadonlyMap<string, string>): string {
  if (!text.includes('$')) return text;
  let room = MAX_VALUE_LENGTH;
  return text.replace(REFERENCE, (...match: (string | undefined)[]) => {
    const [, indirect, braced, operator, fallback = '', plain] = match;
    const name = braced ?? plain ?? '';
    let value = indirect ? undefined : env.get(name);
    if (operator === '+') value = value === '' ? '' : UNKNOWN;
    else if (!value && /[-=]/.test(operator ?? '')) value = fallback.includes('$') ? UNKNOWN : fallback;
    // A default does not hide the CI variable that normally stands in its place.
    if (value === undefined || (!env.has(name) && /token|pass|secret/i.test(name))) return variable(name);
    return (room -= value.length) < 0 ? UNKNOWN : value;
  });
}
