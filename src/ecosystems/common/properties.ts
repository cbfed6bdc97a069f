/** A value with its properties filled in, and the line of the last property that gave part of it. */
export interface Expanded {
  text: string;
  line?: number;
}

const MAX_DEPTH = 20;
const MAX_LENGTH = 500;
const MAX_VALUES = 20;
const MAX_STEPS = 1000;

/**
 * Every value that `text` can take. `reference` matches one reference, with the name in its first group that is set.
 * Empty where a property is unknown, refers to itself, or grows past a limit.
 */
export function expand(text: string, reference: RegExp, valuesOf: (name: string) => Expanded[]): Expanded[] {
  let steps = 0;
  function filled(value: Expanded, depth: number): Expanded[] {
    if (depth > MAX_DEPTH || value.text.length > MAX_LENGTH || ++steps > MAX_STEPS) return [];
    const match = reference.exec(value.text);
    if (!match) return [value];
    const [before, after] = [
      value.text.slice(0, match.index),
      value.text.slice(match.index + match[0].length),
    ];
    return valuesOf(match.slice(1).find((group) => group !== undefined) ?? '')
      .flatMap((inner) =>
        filled({ text: before + inner.text + after, line: inner.line ?? value.line }, depth + 1),
      )
      .slice(0, MAX_VALUES);
  }
  return filled({ text }, 0);
}
