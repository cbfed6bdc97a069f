/** A form that an input's value must have. */
export interface ValueForm {
  /** Completes "must be …". */
  expected: string;
  /** The value is not blank and holds no expression. `input` is the normalised name. Linear in time. */
  accepts(value: string, input: string): boolean;
  /** Its values are never shown. */
  secret?: boolean;
  /** Line breaks are a normal part of its values. */
  multiline?: boolean;
}

/** A form that a rules file can name. */
export interface ValueType extends ValueForm {
  /** One value that passes and one that fails, for generated tests. */
  examples: Examples;
}

export type Examples = readonly [good: string, bad: string];
export type Predicate = (value: string) => boolean;

/** No name, path or address is longer. The cap also keeps a pattern's backtracking stack small. */
export const MAX_ITEM_LENGTH = 8192;

export function matches(pattern: RegExp, maxLength = MAX_ITEM_LENGTH): Predicate {
  return (value) => value.length <= maxLength && pattern.test(value);
}

export function oneOf(...choices: [string, ...string[]]): ValueType {
  return {
    expected: `one of ${choices.join(', ')}`,
    accepts: (value) => choices.includes(value),
    examples: [choices[0], 'unlisted'],
  };
}

export function inAnyCase(type: ValueType): ValueType {
  return { ...type, accepts: (value, input) => type.accepts(value.toLowerCase(), input) };
}

/** Items separated by commas or line breaks. An empty item is a fault. */
export function listOf(item: ValueType): ValueType {
  return {
    expected: `a comma-separated list, each item ${item.expected}`,
    accepts: (value, input) =>
      value
        .trim()
        .split(/[,\n]\s*/)
        .every((entry) => item.accepts(entry.trim(), input)),
    examples: item.examples,
    multiline: true,
  };
}

export function everyLine(accepts: Predicate): Predicate {
  return (value) =>
    value
      .split(/[\r\n]/)
      .map((line) => line.trim())
      .every((line) => line === '' || accepts(line));
}
