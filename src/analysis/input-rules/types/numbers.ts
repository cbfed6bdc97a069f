import { listOf, matches, type ValueType } from './value-type.js';

const isWhole = matches(/^-?\d+$/, 100);
const hasUnit = matches(/^\d+(?:ns|us|[µμ]s|ms|s|m|h)$/, 100);

export function numericRange(min: number, max: number): ValueType {
  const isBounded = Number.isFinite(max);
  return {
    expected: isBounded ? `a whole number from ${min} to ${max}` : `a whole number of ${min} or more`,
    accepts: (value) => isWhole(value) && Number(value) >= min && Number(value) <= max,
    examples: [String(min), String(isBounded ? max + 1 : min - 1)],
  };
}

const seconds = numericRange(1, 3600);

export const NUMBER_TYPES = {
  integer: { expected: 'a whole number', accepts: isWhole, examples: ['42', '2.5'] },
  positive_integer: numericRange(1, Infinity),
  non_negative_integer: numericRange(0, Infinity),
  days: {
    expected: 'a number of days, or -1 for never',
    accepts: matches(/^(?:-1|\d+(?:\.\d+)?)$/, 100),
    examples: ['30', '-2'],
  },
  timeout_with_unit: {
    expected: 'a number with a unit (ns, us, µs, ms, s, m or h), such as `5m`',
    accepts: hasUnit,
    examples: ['5m', '5'],
  },
  timeout: {
    expected: 'seconds from 1 to 3600, or a number with a unit, such as `5m`',
    accepts: (value, input) => seconds.accepts(value, input) || hasUnit(value),
    examples: ['5m', '3601'],
  },
  exit_code_list: listOf(numericRange(0, 255)),
} satisfies Record<string, ValueType>;
